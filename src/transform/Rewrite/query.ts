// The functions of Tree that need no more than a Shape. Here a node is its own value.
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import type { WalkOrder } from '../../core/iterate.js'
import { iterate } from '../../core/iterate.js'
import { none, some } from '../../core/result.js'
import type { Shape } from '../../core/shape.js'
import type { Tree } from '../../core/tree.js'
import { adopt, nothing } from '../../core/tree.js'
import type { Descent } from '../../core/walk.js'
import { build, search, through } from '../../core/walk.js'
import { rebuild } from './shapes.js'

const descentOf = <T>(shape: Shape<T>): Descent<T, T> => through((node) => shape.children(node))

const nodesIn = <T>(order: WalkOrder, shape: Shape<T>, t: T): Iterable<T> =>
  iterate(order, [t], descentOf(shape), (node) => node)

/**
 * Collapses a value from its leaves up: `f` gets a node and its children's results.
 *
 * Cost: O(n).
 *
 * @example
 * const print = Rewrite.fold(sums)((sum, terms: Array<string>) => (typeof sum === 'number' ? `${sum}` : `(${terms.join(' + ')})`))
 * assert.strictEqual(print([1, [2, 3]]), '(1 + (2 + 3))')
 */
export const fold =
  <T>(shape: Shape<T>) =>
  <B>(f: (t: T, results: Array<B>) => B) =>
  (t: T): B =>
    build([t], descentOf(shape), (node, results: Array<B>) => f(node, results))[0] as B // one root

/**
 * The nodes, parents before their children. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each node, amortised.
 *
 * @example
 * assert.deepStrictEqual([...Rewrite.preOrder(sums)([1, 2])], [[1, 2], 1, 2])
 */
export const preOrder =
  <T>(shape: Shape<T>) =>
  (t: T): Iterable<T> =>
    nodesIn('pre', shape, t)

/**
 * The nodes, children before their parents. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each node, amortised.
 *
 * @example
 * assert.deepStrictEqual([...Rewrite.postOrder(sums)([1, 2])], [1, 2, [1, 2]])
 */
export const postOrder =
  <T>(shape: Shape<T>) =>
  (t: T): Iterable<T> =>
    nodesIn('post', shape, t)

/**
 * The nodes, level by level. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each node.
 *
 * @example
 * assert.deepStrictEqual([...Rewrite.levelOrder(sums)([[1], 2])], [[[1], 2], [1], 2, 1])
 */
export const levelOrder =
  <T>(shape: Shape<T>) =>
  (t: T): Iterable<T> =>
    nodesIn('level', shape, t)

/**
 * The first matching node in pre-order.
 *
 * Cost: O(nodes up to the match).
 *
 * @example
 * assert.deepStrictEqual(pipe([[1], 2], Rewrite.findFirst(sums)(N.isNumber)), O.some(1))
 */
export const findFirst =
  <T>(
    shape: Shape<T>
  ): {
    <U extends T>(refinement: Refinement<T, U>): (t: T) => Option<U>
    (predicate: Predicate<T>): (t: T) => Option<T>
  } =>
  (predicate: Predicate<T>) =>
  (t: T) => {
    const hit = search(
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
 * @example
 * assert.deepStrictEqual(pipe([[1], 2], Rewrite.findAll(sums)(N.isNumber)), [1, 2])
 */
export const findAll =
  <T>(
    shape: Shape<T>
  ): {
    <U extends T>(refinement: Refinement<T, U>): (t: T) => ReadonlyArray<U>
    (predicate: Predicate<T>): (t: T) => ReadonlyArray<T>
  } =>
  (predicate: Predicate<T>) =>
  (t: T) =>
    Array.from(preOrder(shape)(t)).filter((node) => predicate(node))

/**
 * Keeps the nodes that pass; one that fails goes with its subtree. `none` if the root fails. `withChildren`
 * gets fewer children then, unless the shape has a `placeholder`.
 *
 * Cost: O(nodes tested). Subtrees that lose nothing are shared.
 *
 * @example
 * assert.deepStrictEqual(pipe([1, [0, 2], 0], Rewrite.filter(sums)((sum) => sum !== 0)), O.some([1, [2]]))
 */
export const filter =
  <T>(shape: Shape<T>) =>
  (keep: Predicate<T>) =>
  (t: T): Option<T> => {
    const gap = 'placeholder' in shape ? [shape.placeholder] : nothing
    const descent: Descent<T, ReadonlyArray<T> | undefined> = {
      top: undefined,
      enter: (node) => (keep(node) ? shape.children(node) : undefined),
      below: (children) => children ?? nothing
    }
    const [root = none] = build([t], descent, (children, results: Array<Option<T>>, node) =>
      children
        ? some(
            rebuild(
              shape,
              node,
              children,
              results.flatMap((result) => (result._tag === 'Some' ? [result.value] : gap))
            )
          )
        : none
    )
    return root
  }

/**
 * As a `Tree` whose values are the nodes, for drawing and for all that module's functions.
 *
 * Cost: O(n).
 *
 * @example
 * const drawing = pipe([1, 2], Rewrite.toTree(sums), Render.text({ label: (sum) => (N.isNumber(sum) ? `${sum}` : '+') }))
 * assert.strictEqual(drawing, '+\n├── 1\n└── 2')
 */
export const toTree = <T>(shape: Shape<T>): ((t: T) => Tree<T>) => fold(shape)<Tree<T>>(adopt)
