// Runs of neighbouring values: by bounds on the values, or by count from either end.
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { excise, slice } from '../../core/btree/builder.js'
import { scan } from '../../core/btree/cursor.js'
import type { DirectedRange, Range } from '../range.js'
import { clamp, ranksBy } from '../range.js'
import * as Sorted from '../sorted.js'
import type { SortedSet } from './model.js'
import { open, withRoot } from './model.js'
import { size } from './query.js'

/**
 * The values within the bounds, lazily, ascending or in `reverse`. Can be iterated again.
 *
 * Cost: O(log n), and O(1) for each value.
 *
 * @function
 * @category Ranges
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.range({ gt: 10, reverse: true }))], [30, 20])
 */
export const range: {
  (bounds: { readonly reverse?: boolean | undefined }): <A>(set: SortedSet<A>) => Iterable<A>
  <Q extends A, A = Q>(bounds: DirectedRange<Q>): (set: SortedSet<A>) => Iterable<A>
} =
  <Q extends A, A = Q>(bounds: DirectedRange<Q>) =>
  (set: SortedSet<A>): Iterable<A> =>
    scan(open(set).root, Sorted.keyOf, ...Sorted.ranks(open(set), bounds), bounds.reverse)

/**
 * `range` with bounds on a part of each value. The set must be sorted by that part first, in the order `O`.
 *
 * Cost: O(log n), and O(1) for each value.
 *
 * @category Ranges
 * @example
 * const desks = SortedSet.fromIterable(Ord.tuple(N.Ord, S.Ord))([[1, 'east'], [2, 'east'], [2, 'west']])
 * const upstairs = pipe(desks, SortedSet.rangeBy(N.Ord, ([floor]) => floor, { gte: 2 }))
 * assert.deepStrictEqual([...upstairs], [[2, 'east'], [2, 'west']])
 */
export const rangeBy =
  <A, P>(O: Ord<P>, project: (a: A) => P, bounds: DirectedRange<P>) =>
  (set: SortedSet<A>): Iterable<A> =>
    scan(open(set).root, Sorted.keyOf, ...ranksBy(open(set).root, O, project, bounds), bounds.reverse)

/**
 * How many values are within the bounds.
 *
 * Cost: O(log n).
 *
 * @category Ranges
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(pipe(tens, SortedSet.countRange({ gte: 20, lte: 20 })), 1)
 */
export const countRange =
  <Q extends A, A = Q>(bounds: Range<Q>) =>
  (set: SortedSet<A>): number => {
    const [start, end] = Sorted.ranks(open(set), bounds)
    return end - start
  }

/**
 * Keeps only the values within the bounds.
 *
 * Cost: O(log n), however many there are.
 *
 * @category Ranges
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.keepRange({ gte: 20 }))], [20, 30])
 */
export const keepRange =
  <Q extends A, A = Q>(bounds: Range<Q>) =>
  (set: SortedSet<A>): SortedSet<A> =>
    withRoot(set, slice(open(set).root, ...Sorted.ranks(open(set), bounds)))

/**
 * Removes the values within the bounds.
 *
 * Cost: O(log n), however many there are.
 *
 * @category Ranges
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.deleteRange({ gte: 20 }))], [10])
 */
export const deleteRange =
  <Q extends A, A = Q>(bounds: Range<Q>) =>
  (set: SortedSet<A>): SortedSet<A> =>
    withRoot(set, excise(open(set).root, ...Sorted.ranks(open(set), bounds)))

/**
 * The values below this one, the stored one that equals it if there is one, and the values above it.
 *
 * Cost: O(log n).
 *
 * @category Ranges
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * const [below, found, above] = pipe(tens, SortedSet.split(20))
 * assert.deepStrictEqual([[...below], found, [...above]], [[10], O.some(20), [30]])
 */
export const split =
  <Q extends A, A = Q>(a: Q) =>
  (set: SortedSet<A>): readonly [below: SortedSet<A>, found: Option<A>, above: SortedSet<A>] => {
    const [below, found, above] = Sorted.split(open(set), a)
    return [withRoot(set, below), found, withRoot(set, above)]
  }

/**
 * Keeps the first `count` values. A count that is negative or `NaN` is 0.
 *
 * Cost: O(log n).
 *
 * @category Ranges
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.takeLeft(1))], [10])
 */
export const takeLeft =
  (count: number) =>
  <A>(set: SortedSet<A>): SortedSet<A> =>
    withRoot(set, slice(open(set).root, 0, clamp(count)))

/**
 * Keeps the last `count` values. A count that is negative or `NaN` is 0.
 *
 * Cost: O(log n).
 *
 * @category Ranges
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.takeRight(1))], [30])
 */
export const takeRight =
  (count: number) =>
  <A>(set: SortedSet<A>): SortedSet<A> =>
    withRoot(set, slice(open(set).root, size(set) - clamp(count), size(set)))

/**
 * Removes the first `count` values. A count that is negative or `NaN` is 0.
 *
 * Cost: O(log n).
 *
 * @category Ranges
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.dropLeft(1))], [20, 30])
 */
export const dropLeft =
  (count: number) =>
  <A>(set: SortedSet<A>): SortedSet<A> =>
    withRoot(set, slice(open(set).root, clamp(count), size(set)))

/**
 * Removes the last `count` values. A count that is negative or `NaN` is 0.
 *
 * Cost: O(log n).
 *
 * @category Ranges
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.dropRight(1))], [10, 20])
 */
export const dropRight =
  (count: number) =>
  <A>(set: SortedSet<A>): SortedSet<A> =>
    withRoot(set, slice(open(set).root, 0, size(set) - clamp(count)))
