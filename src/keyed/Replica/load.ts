// The first rows of a replica. Nothing can be shared yet, so they are linked, sorted and indexed in bulk, which is about
// twice as fast as a draft.
import { fromCompare } from '../../core/order.js'
import { DETACHED, link, ROOT } from '../../core/tree/link.js'
import type { Forest } from '../../core/tree/node.js'
import { sortChildren } from '../../nary/Forest/editWhere.js'
import type { Key } from '../key.js'
import { find, indexAll } from '../KeyedForest/keyIndex.js'
import { entriesOf, wrap } from '../KeyedForest/model.js'
import { parentKeyOf } from '../placing.js'
import type { ReplicaOptions } from './model.js'
import { siblingOrder, Table } from './model.js'
import type { Waiter } from './waitingRows.js'
import { waiterOf, WaitingRows } from './waitingRows.js'
import type { Changes } from './writes.js'

/** The roots and all under them, unsorted. A row that was deleted again has no parent, and so is left out. */
const linkRows = <K extends Key, A>(
  options: ReplicaOptions<K, A>,
  { list, positions }: Changes<K, A>
): Forest<A> => {
  const rows = new Array<A>(list.length)
  const parents = new Int32Array(list.length).fill(DETACHED)
  list.forEach(({ after }, position) => {
    if (after._tag === 'None') return
    const parent = parentKeyOf<K, A>(options, after.value)
    rows[position] = after.value
    parents[position] = parent === null ? ROOT : (positions.get(parent) ?? DETACHED)
  })
  return link(rows, parents)
}

/** The table that these changes make of an empty one. */
export const load = <K extends Key, A>(
  options: ReplicaOptions<K, A>,
  changes: Changes<K, A>
): Table<K, A> => {
  const forest = sortChildren(fromCompare(siblingOrder(options)))(linkRows(options, changes))
  const [index] = indexAll(entriesOf(options.key, forest, null))
  const waiters: Array<Waiter<K, A>> = []
  if (index.size < changes.list.length)
    for (const { key, after } of changes.list)
      if (after._tag === 'Some' && !find(index, key)) waiters.push(waiterOf(options, key, after.value))
  return new Table(options, wrap(options.key, forest, index), new WaitingRows<K, A>().changed([], waiters))
}
