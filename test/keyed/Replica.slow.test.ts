import * as O from 'fp-ts/Option'
import { KeyedForest as K, Replica } from 'fp-ts-trees'
import { expect, test } from 'vitest'
import { getRight } from '../support/trees.js'

const SIZE = 1_000_000

type Row = { id: number; parent: number | null }

test.each([
  ['deep', (id: number) => id - 1, SIZE - 1],
  ['wide', () => 0, 1]
])('1,000,000 rows %s wait for their root, appear with it, and take a move', (_, parentOf, depth) => {
  const last = SIZE - 1
  const descendants = Array.from({ length: last }, (_, at): Replica.Write<number, Row> => {
    const id = last - at
    return { _tag: 'Upsert', value: { id, parent: parentOf(id) } }
  })
  const empty = Replica.empty({ key: (row: Row) => row.id, parentId: (row) => row.parent })
  const waiting = getRight(Replica.write(descendants)(empty))
  expect([K.size(Replica.toKeyedForest(waiting)), Replica.waiting(waiting).length]).toEqual([0, last])

  const whole = getRight(Replica.write([{ _tag: 'Upsert', value: { id: 0, parent: null } }])(waiting))
  expect([K.depth(last)(Replica.toKeyedForest(whole)), Replica.waiting(whole)]).toEqual([O.some(depth), []])

  const moved = getRight(Replica.write([{ _tag: 'Update', key: 1, fields: { parent: null } }])(whole))
  expect(K.roots(Replica.toKeyedForest(moved)).map(({ id }) => id)).toEqual([0, 1])
})

test.each([
  ['deep', (id: number) => id - 1],
  ['wide', () => 0]
])('1,000,000 rows %s load children first, and are reconciled', (_, parentOf) => {
  const rows = Array.from({ length: SIZE }, (_, id): Row => ({
    id,
    parent: id === 0 ? null : parentOf(id)
  })).reverse()
  const whole = getRight(
    Replica.fromIterable({ key: (row: Row) => row.id, parentId: (row) => row.parent })(rows)
  )
  expect([Replica.size(whole), Replica.toForest(whole).length]).toEqual([SIZE, 1])

  const eq = { equals: (a: Row, b: Row) => a.parent === b.parent }
  const moved = getRight(Replica.reconcile(eq)(rows.with(0, { id: SIZE - 1, parent: null }))(whole))
  expect(Replica.toForest(moved).map(({ value }) => value.id)).toEqual([0, SIZE - 1])
  expect(Replica.toReadonlyArray(moved).length).toBe(SIZE)
})
