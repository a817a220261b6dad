/**
 * The rows of a table, and the forest that follows from them. Take it for rows that others change too.
 *
 * With a lawful `ord`, the forest depends only on the rows that the replica holds, never on the order or the batches in which they came.
 * It has every row that a root reaches. Any other row _waits_: an ancestor of it is missing, or it is in or under a
 * cycle. That is no fault. The row appears, with all under it, when a write connects it.
 *
 * @module
 */
export type { Key } from '../key.js'
export type { InvalidKey, KeyChanged } from '../KeyedForest/errors.js'
export type { Replica, ReplicaOptions } from './model.js'
export type { Write } from './writes.js'

export { empty, get, size, toForest, toKeyedForest, toReadonlyArray, waiting } from './query.js'
export { fromIterable, reconcile } from './rows.js'
export { invert, write } from './edit.js'
