import type { Ord } from 'fp-ts/Ord'
import type { Ordering } from 'fp-ts/Ordering'

/**
 * `O.compare`, except that `NaN` never ties with another key: it comes after it. fp-ts's `number.Ord` reports
 * `NaN` as equal to every number, so a `NaN` key would overwrite a neighbour. Mending the tie, and not that
 * one object, also covers its `reverse` and the second copy of it that a bundle may hold.
 */
export const compareKeys = <K>(O: Ord<K>, first: K, second: K): Ordering => {
  const ordering = O.compare(first, second)
  if (ordering !== 0 || Number.isNaN(first) === Number.isNaN(second)) return ordering
  return Number.isNaN(first) ? 1 : -1
}
