// Comparing, hashing, printing and checking by content, whatever the layout.
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Show } from 'fp-ts/Show'
import { mixNumber } from '../../core/hash.js'
import type { InvariantError } from '../../core/btree/validate.js'
import { equal, hashEntries, validated } from '../sorted.js'
import { collect } from './build.js'
import type { SortedMap } from './model.js'
import { open } from './model.js'

/**
 * Equality by content, whatever the order of insertion. Keys are compared by the first map's order, and
 * identical values count as equal.
 *
 * Cost: O(k log n) for versions k edits apart, and at most O(n).
 *
 * @category Comparing and printing
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const again = pipe(abc, SortedMap.deleteAt('a'), SortedMap.upsertAt('a', 1))
 * assert.strictEqual(SortedMap.getEq<string, number>(N.Eq).equals(abc, again), true)
 */
export const getEq = <K, V>(E: Eq<V>): Eq<SortedMap<K, V>> => ({
  equals: (first, second) => equal(open(first), open(second), (a, b) => E.equals(a, b))
})

/**
 * Prints the entries in order.
 *
 * Cost: O(n).
 *
 * @category Comparing and printing
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(SortedMap.getShow(S.Show, N.Show).show(abc), 'SortedMap([["a", 1], ["b", 2], ["c", 3]])')
 */
export const getShow = <K, V>(SK: Show<K>, SV: Show<V>): Show<SortedMap<K, V>> => ({
  show: (map) =>
    `SortedMap([${collect((key: K, value: V) => `[${SK.show(key)}, ${SV.show(value)}]`)(map).join(', ')}])`
})

/**
 * An unsigned 32-bit hash of the entries. Equal maps have the same hash, provided that equal keys and values do. It
 * is not cryptographic.
 *
 * Cost: O(n).
 *
 * @category Comparing and printing
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const hash = SortedMap.hash((key: string) => key.charCodeAt(0), (n: number) => n)
 * assert.notStrictEqual(hash(abc), pipe(abc, SortedMap.upsertAt('a', 0), hash))
 */
export const hash =
  <K, V>(hashKey: (key: K) => number, hashValue: (value: V) => number) =>
  (map: SortedMap<K, V>): number =>
    hashEntries(open(map).root, (key, value) => mixNumber(mixNumber(0, hashKey(key)), hashValue(value)))

/**
 * Gives the map back, or names the invariant that it breaks. This exposes a key that was mutated and an
 * order that is unlawful.
 *
 * Cost: O(n log n).
 *
 * @category Comparing and printing
 * @example
 * const start = { hour: 9 }
 * const byHour = Ord.contramap((time: typeof start) => time.hour)(N.Ord)
 * const agenda = SortedMap.fromIterable(byHour)([[start, 'start'], [{ hour: 12 }, 'lunch']])
 * start.hour = 15
 * assert.deepStrictEqual(
 *   pipe(
 *     SortedMap.validate(agenda),
 *     E.mapLeft(({ _tag }) => _tag)
 *   ),
 *   E.left('KeysOutOfOrder')
 * )
 */
export const validate = <K, V>(map: SortedMap<K, V>): Either<InvariantError, SortedMap<K, V>> =>
  validated(open(map), map)
