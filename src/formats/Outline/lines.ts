// From lines with a column each to a forest: what outlines and drawings have in common.
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { link, ROOT } from '../../core/tree/link.js'
import { quote } from '../../core/message.js'
import { left, unlessFaulty } from '../../core/result.js'
import type { Forest } from '../../core/tree/node.js'
import { isUndecoded, UNDECODED, withoutByteOrderMark } from '../encoding.js'
import { splitLines, unescape } from '../label.js'
import type { Level } from './level.js'
import { closeFrom, compareLevels } from './level.js'

/** A line that has no place in the forest. */
export interface OutlineError {
  /**
   * - `UnknownLevel`: the line goes back to an indentation that no line above it is open at.
   * - `StrayGuide`: guides that are not understood, lead to no node, or are mixed with plain indentation.
   * - `Incomplete`: the drawing says that it leaves nodes out, or the text has too many lines to be read whole.
   * - `Undecoded`: the text holds NUL or U+FFFD, as a file does when it is read in the wrong encoding.
   */
  readonly _tag: 'UnknownLevel' | 'StrayGuide' | 'Incomplete' | 'Undecoded'
  /** From 1, as an editor counts. */
  readonly line: number
  readonly message: string
}

export type Parsed = Either<ReadonlyNonEmptyArray<OutlineError>, Forest<string>>

/** As in Markdown. It only matters where one file mixes tabs and spaces. */
const TAB_WIDTH = 4

export const columnAfter = (text: string, start = 0): number => {
  let column = start
  for (const character of text) column += character === '\t' ? TAB_WIDTH - (column % TAB_WIDTH) : 1
  return column
}

export const indentOf = (line: string): number => columnAfter(line.slice(0, line.search(/\S/)))

export class Collector {
  readonly #labels: Array<string> = []
  readonly #parents: Array<number> = []
  readonly #errors: Array<OutlineError> = []
  readonly #open: Array<{ readonly level: Level; readonly node: number }> = []

  refuse(_tag: OutlineError['_tag'], index: number, text: string, why: string): void {
    this.#errors.push({ _tag, line: index + 1, message: `Line ${index + 1}, ${quote(text.trim())}, ${why}.` })
  }

  /** A node, under the nearest one before it that is less deep. Gives its number. */
  add(index: number, level: Level, label: string): number {
    const closed = closeFrom(this.#open, level)?.level
    if (closed && compareLevels(closed, level) !== 0) {
      const why = `is indented by ${level.column}, which lines up with none of the levels open above it`
      this.refuse('UnknownLevel', index, label, why)
    }
    const node = this.#labels.length
    this.#labels.push(unescape(label))
    this.#parents.push(this.#open.at(-1)?.node ?? ROOT)
    this.#open.push({ level, node })
    return node
  }

  /** A further line of an open node's label, after so many blank ones. It ends the nodes under that node. */
  extend(line: string, blanks: number, node = this.#labels.length - 1): void {
    while ((this.#open.at(-1)?.node ?? node) > node) this.#open.pop()
    const label = this.#labels[node] ?? ''
    this.#labels[node] = `${label}${'\n'.repeat(blanks + 1)}${unescape(line)}`
  }

  /** The text of an item whose mark stood alone on its line. */
  fill(line: string, node: number): void {
    this.#labels[node] = unescape(line)
  }

  finish(): Parsed {
    return unlessFaulty(this.#errors, () => link(this.#labels, Int32Array.from(this.#parents)))
  }
}

/** The lines without the indent that they share, and without blanks at their ends. A pasted drawing often has both. */
export const unindented = (lines: ReadonlyArray<string>): Array<string> => {
  const margin = lines.reduce(
    (least, line) => (line.trim() === '' ? least : Math.min(least, line.search(/\S/))),
    Infinity
  )
  return lines.map((line) => line.slice(margin).trimEnd())
}

/** More nodes than a heap of 4 GB holds. Splitting a few times as many lines would end the process, not throw. */
const MAX_LINES = 50_000_000

const hasTooManyLines = (text: string): boolean => {
  if (text.length < MAX_LINES) return false
  let breaks = 0
  for (let at = 0; at < text.length && breaks < MAX_LINES; at++)
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) breaks++
  return breaks === MAX_LINES
}

export const withLines = (text: string, parse: (lines: ReadonlyArray<string>) => Parsed): Parsed => {
  if (hasTooManyLines(text)) {
    const message = `The text has more than ${MAX_LINES} lines. Split it at its roots, and read it in parts.`
    return left([{ _tag: 'Incomplete', line: MAX_LINES + 1, message }])
  }
  const lines = splitLines(withoutByteOrderMark(text))
  // One fault for the text as a whole: in UTF-16, every line would have it.
  const undecoded = lines.findIndex(isUndecoded)
  if (undecoded < 0) return parse(lines)
  const line = undecoded + 1
  return left([{ _tag: 'Undecoded', line, message: `Line ${line} ${UNDECODED}.` }])
}
