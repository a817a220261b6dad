/**
 * Trees as pictures for people. Whatever a label holds, it stays text.
 *
 * @module
 */
export type { LabelOptions } from '../label.js'
export type { Column } from './columns.js'
export type { DiffOptions } from './diff.js'
export type { Attributes, GraphOptions } from './graph.js'
export type { DotOptions } from './dot.js'
export type { MermaidAttributes, MermaidOptions } from './mermaid.js'
export type { HtmlOptions } from './html.js'
export type { LinesOptions, TextOptions } from './text.js'

export { lines, text } from './text.js'
export { diff } from './diff.js'
export { dot } from './dot.js'
export { mermaid } from './mermaid.js'
export { html } from './html.js'
