// The two walks that a binary tree needs beyond the general ones: both can see a node between its subtrees.
import { lazily } from '../../core/tree/iterate.js'
import type { BinaryTree, Node } from './model.js'

/** The nodes from left to right. */
export const nodesInOrder = <A>(tree: BinaryTree<A>): Iterable<Node<A>> =>
  lazily(function* () {
    const above: Array<Node<A>> = []
    for (let next = tree; ;) {
      for (; next._tag === 'Node'; next = next.left) above.push(next)
      const current = above.pop()
      if (current === undefined) return
      yield current
      next = current.right
    }
  })

/** Collapses a tree from below. `between` runs in-order, and `leave` once both subtrees are done. */
export const collapse = <A, Middle, Result>(
  tree: BinaryTree<A>,
  onLeaf: Result,
  between: (value: A) => Middle,
  leave: (left: Result, middle: Middle, right: Result, original: Node<A>) => Result
): Result => {
  // A frame without `half` waits for its left subtree, and one with it for its right.
  const stack: Array<{
    readonly node: Node<A>
    half: { readonly left: Result; readonly middle: Middle } | undefined
  }> = []
  for (let next = tree; ;) {
    for (; next._tag === 'Node'; next = next.left) stack.push({ node: next, half: undefined })
    let result = onLeaf
    let frame = stack.at(-1)
    for (; frame?.half; frame = stack.at(-1)) {
      result = leave(frame.half.left, frame.half.middle, result, frame.node)
      stack.pop()
    }
    if (frame === undefined) return result
    frame.half = { left: result, middle: between(frame.node.value) }
    next = frame.node.right
  }
}
