// Which rows are in sight, and keeping them there.
import { clamp } from 'es-toolkit'
import type { RefObject } from 'react'
import { useEffect, useLayoutEffect, useRef, useState } from 'react'
import { shiftOf } from './sight.js'
import type { Rows } from './view.js'

export const ROW_HEIGHT = 30
/** Rows drawn above and below the page, so that scrolling shows no gap. */
const OVERSCAN = 6

/** How many whole rows fit into the list. */
export const pageOf = (list: HTMLElement): number => Math.max(1, Math.floor(list.clientHeight / ROW_HEIGHT))

interface Sight {
  readonly rows: Rows
  readonly focus: number
  readonly jumps: number
  readonly query: string
}

/** Where the list must stand after a change, if it stood at `top`. At the very top it stays, as in a browser. */
const nextTop = (
  top: number,
  height: number,
  before: Sight,
  { rows, focus, jumps, query }: Sight
): number => {
  const isNewSearch = query !== '' && query !== before.query
  const steady =
    isNewSearch || top === 0 ? 0 : top + shiftOf(before.rows, rows, Math.round(top / ROW_HEIGHT)) * ROW_HEIGHT
  return jumps === before.jumps
    ? steady
    : clamp(steady, (focus + 1) * ROW_HEIGHT - height, focus * ROW_HEIGHT)
}

export const useWindow = (list: RefObject<HTMLElement | null>, { rows, focus, jumps, query }: Sight) => {
  const [firstRow, setFirstRow] = useState(0)
  const [page, setPage] = useState(1)
  const lastTop = useRef(0)
  const last = useRef<Sight>({ rows, focus, jumps: -1, query })
  const onScroll = () => {
    lastTop.current = list.current?.scrollTop ?? 0
    setFirstRow(Math.floor(lastTop.current / ROW_HEIGHT))
  }

  useEffect(() => {
    const element = list.current
    if (!element) return
    const observer = new ResizeObserver(() => setPage(pageOf(element)))
    observer.observe(element)
    return () => observer.disconnect()
  }, [list])

  useLayoutEffect(() => {
    const element = list.current
    const before = last.current
    last.current = { rows, focus, jumps, query }
    if (!element || (rows === before.rows && jumps === before.jumps)) return
    // If the list has got shorter than where it stood, the browser has moved it already.
    const wasCut = lastTop.current > element.scrollHeight - element.clientHeight
    const top = nextTop(
      wasCut ? lastTop.current : element.scrollTop,
      element.clientHeight,
      before,
      last.current
    )
    if (top !== element.scrollTop) element.scrollTop = top
    onScroll()
  })

  const start = Math.max(0, Math.min(firstRow, rows.size - page) - OVERSCAN)
  return { start, end: start + page + 2 * OVERSCAN, onScroll }
}
