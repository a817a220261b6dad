import { execFile } from 'node:child_process'
import { resolve } from 'node:path'
import { promisify } from 'node:util'

/** Runs a program and gives its output. A failure carries the output too, where compilers put their errors. */
export const run = (program: string, args: ReadonlyArray<string>, cwd = '.'): Promise<string> =>
  promisify(execFile)(program, args, {
    cwd,
    maxBuffer: 1e8,
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined }
  }).then(
    ({ stdout }) => stdout,
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`))
  )

export const bin = (name: string) => resolve('node_modules/.bin', name)

/** The cores are busy with tests, and a short run of the compiler does not repay work on other threads. */
const ONE_THREAD = [
  '--no-opt',
  '--sparkplug',
  '--single-threaded-gc',
  '--min-semi-space-size=64',
  '--max-semi-space-size=64'
]

/** Runs a script that spends its time in the TypeScript compiler. */
export const runCompiler = (script: string, args: ReadonlyArray<string>, cwd?: string) =>
  run(process.execPath, [...ONE_THREAD, script, ...args], cwd)

export const tsc = (args: ReadonlyArray<string>, cwd?: string, version = 'typescript') =>
  runCompiler(resolve('node_modules', version, 'lib/tsc.js'), args, cwd)
