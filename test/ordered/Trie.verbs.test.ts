// The verbs that a trie has in common with a sorted map, against a sorted map of whole words.
import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as S from 'fp-ts/string'
import * as F from 'fp-ts-trees/Forest'
import * as SortedMap from 'fp-ts-trees/SortedMap'
import * as Trie from 'fp-ts-trees/Trie'
import { expect, expectTypeOf, test } from 'vitest'
import { check } from '../support/laws.js'
import { caseless } from '../support/sorted.js'

type Words = Trie.Trie<string, string>

const wordOf = (letters: string) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 3 })
const entriesOf = (letters: string) =>
  fc.array(fc.tuple(wordOf(letters), wordOf('xyz')), { maxLength: 20, size: 'max' })
const entries = entriesOf('abc')
const trieOf = Trie.fromIterable(S.Ord)
const mapOf = SortedMap.fromIterable(S.Ord)

/** The entries, the size of every branch, and that no emptied branch is left. */
const expectToHold = (trie: Words, model: SortedMap.SortedMap<string, string>) => {
  expect(Array.from(trie, ([key, value]) => [key.join('').toLowerCase(), value])).toEqual([...model])
  for (const prefix of ['', 'a', 'b', 'ab', 'ca', 'abc'])
    expect(Trie.size(Trie.keepPrefix(prefix)(trie))).toBe(
      [...model].filter(([key]) => key.startsWith(prefix)).length
    )
  expect(F.leaves(Trie.toForest(trie)).every(({ value }) => O.isSome(value))).toBe(true)
}

test('filter and filterMap keep what those of a map keep, ask in the order of the keys, and share a no-op', () =>
  check([entries], (pairs) => {
    const trie = trieOf(pairs)
    const model = mapOf(pairs)
    const isKept = (value: string) => !value.startsWith('x')
    const asked: Array<string> = []
    const shorten = (value: string) => (isKept(value) ? O.some(value.slice(0, 2)) : O.none)
    const shortened = pipe(
      trie,
      Trie.filterMap((value) => {
        asked.push(value)
        return shorten(value)
      })
    )
    expect(asked).toEqual([...SortedMap.values(model)])
    expectToHold(shortened, SortedMap.filterMap(shorten)(model))
    expectToHold(Trie.filter(isKept)(trie), SortedMap.filter(isKept)(model))
    expect(shortened === trie).toBe(SortedMap.filterMap(shorten)(model) === model)
    expect(Trie.filter(isKept)(trie) === trie).toBe(SortedMap.filter(isKept)(model) === model)
    expectToHold(trie, model)
  }))

test('modifyAt changes a value that is there, and gives none for a mere prefix', () =>
  check([entries, wordOf('abc')], (pairs, key) => {
    const mark = (value: string) => `${value}!`
    const modified = Trie.modifyAt(key, mark)(trieOf(pairs))
    const expected = SortedMap.modifyAt(key, mark)(mapOf(pairs))
    expect(modified._tag).toBe(expected._tag)
    if (O.isSome(modified) && O.isSome(expected)) expectToHold(modified.value, expected.value)
  }))

test('union combines the piped value first, whatever the order of the other trie, and also with itself', () =>
  check([entries, entries, fc.constantFrom(S.Ord, Ord.reverse(S.Ord))], (firsts, seconds, order) => {
    const trie = trieOf(firsts)
    const model = mapOf(firsts)
    const joined = Trie.union(S.Semigroup)(Trie.fromIterable(order)(seconds))(trie)
    const expected = SortedMap.union(S.Semigroup)(mapOf(seconds))(model)
    expectToHold(joined, expected)
    expect([joined.ord, joined === trie]).toEqual([S.Ord, expected === model])
    expectToHold(Trie.union(S.Semigroup)(trie)(trie), SortedMap.union(S.Semigroup)(model)(model))
    expectToHold(trie, model)
  }))

test('union loses no value where only the order of the piped trie takes two keys as equal', () =>
  check([entriesOf('ab'), entriesOf('abAB')], (firsts, seconds) => {
    const joined = Trie.union(S.Semigroup)(trieOf(seconds))(Trie.fromIterable(caseless)(firsts))
    const expected = SortedMap.union(S.Semigroup)(mapOf(seconds))(SortedMap.fromIterable(caseless)(firsts))
    expectToHold(joined, mapOf(Array.from(expected, ([key, value]) => [key.toLowerCase(), value] as const)))
  }))

test('union keeps the segments of the piped trie', () => {
  const paths = (path: string) => Trie.fromIterable(caseless)([[path.split('/'), 1]])
  expect([...pipe(paths('Docs/API'), Trie.union(N.SemigroupSum)(paths('docs/help')), Trie.keys)]).toEqual([
    ['Docs', 'API'],
    ['Docs', 'help']
  ])
})

test('union and filter work across the pages of 5,000 siblings', () => {
  const numbers = (step: number) =>
    Trie.fromIterable(N.Ord)(Array.from({ length: 5000 }, (_, index) => [[index * step, 0], 1] as const))
  const common = pipe(
    numbers(2),
    Trie.union<number>(N.SemigroupSum)(numbers(3)),
    Trie.filter((count) => count === 2)
  )
  expect(Array.from(Trie.keys(common), ([first]) => first)).toEqual(
    Array.from({ length: 1667 }, (_, index) => 6 * index)
  )
})

test('getShow tells the empty trie, the empty key and the empty segment apart', () => {
  const { show } = Trie.getShow(S.Show, N.Show)
  const shown = [[], [[]], [['']]].map((keys) => show(trieOf(keys.map((key) => [key, 1]))))
  expect(shown).toEqual(['Trie([])', 'Trie([[[], 1]])', 'Trie([[[""], 1]])'])
})

test('a refinement narrows the values, a wider predicate keeps their type, and a literal key does not narrow', () => {
  const mixed = trieOf<string | number>([['a', 1]])
  expectTypeOf(pipe(mixed, Trie.filter(S.isString))).toEqualTypeOf<Words>()
  expectTypeOf(
    pipe(
      mixed,
      Trie.filter((value: unknown) => Boolean(value))
    )
  ).toEqualTypeOf<typeof mixed>()
  expectTypeOf(
    pipe(
      mixed,
      Trie.modifyAt(['a'], (value) => `${value}`)
    )
  ).toEqualTypeOf<O.Option<typeof mixed>>()
  expectTypeOf(
    pipe(
      mixed,
      Trie.modifyAt<string, string | number>('a', (value) => value)
    )
  ).toEqualTypeOf<O.Option<typeof mixed>>()
})
