import type { Foldable1 } from 'fp-ts/Foldable'
import type { Magma } from 'fp-ts/Magma'
import type { Monoid } from 'fp-ts/Monoid'
import type { Ord } from 'fp-ts/Ord'
import type { Semigroup } from 'fp-ts/Semigroup'
import { foldable } from '../../core/instances.js'
import { empty } from './build.js'
import { difference, intersection, union } from './combine.js'
import { foldMap, reduce, reduceRight } from './fold.js'
import type { SortedSet } from './model.js'
import { URI } from './model.js'

/**
 * The instance behind `reduce`, `foldMap` and `reduceRight`.
 *
 * @category Instances
 */
export const Foldable: Foldable1<URI> = /* @__PURE__ */ foldable(URI, reduce, foldMap, reduceRight)

/**
 * `union` as a semigroup.
 *
 * Cost: that of `union`, for each `concat`.
 *
 * @category Instances
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(SortedSet.getUnionSemigroup<number>().concat(tens, tens), tens)
 */
export const getUnionSemigroup = <A>(): Semigroup<SortedSet<A>> => ({
  concat: (first, second) => union(second)(first)
})

/**
 * `union` as a monoid.
 *
 * Cost: that of `union`, for each `concat`.
 *
 * @category Instances
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * const { concat, empty } = SortedSet.getUnionMonoid(N.Ord)
 * assert.deepStrictEqual([...concat(empty, tens)], [10, 20, 30])
 */
export const getUnionMonoid = <A>(O: Ord<A>): Monoid<SortedSet<A>> => ({
  empty: empty(O),
  ...getUnionSemigroup<A>()
})

/**
 * `intersection` as a semigroup.
 *
 * Cost: that of `intersection`, for each `concat`.
 *
 * @category Instances
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(SortedSet.getIntersectionSemigroup<number>().concat(tens, tens), tens)
 */
export const getIntersectionSemigroup = <A>(): Semigroup<SortedSet<A>> => ({
  concat: (first, second) => intersection(second)(first)
})

/**
 * `difference` as a magma.
 *
 * Cost: that of `difference`, for each `concat`.
 *
 * @category Instances
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...SortedSet.getDifferenceMagma<number>().concat(tens, tens)], [])
 */
export const getDifferenceMagma = <A>(): Magma<SortedSet<A>> => ({
  concat: (first, second) => difference(second)(first)
})
