import fc from 'fast-check'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as S from 'fp-ts/string'
import { Memo, SortedMap as M, SortedSet } from 'fp-ts-trees'
import { expect, expectTypeOf, test } from 'vitest'
import { check } from '../../support/laws.js'
import { random } from '../../support/trees.js'

/** Over 48 × 48 entries make three levels. */
const big = M.fromIterable(N.Ord)(
  Array.from({ length: 3000 }, (_, key) => [2 * key, (key * 7919) % 1000] as const)
)
const spell = (key: number, value: number) => `${key}:${value} `
const max = { empty: -Infinity, concat: (a: number, b: number) => Math.max(a, b) }

test('over edits, splits and unions, every answer is that of an array, in a monoid that does not commute', () => {
  const [text, peaks] = [Memo.summary(S.Monoid)(spell), Memo.summary(max)((_, value: number) => value)]
  check([fc.nat()], (seed) => {
    const next = random(seed)
    const edits: Array<(map: typeof big) => typeof big> = [
      M.upsertAt(next(6000), next(1000)),
      M.deleteAt(2 * next(3000)),
      (map) => M.split(next(6000))(map)[next(2) ? 0 : 2],
      (map) => M.union(N.SemigroupSum)(M.keepRange({ gte: next(6000) })(big))(map)
    ]
    const map = [0, 1, 2].reduce((version) => edits[next(4)]!(version), big)
    const [entries, low, high, least] = [[...map], next(6000), next(6000), 980 + next(25)]
    const within = entries.filter(([key]) => key > low && key <= high)
    const joined = (some: typeof entries) => some.map((entry) => spell(...entry)).join('')
    expect([text(map).total, text(map).range({ gt: low, lte: high })]).toEqual([
      joined(entries),
      joined(within)
    ])

    const rank = next(entries.length + 1)
    const [before, found] = [joined(entries.slice(0, rank)), entries[rank]]
    expect(text(map).search(({ length }) => length > before.length)).toEqual(
      found ? O.some({ key: found[0], value: found[1], before }) : O.none
    )

    const isHigh = (value: number) => value >= least
    expect([
      [...peaks(map).matches(isHigh)],
      [...peaks(map).matches(isHigh, { gt: low, lte: high })]
    ]).toEqual([entries, within].map((some) => some.filter(([, value]) => isHigh(value))))
  })
})

test('an update and each question read a few pages, and matches is lazy and can be read again', () => {
  let [calls, concats] = [0, 0]
  const sum = Memo.summary({ empty: 0, concat: (a: number, b: number) => (concats++, a + b) })(
    (key: number) => (calls++, Number(key === 4001))
  )
  sum(big)
  ;[calls, concats] = [0, 0]
  const { total, range, search, matches } = sum(M.upsertAt(4001, 0)(big))
  expect([
    total,
    range({ gt: 101, lt: 5001 }),
    O.toUndefined(search((n) => n > 0))?.key,
    [...matches((n) => n > 0)]
  ]).toEqual([1, 1, 4001, [[4001, 0]]])
  expect([calls < 5 * 48, concats < 10 * 48]).toEqual([true, true])
  calls = 0
  const all = matches(() => true, { gte: 3000 })
  const [[first], [again]] = [all, all]
  expect([first?.[0], again?.[0], calls]).toEqual([3000, 3000, 2])
})

test('a set is a map to itself, in its own order, and undefined is a total like any other', () => {
  const set = SortedSet.fromIterable(Ord.reverse(S.Ord))('abc')
  const letters = Memo.summary(S.Monoid)((key: string, value: string) => key + value)(set)
  expect([letters.total, letters.range({ gte: 'b' })]).toEqual(['ccbbaa', 'bbaa'])
  expectTypeOf(letters).toEqualTypeOf<Memo.Summary<string, string, string>>()
  let calls = 0
  const nothing = Memo.summary({ empty: undefined, concat: () => undefined })(() => void calls++)
  expect([nothing(set).total, nothing(set).total, calls]).toEqual([undefined, undefined, 3])
  expect(Memo.summary(S.Monoid)(spell)(M.empty(N.Ord)).search(() => true)).toEqual(O.none)
})

test('a search goes on where only the rounding of a page reached the total', () => {
  // One by one, each small entry is lost beside the first. Added up by page, they count.
  const map = M.mapWithIndex((key: number) => (key === 0 ? 2 ** 53 : key === 5998 ? 2 ** 53 : 1))(big)
  const { search } = Memo.summary(N.MonoidSum)((_, value: number) => value)(map)
  expect(O.isSome(search((soFar) => soFar > 2 ** 53))).toBe(true)
})

test('with fractions, search finds the entry of every total that range gives, and the total before it', () => {
  const volume = Memo.summary(N.MonoidSum)((_, size: number) => size)
  check([fc.nat(), fc.constantFrom(49, 100, 2500)], (seed, length) => {
    const next = random(seed)
    const sizeOf = seed % 4 === 0 ? () => 0.1 : () => (1 + next(10_000)) / 100
    const book = M.fromIterable(N.Ord)(Array.from({ length }, (_, price) => [price, sizeOf()] as const))
    const { total, range, search } = volume(book)
    expect(O.toUndefined(search((soFar) => soFar >= total))?.key).toBe(length - 1)
    for (const key of [0, 47, 48, next(length), next(length)]) {
      const found = search((soFar) => soFar >= range({ lte: key }))
      expect(O.toUndefined(found)).toMatchObject({ key, before: range({ lt: key }) })
    }
  })
})
