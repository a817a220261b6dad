// Which rows are in sight, and keeping them there.
import { clamp } from 'es-toolkit'
import type { RefObject } from 'react'
import { useLayoutEffect, useRef, useState } from 'react'
import { shiftOf } from './sight.js'
import type { Rows } from './view.js'
import { PAGE } from './view.js'

export const ROW_HEIGHT = 30
/** Rows drawn above and below the page, so that scrolling shows no gap. */
const OVERSCAN = 6

/** The index of the first row of which half is in sight. */
export const firstInSight = (list: HTMLElement): number => Math.round(list.scrollTop / ROW_HEIGHT)

interface Sight {
  readonly rows: Rows
  readonly focus: number
  readonly jumps: number
  readonly query: string
}

/** Where the list must stand after a change, if it stood at `top`. At the very top it stays, as in a browser. */
const nextTop = (top: number, before: Sight, { rows, focus, jumps, query }: Sight): number => {
  const isNewSearch = query !== '' && query !== before.query
  const steady =
    isNewSearch || top === 0 ? 0 : top + shiftOf(before.rows, rows, Math.round(top / ROW_HEIGHT)) * ROW_HEIGHT
  return jumps === before.jumps ? steady : clamp(steady, (focus - PAGE + 1) * ROW_HEIGHT, focus * ROW_HEIGHT)
}

export const useWindow = (list: RefObject<HTMLElement | null>, { rows, focus, jumps, query }: Sight) => {
  const [firstRow, setFirstRow] = useState(0)
  const lastTop = useRef(0)
  const last = useRef<Sight>({ rows, focus, jumps: -1, query })
  const onScroll = () => {
    lastTop.current = list.current?.scrollTop ?? 0
    setFirstRow(Math.floor(lastTop.current / ROW_HEIGHT))
  }

  useLayoutEffect(() => {
    const element = list.current
    const before = last.current
    last.current = { rows, focus, jumps, query }
    if (!element || (rows === before.rows && jumps === before.jumps)) return
    // If the list has got shorter than where it stood, the browser has moved it already.
    const wasCut = lastTop.current > element.scrollHeight - element.clientHeight
    const top = nextTop(wasCut ? lastTop.current : element.scrollTop, before, last.current)
    if (top !== element.scrollTop) element.scrollTop = top
    onScroll()
  })

  const start = Math.max(0, Math.min(firstRow, rows.size - PAGE) - OVERSCAN)
  return { start, end: start + PAGE + 2 * OVERSCAN, onScroll }
}
