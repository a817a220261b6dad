// A bound on what a reader builds, for input that is not trusted or may never end.
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Forest } from '../core/tree.js'

/** A function from rows to their forest, or to all their faults. */
export type Reader<Row, Fault> = (input: Iterable<Row>) => Either<ReadonlyNonEmptyArray<Fault>, Forest<Row>>

/** Bounds a reader. */
export interface LimitOptions {
  /** The most nodes to read. The reader stops as soon as it knows that there are more. */
  readonly maxNodes: number
}

/** The input has more nodes than `maxNodes`. */
export interface TooLarge {
  readonly _tag: 'TooLarge'
  readonly maxNodes: number
  readonly message: string
}

export const tooLarge = (maxNodes: number, detail = ''): TooLarge => ({
  _tag: 'TooLarge',
  maxNodes,
  message: `The input has more than ${maxNodes} nodes${detail}. To read it, raise maxNodes.`
})

/** The items as an array, or the fault. It takes at most one item more than the limit. */
export const takeWithin = <A>(
  items: Iterable<A>,
  { maxNodes }: Partial<LimitOptions>
): Array<A> | TooLarge => {
  if (maxNodes === undefined) return Array.from(items)
  const taken: Array<A> = []
  for (const item of items) if (!(taken.push(item) <= maxNodes)) return tooLarge(maxNodes)
  return taken
}
