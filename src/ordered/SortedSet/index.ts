/**
 * A persistent set whose values are in order, on the B+ tree of `SortedMap`.
 *
 * @module
 */
export type { InvariantError } from '../../core/btree/validate.js'
export type { DirectedRange, Range } from '../range.js'
export type { Change } from './combine.js'
export type { KeyOrd } from '../sorted.js'
export type { SortedSet } from './model.js'

export { empty, fromIterable, fromSet, singleton, toReadonlyArray, toSet } from './build.js'
export {
  at,
  ceiling,
  elem,
  floor,
  higher,
  isEmpty,
  lookup,
  lookupBy,
  lower,
  max,
  min,
  rank,
  rankBy,
  size
} from './query.js'
export { insert, popMax, popMin, remove, toggle } from './edit.js'
export {
  countRange,
  deleteRange,
  dropLeft,
  dropRight,
  keepRange,
  range,
  rangeBy,
  split,
  takeLeft,
  takeRight
} from './range.js'
export { every, foldMap, reduce, reduceRight, some, values } from './fold.js'
export { compact, filter, filterMap, flatMap, map, partition, partitionMap, separate } from './filter.js'
export { changes, difference, intersection, isSubset, union } from './combine.js'
export { getEq, getOrd, getShow, hash, validate } from './compare.js'
export {
  Foldable,
  getDifferenceMagma,
  getIntersectionSemigroup,
  getUnionMonoid,
  getUnionSemigroup
} from './instances.js'
export { URI } from './model.js'
