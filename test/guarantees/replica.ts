import * as F from 'fp-ts-trees/Forest'
import * as K from 'fp-ts-trees/KeyedForest'
import * as Replica from 'fp-ts-trees/Replica'
import { getRight } from '../support/trees.js'
import type { Table } from './entry.js'
import { box } from './entry.js'
import type { Key, Row } from './formats.js'
import { byId, withIds } from './formats.js'

type Rows = Replica.Replica<Key, Row>
type Write = Replica.Write<Key, Row>

const options = { key: byId.key, parentId: (row: Row) => row.parent }
const upsert = (value: Row): Write => ({ _tag: 'Upsert', value })
const update = (row: Row): Write => ({ _tag: 'Update', key: row.id, fields: { value: box(row.value) } })
const rowsOf = (replica: Rows) => F.toReadonlyArray(K.toForest(Replica.toKeyedForest(replica)))
const withoutRoot = (replica: Rows) => getRight(Replica.write([{ _tag: 'Delete', key: 0 }])(replica))

export const replicaTable: Table<Rows> = {
  from: (tree) =>
    getRight(Replica.write(F.toReadonlyArray([withIds(tree)]).map(upsert))(Replica.empty(options))),
  empty: Replica.empty(options),
  sees: 'keys',
  entries: {
    empty: { run: () => Replica.empty(options), sees: 'neither' },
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
