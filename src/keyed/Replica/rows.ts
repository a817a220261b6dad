// A replica from all the rows of a table, for the first time or again.
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import { left, mapRight, right } from '../../core/result.js'
import type { Key } from '../key.js'
import type { InvalidKey } from '../KeyedForest/errors.js'
import { changesTo } from './compare.js'
import { load } from './load.js'
import type { Replica, ReplicaOptions } from './model.js'
import { open } from './model.js'
import { empty } from './query.js'
import { RowList } from './rowList.js'
import { settle } from './settle.js'
import { keyOfRow, listOf, malformed, notAList } from './wellFormed.js'

/** Checks the key of each row. `undefined` stands for input that was no list. */
const readRows = <K extends Key, A>(
  key: (value: A) => K,
  rows: ReadonlyArray<unknown> | undefined
): Either<InvalidKey, RowList<K, A>> => {
  if (rows === undefined) return left(notAList('Rows'))
  const keys = new Array<K>(rows.length)
  for (let position = 0; position < rows.length; position++) {
    const found = keyOfRow(rows[position], key)
    if (typeof found === 'object') return left(malformed('row', rows, position, key))
    keys[position] = found as K // `key` gave it
  }
  return right(new RowList(rows as ReadonlyArray<A>, keys)) // the public signatures have checked their type
}

/**
 * A replica of these rows, in any order. Of two rows with one key, the later stays. A key that is neither a string nor a
 * finite number is an `InvalidKey`, and so is a row on which `key` throws. The message says which row it is.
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
    return mapRight(readRows(table.key, listOf(rows)), (list) => load(table.options, list))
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
    const list = listOf(rows)
    return <K extends Key, A extends Compared>(
      replica: Holding<Row, K, A>
    ): Either<InvalidKey, Replica<K, A>> => {
      const table = open<K, A>(replica)
      return mapRight(readRows(table.key, list), (all) => settle(table, changesTo<K, A>(eq, table, all)))
    }
  }
