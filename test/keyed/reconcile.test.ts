import fc from 'fast-check'
import * as S from 'fp-ts/string'
import * as Diff from 'fp-ts-trees/Diff'
import * as F from 'fp-ts-trees/Forest'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import type { Item, Items } from '../support/scripts.js'
import { byId, edited, items } from '../support/scripts.js'
import { anyForest, forest, locate } from '../support/trees.js'

const reconcile = Diff.reconcile(byId)
const byName = Diff.reconcile({ key: (name: string) => name, eq: S.Eq })
const reloaded = F.map((item: Item) => ({ ...item }))
const nodesOf = <A>(trees: F.Forest<A>) => locate(trees).map(({ subtree }) => subtree)

/** The trees at the end of a chain, which takes the walk past its recursive levels. */
const buried = (depth: number, trees: Items): Items =>
  depth === 0 ? trees : [F.make({ id: -depth, text: 'link' }, buried(depth - 1, trees))]

test('it equals after, with every equal subtree and every equal value taken from before', () =>
  check([fc.nat(), fc.nat(30), fc.nat(6), fc.constantFrom(0, 0, 0, 127, 130)], (seed, size, edits, depth) => {
    const start = items(seed, size)
    const [before, after] = [buried(depth, start), reloaded(buried(depth, edited(start, seed, edits)))]
    const result = reconcile(before, after)
    expect(JSON.stringify(result)).toBe(JSON.stringify(after))
    const olds = new Map(nodesOf(before).map((node) => [node.value.id, node]))
    for (const node of nodesOf(result).slice(Math.max(0, depth - 3))) {
      const old = olds.get(node.value.id)
      expect(node === old).toBe(JSON.stringify(node) === JSON.stringify(old))
      expect(node.value === old?.value).toBe(node.value.text === old?.value.text)
    }
    expect(result === before).toBe(JSON.stringify(before) === JSON.stringify(after))
  }))

test('with duplicate keys it still equals after, and an equal forest gives before itself', () =>
  check([anyForest, anyForest], (before, after) => {
    const byDigit = Diff.reconcile({ key: (n: number) => n % 3, eq: { equals: (a, b) => a === b } })
    expect(byDigit(before, after)).toEqual(after)
    expect(byDigit(before, F.fromFpTs(F.toFpTs(before)))).toBe(before)
  }))

test('an insert at the front and a move to another parent lose nothing', () => {
  const before = forest('r(a(x), b(y(z)))')
  expect(F.countShared(before)(byName(before, forest('r(new, a(x), b(y(z)))')))).toBe(5)
  expect(F.countShared(before)(byName(before, forest('r(a(x, y(z)), b)')))).toBe(3)
})

test('a node whose value changed keeps its old array of children', () => {
  const before = [
    F.make(
      { id: 0, text: 'old' },
      items(1, 5).map((tree) => F.leaf({ ...tree.value, id: 9 }))
    )
  ]
  const after = reloaded([F.make({ id: 0, text: 'new' }, before[0]!.children)])
  expect(reconcile(before, after)[0]!.children).toBe(before[0]!.children)
})

test('with nothing to share it gives after itself, and it does not look into what is shared already', () => {
  const [before, after] = [forest('a(b)'), forest('c(d), e')]
  expect(byName(before, after)).toBe(after)
  const asked: Array<string> = []
  Diff.reconcile({ key: (name: string) => (asked.push(name), name), eq: S.Eq })(before, before.slice())
  expect(asked).not.toContain('b')
})
