/**
 * Trees as the rows of a table, where each row names its parent, its depth, its levels or its groups, or is an edge.
 *
 * @module
 */
export type { Id, NumberCell } from '../cells.js'
export type { LimitOptions, TooLarge } from '../limit.js'
export type { ByDepthOptions, DepthError } from './byDepth.js'
export type { ByEdgesOptions, Use } from './byEdges.js'
export type { Named } from '../named.js'
export type { ByLevelsOptions, LevelError } from './byLevels.js'
export type { Group } from './groupBy.js'
export type { ChangesOptions, Change } from './changes.js'
export type { Cycle, DuplicateId, InvalidPosition, MissingId, MissingParent, RowError } from './errors.js'
export type { FromForestOptions, Row } from './fromForest.js'
export type { ToForestOptions } from './toForest.js'
export type { ToOwnForestOptions, ToOwnForestResult } from './toOwnForest.js'

export { toForest } from './toForest.js'
export { toOwnForest } from './toOwnForest.js'
export { toForestByDepth } from './byDepth.js'
export { toForestByLevels } from './byLevels.js'
export { toForestByEdges } from './byEdges.js'
export { groupBy } from './groupBy.js'
export { fromForest } from './fromForest.js'
export { changes } from './changes.js'
