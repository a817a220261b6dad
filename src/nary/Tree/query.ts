// Questions about structure: what is at a path, and how nodes are related.
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Path, Tree } from '../../core/tree/node.js'
import * as F from '../Forest/query.js'
import { rooted } from './root.js'

/**
 * The subtree at `path`; the tree itself at `[]`. `none` for an index that is negative, fractional, `NaN`
 * or too large.
 *
 * Cost: O(path).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(pipe(Tree.make(1, [Tree.leaf(2)]), Tree.lookup([0])), O.some(Tree.leaf(2)))
 * assert.deepStrictEqual(pipe(Tree.make(1, [Tree.leaf(2)]), Tree.lookup([1])), O.none)
 */
export const lookup =
  (path: Path) =>
  <A>(tree: Tree<A>): Option<Tree<A>> =>
    F.lookup(rooted(path))([tree])

/**
 * The values above the node at `path`, root first. `none` if there is no such node.
 *
 * Cost: O(path).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(
 *   pipe(Tree.make(1, [Tree.make(2, [Tree.leaf(3)])]), Tree.ancestors([0, 0])),
 *   O.some([1, 2])
 * )
 */
export const ancestors =
  (path: Path) =>
  <A>(tree: Tree<A>): Option<ReadonlyArray<A>> =>
    F.ancestors(rooted(path))([tree])

/**
 * The values beside the node at `path`, without its own. `none` if there is no such node.
 *
 * Cost: O(path + siblings).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(
 *   pipe(Tree.make(0, [Tree.leaf(1), Tree.leaf(2), Tree.leaf(3)]), Tree.siblings([1])),
 *   O.some([1, 3])
 * )
 */
export const siblings =
  (path: Path) =>
  <A>(tree: Tree<A>): Option<ReadonlyArray<A>> =>
    F.siblings(rooted(path))([tree])

/**
 * The values under the node at `path`, in pre-order, without its own. `none` if there is no such node.
 *
 * Cost: O(path + output).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(pipe(Tree.make(1, [Tree.make(2, [Tree.leaf(3)])]), Tree.descendants([])), O.some([2, 3]))
 */
export const descendants =
  (path: Path) =>
  <A>(tree: Tree<A>): Option<ReadonlyArray<A>> =>
    F.descendants(rooted(path))([tree])

/**
 * The value of the deepest node that is at or above both paths. `none` if either node does not exist.
 *
 * Cost: O(paths).
 *
 * @category Reading
 * @example
 * const tree = Tree.make(1, [Tree.make(2, [Tree.leaf(3), Tree.leaf(4)])])
 * assert.deepStrictEqual(pipe(tree, Tree.lowestCommonAncestor([0, 0], [0, 1])), O.some(2))
 */
export const lowestCommonAncestor =
  (first: Path, second: Path) =>
  <A>(tree: Tree<A>): Option<A> =>
    F.lowestCommonAncestor(rooted(first), rooted(second))([tree])

/**
 * The values of each level, from the root down.
 *
 * Cost: O(n).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(Tree.levels(Tree.make(1, [Tree.make(2, [Tree.leaf(3)]), Tree.leaf(4)])), [
 *   [1],
 *   [2, 4],
 *   [3]
 * ])
 */
export const levels = <A>(tree: Tree<A>): ReadonlyArray<ReadonlyNonEmptyArray<A>> => F.levels([tree])

/**
 * The values of the nodes without children, from left to right.
 *
 * Cost: O(n).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(Tree.leaves(Tree.make(1, [Tree.make(2, [Tree.leaf(3)]), Tree.leaf(4)])), [3, 4])
 */
export const leaves = <A>(tree: Tree<A>): ReadonlyNonEmptyArray<A> =>
  F.leaves([tree]) as ReadonlyNonEmptyArray<A> // every tree has a leaf

/**
 * Every `[parent, child]` pair of values, in the pre-order of the children.
 *
 * Cost: O(n).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(Tree.edges(Tree.make(1, [Tree.make(2, [Tree.leaf(3)]), Tree.leaf(4)])), [
 *   [1, 2],
 *   [2, 3],
 *   [1, 4]
 * ])
 */
export const edges = <A>(tree: Tree<A>): ReadonlyArray<readonly [parent: A, child: A]> => F.edges([tree])

/**
 * The values on each path from the root to a leaf, from left to right. Lazy, since together they can be far
 * larger than the tree.
 *
 * Cost: O(output).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(
 *   [...Tree.branches(Tree.make(1, [Tree.make(2, [Tree.leaf(3)]), Tree.leaf(4)]))],
 *   [
 *     [1, 2, 3],
 *     [1, 4]
 *   ]
 * )
 */
export const branches = <A>(tree: Tree<A>): Iterable<ReadonlyNonEmptyArray<A>> => F.branches([tree])
