// Trees of the least height. Halving recurses only O(log n) deep.
import { fold } from './fold.js'
import type { BinaryTree, Node } from './model.js'
import { leaf, node, reuse } from './model.js'
import { nodesInOrder } from './walk.js'

const halve = <Item, A>(
  items: ReadonlyArray<Item>,
  join: (left: BinaryTree<A>, item: Item, right: BinaryTree<A>) => BinaryTree<A>
): BinaryTree<A> => {
  const between = (start: number, end: number): BinaryTree<A> => {
    if (start === end) return leaf
    const middle = (start + end) >>> 1
    return join(between(start, middle), items[middle] as Item, between(middle + 1, end)) // the range is within the array
  }
  return between(0, items.length)
}

/**
 * A balanced tree that holds `values` from left to right. It is a search tree if they ascend. If there are two middle
 * values, the later one is the root.
 *
 * Cost: O(n).
 *
 * @category Balancing
 * @example
 * assert.deepStrictEqual(BinaryTree.fromSorted([1, 2, 3]), BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3)))
 */
export const fromSorted = <A>(values: Iterable<A>): BinaryTree<A> => halve<A, A>(Array.from(values), node)

/**
 * Rebuilds a tree in the balanced shape that `fromSorted` gives. The values keep their order from left to right.
 *
 * Cost: O(n). Subtrees that already have their final form are shared.
 *
 * @category Balancing
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(
 *   BinaryTree.balance(
 *     BinaryTree.node(BinaryTree.leaf, 1, BinaryTree.node(BinaryTree.leaf, 2, BinaryTree.of(3)))
 *   ),
 *   oneTwoThree
 * )
 */
export const balance = <A>(tree: BinaryTree<A>): BinaryTree<A> =>
  tree._tag === 'Leaf'
    ? tree
    : halve<Node<A>, A>(Array.from(nodesInOrder(tree)), (left, original, right) =>
        reuse(original, left, original.value, right)
      )

/**
 * Whether, at every node, the heights of the two subtrees differ by at most `tolerance`. 1 is the rule of an
 * AVL tree, and 0 asks for a perfect tree.
 *
 * Cost: O(n).
 *
 * @category Balancing
 * @example
 * const leaning = BinaryTree.node(BinaryTree.leaf, 1, BinaryTree.node(BinaryTree.leaf, 2, BinaryTree.of(3)))
 * assert.deepStrictEqual([BinaryTree.isBalanced(1)(leaning), BinaryTree.isBalanced(2)(leaning)], [false, true])
 */
export const isBalanced =
  (tolerance: number) =>
  <A>(tree: BinaryTree<A>): boolean =>
    // The height, or NaN from the first lopsided node upwards.
    !Number.isNaN(
      fold(0, (left, _, right) => (Math.abs(left - right) <= tolerance ? 1 + Math.max(left, right) : NaN))(
        tree
      )
    )
