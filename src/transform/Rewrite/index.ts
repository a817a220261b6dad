/**
 * Transforms on recursive types of your own, through a `Shape` and with no conversion.
 *
 * @module
 */
export type { DoesNotFit, MultiFieldShape, ReadShape, Shape } from '../shape.js'
export type { LimitReached, LimitOptions } from './limited.js'
export type { MultiFieldOptions } from './multiField.js'
export type { ParallelOptions } from './parallel.js'
export type { Rule } from './rules.js'
export type { Visit, Visitor } from './transform.js'

export { binaryTreeShape, fieldShape, treeShape } from './shapes.js'
export { multiFieldShape } from './multiField.js'
export { firstOf, inSequence } from './rules.js'
export { bottomUp, bottomUpM, once } from './passes.js'
export { fixpoint, topDown } from './limited.js'
export { transform } from './transform.js'
export { bottomUpPar } from './parallel.js'
export { evaluate } from './evaluate.js'
export { findPath, lookup, modifyAt } from './paths.js'
export { filter } from './filter.js'
export { findAll, findFirst, fold, levelOrder, postOrder, preOrder, toTree } from './query.js'
