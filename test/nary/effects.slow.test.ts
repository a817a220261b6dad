import * as E from 'fp-ts/Either'
import * as Endomorphism from 'fp-ts/Endomorphism'
import * as IO from 'fp-ts/IO'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Reader from 'fp-ts/Reader'
import * as RA from 'fp-ts/ReadonlyArray'
import * as State from 'fp-ts/State'
import * as Task from 'fp-ts/Task'
import * as TE from 'fp-ts/TaskEither'
import * as T from 'fp-ts-trees/Tree'
import { describe, expect, test } from 'vitest'
import { chain, getRight, getSome, star } from '../support/trees.js'

const SIZE = 100_000
const { equals } = T.getEq(N.Eq)
const open = <A>(seed: T.Tree<A>) => [seed.value, seed.children] as const

describe.each([
  ['deep', chain(SIZE)],
  ['wide', star(SIZE)]
])('100,000 nodes, %s', (_, input) => {
  /** The values are 0, 1, 2… in pre-order, so an effect that runs out of turn or twice gives -1. */
  const inTurn = () => {
    let next = 0
    return (a: number) => (a === next++ ? a : -1)
  }

  test('traverse runs each IO, State, Reader and TaskEither effect once, in pre-order', async () => {
    const [io, reader, task] = [inTurn(), inTurn(), inTurn()]
    expect(T.traverse(IO.Applicative)((a: number) => () => io(a))(input)() === input).toBe(true)
    expect(
      T.traverse(Reader.Applicative)((a: number) => (zero: number) => reader(a) + zero)(input)(0) === input
    ).toBe(true)
    const [counted, count] = T.traverse(State.Applicative)(() => (n: number) => [n, n + 1])(input)(0)
    expect([counted === input, count]).toEqual([true, SIZE])
    const result = await T.traverse(TE.ApplicativeSeq)((a: number) => TE.fromIO(() => task(a)))(input)()
    expect(getRight(result) === input).toBe(true)
  })

  test('foldMap is not quadratic for arrays, and does not nest functions deeply', () => {
    expect(T.foldMap(RA.getMonoid<number>())(RA.of<number>)(input).every((a, index) => a === index)).toBe(
      true
    )
    expect(T.foldMap(Endomorphism.getMonoid<number>())(() => (n: number) => n + 1)(input)(0)).toBe(SIZE)
  })

  test('unfoldM is stack-safe with Option, Either, IO, State, Task and TaskEither', async () => {
    type Seed = T.Tree<number>
    const task = inTurn()
    const results = [
      getSome(T.unfoldM(O.Monad)((seed: Seed) => O.some(open(seed)))(input)),
      getRight(T.unfoldM(E.Monad)((seed: Seed) => E.right(open(seed)))(input)),
      T.unfoldM(IO.Monad)((seed: Seed) => IO.of(open(seed)))(input)(),
      T.unfoldM(State.Monad)((seed: Seed) => (n: number) => [[n, seed.children], n + 1])(input)(0)[0],
      await T.unfoldM(Task.Monad)((seed: Seed) => async () => [task(seed.value), seed.children] as const)(
        input
      )(),
      await T.unfoldM(Task.Monad)((seed: Seed) => Task.of(open(seed)), { concurrency: Infinity })(input)(),
      getRight(await T.unfoldM(TE.Monad)((seed: Seed) => TE.right(open(seed)))(input)())
    ]
    expect(results.map((result) => equals(result, input))).toEqual(Array(7).fill(true))
  })
})
