/**
 * A persistent map whose keys are in order, on a B+ tree.
 *
 * @module
 */
export type { InvariantError } from '../../core/btree/validate.js'
export type { DirectedRange, Range } from '../range.js'
export type { Change, MergeRules } from './combine.js'
export type { KeyOrd } from '../sorted.js'
export type { SortedMap } from './model.js'

export {
  collect,
  empty,
  fromIterable,
  fromIterableWith,
  fromMap,
  singleton,
  toMap,
  toReadonlyArray
} from './build.js'
export {
  at,
  ceiling,
  elem,
  floor,
  higher,
  isEmpty,
  lookup,
  lookupBy,
  lookupWithKey,
  lower,
  max,
  member,
  min,
  rank,
  rankBy,
  size
} from './query.js'
export { alter, deleteAt, modifyAt, pop, popMax, popMin, updateAt, upsertAt } from './edit.js'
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
export {
  entries,
  foldMap,
  foldMapWithIndex,
  keys,
  reduce,
  reduceRight,
  reduceRightWithIndex,
  reduceWithIndex,
  values
} from './fold.js'
export { flap, map, mapWithIndex, sequence, traverse, traverseWithIndex } from './map.js'
export {
  compact,
  filter,
  filterMap,
  filterMapWithIndex,
  filterWithIndex,
  partition,
  partitionMap,
  partitionMapWithIndex,
  partitionWithIndex,
  separate
} from './filter.js'
export { changes, difference, intersection, isSubmap, merge, union } from './combine.js'
export { getEq, getShow, hash, validate } from './compare.js'
export {
  Compactable,
  Filterable,
  Foldable,
  Functor,
  getDifferenceMagma,
  getFilterableWithIndex,
  getFoldableWithIndex,
  getFunctorWithIndex,
  getIntersectionSemigroup,
  getTraversableWithIndex,
  getUnionMonoid,
  getUnionSemigroup,
  Traversable,
  Witherable
} from './instances.js'
export { URI } from './model.js'
