import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, { import?: string }>
} // JSON.parse is untyped

// Tests import the package by name; each subpath of the export map leads to its source file.
const alias = Object.entries(manifest.exports).flatMap(([subpath, target]) =>
  target.import === undefined
    ? []
    : {
        find: new RegExp(`^fp-ts-trees${subpath.slice(1)}$`),
        replacement: resolve(target.import.replace('dist/esm', 'src').replace(/\.js$/, '.ts'))
      }
)

const isSlow = ({ moduleId }: TestSpecification): number =>
  Number(/\/test\/(guarantees|docs|package)\//.test(moduleId))

/** Without the timings of an earlier run, Vitest would leave the slowest files to run alone at the end. */
class SlowestFirst extends BaseSequencer {
  override async sort(files: Array<TestSpecification>): Promise<Array<TestSpecification>> {
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a))
  }
}

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    setupFiles: ['test/support/setup.ts'],
    isolate: false,
    coverage: {
      include: ['src'],
      reporter: ['text', 'html'],
      reportsDirectory: '.cache/coverage',
      skipFull: true
    },
    sequence: { sequencer: SlowestFirst },
    execArgv: [
      // The large inputs spend most of their time in the garbage collector otherwise, and no core is free to help it.
      '--max-semi-space-size=128',
      '--min-semi-space-size=128',
      '--single-threaded-gc',
      // PostgreSQL and Graphviz run too briefly to repay optimising their WebAssembly.
      '--liftoff-only'
    ],
    maxWorkers: '100%',
    // Only a guard against a hang: no test asserts on time.
    testTimeout: 180_000,
    hookTimeout: 180_000
  }
})
