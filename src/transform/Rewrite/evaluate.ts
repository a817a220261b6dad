import type { ReadShape } from '../shape.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'

/** Up to this many children, a search among them is faster than a map. */
const FEW = 8

/** The `resultOf` of one node. It stays valid after the walk has moved on. `otherwise` is for a node that is no child. */
export const byChild = <T, B>(
  children: ReadonlyArray<T>,
  results: ReadonlyArray<B>,
  otherwise: (t: T) => B
): ((child: T) => B) => {
  if (children.length === 0) return otherwise
  let indexes: Map<T, number> | undefined
  return (child) => {
    const index =
      children.length <= FEW
        ? children.indexOf(child)
        : ((indexes ??= new Map(children.map((each, at) => [each, at]))).get(child) ?? -1)
    // There is a result for each child. `indexOf` and `Map` take 0 and -0 for one node.
    return index >= 0 && Object.is(children[index], child) ? (results[index] as B) : otherwise(child)
  }
}

/**
 * A {@link fold} that names each result by its child, so the order of the fields cannot swap two operands. All children
 * are evaluated first, whether `f` asks for them or not. Given a node that is no child, `resultOf` evaluates that node.
 * To evaluate again after an edit, use {@link Memo.evaluate}.
 *
 * Cost: O(n). `resultOf` is O(1) for a child.
 *
 * @category Reading
 * @since 1.2.0
 * @example
 * type Term = number | { left: Term; right: Term }
 * const terms = { children: (term: Term) => (N.isNumber(term) ? [] : Object.values(term)) }
 * const subtract = Rewrite.evaluate(terms)<number>((term, resultOf) =>
 *   N.isNumber(term) ? term : resultOf(term.left) - resultOf(term.right)
 * )
 * assert.strictEqual(subtract({ right: 1, left: 10 }), 9)
 */
export const evaluate =
  <T>(shape: ReadShape<T>) =>
  <B>(f: (node: T, resultOf: (child: T) => B) => B): ((root: T) => B) => {
    const descent: Descent<T, ReadonlyArray<T>> = {
      top: undefined,
      enter: (node) => shape.children(node),
      below: (children) => children
    }
    const leave = (children: ReadonlyArray<T>, results: Array<B>, node: T): B =>
      f(node, byChild(children, results, run))
    const run = (root: T): B => buildUp([root], descent, leave)[0] as B // one root
    return run
  }
