import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import * as F from 'fp-ts-trees/Forest'
import * as Memo from 'fp-ts-trees/Memo'
import { expect, test } from 'vitest'
import { check } from '../../support/laws.js'
import type { Item } from '../../support/scripts.js'
import { items } from '../../support/scripts.js'
import { forest, getSome, locate } from '../../support/trees.js'
import { history } from './stages.js'

const fields = <A>({
  value,
  subtree,
  depth,
  index,
  siblingCount,
  parent,
  ancestors,
  path
}: F.Context<A>) => ({
  value,
  subtree,
  depth,
  index,
  siblingCount,
  parent,
  ancestors,
  path
})

test('through any history, its rows are those of walk', () =>
  check([fc.nat(), fc.nat(30), fc.nat(32), fc.nat(32)], (seed, size, start, end) => {
    const isOpen = ({ id, text }: Item) => (id + text.length) % 4 !== 1
    const visible = Memo.visible(isOpen)
    for (const version of history(items(seed, size), seed, 5)) {
      const [rows, walked] = [visible(version), Array.from(F.walk({ descend: isOpen })(version))]
      expect(rows.size).toBe(walked.length)
      expect(rows.slice(start, end).map(fields)).toEqual(walked.slice(start, end).map(fields))
      expect(walked.map((_, row) => rows.slice(row, row + 1)[0]!.path)).toEqual(
        walked.map(({ path }) => path)
      )
      expect(locate(version).map(({ path }) => O.toUndefined(rows.indexOf(path)) ?? -1)).toEqual(
        locate(version).map(({ subtree }) => walked.findIndex((row) => row.subtree === subtree))
      )
      expect(visible(version)).toBe(rows)
    }
  }))

test('a window is cut to the rows that exist', () => {
  const { slice } = Memo.visible(() => true)(forest('a(b), c'))
  const names = (start: number, end: number) =>
    slice(start, end)
      .map(({ value }) => value)
      .join('')
  expect([
    names(-5, 2),
    names(1, Infinity),
    names(2, 1),
    names(3, 9),
    names(0.5, 2.5),
    names(NaN, 1),
    names(0, -1)
  ]).toEqual(['ab', 'bc', '', '', 'ab', 'a', ''])
  expect(Memo.visible(() => true)([]).slice(0, 10)).toEqual([])
})

test('a path that names no node has no row', () => {
  const { indexOf } = Memo.visible(() => true)(forest('a(b), c'))
  for (const path of [[], [2], [-1], [0.5], [NaN], [0, 1], [1, 0], ['length' as never]])
    expect(indexOf(path)).toEqual(O.none)
})

test('it asks only about new, visible nodes that have children', () => {
  const asked: Array<string> = []
  const visible = Memo.visible((name: string) => (asked.push(name), name !== 'shut'))
  const before = forest('r(shut(inner(x)), a(y), b(z))')
  visible(before)
  expect(asked.splice(0)).toEqual(['r', 'shut', 'a', 'b'])
  expect(visible(getSome(F.appendAt([0, 1], F.leaf('new'))(before))).size).toBe(7)
  expect(asked).toEqual(['r', 'a'])
})

test('its rows stay as they were when the caller changes the array of roots', () => {
  const roots = [...forest('a, b')]
  const rows = Memo.visible(() => true)(roots)
  roots.length = 0
  expect(rows.slice(0, 2).map(({ value, siblingCount }) => [value, siblingCount])).toEqual([
    ['a', 2],
    ['b', 2]
  ])
})
