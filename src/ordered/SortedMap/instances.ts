// A map carries its order, so no instance here needs one. Those with an index are functions only to fix the
// type of the keys.
import type { Applicative } from 'fp-ts/Applicative'
import type { Compactable2 } from 'fp-ts/Compactable'
import type { Either } from 'fp-ts/Either'
import type { Filterable2 } from 'fp-ts/Filterable'
import type { FilterableWithIndex2C } from 'fp-ts/FilterableWithIndex'
import type { Foldable2 } from 'fp-ts/Foldable'
import type { FoldableWithIndex2C } from 'fp-ts/FoldableWithIndex'
import type { Functor2 } from 'fp-ts/Functor'
import type { FunctorWithIndex2C } from 'fp-ts/FunctorWithIndex'
import type { HKT } from 'fp-ts/HKT'
import type { Magma } from 'fp-ts/Magma'
import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Predicate } from 'fp-ts/Predicate'
import type { Semigroup } from 'fp-ts/Semigroup'
import type { Traversable2 } from 'fp-ts/Traversable'
import type { TraversableWithIndex2C } from 'fp-ts/TraversableWithIndex'
import type { Witherable2 } from 'fp-ts/Witherable'
import { empty } from './build.js'
import { difference, intersection, union } from './combine.js'
import * as Filter from './filter.js'
import * as Fold from './fold.js'
import { map, mapWithIndex, sequence, traverse, traverseWithIndex } from './map.js'
import type { SortedMap } from './model.js'
import { URI } from './model.js'

/**
 * The instance behind `map`.
 *
 * @category Instances
 */
export const Functor: Functor2<URI> = { URI, map: (self, f) => map(f)(self) }

/**
 * The instance behind `reduce`, `foldMap` and `reduceRight`.
 *
 * @category Instances
 */
export const Foldable: Foldable2<URI> = {
  URI,
  reduce: (self, b, f) => Fold.reduce(b, f)(self),
  foldMap: (M) => (self, f) => Fold.foldMap(M)(f)(self),
  reduceRight: (self, b, f) => Fold.reduceRight(b, f)(self)
}

/**
 * The instance behind `compact` and `separate`.
 *
 * @category Instances
 */
export const Compactable: Compactable2<URI> = { URI, compact: Filter.compact, separate: Filter.separate }

const filterable = (): Filterable2<URI> => ({
  ...Functor,
  ...Compactable,
  filter: <K, A>(self: SortedMap<K, A>, keep: Predicate<A>) => Filter.filter(keep)(self),
  filterMap: (self, f) => Filter.filterMap(f)(self),
  partition: <K, A>(self: SortedMap<K, A>, predicate: Predicate<A>) => Filter.partition(predicate)(self),
  partitionMap: (self, f) => Filter.partitionMap(f)(self)
})

const traversable = (): Traversable2<URI> => ({
  ...Functor,
  ...Foldable,
  traverse:
    <F>(F: Applicative<F>) =>
    <K, A, B>(self: SortedMap<K, A>, f: (a: A) => HKT<F, B>) =>
      traverse(F)(f)(self),
  sequence
})

const witherable = (): Witherable2<URI> => ({
  ...filterable(),
  ...traversable(),
  wither:
    <F>(F: Applicative<F>) =>
    <K, A, B>(self: SortedMap<K, A>, f: (a: A) => HKT<F, Option<B>>) =>
      F.map(traverse(F)(f)(self), Filter.compact),
  wilt:
    <F>(F: Applicative<F>) =>
    <K, A, B, C>(self: SortedMap<K, A>, f: (a: A) => HKT<F, Either<B, C>>) =>
      F.map(traverse(F)(f)(self), Filter.separate)
})

/**
 * The instance behind `filter`, `filterMap`, `partition` and `partitionMap`.
 *
 * @category Instances
 */
export const Filterable: Filterable2<URI> = /* @__PURE__ */ filterable()

/**
 * The instance behind `traverse` and `sequence`.
 *
 * @category Instances
 */
export const Traversable: Traversable2<URI> = /* @__PURE__ */ traversable()

/**
 * The instance for filtering and partitioning with an effect.
 *
 * @category Instances
 */
export const Witherable: Witherable2<URI> = /* @__PURE__ */ witherable()

/** fp-ts's marker for an instance whose first type parameter is fixed. It is never read. */
const phantom = undefined as never // so its value does not matter

/**
 * The instance behind `mapWithIndex`.
 *
 * Cost: O(1).
 *
 * @category Instances
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(
 *   [...SortedMap.values(SortedMap.getFunctorWithIndex<string>().mapWithIndex(abc, (key) => key))],
 *   ['a', 'b', 'c']
 * )
 */
export const getFunctorWithIndex = <K = never>(): FunctorWithIndex2C<URI, K, K> => ({
  ...Functor,
  _E: phantom,
  mapWithIndex: (self, f) => mapWithIndex(f)(self)
})

/**
 * The instance behind `reduceWithIndex` and its relatives.
 *
 * Cost: O(1).
 *
 * @category Instances
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(
 *   SortedMap.getFoldableWithIndex<string>().reduceWithIndex(abc, '', (key, text) => text + key),
 *   'abc'
 * )
 */
export const getFoldableWithIndex = <K = never>(): FoldableWithIndex2C<URI, K, K> => ({
  ...Foldable,
  _E: phantom,
  reduceWithIndex: (self, b, f) => Fold.reduceWithIndex(b, f)(self),
  foldMapWithIndex: (M) => (self, f) => Fold.foldMapWithIndex(M)(f)(self),
  reduceRightWithIndex: (self, b, f) => Fold.reduceRightWithIndex(b, f)(self)
})

/**
 * The instance behind `filterWithIndex` and its relatives.
 *
 * Cost: O(1).
 *
 * @category Instances
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(
 *   [...SortedMap.getFilterableWithIndex<string>().filterWithIndex(abc, (key) => key > 'b')],
 *   [['c', 3]]
 * )
 */
export const getFilterableWithIndex = <K = never>(): FilterableWithIndex2C<URI, K, K> => ({
  ...Filterable,
  ...getFunctorWithIndex<K>(),
  filterWithIndex: <A>(self: SortedMap<K, A>, keep: (key: K, a: A) => boolean) =>
    Filter.filterWithIndex(keep)(self),
  filterMapWithIndex: (self, f) => Filter.filterMapWithIndex(f)(self),
  partitionWithIndex: <A>(self: SortedMap<K, A>, predicate: (key: K, a: A) => boolean) =>
    Filter.partitionWithIndex(predicate)(self),
  partitionMapWithIndex: (self, f) => Filter.partitionMapWithIndex(f)(self)
})

/**
 * The instance behind `traverseWithIndex`.
 *
 * Cost: O(1).
 *
 * @category Instances
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(
 *   SortedMap.getTraversableWithIndex<string>().reduceWithIndex(abc, '', (key, text) => text + key),
 *   'abc'
 * )
 */
export const getTraversableWithIndex = <K = never>(): TraversableWithIndex2C<URI, K, K> => ({
  ...Traversable,
  ...getFunctorWithIndex<K>(),
  ...getFoldableWithIndex<K>(),
  traverseWithIndex:
    <F>(F: Applicative<F>) =>
    <A, B>(self: SortedMap<K, A>, f: (key: K, a: A) => HKT<F, B>) =>
      traverseWithIndex(F)(f)(self)
})

/**
 * `union` as a semigroup.
 *
 * Cost: that of `union`, for each `concat`.
 *
 * @category Instances
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(
 *   [...SortedMap.values(SortedMap.getUnionSemigroup<string, number>(N.SemigroupSum).concat(abc, abc))],
 *   [2, 4, 6]
 * )
 */
export const getUnionSemigroup = <K, V>(S: Semigroup<V>): Semigroup<SortedMap<K, V>> => ({
  concat: (first, second) => union(S)(second)(first)
})

/**
 * `union` as a monoid.
 *
 * Cost: that of `union`, for each `concat`.
 *
 * @category Instances
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(
 *   [...SortedMap.values(SortedMap.getUnionMonoid(S.Ord, N.SemigroupSum).concat(abc, abc))],
 *   [2, 4, 6]
 * )
 */
export const getUnionMonoid = <K, V>(O: Ord<K>, S: Semigroup<V>): Monoid<SortedMap<K, V>> => ({
  empty: empty(O),
  ...getUnionSemigroup<K, V>(S)
})

/**
 * `intersection` as a semigroup.
 *
 * Cost: that of `intersection`, for each `concat`.
 *
 * @category Instances
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const common = SortedMap.getIntersectionSemigroup<string, number>(N.SemigroupSum)
 * assert.deepStrictEqual([...common.concat(abc, SortedMap.singleton(S.Ord)('c', 1))], [['c', 4]])
 */
export const getIntersectionSemigroup = <K, V>(S: Semigroup<V>): Semigroup<SortedMap<K, V>> => ({
  concat: (first, second) => intersection(S)(second)(first)
})

/**
 * `difference` as a magma.
 *
 * Cost: that of `difference`, for each `concat`.
 *
 * @category Instances
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual([...SortedMap.getDifferenceMagma<string, number>().concat(abc, abc)], [])
 */
export const getDifferenceMagma = <K, V>(): Magma<SortedMap<K, V>> => ({
  concat: (first, second) => difference(second)(first)
})
