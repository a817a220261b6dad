// What a cell in a column of positions holds: a number, a timestamp, a sort key, other text, or a placeholder.
import type { Numeric } from '../cells.js'
import { isBlankNumber, readNumber } from '../cells.js'

const TIMESTAMP = /^(\d{4}-\d\d(?:-\d\d)?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/

/** Made to be sorted by code unit: LexoRank, a UUID, and a Firebase push id. */
const GENERATED = /^(?:\d\|[\da-z]+:[\da-z]*|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|-[\w-]{19})$/i

const PLAIN_KEY = /^[\da-z]+$/i

/** JavaScript reads these as numbers, but they turn up among hex keys: `1e5`, `00E2`, `0b10`. */
const KEY_LIKE_NUMBER = /^(?:\d+e|0b|0o)\d+$/i

/** A number, a date or a time as some country writes it: `2,5`, `1 000`, `31/01`, `31.01.2024`, `-5 °C`, `9:00 pm`. */
const LOCAL_FORMAT =
  /\d[,'’]\d|\d\s\d{3}(?!\d)|^(?!\d{4}\/).*\d\/\d|^(?:\d\d?[.-]){1,2}\d{4}\b|^[-−]\s?\d|\d\s?[ap]m$/i

/** Dashes, dots and the like, typed where there is no position: `-`, `?`, `…`. */
const PLACEHOLDER = /^[\p{Pd}−?.…_/]+$/u

/** What a position is, for `toForest` and for `changes`: a number, other text, or `undefined` for a placeholder. */
export const readPosition = (cell: unknown): Numeric | string | undefined => {
  if (isBlankNumber(cell)) return undefined
  if (typeof cell !== 'string') return readNumber(cell) ?? '' // neither text nor a number
  const text = cell.trim()
  if (PLACEHOLDER.test(text)) return undefined
  return KEY_LIKE_NUMBER.test(text) ? text : (readNumber(text) ?? text)
}

/** The first letter of a fractional index gives the length of its whole part, and its fraction never ends in 0. */
const isFractionalIndex = (key: string): boolean => {
  const head = key.charCodeAt(0)
  const length = 2 + (key < 'a' ? 'Z'.charCodeAt(0) - head : head - 'a'.charCodeAt(0))
  return /^[a-z]/i.test(key) && (key.length === length || (key.length > length && !key.endsWith('0')))
}

/** Only letters and digits. */
export const isPlainKey = (text: string): boolean => PLAIN_KEY.test(text)

/** Whether a program made these to be sorted by code unit: generated keys, fractional indexes, or keys of one length. */
export const areSortKeys = (texts: ReadonlyArray<string>): boolean => {
  if (texts.every((text) => GENERATED.test(text))) return true
  if (!texts.every(isPlainKey)) return false
  return texts.every(isFractionalIndex) || texts.every(({ length }) => length === texts[0]?.length)
}

export const isInLocalFormat = (text: string): boolean => LOCAL_FORMAT.test(text) && !areSortKeys([text])

/** An ISO timestamp. A part that is left out is `''`. */
export interface Timestamp {
  readonly date: string
  readonly time: string
  readonly zone: string
}

export const isTimestamp = (text: string): boolean => TIMESTAMP.test(text)

export const readTimestamp = (text: string): Timestamp => {
  const [, date = '', time = '', zone = ''] = TIMESTAMP.exec(text) ?? []
  // `+02` is short for `+02:00`.
  return { date, time, zone: zone.length === 3 ? `${zone}:00` : zone }
}
