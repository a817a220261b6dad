// The cells to blame when the order of siblings is in doubt, because another reading of their positions would give
// another order, as for `item10` and `item2`. Cells are known by their index, and `order` is their order by code unit.
//
// Each check is about one cell or one pair, so a list that loads still loads, in the same order, after any of its rows
// are deleted.
import { natively } from '../../core/order.js'
import type { Numeric } from '../cells.js'
import { compareNumbers, readNumber } from '../cells.js'
import type { Timestamp } from './positionFormats.js'
import { areSortKeys, isInLocalFormat, isPlainKey } from './positionFormats.js'

/** The indexes of the cells at fault, and the reason. */
export interface Doubt {
  readonly culprits: ReadonlyArray<number>
  readonly why: string
}

/** Two cells that a reading puts the other way round. */
interface Clash {
  readonly earlier: number
  readonly later: number
}

const blame = (culprits: ReadonlyArray<number>, why: string): Doubt | undefined =>
  culprits.length > 0 ? { culprits: [...new Set(culprits)], why } : undefined

/** The neighbours in `order` that a reading puts the other way round. It has no opinion where it is `undefined`. */
const clashes = <Meant>(
  order: ReadonlyArray<number>,
  reading: ReadonlyArray<Meant | undefined>,
  compare: (first: Meant, second: Meant, firstIndex: number, secondIndex: number) => number = natively
): Array<Clash> => {
  const readable = order.filter((index) => reading[index] !== undefined)
  return readable.flatMap((later, at) => {
    const earlier = readable[at - 1] ?? later
    // The filter has left only cells that have this reading.
    const isReversed = compare(reading[earlier] as Meant, reading[later] as Meant, earlier, later) > 0
    return isReversed ? [{ earlier, later }] : []
  })
}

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

/** The columns of a spreadsheet go from Z to AA. */
const asColumnName = (text: string): string | undefined =>
  /^[A-Z]{1,2}$/.test(text) ? text.padStart(2) : undefined

/** The clashes with each way in which a person may have meant the texts. */
const clashesAsMeant = (order: ReadonlyArray<number>, texts: ReadonlyArray<string>): Array<Clash> => [
  ...clashes(order, texts.map(asRead)),
  ...clashes(order, texts.map(readNumber), compareNumbers),
  ...clashes(order, texts.map(asColumnName))
]

/** `numbers` has the value of each text that is a number. */
export const doubtAboutTexts = (
  order: ReadonlyArray<number>,
  texts: ReadonlyArray<string>,
  numbers: ReadonlyArray<Numeric | undefined>
): Doubt | undefined => {
  const local = order.filter((index) => numbers[index] === undefined && isInLocalFormat(texts[index] ?? ''))
  if (local.length > 0) return blame(local, 'which may be a number or a date in a local format')

  // If the other rows go, the numbers are ordered by value, with ties in the order of the input.
  const byValue = clashes(order, numbers, (a, b, first, second) => compareNumbers(a, b) || first - second)
  const asMeant = areSortKeys(texts) ? [] : clashesAsMeant(order, texts)
  // A plain key is taken to be right, so only its neighbour is blamed.
  const culprits = [...byValue, ...asMeant].flatMap(({ earlier, later }) =>
    isPlainKey(texts[earlier] ?? '') ? [later] : [earlier, later]
  )
  return blame(culprits, 'whose place depends on case, accents, length or on whether digits count as numbers')
}

/** Different time zones are accepted if each timestamp has one, and the instants are in the same order as the texts. */
export const doubtAboutTimestamps = (
  order: ReadonlyArray<number>,
  timestamps: ReadonlyArray<Timestamp>
): Doubt | undefined => {
  if (timestamps.every(({ zone }) => zone === timestamps[0]?.zone)) return undefined
  const why = 'whose time zone differs from that of a sibling'
  const withoutZone = order.filter((index) => timestamps[index]?.zone === '')
  if (withoutZone.length > 0) return blame(withoutZone, why)
  const instants = timestamps.map(({ date, time, zone }) => Date.parse(`${date}T${time}${zone}`))
  const outOfOrder = clashes(order, instants).map(({ later }) => later)
  return blame(outOfOrder, why)
}
