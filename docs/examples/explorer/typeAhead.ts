import { useRef } from 'react'
import { simplify } from './place.js'
import type { State } from './state.js'
import type { Rows } from './view.js'
import { selectFocus, selectRows } from './view.js'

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
 * starts a name, and any character but `/` and `+` continues it. For any other key, the function gives `undefined`.
 */
export const useTypeAhead = () => {
  const typed = useRef({ text: '', at: -Infinity })
  return (key: string, at: number, state: State): number | undefined => {
    const earlier = at - typed.current.at < PAUSE_MS ? typed.current.text : ''
    const isPartOfName = earlier === '' ? /^[\p{L}\p{N}]$/u.test(key) : /^[^/+]$/u.test(key)
    if (!isPartOfName) {
      if (key !== 'Shift') typed.current = { text: '', at }
      return undefined
    }
    const letter = simplify(key)
    const text = earlier + letter
    typed.current = { text, at }
    const rows = selectRows(state)
    const current = selectFocus(state)
    const findFrom = (start: string, from: number) =>
      findRow(rows, start, from, rows.size) ?? findRow(rows, start, 0, from)
    const longerName = earlier === '' ? undefined : findFrom(text, current)
    // Unless a name starts like that, the same letter again goes on to the next row that starts with it.
    const isOneLetter = text.replaceAll(letter, '') === ''
    return longerName ?? (isOneLetter ? findFrom(letter, current + 1) : undefined) ?? current
  }
}
