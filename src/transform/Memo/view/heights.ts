// Layouts whose rows have heights. `offsetOf` and `rowAt` add the same numbers in the same order, so they agree even
// where fractions round.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- a layout has one item for each tree of its list */
import type { Option } from 'fp-ts/Option'
import { none, some } from '../../../core/result.js'
import { nothing } from '../../../core/tree/node.js'
import type { Layout } from './visible.js'
import { lastAtMost, layOut } from './visible.js'

/** A row, and the rows under it. */
export interface Measured extends Layout {
  /** The height of the row itself. */
  readonly own: number
  /** The height of all the rows under it, without `own`. */
  readonly height: number
  /** The offset of each child, counted from that of the first. */
  readonly tops: ReadonlyArray<number>
  readonly below: ReadonlyArray<Measured>
}

const ONE_ROW: Measured = { size: 0, starts: nothing, below: nothing, own: 1, height: 0, tops: nothing }

export const measure = (given: number, below: ReadonlyArray<Measured>): Measured => {
  const own = given > 0 && given < Infinity ? given : 0
  if (below.length === 0) return own === 1 ? ONE_ROW : { ...ONE_ROW, own }
  const { size, starts } = layOut(below)
  let height = 0
  const tops = below.map((child) => {
    const top = height
    height += child.own + child.height
    return top
  })
  return { size, starts, below, own, height, tops }
}

// Both searches go down one level at a time. `firstRow` and `base` are the row and the offset at which the children of
// `layout` start.

export const offsetOf = (top: Measured, row: number): Option<number> => {
  if (!(Number.isInteger(row) && row >= 0 && row < top.size)) return none
  let layout = top
  let firstRow = 0
  let base = 0
  for (;;) {
    const index = lastAtMost(layout.starts, firstRow, row)
    const childRow = firstRow + layout.starts[index]!
    const childOffset = base + layout.tops[index]!
    if (childRow === row) return some(childOffset)
    layout = layout.below[index]!
    firstRow = childRow + 1
    base = childOffset + layout.own
  }
}

export const rowAt = (top: Measured, offset: number): Option<number> => {
  if (!(offset >= 0 && offset < top.height)) return none
  let layout = top
  let firstRow = 0
  let base = 0
  for (;;) {
    const index = lastAtMost(layout.tops, base, offset)
    const childRow = firstRow + layout.starts[index]!
    const childOffset = base + layout.tops[index]!
    layout = layout.below[index]!
    firstRow = childRow + 1
    base = childOffset + layout.own
    if (offset < base || layout.size === 0) return some(childRow)
  }
}
