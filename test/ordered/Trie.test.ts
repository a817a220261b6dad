import { inspect } from 'node:util'
import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as S from 'fp-ts/string'
import * as F from 'fp-ts-trees/Forest'
import * as Trie from 'fp-ts-trees/Trie'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { caseless } from '../support/sorted.js'
import { show } from '../support/trees.js'

const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 3 })
const action = fc.constantFrom(
  'upsert',
  'upsert',
  'upsert',
  'upsert',
  'deleteAt',
  'deletePrefix',
  'keepPrefix'
)
const words = (trie: Trie.Trie<string, number>) => Array.from(trie, ([key, value]) => [key.join(''), value])
const { equals } = Trie.getEq<string, number>(N.Eq)

test('a script of edits agrees with a map of words, and old versions stay', () =>
  check([fc.array(fc.tuple(action, word, word), { maxLength: 40, size: 'max' })], (script) => {
    let trie = Trie.empty<string, number>(S.Ord)
    let model: Array<readonly [string, number]> = []
    const versions = script.map(([name, key, probe], step) => {
      const [before, modelBefore] = [trie, model]
      trie = name === 'upsert' ? Trie.upsertAt(key, step)(trie) : Trie[name](key)(trie)
      model = model.filter(([k]) =>
        name === 'keepPrefix' ? k.startsWith(key) : name === 'deletePrefix' ? !k.startsWith(key) : k !== key
      )
      if (name === 'upsert')
        model = [...model, [key, step] as const].sort((a, b) => S.Ord.compare(a[0], b[0]))

      expect([words(trie), Trie.size(trie)]).toEqual([model, model.length])
      expect(Trie.lookup(probe)(trie)).toEqual(O.fromNullable(new Map(model).get(probe)))
      const longest = model.findLast(([k]) => probe.startsWith(k))
      expect(Trie.longestPrefix(probe)(trie)).toEqual(
        O.fromNullable(longest && [[...longest[0]], longest[1]])
      )
      expect(Trie.prefixes(probe)(trie)).toEqual(
        model.filter(([k]) => probe.startsWith(k)).map(([k, value]) => [[...k], value])
      )
      // No emptied branch is left, and no value is lost on the way to a forest.
      const forest = Trie.toForest(trie)
      expect(F.leaves(forest).every(({ value }) => O.isSome(value))).toBe(true)
      expect(F.toReadonlyArray(forest).flatMap(({ value }) => O.toUndefined(value) ?? [])).toEqual(
        model.map(([, value]) => value)
      )
      expect([equals(trie, before), trie === before]).toEqual(
        Array(2).fill(String(model) === String(modelBefore))
      )
      expect(equals(trie, Trie.fromIterable(Ord.reverse(S.Ord))(model))).toBe(true)
      expect(words(Trie.map((n: number) => -n)(trie))).toEqual(model.map(([k, n]) => [k, -n]))
      return [trie, model] as const
    })
    for (const [old, expected] of versions) expect(words(old)).toEqual(expected)
  }))

test('keys come back as they are stored, where the order takes two segments as equal', () => {
  const trie = Trie.fromIterable(caseless)([
    [['Docs', 'API'], 1],
    [['src'], 2]
  ])
  expect([...pipe(trie, Trie.keepPrefix(['docs']), Trie.keys)]).toEqual([['Docs', 'API']])
  expect(pipe(trie, Trie.longestPrefix(['docs', 'api', 'x']))).toEqual(O.some([['Docs', 'API'], 1]))
  expect(pipe(trie, Trie.prefixes(['docs', 'api', 'x']))).toEqual([[['Docs', 'API'], 1]])
})

test('the empty key, __proto__ and undefined are ordinary', () => {
  const trie = Trie.fromIterable(S.Ord)([
    [[], undefined],
    [['__proto__', ''], undefined]
  ])
  expect(Trie.lookup<string>([])(trie)).toStrictEqual(O.some(undefined))
  expect(
    show(
      pipe(
        trie,
        Trie.toForest,
        F.map(({ name = '/', value }) => `${name}:${value._tag}`)
      )
    )
  ).toBe('/:Some(__proto__:None(:Some))')
})

test('a later change to the key array alters nothing', () => {
  const key = ['a']
  const upsert = Trie.upsertAt(key, 1)
  key.push('b')
  expect(inspect(upsert(Trie.empty(S.Ord)))).toBe("Trie(1) { [ 'a' ] => 1 }")
  expect(JSON.stringify(upsert(Trie.empty(S.Ord)))).toBe('[[["a"],1]]')
})
