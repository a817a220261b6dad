// Where an error of the caller's `key` is caught, its text is in the message.
import * as E from 'fp-ts/Either'
import { Diff, KeyedForest, Replica } from 'fp-ts-trees'
import { describe, expect, test } from 'vitest'
import { getLeft, getRight } from '../support/trees.js'

type Row = { id: number }
type Fault = { _tag: string; message: string }

describe.each([
  ['an Error', (id: number) => new RangeError(`bad id ${id}`)],
  ['text', (id: number) => `bad id ${id}`],
  ['an object with a message', (id: number) => ({ message: `bad id ${id}` })]
])('a key function that throws %s', (_, errorFor) => {
  const key = ({ id }: Row) => {
    if (id < 0) throw errorFor(id)
    return id
  }
  const eq = { equals: Object.is }
  const options = { key, parentId: () => null }
  const replica = getRight(Replica.fromIterable(options)([{ id: 1 }]))
  const bad = { id: -1 }
  const patch: Diff.Patch<number, Row> = [
    { _tag: 'Insert', key: 2, value: bad, to: { parent: null, after: null } }
  ]
  const write = (...writes: Array<Replica.Write<number, Row>>) => Replica.write(writes)(replica)

  test.each<[string, () => E.Either<Fault, unknown>, string]>([
    ['Replica.write of an Upsert', () => write({ _tag: 'Upsert', value: bad }), 'InvalidKey'],
    ['Replica.write of an Update', () => write({ _tag: 'Update', key: 1, fields: bad }), 'KeyChanged'],
    [
      'Replica.write to an empty replica',
      () => Replica.write<number, Row>([{ _tag: 'Upsert', value: bad }])(Replica.empty(options)),
      'InvalidKey'
    ],
    ['Replica.fromIterable', () => Replica.fromIterable(options)([bad]), 'InvalidKey'],
    ['Replica.reconcile', () => Replica.reconcile<Row>(eq)([bad])(replica), 'InvalidKey'],
    ['Diff.patch', () => Diff.patch({ key, eq })(patch)([]), 'MalformedPatch'],
    [
      'KeyedForest.patch',
      () => KeyedForest.patch<number, Row>({ eq })(patch)(getRight(KeyedForest.fromForest(key)([]))),
      'MalformedPatch'
    ]
  ])('%s', (_, call, _tag) => {
    expect(getLeft(call())).toMatchObject({ _tag, message: expect.stringContaining('threw: bad id -1') })
  })

  test('the message does not deny that the write has a value, and names each text once', () => {
    const upserts = [-1, -2, -1].map((id) => ({ _tag: 'Upsert' as const, value: { id } }))
    expect(getLeft(write(...upserts)).message).toBe(
      'The write at position 0 has a "value" whose key cannot be read. 2 more are malformed too. The function "key" threw: bad id -1; bad id -2'
    )
  })
})

test('what is thrown need not have a text', () => {
  const key = (): never => {
    throw Object.create(null)
  }
  expect(getLeft(Replica.fromIterable({ key, parentId: () => null })([1])).message).toContain(
    'threw: an object'
  )
})
