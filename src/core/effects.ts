// Running very many effects of an unknown type without a deep stack. `IO`, `State` and `Reader` nest one
// call for each `ap` or `chain`, so both helpers here nest them to a depth of O(log n), not O(n). They
// change nothing that they have handed to an effect, which may therefore run more than once.
import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import type { Monad } from 'fp-ts/Monad'

/** Combines effects from left to right, as a balanced tree of `ap`. Each run gives a fresh array. */
export const sequenceAll = <F, A>(F: Applicative<F>, effects: ReadonlyArray<HKT<F, A>>): HKT<F, Array<A>> => {
  if (effects.length === 0) return F.of([])
  // Results are paired up, not concatenated. Both functions halve a range alike, so a range's length
  // tells a pair from a result, whatever the result looks like.
  const pair = (start: number, end: number): HKT<F, unknown> => {
    if (end - start === 1) return effects[start] as HKT<F, A> // the range is within the array
    const middle = (start + end) >>> 1
    return F.ap(
      F.map(pair(start, middle), (first) => (second: unknown) => [first, second]),
      pair(middle, end)
    )
  }
  const unpair = (paired: unknown, start: number, end: number, results: Array<A>): Array<A> => {
    if (end - start === 1)
      results.push(paired as A) // a range of one holds a result
    else {
      const [first, second] = paired as [unknown, unknown] // a longer range holds a pair
      const middle = (start + end) >>> 1
      unpair(second, middle, end, unpair(first, start, middle, results))
    }
    return results
  }
  return F.map(pair(0, effects.length), (paired) => unpair(paired, 0, effects.length, []))
}

/**
 * Runs `f` over `values`, then calls `refill` with a function that gives the results one by one, in order.
 * This is `traverse` for any structure that can list its values and map them in the same order.
 */
export const traverseValues = <F, A, B, Result>(
  F: Applicative<F>,
  values: ReadonlyArray<A>,
  f: (a: A) => HKT<F, B>,
  refill: (next: () => B) => Result
): HKT<F, Result> =>
  F.map(
    sequenceAll(
      F,
      values.map((a) => f(a))
    ),
    (results) => {
      let index = 0
      return refill(() => results[index++] as B) // `refill` asks once for each value
    }
  )

/** Takes monadic steps until the state is done, in any monad: no `ChainRec` is needed. */
export const repeatUntil = <M, State>(
  M: Monad<M>,
  isDone: (state: State) => boolean,
  step: (state: State) => HKT<M, State>,
  start: State
): HKT<M, State> => {
  // A burst takes up to 2^power steps, and each burst is twice as long as the one before.
  const burst = (power: number, state: State): HKT<M, State> =>
    power === 0
      ? step(state)
      : M.chain(burst(power - 1, state), (next) => (isDone(next) ? M.of(next) : burst(power - 1, next)))
  const from = (power: number, state: State): HKT<M, State> =>
    isDone(state) ? M.of(state) : M.chain(burst(power, state), (next) => from(power + 1, next))
  return from(0, start)
}
