// The tests that Stryker runs for each mutant: those of the kernels, without the ones on large inputs.
import { defineConfig } from 'vitest/config'
import config from '../vitest.config.js'

export default defineConfig({
  resolve: config.resolve ?? {},
  test: {
    include: [
      'test/nary/{agreement,edit,query,walk}.test.ts',
      'test/ordered/{model,sorted,Trie}.test.ts',
      'test/transform/{Diff,merge}.test.ts',
      'test/formats/{Rows.toForest,tables}.test.ts'
    ],
    testNamePattern: /^(?!.*(?:[1-9]0+,?000|four levels))/,
    setupFiles: ['test/support/setup.ts'],
    env: { RUNS: '30' },
    testTimeout: 60_000
  }
})
