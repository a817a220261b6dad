// From a set to one value, or to its values one by one. All go in order.
import type { Monoid } from 'fp-ts/Monoid'
import type { Predicate } from 'fp-ts/Predicate'
import { foldMapAll } from '../../core/concat.js'
import { scan } from '../../core/btree/cursor.js'
import { reduceEntriesRight, reduceValues, someEntry } from '../../core/btree/fold.js'
import { keyOf } from '../sorted.js'
import { toReadonlyArray } from './build.js'
import type { SortedSet } from './model.js'
import { open } from './model.js'

/**
 * The values in order. Lazy, and can be iterated again; `range` goes backwards too.
 *
 * Cost: O(1) for each value, amortised.
 *
 * @category Folding and iterating
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...SortedSet.values(tens)], [10, 20, 30])
 */
export const values = <A>(set: SortedSet<A>): Iterable<A> => scan(open(set).root, keyOf)

/**
 * Accumulates the values, from the least up.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(pipe(tens, SortedSet.reduce('', (text, n) => `${text}${n}`)), '102030')
 */
export const reduce =
  <A, B>(b: B, f: (b: B, a: A) => B) =>
  (set: SortedSet<A>): B =>
    reduceValues(open(set).root, b, f)

/**
 * Accumulates the values, from the greatest down.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(pipe(tens, SortedSet.reduceRight('', (n, text) => `${text}${n}`)), '302010')
 */
export const reduceRight =
  <A, B>(b: B, f: (a: A, b: B) => B) =>
  (set: SortedSet<A>): B =>
    reduceEntriesRight(open(set).root, b, (a, _, result) => f(a, result))

/**
 * Maps each value into a monoid and combines them in order.
 *
 * Cost: O(n) calls of `concat`.
 *
 * @category Folding and iterating
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(pipe(tens, SortedSet.foldMap(S.Monoid)((n) => `${n};`)), '10;20;30;')
 */
export const foldMap =
  <M>(M: Monoid<M>) =>
  <A>(f: (a: A) => M) =>
  (set: SortedSet<A>): M =>
    foldMapAll(M, toReadonlyArray(set), f)

/**
 * Whether any value matches.
 *
 * Cost: O(values up to the match).
 *
 * @category Folding and iterating
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(pipe(tens, SortedSet.some((n) => n > 25)), true)
 */
export const some =
  <A>(predicate: Predicate<A>) =>
  (set: SortedSet<A>): boolean =>
    someEntry(open(set).root, (a) => predicate(a))

/**
 * Whether all values match.
 *
 * Cost: O(values up to the first that fails).
 *
 * @category Folding and iterating
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(pipe(tens, SortedSet.every((n) => n > 25)), false)
 */
export const every =
  <A>(predicate: Predicate<A>) =>
  (set: SortedSet<A>): boolean =>
    !someEntry(open(set).root, (a) => !predicate(a))
