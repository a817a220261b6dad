/**
 * Any number of trees, in order. It has the names of `Tree`; its filters return a `Forest`, and a path's
 * first index picks the root.
 *
 * @module
 */
export type { WalkOrder } from '../../core/tree/iterate.js'
export type { Forest, Leaf, Node, Path, Tree } from '../../core/tree/node.js'
export type { Context, WalkOptions } from '../context.js'
export type { InferenceHint } from '../inference.js'
export type { MoveError, Place } from '../move.js'
export type { UnfoldMOptions, UnfoldOptions } from '../unfold.js'

export { isLeaf, isNode, leaf, make, match } from '../node.js'
export { empty, fromFpTs, of, toFpTs, unfold, unfoldM } from './build.js'
export {
  duplicate,
  extend,
  map,
  mapAccumDown,
  mapWithContext,
  scanDown,
  scanUp,
  sequence,
  traverse,
  traverseWithContext,
  zipWith
} from './map.js'
export {
  fold,
  foldMap,
  height,
  levelOrder,
  postOrder,
  preOrder,
  reduce,
  reduceRight,
  reduceWithContext,
  size,
  toReadonlyArray,
  walk
} from './fold.js'
export { elem, every, exists, findAll, findAllPaths, findFirst, findPath, findSubtree } from './find.js'
export {
  ancestors,
  branches,
  descendants,
  edges,
  leaves,
  levels,
  lookup,
  lowestCommonAncestor,
  siblings
} from './query.js'
export { cutAtDepth, filter, filterLifting, filterMap, keepMatches, keepMatchingSubtrees } from './filter.js'
export {
  appendAt,
  deleteAt,
  insertAt,
  modifyAt,
  modifyValueAt,
  move,
  moveAll,
  unwrapAt,
  updateAt,
  wrapAt
} from './editAt.js'
export {
  appendWhere,
  deleteWhere,
  mapSiblings,
  modifyWhere,
  sortChildren,
  unwrapWhere,
  wrapWhere
} from './editWhere.js'
export { collapseChains, unionBy } from './combine.js'
export { countShared, getEq, getOrd, getShow, hash, sameShape } from './compare.js'
export {
  ap,
  apFirst,
  apS,
  apSecond,
  bind,
  bindTo,
  chainFirst,
  Do,
  flap,
  flatMap,
  flatten,
  let_ as let
} from './monad.js'
export { Applicative, Apply, Chain, Foldable, Functor, Monad, Pointed, Traversable } from './instances.js'
export { URI } from './uri.js'
