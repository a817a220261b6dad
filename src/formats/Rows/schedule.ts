// The order of the statements of `changes`. Rows are known by their index in pre-order, in one version or the other.
//
// - A row is written after all its new ancestors. So its parent exists, and no cycle forms on the way.
// - A row is deleted as soon as its last child has been deleted or moved out. That frees its unique values, such as
//   its name, for the rows that follow.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- every index here is that of a row */
import { ROOT } from '../../core/tree/link.js'

export interface Plan {
  readonly oldParents: Int32Array
  readonly newParents: Int32Array
  /** For each new row, its index among the old ones; `undefined` for an insert. */
  readonly origins: ReadonlyArray<number | undefined>
}

/** Calls `write` for every new row, changed or not, and `remove` for every old row that is gone. */
export const schedule = (
  { oldParents, newParents, origins }: Plan,
  write: (row: number) => void,
  remove: (oldRow: number) => void
): void => {
  const stays = new Uint8Array(oldParents.length)
  for (const origin of origins) if (origin !== undefined) stays[origin] = 1
  const childCounts = new Int32Array(oldParents.length)
  for (const parent of oldParents) if (parent !== ROOT) childCounts[parent]!++

  /** An old row has left its parent, which may now be free to go too. */
  const leave = (oldRow: number): void => {
    for (let parent = oldParents[oldRow]!; parent !== ROOT && !stays[parent]; parent = oldParents[parent]!) {
      childCounts[parent]!--
      if (childCounts[parent] !== 0) return
      remove(parent)
    }
  }
  const isDone = new Uint8Array(origins.length)
  const writeWithAncestors = (row: number): void => {
    const pending: Array<number> = []
    for (let at = row; at !== ROOT && !isDone[at]; at = newParents[at]!) pending.push(at)
    for (const at of pending.reverse()) {
      isDone[at] = 1
      write(at)
      if (origins[at] !== undefined) leave(origins[at])
    }
  }

  const goneLeaves = Array.from(oldParents.keys()).filter((row) => !stays[row] && childCounts[row] === 0)
  for (const row of goneLeaves.reverse()) {
    remove(row)
    leave(row)
  }
  // Rows that hold up a delete come next, and first among them those that wait for no insert.
  // Parents come first, so one pass finds those that wait. A root's parent is -1, which reads as `undefined`.
  const waits = new Uint8Array(origins.length)
  origins.forEach((origin, row) => {
    const isInsert = origin === undefined
    if (isInsert || waits[newParents[row]!]) waits[row] = 1
  })
  const rows = Array.from(origins.keys())
  const holdingUp = rows.filter((row) => origins[row] !== undefined && stays[oldParents[origins[row]]!] === 0)
  for (const group of [holdingUp.filter((row) => !waits[row]), holdingUp, rows])
    group.forEach(writeWithAncestors)
}
