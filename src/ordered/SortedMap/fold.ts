// From a map to one value, or to its entries one by one. All go in the order of the keys.
import type { Monoid } from 'fp-ts/Monoid'
import { foldMapAll } from '../../core/concat.js'
import { scan } from '../../core/btree/cursor.js'
import { collect, reduceEntries, reduceEntriesRight, reduceValues } from '../../core/btree/fold.js'
import { entry, keyOf } from '../sorted.js'
import type { SortedMap } from './model.js'
import { open } from './model.js'

/**
 * The entries in order. Lazy, and can be iterated again; `range` goes backwards too.
 *
 * Cost: O(1) for each entry, amortised.
 *
 * @category Folding and iterating
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...SortedMap.entries(abc)], [['a', 1], ['b', 2], ['c', 3]])
 */
export const entries = <K, V>(map: SortedMap<K, V>): Iterable<readonly [K, V]> => scan(open(map).root, entry)

/**
 * The keys in order. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each key, amortised.
 *
 * @category Folding and iterating
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...SortedMap.keys(abc)], ['a', 'b', 'c'])
 */
export const keys = <K, V>(map: SortedMap<K, V>): Iterable<K> => scan(open(map).root, keyOf)

/**
 * The values in the order of their keys. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value, amortised.
 *
 * @category Folding and iterating
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...SortedMap.values(abc)], [1, 2, 3])
 */
export const values = <K, V>(map: SortedMap<K, V>): Iterable<V> => scan(open(map).root, (_, value) => value)

/**
 * Accumulates the values, from the least key up.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(pipe(abc, SortedMap.reduce('', (text, n) => `${text}${n}`)), '123')
 */
export const reduce =
  <V, B>(b: B, f: (b: B, value: V) => B) =>
  <K>(map: SortedMap<K, V>): B =>
    reduceValues(open(map).root, b, f)

/**
 * `reduce` whose function also sees the key.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(pipe(abc, SortedMap.reduceWithIndex('', (key, text, n) => `${text}${key}${n}`)), 'a1b2c3')
 */
export const reduceWithIndex =
  <K, V, B>(b: B, f: (key: K, b: B, value: V) => B) =>
  (map: SortedMap<K, V>): B =>
    reduceEntries(open(map).root, b, f)

/**
 * Accumulates the values, from the greatest key down.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(pipe(abc, SortedMap.reduceRight('', (n, text) => `${text}${n}`)), '321')
 */
export const reduceRight =
  <V, B>(b: B, f: (value: V, b: B) => B) =>
  <K>(map: SortedMap<K, V>): B =>
    reduceEntriesRight(open(map).root, b, (_, value, result) => f(value, result))

/**
 * `reduceRight` whose function also sees the key.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(pipe(abc, SortedMap.reduceRightWithIndex('', (key, _, text) => text + key)), 'cba')
 */
export const reduceRightWithIndex =
  <K, V, B>(b: B, f: (key: K, value: V, b: B) => B) =>
  (map: SortedMap<K, V>): B =>
    reduceEntriesRight(open(map).root, b, f)

/**
 * Maps each value into a monoid and combines them in order.
 *
 * Cost: O(n) calls of `concat`.
 *
 * @category Folding and iterating
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(pipe(abc, SortedMap.foldMap(S.Monoid)(String)), '123')
 */
export const foldMap =
  <M>(M: Monoid<M>) =>
  <V>(f: (value: V) => M) =>
  <K>(map: SortedMap<K, V>): M =>
    foldMapAll(
      M,
      collect(open(map).root, (_, value) => value),
      f
    )

/**
 * `foldMap` whose function also sees the key.
 *
 * Cost: O(n) calls of `concat`.
 *
 * @category Folding and iterating
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(pipe(abc, SortedMap.foldMapWithIndex(S.Monoid)((key, n) => key.repeat(n))), 'abbccc')
 */
export const foldMapWithIndex =
  <M>(M: Monoid<M>) =>
  <K, V>(f: (key: K, value: V) => M) =>
  (map: SortedMap<K, V>): M =>
    foldMapAll(M, collect(open(map).root, entry), ([key, value]) => f(key, value))
