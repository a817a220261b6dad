// Serves the explorer to this machine alone. Run it with `npm run explorer`; `PORT=3000` picks the port.
import { fileURLToPath } from 'node:url'
import { context } from 'esbuild'

const folder = fileURLToPath(new URL('.', import.meta.url))

const bundler = await context({
  absWorkingDir: folder,
  entryPoints: ['main.tsx'],
  bundle: true,
  minify: true,
  sourcemap: true,
  outdir: '.',
  write: false
})
await bundler.rebuild()
const { port } = await bundler.serve({
  host: '127.0.0.1',
  servedir: '.',
  ...(process.env['PORT'] ? { port: Number(process.env['PORT']) } : {})
})
console.log(`The explorer is at http://127.0.0.1:${port}/`)
