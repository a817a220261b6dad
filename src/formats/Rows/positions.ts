// The order of one list of siblings by its column of positions. Numbers order by value, and other text by code unit,
// unless that order is in doubt.
import { natively } from '../../core/order.js'
import type { Numeric } from '../cells.js'
import { compareNumbers } from '../cells.js'
import type { Doubt } from './positionDoubts.js'
import { doubtAboutTexts, doubtAboutTimestamps } from './positionDoubts.js'
import { isTimestamp, readPosition, readTimestamp } from './positionFormats.js'

/** The indexes of the cells in their order, or those of the cells at fault, with the reason. */
type Ordered = { readonly order: ReadonlyArray<number> } | Doubt

const indexesOf = (items: ReadonlyArray<unknown>): Array<number> => items.map((_, index) => index)

const byCodeUnit = (texts: ReadonlyArray<string>): Array<number> =>
  indexesOf(texts).sort((a, b) => natively(texts[a], texts[b]))

const orderNumbers = (numbers: ReadonlyArray<Numeric>): Ordered => ({
  order: indexesOf(numbers).sort((a, b) => compareNumbers(numbers[a] as Numeric, numbers[b] as Numeric)) // both are indexes of numbers
})

const orderTimestamps = (texts: ReadonlyArray<string>): Ordered => {
  const timestamps = texts.map(readTimestamp)
  // `T` becomes a space. A space sorts before `-`, so `2024-01` comes before `2024-01-05`.
  const order = byCodeUnit(timestamps.map(({ date, time }) => `${date} ${time}`))
  return doubtAboutTimestamps(order, timestamps) ?? { order }
}

const orderTexts = (texts: ReadonlyArray<string>, numbers: ReadonlyArray<Numeric | undefined>): Ordered => {
  const order = byCodeUnit(texts)
  return doubtAboutTexts(order, texts, numbers) ?? { order }
}

/** The cells must all be of one kind: numbers, timestamps, or other text. */
const orderFilled = (
  cells: ReadonlyArray<unknown>,
  positions: ReadonlyArray<Numeric | string | undefined>
): Ordered => {
  const numbers = positions.map((position) => (typeof position === 'string' ? undefined : position))
  if (numbers.every((number) => number !== undefined)) return orderNumbers(numbers)
  // Equal cells need no order, whatever they hold.
  if (cells.every((cell) => cell === cells[0])) return { order: indexesOf(cells) }
  const texts = cells.map((cell) => (typeof cell === 'string' ? cell.trim() : ''))
  if (texts.every(isTimestamp)) return orderTimestamps(texts)
  if (texts.every((text) => text !== '' && !isTimestamp(text))) return orderTexts(texts, numbers)
  const culprits = indexesOf(cells).filter((index) => numbers[index] === undefined)
  return { culprits, why: 'but its siblings have positions of another kind' }
}

/** Equal cells keep their order, and blank ones go last. */
export const orderCells = (cells: ReadonlyArray<unknown>): Ordered => {
  const positions = cells.map(readPosition)
  const indexes = indexesOf(cells)
  const filled = indexes.filter((index) => positions[index] !== undefined)
  const blank = indexes.filter((index) => positions[index] === undefined)
  const ordered = orderFilled(
    filled.map((index) => cells[index]),
    filled.map((index) => positions[index])
  )
  const restore = (index: number): number => filled[index] as number // it is an index into the filled cells
  return 'order' in ordered
    ? { order: ordered.order.map(restore).concat(blank) }
    : { culprits: ordered.culprits.map(restore), why: ordered.why }
}
