// The order of one list of siblings by its column of positions.
//
// Numbers order by value, and other text by code unit. Text is refused where another reading would give another order,
// as for `item10` and `item2`. Each check is about one cell or one pair, so a list that loads still loads, in the same
// order, after any of its rows are deleted.
import { natively } from '../../core/order.js'
import type { Numeric } from '../cells.js'
import { compareNumbers, isBlankNumber, readNumber } from '../cells.js'

/** The indexes of the cells in their order, or those of the cells at fault, with the reason. */
export type Ordered =
  | { readonly order: ReadonlyArray<number> }
  | { readonly culprits: ReadonlyArray<number>; readonly why: string }

const TIMESTAMP = /^(\d{4}-\d\d(?:-\d\d)?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/

/** Made to be sorted by code unit: LexoRank, a UUID, and a Firebase push id. */
const GENERATED = /^(?:\d\|[\da-z]+:[\da-z]*|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|-[\w-]{19})$/i

const PLAIN_KEY = /^[\da-z]+$/i

/** JavaScript reads these as numbers, but they turn up among hex keys: `1e5`, `00E2`, `0b10`. */
const KEY_LIKE_NUMBER = /^(?:\d+e|0b|0o)\d+$/i

/** A number, a date or a time as some country writes it: `2,5`, `1 000`, `31/01`, `31.01.2024`, `-5 °C`, `9:00 pm`. */
const LOCAL_FORMAT =
  /\d[,'’]\d|\d\s\d{3}(?!\d)|^(?!\d{4}\/).*\d\/\d|^(?:\d\d?[.-]){1,2}\d{4}\b|^[-−]\s?\d|\d\s?[ap]m$/i

/** What a position is, for `toForest` and for `changes`: a number, other text, or `undefined` for a placeholder. */
export const readPosition = (cell: unknown): Numeric | string | undefined => {
  if (isBlankNumber(cell)) return undefined
  if (typeof cell !== 'string') return readNumber(cell) ?? ''
  const text = cell.trim()
  if (/^[\p{Pd}−?.…_/]+$/u.test(text)) return undefined
  return KEY_LIKE_NUMBER.test(text) ? text : (readNumber(text) ?? text)
}

/** The first letter of a fractional index gives the length of its whole part, and its fraction never ends in 0. */
const isFractionalIndex = (key: string): boolean => {
  const head = key.charCodeAt(0)
  const length = 2 + (key < 'a' ? 'Z'.charCodeAt(0) - head : head - 'a'.charCodeAt(0))
  return /^[a-z]/i.test(key) && (key.length === length || (key.length > length && !key.endsWith('0')))
}

const areSortKeys = (texts: ReadonlyArray<string>): boolean =>
  texts.every((text) => GENERATED.test(text)) ||
  (texts.every((text) => PLAIN_KEY.test(text)) &&
    (texts.every(isFractionalIndex) || texts.every(({ length }) => length === texts[0]?.length)))

/** The text as a person would sort it: without case or accents, and with each run of digits as a number. */
const asRead = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/\d+/g, (run) => {
      const digits = run.replace(/^0+/, '')
      return String(digits.length).padStart(9, '0') + digits
    })

const indexesOf = (items: ReadonlyArray<unknown>): Array<number> => items.map((_, index) => index)

const byCodeUnit = (texts: ReadonlyArray<string>): Array<number> =>
  indexesOf(texts).sort((a, b) => natively(texts[a], texts[b]))

/** The neighbours in `order` that a reading puts the other way round. It has no opinion where it is `undefined`. */
const clashes = <Meant>(
  order: ReadonlyArray<number>,
  reading: ReadonlyArray<Meant | undefined>,
  compare: (first: Meant, second: Meant, firstIndex: number, secondIndex: number) => number = natively
): Array<readonly [number, number]> =>
  order
    .filter((index) => reading[index] !== undefined)
    .flatMap((index, at, all) => {
      const earlier = all[at - 1] ?? index
      // The filter has left only cells that have this reading.
      return compare(reading[earlier] as Meant, reading[index] as Meant, earlier, index) > 0
        ? [[earlier, index] as const]
        : []
    })

const unlessAny = (culprits: ReadonlyArray<number>, why: string, order: ReadonlyArray<number>): Ordered =>
  culprits.length > 0 ? { culprits: [...new Set(culprits)], why } : { order }

const orderTimestamps = (texts: ReadonlyArray<string>): Ordered => {
  const parts = texts.map((text) => TIMESTAMP.exec(text) ?? [])
  // `T` and a space are two spellings of one separator. A space sorts before the dash of a day, so a month comes first.
  const order = byCodeUnit(parts.map(([, date = '', time = '']) => `${date} ${time}`))
  const zones = parts.map(([, , , zone = '']) => (zone.length === 3 ? `${zone}:00` : zone))
  if (zones.every((zone) => zone === zones[0])) return { order }
  const instants = parts.map(([, date = '', time = ''], index) =>
    Date.parse(`${date}T${time}${zones[index] ?? ''}`)
  )
  const culprits = zones.includes('')
    ? order.filter((index) => zones[index] === '')
    : clashes(order, instants).map(([, later]) => later)
  return unlessAny(culprits, 'whose time zone differs from that of a sibling', order)
}

const orderTexts = (texts: ReadonlyArray<string>, numbers: ReadonlyArray<Numeric | undefined>): Ordered => {
  const order = byCodeUnit(texts)
  const local = order.filter((index) => {
    const text = texts[index] ?? ''
    return numbers[index] === undefined && LOCAL_FORMAT.test(text) && !areSortKeys([text])
  })
  if (local.length > 0) return { culprits: local, why: 'which may be a number or a date in a local format' }
  const pairs = [
    // If the other rows go, these are ordered by value, with ties in the order of the input.
    clashes(order, numbers, (a, b, first, second) => compareNumbers(a, b) || first - second),
    ...(areSortKeys(texts)
      ? []
      : [
          clashes(order, texts.map(asRead)),
          clashes(order, texts.map(readNumber), compareNumbers),
          // The columns of a spreadsheet go from Z to AA.
          clashes(
            order,
            texts.map((text) => (/^[A-Z]{1,2}$/.test(text) ? text.padStart(2) : undefined))
          )
        ])
  ].flat()
  const culprits = pairs.flatMap((pair) => pair.slice(PLAIN_KEY.test(texts[pair[0]] ?? '') ? 1 : 0))
  return unlessAny(
    culprits,
    'whose place depends on case, accents, length or on whether digits count as numbers',
    order
  )
}

const orderFilled = (
  cells: ReadonlyArray<unknown>,
  positions: ReadonlyArray<Numeric | string | undefined>
): Ordered => {
  const numbers = positions.map((position) => (typeof position === 'string' ? undefined : position))
  const order = indexesOf(cells)
  if (!numbers.includes(undefined))
    return { order: order.sort((a, b) => compareNumbers(numbers[a] as Numeric, numbers[b] as Numeric)) } // none is undefined
  if (cells.every((cell) => cell === cells[0])) return { order }
  const texts = cells.map((cell) => (typeof cell === 'string' ? cell.trim() : ''))
  if (texts.every((text) => TIMESTAMP.test(text))) return orderTimestamps(texts)
  if (texts.every((text) => text !== '' && !TIMESTAMP.test(text))) return orderTexts(texts, numbers)
  const culprits = order.filter((index) => numbers[index] === undefined)
  return { culprits, why: 'but its siblings have positions of another kind' }
}

/** Equal cells keep their order, and blank ones go last. */
export const orderCells = (cells: ReadonlyArray<unknown>): Ordered => {
  const positions = cells.map(readPosition)
  const [filled, blank] = [new Array<number>(), new Array<number>()]
  positions.forEach((position, index) => (position === undefined ? blank : filled).push(index))
  const ordered = orderFilled(
    filled.map((index) => cells[index]),
    filled.map((index) => positions[index])
  )
  const restore = (index: number): number => filled[index] as number // it is an index into the filled cells
  return 'order' in ordered
    ? { order: ordered.order.map(restore).concat(blank) }
    : { culprits: ordered.culprits.map(restore), why: ordered.why }
}
