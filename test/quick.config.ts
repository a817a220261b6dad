// `npm run test:quick`: the tests of every layer, without the files named `*.slow.test.ts`.
import { defineConfig } from 'vitest/config'
import config from '../vitest.config.js'

export default defineConfig({
  ...config,
  test: {
    ...config.test,
    include: ['test/{nary,ordered,keyed,transform,formats}/**/*.test.ts'],
    exclude: ['**/*.slow.test.ts']
  }
})
