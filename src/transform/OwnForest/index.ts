/**
 * Reads and edits an array of your own nodes, such as `{ id, children?: Item[] | null }[]`, as it is. Every callback gets a whole
 * node, and every result is your own data.
 *
 * A node with no change in or under it comes back as the same object, and a call that changes nothing gives the same
 * array. So `children: null` stays `null`, and a missing list stays missing, unless your own callback replaces them.
 *
 * A {@link Shape} may sort, copy or refuse the children that it gets, and no node is lost. Where it refuses, an edit of
 * one node fails, and an edit of all nodes leaves that parent's children as they were.
 *
 * For a single root, or for children in several fields, use {@link Rewrite}.
 *
 * @module
 */
export type { Path } from '../../core/tree/node.js'
export type { WalkOrder } from '../../core/tree/iterate.js'
export type { ReadShape, Shape } from '../shape.js'
export type { Context, WalkOptions } from './context.js'
export type { At, Place } from './locate.js'
export type { MoveError } from './move.js'
export type { Roots } from './roots.js'

export { fieldShape } from './fieldShape.js'
export { lookup, trail } from './query.js'
export { findAll, findFirst, findPath, leaves } from './find.js'
export { fold, reduce, toArray } from './fold.js'
export { walk } from './context.js'
export { deleteAt, insertAt, modifyAt } from './editAt.js'
export { move } from './move.js'
export { filter, keepMatches } from './filter.js'
export { map, rebuild, sortChildren } from './editEverywhere.js'
export { fromForest, toForest } from './convert.js'
