// Layouts whose rows have heights. `offsetOf` and `rowAt` add the same numbers in the same order, so they agree even
// where fractions round.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- a layout has one item for each tree of its list */
import type { Option } from 'fp-ts/Option'
import { none, some } from '../../core/result.js'
import { nothing } from '../../core/tree/node.js'
import type { Layout } from './visible.js'
import { lastAtMost, layOut } from './visible.js'

/** A row, and the rows under it. */
export interface Measured extends Layout {
  /** The height of the row itself, and that of all the rows under it. */
  readonly own: number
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

export const offsetOf = (top: Measured, row: number): Option<number> => {
  if (!(Number.isInteger(row) && row >= 0 && row < top.size)) return none
  for (let [layout, first, base] = [top, 0, 0]; ;) {
    const index = lastAtMost(layout.starts, first, row)
    const offset = base + layout.tops[index]!
    first += layout.starts[index]! + 1
    if (first > row) return some(offset)
    layout = layout.below[index]!
    base = offset + layout.own
  }
}

export const rowAt = (top: Measured, offset: number): Option<number> => {
  if (!(offset >= 0 && offset < top.height)) return none
  for (let [layout, first, base] = [top, 0, 0]; ;) {
    const index = lastAtMost(layout.tops, base, offset)
    const [row, child] = [first + layout.starts[index]!, layout.below[index]!]
    base = base + layout.tops[index]! + child.own
    if (offset < base || child.size === 0) return some(row)
    ;[layout, first] = [child, row + 1]
  }
}
