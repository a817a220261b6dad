import fc from 'fast-check'
import * as N from 'fp-ts/number'
import * as Ord from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import * as SortedSet from 'fp-ts-trees/SortedSet'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'

test('sets compare as their sorted values do, whichever order each was made with', () =>
  check(
    [
      fc.array(fc.nat(3)),
      fc.array(fc.nat(3)),
      fc.constantFrom(N.Ord, Ord.reverse(N.Ord)),
      fc.constantFrom(0, 100)
    ],
    (first, second, other, common) => {
      const [a, b] = [first, second].map((values) => [
        ...values,
        ...Array.from({ length: common }, (_, index) => -1 - index)
      ])
      const sorted = (values: Array<number>) => [...SortedSet.fromIterable(N.Ord)(values)]
      expect(
        SortedSet.getOrd(N.Ord).compare(SortedSet.fromIterable(N.Ord)(a!), SortedSet.fromIterable(other)(b!))
      ).toBe(RA.getOrd(N.Ord).compare(sorted(a!), sorted(b!)))
    }
  ))

test('the changes between two sets come in order', () => {
  const setOf = SortedSet.fromIterable(N.Ord)
  expect(SortedSet.changes(setOf([1, 2]), setOf([2, 3]))).toEqual([
    { _tag: 'Delete', value: 1 },
    { _tag: 'Insert', value: 3 }
  ])
})
