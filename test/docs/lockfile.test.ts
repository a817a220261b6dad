// The lock file example against npm itself, on a project of local packages that installs without a network.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import * as F from 'fp-ts-trees/Forest'
import { afterAll, beforeAll, expect, test } from 'vitest'
import type { Lockfile } from '../../docs/examples/lockfile.js'
import { foldersOf, installed, labelOf, needsIn, parse, PROJECT } from '../../docs/examples/lockfile.js'
import { bin, run } from '../support/run.js'
import { getLeft, getRight } from '../support/trees.js'

const top = mkdtempSync(join(tmpdir(), 'lockfile-'))
const project = join(top, 'app')

/** By folder. No two packages have the same name and version. */
const manifests = {
  '.': {
    name: 'app',
    workspaces: { packages: ['./packages/*/', '!packages/skipped', 'tools/**'] },
    dependencies: { lib: 'file:./lib', nick: 'file:./real', outside: 'file:../outside', beta: '*' }
  },
  'packages/first': {
    name: '@scope/alpha',
    version: '1.0.0',
    dependencies: { beta: '*', lib: 'file:../../newer', skipped: 'file:../skipped' },
    devDependencies: { checker: 'file:../../checker' }
  },
  'packages/beta': { name: 'beta' },
  'packages/skipped': { name: 'skipped', version: '1.0.0' },
  'tools/deep/gamma': { name: 'gamma', version: '1.0.0', dependencies: { '@scope/alpha': '*' } },
  lib: { name: 'lib', version: '1.0.0', devDependencies: { checker: 'file:../checker' } },
  newer: { name: 'lib', version: '2.0.0' },
  real: { name: 'real', version: '3.0.0' },
  checker: { name: 'checker', version: '1.0.0' },
  '../outside': {
    name: 'outside',
    version: '1.0.0',
    peerDependencies: { lib: '*' },
    peerDependenciesMeta: { lib: { optional: true } }
  }
}

beforeAll(async () => {
  for (const [folder, manifest] of Object.entries(manifests)) {
    mkdirSync(join(project, folder), { recursive: true })
    writeFileSync(join(project, folder, 'package.json'), JSON.stringify(manifest))
  }
  await run('npm', ['install', '--offline', '--no-audit', '--no-fund', '--ignore-scripts'], project)
})
afterAll(() => rmSync(top, { recursive: true }))

const example = (cwd: string, ...args: Array<string>) =>
  run(
    bin('tsx'),
    ['--tsconfig', resolve('docs/examples/tsconfig.json'), resolve('docs/examples/dependencies.ts'), ...args],
    cwd
  )

interface Listed {
  readonly version?: string
  readonly dependencies?: Readonly<Record<string, Listed>>
}

/** npm lists an optional dependency that is not installed as `{}`, like a repeat of `beta`, which has no version. */
const edgesUnder = (parent: string, { dependencies = {} }: Listed): Array<string> =>
  Object.entries(dependencies).flatMap(([name, listed]) => {
    if (Object.keys(listed).length === 0 && name !== 'beta') return []
    const child = listed.version === undefined ? name : `${name}@${listed.version}`
    return [`${parent} needs ${child}`, ...edgesUnder(child, listed)]
  })

test('workspaces and links have the edges that npm ls shows', async () => {
  const lockfile = getRight(parse(readFileSync(join(project, 'package-lock.json'), 'utf8')))
  const short = (folder: string) => labelOf(lockfile, folder).replace(/npm:real@| -> .*/g, '')
  const edges = F.toReadonlyArray(getRight(installed(needsIn(lockfile)))).flatMap(({ edge }) =>
    edge._tag === 'Some' ? `${short(edge.value.from)} needs ${short(edge.value.to)}` : []
  )
  const listed: Listed = JSON.parse(await run('npm', ['ls', '--all', '--json'], project))
  expect(edges.toSorted()).toEqual([...new Set(edgesUnder('this project', listed))].toSorted())
  expect(edges).toContain('@scope/alpha@1.0.0 needs lib@2.0.0')
})

test('the program says why a workspace is there, by its name', async () => {
  expect((await example(project, '@scope/alpha')).split('\n')).toEqual([
    '@scope/alpha@1.0.0 -> packages/first',
    '├── this project',
    '└── gamma@1.0.0 -> tools/deep/gamma',
    '    └── this project (see above)',
    ''
  ])
})

test('an alias is found by either name, and shows both', () => {
  const lockfile = { packages: { 'node_modules/old': { name: '@scope/real', version: '1.0.0' } } }
  expect(foldersOf(lockfile, 'old')).toEqual(['node_modules/old'])
  expect(foldersOf(lockfile, '@scope/real')).toEqual(['node_modules/old'])
  expect(labelOf(lockfile, 'node_modules/old')).toBe('old@npm:@scope/real@1.0.0')
})

test('a link may lead back to the project', () => {
  const packages = {
    '': { dependencies: { self: 'file:.' } },
    'node_modules/self': { link: true, resolved: '' }
  }
  expect(needsIn({ packages })).toEqual([{ from: PROJECT, to: PROJECT }])
  expect(foldersOf({ packages }, 'self')).toEqual([PROJECT])
})

test('a deleted workspace that npm has left in the file is not shown', () => {
  const lockfile: Lockfile = {
    packages: {
      '': { workspaces: ['packages/*'] },
      'node_modules/lib': {},
      'packages/gone': { extraneous: true, dependencies: { lib: '*' } }
    }
  }
  expect(needsIn(lockfile)).toEqual([])
  expect(foldersOf(lockfile, 'gone')).toEqual([])
})

test.each([
  ['*', 'a'],
  ['*/*', 'a/b a/c a/c.js'],
  ['**', 'a a/b a/b/c a/c a/c.js'],
  ['a/**', 'a a/b a/b/c a/c a/c.js'],
  ['**/c', 'a/b/c a/c'],
  ['a/?', 'a/b a/c'],
  ['a/{b/c,*.js}', 'a/b/c a/c.js'],
  ['a/[bx]', 'a/b'],
  ['a/[!b]', 'a/c'],
  ['a.b', ''],
  ['a\\b', 'a/b'],
  ['../*', '../out'],
  ['a/** !a/b/** !a/c*', 'a'],
  ['!a/b a/*', 'a/c a/c.js'],
  ['a/** !a/b/** a/b/c', 'a a/b a/b/c a/c a/c.js']
])('the workspaces %s are the folders "%s"', (patterns, expected) => {
  const folders = ['../out', 'a', 'a/.hidden', 'a/b', 'a/b/c', 'a/c', 'a/c.js', 'a/node_modules/d']
  const entries = Object.fromEntries(folders.map((folder) => [folder, {}]))
  const needs = needsIn({ packages: { '': { workspaces: patterns.split(' ') }, ...entries } })
  expect(needs.map(({ to }) => to).join(' ')).toBe(expected)
})

test.each([
  ['{ "lockfileVersion": 1, "dependencies": {} }', 'version 1'],
  ['<<<<<<< HEAD', 'not JSON'],
  ['null', 'no "packages"'],
  ['{ "packages": { "": null } }', 'no "packages"']
])('%s is refused', (text, message) => {
  expect(getLeft(parse(text))).toContain(message)
})

test('the program fails with a message on a missing file, and on version 1', async () => {
  await expect(example(top)).rejects.toThrow('\nCannot read package-lock.json')
  writeFileSync(join(top, 'package-lock.json'), '{ "lockfileVersion": 1 }')
  await expect(example(top)).rejects.toThrow('\npackage-lock.json has version 1')
})
