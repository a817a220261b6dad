/**
 * Persistent trees for fp-ts. A tree is plain `Leaf | Node` data. Every function is pure and stack-safe, takes its data
 * last for `pipe`, and shares what it does not change.
 *
 * | to                                        | start with                                                             |
 * | ----------------------------------------- | ---------------------------------------------------------------------- |
 * | build a tree, and take it apart           | {@link Tree.leaf}, {@link Tree.make}, {@link Tree.match}               |
 * | insert and delete                         | {@link Forest.insertAt}, {@link Forest.deleteAt}                       |
 * | map, fold and compare                     | {@link Forest.map}, {@link Forest.fold}, {@link Forest.getEq}          |
 * | edit an array of your own nested nodes    | {@link OwnForest.modifyAt}, {@link OwnForest.move}                     |
 * | edit by id                                | {@link KeyedForest.fromForest}, {@link KeyedForest.move}               |
 * | follow a change feed                      | {@link Replica.empty}, {@link Replica.write}                           |
 * | run a pipeline again after each edit      | {@link Memo.map}, {@link Memo.visibleBy}                               |
 * | work on a recursive type of your own      | {@link Rewrite.evaluate}, {@link Rewrite.bottomUp}                     |
 * | keep entries in order                     | {@link SortedMap.fromIterable}, {@link Memo.summary}                   |
 * | read rows or objects, and draw the result | {@link Rows.toForest}, {@link Nested.toForest}, {@link Render.text}    |
 *
 * Import a module by its subpath, as `fp-ts-trees/Tree`, or as a namespace of the root. The manual is in the package's
 * `docs` folder, and starts with `getting-started.md`.
 *
 * @module
 */
export * as Forest from './nary/Forest/index.js'
export * as OwnForest from './transform/OwnForest/index.js'
export * as KeyedForest from './keyed/KeyedForest/index.js'
export * as Replica from './keyed/Replica/index.js'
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
