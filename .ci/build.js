// Compiles src file for file, once as ESM and once as CommonJS. Nothing is bundled, so that the root's
// `export * as` survives and a user's bundler can shake it. Checking is left to `npm run typecheck`.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js')
const compile = (module, outDir) =>
  execFileSync(
    process.execPath,
    [tsc, '--noEmit', 'false', '--noCheck', '--module', module, '--outDir', outDir],
    {
      stdio: 'inherit'
    }
  )

rmSync('dist', { recursive: true, force: true })
compile('esnext', 'dist/esm')
compile('commonjs', 'dist/cjs')

writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }))

// That manifest hides the package's `imports` map from the files under it. `require` has no need of the map.
for (const file of readdirSync('dist/cjs', { recursive: true }).filter((name) => name.endsWith('.js'))) {
  const path = `dist/cjs/${file}`
  writeFileSync(path, readFileSync(path, 'utf8').replaceAll('require("#fp-ts/', 'require("fp-ts/'))
}

// The declarations of files that no public type leads to are of no use to anyone.
for (const folder of ['dist/esm', 'dist/cjs']) {
  const reached = new Set([join(folder, 'index.d.ts')])
  for (const file of reached)
    for (const [, target] of readFileSync(file, 'utf8').matchAll(
      /(?:from |import[ (])['"](\.[^'"]*)\.js['"]/g
    ))
      reached.add(join(dirname(file), `${target}.d.ts`))
  for (const name of readdirSync(folder, { recursive: true }))
    if (name.endsWith('.d.ts') && !reached.has(join(folder, name))) rmSync(join(folder, name))
}
