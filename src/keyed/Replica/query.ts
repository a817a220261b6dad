// Making a replica, and reading it.
import type { Option } from 'fp-ts/Option'
import type { Forest } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import type { Key } from '../key.js'
import { NO_ENTRIES } from '../KeyedForest/keyIndex.js'
import type { KeyedForest } from '../KeyedForest/model.js'
import { wrap } from '../KeyedForest/model.js'
import type { Replica, ReplicaOptions } from './model.js'
import { open, Table } from './model.js'
import { WaitingRows } from './waitingRows.js'

/**
 * A replica without rows. Fill it with {@link write}. If you have the rows already, use {@link fromIterable}.
 *
 * Cost: O(1).
 *
 * @since 1.3.0
 * @example
 * type Task = { id: number; parent: number | null; position: string }
 * const tasks = Replica.empty({
 *   key: (task: Task) => task.id,
 *   parentId: (task) => task.parent,
 *   ord: Ord.contramap((task: Task) => task.position)(S.Ord)
 * })
 * assert.strictEqual(JSON.stringify(tasks), '[]')
 */
export const empty = <K extends Key, A>({
  key,
  parentId,
  isRoot,
  ord
}: ReplicaOptions<K, A>): Replica<K, A> =>
  new Table({ key, parentId, isRoot, ord }, wrap<K, A>(key, nothing, NO_ENTRIES), new WaitingRows())

/**
 * The rows that a root reaches. The forests of two versions share every subtree that the writes did not touch. An edit
 * of the result does not change the replica.
 *
 * Cost: O(1).
 *
 * @since 1.3.0
 * @example
 * type Task = { id: number; parent: number | null }
 * const depth = pipe(
 *   Replica.empty({ key: (task: Task) => task.id, parentId: (task) => task.parent }),
 *   Replica.write([
 *     { _tag: 'Upsert', value: { id: 2, parent: 1 } },
 *     { _tag: 'Upsert', value: { id: 1, parent: null } }
 *   ]),
 *   E.map(Replica.toKeyedForest),
 *   E.map(KeyedForest.depth(2))
 * )
 * assert.deepStrictEqual(depth, E.right(O.some(1)))
 */
export const toKeyedForest = <K extends Key, A>(replica: Replica<K, A>): KeyedForest<K, A> =>
  open(replica).reached

/**
 * The rows that a root reaches, as a plain forest. The forests of two versions share every subtree that the writes did not
 * touch.
 *
 * Cost: O(1).
 *
 * @since 1.4.0
 * @example
 * type Task = { id: number; parent: number | null }
 * const fromRows = Replica.fromIterable({ key: (task: Task) => task.id, parentId: (task) => task.parent })
 * const root = { id: 1, parent: null }
 * const orphan = { id: 3, parent: 2 }
 * assert.deepStrictEqual(pipe(fromRows([orphan, root]), E.map(Replica.toForest)), E.right([Forest.leaf(root)]))
 */
export const toForest = <K extends Key, A>(replica: Replica<K, A>): Forest<A> => open(replica).reached.forest

/**
 * All rows, as in the replica's JSON: those of the forest in pre-order, and then those that wait.
 *
 * Cost: O(n).
 *
 * @since 1.4.0
 * @example
 * type Task = { id: number; parent: number | null }
 * const fromRows = Replica.fromIterable({ key: (task: Task) => task.id, parentId: (task) => task.parent })
 * const root = { id: 1, parent: null }
 * const orphan = { id: 3, parent: 2 }
 * assert.deepStrictEqual(pipe(fromRows([orphan, root]), E.map(Replica.toReadonlyArray)), E.right([root, orphan]))
 */
export const toReadonlyArray = <K extends Key, A>(replica: Replica<K, A>): ReadonlyArray<A> =>
  open(replica).toJSON()

/**
 * The number of rows, with those that wait.
 *
 * Cost: O(1).
 *
 * @since 1.4.0
 * @example
 * type Task = { id: number; parent: number | null }
 * const fromRows = Replica.fromIterable({ key: (task: Task) => task.id, parentId: (task) => task.parent })
 * const root = { id: 1, parent: null }
 * const orphan = { id: 3, parent: 2 }
 * assert.deepStrictEqual(pipe(fromRows([orphan, root]), E.map(Replica.size)), E.right(2))
 */
export const size = <K extends Key, A>(replica: Replica<K, A>): number => open(replica).size

/**
 * The row with a key, whether it is in the forest or waits.
 *
 * Cost: O(log n).
 *
 * @since 1.3.0
 * @example
 * const orphan = { id: 2, parent: 1 }
 * const found = pipe(
 *   Replica.empty({ key: (task: typeof orphan) => task.id, parentId: (task) => task.parent }),
 *   Replica.write([{ _tag: 'Upsert', value: orphan }]),
 *   E.map(Replica.get(2))
 * )
 * assert.deepStrictEqual(found, E.right(O.some(orphan)))
 */
export const get =
  <Q extends Key>(key: Q) =>
  <K extends Key, A>(replica: Replica<K | Q, A>): Option<A> =>
    open(replica).row(key)

/**
 * The rows that no root reaches, in the order of their keys: numbers by value, and then strings by code unit.
 *
 * Cost: O(those rows).
 *
 * @since 1.3.0
 * @example
 * type Task = { id: number; parent: number | null }
 * const keys = pipe(
 *   Replica.empty({ key: (task: Task) => task.id, parentId: (task) => task.parent }),
 *   Replica.write([
 *     { _tag: 'Upsert', value: { id: 1, parent: null } },
 *     { _tag: 'Upsert', value: { id: 3, parent: 2 } }
 *   ]),
 *   E.map((tasks) => Replica.waiting(tasks).map((task) => task.id))
 * )
 * assert.deepStrictEqual(keys, E.right([3]))
 */
export const waiting = <K extends Key, A>(replica: Replica<K, A>): ReadonlyArray<A> =>
  open(replica).waiting.values()
