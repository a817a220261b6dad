// Rows from a change feed. All of them get their cells first and their places after, so their order does not matter.
import { BigMap } from '../../core/bigMap.js'
import { quote } from '../../core/message.js'
import { left, right } from '../../core/result.js'
import type { Key } from '../key.js'
import type { UpsertOptions } from '../placing.js'
import { keepingSorted, parentKeyOf } from '../placing.js'
import { commit, draftOf } from './batch.js'
import type { Edited } from './edit.js'
import { findInvalidKeys, intoOwnSubtree, unknownKey } from './errors.js'
import type { KeyedForest } from './model.js'
import { open } from './model.js'

/**
 * Takes in rows that name their parents, in any order, all or none. A new key is inserted under its parent. A known key
 * gets the value, and moves with its subtree if its parent differs. Of two rows with one key, the last counts.
 *
 * Parents are judged on the final state, so a child may come before its parent. A parent that is then missing is an
 * `UnknownKey`, and a cycle is an `IntoOwnSubtree`. If a parent may come in a later call, use a {@link Replica}.
 *
 * Cost: O(log n) for each node that changes or is above one, and the children of those above.
 *
 * @category Syncing
 * @since 1.2.0
 * @example
 * type Task = { id: number; parent: number | null }
 * const tasks = pipe(
 *   KeyedForest.empty((task: Task) => task.id),
 *   KeyedForest.upsertAll({ parentId: (task: Task) => task.parent })([{ id: 2, parent: 1 }, { id: 1, parent: null }])
 * )
 * assert.deepStrictEqual(pipe(tasks, E.map(KeyedForest.path(2))), E.right(O.some([0, 0])))
 */
export const upsertAll =
  <A>({ parentId, isRoot, ord }: UpsertOptions<A>) =>
  <B extends A = never>(values: Iterable<B>) =>
  <K extends Key, C extends A>(forest: KeyedForest<K, B | C>): Edited<K, B | C> => {
    const keyed = open(forest)
    const rows = Array.from(values, (value) => ({ key: keyed.key(value), value }))
    const invalid = findInvalidKeys(rows)
    if (invalid) return left(invalid)
    const latest = new BigMap<K, object>()
    for (const row of rows) latest.set(row.key, row)

    const draft = draftOf(keyed)
    const cells = rows
      .filter((row) => latest.get(row.key) === row)
      .map(({ key, value }) => {
        const cell = draft.find(key) ?? draft.create(key, value)
        cell.value = value
        return cell
      })
    for (const cell of cells) {
      const wanted = parentKeyOf<K, A>({ parentId, isRoot }, cell.value)
      const parent = draft.find(wanted)
      if (parent === undefined) {
        const message = `The row ${quote(cell.key)} has the parent ${quote(wanted)}, and no node has that key.`
        return left({ ...unknownKey(wanted as K), message }) // the top is always found
      }
      if (parent === cell.parent) continue
      draft.lift(cell)
      draft.place(cell, parent, 'last')
    }

    const result = draft.finish({
      arrange: ord && keepingSorted<B | C>((first, second) => ord.compare(first, second))
    })
    const stray = cells.find(({ built }) => !built)
    if (stray === undefined) return right(commit(keyed, draft, result))
    const cycle = draft.cycleAbove(stray)
    const culprit = cells.findLast((cell) => !cell.isInOriginalPlace && cycle.has(cell)) ?? stray
    return left(intoOwnSubtree(culprit.key, culprit.parent?.key as K)) // a cell on a cycle has a parent
  }
