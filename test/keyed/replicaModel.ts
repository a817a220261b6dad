// A replica as a plain Map of rows.
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import { Forest as F, KeyedForest as K, Replica } from 'fp-ts-trees'
import { expect } from 'vitest'
import { locate } from '../support/trees.js'

export type Key = Replica.Key
export interface Row {
  readonly id: Key
  readonly parent: Key | null | undefined
  readonly rank: number
  readonly text: string
}
export type Write = Replica.Write<Key, Row>
export type Rows = Replica.Replica<Key, Row>
export type Model = ReadonlyMap<Key, Row>

/** Few keys, so that they collide. `1` and `'1'` differ, and `10` sorts after `9`. */
export const KEYS: ReadonlyArray<Key> = [0, 1, 2, 9, 10, -1.5, '1', '10', '9', 'a', 'B', '__proto__']

export const byRank = Ord.contramap((row: Row) => row.rank)(N.Ord)
const isRoot = (row: Row) => row.parent === 'top'
export const optionsWith = (ord?: Ord.Ord<Row>): Replica.ReplicaOptions<Key, Row> => ({
  key: (row) => row.id,
  parentId: (row) => row.parent,
  isRoot,
  ord
})
export const emptyWith = (ord?: Ord.Ord<Row>) => Replica.empty(optionsWith(ord))

export const forestOf = (replica: Rows) => K.toForest(Replica.toKeyedForest(replica))

const byKey = ({ id: a }: Row, { id: b }: Row) => {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1
  return a < b ? -1 : 1
}

const modelForest = (model: Model, ord: Ord.Ord<Row> | undefined, parent?: Key): F.Forest<Row> =>
  [...model.values()]
    .filter((row) =>
      parent === undefined ? isRoot(row) || row.parent === '' || row.parent == null : row.parent === parent
    )
    .sort((a, b) => ord?.compare(a, b) || byKey(a, b))
    .map((row) => F.make(row, modelForest(model, ord, row.id)))

/** The forest, the whole index, and the rows that wait. Each of `keys` is looked up. */
export const expectModel = (replica: Rows, model: Model, ord?: Ord.Ord<Row>, keys = KEYS) => {
  const keyed = Replica.toKeyedForest(replica)
  const nodes = new Map(locate(forestOf(replica)).map((node) => [node.subtree.value.id, node]))
  const waiting = [...model.values()].filter(({ id }) => !nodes.has(id)).sort(byKey)
  expect([forestOf(replica), K.size(keyed), Replica.waiting(replica)]).toEqual([
    modelForest(model, ord),
    nodes.size,
    waiting
  ])
  expect(keys.map((key) => O.toUndefined(Replica.get(key)(replica)))).toEqual(
    keys.map((key) => model.get(key))
  )
  const misfiled = keys.filter(
    (key) =>
      O.toUndefined(K.lookup(key)(keyed)) !== nodes.get(key)?.subtree ||
      O.toUndefined(K.parent(key)(keyed)) !== nodes.get(key)?.ancestors.at(-1)
  )
  expect(misfiled).toEqual([])
}
