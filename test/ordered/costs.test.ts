import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { first } from 'fp-ts/Semigroup'
import * as M from 'fp-ts-trees/SortedMap'
import * as Sets from 'fp-ts-trees/SortedSet'
import { describe, expect, test } from 'vitest'
import type { Page } from '../../src/core/btree/page.js'
import { open } from '../../src/ordered/SortedMap/model.js'
import { random } from '../support/trees.js'
import { mapOf, upTo } from '../support/sorted.js'

describe('costs, counted', () => {
  let comparisons = 0
  const counting = {
    equals: N.Eq.equals,
    compare: (a: number, b: number) => (comparisons++, N.Ord.compare(a, b))
  }
  const counted = (run: () => unknown) => ((comparisons = 0), run(), comparisons)
  const pagesOf = (page: Page<number, number>): Array<unknown> => [
    page,
    ...(page._tag === 'Node' ? page.items.flatMap(pagesOf) : [])
  ]
  const rootOf = (collection: unknown) => open(collection as M.SortedMap<number, number>).root

  test.each([1000, 100_000])(
    'versions k edits apart, of %d keys, take O(k log n) comparisons and new pages',
    (size) => {
      const [map, set] = [mapOf(upTo(size), counting), Sets.fromIterable(counting)(upTo(size))]
      const old = new Set([map, set].flatMap((collection) => pagesOf(rootOf(collection))))
      for (const edits of [1, 10, 40]) {
        const next = random(edits)
        const keys = upTo(edits).map((index) => next(size) + (index % 2) / 2)
        const otherMap = keys.reduce(
          (m, key) =>
            M.alter<number, number>(
              key,
              O.match(
                () => O.some(0),
                () => O.none
              )
            )(m),
          map
        )
        const otherSet = keys.reduce((s, key) => Sets.toggle(key)(s), set)
        const both = (_: number, a: number) => O.some(a)
        const operations = [
          ...[Sets.union, Sets.intersection, Sets.difference, Sets.isSubset].map(
            (f) => () => f(set)(otherSet)
          ),
          ...[M.union<number>(first()), M.intersection<number>(first()), M.difference, M.isSubmap(N.Eq)].map(
            (f) => () => f(otherMap)(map)
          ),
          () => Sets.changes(set, otherSet),
          () => M.changes(N.Eq)(map, otherMap),
          () =>
            M.merge<number, number, number, number>(otherMap, {
              onlyFirst: 'keep',
              onlySecond: 'keep',
              both,
              identical: 'keep'
            })(map)
        ]
        for (const operation of operations) {
          expect(counted(operation)).toBeLessThanOrEqual(edits * Math.log2(size))
          const root = rootOf(operation()) as Page<number, number> | undefined
          if (root)
            expect(pagesOf(root).filter((page) => !old.has(page)).length).toBeLessThanOrEqual(
              edits * Math.log2(size)
            )
        }
      }
    }
  )

  test('shared subtrees are not even read', () => {
    const map = mapOf(upTo(100_000))
    const edited = M.upsertAt(50_000, -1)(map)
    let reads = 0
    const shared = new Set(pagesOf(rootOf(edited)))
    for (const page of pagesOf(rootOf(map)) as Array<Page<number, number>>) {
      const { items } = page
      if (page._tag === 'Leaf' && shared.has(page))
        Object.defineProperty(page, 'items', { get: () => (reads++, items) })
    }
    expect([M.changes(N.Eq)(map, edited).length, M.size(M.difference(edited)(map)), reads]).toEqual([1, 0, 0])
  })

  test('a small collection meets a large one in O(m log n), from either side', () => {
    const [large, small] = [upTo(100_000), [5.5, 40_000, 99_000.5]].map(Sets.fromIterable(counting)) as [
      Sets.SortedSet<number>,
      Sets.SortedSet<number>
    ]
    for (const f of [Sets.union, Sets.intersection, Sets.difference])
      expect(
        Math.max(
          counted(() => f(large)(small)),
          counted(() => f(small)(large))
        )
      ).toBeLessThan(1000)
  })

  test('sorted input is built in n comparisons, and queries and cuts take O(log n)', () => {
    expect(counted(() => mapOf(upTo(100_000), counting))).toBe(99_999)
    const map = mapOf(upTo(100_000), counting)
    const range = { gt: 10, lt: 90_000 }
    for (const f of [
      M.floor(7),
      M.rank(7),
      M.split(7),
      M.countRange(range),
      M.deleteRange(range),
      M.range(range),
      M.popMin,
      M.upsertAt(0.5, 0)
    ])
      expect(counted(() => (f as (m: typeof map) => unknown)(map))).toBeLessThan(50)
  })
})
