import type { HKT } from 'fp-ts/HKT'
import type { Monad } from 'fp-ts/Monad'
import type { Tree as FpTsTree } from 'fp-ts/Tree'
import { foldForest } from '../../core/tree/fastWalks.js'
import type { UnfoldM } from '../../core/overloads.js'
import type { Forest } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import { leaf } from '../node.js'
import type { UnfoldMOptions, UnfoldOptions } from '../unfold.js'
import { grow, growM } from '../unfold.js'
import type { URI } from './uri.js'

/**
 * The forest without trees.
 *
 * @category Building
 */
export const empty: Forest<never> = nothing

/**
 * A forest of one leaf.
 *
 * Cost: O(1).
 *
 * @category Building
 * @example
 * assert.deepStrictEqual(Forest.of(1), [Forest.leaf(1)])
 */
export const of = <A>(a: A): Forest<A> => [leaf(a)]

/**
 * Grows a tree from each seed, in pre-order. Give a `maxDepth` if the seeds may never run out.
 *
 * Cost: O(output).
 *
 * @category Building
 * @example
 * const doubling = Forest.unfold((n: number) => [n, [n * 2]], { maxDepth: 1 })
 * assert.deepStrictEqual(doubling([1, 5]), [Forest.make(1, [Forest.leaf(2)]), Forest.make(5, [Forest.leaf(10)])])
 */
export const unfold =
  <A, B>(f: (seed: B) => readonly [A, ReadonlyArray<B>], options?: UnfoldOptions) =>
  (seeds: ReadonlyArray<B>): Forest<A> =>
    grow(seeds, f, options)

/**
 * `unfold` with an effect for each seed, run in pre-order unless a `concurrency` is given. Stack-safe in
 * every lawful monad.
 *
 * Cost: O(output).
 *
 * @function
 * @category Building
 * @example
 * const halve = (n: number) => (n < 0 ? O.none : O.some([n, n > 1 ? [n / 2] : []] as const))
 * assert.deepStrictEqual(pipe([2], Forest.unfoldM(O.Monad)(halve)), O.some([Forest.make(2, [Forest.leaf(1)])]))
 * assert.deepStrictEqual(pipe([2, -1], Forest.unfoldM(O.Monad)(halve)), O.none)
 */
export const unfoldM: UnfoldM<URI, 'many', UnfoldMOptions> =
  <M>(M: Monad<M>) =>
  <A, B>(f: (seed: B) => HKT<M, readonly [A, ReadonlyArray<B>]>, options?: UnfoldMOptions) =>
  (seeds: ReadonlyArray<B>): HKT<M, Forest<A>> =>
    growM(M, seeds, f, options)

/**
 * Converts a forest of `fp-ts/Tree`.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * assert.deepStrictEqual(Forest.fromFpTs([{ value: 1, forest: [] }]), [Forest.leaf(1)])
 */
export const fromFpTs = <A>(forest: ReadonlyArray<FpTsTree<A>>): Forest<A> =>
  grow(forest, (tree) => [tree.value, tree.forest])

/**
 * Converts to a forest of `fp-ts/Tree`, whose mutable arrays are all fresh.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * assert.deepStrictEqual(Forest.toFpTs([Forest.leaf(1)]), [{ value: 1, forest: [] }])
 */
export const toFpTs = <A>(forest: Forest<A>): Array<FpTsTree<A>> =>
  foldForest<A, FpTsTree<A>>(forest, (value, children) => ({ value, forest: children }))
