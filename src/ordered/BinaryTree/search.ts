// The classic search tree: smaller values to the left, greater to the right, and never a rotation. Its
// height follows the order of insertion; SortedSet is the one that balances itself.
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { none, some } from '../../core/result.js'
import { compareKeys } from '../../core/order.js'
import type { BinaryTree, Node } from './model.js'
import { leaf, node, of } from './model.js'
import type { Spot } from './path.js'
import { descend } from './path.js'
import { nodesInOrder } from './walk.js'

/** The node that equals `a`, or the leaf where it would go. */
const seek = <A>(O: Ord<A>, a: A, tree: BinaryTree<A>): Spot<A> =>
  descend(tree, ({ value }) => {
    const ordering = compareKeys(O, a, value)
    return ordering === 0 ? undefined : ordering < 0 ? 'left' : 'right'
  })

const outermost = <A>(tree: BinaryTree<A>, side: 'left' | 'right'): Spot<A> =>
  descend(tree, (at) => (at[side]._tag === 'Node' ? side : undefined))

const valueAt = <A>({ subtree }: Spot<A>): Option<A> => (subtree._tag === 'Node' ? some(subtree.value) : none)

/**
 * Adds a value where the search for it ends. If an equal value is already there, the stored value stays.
 *
 * Cost: O(height).
 *
 * @category Search trees
 * @example
 * const tree = [2, 1, 3].reduce<BinaryTree.BinaryTree<number>>(
 *   (grown, n) => BinaryTree.insert(N.Ord)(n)(grown),
 *   BinaryTree.leaf
 * )
 * assert.deepStrictEqual(tree, BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3)))
 */
export const insert =
  <A>(O: Ord<A>) =>
  (a: A) =>
  (tree: BinaryTree<A>): BinaryTree<A> => {
    const { subtree, replace } = seek(O, a, tree)
    return subtree._tag === 'Node' ? tree : replace(of(a))
  }

/**
 * The stored value that equals this one.
 *
 * Cost: O(height).
 *
 * @category Search trees
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(pipe(oneTwoThree, BinaryTree.lookup(N.Ord)(3)), O.some(3))
 */
export const lookup =
  <A>(O: Ord<A>) =>
  (a: A) =>
  <B extends A>(tree: BinaryTree<B>): Option<B> =>
    valueAt(seek<A>(O, a, tree)) as Option<B> // it comes out of the tree

/**
 * The leftmost value whose part equals `part`, such as a record by its id. The tree must be ordered by that part first.
 *
 * Cost: O(height).
 *
 * @category Search trees
 * @since 1.1.0
 * @example
 * const users = BinaryTree.fromSorted([{ id: 1, name: 'Ann' }, { id: 2, name: 'Bo' }])
 * assert.deepStrictEqual(
 *   pipe(
 *     users,
 *     BinaryTree.lookupBy(N.Ord, ({ id }) => id, 2)
 *   ),
 *   O.some({ id: 2, name: 'Bo' })
 * )
 */
export const lookupBy =
  <A, P>(O: Ord<P>, project: (a: A) => P, part: P) =>
  (tree: BinaryTree<A>): Option<A> => {
    let found: Option<A> = none
    for (let at = tree; at._tag === 'Node';) {
      const ordering = compareKeys(O, part, project(at.value))
      if (ordering === 0) found = some(at.value)
      at = ordering > 0 ? at.right : at.left
    }
    return found
  }

/**
 * The search tree that inserting the values one by one gives, so of equal values the first stays. Sorted input makes a
 * chain: follow it with `balance` if the shape does not matter.
 *
 * Cost: O(n log n), whatever the shape.
 *
 * @category Search trees
 * @since 1.1.0
 * @example
 * assert.deepStrictEqual(
 *   BinaryTree.fromIterable(N.Ord)([2, 3, 1, 2]),
 *   BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * )
 */
export const fromIterable =
  <A>(O: Ord<A>) =>
  <B extends A>(values: Iterable<B>): BinaryTree<B> => {
    // In that tree the values ascend from left to right, and each came earlier than all under it. So it can be built
    // from the sorted values, with a stack of the nodes that still wait for their right subtree.
    const sorted = Array.from(values, (value, arrival) => ({ value, arrival })).sort((a, b) =>
      compareKeys(O, a.value, b.value)
    )
    const waiting: Array<{ readonly left: BinaryTree<B>; readonly value: B; readonly arrival: number }> = []
    const closeLaterThan = (arrival: number): BinaryTree<B> => {
      let tree: BinaryTree<B> = leaf
      for (let last = waiting.at(-1); last && last.arrival > arrival; last = waiting.at(-1)) {
        tree = node(last.left, last.value, tree)
        waiting.pop()
      }
      return tree
    }
    for (const { value, arrival } of sorted) {
      const previous = waiting.at(-1)
      if (!previous || compareKeys(O, previous.value, value) !== 0)
        waiting.push({ left: closeLaterThan(arrival), value, arrival })
    }
    return closeLaterThan(-1)
  }

const withoutRoot = <A>({ left, right }: Node<A>): BinaryTree<A> => {
  const { subtree: successor, replace } = outermost(right, 'left')
  if (successor._tag === 'Leaf') return left
  return left._tag === 'Leaf' ? right : node(left, successor.value, replace(successor.right))
}

/**
 * Removes a value, if it is there. A node with two subtrees takes the next greater value.
 *
 * Cost: O(height).
 *
 * @category Search trees
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(
 *   pipe(oneTwoThree, BinaryTree.remove(N.Ord)(2)),
 *   BinaryTree.node(BinaryTree.of(1), 3, BinaryTree.leaf)
 * )
 */
export const remove =
  <A>(O: Ord<A>) =>
  (a: A) =>
  <B extends A>(tree: BinaryTree<B>): BinaryTree<B> => {
    const { subtree, replace } = seek<A>(O, a, tree)
    return subtree._tag === 'Leaf' ? tree : (replace(withoutRoot(subtree)) as BinaryTree<B>) // no value is added
  }

/**
 * The leftmost value: the least, in a search tree.
 *
 * Cost: O(height).
 *
 * @category Search trees
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(BinaryTree.min(oneTwoThree), O.some(1))
 */
export const min = <A>(tree: BinaryTree<A>): Option<A> => valueAt(outermost(tree, 'left'))

/**
 * The rightmost value: the greatest, in a search tree.
 *
 * Cost: O(height).
 *
 * @category Search trees
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(BinaryTree.max(oneTwoThree), O.some(3))
 */
export const max = <A>(tree: BinaryTree<A>): Option<A> => valueAt(outermost(tree, 'right'))

/**
 * Whether the values strictly ascend from left to right, as `insert`, `lookup` and `remove` need.
 *
 * Cost: O(values up to the first that is out of order).
 *
 * @category Search trees
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.strictEqual(pipe(BinaryTree.mirror(oneTwoThree), BinaryTree.isSearchTree(N.Ord)), false)
 */
export const isSearchTree =
  <A>(O: Ord<A>) =>
  (tree: BinaryTree<A>): boolean => {
    let previous: Node<A> | undefined
    for (const current of nodesInOrder(tree)) {
      if (previous && compareKeys(O, previous.value, current.value) >= 0) return false
      previous = current
    }
    return true
  }
