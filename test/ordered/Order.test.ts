import fc from 'fast-check'
import * as N from 'fp-ts/number'
import type { Ord } from 'fp-ts/Ord'
import * as Order from 'fp-ts-trees/Order'
import * as SortedSet from 'fp-ts-trees/SortedSet'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { getLeft, getRight } from '../support/trees.js'

const numbers = [-Infinity, -1, -0, 0, 0.5, 2, 10, Infinity, NaN, NaN]
const sorted = <A>(order: Ord<A>, values: ReadonlyArray<A>) => [...SortedSet.fromIterable(order)(values)]

test('our own orders are lawful on awkward values', () => {
  expect(getRight(Order.check(Order.number)(numbers))).toBe(Order.number)
  getRight(Order.check(Order.nullsFirst(N.Ord))([...numbers, null, undefined]))
  getRight(Order.check(Order.nullsLast(N.Ord))([...numbers, null, undefined]))
  getRight(Order.check(Order.primitive)([...numbers, null, undefined, true, false, 2n, 10n, '', '2', '10']))
  getRight(
    Order.check(Order.fromCollator(new Intl.Collator('de', { sensitivity: 'base' })))([
      'a',
      'A',
      'ä',
      'z',
      ''
    ])
  )
})

test('they sort as they say', () => {
  expect(sorted(Order.nullsFirst(N.Ord), [NaN, undefined, 1, null])).toEqual([null, undefined, 1, NaN])
  expect(sorted(Order.nullsLast(N.Ord), [NaN, undefined, 1, null])).toEqual([1, NaN, null, undefined])
  expect(sorted(Order.primitive, ['1', 1n, 10, 1, true, false, undefined, null, 2])).toEqual([
    null,
    undefined,
    false,
    true,
    1,
    2,
    10,
    1n,
    '1'
  ])
  expect(
    ['de', 'sv'].map((language) => sorted(Order.fromCollator(new Intl.Collator(language)), ['z', 'ä']))
  ).toEqual([
    ['ä', 'z'],
    ['z', 'ä']
  ])
})

test.each<[string, (a: number, b: number) => unknown, string]>([
  ['Totality', (a, b) => a > b, 'compare(1, 1) is false, not -1, 0 or 1'],
  ['Totality', (a, b) => (a - b) / 0, 'is NaN'],
  ['Reflexivity', (a, b) => (a < b ? -1 : 1), 'compare(1, 1) is 1, not 0'],
  ['Antisymmetry', (a, b) => (a > b ? 1 : 0), 'compare(1, 2) is 0, and compare(2, 1) is 1'],
  [
    'Transitivity',
    (a, b) => (Math.abs(a - b) <= 1 ? 0 : a - b),
    'compare(3, 2) is 0 and compare(2, 1) is 0, but compare(3, 1) is 2'
  ],
  ['Consistency', () => 0, 'compare(1, 2) is 0, but equals is false']
])('check names %s', (_tag, compare, words) => {
  const error = getLeft(Order.check({ equals: N.Eq.equals, compare } as Ord<number>)([1, 2, 3]))
  expect(error).toMatchObject({ _tag, message: expect.stringContaining(words) })
})

test("check exposes fp-ts's number.Ord on NaN, wherever that is among the samples", () => {
  expect(getLeft(Order.check(N.Ord)([...Array(200).fill(0), 1, NaN, 2]))).toMatchObject({
    _tag: 'Transitivity',
    values: [2, NaN, 1],
    positions: [202, 201, 200]
  })
})

test('check finds a triple that breaks transitivity exactly when there is one', () =>
  check(
    [
      fc.array(fc.constantFrom(-1, 0, 1), { minLength: 16, maxLength: 16 }),
      fc.constantFrom([0, 1, 2], [0, 1, 2, 3])
    ],
    (table, values) => {
      const compare = (a: number, b: number) =>
        (a === b ? 0 : a < b ? table[a * 4 + b]! : -table[b * 4 + a]!) as -1 | 0 | 1
      const isBroken = values.some((a) =>
        values.some((b) => values.some((c) => compare(a, b) <= 0 && compare(b, c) <= 0 && compare(a, c) > 0))
      )
      expect(
        Order.check({ compare, equals: (a: number, b: number) => compare(a, b) === 0 })(values)._tag
      ).toBe(isBroken ? 'Left' : 'Right')
    }
  ))
