// Making a set, and turning one into something else.
import type { Ord } from 'fp-ts/Ord'
import { collect } from '../../core/btree/fold.js'
import { load } from '../../core/btree/load.js'
import { EMPTY } from '../../core/btree/page.js'
import { keyOf } from '../sorted.js'
import type { SortedSet } from './model.js'
import { open, wrap } from './model.js'

/**
 * A set without values. The order is given once, and stays with the set and all its versions.
 *
 * Cost: O(1).
 *
 * @category Building
 * @example
 * assert.deepStrictEqual([...pipe(SortedSet.empty(N.Ord), SortedSet.insert(1))], [1])
 */
export const empty = <A>(O: Ord<A>): SortedSet<A> => wrap<A>(O, EMPTY)

/**
 * A set of one value.
 *
 * Cost: O(1).
 *
 * @category Building
 * @example
 * assert.deepStrictEqual([...SortedSet.singleton(N.Ord)(1)], [1])
 */
export const singleton =
  <A>(O: Ord<A>) =>
  (a: A): SortedSet<A> =>
    fromIterable(O)([a])

/**
 * Builds a set in bulk, from values in any order. Of equal values the last one wins.
 *
 * Cost: O(n) on sorted input, else O(n log n).
 *
 * @category Building
 * @example
 * assert.deepStrictEqual([...SortedSet.fromIterable(N.Ord)([2, 1, 2])], [1, 2])
 */
export const fromIterable =
  <A>(O: Ord<A>) =>
  (values: Iterable<A>): SortedSet<A> =>
    wrap(
      O,
      load(
        O,
        Array.from(values, (a) => [a, a] as const)
      )
    )

/**
 * Sorts a native set.
 *
 * Cost: O(n log n).
 *
 * @category Building
 * @example
 * assert.deepStrictEqual([...SortedSet.fromSet(N.Ord)(new Set([2, 1]))], [1, 2])
 */
export const fromSet = <A>(O: Ord<A>): ((set: ReadonlySet<A>) => SortedSet<A>) => fromIterable(O)

/**
 * A fresh native set, whose insertion order is the sorted one.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(SortedSet.toSet(tens), new Set([10, 20, 30]))
 */
export const toSet = <A>(set: SortedSet<A>): Set<A> => new Set(set)

/**
 * The values in order.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(SortedSet.toReadonlyArray(tens), [10, 20, 30])
 */
export const toReadonlyArray = <A>(set: SortedSet<A>): ReadonlyArray<A> => collect(open(set).root, keyOf)
