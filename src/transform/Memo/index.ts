/**
 * The stages of a forest pipeline, remembering each subtree by its identity. Build a stage once and give it one
 * version after another: it works only on the nodes that are new, and its results share what its inputs share.
 *
 * Most stages have the name, the types and the result of a function in `Forest`, `OwnForest` or `Rewrite`. Callbacks must be pure,
 * and values must not be changed in place. What a stage remembers is freed with the input, or with the stage.
 *
 * @module
 */
export type { Summary } from './summary.js'
export type { Visible } from './view/visible.js'
export type { VisibleBy, VisibleByOptions } from './view/visibleBy.js'

export { fold, map, scanUp } from './map.js'
export { mapAccumDown, scanDown } from './scanDown.js'
export { filter, filterMap, keepMatches, keepMatchingSubtrees } from './filter.js'
export { mapSiblings, sortChildren } from './siblings.js'
export { visible } from './view/visible.js'
export { visibleBy } from './view/visibleBy.js'
export { bottomUp, evaluate, toForest } from './shapes.js'
export { summary } from './summary.js'
