// Bundles the named tests, with the instrumented source around them, into tests.cjs.
import { buildSync } from 'esbuild'

const files = ['support/setup', ...process.argv.slice(2).map((name) => `${name}.test`)]
const imports = files.map((file) => `import './test/${file}.ts'`)

buildSync({
  stdin: {
    contents: [...imports, "import { runAll } from 'vitest'", 'runAll()'].join('\n'),
    resolveDir: '.'
  },
  bundle: true,
  platform: 'node',
  // Without the `module` condition, the source and the tests get the same copy of fp-ts.
  conditions: [],
  tsconfig: 'test/tsconfig.json',
  alias: { vitest: './test/mutation/vitest.js' },
  // The package's `sideEffects: false` would drop the tests otherwise.
  ignoreAnnotations: true,
  outfile: 'tests.cjs'
})
