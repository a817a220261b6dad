/**
 * Trees as nested data: objects with a field of children, and nested records.
 *
 * @module
 */
export type { Named } from '../named.js'
export type { InvalidValue, NestedError, ShapeError, TooLarge } from './errors.js'
export type { FieldOptions, Fields, WithChildren, WithOptionalChildren } from './objects.js'
export type { Decoder, LimitOptions } from './read.js'
export type { NestedRecord } from './records.js'

export { fromForest, toForest } from './objects.js'
export { toRecord, fromRecord } from './records.js'
