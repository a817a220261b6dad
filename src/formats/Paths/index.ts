/**
 * Trees as lists of paths: `a/b/c`, `a.b.c`, or arrays of names.
 *
 * @module
 */
export type { LimitOptions, TooLarge } from '../limit.js'
export type { Named } from '../named.js'
export type { PathError } from './errors.js'
export type { FromForestOptions, Row } from './fromForest.js'
export type { SyntaxOptions } from './syntax.js'
export type { PathLike, ToForestOptions } from './toForest.js'

export { toForest } from './toForest.js'
export { fromForest, toSegments } from './fromForest.js'
