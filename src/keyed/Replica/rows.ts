// A replica from all the rows of a table, for the first time or again.
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import { mapRight, none } from '../../core/result.js'
import { sameOption, sameValue } from '../../core/same.js'
import type { Key } from '../key.js'
import type { InvalidKey } from '../KeyedForest/errors.js'
import type { Replica, ReplicaOptions, Table } from './model.js'
import { open } from './model.js'
import { empty } from './query.js'
import { settle } from './settle.js'
import type { Changes } from './writes.js'
import { playWrites } from './writes.js'

const upsertAll = <K extends Key, A>(
  table: Table<K, A>,
  rows: Iterable<unknown>
): Either<InvalidKey, Changes<K, A>> =>
  playWrites(
    table,
    Array.from(rows, (value) => ({ _tag: 'Upsert', value }))
  ) as Either<InvalidKey, Changes<K, A>> // only an update changes a key

/**
 * A replica of these rows, in any order. Of two rows with one key, the later stays. A key that is neither a string nor a
 * finite number is an `InvalidKey`.
 *
 * Cost: O(n log n).
 *
 * @since 1.4.0
 * @example
 * type Task = { id: number; parent: number | null }
 * const size = pipe(
 *   [{ id: 2, parent: 1 }, { id: 1, parent: null }],
 *   Replica.fromIterable({ key: (task: Task) => task.id, parentId: (task) => task.parent }),
 *   E.map(Replica.size)
 * )
 * assert.deepStrictEqual(size, E.right(2))
 */
export const fromIterable =
  <K extends Key, A>(options: ReplicaOptions<K, A>) =>
  (rows: Iterable<A>): Either<InvalidKey, Replica<K, A>> => {
    const table = open(empty(options))
    return mapRight(upsertAll(table, rows), (changes) => settle(table, changes))
  }

/** A replica, if it can hold rows of the type `Row`. */
type Holding<Row, K extends Key, A> = Replica<K, A> &
  (ReadonlyArray<Row> extends ReadonlyArray<A> ? unknown : 'The rows do not fit this replica.')

/**
 * The replica that holds just these rows, for data that is fetched again. A row that is equal by `eq` keeps its old
 * object, so `eq` must compare the parent and the position too. If all rows are equal, the result is the same replica.
 * Keys are read as in {@link fromIterable}.
 *
 * Cost: O(n log n). Every subtree without a change is shared, so a `Memo` stage works only on what has changed.
 *
 * @since 1.4.0
 * @example
 * type Task = { id: number; parent: number | null }
 * const eq = { equals: (a: Task, b: Task) => a.parent === b.parent }
 * const first = { id: 1, parent: null }
 * const rows = pipe(
 *   [first, { id: 2, parent: 1 }],
 *   Replica.fromIterable({ key: (task: Task) => task.id, parentId: (task) => task.parent }),
 *   E.flatMap(Replica.reconcile(eq)([{ id: 1, parent: null }])),
 *   E.map(Replica.toReadonlyArray)
 * )
 * assert.ok(E.isRight(rows) && rows.right.length === 1 && rows.right[0] === first)
 */
export const reconcile =
  <Compared>(eq: Eq<Compared>) =>
  <Row extends Compared>(rows: Iterable<Row>) => {
    const list = Array.from(rows)
    return <K extends Key, A extends Compared>(
      replica: Holding<Row, K, A>
    ): Either<InvalidKey, Replica<K, A>> => {
      const table = open<K, A>(replica)
      return mapRight(upsertAll(table, list), ({ list: upserts, positions }) => {
        const changed = upserts.filter(
          ({ before, after }) => !sameOption(before, after, (a, b) => sameValue<A>(eq, a, b))
        )
        for (const row of table.toJSON()) {
          const key = table.key(row)
          if (positions.get(key) === undefined) changed.push({ key, before: table.row(key), after: none })
        }
        return settle(table, { list: changed, positions })
      })
    }
  }
