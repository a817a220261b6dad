// Keeping some of the nodes. A predicate is asked at most once for each node, in pre-order.
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import { optional } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import type { InferenceHint } from '../inference.js'
import * as F from '../Forest/filter.js'
import { only } from './root.js'

/**
 * Keeps the nodes that pass. A node that fails is removed with its subtree, which is not tested. `none` if the
 * root fails.
 *
 * Cost: O(nodes tested). Subtrees that lose nothing are shared.
 *
 * @function
 * @category Filtering
 * @see {@link filterLifting} drops a node and keeps its children.
 * @see {@link keepMatches} keeps the matches and their ancestors.
 * @see {@link keepMatchingSubtrees} also keeps all that is under a match.
 * @example
 * const tree = Tree.make(1, [Tree.make(-2, [Tree.leaf(3)]), Tree.leaf(4)])
 * assert.deepStrictEqual(pipe(tree, Tree.filter((n) => n > 0)), O.some(Tree.make(1, [Tree.leaf(4)])))
 */
export const filter: {
  <A, B extends A>(refinement: Refinement<A, B>): (tree: Tree<A>) => Option<Tree<B>>
  <A>(predicate: Predicate<A>): <B extends A>(tree: Tree<B>) => Option<Tree<B>>
} =
  <A>(keep: Predicate<A>) =>
  (tree: Tree<A>): Option<Tree<A>> =>
    optional(F.filter(keep)([tree])[0])

/**
 * Maps and filters in one pass. A node that gives `none` is removed with its subtree.
 *
 * Cost: O(nodes tested).
 *
 * @category Filtering
 * @example
 * const numbers = Tree.filterMap((text: string) => (/^\d+$/.test(text) ? O.some(Number(text)) : O.none))
 * assert.deepStrictEqual(
 *   numbers(Tree.make('1', [Tree.leaf('x'), Tree.leaf('2')])),
 *   O.some(Tree.make(1, [Tree.leaf(2)]))
 * )
 */
export const filterMap =
  <A, B>(f: (a: A) => Option<B>) =>
  (tree: Tree<A>): Option<Tree<B>> =>
    optional(F.filterMap(f)([tree])[0])

/**
 * Keeps the nodes that pass. The children of a node that fails take its place, so the result is a forest.
 *
 * Cost: O(n). Subtrees that lose nothing are shared.
 *
 * @function
 * @category Filtering
 * @see {@link filter} drops a node with all that is under it.
 * @see {@link keepMatches} keeps the matches and their ancestors.
 * @see {@link keepMatchingSubtrees} also keeps all that is under a match.
 * @example
 * const tree = Tree.make(1, [Tree.make(-2, [Tree.leaf(3)]), Tree.leaf(4)])
 * assert.deepStrictEqual(
 *   pipe(
 *     tree,
 *     Tree.filterLifting((n) => n > 0)
 *   ),
 *   [Tree.make(1, [Tree.leaf(3), Tree.leaf(4)])]
 * )
 */
export const filterLifting: {
  <A, B extends A>(refinement: Refinement<A, B>): (tree: Tree<A>) => Forest<B>
  <A>(predicate: Predicate<A>): <B extends A>(tree: Tree<B>) => Forest<B>
} =
  <A>(keep: Predicate<A>) =>
  (tree: Tree<A>): Forest<A> =>
    F.filterLifting(keep)([tree])

/**
 * Keeps the matches and their ancestors: what a search box shows. `none` if nothing matches.
 *
 * Cost: O(n). Subtrees that lose nothing are shared.
 *
 * @function
 * @category Filtering
 * @see {@link filter} drops a node with all that is under it.
 * @see {@link filterLifting} drops a node and keeps its children.
 * @see {@link keepMatchingSubtrees} also keeps all that is under a match.
 * @example
 * const menu = Tree.make('Menu', [Tree.make('Edit', [Tree.leaf('Undo')]), Tree.leaf('Help')])
 * assert.deepStrictEqual(
 *   pipe(
 *     menu,
 *     Tree.keepMatches((s) => s === 'Edit')
 *   ),
 *   O.some(Tree.make('Menu', [Tree.leaf('Edit')]))
 * )
 */
export const keepMatches: {
  <A>(hint: InferenceHint<A>): (tree: Tree<A>) => Option<Tree<A>>
  <A>(predicate: Predicate<A>): <B extends A>(tree: Tree<B>) => Option<Tree<B>>
} =
  <A>(predicate: Predicate<A>) =>
  <B extends A>(tree: Tree<B>): Option<Tree<B>> =>
    optional(F.keepMatches(predicate)([tree])[0])

/**
 * Keeps the matches, their ancestors and their descendants. `none` if nothing matches.
 *
 * Cost: O(nodes tested); nothing under a match is. Matching subtrees are shared.
 *
 * @function
 * @category Filtering
 * @see {@link filter} drops a node with all that is under it.
 * @see {@link filterLifting} drops a node and keeps its children.
 * @see {@link keepMatches} keeps the matches and their ancestors.
 * @example
 * const edit = Tree.make('Edit', [Tree.leaf('Undo')])
 * const menu = Tree.make('Menu', [edit, Tree.leaf('Help')])
 * assert.deepStrictEqual(
 *   pipe(
 *     menu,
 *     Tree.keepMatchingSubtrees((s) => s === 'Edit')
 *   ),
 *   O.some(Tree.make('Menu', [edit]))
 * )
 */
export const keepMatchingSubtrees: {
  <A>(hint: InferenceHint<A>): (tree: Tree<A>) => Option<Tree<A>>
  <A>(predicate: Predicate<A>): <B extends A>(tree: Tree<B>) => Option<Tree<B>>
} =
  <A>(predicate: Predicate<A>) =>
  <B extends A>(tree: Tree<B>): Option<Tree<B>> =>
    optional(F.keepMatchingSubtrees(predicate)([tree])[0])

/**
 * Drops every node deeper than `maxDepth`. The root has depth 0 and always stays.
 *
 * Cost: O(output). Subtrees that lose nothing are shared.
 *
 * @category Filtering
 * @example
 * assert.deepStrictEqual(
 *   pipe(Tree.make(1, [Tree.make(2, [Tree.leaf(3)])]), Tree.cutAtDepth(1)),
 *   Tree.make(1, [Tree.leaf(2)])
 * )
 */
export const cutAtDepth =
  (maxDepth: number) =>
  <A>(tree: Tree<A>): Tree<A> =>
    only(F.cutAtDepth(maxDepth)([tree]))
