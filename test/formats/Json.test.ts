import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as F from 'fp-ts-trees/Forest'
import * as Json from 'fp-ts-trees/Json'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { chain, forest, forestOf, getLeft, getRight } from '../support/trees.js'

const stored = (value: unknown): unknown => JSON.parse(JSON.stringify(value))
const sample = Json.encode(forest('r(a(b), c), s'))

test('version 1 opens, and is what encode writes', () => {
  const file: unknown = JSON.parse(readFileSync('test/formats/stored/forest-v1.json', 'utf8'))
  const trees = [
    F.make<unknown>('Tea', [F.make<unknown>({ id: 2, tags: ['green'] }, [F.leaf(null)]), F.leaf(0)]),
    F.leaf('')
  ]
  expect([Json.decode(file), Json.encode(trees)]).toEqual([E.right(trees), file])
})

test('any forest comes back through JSON text', () =>
  check([forestOf(fc.jsonValue({ maxDepth: 1 }).map(stored))], (trees) =>
    expect(Json.decode(stored(Json.encode(trees)))).toEqual(E.right(trees))
  ))

test('so does a chain 100,000 deep', () => {
  const deep = [chain(100_000)]
  expect(
    F.getEq(N.Eq).equals(getRight(Json.decodeWith(t.number.decode)(stored(Json.encode(deep[0]!)))), deep)
  ).toBe(true)
})

test.each<[string, unknown, string]>([
  ['NotAForest', null, 'format is undefined'],
  ['NotAForest', JSON.stringify(sample), 'JSON.parse'],
  ['NotAForest', { ...sample, values: { length: 5 } }, 'arrays'],
  ['UnknownVersion', { ...sample, version: 2 }, 'version 2'],
  ['InvalidCount', { ...sample, roots: -1 }, 'roots'],
  ['InvalidCount', { ...sample, childCounts: [2, 0.5, '0', 0, null] }, 'position 1, 2, 4'],
  ['InvalidCount', { ...sample, childCounts: Array(2 ** 32 - 1), values: Array(2 ** 32 - 1) }, 'position 0'],
  ['Truncated', { ...sample, values: sample.values.slice(1) }, '5 child counts for 4 values'],
  ['Truncated', { ...sample, childCounts: [2, 1, 0, 0], values: sample.values.slice(1) }, 'at least 1 more'],
  ['Truncated', { ...sample, roots: 2 ** 50, childCounts: [2 ** 50, 1, 0, 0, 0] }, 'ends after 5 nodes'],
  ['Inconsistent', { ...sample, roots: 1 }, 'from position 4'],
  ['Inconsistent', { ...sample, roots: 0 }, 'from position 0']
])('%s, case %#', (_tag, data, words) => {
  expect(getLeft(Json.decode(data))).toMatchObject([{ _tag, message: expect.stringContaining(words) }])
})

test('every value that a codec refuses is reported, beside a fault of the counts', () => {
  expect(
    getLeft(Json.decodeWith(t.literal('a').decode)({ ...sample, roots: 3 })).map((fault) =>
      'position' in fault ? fault.position : fault._tag
    )
  ).toEqual(['Truncated', 0, 2, 3, 4])
})

test('damaged data never throws, and what is accepted encodes to the same', () => {
  const counts = fc.array(fc.oneof({ weight: 20, arbitrary: fc.nat(2) }, fc.anything({ maxDepth: 0 })), {
    maxLength: 4
  })
  const damaged = fc.tuple(
    counts,
    fc.nat(3),
    fc.dictionary(fc.constantFrom('x', 'x', 'x', ...Object.keys(sample)), fc.anything(), { maxKeys: 1 })
  )
  const inputs = fc.sample(
    fc.oneof(
      fc.anything(),
      damaged.map(([childCounts, roots, extra]) => ({
        ...sample,
        roots,
        childCounts,
        values: childCounts,
        ...extra
      }))
    ),
    3000
  )
  const accepted = inputs.flatMap((input) =>
    E.match(
      () => [],
      (trees: F.Forest<unknown>) => [[input, Json.encode(trees)] as const]
    )(Json.decode(input))
  )
  expect(accepted.length).toBeGreaterThan(50)
  for (const [input, encoded] of accepted) expect(stored(input)).toMatchObject(stored(encoded) as object)
})

test("a decoder's reason is in the message where it is text", () => {
  for (const reason of ['too short', new Error('too short')])
    expect(getLeft(Json.decodeWith(() => E.left(reason))(sample))[0].message).toBe(
      'The value at position 0 was refused by the decoder: too short'
    )
})
