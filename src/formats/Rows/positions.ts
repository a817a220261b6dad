// The order of one list of siblings by its column of positions.
//
// Numbers order by value. Other text orders by code unit, but only where no other reading is likely to be the one
// that is meant: `item10` sorts before `item2`, and `2,5` may be a decimal or a list. Such text is refused.
import { natively } from '../../core/order.js'
import type { Numeric } from '../cells.js'
import { compareNumbers, isBlankNumber, readNumber } from '../cells.js'

/** The indexes of the cells in their order, or those of the cells at fault, with the reason. */
export type Ordered =
  | { readonly order: ReadonlyArray<number> }
  | { readonly culprits: ReadonlyArray<number>; readonly why: string }

const TIMESTAMP = /^(\d{4}-\d\d(?:-\d\d)?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/

/** Made to be sorted by code unit: LexoRank, a UUID, a Firebase push id, and a time of day. */
const GENERATED =
  /^(?:\d\|[\da-z]+:[\da-z]*|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|-[\w-]{19}|\d\d(?::\d\d){1,2})$/i

const PLAIN_KEY = /^[\da-z]+$/i

/** Words and units that have an order of their own. */
const ORDERED_WORD =
  /^(?:first|second|third|(?:four|fif|six|seven|eigh|nin|ten)th|last|one|two|three|four|five|six|seven|eight|nine|ten|(?:low|high)(?:est)?|medium|normal|urgent|critical|top|middle|bottom|small|large|backlog|todo|doing|done|draft|review|published|open|pending|active|closed|x*[sl]|m|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)[a-z]*\d*|[qh][1-4](?:\d\d){1,2}|x*(?:ix|iv|v?i{0,3})|\d+(?:[ap]m|[kmgt]b|ms|min|[smhdwy]))$/i

/** The first letter of a fractional index gives the length of its whole part, and its fraction never ends in 0. */
const isFractionalIndex = (key: string): boolean => {
  const head = key.charCodeAt(0)
  const length = 2 + (key < 'a' ? 'Z'.charCodeAt(0) - head : head - 'a'.charCodeAt(0))
  return /^[a-z]/i.test(key) && (key.length === length || (key.length > length && !key.endsWith('0')))
}

/** The key as a person would sort it: without case, and with each run of digits as a number. */
const asRead = (key: string): string =>
  key.toLowerCase().replace(/\d+/g, (run) => {
    const digits = run.replace(/^0+/, '')
    return String(digits.length).padStart(9, '0') + digits
  })

const indexesOf = (items: ReadonlyArray<unknown>): Array<number> => items.map((_, index) => index)

/** Sorts by `keys`, unless that goes against the order of `meant`. */
const sortChecked = (
  keys: ReadonlyArray<string>,
  meant: ReadonlyArray<string | number>,
  why: string
): Ordered => {
  const order = indexesOf(keys).sort((a, b) => natively(keys[a], keys[b]))
  const culprits = order.filter((index, at) => natively(meant[order[at - 1] ?? index], meant[index]) > 0)
  return culprits.length > 0 ? { culprits, why } : { order }
}

const orderTimestamps = (texts: ReadonlyArray<string>): Ordered => {
  const parts = texts.map((text) => TIMESTAMP.exec(text) ?? [])
  const local = parts.map(([, date = '', time = '00:00']) => `${date}T${time}`)
  const zones = parts.map(([, , , zone = '']) => (zone.length === 3 ? `${zone}:00` : zone))
  const why = 'whose time zone differs from that of a sibling'
  if (zones.every((zone) => zone === zones[0])) return sortChecked(local, local, why)
  if (zones.includes('')) return { culprits: indexesOf(zones).filter((index) => zones[index] === ''), why }
  return sortChecked(
    local,
    local.map((time, index) => Date.parse(time + (zones[index] ?? ''))),
    why
  )
}

const orderKeys = (keys: ReadonlyArray<string>): Ordered => {
  if (
    keys.some((key) => key.length > 1) &&
    keys.every((key) => ORDERED_WORD.test(key)) &&
    !keys.every(isFractionalIndex)
  )
    return { culprits: indexesOf(keys), why: 'which is a word with an order of its own' }
  // The columns of a spreadsheet go from Z to AA.
  if (keys.every((key) => /^[A-Z]{1,3}$/.test(key)) && !keys.every(isFractionalIndex))
    return sortChecked(
      keys,
      keys.map((key) => key.padStart(3)),
      'whose place depends on whether shorter keys come first'
    )
  const isFixedWidth =
    keys.every(({ length }) => length === keys[0]?.length) && keys.some((key) => /\d/.test(key))
  return sortChecked(
    keys,
    isFixedWidth || keys.every(isFractionalIndex) ? keys : keys.map(asRead),
    'whose place depends on whether digits count as numbers, or on case'
  )
}

/** `00E1` is also the number 0e1, but nobody writes a number so. */
const isPaddedHex = (cell: unknown): boolean => typeof cell === 'string' && /^0\d+e\d+$/i.test(cell)

const orderFilled = (cells: ReadonlyArray<unknown>): Ordered => {
  const numbers = cells.map(readNumber)
  if (!numbers.includes(undefined) && !cells.some(isPaddedHex))
    // None is undefined.
    return {
      order: indexesOf(cells).sort((a, b) => compareNumbers(numbers[a] as Numeric, numbers[b] as Numeric))
    }
  const texts = cells.map((cell) => (typeof cell === 'string' ? cell.trim() : ''))
  if (cells.every((cell) => cell === cells[0])) return { order: indexesOf(cells) }
  if (texts.every((text) => TIMESTAMP.test(text))) return orderTimestamps(texts)
  if (texts.every((text) => GENERATED.test(text))) return sortChecked(texts, texts, '')
  if (texts.every((text) => PLAIN_KEY.test(text))) return orderKeys(texts)
  const notNumbers = indexesOf(cells).filter(
    (index) => numbers[index] === undefined || isPaddedHex(cells[index])
  )
  const isKnown = (text = ''): boolean => [TIMESTAMP, GENERATED, PLAIN_KEY].some((kind) => kind.test(text))
  const unknown = notNumbers.filter((index) => !isKnown(texts[index]))
  return unknown.length > 0
    ? { culprits: unknown, why: 'which is not a plain number, a sort key or an ISO timestamp' }
    : { culprits: notNumbers, why: 'but its siblings have positions of another kind' }
}

/** Equal cells keep their order, and blank ones go last. */
export const orderCells = (cells: ReadonlyArray<unknown>): Ordered => {
  const [filled, blank] = [new Array<number>(), new Array<number>()]
  cells.forEach((cell, index) => (isBlankNumber(cell) ? blank : filled).push(index))
  const ordered = orderFilled(filled.map((index) => cells[index]))
  const restore = (index: number): number => filled[index] as number // it is an index into the filled cells
  return 'order' in ordered
    ? { order: ordered.order.map(restore).concat(blank) }
    : { culprits: ordered.culprits.map(restore), why: ordered.why }
}
