/**
 * The stages of a forest pipeline, remembering each subtree by its identity. Build a stage once and give it one
 * version after another: it works only on the nodes that are new, and its results share what its inputs share.
 *
 * Each stage has the name, the types and the result of a function in `Forest`. Its callbacks must be pure, and
 * values must not be changed in place. What a stage remembers is freed with the input, or with the stage.
 *
 * @module
 */
export type { Visible } from './visible.js'

export { fold, map, scanUp } from './map.js'
export { scanDown } from './scanDown.js'
export { filter, filterMap, keepMatches, keepMatchingSubtrees } from './filter.js'
export { mapSiblings, sortChildren } from './siblings.js'
export { visible } from './visible.js'
