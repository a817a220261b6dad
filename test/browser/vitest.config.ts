// `npm run test:browser`. Its files end in `.browser.ts`, so `npm test` needs no browser.
import { defineConfig } from 'vitest/config'
import config from '../../vitest.config.js'

export default defineConfig({ ...config, test: { ...config.test, include: ['test/browser/*.browser.ts'] } })
