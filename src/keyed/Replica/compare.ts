// What must change so that a replica holds just the rows of a list.
//
// The index and the list are both sorted by the numbers of their keys, so one pass pairs them without reading any row.
// The rows are then compared in the order of the list, which is mostly their order in memory. For string keys, that is
// several times as fast as a search for each row.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- all arrays here have one slot for each row */
import type { Eq } from 'fp-ts/Eq'
import { Cursor } from '../../core/btree/cursor.js'
import { none, some } from '../../core/result.js'
import { sameValue } from '../../core/same.js'
import type { Key } from '../key.js'
import type { Filing, Index, Slot } from '../KeyedForest/keyIndex.js'
import { entriesIn, entryIn } from '../KeyedForest/keyIndex.js'
import type { Table } from './model.js'
import type { RowList } from './rowList.js'
import type { Changes, RowChange } from './writes.js'

interface Pairing<K, A> {
  /** For each position in the list, the slot that has the number of its key. */
  readonly paired: ReadonlyArray<Slot<K, A> | undefined>
  /** The slots whose number no key of the list has. */
  readonly unpaired: ReadonlyArray<Slot<K, A>>
}

const pairByNumber = <K, A>({ slots }: Index<K, A>, { numbers, positions }: Filing): Pairing<K, A> => {
  const paired = new Array<Slot<K, A> | undefined>(numbers.length)
  const unpaired: Array<Slot<K, A>> = []
  let rank = 0
  const cursor = new Cursor(slots, 0)
  while (!cursor.done) {
    while (rank < numbers.length && numbers[rank]! < cursor.key) rank++
    const first = rank
    for (; rank < numbers.length && numbers[rank] === cursor.key; rank++)
      paired[positions[rank]!] = cursor.value
    if (rank === first) unpaired.push(cursor.value)
    cursor.step(1)
  }
  return { paired, unpaired }
}

/** The changes after which `table` holds just these rows. A row that is equal by `eq` has none. */
export const changesTo = <K extends Key, A>(
  eq: Eq<A>,
  table: Table<K, A>,
  list: RowList<K, A>
): Changes<K, A> => {
  const { paired, unpaired } = pairByNumber(table.reached.index, list.filing)
  const changes: Array<RowChange<K, A>> = []
  /**
   * Two keys can have the same number. So a slot that is paired with one key may hold other keys, which the list may no
   * longer have. These slots are searched for deleted rows.
   */
  const doubtful = new Set<Slot<K, A>>()

  for (let position = 0; position < list.rows.length; position++) {
    if (list.isReplaced(position)) continue
    const key = list.keys[position]!
    const row = list.rows[position]!
    const slot = paired[position]
    const entry = entryIn(slot, key)
    if (slot !== undefined && slot !== entry) doubtful.add(slot)
    const old = entry ?? table.waiting.find(key)
    if (old === undefined) changes.push({ key, before: none, after: some(row) })
    else if (!sameValue(eq, old.value, row)) changes.push({ key, before: some(old.value), after: some(row) })
  }

  const deleteIfMissing = (key: K, row: A): void => {
    if (list.positionOf(key) === undefined) changes.push({ key, before: some(row), after: none })
  }
  for (const slot of [...unpaired, ...doubtful])
    for (const { key, value } of entriesIn(slot)) deleteIfMissing(key, value)
  for (const row of table.waiting.values()) deleteIfMissing(table.key(row), row)
  return changes
}
