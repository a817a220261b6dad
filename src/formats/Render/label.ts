// From a user's value to text that is safe to show.
import { escapeCharacter } from '../../core/message.js'

/** Spells out what JSON would refuse, or show as `null` or `{}`. */
const spellOut = (_: string, value: unknown): unknown => {
  if (value instanceof Map || value instanceof Set) return Array.from<unknown>(value)
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))
    ? String(value)
    : value
}

/** Text as it is; objects that have no text of their own as JSON. Never throws. */
export const defaultLabel = (value: unknown): string => {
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

export const splitLines = (text: string): Array<string> => text.split(/\r\n|[\n\r]/)

// Control characters but the tab, the other line breaks, and the overrides that reorder the text around
// them. A backslash that would read as one of our escapes is escaped too, so that nothing is ambiguous.
// eslint-disable-next-line no-control-regex -- finding control characters is the point
const UNSAFE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]|\\(?=u\{)/g

/** Writes each character that could act on a terminal or a layout as `\u{…}`. */
export const escapeControls = (line: string): string => line.replace(UNSAFE, escapeCharacter)
