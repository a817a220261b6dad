import type { HKT } from 'fp-ts/HKT'
import type { Monad } from 'fp-ts/Monad'
import type { Tree as FpTsTree } from 'fp-ts/Tree'
import type { UnfoldM } from '../../core/overloads.js'
import type { Tree } from '../../core/tree/node.js'
import * as F from '../Forest/build.js'
import { leaf } from '../node.js'
import type { UnfoldMOptions, UnfoldOptions } from '../unfold.js'
import { grow, growM } from '../unfold.js'
import type { URI } from './uri.js'
import { only } from './root.js'

/**
 * `leaf`, under the name that fp-ts's type classes give it.
 *
 * Cost: O(1).
 *
 * @function
 * @category Building
 * @example
 * assert.deepStrictEqual(Tree.of(1), Tree.leaf(1))
 */
export const of: <A>(a: A) => Tree<A> = leaf

/**
 * Grows a tree from a seed, in pre-order: `f` gives a node's value and the seeds of its children. Give a
 * `maxDepth` if the seeds may never run out.
 *
 * Cost: O(output).
 *
 * @category Building
 * @example
 * const heap = Tree.unfold((n: number) => [n, [2 * n, 2 * n + 1]], { maxDepth: 1 })
 * assert.deepStrictEqual(heap(1), Tree.make(1, [Tree.leaf(2), Tree.leaf(3)]))
 */
export const unfold =
  <A, B>(f: (seed: B) => readonly [A, ReadonlyArray<B>], options?: UnfoldOptions) =>
  (seed: B): Tree<A> =>
    only(grow([seed], f, options))

/**
 * `unfold` with an effect for each seed, such as reading a directory. The effects run one after another in
 * pre-order, unless a `concurrency` is given. Stack-safe in every lawful monad.
 *
 * Cost: O(output).
 *
 * @function
 * @category Building
 * @example
 * const fetchPage = (url: string) => TE.right([url, [url + '/next']] as const)
 * const crawl = pipe('home', Tree.unfoldM(TE.Monad)(fetchPage, { maxDepth: 1, concurrency: 4 }))
 * assert.deepStrictEqual(await crawl(), E.right(Tree.make('home', [Tree.leaf('home/next')])))
 */
export const unfoldM: UnfoldM<URI, 'one', UnfoldMOptions> =
  <M>(M: Monad<M>) =>
  <A, B>(f: (seed: B) => HKT<M, readonly [A, ReadonlyArray<B>]>, options?: UnfoldMOptions) =>
  (seed: B): HKT<M, Tree<A>> =>
    M.map(growM(M, [seed], f, options), only)

/**
 * Converts a tree of `fp-ts/Tree`.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * assert.deepStrictEqual(Tree.fromFpTs({ value: 1, forest: [] }), Tree.leaf(1))
 */
export const fromFpTs = <A>(tree: FpTsTree<A>): Tree<A> => only(F.fromFpTs([tree]))

/**
 * Converts to a tree of `fp-ts/Tree`, whose mutable arrays are all fresh.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * assert.deepStrictEqual(Tree.toFpTs(Tree.leaf(1)), { value: 1, forest: [] })
 */
export const toFpTs = <A>(tree: Tree<A>): FpTsTree<A> => ({
  value: tree.value,
  forest: F.toFpTs(tree.children)
})
