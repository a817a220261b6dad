/**
 * Trees as pictures for people. Whatever a label holds, it stays text.
 *
 * @module
 */
export type { LinesOptions, TextOptions } from './text.js'
export { lines, text } from './text.js'
export type { DiffOptions } from './diff.js'
export { diff } from './diff.js'
