/**
 * Trees as the rows of a table, where each row names its parent.
 *
 * @module
 */
export type { Cycle, DuplicateId, Id, MissingId, MissingParent, RowError } from './errors.js'
export type { ToForestOptions } from './toForest.js'
export { toForest } from './toForest.js'
