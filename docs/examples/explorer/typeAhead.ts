import { useRef } from 'react'
import { simplify } from './place.js'
import type { Rows } from './scroll.js'

/** A longer pause starts a new word. */
const PAUSE_MS = 700
const CHUNK = 500

/** The first row from `start` up to `end` whose name starts with `text`. */
const findRow = (rows: Rows, text: string, start: number, end: number): number | undefined => {
  for (let first = start; first < end; first += CHUNK) {
    const chunk = rows.slice(first, Math.min(first + CHUNK, end))
    const found = chunk.findIndex(({ value }) => simplify(value.name).startsWith(text))
    if (found >= 0) return first + found
  }
  return undefined
}

/**
 * Gives a function from a pressed key to the next row whose name starts with what has been typed. A letter or a digit
 * starts a name, and any character but `/` continues it. For any other key, the function gives `undefined`.
 */
export const useTypeAhead = (rows: Rows, current: number) => {
  const typed = useRef({ text: '', at: -Infinity })
  return (key: string, at: number): number | undefined => {
    const earlier = at - typed.current.at < PAUSE_MS ? typed.current.text : ''
    const isPartOfName = earlier === '' ? /^[\p{L}\p{N}]$/u.test(key) : /^[^/]$/u.test(key)
    if (!isPartOfName) {
      if (key !== 'Shift') typed.current = { text: '', at }
      return undefined
    }
    // The same letter again goes on to the next row that starts with it.
    const text = earlier === simplify(key) ? earlier : earlier + simplify(key)
    typed.current = { text, at }
    const from = text.length > 1 ? current : current + 1
    return findRow(rows, text, from, rows.size) ?? findRow(rows, text, 0, from) ?? current
  }
}
