// Making a map, and turning one into something else.
import type { Magma } from 'fp-ts/Magma'
import type { Ord } from 'fp-ts/Ord'
import { collect as collectEntries } from '../../core/btree/fold.js'
import { load } from '../../core/btree/load.js'
import { EMPTY } from '../../core/btree/page.js'
import { entry } from '../sorted.js'
import type { SortedMap } from './model.js'
import { open, wrap } from './model.js'

/**
 * A map without entries. The order is given once, and stays with the map and all its versions.
 *
 * Cost: O(1).
 *
 * @category Building
 * @example
 * assert.deepStrictEqual([...pipe(SortedMap.empty(S.Ord), SortedMap.upsertAt('a', 1))], [['a', 1]])
 */
export const empty = <K, V = never>(O: Ord<K>): SortedMap<K, V> => wrap<K, V>(O, EMPTY)

/**
 * A map of one entry.
 *
 * Cost: O(1).
 *
 * @category Building
 * @example
 * assert.deepStrictEqual([...SortedMap.singleton(S.Ord)('a', 1)], [['a', 1]])
 */
export const singleton =
  <K>(O: Ord<K>) =>
  <V>(key: K, value: V): SortedMap<K, V> =>
    fromIterable(O)([[key, value]])

/**
 * Builds a map in bulk, from pairs in any order. The last entry for a key wins.
 *
 * Cost: O(n) on sorted input, else O(n log n).
 *
 * @category Building
 * @example
 * assert.deepStrictEqual([...SortedMap.fromIterable(S.Ord)([['b', 1], ['a', 2], ['b', 3]])], [['a', 2], ['b', 3]])
 */
export const fromIterable =
  <K>(O: Ord<K>) =>
  <V>(entries: Iterable<readonly [K, V]>): SortedMap<K, V> =>
    wrap(O, load(O, entries))

/**
 * `fromIterable` that combines the values of a repeated key, from left to right.
 *
 * Cost: O(n) on sorted input, else O(n log n).
 *
 * @category Building
 * @example
 * const totals = SortedMap.fromIterableWith(S.Ord, N.SemigroupSum)([['b', 1], ['a', 2], ['b', 3]])
 * assert.deepStrictEqual([...totals], [['a', 2], ['b', 4]])
 */
export const fromIterableWith =
  <K, V>(O: Ord<K>, M: Magma<V>) =>
  (entries: Iterable<readonly [K, V]>): SortedMap<K, V> =>
    wrap(
      O,
      load(O, entries, (earlier, later) => M.concat(earlier, later))
    )

/**
 * Sorts a native map.
 *
 * Cost: O(n log n).
 *
 * @category Building
 * @example
 * assert.deepStrictEqual([...SortedMap.fromMap(S.Ord)(new Map([['b', 1], ['a', 2]]))], [['a', 2], ['b', 1]])
 */
export const fromMap = <K>(O: Ord<K>): (<V>(map: ReadonlyMap<K, V>) => SortedMap<K, V>) => fromIterable(O)

/**
 * A fresh native map, whose insertion order is the sorted one.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(SortedMap.toMap(abc), new Map([['a', 1], ['b', 2], ['c', 3]]))
 */
export const toMap = <K, V>(map: SortedMap<K, V>): Map<K, V> => new Map(map)

/**
 * One result for each entry, in order.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(abc, SortedMap.collect((key, n) => key.repeat(n))), ['a', 'bb', 'ccc'])
 */
export const collect =
  <K, V, B>(f: (key: K, value: V) => B) =>
  (map: SortedMap<K, V>): ReadonlyArray<B> =>
    collectEntries(open(map).root, f)

/**
 * The entries in order.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(SortedMap.toReadonlyArray(abc), [['a', 1], ['b', 2], ['c', 3]])
 */
export const toReadonlyArray = <K, V>(map: SortedMap<K, V>): ReadonlyArray<readonly [K, V]> =>
  collectEntries(open(map).root, entry)
