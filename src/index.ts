/**
 * Every public module, as a namespace. Each is a subpath too: `fp-ts-trees/Tree`.
 *
 * @module
 */
export * as Forest from './nary/Forest/index.js'
export * as KeyedForest from './keyed/KeyedForest/index.js'
export * as Memo from './transform/Memo/index.js'
export * as Tree from './nary/Tree/index.js'
export * as Zipper from './nary/Zipper/index.js'
export * as BinaryTree from './ordered/BinaryTree/index.js'
export * as Order from './ordered/Order.js'
export * as SortedMap from './ordered/SortedMap/index.js'
export * as SortedSet from './ordered/SortedSet/index.js'
export * as Trie from './ordered/Trie/index.js'
export * as Diff from './keyed/Diff/index.js'
export * as Rewrite from './transform/Rewrite/index.js'
export * as Json from './formats/Json.js'
export * as Nested from './formats/Nested/index.js'
export * as NestedSet from './formats/NestedSet.js'
export * as Outline from './formats/Outline/index.js'
export * as Paths from './formats/Paths/index.js'
export * as Render from './formats/Render/index.js'
export * as Rows from './formats/Rows/index.js'
