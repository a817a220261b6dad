// A pool, not batches: most nodes need no slow work, so a batch would seldom hold two that do.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { TaskEither } from 'fp-ts/TaskEither'
import { right } from '../../core/result.js'
import type { MultiFieldShape, Shape } from '../shape.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
import { rebuild } from './shapes.js'

/**
 * Bounds a `bottomUpPar`.
 *
 * @since 1.1.0
 */
export interface ParallelOptions {
  /** The most rules that run at once. Less than 1 counts as 1. */
  readonly concurrency: number
}

interface Job<T> {
  readonly node: T
  readonly children: ReadonlyArray<T>
  readonly results: Array<T>
  /** The children whose rules have not ended. */
  waiting: number
  readonly above: Job<T> | undefined
  readonly index: number
  /** Its place in post-order. */
  rank: number
}

/** The jobs that can start at once, which are the leaves, as a stack with the first on top. */
const leavesOf = <T>(shape: Shape<T> | MultiFieldShape<T>, root: T): Array<Job<T>> => {
  const leaves: Array<Job<T>> = []
  let count = 0
  const descent: Descent<T, Job<T>> = {
    top: undefined,
    enter: (node, above, index) => {
      const children = shape.children(node)
      return { node, children, results: children.slice(), waiting: children.length, above, index, rank: 0 }
    },
    below: ({ children }) => children
  }
  buildUp([root], descent, (job) => {
    job.rank = count++
    if (job.waiting === 0) leaves.push(job)
  })
  return leaves.reverse()
}

/**
 * `bottomUp` with an asynchronous rule, such as one that fetches. A node's rule starts once those of its children have
 * ended, and up to `concurrency` rules run side by side.
 *
 * After a failure no further rule starts. Once the running ones have ended, it gives one failure: of those that
 * happened, the first in post-order. A rule that throws stops it in the same way, and the task then rejects.
 *
 * Cost: O(n). Subtrees in which the rule does not apply are shared.
 *
 * @category Passes
 * @since 1.1.0
 * @example
 * const fetchTitle = (tree: Tree.Tree<string>) =>
 *   TE.right(Tree.isLeaf(tree) ? O.some(Tree.leaf(`title of ${tree.value}`)) : O.none)
 * const titled = Rewrite.bottomUpPar(Rewrite.treeShape<string>())(fetchTitle, { concurrency: 4 })
 * assert.deepStrictEqual(
 *   await titled(Tree.make('links', [Tree.leaf('a')]))(),
 *   E.right(Tree.make('links', [Tree.leaf('title of a')]))
 * )
 */
export const bottomUpPar =
  <T>(shape: Shape<T> | MultiFieldShape<T>) =>
  <E>(rule: (t: T) => TaskEither<E, Option<T>>, { concurrency }: ParallelOptions) =>
  (t: T): TaskEither<E, T> =>
  async () => {
    const ready = leavesOf(shape, t)
    let outcome: Either<E, T> = right(t)
    let failedAt = Infinity
    const thrown: Array<unknown> = []

    const finish = (job: Job<T>, node: T): void => {
      if (job.above === undefined) outcome = right(node)
      else {
        job.above.results[job.index] = node
        job.above.waiting--
        if (job.above.waiting === 0) ready.push(job.above)
      }
    }
    // A job that ends makes at most one other ready, so the work never outgrows the workers that are left.
    const work = async (): Promise<void> => {
      try {
        for (let job = ready.pop(); job && failedAt === Infinity; job = ready.pop()) {
          const node = rebuild(shape, job.node, job.children, job.results)
          const result = await rule(node)()
          if (result._tag === 'Right') finish(job, result.right._tag === 'Some' ? result.right.value : node)
          else if (job.rank < failedAt) {
            failedAt = job.rank
            outcome = result
          }
        }
      } catch (error) {
        failedAt = -1
        thrown.push(error)
      }
    }
    const length = Math.min(ready.length, concurrency >= 1 ? concurrency : 1)
    await Promise.all(Array.from({ length }, work))
    if (thrown.length > 0) throw thrown[0]
    return outcome
  }
