/**
 * The orders that fp-ts lacks, and a checker for your own.
 *
 * @module
 */
import type { Either } from 'fp-ts/Either'
import type { Ord } from 'fp-ts/Ord'
import { left, right } from '../core/result.js'
import type { Primitive } from '../core/order.js'
import { compareKeys, fromCompare, natively, primitiveOrd, totalNumberOrd } from '../core/order.js'
import type { OrderError } from './laws.js'
import { findBrokenLaw } from './laws.js'

export type { Primitive } from '../core/order.js'
export type { OrderError } from './laws.js'

/**
 * A total order on numbers: `NaN` equals itself and comes last, and `0` equals `-0`. fp-ts's `number.Ord`
 * reports `NaN` as equal to every number.
 *
 * @example
 * assert.deepStrictEqual([NaN, Infinity, 1].sort(Order.number.compare), [1, Infinity, NaN])
 */
export const number: Ord<number> = totalNumberOrd

const withNulls = <A>(O: Ord<A>, rankOfValues: number): Ord<A | null | undefined> => {
  const rank = (a: A | null | undefined): number => (a === null ? 1 : a === undefined ? 2 : rankOfValues)
  return fromCompare((first, second) =>
    first === null || first === undefined || second === null || second === undefined
      ? natively(rank(first), rank(second))
      : compareKeys(O, first, second)
  )
}

/**
 * Puts `null`, then `undefined`, before all other values.
 *
 * Cost: O(1).
 *
 * @example
 * assert.deepStrictEqual([2, null, 1].sort(Order.nullsFirst(N.Ord).compare), [null, 1, 2])
 */
export const nullsFirst = <A>(O: Ord<A>): Ord<A | null | undefined> => withNulls(O, 3)

/**
 * Puts `null`, then `undefined`, after all other values.
 *
 * Cost: O(1).
 *
 * @example
 * assert.deepStrictEqual([2, null, 1].sort(Order.nullsLast(N.Ord).compare), [1, 2, null])
 */
export const nullsLast = <A>(O: Ord<A>): Ord<A | null | undefined> => withNulls(O, 0)

/**
 * Orders mixed primitives by type, and then by value: `null`, `undefined`, booleans, numbers (as `number`
 * does), bigints, strings. Values of different types are never equal.
 *
 * @example
 * const mixed = SortedSet.fromIterable(Order.primitive)([50, '30', 'b', 69.3, true, null])
 * assert.deepStrictEqual([...mixed], [null, true, 50, 69.3, '30', 'b'])
 */
export const primitive: Ord<Primitive> = primitiveOrd

/**
 * Orders text as a language does. Strings that the collator does not tell apart, such as `a` and `A` with
 * `sensitivity: 'base'`, are one key.
 *
 * Cost: O(1).
 *
 * @example
 * const natural = Order.fromCollator(new Intl.Collator('en', { numeric: true }))
 * assert.deepStrictEqual(['file10', 'File2'].sort(natural.compare), ['File2', 'file10'])
 */
export const fromCollator = (collator: Intl.Collator): Ord<string> =>
  fromCompare((first, second) => natively(collator.compare(first, second), 0))

/** Every pair within a run of samples is compared, so the runs must be short for the check to stay linear. */
const GROUP = 100

/**
 * Tries an order on sample values, and gives it back or names a law that it breaks. Every pair and triple is
 * tried within each run of 100 samples. Include ties and odd values: that is where orders break.
 *
 * Cost: up to 100 calls of `compare` and of `equals` for each sample.
 *
 * @example
 * const neverEqual = { equals: N.Eq.equals, compare: (a: number, b: number): -1 | 1 => (a < b ? -1 : 1) }
 * assert.deepStrictEqual(
 *   pipe(
 *     [1, 2],
 *     Order.check(neverEqual),
 *     E.mapLeft(({ _tag }) => _tag)
 *   ),
 *   E.left('Reflexivity')
 * )
 */
export const check =
  <A>(O: Ord<A>) =>
  (samples: ReadonlyArray<A>): Either<OrderError<A>, Ord<A>> => {
    for (let start = 0; start < samples.length; start += GROUP) {
      const error = findBrokenLaw(O, samples.slice(start, start + GROUP), start)
      if (error) return left(error)
    }
    return right(O)
  }
