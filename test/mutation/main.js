// Runs Stryker over each kernel, or over those that are named: `npm run mutate rows`. Starting Vitest takes
// seconds for each of thousands of mutants, so a kernel's tests are bundled into one script instead.
import { Stryker } from '@stryker-mutator/core'

const KERNELS = {
  rows: {
    mutate: ['src/formats/Rows/*.ts', 'src/core/tree/link.ts'],
    tests:
      'formats/Rows.toForest formats/tables formats/cells formats/positions formats/Rows.edges formats/Rows.toOwnForest'
  },
  ownRows: {
    mutate: ['src/formats/Rows/toOwnForest.ts', 'src/formats/Rows/toForest.ts'],
    tests: 'formats/Rows.toOwnForest formats/Rows.toForest formats/positions'
  },
  diff: {
    mutate: ['src/keyed/Diff/**/*.ts', 'src/core/subsequence.ts'],
    tests: 'keyed/Diff keyed/merge keyed/mergeOrder keyed/reconcile'
  },
  order: {
    mutate: ['src/keyed/Diff/merge/{order,lists,oneSided,byPairs,byMoves,wrappers}.ts'],
    tests: 'keyed/merge keyed/mergeOrder'
  },
  batch: {
    mutate: ['src/keyed/draft.ts', 'src/keyed/KeyedForest/{batch,editMany,replace,sync,upsert}.ts'],
    tests: 'keyed/batches nary/editMany keyed/KeyedForest keyed/Diff'
  },
  replica: {
    mutate: ['src/keyed/Replica/*.ts', 'src/keyed/placing.ts', 'src/core/tree/link.ts'],
    tests: 'keyed/Replica keyed/Replica.rows keyed/Replica.malformed keyed/batches'
  },
  index: {
    mutate: ['src/keyed/KeyedForest/keyIndex.ts', 'src/core/sortNumbers.ts'],
    tests: 'keyed/bulkIndex keyed/Replica.rows keyed/KeyedForest nary/editMany'
  },
  memo: {
    mutate: ['src/transform/Memo/**/*.ts', '!src/transform/Memo/summary.ts'],
    tests:
      'transform/Memo/visible transform/Memo/visibleBy transform/Memo/stages transform/Memo/values transform/evaluate'
  },
  summary: {
    mutate: ['src/transform/Memo/summary.ts'],
    tests: 'transform/Memo/summary'
  },
  rewrite: {
    mutate: ['src/transform/Rewrite/{transform,multiField,fieldWalker,filter}.ts'],
    tests: 'transform/transform transform/syntaxTrees transform/Rewrite'
  },
  own: {
    mutate: ['src/transform/OwnForest/*.ts'],
    tests:
      'transform/OwnForest/shapes transform/OwnForest/model transform/OwnForest/awkward transform/OwnForest/reading'
  },
  walks: {
    mutate: ['src/core/tree/{walk,iterate,fastWalks,rebuild,sieves}.ts'],
    tests: 'nary/walk nary/query nary/edit nary/agreement'
  },
  btree: {
    mutate: ['src/core/btree/*.ts'],
    tests: 'ordered/sorted ordered/validate ordered/costs ordered/model'
  }
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(KERNELS)) {
  const { mutate, tests } = KERNELS[name]
  await new Stryker({
    mutate,
    mutator: { excludedMutations: ['StringLiteral'] },
    buildCommand: `node test/mutation/bundle.js ${tests}`,
    commandRunner: { command: 'RUNS=30 node --max-old-space-size=512 tests.cjs' },
    // A mutant that times out counts as killed, so a busy machine must not cause that.
    timeoutMS: 5000,
    concurrency: 2,
    tempDirName: '.cache/stryker',
    ignorePatterns: ['dist', '.cache', 'docs/api'],
    reporters: ['clear-text', 'json'],
    jsonReporter: { fileName: `.cache/mutation-${name}.json` }
  }).runMutationTest()
}
