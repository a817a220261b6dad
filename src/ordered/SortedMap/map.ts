// New values under the same keys. Each function keeps the pages in which no value changes.
import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import type { Sequence2 } from 'fp-ts/Traversable'
import { traverseValues } from '../../core/effects.js'
import type { TraverseKeyed, TraverseWithKey } from '../../core/overloads.js'
import { mapValues } from '../../core/btree/fold.js'
import { toReadonlyArray } from './build.js'
import type { SortedMap, URI } from './model.js'
import { open, withRoot } from './model.js'

/**
 * Applies `f` to every value, in order.
 *
 * Cost: O(n), without a comparison. The keys are shared.
 *
 * @category Mapping
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.map((n) => n * 10), SortedMap.values)], [10, 20, 30])
 */
export const map =
  <A, B>(f: (value: A) => B) =>
  <K>(self: SortedMap<K, A>): SortedMap<K, B> =>
    mapWithIndex((_: K, value: A) => f(value))(self)

/**
 * `map` whose function also sees the key.
 *
 * Cost: O(n), without a comparison. The keys are shared.
 *
 * @category Mapping
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(
 *   [
 *     ...pipe(
 *       abc,
 *       SortedMap.mapWithIndex((key, n) => key.repeat(n)),
 *       SortedMap.values
 *     )
 *   ],
 *   ['a', 'bb', 'ccc']
 * )
 */
export const mapWithIndex =
  <K, A, B>(f: (key: K, value: A) => B) =>
  (self: SortedMap<K, A>): SortedMap<K, B> =>
    withRoot(self, mapValues(open(self).root, f))

/**
 * Applies every function in the map to one value.
 *
 * Cost: O(n).
 *
 * @category Mapping
 * @example
 * assert.deepStrictEqual([...pipe(SortedMap.singleton(S.Ord)('abs', Math.abs), SortedMap.flap(-1))], [['abs', 1]])
 */
export const flap =
  <A>(a: A) =>
  <K, B>(functions: SortedMap<K, (a: A) => B>): SortedMap<K, B> =>
    map((f: (a: A) => B) => f(a))(functions)

/**
 * `traverse` whose function also sees the key.
 *
 * Cost: O(n).
 *
 * @function
 * @category Mapping
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const checked = pipe(
 *   abc,
 *   SortedMap.traverseWithIndex(E.Applicative)((key, n) => (n < 2 ? E.right(n) : E.left(key)))
 * )
 * assert.deepStrictEqual(checked, E.left('b'))
 */
export const traverseWithIndex: TraverseWithKey<URI> =
  <F>(F: Applicative<F>) =>
  <K, A, B>(f: (key: K, value: A) => HKT<F, B>) =>
  (self: SortedMap<K, A>): HKT<F, SortedMap<K, B>> =>
    traverseValues(
      F,
      toReadonlyArray(self),
      ([key, value]) => f(key, value),
      (next: () => B) => map(next)(self)
    )

/**
 * Runs an effect for each value, in order, and puts the results under the same keys. Stack-safe for every
 * lawful `Applicative`.
 *
 * Cost: O(n).
 *
 * @function
 * @category Mapping
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(pipe(abc, SortedMap.traverse(O.Applicative)(O.fromPredicate((n) => n < 3))), O.none)
 */
export const traverse: TraverseKeyed<URI> =
  <F>(F: Applicative<F>) =>
  <A, B>(f: (value: A) => HKT<F, B>) =>
  <K>(self: SortedMap<K, A>): HKT<F, SortedMap<K, B>> =>
    traverseWithIndex(F)((_: K, value: A) => f(value))(self)

/**
 * Turns a map of effects into one effect that gives a map.
 *
 * Cost: O(n).
 *
 * @function
 * @category Mapping
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.ok(O.isSome(pipe(abc, SortedMap.map(O.some), SortedMap.sequence(O.Applicative))))
 */
export const sequence: Sequence2<URI> =
  <F>(F: Applicative<F>) =>
  <K, A>(self: SortedMap<K, HKT<F, A>>): HKT<F, SortedMap<K, A>> =>
    traverse(F)((effect: HKT<F, A>) => effect)(self)
