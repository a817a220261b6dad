/**
 * The rows of a table, and the forest that follows from them. Take it for rows that others change too.
 *
 * The forest depends only on the rows that the replica holds, never on the order or the batches in which they came.
 * It has every row that a root reaches. Any other row _waits_: an ancestor of it is missing, or it is in or under a
 * cycle. That is no fault. The row appears, with all under it, when a write connects it.
 *
 * @module
 */
export type { Key } from '../key.js'
export type { InvalidKey, KeyChanged } from '../KeyedForest/errors.js'
export type { Replica, ReplicaOptions } from './model.js'
export type { Write } from './writes.js'

export { empty, get, toKeyedForest, waiting } from './query.js'
export { invert, write } from './edit.js'
