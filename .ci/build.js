// Compiles src file for file, once as ESM and once as CommonJS. Nothing is bundled, so that the root's
// `export * as` survives and a user's bundler can shake it.
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js')
const compile = (module, outDir) =>
  execFileSync(process.execPath, [tsc, '--noEmit', 'false', '--module', module, '--outDir', outDir], {
    stdio: 'inherit'
  })

rmSync('dist', { recursive: true, force: true })
compile('esnext', 'dist/esm')
compile('commonjs', 'dist/cjs')

// This manifest hides the package's own from the files under it, so it repeats what they need.
const { imports, sideEffects } = JSON.parse(readFileSync('package.json', 'utf8'))
writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', imports, sideEffects }))
