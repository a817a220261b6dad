// Growing a forest from seeds, with and without effects.
import type { HKT } from 'fp-ts/HKT'
import type { Monad } from 'fp-ts/Monad'
import { repeatUntil, sequenceAll } from '../core/effects.js'
import type { List } from '../core/list.js'
import type { Forest, Tree } from '../core/tree/node.js'
import { adopt, nothing } from '../core/tree/node.js'
import type { Descent } from '../core/tree/walk.js'
import { buildUp } from '../core/tree/walk.js'

/** Bounds an `unfold`. */
export interface UnfoldOptions {
  /** Nodes at this depth become leaves and their seeds are not grown. A root has depth 0. Default: no limit. */
  readonly maxDepth?: number | undefined
}

/** Bounds an `unfoldM`. */
export interface UnfoldMOptions extends UnfoldOptions {
  /**
   * How many seeds are grown in one batch, through the monad's `ap`, which `Task` and `TaskEither` run in parallel. A
   * batch starts when the one before has ended. Default: 1, which runs the effects one after another in pre-order.
   */
  readonly concurrency?: number | undefined
}

type Grown<A, B> = readonly [A, ReadonlyArray<B>]

export const grow = <A, B>(
  seeds: ReadonlyArray<B>,
  f: (seed: B) => Grown<A, B>,
  { maxDepth = Infinity }: UnfoldOptions = {}
): Forest<A> => {
  const descent: Descent<B, { readonly grown: Grown<A, B>; readonly depth: number }> = {
    top: undefined,
    enter: (seed, above) => ({ grown: f(seed), depth: above ? above.depth + 1 : 0 }),
    below: ({ grown, depth }) => (depth + 1 <= maxDepth ? grown[1] : nothing)
  }
  return buildUp(seeds, descent, ({ grown }, children: Array<Tree<A>>) => adopt(grown[0], children))
}

/** A seed and its place. Nodes are numbered from 1 as they are grown; the parent of a root is 0. */
interface Job<B> {
  readonly seed: B
  readonly parent: number
  readonly depth: number
}

// Persistent throughout, since an effect may run twice (a Task) or fork (an Array) from any state.
interface Progress<A, B> {
  readonly pending: List<Job<B>>
  readonly grown: List<{ readonly value: A; readonly parent: number }>
  readonly count: number
}

const schedule = <B>(
  seeds: ReadonlyArray<B>,
  parent: number,
  depth: number,
  later: List<Job<B>>
): List<Job<B>> => seeds.reduceRight((tail, seed) => ({ head: { seed, parent, depth }, tail }), later)

/** A node is grown after its parent and its earlier siblings, so the newest can always be built first. */
const assemble = <A>({ grown, count }: Progress<A, unknown>): Forest<A> => {
  const reversedChildren = new Array<Array<Tree<A>> | undefined>(count + 1)
  const childrenOf = (node: number): Forest<A> => reversedChildren[node]?.slice().reverse() ?? nothing
  let node = count
  for (let rest = grown; rest; rest = rest.tail) {
    const { parent, value } = rest.head
    reversedChildren[parent] ??= []
    reversedChildren[parent].push(adopt(value, childrenOf(node)))
    node--
  }
  return childrenOf(0)
}

export const growM = <M, A, B>(
  M: Monad<M>,
  seeds: ReadonlyArray<B>,
  f: (seed: B) => HKT<M, Grown<A, B>>,
  { maxDepth = Infinity, concurrency = 1 }: UnfoldMOptions = {}
): HKT<M, Forest<A>> => {
  const step = (progress: Progress<A, B>): HKT<M, Progress<A, B>> => {
    const batch: Array<HKT<M, readonly [Job<B>, Grown<A, B>]>> = []
    let later = progress.pending
    for (; later && (batch.length === 0 || batch.length + 1 <= concurrency); later = later.tail) {
      const job = later.head
      batch.push(M.map(f(job.seed), (grown) => [job, grown]))
    }
    return M.map(sequenceAll(M, batch), (results) => ({
      pending: results.reduceRight(
        (pending, [{ depth }, [, below]], index) =>
          depth + 1 <= maxDepth ? schedule(below, progress.count + index + 1, depth + 1, pending) : pending,
        later
      ),
      grown: results.reduce(
        (tail, [{ parent }, [value]]) => ({ head: { value, parent }, tail }),
        progress.grown
      ),
      count: progress.count + results.length
    }))
  }
  const start: Progress<A, B> = { pending: schedule(seeds, 0, 0, undefined), grown: undefined, count: 0 }
  return M.map(
    repeatUntil(M, ({ pending }) => pending === undefined, step, start),
    assemble
  )
}
