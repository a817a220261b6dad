/**
 * The binary tree whose shape you see and control: `Leaf | Node`, as plain data. For a tree that balances
 * itself, use `SortedMap` or `SortedSet`.
 *
 * @module
 */
export type { LevelOrderError, Placed } from './convert.js'
export type { BinaryTree, Leaf, Node, Path } from './model.js'

export { isLeaf, isNode, leaf, match, node, of, URI } from './model.js'
export {
  fold,
  foldMap,
  height,
  inOrder,
  levelOrder,
  postOrder,
  preOrder,
  reduce,
  reduceRight,
  size,
  toReadonlyArray
} from './fold.js'
export { Foldable, Functor, map, mirror, sequence, Traversable, traverse } from './map.js'
export { deleteAt, modifyAt, modifyValueAt, subtreeAt, updateAt } from './path.js'
export { exists, findFirst, findPath } from './find.js'
export { fromIterable, insert, isSearchTree, lookup, lookupBy, max, min, remove } from './search.js'
export { balance, fromSorted, isBalanced } from './balance.js'
export { fromHeapOrder, fromLevelOrder, toLevelOrder, toTree } from './convert.js'
export { getEq, getShow, hash, sameShape } from './compare.js'
