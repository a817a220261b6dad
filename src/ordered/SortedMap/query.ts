// Reading single entries. `<Q extends K, K = Q>` takes the type from the piped collection, or else from the argument.
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { someEntry } from '../../core/btree/fold.js'
import * as Search from '../../core/btree/search.js'
import * as Sorted from '../sorted.js'
import type { SortedMap } from './model.js'
import { open } from './model.js'

/**
 * The number of entries.
 *
 * Cost: O(1).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(SortedMap.size(abc), 3)
 */
export const size = <K, V>(map: SortedMap<K, V>): number => open(map).root.size

/**
 * Whether there are no entries.
 *
 * Cost: O(1).
 *
 * @category Reading
 * @example
 * assert.strictEqual(SortedMap.isEmpty(SortedMap.empty(S.Ord)), true)
 */
export const isEmpty = <K, V>(map: SortedMap<K, V>): boolean => size(map) === 0

/**
 * The value at a key.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(abc, SortedMap.lookup('b')), O.some(2))
 */
export const lookup =
  <Q extends K, K = Q>(key: Q) =>
  <V>(map: SortedMap<K, V>): Option<V> =>
    Search.lookup(map.ord, open(map).root, key)

/**
 * The entry at a key, with the key as it is stored.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(abc, SortedMap.lookupWithKey('b')), O.some(['b', 2]))
 */
export const lookupWithKey =
  <Q extends K, K = Q>(key: Q) =>
  <V>(map: SortedMap<K, V>): Option<readonly [K, V]> =>
    Sorted.findBy<K, V, K>(open(map).root, map.ord, Sorted.keyOf, key)

/**
 * The first entry whose key has a given part, such as the first item of a pair. The map must be sorted by that
 * part first, in the order `O`.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const desks = SortedMap.fromIterable(Ord.tuple(N.Ord, S.Ord))([[[1, 'east'], 'free'], [[2, 'west'], 'taken']])
 * assert.deepStrictEqual(
 *   pipe(
 *     desks,
 *     SortedMap.lookupBy(N.Ord, ([floor]) => floor, 2)
 *   ),
 *   O.some([[2, 'west'], 'taken'])
 * )
 */
export const lookupBy =
  <K, P>(O: Ord<P>, project: (key: K) => P, part: P) =>
  <V>(map: SortedMap<K, V>): Option<readonly [K, V]> =>
    Sorted.findBy(open(map).root, O, project, part)

/**
 * Whether a key is there.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(pipe(abc, SortedMap.member('z')), false)
 */
export const member =
  <Q extends K, K = Q>(key: Q) =>
  <V>(map: SortedMap<K, V>): boolean =>
    lookup<K>(key)(map)._tag === 'Some'

/**
 * Whether any key has this value.
 *
 * Cost: O(n).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(pipe(abc, SortedMap.elem(N.Eq)(2)), true)
 */
export const elem =
  <V>(E: Eq<V>) =>
  (value: V) =>
  <K>(map: SortedMap<K, V>): boolean =>
    someEntry(open(map).root, (_, stored) => E.equals(value, stored))

/**
 * The entry with the least key.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(SortedMap.min(abc), O.some(['a', 1]))
 */
export const min = <K, V>(map: SortedMap<K, V>): Option<readonly [K, V]> => at(0)(map)

/**
 * The entry with the greatest key.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(SortedMap.max(abc), O.some(['c', 3]))
 */
export const max = <K, V>(map: SortedMap<K, V>): Option<readonly [K, V]> => at(size(map) - 1)(map)

/**
 * The entry with the greatest key that is at most this one.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(abc, SortedMap.floor('bb')), O.some(['b', 2]))
 */
export const floor =
  <Q extends K, K = Q>(key: Q) =>
  <V>(map: SortedMap<K, V>): Option<readonly [K, V]> =>
    Sorted.floor(open(map), key)

/**
 * The entry with the least key that is at least this one.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(abc, SortedMap.ceiling('bb')), O.some(['c', 3]))
 */
export const ceiling =
  <Q extends K, K = Q>(key: Q) =>
  <V>(map: SortedMap<K, V>): Option<readonly [K, V]> =>
    Sorted.ceiling(open(map), key)

/**
 * The entry with the greatest key that is less than this one.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(abc, SortedMap.lower('b')), O.some(['a', 1]))
 */
export const lower =
  <Q extends K, K = Q>(key: Q) =>
  <V>(map: SortedMap<K, V>): Option<readonly [K, V]> =>
    Sorted.lower(open(map), key)

/**
 * The entry with the least key that is greater than this one.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(abc, SortedMap.higher('b')), O.some(['c', 3]))
 */
export const higher =
  <Q extends K, K = Q>(key: Q) =>
  <V>(map: SortedMap<K, V>): Option<readonly [K, V]> =>
    Sorted.higher(open(map), key)

/**
 * How many keys are less than this one: its index, if it is there.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(pipe(abc, SortedMap.rank('c')), 2)
 */
export const rank =
  <Q extends K, K = Q>(key: Q) =>
  <V>(map: SortedMap<K, V>): number =>
    Sorted.rank(open(map), key)

/**
 * The entry at an index, from 0. `none` if the index is negative, fractional, `NaN` or too large.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(abc, SortedMap.at(1)), O.some(['b', 2]))
 */
export const at =
  (index: number) =>
  <K, V>(map: SortedMap<K, V>): Option<readonly [K, V]> =>
    Sorted.at(open(map), index)

/**
 * The number of entries before the first one that has a given part. Entries that tie on that part share this rank.
 * The map must be sorted by that part first, in the order `O`.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const board = SortedMap.fromIterable(Ord.tuple(N.Ord, S.Ord))([
 *   [[9, 'x'], 'gold'],
 *   [[11, 'y'], 'tied'],
 *   [[11, 'z'], 'tied']
 * ])
 * assert.strictEqual(pipe(board, SortedMap.rankBy(N.Ord, ([seconds]) => seconds, 11)), 1)
 */
export const rankBy =
  <K, P>(O: Ord<P>, project: (key: K) => P, part: P) =>
  <V>(map: SortedMap<K, V>): number =>
    Sorted.rankBy(open(map).root, O, project, part)
