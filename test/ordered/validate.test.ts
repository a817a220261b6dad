import * as N from 'fp-ts/number'
import * as Ord from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import * as M from 'fp-ts-trees/SortedMap'
import * as Sets from 'fp-ts-trees/SortedSet'
import { describe, expect, test } from 'vitest'
import type { Page } from '../../src/core/btree/page.js'
import { open, wrap } from '../../src/ordered/SortedMap/model.js'
import { getLeft } from '../support/trees.js'
import { mapOf, upTo } from '../support/sorted.js'

describe('validate', () => {
  test('looks into every page, and refuses equal keys', () => {
    const { root } = open(mapOf(upTo(96)))
    const [first, second] = root.items as ReadonlyArray<Page<number, number>>
    const damaged = { ...root, items: [first, { ...second, items: [] }] } as typeof root
    expect(getLeft(M.validate(wrap(N.Ord, damaged)))).toMatchObject({ _tag: 'BrokenStructure', position: 48 })
    expect(getLeft(M.validate(wrap(Ord.trivial, root)))).toMatchObject({
      _tag: 'KeysOutOfOrder',
      position: 1
    })
  })

  test('exposes a mutated key, which can still be popped', () => {
    const keys = upTo(100).map((n) => ({ n }))
    const set = Sets.fromIterable(Ord.contramap(({ n }: { n: number }) => n)(N.Ord))(keys)
    keys[0]!.n = 2
    expect(RA.unfold(set, Sets.popMin)).toEqual(keys)
    keys[0]!.n = 0
    keys[40]!.n = 1000
    expect(getLeft(Sets.validate(set))).toMatchObject({
      _tag: 'KeysOutOfOrder',
      position: 41,
      message: expect.stringContaining('changed')
    })
    expect(new Set(RA.unfold(set, Sets.popMin)).size).toBe(100)
  })

  test.each<[string, Ord.Ord<number>['compare']]>([
    ['equal to itself', (a, b) => (a < b ? -1 : 1)],
    ['swapped', (a, b) => (a === b ? 0 : -1)],
    ['not transitive', (a, b) => (Math.abs(a - b) > 2 ? N.Ord.compare(b, a) : N.Ord.compare(a, b))]
  ])('exposes an unlawful order: %s', (words, compare) => {
    const set = Sets.fromIterable({ equals: N.Eq.equals, compare })(upTo(20))
    expect(getLeft(Sets.validate(set))).toMatchObject({
      _tag: 'UnlawfulOrder',
      message: expect.stringContaining(words)
    })
  })

  test.each<[string, (page: Page<number, number>) => object]>([
    ['wrong count', () => ({ size: 1 })],
    ['wrong height', () => ({ height: 5 })],
    ['keys for', ({ keys }) => ({ keys: keys.slice(1) })],
    ['separator', ({ keys }) => ({ keys: keys.with(0, 0) })],
    ['has 1 items', ({ keys, items }) => ({ keys: keys.slice(0, 1), items: items.slice(0, 1) })]
  ])('exposes a broken layout: %s', (words, damage) => {
    const { root } = open(mapOf(upTo(100)))
    expect(getLeft(M.validate(wrap(N.Ord, { ...root, ...damage(root) })))).toMatchObject({
      _tag: 'BrokenStructure',
      message: expect.stringContaining(words)
    })
  })
})
