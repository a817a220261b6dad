// Questions about structure: what is at a path, and how nodes are related.
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { lazily } from '../../core/tree/iterate.js'
import { isNonEmpty } from '../../core/arrays.js'
import { mapOption, none, optional, some } from '../../core/result.js'
import type { Forest, Path, Tree } from '../../core/tree/node.js'
import { childrenOf, valueOf } from '../../core/tree/node.js'
import { forEach } from '../../core/tree/walk.js'
import { walkFrom } from '../context.js'
import { commonLength, trail } from '../path.js'
import { toReadonlyArray } from './fold.js'

/**
 * The subtree at `path`. `none` if there is no such node; the empty path names none in a forest.
 *
 * Cost: O(path).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(pipe([Forest.make(1, [Forest.leaf(2)])], Forest.lookup([0, 0])), O.some(Forest.leaf(2)))
 */
export const lookup =
  (path: Path) =>
  <A>(forest: Forest<A>): Option<Tree<A>> =>
    optional(trail(forest, path)?.at(-1))

const subtreesAbove = <A>(forest: Forest<A>, path: Path): Option<Forest<A>> =>
  path.length === 0 ? none : optional(trail(forest, path)?.slice(0, -1))

/**
 * The values above the node at `path`, root first. `none` if there is no such node.
 *
 * Cost: O(path).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(
 *   pipe([Forest.make(1, [Forest.make(2, [Forest.leaf(3)])])], Forest.ancestors([0, 0, 0])),
 *   O.some([1, 2])
 * )
 */
export const ancestors =
  (path: Path) =>
  <A>(forest: Forest<A>): Option<ReadonlyArray<A>> =>
    mapOption(subtreesAbove(forest, path), (above) => above.map(valueOf))

/**
 * The values beside the node at `path`, without its own. The roots are each other's siblings.
 *
 * Cost: O(path + siblings).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(
 *   pipe([Forest.leaf(1), Forest.leaf(2), Forest.leaf(3)], Forest.siblings([1])),
 *   O.some([1, 3])
 * )
 */
export const siblings =
  (path: Path) =>
  <A>(forest: Forest<A>): Option<ReadonlyArray<A>> =>
    mapOption(subtreesAbove(forest, path), (above) =>
      (above.at(-1)?.children ?? forest).filter((_, index) => index !== path.at(-1)).map(valueOf)
    )

/**
 * The values under the node at `path`, in pre-order, without its own.
 *
 * Cost: O(path + output).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(
 *   pipe([Forest.make(1, [Forest.make(2, [Forest.leaf(3)])])], Forest.descendants([0])),
 *   O.some([2, 3])
 * )
 */
export const descendants =
  (path: Path) =>
  <A>(forest: Forest<A>): Option<ReadonlyArray<A>> =>
    mapOption(lookup(path)(forest), (subtree) => toReadonlyArray(subtree.children))

/**
 * The value of the deepest node that is at or above both paths. `none` if either node does not exist, or
 * if they are in different trees.
 *
 * Cost: O(paths).
 *
 * @category Reading
 * @example
 * const forest = [Forest.make(1, [Forest.leaf(2), Forest.leaf(3)]), Forest.leaf(4)]
 * assert.deepStrictEqual(pipe(forest, Forest.lowestCommonAncestor([0, 0], [0, 1])), O.some(1))
 * assert.deepStrictEqual(pipe(forest, Forest.lowestCommonAncestor([0, 0], [1])), O.none)
 */
export const lowestCommonAncestor =
  (first: Path, second: Path) =>
  <A>(forest: Forest<A>): Option<A> => {
    const ancestor = trail(forest, second) && trail(forest, first)?.[commonLength(first, second) - 1]
    return ancestor ? some(ancestor.value) : none
  }

/**
 * The values of each level, from the roots down.
 *
 * Cost: O(n).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(Forest.levels([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)]), [[1, 3], [2]])
 */
export const levels = <A>(forest: Forest<A>): ReadonlyArray<ReadonlyNonEmptyArray<A>> => {
  const rows: Array<[A, ...Array<A>]> = []
  forEach(forest, childrenOf, ({ value }, path) => {
    const row = rows[path.length - 1]
    if (row) row.push(value)
    else rows.push([value])
  })
  return rows
}

/**
 * The values of the nodes without children, from left to right.
 *
 * Cost: O(n).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(Forest.leaves([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)]), [2, 3])
 */
export const leaves = <A>(forest: Forest<A>): ReadonlyArray<A> => {
  const values: Array<A> = []
  forEach(forest, childrenOf, (tree) => {
    if (tree._tag === 'Leaf') values.push(tree.value)
  })
  return values
}

/**
 * Every `[parent, child]` pair of values, in the pre-order of the children.
 *
 * Cost: O(n).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual(Forest.edges([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)]), [[1, 2]])
 */
export const edges = <A>(forest: Forest<A>): ReadonlyArray<readonly [parent: A, child: A]> => {
  const pairs: Array<readonly [A, A]> = []
  for (const { parent, value } of walkFrom('forest', forest))
    if (parent._tag === 'Some') pairs.push([parent.value, value])
  return pairs
}

/**
 * The values on each path from a root to a leaf, from left to right. Lazy, since together they can be far
 * larger than the forest.
 *
 * Cost: O(output).
 *
 * @category Reading
 * @example
 * assert.deepStrictEqual([...Forest.branches([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)])], [[1, 2], [3]])
 */
export const branches = <A>(forest: Forest<A>): Iterable<ReadonlyNonEmptyArray<A>> =>
  lazily(function* () {
    const branch: Array<A> = []
    for (const { value, depth, subtree } of walkFrom('forest', forest)) {
      branch.length = depth
      branch.push(value)
      const finished = subtree._tag === 'Leaf' ? branch.slice() : []
      if (isNonEmpty(finished)) yield finished
    }
  })
