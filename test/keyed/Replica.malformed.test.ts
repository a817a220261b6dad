// Writes arrive as JSON, from code that may send anything.
import { Replica } from 'fp-ts-trees'
import { expect, test } from 'vitest'
import { getLeft, getRight } from '../support/trees.js'

interface Row {
  readonly id: number
  readonly title: string
}
type Writes = Iterable<Replica.Write<number, Row>>

const replica = getRight(
  Replica.write<number, Row>([{ _tag: 'Upsert', value: { id: 1, title: 'one' } }])(
    Replica.empty({ key: (row: Row) => row.id.valueOf(), parentId: () => null })
  )
)
const good = { _tag: 'Update', key: 1, fields: { title: 'new' } }
const written = (writes: unknown) => Replica.write<number, Row>(writes as Writes)(replica)
const inverted = (writes: unknown) => Replica.invert<number, Row>(writes as Writes)(replica)

const UNTAGGED = 'is not an object tagged Upsert, Update or Delete'
const NO_FIELDS = 'has no object in "fields"'
const NO_ROW = 'has no "value" from which a key can be read'

test.each([
  [{ _tag: 'DELETE', key: 1 }, UNTAGGED],
  [{ _tag: 'Insert', value: { id: 2 } }, UNTAGGED],
  [{ _tag: 'constructor', key: 1 }, UNTAGGED],
  [{ key: 1, fields: { title: 'x' } }, UNTAGGED],
  [null, UNTAGGED],
  [undefined, UNTAGGED],
  ['Delete', UNTAGGED],
  [[good], UNTAGGED],
  [{ _tag: 'Update', key: 1 }, NO_FIELDS],
  [{ _tag: 'Update', key: 1, fields: 'text' }, NO_FIELDS],
  [{ _tag: 'Update', key: 1, fields: null }, NO_FIELDS],
  [{ _tag: 'Update', key: 1, fields: ['title'] }, NO_FIELDS],
  [{ _tag: 'Update', key: 404, fields: 5 }, NO_FIELDS],
  [{ _tag: 'Upsert' }, NO_ROW],
  [{ _tag: 'Upsert', value: null }, NO_ROW],
  [{ _tag: 'Upsert', value: 'text' }, NO_ROW],
  [{ _tag: 'Upsert', row: { id: 2 } }, NO_ROW],
  [{ _tag: 'Delete', id: 1 }, 'has no valid key'],
  [{ _tag: 'Update', key: [1], fields: {} }, 'has no valid key']
])('%j is refused, with its position and its flaw', (write, flaw) => {
  const writes = [good, write, good]
  expect(getLeft(written(writes))).toMatchObject({
    _tag: 'InvalidKey',
    message: expect.stringContaining(`The write at position 1 ${flaw}.`)
  })
  expect(inverted(writes)).toEqual([])
})

test.each([[good], [null], [undefined], [''], [JSON.stringify([good])], [7], [{ 0: good, length: 1 }]])(
  '%j is no list of writes',
  (writes) => {
    expect(getLeft(written(writes))).toMatchObject({
      _tag: 'InvalidKey',
      message: expect.stringContaining('must come in an array')
    })
    expect(inverted(writes)).toEqual([])
  }
)

test('the fault counts the other malformed writes, and lists the keys that are none', () => {
  expect(getLeft(written([null, good, { _tag: 'Delete', key: true }, {}]))).toEqual({
    _tag: 'InvalidKey',
    keys: [true],
    message: `The write at position 0 ${UNTAGGED}. 2 more are malformed too. A key must be a string or a finite number, not true.`
  })
})

test('an update after which no key can be read has changed the key', () => {
  const writes = [{ _tag: 'Update', key: 1, fields: { id: null } }]
  expect(getLeft(written(writes))._tag).toBe('KeyChanged')
  expect(inverted(writes)).toEqual([])
})

test('any iterable of writes is read, and further fields of a write do no harm', () => {
  const writes = new Set([{ ...good, sentAt: 5 }])
  expect(Replica.get(1)(getRight(written(writes)))).toMatchObject({ value: { title: 'new' } })
  expect(inverted(writes)).toEqual([{ _tag: 'Update', key: 1, fields: { title: 'one' } }])
})
