import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import { mapRight, none, right, some } from '../../core/result.js'
import type { DoesNotFit, MultiFieldShape, Shape } from '../shape.js'
import { nothing } from '../../core/tree/node.js'
import { transform } from './transform.js'

const keepIn = <T>(
  shape: Shape<T> | MultiFieldShape<T>,
  keep: Predicate<T>,
  root: T
): Either<DoesNotFit<T>, Option<T>> => {
  if (!keep(root)) return right(none)
  // A node that fails is not entered, so its rule comes right after its test.
  let hasFailed = false
  const kept = transform(shape)({
    descend: (node, { parent }) => {
      // The root has been tested already.
      hasFailed = parent._tag === 'Some' && !keep(node)
      return !hasFailed
    },
    rule: () => {
      const result = hasFailed ? some(nothing) : none
      hasFailed = false
      return result
    }
  })(root)
  return mapRight(kept, some)
}

/**
 * Keeps the nodes that pass. A node that fails is removed with its subtree. `none` if the root fails. `withChildren`
 * gets fewer children then, unless the shape has a `placeholder`.
 *
 * With a `MultiFieldShape` the result is in an `Either`, because emptying a single field is a `DoesNotFit`.
 *
 * Cost: O(nodes tested). Subtrees that lose nothing are shared.
 *
 * @function
 * @category Passes
 * @example
 * type Sum = number | ReadonlyArray<Sum>
 * const sums: Rewrite.Shape<Sum> = {
 *   children: (sum) => (N.isNumber(sum) ? [] : sum),
 *   withChildren: (_, terms) => terms
 * }
 * assert.deepStrictEqual(pipe([1, [0, 2], 0], Rewrite.filter(sums)((sum) => sum !== 0)), O.some([1, [2]]))
 */
export const filter: {
  <T>(shape: MultiFieldShape<T>): (keep: Predicate<T>) => (t: T) => Either<DoesNotFit<T>, Option<T>>
  <T>(shape: Shape<T>): (keep: Predicate<T>) => (t: T) => Option<T>
} =
  <T>(shape: Shape<T> | MultiFieldShape<T>) =>
  (keep: Predicate<T>) =>
  (t: T): never => {
    const result = keepIn(shape, keep, t)
    // A plain shape can always lose a child. The overloads say which of the two results this is.
    return ('withChildren' in shape && result._tag === 'Right' ? result.right : result) as never
  }
