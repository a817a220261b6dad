// What a blank, a number and an id are, for every reader of a table. Drivers and files give one column as a number,
// a bigint, text or an object, so the readers accept all of those, and accept them alike.
import { quote } from '../core/message.js'
import { natively } from '../core/order.js'

/**
 * A cell that holds a number, as a driver or a file may give it.
 *
 * @since 1.1.0
 */
export type NumberCell = number | bigint | string | null | undefined

/** Ids are compared as `Map` keys are: `1` and `'1'` differ. */
export type Id = string | number | bigint

export const isBlank = (cell: unknown): boolean =>
  cell === null ||
  cell === undefined ||
  Number.isNaN(cell) ||
  (typeof cell === 'string' && cell.trim() === '')

/** What exports write where a number is missing. */
const NO_NUMBER = /^\s*(?:NULL|null|None|NaN|undefined|#?N\/A|n\/a|\\N|-)\s*$/

/** From untyped code: a `Date` counts as its time, and a decimal object as its text. */
const primitiveOf = (cell: unknown): unknown => {
  if (typeof cell !== 'object' || cell === null || typeof cell.valueOf !== 'function') return cell
  const value: unknown = cell.valueOf()
  return typeof value === 'object' ? (ownText(cell) ?? cell) : value
}

export const isBlankNumber = (cell: unknown): boolean =>
  isBlank(primitiveOf(cell)) || (typeof cell === 'string' && NO_NUMBER.test(cell))

/** A number, with its decimal text wherever a double may have rounded it. */
export type Numeric = number | { readonly rounded: number; readonly text: string }

/** The digits that a double always holds. */
export const SAFE_DIGITS = 15

/** `undefined` for a blank, and for text that is not a number as JavaScript writes it, such as `2,5`. */
export const readNumber = (cell: unknown): Numeric | undefined => {
  const value = primitiveOf(cell)
  if (isBlank(value) || typeof value === 'object' || typeof value === 'symbol') return undefined
  const rounded = Number(value)
  if (Number.isNaN(rounded)) return undefined
  if (typeof value !== 'string' && typeof value !== 'bigint') return rounded
  const text = String(value).trim()
  return text.length > SAFE_DIGITS && DECIMAL.test(text) ? { rounded, text } : rounded
}

export const roundedOf = (number: Numeric): number => (typeof number === 'number' ? number : number.rounded)

/** Why a cell is not a number, as the end of a sentence. */
export const whyNoNumber = (cell: unknown): string => {
  if (isBlankNumber(cell)) return 'is blank'
  const isGrouped = typeof cell === 'string' && /\d[,\s']\d/.test(cell)
  const advice = isGrouped ? ': write it without grouping, and with a point for decimals' : ''
  return `is ${quote(cell)}, which is not a number${advice}`
}

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i

/** A finite number as `sign × 0.digits × 10^exponent`. The digits have no zero at either end. */
export interface Decimal {
  readonly sign: number
  readonly digits: string
  readonly exponent: number
}

export const toDecimal = (number: Numeric): Decimal => {
  const text =
    typeof number === 'object' ? number.text : String(Number.isInteger(number) ? BigInt(number) : number)
  const [, minus, whole = '', fraction = '', power = '0'] = DECIMAL.exec(text) ?? []
  const all = whole + fraction
  const start = all.search(/[1-9]/)
  if (start < 0) return { sign: 0, digits: '', exponent: 0 }
  let end = all.length
  while (all[end - 1] === '0') end--
  return {
    sign: minus === '-' ? -1 : 1,
    digits: all.slice(start, end),
    exponent: whole.length - start + Number(power)
  }
}

/** Exact, also past 2^53. */
export const compareNumbers = (first: Numeric, second: Numeric): number => {
  const roughly = natively(roundedOf(first), roundedOf(second))
  if (roughly !== 0 || first === second || !Number.isFinite(roundedOf(first))) return roughly
  const a = toDecimal(first)
  const b = toDecimal(second)
  return a.sign - b.sign || a.sign * (natively(a.exponent, b.exponent) || natively(a.digits, b.digits))
}

/** Ids are exact, so only empty text is blank here: `' '` is an id like any other. */
export const readParentId = (cell: Id | null | undefined): Id | null =>
  cell === undefined || cell === '' ? null : cell

/** `NaN` is what parsing a blank gives. As an id it would adopt every row whose parent is blank too. */
export const readId = (cell: Id | null | undefined): Id | null =>
  Number.isNaN(cell) ? null : readParentId(cell)

/** The text of an object that stands for a value: an ObjectId, a Buffer, a Date, a decimal. */
export const ownText = (object: object): string | undefined => {
  if (object instanceof Date) return String(object.getTime())
  if (object instanceof Uint8Array)
    return Array.from(object, (byte) => byte.toString(16).padStart(2, '0')).join('')
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- the base method is ruled out by its result
  const text = typeof object.toString === 'function' ? String(object) : '[object '
  return text.startsWith('[object ') ? undefined : text
}

/** The same text for ids that look alike: `1` and `'1'`, or two objects with the same content. */
export const lookOf = (id: unknown, depth = 2): string => {
  if (typeof id !== 'object' || id === null) return String(id)
  const fields = (): Array<unknown> =>
    Object.entries(id).map(([name, field]) => [name, lookOf(field, depth - 1)])
  return ownText(id) ?? (depth > 0 ? JSON.stringify(fields()) : '')
}
