// Two versions of a long list of siblings are mostly runs of the very same objects. Finding those by
// identity costs a pointer comparison each, where matching them by key would cost a hash.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is checked against the length first */
import { differing } from '../core/same.js'
import type { Forest, Tree } from '../core/tree/node.js'

/** Siblings `[before, before + length)` of one version are the siblings from `after` on in the other. */
export interface Run {
  readonly before: number
  readonly after: number
  readonly length: number
}

/** In a list up to this length, looking for runs saves nothing. */
const SHORT_LIST = 16

/** The nearest pair of identical trees from these indexes on, or the two ends. */
const meet = <A>(
  before: Forest<A>,
  after: Forest<A>,
  from: number,
  to: number
): { readonly from: number; readonly to: number } => {
  const seenBefore = new Map<Tree<A>, number>()
  const seenAfter = new Map<Tree<A>, number>()
  for (let ahead = 0; from + ahead < before.length || to + ahead < after.length; ahead++) {
    const old = before[from + ahead]
    const current = after[to + ahead]
    if (old) seenBefore.set(old, from + ahead)
    if (current) seenAfter.set(current, to + ahead)
    if (old && seenAfter.has(old)) return { from: from + ahead, to: seenAfter.get(old)! }
    if (current && seenBefore.has(current)) return { from: seenBefore.get(current)!, to: to + ahead }
  }
  return { from: before.length, to: after.length }
}

/** Runs of two or more, in ascending order on both sides. Not always the longest: missing one costs only time. */
export const sharedRuns = <A>(
  before: Forest<A>,
  after: Forest<A>,
  key: (value: A) => unknown
): Array<Run> => {
  const runs: Array<Run> = []
  if (before.length <= SHORT_LIST) return runs
  let from = 0
  let to = 0
  while (from < before.length && to < after.length) {
    let length = 0
    while (from + length < before.length && before[from + length] === after[to + length]) length++
    if (length > 1) runs.push({ before: from, after: to, length })
    // Two versions of one node: step over both.
    if (length === 0 && key(before[from]!.value) === key(after[to]!.value)) length = 1
    if (length > 0) {
      from += length
      to += length
    } else {
      const next = meet(before, after, from, to)
      from = next.from
      to = next.to
    }
  }
  return runs
}

const withoutRuns = <A>(trees: Forest<A>, runs: ReadonlyArray<Run>, side: 'before' | 'after'): Forest<A> => {
  const rest: Array<Tree<A>> = []
  let index = 0
  for (const run of runs) {
    for (; index < run[side]; index++) rest.push(trees[index]!)
    index += run.length
  }
  return rest.concat(trees.slice(index))
}

/** Two versions of a list, without most of the trees that both have. */
export const unshared = <A>(
  before: Forest<A>,
  after: Forest<A>,
  key: (value: A) => unknown
): readonly [Forest<A>, Forest<A>] => {
  const [olds, trees] = differing(before, after)
  const runs = sharedRuns(olds, trees, key)
  return runs.length === 0
    ? [olds, trees]
    : [withoutRuns(olds, runs, 'before'), withoutRuns(trees, runs, 'after')]
}
