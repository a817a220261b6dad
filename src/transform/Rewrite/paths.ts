// Paths into a type of your own. An index counts a node's children as its shape lists them, and `[]` is the root.
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import { hasIndex } from '../../core/arrays.js'
import { none, some } from '../../core/result.js'
import type { Path } from '../../core/tree/node.js'
import type { MultiFieldShape, ReadShape, Shape } from '../shape.js'
import { findInPreOrder } from '../../core/tree/walk.js'
import { rebuild } from './shapes.js'

interface Step<T> {
  readonly parent: T
  readonly children: ReadonlyArray<T>
  readonly index: number
}

const follow = <T>(
  shape: ReadShape<T>,
  path: Path,
  root: T
): { readonly node: T; readonly steps: ReadonlyArray<Step<T>> } | undefined => {
  const steps: Array<Step<T>> = []
  let node = root
  for (const index of path) {
    const children = shape.children(node)
    if (!hasIndex(children, index)) return undefined
    steps.push({ parent: node, children, index })
    node = children[index] as T // just checked
  }
  return { node, steps }
}

/**
 * The path of the first matching node in pre-order, for {@link lookup} and {@link modifyAt}. That of the root is `[]`.
 *
 * Cost: O(nodes up to the match).
 *
 * @category By path
 * @since 1.2.0
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * assert.deepStrictEqual(pipe([1, [2, 3]], Rewrite.findPath(sums)((sum) => sum === 2)), O.some([1, 0]))
 */
export const findPath =
  <T>(shape: ReadShape<T>) =>
  (predicate: Predicate<T>) =>
  (root: T): Option<Path> => {
    const hit = findInPreOrder(
      [root],
      (node) => shape.children(node),
      (node) => predicate(node)
    )
    return hit ? some(hit.path.slice(1)) : none
  }

/**
 * The node at `path`. `none` if there is no such node.
 *
 * Cost: O(children along the path).
 *
 * @category By path
 * @since 1.2.0
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * assert.deepStrictEqual(pipe([1, [2, 3]], Rewrite.lookup(sums)([1, 0])), O.some(2))
 */
export const lookup =
  <T>(shape: ReadShape<T>) =>
  (path: Path) =>
  (root: T): Option<T> => {
    const found = follow(shape, path, root)
    return found ? some(found.node) : none
  }

/**
 * Replaces the node at `path` by what `f` makes of it. `none` if there is no such node.
 *
 * Cost: O(children along the path). All other subtrees are shared.
 *
 * @category By path
 * @since 1.2.0
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * assert.deepStrictEqual(pipe([1, [2, 3]], Rewrite.modifyAt(sums)([1, 0], (sum) => [sum, 4])), O.some([1, [[2, 4], 3]]))
 */
export const modifyAt =
  <T>(shape: Shape<T> | MultiFieldShape<T>) =>
  (path: Path, f: (node: T) => T) =>
  (root: T): Option<T> => {
    const found = follow(shape, path, root)
    if (found === undefined) return none
    const putBack = (child: T, { parent, children, index }: Step<T>): T =>
      rebuild(shape, parent, children, children.with(index, child))
    return some(found.steps.reduceRight(putBack, f(found.node)))
  }
