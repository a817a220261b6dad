// The index that is loaded in bulk, against a comparator and against one insert after another.
import * as O from 'fp-ts/Option'
import { Forest as F, KeyedForest as K } from 'fp-ts-trees'
import { describe, expect, test } from 'vitest'
import { collect } from '../../src/core/btree/fold.js'
import { sortNumbers } from '../../src/core/sortNumbers.js'
import type { Index } from '../../src/keyed/KeyedForest/keyIndex.js'
import {
  entriesIn,
  entryOf,
  indexAll,
  NO_ENTRIES,
  numberOf,
  withEntry
} from '../../src/keyed/KeyedForest/keyIndex.js'
import { getLeft, getRight, random } from '../support/trees.js'
import { collidingKeys, KEY_KINDS, LENGTHS } from './keyKinds.js'
import type { Key } from './replicaModel.js'

const fromKeys = (keys: ReadonlyArray<Key>) => K.fromForest((key: Key) => key)(keys.map(F.leaf))

test('the colliding keys do collide', () => {
  for (const pair of [0, 1]) expect(new Set(collidingKeys(pair, '7').map(numberOf)).size).toBe(1)
})

describe.each(KEY_KINDS)('%s keys', (_, anyKey) => {
  const next = random(1)
  const unsorted = [...LENGTHS, 3000].map((length) => Array.from({ length }, () => anyKey(next)))
  const ascending = unsorted.map((keys) => keys.toSorted((a, b) => numberOf(a) - numberOf(b)))
  const lists = [...unsorted, ...ascending, ...ascending.map((keys) => keys.toReversed())]

  test('their numbers sort as by a stable sort with a comparator', () => {
    for (const numbers of lists.map((keys) => keys.map(numberOf))) {
      const expected = [...numbers.keys()].sort((a, b) => numbers[a]! - numbers[b]!)
      const sorted = sortNumbers(numbers)
      expect([...sorted.positions]).toEqual(expected)
      expect(sorted.numbers).toEqual(expected.map((position) => numbers[position]))
    }
  })

  test('the index holds what single inserts leave', () => {
    const valuesIn = ({ slots }: Index<Key, number>) =>
      collect(slots, (_, slot) => entriesIn(slot).map(({ value }) => value))
    for (const keys of lists) {
      const entries = keys.map((key, position) => entryOf(key, F.leaf(position), null))
      const [index] = indexAll(entries)
      expect(valuesIn(index)).toEqual(valuesIn(entries.reduce<Index<Key, number>>(withEntry, NO_ENTRIES)))
    }
  })

  test('fromForest finds each key, and no other', () => {
    for (const keys of lists) {
      const distinct = [...new Set(keys)]
      const given = distinct.filter((_, position) => position % 3 > 0)
      const keyed = getRight(fromKeys(given))
      expect(K.size(keyed)).toBe(given.length)
      expect(distinct.flatMap((key) => O.toUndefined(K.get(key)(keyed)) ?? [])).toEqual(given)
    }
  })

  test('fromForest names each repeated key once: numbers by value, and then strings', () => {
    for (const some of lists.filter(({ length }) => length > 0)) {
      const keys = [...some, some[0]!, some[0]!]
      const repeated = [...new Set(keys.filter((key, position) => keys.indexOf(key) < position))]
      const numbers = repeated.filter((key) => typeof key === 'number').sort((a, b) => a - b)
      const texts = repeated.filter((key) => typeof key === 'string').sort()
      expect(getLeft(fromKeys(keys))).toMatchObject({ _tag: 'DuplicateKey', keys: [...numbers, ...texts] })
    }
  })
})

test('0 and -0 are one key', () => {
  const fractions = Array.from({ length: 500 }, (_, at) => at - 250.5)
  for (const between of [[], fractions]) {
    expect(getLeft(fromKeys([0, ...between, -0]))).toMatchObject({ _tag: 'DuplicateKey', keys: [0] })
    expect(K.member(0)(getRight(fromKeys([...between, -0])))).toBe(true)
  }
})
