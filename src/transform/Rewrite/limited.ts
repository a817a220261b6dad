// The strategies that go on into what a rule made, and so may never end. They pay a step for each node
// that they list or replace. Counting rewrites or passes would not do: a rule that doubles a subtree makes
// an enormous tree in a few of them.
import type { Either } from 'fp-ts/Either'
import { BigMap } from '../../core/bigMap.js'
import { left, right } from '../../core/result.js'
import type { MultiFieldShape, Shape } from '../shape.js'
import { nothing } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp, forEach } from '../../core/tree/walk.js'
import type { Rule } from './rules.js'
import { apply } from './rules.js'
import { rebuild } from './shapes.js'

/** Bounds a rewrite that may never end. */
export interface LimitOptions {
  /** A step is a node reached or a node replaced. Default: 1,000,000, and 10 more for each node of the input. */
  readonly maxSteps?: number | undefined
}

/** The rules did not settle, or kept growing the tree. */
export interface LimitReached<T> {
  readonly _tag: 'LimitReached'
  readonly maxSteps: number
  /**
   * The last node that a rule replaced, which most often shows the rule at fault. If no node was replaced, this is
   * the input.
   */
  readonly last: T
  readonly message: string
}

const BASE_STEPS = 1_000_000
const STEPS_PER_NODE = 10

class Budget<T> {
  #steps = 1
  #rewrites = 0
  #last: T
  #limit: number
  #isLimitFinal: boolean

  constructor(
    readonly shape: Shape<T> | MultiFieldShape<T>,
    readonly rule: Rule<T>,
    readonly input: T,
    { maxSteps }: LimitOptions = {}
  ) {
    this.#last = input
    this.#limit = maxSteps ?? BASE_STEPS
    this.#isLimitFinal = maxSteps !== undefined
  }

  isSpent(): boolean {
    if (this.#steps > this.#limit && !this.#isLimitFinal) {
      // Most runs never get here, and so never have to measure their input.
      this.#isLimitFinal = true
      forEach(
        [this.input],
        (node) => this.shape.children(node),
        () => {
          this.#limit += STEPS_PER_NODE
        }
      )
    }
    return !(this.#steps <= this.#limit)
  }

  children(node: T): ReadonlyArray<T> {
    const children = this.isSpent() ? nothing : this.shape.children(node)
    this.#steps += children.length
    return children
  }

  rewrite(node: T): T {
    const result = this.isSpent() ? node : apply(this.rule, node)
    if (!Object.is(result, node)) {
      this.#steps++
      this.#rewrites++
      this.#last = node
    }
    return result
  }

  outcome(result: T): Either<LimitReached<T>, T> {
    if (!this.isSpent()) return right(result)
    return left({
      _tag: 'LimitReached',
      maxSteps: this.#limit,
      last: this.#last,
      message:
        `The rewrite has not ended after ${this.#limit} steps and ${this.#rewrites} replacements. ` +
        'Look for rules that undo each other or keep growing the tree, or raise maxSteps.'
    })
  }
}

/**
 * Applies the rule once to a node, and then goes into the children of the result. A rule that keeps making
 * nodes to which it applies ends at `maxSteps`.
 *
 * Cost: O(nodes reached). Subtrees in which the rule does not apply are shared.
 *
 * @category Passes
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * const spell = Rewrite.topDown(sums)((sum) =>
 *   typeof sum === 'number' && sum > 1 ? O.some([1, sum - 1]) : O.none
 * )
 * assert.deepStrictEqual(spell(3), E.right([1, [1, 1]]))
 */
export const topDown =
  <T>(shape: Shape<T> | MultiFieldShape<T>) =>
  (rule: Rule<T>, options?: LimitOptions) =>
  (t: T): Either<LimitReached<T>, T> => {
    const budget = new Budget(shape, rule, t, options)
    const descent: Descent<T, { readonly node: T; readonly children: ReadonlyArray<T> }> = {
      top: undefined,
      enter: (seed) => {
        const node = budget.rewrite(seed)
        return { node, children: budget.children(node) }
      },
      below: ({ children }) => children
    }
    const [result] = buildUp([t], descent, ({ node, children }, results: Array<T>) =>
      rebuild(shape, node, children, results)
    )
    return budget.outcome(result as T) // one root
  }

/**
 * Rewrites, innermost nodes first, until the rule applies nowhere. Rules that never settle end at `maxSteps`.
 *
 * Cost: O(n + nodes that the rule makes): a subtree that has settled is not visited again.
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
 * assert.deepStrictEqual(pipe([1, [2, 3]], Rewrite.fixpoint(sums)(addPair)), E.right(6))
 * assert.ok(E.isLeft(pipe(1, Rewrite.fixpoint(sums)((sum) => O.some([sum, sum]), { maxSteps: 100 }))))
 */
export const fixpoint =
  <T>(shape: Shape<T> | MultiFieldShape<T>) =>
  (rule: Rule<T>, options?: LimitOptions) =>
  (t: T): Either<LimitReached<T>, T> => {
    const budget = new Budget(shape, rule, t, options)
    const settled = new BigMap<T, true>()
    // A map cannot tell 0 from -0, and remembering saves nothing on a primitive.
    const isSettled = (node: T): boolean => typeof node === 'object' && settled.get(node) === true
    const frameOf = (node: T): { node: T; children: ReadonlyArray<T>; results: Array<T> } => ({
      node,
      children: budget.children(node),
      results: []
    })
    const stack = [frameOf(t)]
    let result = t
    const visit = (node: T): void => {
      if (isSettled(node)) finish(node)
      else stack.push(frameOf(node))
    }
    const finish = (node: T): void => {
      result = node
      stack.at(-1)?.results.push(node)
    }
    for (let frame = stack.at(-1); frame && !budget.isSpent(); frame = stack.at(-1)) {
      const { node, children, results } = frame
      if (results.length < children.length)
        visit(children[results.length] as T) // just checked
      else {
        stack.pop()
        const rebuilt = rebuild(shape, node, children, results)
        const rewritten = budget.rewrite(rebuilt)
        if (!Object.is(rewritten, rebuilt)) visit(rewritten)
        else {
          if (typeof rebuilt === 'object') settled.set(rebuilt, true)
          finish(rebuilt)
        }
      }
    }
    return budget.outcome(result)
  }
