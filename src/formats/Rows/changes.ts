// Writing an edited forest back to its table.
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { sameValue } from '../../core/same.js'
import { ROOT } from '../../core/tree/link.js'
import { isNonEmpty } from '../../core/arrays.js'
import { left, unlessFaulty } from '../../core/result.js'
import type { Forest } from '../../core/tree/node.js'
import type { Id, NumberCell } from '../cells.js'
import { readId } from '../cells.js'
import type { InvalidPosition, RowError } from './errors.js'
import { lookalikeId, missingSortKey } from './errors.js'
import type { FromForestOptions, Row } from './fromForest.js'
import { fromForest } from './fromForest.js'
import type { IdIndex } from './ids.js'
import { indexIds, lookalikesAmong } from './ids.js'
import { columnOf, renumber } from './numbering.js'
import { schedule } from './schedule.js'

/** One statement. `row` is the row as it is to be, or for a `Delete` as it was. */
export type Change<K, A, P = number> =
  | { readonly _tag: 'Insert'; readonly row: Row<K, A, P> }
  | { readonly _tag: 'Update'; readonly row: Row<K, A, P>; readonly before: Row<K, A, P> }
  | { readonly _tag: 'Delete'; readonly row: Row<K, A, P> }

/** How rows are matched and compared, and what the table stores besides the parent. */
export interface ChangesOptions<K extends Id, A, P = number> extends FromForestOptions<K, A> {
  readonly eq: Eq<A>
  /**
   * - `true`, the default: siblings are numbered from 0, as `fromForest` does it.
   * - A function that reads the stored position of a value in `before`, for a table whose numbers have gaps. As many
   *   rows as possible keep theirs. The others get numbers in between, which are bigints past 2^53.
   * - `false`: the table keeps no order.
   */
  readonly position?: boolean | ((value: A) => P) | undefined
  /** Whether the table has a depth column. Default: `false`. */
  readonly depth?: boolean | undefined
}

/** A function from two versions to their statements, or to all their faults. */
type Writer<K, A, P, E> = (
  before: Forest<A>,
  after: Forest<A>
) => Either<ReadonlyNonEmptyArray<E>, ReadonlyArray<Change<K, A, P>>>

interface Table<K, A> {
  readonly rows: ReadonlyArray<Row<K, A>>
  readonly index: IdIndex
  readonly parents: Int32Array
  readonly faults: ReadonlyArray<RowError>
}

const tableOf = <K extends Id, A>(id: (value: A) => K, forest: Forest<A>, version: string): Table<K, A> => {
  const rows = fromForest({ id })(forest)
  const [index, faults] = indexIds(rows.map((row) => readId(row.id)))
  return {
    rows,
    index,
    parents: Int32Array.from(rows, ({ parentId }) =>
      parentId === null ? ROOT : (index.get(parentId) ?? ROOT)
    ),
    faults: faults.map((fault) => ({ ...fault, message: `In the "${version}" forest: ${fault.message}` }))
  }
}

/** Rows that would be deleted and inserted again, only because their ids were loaded twice or changed their type. */
const lookalikeFaults = <K extends Id, A>(old: Table<K, A>, current: Table<K, A>): Array<RowError> => {
  const lookalikeOf = lookalikesAmong(
    old.rows.map(({ id }) => (current.index.get(id) === undefined ? id : null))
  )
  return current.rows.flatMap(({ id }, position) => {
    const earlier = old.index.get(id) === undefined ? lookalikeOf(id) : undefined
    return earlier === undefined
      ? []
      : lookalikeId(id, [earlier, position], 'of the "before" and "after" forests ')
  })
}

/** The indexes of the rows, as lists of siblings. */
const siblingLists = (parents: Int32Array): Array<Array<number>> => {
  const lists = new Array<Array<number> | undefined>(parents.length + 1)
  parents.forEach((parent, row) => {
    const slot = parent + 1 // the roots come first, since `ROOT` is -1
    lists[slot] ??= []
    lists[slot].push(row)
  })
  return lists.filter((list) => list !== undefined)
}

const write =
  <K extends Id, A>({
    id,
    eq,
    position = true,
    depth = false
  }: ChangesOptions<K, A, NumberCell>): Writer<K, A, NumberCell, RowError | InvalidPosition> =>
  (before, after) => {
    const old = tableOf(id, before, 'before')
    const current = tableOf(id, after, 'after')
    const idFaults = [...old.faults, ...current.faults, ...lookalikeFaults(old, current)]
    if (isNonEmpty(idFaults)) return left(idFaults)

    type Stored = Row<K, A, NumberCell>
    const stored: ReadonlyArray<Stored> =
      typeof position === 'function'
        ? old.rows.map((row) => ({ ...row, position: position(row.value) }))
        : old.rows
    const origins = current.rows.map((row) => old.index.get(row.id))
    const pairs = current.rows.map((row: Stored, at) => {
      const was = stored[origins[at] ?? -1] // `undefined` for an insert
      const isNewOrMoved = was?.parentId !== row.parentId
      const isWritten =
        isNewOrMoved || (depth && was.depth !== row.depth) || !sameValue(eq, was.value, row.value)
      const earlier = isNewOrMoved
        ? undefined
        : { index: old.rows[origins[at] ?? -1]?.position ?? 0, cell: was.position }
      return { row, was, isWritten, earlier }
    })
    const pairAt = (at: number): (typeof pairs)[number] => pairs[at] as (typeof pairs)[number] // one for each row

    const faults: Array<InvalidPosition> = []
    if (typeof position === 'function') {
      const column = columnOf(stored.map((row) => row.position))
      for (const list of siblingLists(current.parents)) {
        const positions = renumber(list.map(pairAt), column)
        list.forEach((at, index) => {
          const pair = pairAt(at)
          const cell = positions[index]
          if (typeof cell === 'symbol') faults.push(missingSortKey(pair.row.id, at))
          else pair.row = { ...pair.row, position: cell }
        })
      }
    }

    return unlessFaulty(faults, () => {
      const statements: Array<Change<K, A, NumberCell>> = []
      schedule(
        { oldParents: old.parents, newParents: current.parents, origins },
        (at) => {
          const { row, was, isWritten } = pairAt(at)
          if (was === undefined) statements.push({ _tag: 'Insert', row })
          else if (isWritten || (position !== false && !Object.is(was.position, row.position)))
            statements.push({ _tag: 'Update', row, before: was })
        },
        (at) => statements.push({ _tag: 'Delete', row: stored[at] as Stored }) // it is the index of an old row
      )
      return statements
    })
  }

/**
 * The fewest inserts, updates and deletes that turn the table of `before` into that of `after`: at most one
 * for each row. A foreign key on the parent column holds after every one of them, and no cycle forms. Deletes come
 * as early as that allows.
 *
 * It makes numbers, not sort keys: a row that would need a new key is an `InvalidPosition`.
 *
 * Cost: O(both sizes), and a sort of each list of siblings if `position` is a function.
 *
 * @function
 * @example
 * const statements = Rows.changes({ id: (name: string) => name, eq: S.Eq })(
 *   [Forest.make('a', [Forest.leaf('b')])],
 *   [Forest.make('c', [Forest.leaf('b')])]
 * )
 * const summary = pipe(statements, E.map((all) => all.map(({ _tag, row }) => `${_tag} ${row.id}`)))
 * assert.deepStrictEqual(summary, E.right(['Insert c', 'Update b', 'Delete a']))
 */
export const changes = write as {
  <K extends Id, A>(options: ChangesOptions<K, A>): Writer<K, A, number, RowError>
  <K extends Id, A>(
    options: ChangesOptions<K, A, NumberCell>
  ): Writer<K, A, NumberCell, RowError | InvalidPosition>
} // stored numbers lead to numbers alone, and need no sort key
