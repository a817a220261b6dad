// From bounds on keys to ranks, which is all that the tree needs to count, slice or scan.
import type { Ord } from 'fp-ts/Ord'
import type { Page } from '../core/btree/page.js'
import type { Boundary } from '../core/btree/search.js'
import { countBefore } from '../core/btree/search.js'
import { compareKeys } from '../core/order.js'

/**
 * Bounds on keys, all of which must hold. "Greater" means later in the order, so a reversed order swaps them.
 * A bound that is missing or `undefined` does not limit the range.
 */
export interface Range<K> {
  /** Greater than. */
  readonly gt?: K | undefined
  /** Greater than or equal to. */
  readonly gte?: K | undefined
  /** Less than. */
  readonly lt?: K | undefined
  /** Less than or equal to. */
  readonly lte?: K | undefined
}

/** A range, and the direction to go through it in. */
export interface DirectedRange<K> extends Range<K> {
  /** From the greatest key to the least. */
  readonly reverse?: boolean | undefined
}

export const atLeast =
  <K>(O: Ord<K>, bound: K): Boundary<K> =>
  (key) =>
    compareKeys(O, key, bound) >= 0

export const above =
  <K>(O: Ord<K>, bound: K): Boundary<K> =>
  (key) =>
    compareKeys(O, key, bound) > 0

/** The rank of the first key whose projection is in the range, and the rank after the last. */
export const ranksBy = <K, V, P>(
  root: Page<K, V>,
  O: Ord<P>,
  project: (key: K) => P,
  { gt, gte, lt, lte }: Range<P>
): readonly [start: number, end: number] => {
  const rank = (side: typeof above, bound: P | undefined, otherwise: number): number => {
    if (bound === undefined) return otherwise
    const isPast = side<P>(O, bound)
    return countBefore(root, (key) => isPast(project(key)))
  }
  const start = Math.max(rank(above, gt, 0), rank(atLeast, gte, 0))
  return [start, Math.max(start, Math.min(rank(atLeast, lt, root.size), rank(above, lte, root.size)))]
}

/** A count as a whole number of at least 0. */
export const clamp = (count: number): number => (count > 0 ? Math.floor(count) : 0)
