/**
 * A persistent forest whose nodes are addressed by key: "put this under that".
 *
 * @module
 */
export type { Key } from '../key.js'
export type { Edit, Edited, Place, ValueEdit } from './edit.js'
export type {
  DuplicateKey,
  IntoOwnSubtree,
  InvalidKey,
  KeyChanged,
  KeyedError,
  UnknownKey
} from './errors.js'
export type { KeyedForest } from './model.js'
export type { UpsertOptions } from '../placing.js'

export {
  ancestors,
  children,
  depth,
  descendants,
  empty,
  fromForest,
  get,
  getEq,
  lookup,
  member,
  parent,
  path,
  roots,
  siblings,
  size,
  toForest
} from './query.js'
export { deleteAt, insertAt, modifyValueAt, move, unwrapAt } from './edit.js'
export { deleteAll, modifyValueAll, moveAll, setChildren } from './editMany.js'
export { merge, patch } from './sync.js'
export { upsertAll } from './upsert.js'
