/**
 * The changes between versions of a forest whose values carry a key: to store, send, undo and merge.
 * `Render.diff` draws them.
 *
 * @module
 */
export type { Key } from '../key.js'
export type {
  BothUpdated,
  Conflicts,
  DeletedAndEdited,
  MergeConflict,
  MergeError,
  MergeOptions,
  MovedApart,
  MovesFormCycle,
  Resolution,
  Side,
  UnderDeleted
} from './merge/conflicts.js'
export type { DiffError, MalformedPatch, PatchConflict, PatchError } from './errors.js'
export type { Change, Delete, DiffOptions, Insert, Move, Patch, Position, Update } from './model.js'

export { diff } from './diff.js'
export { merge } from './merge/index.js'
export { invert } from './model.js'
export { patch } from './patch.js'
export { reconcile } from './reconcile.js'
