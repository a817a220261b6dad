// Changing single values. Each edit copies one page on each level and shares the rest.
import type { Option } from 'fp-ts/Option'
import { mapOption } from '../../core/result.js'
import * as Update from '../../core/btree/update.js'
import { popEnd } from '../sorted.js'
import type { SortedSet } from './model.js'
import { open, withRoot } from './model.js'
import { elem } from './query.js'

/**
 * Adds a value. If an equal value is already there, the stored value stays.
 *
 * Cost: O(log n).
 *
 * @category Editing
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.insert(15))], [10, 15, 20, 30])
 */
export const insert =
  <Q extends A, A = Q>(a: Q) =>
  (set: SortedSet<A>): SortedSet<A> =>
    withRoot(set, Update.insert<A, A>(set.ord, open(set).root, a, a, false))

/**
 * Removes a value, if it is there.
 *
 * Cost: O(log n).
 *
 * @category Editing
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.remove(20))], [10, 30])
 */
export const remove =
  <Q extends A, A = Q>(a: Q) =>
  (set: SortedSet<A>): SortedSet<A> =>
    withRoot(set, Update.remove(set.ord, open(set).root, a))

/**
 * Removes a value that is there, and adds one that is not.
 *
 * Cost: O(log n).
 *
 * @category Editing
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.toggle(20), SortedSet.toggle(40))], [10, 30, 40])
 */
export const toggle =
  <Q extends A, A = Q>(a: Q) =>
  (set: SortedSet<A>): SortedSet<A> =>
    elem<A>(a)(set) ? remove<A>(a)(set) : insert<A>(a)(set)

const popFrom = <A>(set: SortedSet<A>, end: 'first' | 'last'): Option<readonly [A, SortedSet<A>]> =>
  mapOption(popEnd(open(set), end), ([[a], rest]) => [a, withRoot(set, rest)])

/**
 * The least value, and the set without it: a priority queue's step.
 *
 * Cost: O(log n).
 *
 * @category Editing
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(
 *   pipe(
 *     tens,
 *     SortedSet.popMin,
 *     O.map(([least, rest]) => [least, [...rest]])
 *   ),
 *   O.some([10, [20, 30]])
 * )
 */
export const popMin = <A>(set: SortedSet<A>): Option<readonly [A, SortedSet<A>]> => popFrom(set, 'first')

/**
 * The greatest value, and the set without it.
 *
 * Cost: O(log n).
 *
 * @category Editing
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(pipe(tens, SortedSet.popMax, O.map(([greatest]) => greatest)), O.some(30))
 */
export const popMax = <A>(set: SortedSet<A>): Option<readonly [A, SortedSet<A>]> => popFrom(set, 'last')
