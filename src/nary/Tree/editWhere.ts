// Edits all over a tree. A predicate sees each original value at most once, and never what an edit added.
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Predicate } from 'fp-ts/Predicate'
import type { Semigroup } from 'fp-ts/Semigroup'
import { optional } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import type { InferenceHint } from '../inference.js'
import { collapseChains as collapseAll } from '../Forest/combine.js'
import * as F from '../Forest/editWhere.js'
import { only, onRoot } from './root.js'

/**
 * Replaces each matching subtree by what `f` makes of it. A match inside another is edited first. To change
 * values alone, use `map`: it shares what it leaves as it was.
 *
 * Cost: O(n). Subtrees without a match are shared.
 *
 * @function
 * @category Editing everywhere
 * @example
 * const tasks = Tree.make('all', [Tree.make('done', [Tree.leaf('a')])])
 * const collapsed = pipe(tasks, Tree.modifyWhere((s) => s === 'done', Tree.cutAtDepth(0)))
 * assert.deepStrictEqual(collapsed, Tree.make('all', [Tree.leaf('done')]))
 */
export const modifyWhere: {
  <A, B extends A = A>(hint: InferenceHint<A>, f: (subtree: Tree<A>) => Tree<B>): (tree: Tree<A>) => Tree<A>
  <P, A extends P = P, B extends A = A>(
    predicate: Predicate<P>,
    f: (subtree: Tree<A>) => Tree<B>
  ): (tree: Tree<A>) => Tree<A>
} = <A>(predicate: Predicate<A>, f: (subtree: Tree<A>) => Tree<A>): ((tree: Tree<A>) => Tree<A>) =>
  onRoot(F.modifyWhere(predicate, f))

/**
 * Adds a last child to every match.
 *
 * Cost: O(n). Subtrees without a match are shared.
 *
 * @function
 * @category Editing everywhere
 * @example
 * const menu = pipe(Tree.leaf('File'), Tree.appendWhere((s) => s === 'File', Tree.leaf('Quit')))
 * assert.deepStrictEqual(menu, Tree.make('File', [Tree.leaf('Quit')]))
 */
export const appendWhere: {
  <A, B extends A = A>(hint: InferenceHint<A>, child: Tree<B>): (tree: Tree<A>) => Tree<A>
  <P, A extends P = P, B extends A = A>(predicate: Predicate<P>, child: Tree<B>): (tree: Tree<A>) => Tree<A>
} = <A>(predicate: Predicate<A>, child: Tree<A>): ((tree: Tree<A>) => Tree<A>) =>
  onRoot(F.appendWhere(predicate, child))

/**
 * Gives every match a new parent, which takes its place.
 *
 * Cost: O(n). Subtrees without a match are shared.
 *
 * @function
 * @category Editing everywhere
 * @example
 * const page = pipe(Tree.make('body', [Tree.leaf('img')]), Tree.wrapWhere((tag) => tag === 'img', 'figure'))
 * assert.deepStrictEqual(page, Tree.make('body', [Tree.make('figure', [Tree.leaf('img')])]))
 */
export const wrapWhere: {
  <A, B extends A = A>(hint: InferenceHint<A>, parent: B): (tree: Tree<A>) => Tree<A>
  <P, A extends P = P, B extends A = A>(predicate: Predicate<P>, parent: B): (tree: Tree<A>) => Tree<A>
} = <A>(predicate: Predicate<A>, parent: A): ((tree: Tree<A>) => Tree<A>) =>
  onRoot(F.wrapWhere(predicate, parent))

/**
 * Removes every match with its subtree: the opposite of `filter`. `none` if the root matches.
 *
 * Cost: O(nodes tested). Subtrees without a match are shared.
 *
 * @function
 * @category Editing everywhere
 * @example
 * const tree = Tree.make('r', [Tree.leaf('x'), Tree.leaf('x'), Tree.leaf('y')])
 * assert.deepStrictEqual(pipe(tree, Tree.deleteWhere((s) => s === 'x')), O.some(Tree.make('r', [Tree.leaf('y')])))
 */
export const deleteWhere: {
  <A>(hint: InferenceHint<A>): (tree: Tree<A>) => Option<Tree<A>>
  <A>(predicate: Predicate<A>): <B extends A>(tree: Tree<B>) => Option<Tree<B>>
} =
  <A>(predicate: Predicate<A>) =>
  <B extends A>(tree: Tree<B>): Option<Tree<B>> =>
    optional(F.deleteWhere(predicate)([tree])[0])

/**
 * Replaces every match by its children: the opposite of `filterLifting`. The root may match, so the result
 * is a forest.
 *
 * Cost: O(n). Subtrees without a match are shared.
 *
 * @function
 * @category Editing everywhere
 * @example
 * const page = pipe(
 *   Tree.make('body', [Tree.make('div', [Tree.leaf('p')])]),
 *   Tree.unwrapWhere((tag) => tag === 'div')
 * )
 * assert.deepStrictEqual(page, [Tree.make('body', [Tree.leaf('p')])])
 */
export const unwrapWhere: {
  <A>(hint: InferenceHint<A>): (tree: Tree<A>) => Forest<A>
  <A>(predicate: Predicate<A>): <B extends A>(tree: Tree<B>) => Forest<B>
} =
  <A>(predicate: Predicate<A>) =>
  <B extends A>(tree: Tree<B>): Forest<B> =>
    F.unwrapWhere(predicate)([tree])

/**
 * Sorts the children of every node by value. Equal values keep their order.
 *
 * Cost: O(n log(most children)). Subtrees that are in order are shared.
 *
 * @category Editing everywhere
 * @example
 * const sorted = pipe(Tree.make(0, [Tree.leaf(2), Tree.leaf(1)]), Tree.sortChildren(N.Ord))
 * assert.deepStrictEqual(sorted, Tree.make(0, [Tree.leaf(1), Tree.leaf(2)]))
 */
export const sortChildren =
  <A>(O: Ord<A>) =>
  <B extends A>(tree: Tree<B>): Tree<B> =>
    only(F.sortChildren(O)([tree]))

/**
 * Replaces the children of every node by what `f` makes of them, from the leaves up. `f` gets the parent's value
 * too. It is not called for the root, which has no siblings, nor for an empty list.
 *
 * Cost: O(n), plus the length of the lists that `f` returns. Subtrees in which no list changes are shared.
 *
 * @category Editing everywhere
 * @since 1.1.0
 * @example
 * const mirrored = pipe(
 *   Tree.make(0, [Tree.leaf(1), Tree.leaf(2)]),
 *   Tree.mapSiblings((siblings) => siblings.toReversed())
 * )
 * assert.deepStrictEqual(mirrored, Tree.make(0, [Tree.leaf(2), Tree.leaf(1)]))
 */
export const mapSiblings = <A>(
  f: (siblings: Forest<A>, parent: Option<A>) => Forest<A>
): ((tree: Tree<A>) => Tree<A>) =>
  onRoot(F.mapSiblings<A>((siblings, parent) => (parent._tag === 'None' ? siblings : f(siblings, parent))))

/**
 * Makes one node of each node and its only child, as a file browser shows `src/main/java`. The values are combined from
 * the top down. An only child that is a leaf is joined too, unless `canJoin` refuses the pair. That gets the values
 * of the parent and the child as they were in the input.
 *
 * Cost: O(n). Subtrees without an only child are shared.
 *
 * @category Combining
 * @since 1.1.0
 * @example
 * const joined = pipe(
 *   Tree.make('src', [Tree.leaf('main')]),
 *   Tree.collapseChains({ concat: (above, below) => `${above}/${below}` })
 * )
 * assert.deepStrictEqual(joined, Tree.leaf('src/main'))
 */
export const collapseChains = <A>(
  S: Semigroup<A>,
  canJoin?: (parent: A, child: A) => boolean
): ((tree: Tree<A>) => Tree<A>) => onRoot(collapseAll(S, canJoin))
