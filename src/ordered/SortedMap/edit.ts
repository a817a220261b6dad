// Changing single entries. Each edit copies one page on each level and shares the rest.
// `<Q extends K, K = Q>` takes the type of the keys from the piped map, or else from the key.
import type { Option } from 'fp-ts/Option'
import { mapOption } from '../../core/result.js'
import * as Search from '../../core/btree/search.js'
import { insert, remove } from '../../core/btree/update.js'
import { popEnd } from '../sorted.js'
import type { SortedMap } from './model.js'
import { open, withRoot } from './model.js'

const get = <K, V>(map: SortedMap<K, V>, key: K): Option<V> => Search.lookup(map.ord, open(map).root, key)

const set = <K, V>(map: SortedMap<K, V>, key: K, value: V): SortedMap<K, V> =>
  withRoot(map, insert(map.ord, open(map).root, key, value, true))

const unset = <K, V>(map: SortedMap<K, V>, key: K): SortedMap<K, V> =>
  withRoot(map, remove(map.ord, open(map).root, key))

/**
 * Adds an entry, or replaces the value of an equal key; the stored key stays.
 *
 * Cost: O(log n).
 *
 * @function
 * @category Editing
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.upsertAt('b', 0))], [['a', 1], ['b', 0], ['c', 3]])
 */
export const upsertAt: {
  <Q extends K, W extends V, K = Q, V = W>(key: Q, value: W): (map: SortedMap<K, V>) => SortedMap<K, V>
  // For the map from `empty`, whose values have the type `never`.
  <Q extends K, V, K = Q>(key: Q, value: V): (map: SortedMap<K, V>) => SortedMap<K, V>
} =
  <K, V>(key: K, value: V) =>
  (map: SortedMap<K, V>): SortedMap<K, V> =>
    set(map, key, value)

/**
 * Removes a key, if it is there.
 *
 * Cost: O(log n).
 *
 * @category Editing
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.deleteAt('b'))], [['a', 1], ['c', 3]])
 */
export const deleteAt =
  <Q extends K, K = Q>(key: Q) =>
  <V>(map: SortedMap<K, V>): SortedMap<K, V> =>
    unset(map, key)

/**
 * Changes the value at a key. `none` if the key is not there.
 *
 * Cost: O(log n).
 *
 * @category Editing
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(
 *   pipe(
 *     abc,
 *     SortedMap.modifyAt('b', (n) => -n),
 *     O.flatMap(SortedMap.lookup('b'))
 *   ),
 *   O.some(-2)
 * )
 */
export const modifyAt =
  <Q extends K, V, K = Q>(key: Q, f: (value: V) => V) =>
  (map: SortedMap<K, V>): Option<SortedMap<K, V>> =>
    mapOption(get(map, key), (value) => set(map, key, f(value)))

/**
 * Replaces the value at a key. `none` if the key is not there.
 *
 * Cost: O(log n).
 *
 * @category Editing
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(abc, SortedMap.updateAt('z', 0)), O.none)
 */
export const updateAt = <Q extends K, W extends V, K = Q, V = W>(
  key: Q,
  value: W
): ((map: SortedMap<K, V>) => Option<SortedMap<K, V>>) => modifyAt<K, V>(key, () => value)

/**
 * Adds, changes or removes an entry: `f` gets the current value or `none`, and gives the new value or `none`.
 *
 * Cost: O(log n).
 *
 * @category Editing
 * @example
 * const count = (word: string) => SortedMap.alter(word, O.match(() => O.some(1), (n: number) => O.some(n + 1)))
 * assert.deepStrictEqual(
 *   [...pipe(SortedMap.empty(S.Ord), count('to'), count('be'), count('to'))],
 *   [
 *     ['be', 1],
 *     ['to', 2]
 *   ]
 * )
 */
export const alter =
  <Q extends K, V, K = Q>(key: Q, f: (value: Option<V>) => Option<V>) =>
  (map: SortedMap<K, V>): SortedMap<K, V> => {
    const value = f(get(map, key))
    return value._tag === 'Some' ? set(map, key, value.value) : unset(map, key)
  }

/**
 * The value at a key, and the map without it.
 *
 * Cost: O(log n).
 *
 * @category Editing
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const popped = pipe(abc, SortedMap.pop('b'), O.map(([value, rest]) => [value, SortedMap.size(rest)]))
 * assert.deepStrictEqual(popped, O.some([2, 2]))
 */
export const pop =
  <Q extends K, K = Q>(key: Q) =>
  <V>(map: SortedMap<K, V>): Option<readonly [V, SortedMap<K, V>]> =>
    mapOption(get(map, key), (value) => [value, unset(map, key)])

const popFrom = <K, V>(
  map: SortedMap<K, V>,
  end: 'first' | 'last'
): Option<readonly [readonly [K, V], SortedMap<K, V>]> =>
  mapOption(popEnd(open(map), end), ([found, rest]) => [found, withRoot(map, rest)])

/**
 * The entry with the least key, and the map without it: a priority queue's step.
 *
 * Cost: O(log n).
 *
 * @category Editing
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(abc, SortedMap.popMin, O.map(([first]) => first)), O.some(['a', 1]))
 */
export const popMin = <K, V>(map: SortedMap<K, V>): Option<readonly [readonly [K, V], SortedMap<K, V>]> =>
  popFrom(map, 'first')

/**
 * The entry with the greatest key, and the map without it.
 *
 * Cost: O(log n).
 *
 * @category Editing
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(abc, SortedMap.popMax, O.map(([last]) => last)), O.some(['c', 3]))
 */
export const popMax = <K, V>(map: SortedMap<K, V>): Option<readonly [readonly [K, V], SortedMap<K, V>]> =>
  popFrom(map, 'last')
