import type { Monoid } from 'fp-ts/Monoid'

/**
 * Maps the values in order, and combines the results as a balanced tree. For a lawful monoid that equals a
 * fold from the left, but it is not quadratic for arrays and does not nest functions n deep.
 */
export const foldMapAll = <M, A>(M: Monoid<M>, values: ReadonlyArray<A>, f: (a: A) => M): M => {
  const combine = (start: number, end: number): M => {
    if (end - start === 1) return f(values[start] as A) // the range is within the array
    const middle = (start + end) >>> 1
    return M.concat(combine(start, middle), combine(middle, end))
  }
  return values.length === 0 ? M.empty : M.concat(M.empty, combine(0, values.length))
}
