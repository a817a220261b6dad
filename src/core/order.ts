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

export const fromCompare = <A>(compare: (first: A, second: A) => Ordering): Ord<A> => ({
  equals: (first, second) => compare(first, second) === 0,
  compare
})

export const natively = <A>(first: A, second: A): Ordering => (first < second ? -1 : first > second ? 1 : 0)

export const totalNumberOrd: Ord<number> = /* @__PURE__ */ fromCompare((first: number, second: number) =>
  first < second ? -1 : first > second ? 1 : natively(Number.isNaN(first), Number.isNaN(second))
)

/** What `primitive` can order. Symbols have no order. */
export type Primitive = null | undefined | boolean | number | bigint | string

const TYPES = ['object', 'undefined', 'boolean', 'number', 'bigint', 'string']

export const primitiveOrd: Ord<Primitive> = /* @__PURE__ */ fromCompare(
  (first: Primitive, second: Primitive) =>
    typeof first === 'number' && typeof second === 'number'
      ? totalNumberOrd.compare(first, second)
      : typeof first === typeof second
        ? natively(first, second)
        : natively(TYPES.indexOf(typeof first), TYPES.indexOf(typeof second))
)
