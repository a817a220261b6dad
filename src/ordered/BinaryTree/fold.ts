// From a tree to one value, or to its values one by one. Reductions go in-order, from left to right.
import type { Monoid } from 'fp-ts/Monoid'
import type { WalkOrder } from '../../core/tree/iterate.js'
import { iterate, lazily } from '../../core/tree/iterate.js'
import { foldMapAll } from '../../core/concat.js'
import { through } from '../../core/tree/walk.js'
import type { BinaryTree, Node } from './model.js'
import { isNode, sides } from './model.js'
import { collapse, nodesInOrder } from './walk.js'

/**
 * Collapses a tree from below: each leaf is `onLeaf`, and each node what `onNode` makes of its two results.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.strictEqual(
 *   pipe(
 *     oneTwoThree,
 *     BinaryTree.fold('-', (left, n, right) => `(${left} ${n} ${right})`)
 *   ),
 *   '((- 1 -) 2 (- 3 -))'
 * )
 */
export const fold =
  <A, B>(onLeaf: B, onNode: (left: B, value: A, right: B) => B) =>
  (tree: BinaryTree<A>): B =>
    collapse(
      tree,
      onLeaf,
      (value) => value,
      (left, value, right) => onNode(left, value, right)
    )

/**
 * Accumulates the values in-order.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.strictEqual(pipe(oneTwoThree, BinaryTree.reduce('', (text, n) => `${text}${n}`)), '123')
 */
export const reduce =
  <A, B>(b: B, f: (b: B, a: A) => B) =>
  (tree: BinaryTree<A>): B => {
    let result = b
    for (const { value } of nodesInOrder(tree)) result = f(result, value)
    return result
  }

/**
 * Accumulates the values from right to left.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.strictEqual(pipe(oneTwoThree, BinaryTree.reduceRight('', (n, text) => `${text}${n}`)), '321')
 */
export const reduceRight =
  <A, B>(b: B, f: (a: A, b: B) => B) =>
  (tree: BinaryTree<A>): B =>
    toReadonlyArray(tree).reduceRight((result, a) => f(a, result), b)

/**
 * Maps each value into a monoid and combines them in-order.
 *
 * Cost: O(n) calls of `concat`.
 *
 * @category Folding and iterating
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.strictEqual(pipe(oneTwoThree, BinaryTree.foldMap(S.Monoid)(String)), '123')
 */
export const foldMap =
  <M>(M: Monoid<M>) =>
  <A>(f: (a: A) => M) =>
  (tree: BinaryTree<A>): M =>
    foldMapAll(M, toReadonlyArray(tree), f)

/**
 * The values in-order.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(BinaryTree.toReadonlyArray(oneTwoThree), [1, 2, 3])
 */
export const toReadonlyArray = <A>(tree: BinaryTree<A>): ReadonlyArray<A> =>
  Array.from(nodesInOrder(tree), ({ value }) => value)

/**
 * The number of values.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.strictEqual(BinaryTree.size(oneTwoThree), 3)
 */
export const size = <A>(tree: BinaryTree<A>): number => reduce(0, (count) => count + 1)(tree)

/**
 * The number of levels of values: 0 for `leaf`.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.strictEqual(BinaryTree.height(oneTwoThree), 2)
 */
export const height = <A>(tree: BinaryTree<A>): number =>
  fold(0, (left, _, right) => 1 + Math.max(left, right))(tree)

/**
 * The values from left to right: sorted, in a search tree. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value, amortised.
 *
 * @category Folding and iterating
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual([...BinaryTree.inOrder(oneTwoThree)], [1, 2, 3])
 */
export const inOrder = <A>(tree: BinaryTree<A>): Iterable<A> =>
  lazily(function* () {
    for (const { value } of nodesInOrder(tree)) yield value
  })

const valuesIn = <A>(order: WalkOrder, tree: BinaryTree<A>): Iterable<A> =>
  iterate(
    order,
    [tree].filter(isNode),
    through<Node<A>>((parent) => sides(parent).filter(isNode)),
    ({ value }) => value
  )

/**
 * The values, each before its subtrees. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value, amortised.
 *
 * @category Folding and iterating
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual([...BinaryTree.preOrder(oneTwoThree)], [2, 1, 3])
 */
export const preOrder = <A>(tree: BinaryTree<A>): Iterable<A> => valuesIn('pre', tree)

/**
 * The values, each after its subtrees. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value, amortised.
 *
 * @category Folding and iterating
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual([...BinaryTree.postOrder(oneTwoThree)], [1, 3, 2])
 */
export const postOrder = <A>(tree: BinaryTree<A>): Iterable<A> => valuesIn('post', tree)

/**
 * The values, level by level. Lazy, and can be iterated again; `toLevelOrder` keeps the gaps too.
 *
 * Cost: O(1) for each value.
 *
 * @category Folding and iterating
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual([...BinaryTree.levelOrder(oneTwoThree)], [2, 1, 3])
 */
export const levelOrder = <A>(tree: BinaryTree<A>): Iterable<A> => valuesIn('level', tree)
