import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as IO from 'fp-ts/IO'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as Task from 'fp-ts/Task'
import * as TE from 'fp-ts/TaskEither'
import * as F from 'fp-ts-trees/Forest'
import * as T from 'fp-ts-trees/Tree'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { anyForest, forest, show, star, tree } from '../support/trees.js'

const open = <A>(seed: T.Tree<A>) => [seed.value, seed.children] as const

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
