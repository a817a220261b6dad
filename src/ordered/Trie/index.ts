/**
 * A persistent map whose keys are sequences of segments: routes, paths, words. A key is any iterable of
 * segments, so a string is its characters. Segments are literal: `:id` or `*` in a route matches only itself.
 *
 * @module
 */
export type { KeyOrd } from '../sorted.js'
export type { Trie } from './model.js'
export type { Segment } from './whole.js'

export {
  alter,
  deleteAt,
  deletePrefix,
  empty,
  fromIterable,
  keepPrefix,
  longestPrefix,
  lookup,
  member,
  modifyAt,
  prefixes,
  upsertAt
} from './keyed.js'
export {
  entries,
  foldMap,
  getShow,
  isEmpty,
  keys,
  map,
  reduce,
  reduceWithIndex,
  size,
  toForest,
  values
} from './whole.js'
export { filter, filterMap } from './filter.js'
export { getEq, union } from './combine.js'
