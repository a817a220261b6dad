/**
 * Every public module, as a namespace. Each is a subpath too: `fp-ts-trees/Tree`.
 *
 * @module
 */
export * as Forest from './nary/Forest/index.js'
export * as Tree from './nary/Tree/index.js'
export * as Render from './formats/Render/index.js'
export * as Rows from './formats/Rows/index.js'
