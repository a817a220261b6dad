// New positions for a table whose numbers have gaps, with as few rows written as possible.
//
// A new number is never of a kind that the table does not hold already: it is negative only if a stored one is, and
// has no more decimal places than the stored ones. So all numbers are counted in units of the last such place.
import { BigMap } from '../../core/bigMap.js'
import { natively } from '../../core/order.js'
import { heaviestAscending } from '../../core/subsequence.js'
import { roundedOf, SAFE_DIGITS, toDecimal } from '../cells.js'
import { readPosition } from './positionFormats.js'

/** A row of the new version, among its siblings. */
export interface Sibling<Cell> {
  /** Its index and its stored cell, if it had the same parent before. */
  readonly earlier: { readonly index: number; readonly cell: Cell } | undefined
  /** It is written anyway, so a new position costs nothing. */
  readonly isWritten: boolean
}

/** The numbers that a table holds. */
export interface Column {
  readonly places: number
  readonly hasNegatives: boolean
  readonly hasText: boolean
}

const isText = (cell: unknown): boolean => typeof readPosition(cell) === 'string'

export const columnOf = (cells: ReadonlyArray<unknown>): Column => {
  let places = 0
  let wholeDigits = 0
  let hasNegatives = false
  for (const cell of cells) {
    const number = readPosition(cell)
    if (number === undefined || typeof number === 'string' || !Number.isFinite(roundedOf(number))) continue
    const { sign, digits, exponent } = toDecimal(number)
    places = Math.max(places, digits.length - exponent)
    wholeDigits = Math.max(wholeDigits, exponent)
    hasNegatives ||= sign < 0
  }
  // A new fraction is given as a double, and must be exact in one.
  return {
    places: Math.max(0, Math.min(places, SAFE_DIGITS - 1 - wholeDigits)),
    hasNegatives,
    hasText: cells.some(isText)
  }
}

/** Past this, adding 1 to a double may change nothing. */
const LARGEST_DOUBLE = 9e15

/** The cell in units, rounded down. `undefined` if new numbers cannot be counted from it. */
const unitsOf = (cell: unknown, { places }: Column): bigint | undefined => {
  const number = readPosition(cell)
  const bound = typeof cell === 'number' ? LARGEST_DOUBLE : Infinity
  if (number === undefined || typeof number === 'string' || !(Math.abs(roundedOf(number)) < bound))
    return undefined
  const { sign, digits, exponent } = toDecimal(number)
  const length = Math.max(0, exponent + places)
  const size = BigInt(digits.slice(0, length).padEnd(length, '0'))
  return sign >= 0 ? size : -size - (digits.length > length ? 1n : 0n)
}

const fromUnits = (units: bigint, { places }: Column): number | bigint => {
  if (places > 0) return Number(`${units.toString()}e-${places}`)
  return Number.isSafeInteger(Number(units)) ? Number(units) : units
}

const floorTo = (units: bigint, step: bigint): bigint => units - (((units % step) + step) % step)

/** `count` ascending numbers between two bounds, in whole steps if those fit. */
const between = (
  low: bigint | undefined,
  high: bigint | undefined,
  count: number,
  column: Column
): Array<bigint> => {
  for (let step = 10n ** BigInt(column.places); ; step /= 10n) {
    const span = step * BigInt(count - 1)
    let first = low === undefined ? 0n : floorTo(low, step) + step
    if (low === undefined && high !== undefined && column.hasNegatives && span >= high)
      first = floorTo(high - 1n, step) - span
    if (high === undefined || first + span < high || step === 1n)
      return Array.from({ length: count }, (_, index) => first + step * BigInt(index))
  }
}

/** The units of the rows that keep their numbers, by index. */
const keptAmong = <Cell>(siblings: ReadonlyArray<Sibling<Cell>>, column: Column): BigMap<number, bigint> => {
  // Two rows can both keep their numbers if these leave room for the rows between them: that is, if the number
  // minus the index does not fall.
  const candidates = siblings.flatMap(({ earlier, isWritten }, index) => {
    const units = earlier && unitsOf(earlier.cell, column)
    const slack = (units ?? 0n) - BigInt(index)
    if (units === undefined || (slack < 0n && !column.hasNegatives)) return []
    // Saving one write outweighs keeping the numbers of all the rows that are written anyway.
    return { index, units, slack, rank: 0, weight: isWritten ? 1 : siblings.length }
  })
  const bySlack = candidates.toSorted((a, b) => natively(a.slack, b.slack))
  for (const [rank, candidate] of bySlack.entries()) candidate.rank = rank
  const keepers = heaviestAscending(
    candidates,
    ({ rank }) => rank,
    candidates.length,
    ({ weight }) => weight
  )
  const kept = new BigMap<number, bigint>()
  for (const { index, units } of keepers) kept.set(index, units)
  return kept
}

/** In place of a position: the row needs a new one, and the table has sort keys. */
const NEEDS_KEY = /* @__PURE__ */ Symbol('needs a key')

/** Blank positions are taken to be of the same kind as the rest of their column. */
const needSortKeys = (cells: ReadonlyArray<unknown>, column: Column): boolean =>
  cells.some(isText) || (column.hasText && cells.every((cell) => readPosition(cell) === undefined))

/** The position of each sibling: its stored cell, a new number, or a symbol if it needs a sort key. */
export const renumber = <Cell>(
  siblings: ReadonlyArray<Sibling<Cell>>,
  column: Column
): Array<Cell | number | bigint | symbol> => {
  const earliers = siblings.flatMap(({ earlier }) => earlier ?? [])
  const bound = earliers.reduce((most, { index }) => Math.max(most, index + 1), 0)
  const inOrder = new Set(heaviestAscending(earliers, ({ index }) => index, bound))
  const cells = earliers.map(({ cell }) => cell)
  const allKeepTheirPlace = inOrder.size === siblings.length
  if (allKeepTheirPlace || needSortKeys(cells, column))
    return siblings.map(({ earlier }) => (earlier && inOrder.has(earlier) ? earlier.cell : NEEDS_KEY))

  const kept = keptAmong(siblings, column)
  const positions: Array<Cell | number | bigint> = []
  let low: bigint | undefined
  const fillUpTo = (end: number, high: bigint | undefined): void => {
    for (const units of between(low, high, end - positions.length, column))
      positions.push(fromUnits(units, column))
    low = high
  }
  siblings.forEach(({ earlier }, index) => {
    const units = kept.get(index)
    if (units === undefined || earlier === undefined) return
    fillUpTo(index, units)
    positions.push(earlier.cell)
  })
  fillUpTo(siblings.length, undefined)
  return positions
}
