// The functions of Tree that need only the children of a node. Here a node is its own value.
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import type { WalkOrder } from '../../core/tree/iterate.js'
import { iterate } from '../../core/tree/iterate.js'
import { none, some } from '../../core/result.js'
import type { ReadShape } from '../shape.js'
import type { Tree } from '../../core/tree/node.js'
import { adopt } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp, findInPreOrder, through } from '../../core/tree/walk.js'

const descentOf = <T>(shape: ReadShape<T>): Descent<T, T> => through((node) => shape.children(node))

const nodesIn = <T>(order: WalkOrder, shape: ReadShape<T>, t: T): Iterable<T> =>
  iterate(order, [t], descentOf(shape), (node) => node)

/**
 * Collapses a value from its leaves up: `f` gets a node and its children's results, in order. Where the children
 * differ in meaning, as operands do, use {@link evaluate}.
 *
 * Cost: O(n).
 *
 * @category Reading
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * const print = Rewrite.fold(sums)((sum, terms: Array<string>) =>
 *   typeof sum === 'number' ? `${sum}` : `(${terms.join(' + ')})`
 * )
 * assert.strictEqual(print([1, [2, 3]]), '(1 + (2 + 3))')
 */
export const fold =
  <T>(shape: ReadShape<T>) =>
  <B>(f: (t: T, results: Array<B>) => B) =>
  (t: T): B =>
    buildUp([t], descentOf(shape), (node, results: Array<B>) => f(node, results))[0] as B // one root

/**
 * The nodes, parents before their children. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each node, amortised.
 *
 * @category Reading
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * assert.deepStrictEqual([...Rewrite.preOrder(sums)([1, 2])], [[1, 2], 1, 2])
 */
export const preOrder =
  <T>(shape: ReadShape<T>) =>
  (t: T): Iterable<T> =>
    nodesIn('pre', shape, t)

/**
 * The nodes, children before their parents. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each node, amortised.
 *
 * @category Reading
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * assert.deepStrictEqual([...Rewrite.postOrder(sums)([1, 2])], [1, 2, [1, 2]])
 */
export const postOrder =
  <T>(shape: ReadShape<T>) =>
  (t: T): Iterable<T> =>
    nodesIn('post', shape, t)

/**
 * The nodes, level by level. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each node.
 *
 * @category Reading
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * assert.deepStrictEqual([...Rewrite.levelOrder(sums)([[1], 2])], [[[1], 2], [1], 2, 1])
 */
export const levelOrder =
  <T>(shape: ReadShape<T>) =>
  (t: T): Iterable<T> =>
    nodesIn('level', shape, t)

/**
 * The first matching node in pre-order.
 *
 * Cost: O(nodes up to the match).
 *
 * @category Reading
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * assert.deepStrictEqual(pipe([[1], 2], Rewrite.findFirst(sums)(N.isNumber)), O.some(1))
 */
export const findFirst =
  <T>(
    shape: ReadShape<T>
  ): {
    <U extends T>(refinement: Refinement<T, U>): (t: T) => Option<U>
    (predicate: Predicate<T>): (t: T) => Option<T>
  } =>
  (predicate: Predicate<T>) =>
  (t: T) => {
    const hit = findInPreOrder(
      [t],
      (node) => shape.children(node),
      (node) => predicate(node)
    )
    return hit ? some(hit.found) : none
  }

/**
 * All matching nodes, in pre-order.
 *
 * Cost: O(n).
 *
 * @category Reading
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * assert.deepStrictEqual(pipe([[1], 2], Rewrite.findAll(sums)(N.isNumber)), [1, 2])
 */
export const findAll =
  <T>(
    shape: ReadShape<T>
  ): {
    <U extends T>(refinement: Refinement<T, U>): (t: T) => ReadonlyArray<U>
    (predicate: Predicate<T>): (t: T) => ReadonlyArray<T>
  } =>
  (predicate: Predicate<T>) =>
  (t: T) =>
    Array.from(preOrder(shape)(t)).filter((node) => predicate(node))

/**
 * Converts to a `Tree` whose values are the nodes, so that you can draw it or use the functions of `Tree`.
 *
 * Cost: O(n).
 *
 * @category Reading
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * const drawing = pipe(
 *   [1, 2],
 *   Rewrite.toTree(sums),
 *   Render.text({ label: (sum) => (N.isNumber(sum) ? `${sum}` : '+') })
 * )
 * assert.strictEqual(drawing, '+\n├── 1\n└── 2')
 */
export const toTree = <T>(shape: ReadShape<T>): ((t: T) => Tree<T>) => fold(shape)<Tree<T>>(adopt)
