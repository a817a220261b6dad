import { useRef } from 'react'
import { simplify } from './place.js'
import type { Rows } from './scroll.js'

/** A longer pause starts a new word. */
const PAUSE_MS = 700
const CHUNK = 500

/** Gives a function from a typed letter to the next row, from `current` on and round again, whose name starts so. */
export const useTypeAhead = (rows: Rows, current: number) => {
  const typed = useRef({ text: '', at: -Infinity })
  return (letter: string, at: number): number => {
    const earlier = at - typed.current.at < PAUSE_MS ? typed.current.text : ''
    // The same letter again goes on to the next row that starts with it.
    const text = earlier === simplify(letter) ? earlier : earlier + simplify(letter)
    typed.current = { text, at }
    const from = text.length > 1 ? current : current + 1
    for (const [start, end] of [
      [from, rows.size],
      [0, from]
    ] as const)
      for (let first = start; first < end; first += CHUNK) {
        const found = rows
          .slice(first, first + CHUNK)
          .findIndex(({ value }) => simplify(value.name).startsWith(text))
        if (found >= 0) return first + found
      }
    return current
  }
}
