import { execFileSync } from 'node:child_process'
import { Forest as F, Outline } from 'fp-ts-trees'
import { expect, test } from 'vitest'
import { getRight } from '../support/trees.js'

test.each(['C', 'C.UTF-8'])('npm ls in the locale %s reads as its JSON does', (locale) => {
  const ls = (...flags: Array<string>) =>
    execFileSync('npm', ['ls', '--all', 'immer', 'react', ...flags], {
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: locale, NO_COLOR: '1' }
    })
  type Package = { dependencies?: Record<string, Package> }
  const fromJson = ({ dependencies = {} }: Package): F.Forest<string> =>
    Object.entries(dependencies).map(([name, below]) => F.make(name, fromJson(below)))
  const [root, ...others] = F.map((label: string) => label.replace(/(?<=.)@.*/, ''))(
    getRight(Outline.parse(ls()))
  )
  expect([root!.children, others]).toEqual([fromJson(JSON.parse(ls('--json'))), []])
  expect(F.height(root!.children)).toBeGreaterThan(1)
})
