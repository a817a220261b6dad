// Which rows are in sight, and keeping them there.
import * as O from 'fp-ts/lib/Option.js'
import type { Memo } from 'fp-ts-trees'
import type { RefObject } from 'react'
import { useLayoutEffect, useRef, useState } from 'react'
import type { Counted } from './place.js'

export const ROW_HEIGHT = 30
export const PAGE = 14
/** Rows drawn above and below the page, so that scrolling shows no gap. */
const OVERSCAN = 6

export type Rows = Memo.VisibleBy<string, Counted>

/** The row `wanted` is brought into sight whenever `reason` changes. */
export const useWindow = (
  list: RefObject<HTMLElement | null>,
  rows: Rows,
  wanted: number,
  reason: unknown
) => {
  const [firstRow, setFirstRow] = useState(0)
  const last = useRef({ reason, rows })
  const onScroll = () => setFirstRow(Math.floor((list.current?.scrollTop ?? 0) / ROW_HEIGHT))

  useLayoutEffect(() => {
    const element = list.current
    const before = last.current
    last.current = { reason, rows }
    if (!element) return
    if (reason !== before.reason) {
      const top = wanted * ROW_HEIGHT
      element.scrollTop = Math.min(top, Math.max(element.scrollTop, top - (PAGE - 1) * ROW_HEIGHT))
    } else if (rows !== before.rows && firstRow > 0) {
      // The first row in sight stays where it is while the feed adds and removes rows above it, unless it has moved
      // away.
      const [first] = before.rows.slice(firstRow, firstRow + 1)
      const shift = ((first && O.toUndefined(rows.rowOf(first.value.id))) ?? firstRow) - firstRow
      if (shift !== 0 && Math.abs(shift) < PAGE) element.scrollTop += shift * ROW_HEIGHT
    } else return
    onScroll()
  })

  const start = Math.max(0, Math.min(firstRow, rows.size - PAGE) - OVERSCAN)
  return { start, end: start + PAGE + 2 * OVERSCAN, onScroll }
}
