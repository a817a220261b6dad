// Two versions of a long list of siblings are mostly runs of the very same objects. Finding those by
// identity costs a pointer comparison each, where matching them by key would cost a hash.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is checked against the length first */
import type { Forest, Tree } from '../../core/tree/node.js'

/** Siblings `[before, before + length)` of one version are the siblings from `after` on in the other. */
export interface Run {
  readonly before: number
  readonly after: number
  readonly length: number
}

/** The nearest pair of identical trees from these indexes on, or the two ends. */
const meet = <A>(
  before: Forest<A>,
  after: Forest<A>,
  from: number,
  to: number
): readonly [number, number] => {
  const [seenBefore, seenAfter] = [new Map<Tree<A>, number>(), new Map<Tree<A>, number>()]
  for (let ahead = 0; from + ahead < before.length || to + ahead < after.length; ahead++) {
    const [old, current] = [before[from + ahead], after[to + ahead]]
    if (old) seenBefore.set(old, from + ahead)
    if (current) seenAfter.set(current, to + ahead)
    if (old && seenAfter.has(old)) return [from + ahead, seenAfter.get(old)!]
    if (current && seenBefore.has(current)) return [seenBefore.get(current)!, to + ahead]
  }
  return [before.length, after.length]
}

/** Runs of two or more, in ascending order on both sides. Not always the longest: missing one costs only time. */
export const sharedRuns = <A>(
  before: Forest<A>,
  after: Forest<A>,
  key: (value: A) => unknown
): Array<Run> => {
  const runs: Array<Run> = []
  for (let from = 0, to = 0; from < before.length && to < after.length;) {
    let length = 0
    while (from + length < before.length && before[from + length] === after[to + length]) length++
    if (length > 1) runs.push({ before: from, after: to, length })
    // Two versions of one node: step over both.
    if (length === 0 && key(before[from]!.value) === key(after[to]!.value)) length = 1
    if (length === 0) [from, to] = meet(before, after, from, to)
    from += length
    to += length
  }
  return runs
}
