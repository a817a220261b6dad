// From changed rows to the new forest, and the new waiting rows. It takes three steps on one draft:
//
// 1. Each changed row gets a cell, under the cell of its parent if there is one.
// 2. The draft is built from the roots down. A cell that it reaches for the first time takes in the rows that were
//    waiting for it. So no other waiting row is read.
// 3. What the draft has not reached is cut off, by a missing ancestor or by a cycle. Those rows now wait.
import { BigMap } from '../../core/bigMap.js'
import { append } from '../../core/group.js'
import { sameOption } from '../../core/same.js'
import type { Tree } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import type { Cell, Draft } from '../draft.js'
import type { Key } from '../key.js'
import { commit, draftOf } from '../KeyedForest/batch.js'
import { entriesOf } from '../KeyedForest/model.js'
import { keepingSorted, parentKeyOf } from '../placing.js'
import { load } from './load.js'
import { siblingOrder, Table } from './model.js'
import { RowList } from './rowList.js'
import type { Waiter } from './waitingRows.js'
import { waiterOf } from './waitingRows.js'
import type { Changes, RowChange } from './writes.js'

/** The children of a cell that no change has named. They go wherever that cell goes. */
const untouchedChildren = <K, A>({ original, opened }: Cell<K, A>): ReadonlyArray<Tree<A>> =>
  original?.children.filter((child) => !opened?.has(child)) ?? nothing

class Settlement<K extends Key, A> {
  readonly #draft: Draft<K, A>
  /** The cells whose parent has no cell, by the key of that parent. It may still turn up among the waiting rows. */
  readonly #orphans = new BigMap<K | null, Array<Cell<K, A>>>()
  /** The waiting rows that a change names. Each stops waiting, if only to start again with its new value. */
  readonly #changedWaiters = new BigMap<K, Waiter<K, A>>()
  readonly #stopWaiting: Array<Waiter<K, A>> = []
  readonly #startWaiting: Array<Waiter<K, A>> = []
  readonly #leaveForest: Array<K> = []

  constructor(readonly table: Table<K, A>) {
    this.#draft = draftOf(table.reached)
  }

  /** The cell of a changed row, with its new value. `undefined` if the row is deleted. */
  #cellFor({ key, before, after }: RowChange<K, A>): Cell<K, A> | undefined {
    const waiter = this.table.waiting.find(key)
    if (waiter) {
      this.#changedWaiters.set(key, waiter)
      this.#stopWaiting.push(waiter)
    }
    const cell = before._tag === 'Some' ? this.#draft.find(key) : undefined
    if (after._tag === 'None') {
      if (cell) this.#draft.delete(cell)
      return undefined
    }
    if (cell === undefined) return this.#draft.create(key, after.value)
    cell.value = after.value
    return cell
  }

  #putUnderParent(cell: Cell<K, A>): void {
    const parentKey = parentKeyOf<K, A>(this.table.options, cell.value)
    const parent = this.#draft.find(parentKey)
    if (parent && parent === cell.parent) return
    this.#draft.lift(cell)
    if (parent) this.#draft.place(cell, parent, 'last')
    else append(this.#orphans, parentKey, cell)
  }

  #takeInChildren(parent: Cell<K, A>): void {
    for (const waiter of this.table.waiting.childrenOf(parent.key)) {
      if (this.#changedWaiters.get(waiter.key)) continue
      this.#stopWaiting.push(waiter)
      this.#draft.place(this.#draft.create(waiter.key, waiter.value), parent, 'last')
    }
    for (const cell of this.#orphans.get(parent.key) ?? nothing) this.#draft.place(cell, parent, 'last')
  }

  #letWait(key: K, value: A): void {
    this.#startWaiting.push(waiterOf(this.table.options, key, value))
  }

  /** For a cell that no root reaches. */
  #cutOff(cell: Cell<K, A>): void {
    if (cell.original) this.#leaveForest.push(cell.key)
    if (!cell.isDeleted) this.#letWait(cell.key, cell.value)
    for (const { key, value } of entriesOf(this.table.key, untouchedChildren(cell), cell.key)) {
      this.#leaveForest.push(key)
      this.#letWait(key, value)
    }
  }

  apply(changes: Changes<K, A>): Table<K, A> {
    const { options, reached, waiting } = this.table
    const cells = changes.map((change) => this.#cellFor(change))
    for (const cell of cells) if (cell) this.#putUnderParent(cell)

    const forest = this.#draft.finish({
      onReached: (cell) => {
        if (cell.original === undefined) this.#takeInChildren(cell)
      },
      arrange: keepingSorted(siblingOrder(options))
    })

    for (const cell of this.#draft.cells) if (!cell.built) this.#cutOff(cell)
    return new Table(
      options,
      commit(reached, this.#draft, forest, this.#leaveForest),
      waiting.changed(this.#stopWaiting, this.#startWaiting)
    )
  }
}

const changesItsRow = <K, A>({ before, after }: RowChange<K, A>): boolean => !sameOption(before, after)

/** The rows that the changes leave. */
const rowsAfter = <K extends Key, A>(changes: Changes<K, A>): RowList<K, A> => {
  const rows: Array<A> = []
  const keys: Array<K> = []
  for (const { key, after } of changes) {
    if (after._tag === 'None') continue
    rows.push(after.value)
    keys.push(key)
  }
  return new RowList(rows, keys)
}

/** The table with these changes, or `table` itself if none of them changes a row. */
export const settle = <K extends Key, A>(table: Table<K, A>, changes: Changes<K, A>): Table<K, A> => {
  if (!changes.some(changesItsRow)) return table
  if (table.size === 0) return load(table.options, rowsAfter(changes))
  return new Settlement(table).apply(changes.filter(changesItsRow))
}
