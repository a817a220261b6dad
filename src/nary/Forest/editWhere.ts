// Edits all over a forest. A predicate sees each original value at most once, and never what an edit added.
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Predicate } from 'fp-ts/Predicate'
import { none } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt, childrenOf, reuseForest, reuseTree, withChildren } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp, through } from '../../core/tree/walk.js'
import type { InferenceHint } from '../inference.js'
import { transformChildren, transformSiblings } from '../siblings.js'
import { filter, filterLifting } from './filter.js'

/**
 * Replaces each matching subtree by what `f` makes of it. A match inside another is edited first.
 *
 * Cost: O(n). Subtrees without a match are shared.
 *
 * @function
 * @category Editing everywhere
 * @example
 * const collapsed = pipe(
 *   [Forest.make('done', [Forest.leaf('a')])],
 *   Forest.modifyWhere((s) => s === 'done', Tree.cutAtDepth(0))
 * )
 * assert.deepStrictEqual(collapsed, [Forest.leaf('done')])
 */
export const modifyWhere: {
  <A, B extends A = A>(
    hint: InferenceHint<A>,
    f: (subtree: Tree<A>) => Tree<B>
  ): (forest: Forest<A>) => Forest<A>
  <P, A extends P = P, B extends A = A>(
    predicate: Predicate<P>,
    f: (subtree: Tree<A>) => Tree<B>
  ): (forest: Forest<A>) => Forest<A>
} =
  <A>(predicate: Predicate<A>, f: (subtree: Tree<A>) => Tree<A>) =>
  (forest: Forest<A>): Forest<A> => {
    const descent: Descent<Tree<A>, boolean> = {
      top: undefined,
      enter: (tree) => predicate(tree.value),
      below: (_, tree) => tree.children
    }
    return reuseForest(
      forest,
      buildUp(forest, descent, (matches, children: Array<Tree<A>>, tree) => {
        const rebuilt = withChildren(tree, children)
        return matches ? reuseTree(tree, f(rebuilt)) : rebuilt
      })
    )
  }

/**
 * Adds a last child to every match.
 *
 * Cost: O(n). Subtrees without a match are shared.
 *
 * @function
 * @category Editing everywhere
 * @example
 * const forest = pipe(
 *   [Forest.leaf('a'), Forest.leaf('b')],
 *   Forest.appendWhere((s) => s === 'a', Forest.leaf('new'))
 * )
 * assert.deepStrictEqual(forest, [Forest.make('a', [Forest.leaf('new')]), Forest.leaf('b')])
 */
export const appendWhere: {
  <A, B extends A = A>(hint: InferenceHint<A>, child: Tree<B>): (forest: Forest<A>) => Forest<A>
  <P, A extends P = P, B extends A = A>(
    predicate: Predicate<P>,
    child: Tree<B>
  ): (forest: Forest<A>) => Forest<A>
} = <A>(predicate: Predicate<A>, child: Tree<A>): ((forest: Forest<A>) => Forest<A>) =>
  modifyWhere<A>(predicate, ({ value, children }) => adopt(value, [...children, child]))

/**
 * Gives every match a new parent, which takes its place.
 *
 * Cost: O(n). Subtrees without a match are shared.
 *
 * @function
 * @category Editing everywhere
 * @example
 * const forest = pipe([Forest.leaf('a'), Forest.leaf('b')], Forest.wrapWhere((s) => s === 'a', 'group'))
 * assert.deepStrictEqual(forest, [Forest.make('group', [Forest.leaf('a')]), Forest.leaf('b')])
 */
export const wrapWhere: {
  <A, B extends A = A>(hint: InferenceHint<A>, parent: B): (forest: Forest<A>) => Forest<A>
  <P, A extends P = P, B extends A = A>(predicate: Predicate<P>, parent: B): (forest: Forest<A>) => Forest<A>
} = <A>(predicate: Predicate<A>, parent: A): ((forest: Forest<A>) => Forest<A>) =>
  modifyWhere<A>(predicate, (subtree) => adopt<A>(parent, [subtree]))

/**
 * Removes every match with its subtree: the opposite of `filter`.
 *
 * Cost: O(nodes tested). Subtrees without a match are shared.
 *
 * @function
 * @category Editing everywhere
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     [Forest.leaf('x'), Forest.leaf('y')],
 *     Forest.deleteWhere((s) => s === 'x')
 *   ),
 *   [Forest.leaf('y')]
 * )
 */
export const deleteWhere: {
  <A>(hint: InferenceHint<A>): (forest: Forest<A>) => Forest<A>
  <A>(predicate: Predicate<A>): <B extends A>(forest: Forest<B>) => Forest<B>
} = <A>(predicate: Predicate<A>): (<B extends A>(forest: Forest<B>) => Forest<B>) =>
  filter((a: A) => !predicate(a))

/**
 * Replaces every match by its children: the opposite of `filterLifting`.
 *
 * Cost: O(n). Subtrees without a match are shared.
 *
 * @function
 * @category Editing everywhere
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     [Forest.make('x', [Forest.leaf('y')])],
 *     Forest.unwrapWhere((s) => s === 'x')
 *   ),
 *   [Forest.leaf('y')]
 * )
 */
export const unwrapWhere: {
  <A>(hint: InferenceHint<A>): (forest: Forest<A>) => Forest<A>
  <A>(predicate: Predicate<A>): <B extends A>(forest: Forest<B>) => Forest<B>
} = <A>(predicate: Predicate<A>): (<B extends A>(forest: Forest<B>) => Forest<B>) =>
  filterLifting((a: A) => !predicate(a))

/**
 * Sorts the roots, and the children of every node, by value. Equal values keep their order.
 *
 * Cost: O(n log(most children)). Subtrees that are in order are shared.
 *
 * @category Editing everywhere
 * @see {@link Memo.sortChildren} remembers, for a pipeline that runs after each edit.
 * @example
 * assert.deepStrictEqual(pipe([Forest.leaf(2), Forest.leaf(1)], Forest.sortChildren(N.Ord)), [
 *   Forest.leaf(1),
 *   Forest.leaf(2)
 * ])
 */
export const sortChildren =
  <A>(O: Ord<A>) =>
  <B extends A>(forest: Forest<B>): Forest<B> => {
    const byValue = (first: Tree<B>, second: Tree<B>): number => O.compare(first.value, second.value)
    const sorted = buildUp(forest, through<Tree<B>>(childrenOf), (tree, children: Array<Tree<B>>) =>
      withChildren(tree, children.length > 1 ? children.sort(byValue) : children)
    )
    return reuseForest(forest, sorted.sort(byValue))
  }

/**
 * Replaces every list of siblings by what `f` makes of it: children first, and the roots last. `f` gets the
 * parent's value too, which is `none` for the roots. It is not called for an empty list, nor for the lists inside
 * the trees that it returns.
 *
 * Cost: O(n), plus the length of the lists that `f` returns. Subtrees in which no list changes are shared.
 *
 * @category Editing everywhere
 * @since 1.1.0
 * @see {@link Memo.mapSiblings} remembers, for a pipeline that runs after each edit.
 * @example
 * const firstTwo = Forest.mapSiblings<string>((siblings) =>
 *   siblings.length > 2 ? [...siblings.slice(0, 2), Forest.leaf(`${siblings.length - 2} more`)] : siblings
 * )
 * assert.deepStrictEqual(firstTwo(['a', 'b', 'c', 'd'].map(Forest.leaf)), ['a', 'b', '2 more'].map(Forest.leaf))
 */
export const mapSiblings =
  <A>(f: (siblings: Forest<A>, parent: Option<A>) => Forest<A>) =>
  (forest: Forest<A>): Forest<A> => {
    const roots = buildUp(forest, through<Tree<A>>(childrenOf), (tree, children: Array<Tree<A>>) =>
      transformChildren(f, tree, children)
    )
    return transformSiblings(f, forest, roots, none)
  }
