// From a user's value to text that is safe to show.
import { escapeCharacter } from '../core/message.js'

/** How a value is shown. */
export interface LabelOptions<A> {
  /** The text of a node, of one line or several. Default: text as it is, and JSON for plain objects. */
  readonly label?: ((a: A) => string) | undefined
}

/** Below the longest string of any current engine. */
export const LONGEST_TEXT = 250_000_000

/** Spells out what JSON would refuse, or show as `null` or `{}`. */
const spellOut = (_: string, value: unknown): unknown => {
  if (value instanceof Map || value instanceof Set) return Array.from<unknown>(value)
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))
    ? String(value)
    : value
}

/** Text as it is; objects that have no text of their own as JSON. Never throws. */
const defaultLabel = (value: unknown): string => {
  if (typeof value !== 'object' || value === null) return String(value)
  try {
    const hasText =
      !Array.isArray(value) && typeof value.toString === 'function' && value.toString !== {}.toString
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- `hasText` rules the base method out
    return hasText ? String(value) : JSON.stringify(value, spellOut)
  } catch {
    return '[object]' // it contains itself, or is too deep for JSON
  }
}

/** `defaultLabel` leaves text alone, and copes with a `label` function from untyped code that gives something else. */
export const labelOf = <A>({ label }: LabelOptions<A>, value: A): string =>
  defaultLabel(label ? label(value) : value)

export const splitLines = (text: string): Array<string> => text.split(/\r\n|[\n\r]/)

/* eslint-disable no-control-regex -- finding control characters is the point */

/** Control characters but the tab, the other line breaks, and the overrides that reorder the text around them. */
const ACTIVE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g

/** Those of `ACTIVE`, and what marks an encoding or its failure. */
const UNSAFE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ufffd-\uffff]/g

/** For text that only a person reads: each character that could act on a terminal is written as `\u{…}`. */
export const escapeActive = (text: string): string => text.replace(ACTIVE, escapeCharacter)

/** The lines of a label, with each character that could act on a terminal or a layout written as `\u{…}`. */
export const visibleLines = (text: string): Array<string> =>
  splitLines(text).map((line) => line.replace(UNSAFE, escapeCharacter))

/** For text that is read back: a backslash that would pass for one of our escapes is escaped too. */
export const escapeControls = (text: string): string =>
  text.replace(/\\(?=u\{)/g, escapeCharacter).replace(UNSAFE, escapeCharacter)

export const unescape = (text: string): string =>
  text.replace(/\\u\{([\da-f]{0,4})\}/g, (_, code: string) =>
    code === '' ? '' : String.fromCharCode(parseInt(code, 16))
  )
