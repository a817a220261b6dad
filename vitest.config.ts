import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'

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

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    isolate: false,
    // The large inputs spend most of their time in the garbage collector otherwise.
    execArgv: ['--max-semi-space-size=128', '--min-semi-space-size=128'],
    maxWorkers: '100%',
    // Only a guard against a hang: no test asserts on time.
    testTimeout: 180_000,
    hookTimeout: 180_000
  }
})
