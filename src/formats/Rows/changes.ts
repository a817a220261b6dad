// Writing an edited forest back to its table.
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { unlessFaulty } from '../../core/result.js'
import type { Forest } from '../../core/tree.js'
import { sameValue } from '../../transform/Diff/model.js'
import type { Id, RowError } from './errors.js'
import type { FromForestOptions, Row } from './fromForest.js'
import { fromForest } from './fromForest.js'
import { keepingNumbers } from './numbering.js'
import { asId, indexIds } from './ids.js'

/** One statement. `row` is the row as it is to be, or for a `Delete` as it was. */
export type Change<K, A> =
  | { readonly _tag: 'Insert'; readonly row: Row<K, A> }
  | { readonly _tag: 'Update'; readonly row: Row<K, A>; readonly before: Row<K, A> }
  | { readonly _tag: 'Delete'; readonly row: Row<K, A> }

/** How rows are matched and compared, and what the table stores besides the parent. */
export interface ChangesOptions<K extends Id, A> extends FromForestOptions<K, A> {
  readonly eq: Eq<A>
  /**
   * - `true`, the default: siblings are numbered from 0, as `fromForest` does it.
   * - A function that reads the stored number of a value in `before`, for a table whose numbers have gaps. As
   *   many rows as possible keep theirs, and the others get whole steps between those.
   * - `false`: the table keeps no order.
   */
  readonly position?: boolean | ((value: A) => number) | undefined
  /** Whether the table has a depth column. Default: `false`. */
  readonly depth?: boolean | undefined
}

/**
 * The fewest inserts, updates and deletes that turn the table of `before` into that of `after`: at most one
 * for each row. A foreign key on the parent column holds after every one of them, and no cycle forms.
 *
 * Cost: O(both sizes), and a sort of each list of siblings if `position` is a function.
 *
 * @example
 * const statements = Rows.changes({ id: (name: string) => name, eq: S.Eq })([F.make('a', [F.leaf('b')])], [F.make('c', [F.leaf('b')])])
 * const summary = pipe(statements, E.map((all) => all.map(({ _tag, row }) => `${_tag} ${row.id}`)))
 * assert.deepStrictEqual(summary, E.right(['Insert c', 'Update b', 'Delete a']))
 */
export const changes =
  <K extends Id, A>({ id, eq, position = true, depth = false }: ChangesOptions<K, A>) =>
  (
    before: Forest<A>,
    after: Forest<A>
  ): Either<ReadonlyNonEmptyArray<RowError>, ReadonlyArray<Change<K, A>>> => {
    const [oldRows, newRows] = [fromForest({ id })(before), fromForest({ id })(after)]
    const [oldIndex, oldFaults] = indexIds(oldRows.map((row) => asId(row.id)))
    const [newIndex, newFaults] = indexIds(newRows.map((row) => asId(row.id)))
    const within = (version: string) => (fault: RowError) => ({
      ...fault,
      message: `In the forest ${version}: ${fault.message}`
    })

    return unlessFaulty([...oldFaults.map(within('before')), ...newFaults.map(within('after'))], () => {
      const earlier = (row: Row<K, A>): Row<K, A> | undefined => oldRows[oldIndex.get(row.id) ?? -1]
      const stored = (row: Row<K, A>): Row<K, A> =>
        typeof position === 'function' ? { ...row, position: position(row.value) } : row
      const placed = typeof position === 'function' ? keepingNumbers(newRows, earlier, position) : newRows

      // In pre-order a row's parent is already in its final place.
      const writes = placed.flatMap((row): ReadonlyArray<Change<K, A>> => {
        const found = earlier(row)
        if (found === undefined) return [{ _tag: 'Insert', row }]
        const old = stored(found)
        const isSame =
          old.parentId === row.parentId &&
          (position === false || Object.is(old.position, row.position)) &&
          (!depth || old.depth === row.depth) &&
          sameValue(eq, old.value, row.value)
        return isSame ? [] : [{ _tag: 'Update', row, before: old }]
      })
      const gone = oldRows.filter((row) => newIndex.get(row.id) === undefined).reverse()
      return writes.concat(gone.map((row) => ({ _tag: 'Delete', row: stored(row) })))
    })
  }
