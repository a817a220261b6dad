// Runs of neighbouring entries: by bounds on the keys, or by count from either end.
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { excise, slice } from '../../core/btree/builder.js'
import { scan } from '../../core/btree/cursor.js'
import type { DirectedRange, Range } from '../range.js'
import { clamp, ranksBy } from '../range.js'
import * as Sorted from '../sorted.js'
import type { SortedMap } from './model.js'
import { open, withRoot } from './model.js'
import { size } from './query.js'

/**
 * The entries within the bounds, lazily, ascending or in `reverse`. Can be iterated again.
 *
 * Cost: O(log n), and O(1) for each entry.
 *
 * @function
 * @category Ranges
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.range({ gt: 'a', reverse: true }))], [['c', 3], ['b', 2]])
 */
export const range: {
  (bounds: {
    readonly reverse?: boolean | undefined
  }): <K, V>(map: SortedMap<K, V>) => Iterable<readonly [K, V]>
  <Q extends K, K = Q>(bounds: DirectedRange<Q>): <V>(map: SortedMap<K, V>) => Iterable<readonly [K, V]>
} =
  <Q extends K, K = Q>(bounds: DirectedRange<Q>) =>
  <V>(map: SortedMap<K, V>): Iterable<readonly [K, V]> =>
    scan(open(map).root, Sorted.entry, ...Sorted.ranks(open(map), bounds), bounds.reverse)

/**
 * `range` with bounds on a part of each key. The map must be sorted by that part first, in the order `O`.
 *
 * Cost: O(log n), and O(1) for each entry.
 *
 * @category Ranges
 * @example
 * const desks = SortedMap.fromIterable(Ord.tuple(N.Ord, S.Ord))([[[1, 'east'], 'free'], [[2, 'west'], 'taken']])
 * assert.deepStrictEqual(
 *   [
 *     ...pipe(
 *       desks,
 *       SortedMap.rangeBy(N.Ord, ([floor]) => floor, { lt: 2 })
 *     )
 *   ],
 *   [[[1, 'east'], 'free']]
 * )
 */
export const rangeBy =
  <K, P>(O: Ord<P>, project: (key: K) => P, bounds: DirectedRange<P>) =>
  <V>(map: SortedMap<K, V>): Iterable<readonly [K, V]> =>
    scan(open(map).root, Sorted.entry, ...ranksBy(open(map).root, O, project, bounds), bounds.reverse)

/**
 * How many keys are within the bounds.
 *
 * Cost: O(log n).
 *
 * @category Ranges
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(pipe(abc, SortedMap.countRange({ gte: 'b', lte: 'b' })), 1)
 */
export const countRange =
  <Q extends K, K = Q>(bounds: Range<Q>) =>
  <V>(map: SortedMap<K, V>): number => {
    const [start, end] = Sorted.ranks(open(map), bounds)
    return end - start
  }

/**
 * Keeps only the entries within the bounds.
 *
 * Cost: O(log n), however many there are.
 *
 * @category Ranges
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.keepRange({ gte: 'b' }))], [['b', 2], ['c', 3]])
 */
export const keepRange =
  <Q extends K, K = Q>(bounds: Range<Q>) =>
  <V>(map: SortedMap<K, V>): SortedMap<K, V> =>
    withRoot(map, slice(open(map).root, ...Sorted.ranks(open(map), bounds)))

/**
 * Removes the entries within the bounds.
 *
 * Cost: O(log n), however many there are.
 *
 * @category Ranges
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.deleteRange({ gte: 'b' }))], [['a', 1]])
 */
export const deleteRange =
  <Q extends K, K = Q>(bounds: Range<Q>) =>
  <V>(map: SortedMap<K, V>): SortedMap<K, V> =>
    withRoot(map, excise(open(map).root, ...Sorted.ranks(open(map), bounds)))

/**
 * The entries below a key, the value at it if there is one, and the entries above it.
 *
 * Cost: O(log n).
 *
 * @category Ranges
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const [below, found, above] = pipe(abc, SortedMap.split('b'))
 * assert.deepStrictEqual([[...below], found, [...above]], [[['a', 1]], O.some(2), [['c', 3]]])
 */
export const split =
  <Q extends K, K = Q>(key: Q) =>
  <V>(map: SortedMap<K, V>): readonly [below: SortedMap<K, V>, found: Option<V>, above: SortedMap<K, V>] => {
    const [below, found, above] = Sorted.split(open(map), key)
    return [withRoot(map, below), found, withRoot(map, above)]
  }

/**
 * Keeps the first `count` entries. A count that is negative or `NaN` is 0.
 *
 * Cost: O(log n).
 *
 * @category Ranges
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.takeLeft(1))], [['a', 1]])
 */
export const takeLeft =
  (count: number) =>
  <K, V>(map: SortedMap<K, V>): SortedMap<K, V> =>
    withRoot(map, slice(open(map).root, 0, clamp(count)))

/**
 * Keeps the last `count` entries. A count that is negative or `NaN` is 0.
 *
 * Cost: O(log n).
 *
 * @category Ranges
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.takeRight(1))], [['c', 3]])
 */
export const takeRight =
  (count: number) =>
  <K, V>(map: SortedMap<K, V>): SortedMap<K, V> =>
    withRoot(map, slice(open(map).root, size(map) - clamp(count), size(map)))

/**
 * Removes the first `count` entries. A count that is negative or `NaN` is 0.
 *
 * Cost: O(log n).
 *
 * @category Ranges
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.dropLeft(1))], [['b', 2], ['c', 3]])
 */
export const dropLeft =
  (count: number) =>
  <K, V>(map: SortedMap<K, V>): SortedMap<K, V> =>
    withRoot(map, slice(open(map).root, clamp(count), size(map)))

/**
 * Removes the last `count` entries. A count that is negative or `NaN` is 0.
 *
 * Cost: O(log n).
 *
 * @category Ranges
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.dropRight(1))], [['a', 1], ['b', 2]])
 */
export const dropRight =
  (count: number) =>
  <K, V>(map: SortedMap<K, V>): SortedMap<K, V> =>
    withRoot(map, slice(open(map).root, 0, size(map) - clamp(count)))
