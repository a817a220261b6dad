// Combining many values as a balanced tree. For a lawful instance that equals a fold from the left, but it is not
// quadratic for arrays, and does not nest functions n deep.
import type { Monoid } from 'fp-ts/Monoid'
import type { Semigroup } from 'fp-ts/Semigroup'

/** Maps the values in order, and combines the results. There must be at least one. */
export const concatAll = <M, A>(S: Semigroup<M>, values: ReadonlyArray<A>, f: (a: A) => M): M => {
  const combine = (start: number, end: number): M => {
    if (end - start === 1) return f(values[start] as A) // the range is within the array
    const middle = (start + end) >>> 1
    return S.concat(combine(start, middle), combine(middle, end))
  }
  return combine(0, values.length)
}

export const foldMapAll = <M, A>(M: Monoid<M>, values: ReadonlyArray<A>, f: (a: A) => M): M =>
  values.length === 0 ? M.empty : M.concat(M.empty, concatAll(M, values, f))
