/**
 * Transforms on recursive types of your own, through a `Shape` and with no conversion.
 *
 * In the examples, `sums` is the shape of `type Sum = number | ReadonlyArray<Sum>`, and `addPair` is the rule
 * that replaces two numbers by their sum.
 *
 * @module
 */
export type { Shape } from '../../core/shape.js'
export type { LimitReached, LimitOptions } from './limited.js'
export type { Rule } from './rules.js'

export { binaryTreeShape, fieldShape, treeShape } from './shapes.js'
export { firstOf, inSequence } from './rules.js'
export { bottomUp, bottomUpM, once } from './passes.js'
export { fixpoint, topDown } from './limited.js'
export { filter, findAll, findFirst, fold, levelOrder, postOrder, preOrder, toTree } from './query.js'
