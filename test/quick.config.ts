// `npm run test:quick`: the model tests of every layer, without those on large inputs or with other programs.
import { defineConfig } from 'vitest/config'
import config from '../vitest.config.js'

export default defineConfig({
  ...config,
  test: {
    ...config.test,
    include: ['test/{nary,ordered,keyed,transform,formats}/**/*.test.ts'],
    exclude: ['**/{memory,database,*.large,*.limits}.test.ts'],
    testNamePattern: /^(?!.*(?:0,000|stack-safe|four levels|npm ls in))/
  }
})
