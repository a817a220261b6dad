// To and from lists that go level by level, and to an n-ary tree.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { iterate } from '../../core/tree/iterate.js'
import { quoteAll } from '../../core/message.js'
import { left, none, optional, right, some } from '../../core/result.js'
import type { Tree } from '../../core/tree/node.js'
import { through } from '../../core/tree/walk.js'
import { grow } from '../../nary/unfold.js'
import type { BinaryTree, Node } from './model.js'
import { leaf, node, sides } from './model.js'

/**
 * The complete tree of `values`, filled level by level from the left: the children of index i are at
 * 2i + 1 and 2i + 2, as in a heap. `levelOrder` gives the values back.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * assert.deepStrictEqual(
 *   BinaryTree.fromHeapOrder([1, 2, 3, 4]),
 *   BinaryTree.node(BinaryTree.node(BinaryTree.of(4), 2, BinaryTree.leaf), 1, BinaryTree.of(3))
 * )
 */
export const fromHeapOrder = <A>(values: Iterable<A>): BinaryTree<A> => {
  const items = Array.from(values)
  // A complete tree is O(log n) deep, so this recursion is safe.
  const from = (index: number): BinaryTree<A> =>
    index < items.length ? node(from(2 * index + 1), items[index] as A, from(2 * index + 2)) : leaf // the index is in range
  return from(0)
}

/** Values of a level-order list that come after every place has been filled or left as a gap. */
export interface LevelOrderError {
  readonly _tag: 'NoParent'
  readonly positions: ReadonlyArray<number>
  readonly message: string
}

/**
 * Reads a level-order list with gaps. Each level lists the two children of every value on the level above. A gap has
 * no children, and gaps at the end may be left out. For a list with `null` gaps, map it with `Option.fromNullable`.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * const tree = BinaryTree.fromLevelOrder([1, null, 2, 3].map(O.fromNullable))
 * assert.deepStrictEqual(
 *   tree,
 *   E.right(BinaryTree.node(BinaryTree.leaf, 1, BinaryTree.node(BinaryTree.of(3), 2, BinaryTree.leaf)))
 * )
 */
export const fromLevelOrder = <A>(list: Iterable<Option<A>>): Either<LevelOrderError, BinaryTree<A>> => {
  const items = Array.from(list)
  const positions = items.flatMap((item, position) => (item._tag === 'Some' ? [position] : []))
  // With k values before it, a position has a parent if it is at most 2k.
  const firstStray = positions.findIndex((position, earlier) => position > 2 * earlier)
  if (firstStray >= 0) {
    const strays = positions.slice(firstStray)
    const message = `The tree ends before the list does: there is no parent for position ${quoteAll(strays)}. A gap has no children in this format.`
    return left({ _tag: 'NoParent', positions: strays, message })
  }
  const trees = new Array<BinaryTree<A> | undefined>(items.length)
  for (let earlier = positions.length - 1, position = items.length - 1; position >= 0; position--) {
    const item = items[position]
    if (item?._tag === 'Some') {
      trees[position] = node(trees[2 * earlier + 1] ?? leaf, item.value, trees[2 * earlier + 2] ?? leaf)
      earlier--
    }
  }
  return right(trees[0] ?? leaf)
}

/**
 * The list that `fromLevelOrder` reads, without final gaps.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * assert.deepStrictEqual(
 *   BinaryTree.toLevelOrder(BinaryTree.node(BinaryTree.leaf, 1, BinaryTree.of(2))).map(O.toNullable),
 *   [1, null, 2]
 * )
 */
export const toLevelOrder = <A>(tree: BinaryTree<A>): ReadonlyArray<Option<A>> => {
  const list = Array.from(
    iterate('level', [tree], through<BinaryTree<A>>(sides), (at) =>
      at._tag === 'Node' ? some(at.value) : none
    )
  )
  return list.slice(0, list.findLastIndex((item) => item._tag === 'Some') + 1)
}

/** A value of a binary tree, and which child it is. */
export interface Placed<A> {
  readonly side: 'root' | 'left' | 'right'
  readonly value: A
}

/**
 * Converts to a `Tree`, so that you can draw it or use the functions of `Tree`. Each value says its side, so an only
 * child is not ambiguous. `none` for `leaf`.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @example
 * const drawing = pipe(
 *   BinaryTree.node(BinaryTree.leaf, 1, BinaryTree.of(2)),
 *   BinaryTree.toTree,
 *   O.map(Render.text({ label: ({ side, value }) => `${side} ${value}` }))
 * )
 * assert.deepStrictEqual(drawing, O.some('root 1\n└── right 2'))
 */
export const toTree = <A>(tree: BinaryTree<A>): Option<Tree<Placed<A>>> => {
  const seed = (side: Placed<A>['side'], at: BinaryTree<A>): Array<readonly [Placed<A>['side'], Node<A>]> =>
    at._tag === 'Node' ? [[side, at]] : []
  const [root] = grow(seed('root', tree), ([side, at]) => [
    { side, value: at.value },
    [...seed('left', at.left), ...seed('right', at.right)]
  ])
  return optional(root)
}
