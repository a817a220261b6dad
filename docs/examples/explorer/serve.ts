// Run it with `npm run explorer`. `PORT=3000` picks the port.
import { serve } from './bundle.js'

const { url } = await serve(process.env['PORT'] ? Number(process.env['PORT']) : undefined)
console.log(`The explorer is at ${url}`)
