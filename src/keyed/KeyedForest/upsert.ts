// Rows from a change feed. All of them get their cells first and their places after, so their order does not matter.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- every index comes from the list that it is used on */
import type { Ord } from 'fp-ts/Ord'
import { BigMap } from '../../core/bigMap.js'
import { mergeInto } from '../../core/mergeInto.js'
import { quote } from '../../core/message.js'
import { left, right } from '../../core/result.js'
import type { Item } from '../draft.js'
import { Cell } from '../draft.js'
import type { Key } from '../key.js'
import { commit, draftOf } from './batch.js'
import type { Edited } from './edit.js'
import { findInvalidKeys, intoOwnSubtree, unknownKey } from './errors.js'
import type { KeyedForest } from './model.js'
import { open } from './model.js'

/**
 * How `upsertAll` places a row.
 *
 * @since 1.2.0
 */
export interface UpsertOptions<A> {
  /** `null`, `undefined` and `''` always mark a root, as in `Rows.toForest`. */
  readonly parentId: (value: A) => Key | null | undefined
  /** Marks further rows as roots, such as those whose parent is `0`. */
  readonly isRoot?: ((value: A) => boolean) | undefined
  /** Keeps sorted siblings sorted, as a stable sort would. Default: what is new or has moved goes last. */
  readonly ord?: Ord<A> | undefined
}

/** Only the siblings that are new here, or whose rank has changed, are compared with others. */
const sortedBy =
  <A>(O: Ord<A>) =>
  <K>(items: Array<Item<K, A>>): Array<Item<K, A>> => {
    const [staying, placed] = [new Array<number>(), new Array<number>()]
    items.forEach((item, index) => {
      const isPlaced =
        item instanceof Cell && (item.isAway || O.compare(item.original!.value, item.value) !== 0)
      ;(isPlaced ? placed : staying).push(index)
    })
    if (placed.length === 0) return items
    const compare = (first: number, second: number): number =>
      O.compare(items[first]!.value, items[second]!.value) || first - second
    return mergeInto(staying, placed.sort(compare), compare).map((index) => items[index]!)
  }

/**
 * Takes in rows that name their parents, in any order, all or none. A new key is inserted under its parent. A known key
 * gets the value, and moves with its subtree if its parent differs. Of two rows with one key, the last counts.
 *
 * Parents are judged on the final state, so a child may come before its parent. A parent that is then missing is an
 * `UnknownKey`, and a cycle is an `IntoOwnSubtree`.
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
      .map(({ key, value }) => Object.assign(draft.find(key) ?? draft.create(key, value), { value }))
    for (const cell of cells) {
      const id = isRoot?.(cell.value) ? null : parentId(cell.value)
      const wanted = (id === '' ? null : (id ?? null)) as K | null // if it is no key, it is not found
      const parent = draft.find(wanted)
      if (parent === undefined) {
        const message = `The row ${quote(cell.key)} has the parent ${quote(wanted)}, and no node has that key.`
        return left({ ...unknownKey(wanted!), message })
      }
      if (parent === cell.parent) continue
      draft.lift(cell)
      draft.place(cell, parent, 'last')
    }

    const result = draft.finish(ord && sortedBy<B | C>(ord))
    const stray = cells.find(({ built }) => !built)
    if (stray === undefined) return right(commit(keyed, draft, result))
    const cycle = draft.cycleAbove(stray)
    const culprit = cells.findLast((cell) => cell.isAway && cycle.has(cell)) ?? stray
    return left(intoOwnSubtree(culprit.key, culprit.parent!.key))
  }
