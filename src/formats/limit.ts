// A bound on what a reader builds, for input that is not trusted or may never end.

/**
 * Bounds a reader.
 *
 * @since 1.1.0
 */
export interface LimitOptions {
  /** The most nodes to read. The reader stops as soon as it knows that there are more. */
  readonly maxNodes: number
}

/**
 * The input has more nodes than `maxNodes`.
 *
 * @since 1.1.0
 */
export interface TooLarge {
  readonly _tag: 'TooLarge'
  readonly maxNodes: number
  readonly message: string
}

/**
 * For input that can repeat its parts. A walk over this many nodes takes seconds. Forty levels that each hold the next
 * one twice would take days.
 */
export const DEFAULT_MAX_NODES = 10_000_000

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
  for (const item of items) {
    taken.push(item)
    const isWithinLimit = taken.length <= maxNodes // never, if the limit is NaN
    if (!isWithinLimit) return tooLarge(maxNodes)
  }
  return taken
}
