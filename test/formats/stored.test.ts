// What docs/storage.md promises beside the forest format, whose sample is in Json.test.ts.
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import { BinaryTree as B, Diff, Forest as F, SortedMap, SortedSet, Trie } from 'fp-ts-trees'
import { expect, test } from 'vitest'
import { forest } from '../support/trees.js'

const file = JSON.parse(readFileSync('test/formats/stored/others-v1.json', 'utf8'))
const stored = (value: unknown): unknown => JSON.parse(JSON.stringify(value))

test('a stored patch applies, and inverts', () => {
  type Item = { id: string; n: number }
  const patch = Diff.patch({ key: ({ id }: Item) => id, eq: { equals: (a, b) => a.n === b.n } })
  const before = F.map((id: string) => ({ id, n: 0 }))(forest('a(b, c)'))
  const after = F.map((id: string) => ({ id, n: id === 'a' ? 1 : 0 }))(forest('a, d(c)'))
  expect(patch(file.patch)(before)).toEqual(E.right(after))
  expect(patch(Diff.invert<string, Item>(file.patch))(after)).toEqual(E.right(before))
})

test('a stored binary tree opens, and is what is written', () => {
  const tree = B.node<number | null>(B.leaf, 1, B.of(null))
  expect(B.fromLevelOrder(file.binaryTree)).toEqual(E.right(tree))
  expect(stored(B.toLevelOrder(tree))).toEqual(file.binaryTree)
})

test('stored collections open, and are what is written', () => {
  const sortedMap = SortedMap.fromIterable(N.Ord)(file.sortedMap)
  const sortedSet = SortedSet.fromIterable(S.Ord)(file.sortedSet)
  const trie = Trie.fromIterable(S.Ord)(file.trie)
  expect([
    SortedMap.lookup(2)(sortedMap),
    SortedSet.min(sortedSet),
    Trie.lookup(['api', 'users'])(trie)
  ]).toEqual([O.some(null), O.some(''), O.some(1)])
  expect(stored([sortedMap, sortedSet, trie])).toEqual([file.sortedMap, file.sortedSet, file.trie])
})
