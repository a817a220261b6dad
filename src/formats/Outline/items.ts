// The open items of a list, and the level that a new mark gets among them.
import type { Level } from './level.js'
import { levelAt, sublevelOf } from './level.js'
import type { Marker } from './markers.js'
import { follows, isFirstUnder, isSymbol, startsList } from './markers.js'

/** A node whose children may still come. */
export interface Item {
  readonly node: number
  readonly level: Level
  /** Where its line starts. Under right-aligned numbers, that is not the column of its level. */
  readonly column: number
  /** Where its text starts, after any mark. */
  readonly textColumn: number
  readonly marker: Marker | undefined
  /** The last line without a mark among it and its earlier siblings, not counting headings. */
  readonly plainSibling: string | undefined
}

/** From the root to the last item. */
type OpenItems = ReadonlyArray<Item>

/** How many open items a mark is compared with. Lists in one column are never nested this deep. */
const NEAREST = 16

export const nearest = (open: OpenItems, isWanted: (item: Item) => boolean): Item | undefined =>
  open.slice(-NEAREST).findLast(isWanted)

/** The nearest item that starts in `column` or further left. */
export const nearestUpTo = (open: OpenItems, column: number): Item | undefined =>
  nearest(open, (item) => item.column <= column)

const endOf = (marker: Marker, column: number): number => column + marker.text.trimEnd().length

/** Marks line up at their starts, or at their ends if they are right-aligned, as `9.` over `10.` may be. */
const linesUp = (item: Item, marker: Marker, column: number): boolean => {
  if (item.column === column) return true
  if (item.column < column || item.marker === undefined) return false
  return endOf(item.marker, item.column) === endOf(marker, column)
}

/** The item that this mark counts on from: `b.` for `c.`. */
const predecessorOf = (open: OpenItems, marker: Marker, column: number): Item | undefined =>
  nearest(open, (item) => follows(item.marker, marker) && linesUp(item, marker, column))

/** A word processor's third level is `▪` or `◦`, in the same column as the symbol above it. */
const isThirdLevel = (marker: Marker, above: Marker | undefined): boolean =>
  above !== undefined && isSymbol(above) && /[▪◦]/.test(marker.kind)

/** The level of an item whose mark is one wherever it stands, such as `-` or `1.`. */
export const levelOfCertain = (open: OpenItems, marker: Marker, column: number): Level => {
  const sibling =
    predecessorOf(open, marker, column) ??
    nearest(open, (item) => item.column === column && item.marker?.kind === marker.kind)
  if (sibling) return sibling.level
  const above = nearestUpTo(open, column)
  if (above?.column === column && isThirdLevel(marker, above.marker)) return sublevelOf(above.level)
  return levelAt(column)
}

/** The level of the first item of a list, which may stand in the column of the item `above`. */
const levelOfFirst = (marker: Marker, column: number, above: Item | undefined): Level => {
  if (above?.column !== column || above.marker === undefined) return levelAt(column)
  const repeatsMark = above.marker.name === marker.name && !above.marker.isCertain
  if (repeatsMark) return above.level
  // A sublist does not start at 10 or more.
  const startsWithTwoDigits = /^\d{2}/.test(marker.name)
  return startsWithTwoDigits ? levelAt(column) : sublevelOf(above.level)
}

/** A line that starts with what may be a mark, or may be part of its label. */
interface Candidate {
  readonly content: string
  readonly column: number
  readonly marker: Marker
  /** The mark of the line after it. */
  readonly next: Marker | undefined
}

/** The level of an item with a mark such as `a.` or `1.1`; `undefined` if the mark does not fit the list. */
export const levelOfUncertain = (
  open: OpenItems,
  { content, column, marker, next }: Candidate
): Level | undefined => {
  const predecessor = predecessorOf(open, marker, column)
  if (predecessor) return predecessor.level
  const parent = nearest(open, (item) => isFirstUnder(item.marker, marker))
  if (parent) return column > parent.column ? levelAt(column) : sublevelOf(parent.level)
  const above = nearestUpTo(open, column)
  return startsList(content, marker, next, above?.marker) ? levelOfFirst(marker, column, above) : undefined
}
