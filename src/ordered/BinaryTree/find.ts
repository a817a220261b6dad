// Searching any binary tree by value. The order is that of the reductions: in-order, from left to right.
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import { none, some } from '../../core/result.js'
import type { BinaryTree, Node, Path } from './model.js'
import { nodesInOrder } from './walk.js'

/**
 * The leftmost matching value. The tree need not be a search tree.
 *
 * Cost: O(height + values up to the match).
 *
 * @function
 * @category Searching
 * @since 1.1.0
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     BinaryTree.node(BinaryTree.of(7), 2, BinaryTree.of(9)),
 *     BinaryTree.findFirst((n) => n > 5)
 *   ),
 *   O.some(7)
 * )
 */
export const findFirst: {
  <A, B extends A>(refinement: Refinement<A, B>): (tree: BinaryTree<A>) => Option<B>
  <A>(predicate: Predicate<A>): <B extends A>(tree: BinaryTree<B>) => Option<B>
} =
  <A>(predicate: Predicate<A>) =>
  (tree: BinaryTree<A>): Option<A> => {
    for (const { value } of nodesInOrder(tree)) if (predicate(value)) return some(value)
    return none
  }

/**
 * The path of the leftmost match, as `subtreeAt` and the edits take it.
 *
 * Cost: O(height + values up to the match).
 *
 * @category Searching
 * @since 1.1.0
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     BinaryTree.node(BinaryTree.of(7), 2, BinaryTree.of(9)),
 *     BinaryTree.findPath((n) => n === 9)
 *   ),
 *   O.some(['right'])
 * )
 */
export const findPath =
  <A>(predicate: Predicate<A>) =>
  (tree: BinaryTree<A>): Option<Path> => {
    const path: Array<Path[number]> = []
    const waiting: Array<readonly [node: Node<A>, depth: number]> = []
    for (let next = tree; ; path.push('right')) {
      for (; next._tag === 'Node'; next = next.left) waiting.push([next, path.push('left') - 1])
      const [current, depth = 0] = waiting.pop() ?? []
      if (current === undefined) return none
      path.length = depth
      if (predicate(current.value)) return some(path)
      next = current.right
    }
  }

/**
 * Whether any value matches.
 *
 * Cost: O(height + values up to the match).
 *
 * @category Searching
 * @since 1.1.0
 * @example
 * assert.strictEqual(
 *   pipe(
 *     BinaryTree.node(BinaryTree.of(7), 2, BinaryTree.of(9)),
 *     BinaryTree.exists((n) => n > 9)
 *   ),
 *   false
 * )
 */
export const exists =
  <A>(predicate: Predicate<A>) =>
  (tree: BinaryTree<A>): boolean =>
    findFirst(predicate)(tree)._tag === 'Some'
