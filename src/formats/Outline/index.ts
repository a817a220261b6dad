/**
 * Trees as text that people type: indented lines, Markdown lists, and drawings with guides.
 *
 * @module
 */
export type { LabelOptions } from '../label.js'
export type { OutlineError } from './lines.js'
export type { ParseLinesOptions } from './parseLines.js'
export type { PrintOptions, TooLong } from './print.js'

export { parse } from './parse.js'
export { parseLines } from './parseLines.js'
export { parseDrawing } from './drawing.js'
export { print } from './print.js'
