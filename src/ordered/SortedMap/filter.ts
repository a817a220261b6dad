// Keeping some of the entries. No key is compared, and each page that loses nothing is shared.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import type { Separated } from 'fp-ts/Separated'
import { left, right } from '../../core/result.js'
import { divide, filterEntries } from '../../core/btree/combine.js'
import { DROP, orDrop } from '../../core/btree/merge.js'
import type { SortedMap } from './model.js'
import { open, withRoot } from './model.js'

/**
 * `filterMap` whose function also sees the key.
 *
 * Cost: O(n).
 *
 * @category Filtering
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const late = pipe(abc, SortedMap.filterMapWithIndex((key, n) => (key > 'b' ? O.some(-n) : O.none)))
 * assert.deepStrictEqual([...late], [['c', -3]])
 */
export const filterMapWithIndex =
  <K, A, B>(f: (key: K, value: A) => Option<B>) =>
  (self: SortedMap<K, A>): SortedMap<K, B> =>
    withRoot(
      self,
      filterEntries(self.ord, open(self).root, (key, value) => orDrop(f(key, value)))
    )

/**
 * Maps and filters in one pass.
 *
 * Cost: O(n).
 *
 * @category Filtering
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.filterMap((n) => (n > 2 ? O.some(-n) : O.none)))], [['c', -3]])
 */
export const filterMap =
  <A, B>(f: (value: A) => Option<B>) =>
  <K>(self: SortedMap<K, A>): SortedMap<K, B> =>
    filterMapWithIndex((_: K, value: A) => f(value))(self)

/**
 * `filter` whose predicate also sees the key.
 *
 * Cost: O(n).
 *
 * @function
 * @category Filtering
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.filterWithIndex((key, n) => key > 'a' && n < 3))], [['b', 2]])
 */
export const filterWithIndex: {
  <K, A, B extends A>(
    refinement: (key: K, value: A) => value is B
  ): (self: SortedMap<K, A>) => SortedMap<K, B>
  <K, A>(predicate: (key: K, value: A) => boolean): <B extends A>(self: SortedMap<K, B>) => SortedMap<K, B>
} =
  <K, A>(keep: (key: K, value: A) => boolean) =>
  (self: SortedMap<K, A>): SortedMap<K, A> =>
    withRoot(
      self,
      filterEntries<K, A, A>(self.ord, open(self).root, (key, value) => (keep(key, value) ? value : DROP))
    )

/**
 * Keeps the entries whose values pass.
 *
 * Cost: O(n).
 *
 * @function
 * @category Filtering
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.filter((n) => n > 2))], [['c', 3]])
 */
export const filter: {
  <A, B extends A>(refinement: Refinement<A, B>): <K>(self: SortedMap<K, A>) => SortedMap<K, B>
  <A>(predicate: Predicate<A>): <K, B extends A>(self: SortedMap<K, B>) => SortedMap<K, B>
} =
  <A>(keep: Predicate<A>) =>
  <K>(self: SortedMap<K, A>): SortedMap<K, A> =>
    filterWithIndex((_: K, value: A) => keep(value))(self)

/**
 * Keeps the entries that hold a `some`.
 *
 * Cost: O(n).
 *
 * @category Filtering
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(
 *   [...pipe(abc, SortedMap.map(O.fromPredicate((n) => n > 2)), SortedMap.compact)],
 *   [['c', 3]]
 * )
 */
export const compact = <K, A>(self: SortedMap<K, Option<A>>): SortedMap<K, A> =>
  filterMap((value: Option<A>) => value)(self)

/**
 * `partitionMap` whose function also sees the key.
 *
 * Cost: O(n).
 *
 * @category Filtering
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const { left } = pipe(abc, SortedMap.partitionMapWithIndex((key, n) => (n > 1 ? E.right(n) : E.left(key))))
 * assert.deepStrictEqual([...left], [['a', 'a']])
 */
export const partitionMapWithIndex =
  <K, A, B, C>(f: (key: K, value: A) => Either<B, C>) =>
  (self: SortedMap<K, A>): Separated<SortedMap<K, B>, SortedMap<K, C>> => {
    const [lefts, rights] = divide(self.ord, open(self).root, f)
    return { left: withRoot(self, lefts), right: withRoot(self, rights) }
  }

/**
 * Maps each value to one of two maps.
 *
 * Cost: O(n).
 *
 * @category Filtering
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const { right } = pipe(abc, SortedMap.partitionMap((n) => (n > 2 ? E.right(-n) : E.left('small'))))
 * assert.deepStrictEqual([...right], [['c', -3]])
 */
export const partitionMap =
  <A, B, C>(f: (value: A) => Either<B, C>) =>
  <K>(self: SortedMap<K, A>): Separated<SortedMap<K, B>, SortedMap<K, C>> =>
    partitionMapWithIndex((_: K, value: A) => f(value))(self)

/**
 * `partition` whose predicate also sees the key.
 *
 * Cost: O(n).
 *
 * @function
 * @category Filtering
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.partitionWithIndex((key) => key > 'a')).left], [['a', 1]])
 */
export const partitionWithIndex: {
  <K, A, B extends A>(
    refinement: (key: K, value: A) => value is B
  ): (self: SortedMap<K, A>) => Separated<SortedMap<K, A>, SortedMap<K, B>>
  <K, A>(
    predicate: (key: K, value: A) => boolean
  ): <B extends A>(self: SortedMap<K, B>) => Separated<SortedMap<K, B>, SortedMap<K, B>>
} = <K, A>(predicate: (key: K, value: A) => boolean) =>
  partitionMapWithIndex<K, A, A, A>((key, value) => (predicate(key, value) ? right(value) : left(value)))

/**
 * The entries whose values fail on the left, and those that pass on the right.
 *
 * Cost: O(n).
 *
 * @function
 * @category Filtering
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.partition((n) => n > 2)).right], [['c', 3]])
 */
export const partition: {
  <A, B extends A>(
    refinement: Refinement<A, B>
  ): <K>(self: SortedMap<K, A>) => Separated<SortedMap<K, A>, SortedMap<K, B>>
  <A>(
    predicate: Predicate<A>
  ): <K, B extends A>(self: SortedMap<K, B>) => Separated<SortedMap<K, B>, SortedMap<K, B>>
} =
  <A>(predicate: Predicate<A>) =>
  <K>(self: SortedMap<K, A>): Separated<SortedMap<K, A>, SortedMap<K, A>> =>
    partitionWithIndex((_: K, value: A) => predicate(value))(self)

/**
 * Splits a map of `Either`s into its lefts and its rights.
 *
 * Cost: O(n).
 *
 * @category Filtering
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(SortedMap.size(pipe(abc, SortedMap.map(E.right), SortedMap.separate).right), 3)
 */
export const separate = <K, A, B>(
  self: SortedMap<K, Either<A, B>>
): Separated<SortedMap<K, A>, SortedMap<K, B>> => partitionMap((value: Either<A, B>) => value)(self)
