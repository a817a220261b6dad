import * as F from 'fp-ts-trees/Forest'
import * as K from 'fp-ts-trees/KeyedForest'
import * as Replica from 'fp-ts-trees/Replica'
import { getRight } from '../support/trees.js'
import type { Table } from './entry.js'
import { box, prepared } from './entry.js'
import type { Key, Row } from './formats.js'
import { byId, withIds } from './formats.js'

type Rows = Replica.Replica<Key, Row>
type Write = Replica.Write<Key, Row>

const options = { key: byId.key, parentId: (row: Row) => row.parent }
const upsert = (value: Row): Write => ({ _tag: 'Upsert', value })
const update = (row: Row): Write => ({ _tag: 'Update', key: row.id, fields: { value: box(row.value) } })
const rowsOf = (replica: Rows) => F.toReadonlyArray(K.toForest(Replica.toKeyedForest(replica)))
const fromRows = Replica.fromIterable(options)
const reconcile = (rows: ReadonlyArray<Row>, replica: Rows) => Replica.reconcile(byId.eq)(rows)(replica)
const boxed = (row: Row): Row => ({ ...row, value: box(row.value) })
const withLastBoxed = (replica: Rows) =>
  rowsOf(replica).map((row, at, rows) => (at === rows.length - 1 ? boxed(row) : row))
const withoutRoot = (replica: Rows) => getRight(Replica.write([{ _tag: 'Delete', key: 0 }])(replica))

export const replicaTable: Table<Rows> = {
  from: (tree) =>
    getRight(Replica.write(F.toReadonlyArray([withIds(tree)]).map(upsert))(Replica.empty(options))),
  empty: Replica.empty(options),
  sees: 'keys',
  entries: {
    empty: { run: () => Replica.empty(options), sees: 'neither' },
    fromIterable: {
      ...prepared((replica: Rows) => rowsOf(replica).toReversed(), fromRows),
      arrays: (replica, own) => fromRows(own([...rowsOf(replica)]))
    },
    reconcile: {
      run: (replica) => reconcile(rowsOf(replica).map(boxed), replica),
      same: (replica) =>
        reconcile(
          rowsOf(replica).map((row) => ({ ...row })),
          replica
        ),
      edit: (replica) => reconcile(withLastBoxed(replica), replica),
      arrays: (replica, own) => reconcile(own(withLastBoxed(replica)), replica)
    },
    size: { run: Replica.size },
    toForest: { run: Replica.toForest },
    toReadonlyArray: { run: Replica.toReadonlyArray },
    toKeyedForest: { run: Replica.toKeyedForest },
    get: { run: (replica) => rowsOf(replica).map((row) => Replica.get(row.id)(replica)) },
    waiting: { run: (replica) => Replica.waiting(withoutRoot(replica)) },
    write: {
      run: (replica) => Replica.write(rowsOf(replica).map(update))(replica),
      same: (replica) => Replica.write(rowsOf(replica).map(upsert))(replica),
      edit: (replica) => Replica.write(rowsOf(replica).slice(-1).map(update))(replica),
      arrays: (replica, own) => Replica.write(own(rowsOf(replica).slice(-2).map(update)))(replica)
    },
    invert: {
      run: (replica) => Replica.invert(rowsOf(replica).map(update))(replica),
      arrays: (replica, own) => Replica.invert(own(rowsOf(replica).slice(-2).map(update)))(replica)
    }
  }
}
