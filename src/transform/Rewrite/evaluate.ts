import type { ReadShape } from '../shape.js'
import { BigMap } from '../../core/bigMap.js'
import { nothing } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'

/** Up to this many children, a search among them is faster than a map. */
const FEW = 8

/**
 * The `resultOf` of one node. It stays valid after the walk has moved on. `otherwise` is for a node that is no child.
 */
export const byChild = <T, B>(
  children: ReadonlyArray<T>,
  results: ReadonlyArray<B>,
  otherwise: (t: T) => B
): ((child: T) => B) => {
  if (children.length === 0) return otherwise
  let indexes: Map<T, number> | undefined
  return (child) => {
    if (children.length > FEW) indexes ??= new Map(children.map((each, at) => [each, at]))
    const index = indexes ? (indexes.get(child) ?? -1) : children.indexOf(child)
    // There is a result for each child. `indexOf` and `Map` take 0 and -0 for one node.
    return index >= 0 && Object.is(children[index], child) ? (results[index] as B) : otherwise(child)
  }
}

/**
 * The results of one evaluation, from the first time that `f` asks for a node that is no child. Without them, asking
 * for grandchildren would double the work on each level. Until then nothing is kept, which is faster.
 */
export class Kept<T, B> {
  #entries: BigMap<T, { readonly node: T; readonly result: B }> | undefined

  start(): void {
    this.#entries ??= new BigMap()
  }

  get(node: T): { readonly result: B } | undefined {
    const entry = this.#entries?.get(node)
    // A `Map` takes 0 and -0 for one key.
    return entry && Object.is(entry.node, node) ? entry : undefined
  }

  set(node: T, result: B): void {
    this.#entries?.set(node, { node, result })
  }
}

/**
 * A {@link fold} that names each result by its child, so the order of the fields cannot swap two operands. All children
 * are evaluated first, whether `f` asks for them or not. To evaluate again after an edit, use {@link Memo.evaluate}.
 *
 * Given a node that is no child, `resultOf` evaluates that node by recursion, so a chain of a thousand such steps can
 * overflow the stack. Let the shape give every node that `f` asks for, such as the cells that a formula refers to.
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
  <B>(f: (node: T, resultOf: (child: T) => B) => B) =>
  (root: T): B => {
    const kept = new Kept<T, B>()
    // The state of a node is its kept result, or else its children.
    const descent: Descent<T, { readonly result: B } | ReadonlyArray<T>> = {
      top: undefined,
      enter: (node) => kept.get(node) ?? shape.children(node),
      below: (state) => ('result' in state ? nothing : state)
    }
    const run = (top: T): B =>
      buildUp([top], descent, (state, results: Array<B>, node) => {
        if ('result' in state) return state.result
        const result = f(node, byChild(state, results, other))
        kept.set(node, result)
        return result
      })[0] as B // one root
    const other = (node: T): B => {
      kept.start()
      return run(node)
    }
    return run(root)
  }
