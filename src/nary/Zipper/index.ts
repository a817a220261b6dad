/**
 * A cursor in a tree or a forest: move step by step, edit where you are, and take the whole back out.
 *
 * @module
 */
export type { Origin, Zipper } from './model.js'

export { ancestors, depth, fromForest, fromTree, path, toForest, toTree, value } from './convert.js'
export { child, down, findFirst, goTo, left, next, previous, right, root, skip, up } from './move.js'
export { append, insertAfter, insertBefore, modify, modifyValue, prepend, remove, replace } from './edit.js'
