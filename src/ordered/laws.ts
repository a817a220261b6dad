// Looking for a counterexample to the laws of a total order.
import type { Ord } from 'fp-ts/Ord'
import { quote } from '../core/message.js'

/** A law that an order breaks, with the samples that show it. */
export interface OrderError<A> {
  /**
   * - `Totality`: `compare` gives something that is not a number, or `NaN`.
   * - `Reflexivity`: a value does not tie with itself.
   * - `Antisymmetry`: swapping the arguments does not flip the answer.
   * - `Transitivity`: a ≤ b and b ≤ c, but a > c.
   * - `Consistency`: `equals` disagrees with `compare`.
   */
  readonly _tag: 'Totality' | 'Reflexivity' | 'Antisymmetry' | 'Transitivity' | 'Consistency'
  readonly values: ReadonlyArray<A>
  /** Where those values are among the samples. */
  readonly positions: ReadonlyArray<number>
  readonly message: string
}

interface Sample<A> {
  readonly value: A
  readonly position: number
  /** What `compare` gives for this value against each sample. */
  readonly against: ReadonlyArray<number>
}

/** `offset` is the position of the first of `values`. */
export const findBrokenLaw = <A>(
  O: Ord<A>,
  values: ReadonlyArray<A>,
  offset: number
): OrderError<A> | undefined => {
  const samples = values.map((value, index) => ({
    value,
    position: offset + index,
    against: values.map((other) => O.compare(value, other))
  }))
  const compare = (a: Sample<A>, b: Sample<A>): number => a.against[b.position - offset] ?? NaN
  const name = ({ value, position }: Sample<A>): string =>
    typeof value === 'object' && value !== null ? `samples[${position}]` : quote(value)
  const told = (a: Sample<A>, b: Sample<A>): string =>
    `compare(${name(a)}, ${name(b)}) is ${quote(compare(a, b))}`
  const broken = (
    _tag: OrderError<A>['_tag'],
    evidence: string,
    ...culprits: Array<Sample<A>>
  ): OrderError<A> => ({
    _tag,
    values: culprits.map(({ value }) => value),
    positions: culprits.map(({ position }) => position),
    message: `The order breaks ${_tag.toLowerCase()}: ${evidence}.`
  })
  const inPairs = (law: (a: Sample<A>, b: Sample<A>) => OrderError<A> | false): OrderError<A> | undefined => {
    for (const a of samples)
      for (const b of samples) {
        const error = law(a, b)
        if (error) return error
      }
    return undefined
  }

  // In a transitive order, samples compare as the numbers of samples at or below them do. That finds
  // the pairs that are worth a search for a third.
  const atMost = samples.map(({ against }) => against.filter((ordering) => ordering >= 0).length)
  const isSuspect = (a: Sample<A>, b: Sample<A>): boolean =>
    Math.sign(compare(a, b)) !==
    Math.sign((atMost[a.position - offset] ?? 0) - (atMost[b.position - offset] ?? 0))
  const intransitive = (a: Sample<A>, b: Sample<A>, c: Sample<A>): OrderError<A> | false =>
    compare(a, b) <= 0 &&
    compare(b, c) <= 0 &&
    compare(a, c) > 0 &&
    broken('Transitivity', `${told(a, b)} and ${told(b, c)}, but ${told(a, c)}`, a, b, c)

  return (
    inPairs(
      (a, b) =>
        (typeof compare(a, b) !== 'number' || Number.isNaN(compare(a, b))) &&
        broken('Totality', `${told(a, b)}, not -1, 0 or 1`, a, b)
    ) ??
    inPairs((a, b) => a === b && compare(a, a) !== 0 && broken('Reflexivity', `${told(a, a)}, not 0`, a)) ??
    inPairs(
      (a, b) =>
        Math.sign(compare(a, b)) + Math.sign(compare(b, a)) !== 0 &&
        broken('Antisymmetry', `${told(a, b)}, and ${told(b, a)}`, a, b)
    ) ??
    inPairs(
      (b, c) => isSuspect(b, c) && (samples.map((a) => intransitive(a, b, c)).find(Boolean) ?? false)
    ) ??
    inPairs(
      (a, b) =>
        O.equals(a.value, b.value) !== (compare(a, b) === 0) &&
        broken('Consistency', `${told(a, b)}, but equals is ${String(compare(a, b) !== 0)}`, a, b)
    )
  )
}
