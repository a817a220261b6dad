// The package as users get it: packed from a clean copy, and installed outside the checkout.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { build } from 'esbuild'
import * as modules from 'fp-ts-trees'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { describeApi } from './api.js'
import { deadLinks } from '../docs/links.js'
import { filesIn, pages } from '../docs/snippets.js'
import { bin, run, runCompiler, tsc } from '../support/run.js'

const top = mkdtempSync(join(tmpdir(), 'fp-ts-trees-'))
const [source, app] = [join(top, 'source'), join(top, 'app')]
const TYPE_TESTS = ['ownNodes.ts', 'ownReading.ts']
let tarball: string

const pack = async (folder: string, ...flags: Array<string>) =>
  join(
    top,
    (await run('npm', ['pack', '--silent', '--pack-destination', top, ...flags], folder))
      .trim()
      .split('\n')
      .at(-1)!
  )

beforeAll(async () => {
  for (const file of [
    'package.json',
    'tsconfig.json',
    'README.md',
    'CHANGELOG.md',
    'LICENSE',
    '.ci',
    'src',
    'docs'
  ])
    cpSync(file, join(source, file), { recursive: true })
  symlinkSync(resolve('node_modules'), join(source, 'node_modules'), 'junction')
  tarball = await pack(source)
  mkdirSync(app)
  writeFileSync(join(app, 'package.json'), '{ "private": true }')
  // The peer is packed from our own copy, so that the test needs no network.
  await run(
    'npm',
    ['install', '--offline', '--no-audit', tarball, await pack('node_modules/fp-ts', '--ignore-scripts')],
    app
  )
  for (const extension of ['ts', 'mts', 'cts'])
    cpSync('test/package/consumer/consumer.ts', join(app, `consumer.${extension}`))
  for (const file of ['is.ts', ...TYPE_TESTS]) cpSync(join('test/package/consumer', file), join(app, file))
})

afterAll(() => rmSync(top, { recursive: true, force: true }))

test('fp-ts is the only dependency, as a peer', () => {
  const manifest = JSON.parse(readFileSync(join(app, 'node_modules/fp-ts-trees/package.json'), 'utf8'))
  expect([manifest.dependencies, Object.keys(manifest.peerDependencies)]).toEqual([undefined, ['fp-ts']])
})

test('the package has all the pages, and no link in them is dead', () => {
  const shipped = filesIn(join(app, 'node_modules/fp-ts-trees'), '.md')
  expect([shipped.length, deadLinks(shipped)]).toEqual([pages.length, []])
})

test.each([
  ['module', 'await import'],
  ['commonjs', 'require']
])('as %s, every module is a subpath and a namespace of the root', async (type, load) => {
  const script = `
    const root = ${load}('fp-ts-trees'), found = {}
    for (const name of Object.keys(root)) {
      const module = ${load}('fp-ts-trees/' + name)
      found[name] = Object.keys(module).filter((key) => module[key] === root[name][key]).sort()
    }
    console.log(JSON.stringify(found))`
  const expected = Object.entries(modules).map(([name, module]) => [name, Object.keys(module).sort()])
  expect(JSON.parse(await run(process.execPath, [`--input-type=${type}`, '-e', script], app))).toEqual(
    Object.fromEntries(expected)
  )
})

const STRICT = ['--strict', '--declaration', '--target', 'es2022', '--lib', 'es2022', '--skipDefaultLibCheck']

test.concurrent('a consumer compiles under nodenext as ESM and CommonJS at once, and both run', async () => {
  await tsc([...STRICT, '--module', 'nodenext', '--outDir', 'out', 'consumer.mts', 'consumer.cts'], app)
  for (const file of ['out/consumer.mjs', 'out/consumer.cjs'])
    expect(await run(process.execPath, [file], app)).toBe('1\n└── 2\n')
})

// `typescript-5` is 5.4, the oldest compiler that is promised.
test.concurrent.each([
  ['bundler', 'esnext', 'typescript'],
  ['bundler', 'esnext', 'typescript-5'],
  ['node10', 'commonjs', 'typescript-5']
])('a consumer compiles under %s resolution as %s, with %s', async (resolution, module, version) => {
  const flags = ['--module', module, '--moduleResolution', resolution, '--outDir', resolution + version]
  expect(await tsc([...STRICT, ...flags, 'consumer.ts', ...TYPE_TESTS], app, version)).toBe('')
})

test.concurrent('publint and arethetypeswrong find nothing', async () => {
  expect(await run(bin('publint'), ['run', tarball, '--strict'])).toContain('All good')
  expect(await runCompiler(bin('attw'), [tarball, '--no-definitely-typed'])).toContain('No problems found')
})

// A released line may never change or go. After adding to the API, run `npm test package -- --update`.
test('the public API is that of its snapshot, and has no any', async () => {
  const api = describeApi(join(app, 'node_modules/fp-ts-trees/dist/esm/index.d.ts'))
  expect(api).not.toMatch(/\bany\b/)
  await expect(api).toMatchFileSnapshot('api.snapshot.txt')
})

test('a bundle that uses only Tree.map is under 1.5 KB', async () => {
  const contents = `import * as T from 'fp-ts-trees/Tree'; export const map = T.map`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: app },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false
  })
  const { text, contents: bytes } = outputFiles[0]!
  const { map } = await import(`data:text/javascript,${encodeURIComponent(text)}`)
  expect(map(String)(modules.Tree.leaf(1))).toEqual(modules.Tree.leaf('1'))
  expect(bytes.length).toBeLessThan(1500)
})
