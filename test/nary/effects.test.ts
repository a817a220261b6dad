import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as Endomorphism from 'fp-ts/Endomorphism'
import { pipe } from 'fp-ts/function'
import * as IO from 'fp-ts/IO'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Reader from 'fp-ts/Reader'
import * as RA from 'fp-ts/ReadonlyArray'
import * as State from 'fp-ts/State'
import * as Task from 'fp-ts/Task'
import * as TE from 'fp-ts/TaskEither'
import * as F from 'fp-ts-trees/Forest'
import * as T from 'fp-ts-trees/Tree'
import { describe, expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { anyForest, chain, forest, getRight, getSome, show, star, tree } from '../support/trees.js'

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

test('an effect from traverse or unfoldM can run twice, and outlives a change to the array passed in', () => {
  const roots = [...forest('a(b), c')]
  let runs = 0
  const traversed = F.traverse(IO.Applicative)((a: string) => () => `${a}${runs++}`)(roots)
  const unfolded = F.unfoldM(IO.Monad)((seed: T.Tree<string>) => IO.of(open(seed)))(roots)
  roots.pop()
  expect([traversed(), traversed()].map(show)).toEqual(['a0(b1), c2', 'a3(b4), c5'])
  expect([unfolded(), unfolded()].map(show)).toEqual(['a(b), c', 'a(b), c'])
})

test('unfoldM forks in a monad of many results', () => {
  const leafOrNot = (depth: number) => [[depth, []] as const, [depth, [depth + 1]] as const]
  const trees = pipe(0, T.unfoldM(RA.Monad)<number, number>(leafOrNot, { maxDepth: 1 }))
  expect(show(trees)).toBe('0, 0(1), 0(1)')
})

test('unfoldM stops at the first failure', async () => {
  const seen: Array<string> = []
  const read = (seed: T.Tree<string>) => async () => {
    seen.push(seed.value)
    return seed.value === 'bad' ? E.left('no access') : E.right(open(seed))
  }
  expect(await T.unfoldM(TE.Monad)(read)(tree('r(a(bad, b), c)'))()).toEqual(E.left('no access'))
  expect(seen).toEqual(['r', 'a', 'bad'])
})

test.each([1, 3, NaN, 0])('unfoldM keeps to a concurrency of %d', async (concurrency) => {
  let [running, most] = [0, 0]
  const read = (seed: T.Tree<number>) => async () => {
    most = Math.max(most, ++running)
    await new Promise((resolve) => setImmediate(resolve))
    running--
    return open(seed)
  }
  expect(await T.unfoldM(Task.Monad)(read, { concurrency })(star(11))()).toEqual(star(11))
  expect(most).toBe(concurrency || 1)
})

test('any concurrency and depth limit give the forest that cutAtDepth does', () =>
  check([anyForest, fc.integer({ min: 1, max: 6 }), fc.nat(6)], (trees, concurrency, maxDepth) => {
    const expected = F.cutAtDepth(maxDepth)(trees)
    const grow = (seed: T.Tree<number>) => O.some(open(seed))
    expect(F.unfoldM(O.Monad)(grow, { concurrency, maxDepth })(trees)).toEqual(O.some(expected))
    expect(F.unfold(open<number>, { maxDepth })(trees)).toEqual(expected)
  }))

test('a depth limit ends seeds that never run out, and grows none beyond it', () => {
  let calls = 0
  const endless = T.unfold((n: number) => [calls++, [n, n]], { maxDepth: 3 })(0)
  expect([T.size(endless), calls]).toEqual([15, 15])
})
