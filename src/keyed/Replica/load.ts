// The first rows of a replica. Nothing can be shared yet, so they are linked, sorted and indexed in bulk, which is several
// times as fast as a draft.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- all arrays here have one slot for each row */
import { integers } from '../../core/integers.js'
import { DETACHED, findReached, linkNodes, ROOT } from '../../core/tree/link.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import type { Key } from '../key.js'
import type { Entry } from '../KeyedForest/keyIndex.js'
import { entryOf, indexFiled } from '../KeyedForest/keyIndex.js'
import { wrap } from '../KeyedForest/model.js'
import { parentKeyOf } from '../placing.js'
import type { ReplicaOptions } from './model.js'
import { siblingOrder, Table } from './model.js'
import type { RowList } from './rowList.js'
import type { Waiter } from './waitingRows.js'
import { waiterOf, WaitingRows } from './waitingRows.js'

/** The position of each row's parent. A row that a later one replaces has none, and so is left out. */
const parentsOf = <K extends Key, A>(options: ReplicaOptions<K, A>, list: RowList<K, A>): Int32Array => {
  const parents = integers(list.rows.length).fill(DETACHED)
  for (let position = 0; position < parents.length; position++) {
    if (list.isReplaced(position)) continue
    const parent = parentKeyOf<K, A>(options, list.rows[position]!)
    parents[position] = parent === null ? ROOT : (list.positionOf(parent) ?? DETACHED)
  }
  return parents
}

/** The table of these rows. */
export const load = <K extends Key, A>(options: ReplicaOptions<K, A>, list: RowList<K, A>): Table<K, A> => {
  const { rows, keys } = list
  const parents = parentsOf(options, list)
  const { roots, nodes } = linkNodes(rows, parents)
  const isReached = findReached(parents)

  const order = siblingOrder(options)
  const byValue = (first: Tree<A>, second: Tree<A>): number => order(first.value, second.value)
  const sortInPlace = (siblings: Forest<A>): void => {
    const fresh = siblings as Array<Tree<A>> // `linkNodes` has just made it, and nothing has escaped yet
    if (fresh.length > 1) fresh.sort(byValue)
  }
  sortInPlace(roots)

  const entries = new Array<Entry<K, A> | undefined>(rows.length)
  const waiters: Array<Waiter<K, A>> = []
  for (let position = 0; position < rows.length; position++) {
    const key = keys[position]!
    if (isReached(position)) {
      const node = nodes[position]!
      const parent = parents[position]!
      sortInPlace(node.children)
      entries[position] = entryOf(key, node, parent === ROOT ? null : keys[parent]!)
    } else if (!list.isReplaced(position)) waiters.push(waiterOf(options, key, rows[position]!))
  }
  const [index] = indexFiled(entries, list.filing)
  return new Table(options, wrap(options.key, roots, index), new WaitingRows<K, A>().changed([], waiters))
}
