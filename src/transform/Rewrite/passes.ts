// The strategies that never look at what a rule made, and so always end.
import type { HKT } from 'fp-ts/HKT'
import type { Monad } from 'fp-ts/Monad'
import type { Option } from 'fp-ts/Option'
import { repeatUntil } from '../../core/effects.js'
import { RECURSION_LIMIT } from '../../core/tree/fastWalks.js'
import type { RewriteM } from './overloads.js'
import type { List } from '../../core/list.js'
import { listToArray } from '../../core/list.js'
import { none } from '../../core/result.js'
import type { MultiFieldShape, Shape } from '../shape.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
import { findPath, modifyAt } from './paths.js'
import type { Rule } from './rules.js'
import { apply } from './rules.js'
import { rebuild } from './shapes.js'

const rewriteDeep = <T>(shape: Shape<T> | MultiFieldShape<T>, rule: Rule<T>, t: T): T => {
  const descent: Descent<T, ReadonlyArray<T>> = {
    top: undefined,
    enter: (node) => shape.children(node),
    below: (children) => children
  }
  return buildUp([t], descent, (children, results: Array<T>, node) =>
    apply(rule, rebuild(shape, node, children, results))
  )[0] as T // one root
}

/** Recurses for the first levels, like the common walks, and makes no array until a child changes. */
const rewriteFrom = <T>(shape: Shape<T> | MultiFieldShape<T>, rule: Rule<T>, node: T, depth: number): T => {
  if (depth > RECURSION_LIMIT) return rewriteDeep(shape, rule, node)
  const children = shape.children(node)
  let results: Array<T> | undefined
  for (let index = 0; index < children.length; index++) {
    const result = rewriteFrom(shape, rule, children[index] as T, depth + 1) // the index is within the list
    if (Object.is(result, children[index])) continue
    results ??= children.slice()
    results[index] = result
  }
  return apply(rule, results ? rebuild(shape, node, children, results) : node)
}

/**
 * Applies the rule once to every node, children first. It sees each node with its children already rewritten.
 *
 * Cost: O(n). Subtrees in which the rule does not apply are shared.
 *
 * @category Passes
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * const addPair: Rewrite.Rule<Sum> = (sum) =>
 *   !N.isNumber(sum) && N.isNumber(sum[0]) && N.isNumber(sum[1]) ? O.some(sum[0] + sum[1]) : O.none
 * assert.strictEqual(pipe([1, [2, 3]], Rewrite.bottomUp(sums)(addPair)), 6)
 */
export const bottomUp =
  <T>(shape: Shape<T> | MultiFieldShape<T>) =>
  (rule: Rule<T>) =>
  (t: T): T =>
    rewriteFrom(shape, rule, t, 0)

/**
 * Applies the rule to the first node in pre-order where it applies, and to no other. `none` if there is none.
 *
 * Cost: O(nodes up to that one, and the children along its path).
 *
 * @category Passes
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * const addPair: Rewrite.Rule<Sum> = (sum) =>
 *   !N.isNumber(sum) && N.isNumber(sum[0]) && N.isNumber(sum[1]) ? O.some(sum[0] + sum[1]) : O.none
 * assert.deepStrictEqual(pipe([[1, 2], [3, 4]], Rewrite.once(sums)(addPair)), O.some([3, [3, 4]]))
 */
export const once =
  <T>(shape: Shape<T> | MultiFieldShape<T>) =>
  (rule: Rule<T>) =>
  (t: T): Option<T> => {
    let replacement = t
    const path = findPath(shape)((node) => {
      const result = rule(node)
      if (result._tag === 'Some') replacement = result.value
      return result._tag === 'Some'
    })(t)
    return path._tag === 'Some' ? modifyAt(shape)(path.value, () => replacement)(t) : none
  }

/** A node that waits for its children. Persistent, since an effect may run twice or fork. */
interface Waiting<T> {
  readonly node: T
  readonly children: ReadonlyArray<T>
  readonly results: List<T>
  readonly count: number
  readonly above: Waiting<T> | undefined
}

/**
 * `bottomUp` whose rule has an effect, such as failing or drawing a fresh name. The effects run one after
 * another, children first. Stack-safe in every lawful monad. To run rules side by side, use `bottomUpPar`.
 *
 * Cost: O(n).
 *
 * @function
 * @category Passes
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * const addPair: Rewrite.Rule<Sum> = (sum) =>
 *   !N.isNumber(sum) && N.isNumber(sum[0]) && N.isNumber(sum[1]) ? O.some(sum[0] + sum[1]) : O.none
 * const checked = Rewrite.bottomUpM(E.Monad)(sums)((sum) => (sum === 0 ? E.left('zero') : E.right(addPair(sum))))
 * assert.deepStrictEqual([checked([1, [2, 3]]), checked([1, 0])], [E.right(6), E.left('zero')])
 */
export const bottomUpM: RewriteM =
  <M>(M: Monad<M>) =>
  <T>(shape: Shape<T> | MultiFieldShape<T>) =>
  (rule: (t: T) => HKT<M, Option<T>>) =>
  (t: T): HKT<M, T> => {
    const step = (waiting: Waiting<T>): HKT<M, Waiting<T>> => {
      let ready = waiting
      while (ready.count < ready.children.length) {
        const node = ready.children[ready.count] as T // just checked
        ready = { node, children: shape.children(node), results: undefined, count: 0, above: ready }
      }
      const rebuilt = rebuild(shape, ready.node, ready.children, listToArray(ready.results).reverse())
      const parent = ready.above as Waiting<T> // the loop ends before it is the turn of the frame above the root
      return M.map(rule(rebuilt), (result) => ({
        ...parent,
        results: { head: result._tag === 'Some' ? result.value : rebuilt, tail: parent.results },
        count: parent.count + 1
      }))
    }
    const start: Waiting<T> = { node: t, children: [t], results: undefined, count: 0, above: undefined }
    const isDone = ({ above, count }: Waiting<T>): boolean => above === undefined && count === 1
    return M.map(repeatUntil(M, isDone, step, start), ({ results }) => results?.head as T) // done means one result
  }
