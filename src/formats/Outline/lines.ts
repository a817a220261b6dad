// From lines with a column each to a forest: what outlines and drawings have in common.
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { link, ROOT } from '../../core/link.js'
import { quote } from '../../core/message.js'
import { left, unlessFaulty } from '../../core/result.js'
import type { Forest } from '../../core/tree.js'
import { splitLines, unescape } from '../label.js'

/** A line that has no place in the forest. */
export interface OutlineError {
  /**
   * - `UnknownLevel`: the line goes back to an indentation that no line above it is open at.
   * - `StrayGuide`: guides that lead to no node, or guides mixed with plain indentation.
   * - `Incomplete`: the drawing says that it leaves nodes out.
   * - `Undecoded`: the text holds NUL or U+FFFD, as a file does when it is read in the wrong encoding.
   */
  readonly _tag: 'UnknownLevel' | 'StrayGuide' | 'Incomplete' | 'Undecoded'
  /** From 1, as an editor counts. */
  readonly line: number
  readonly message: string
}

export type Parsed = Either<ReadonlyNonEmptyArray<OutlineError>, Forest<string>>

export class Collector {
  readonly #labels: Array<string> = []
  readonly #parents: Array<number> = []
  readonly #errors: Array<OutlineError> = []
  readonly #open: Array<{ readonly column: number; readonly node: number }> = []

  refuse(_tag: OutlineError['_tag'], index: number, text: string, why: string): void {
    this.#errors.push({ _tag, line: index + 1, message: `Line ${index + 1}, ${quote(text.trim())}, ${why}.` })
  }

  /** A node, under the nearest one before it that starts further left. */
  add(index: number, column: number, label: string): void {
    let closed: number | undefined
    while ((this.#open.at(-1)?.column ?? -1) >= column) closed = this.#open.pop()?.column
    if (closed !== undefined && closed !== column)
      this.refuse(
        'UnknownLevel',
        index,
        label,
        `is indented by ${column}, which lines up with none of the levels open above it`
      )
    this.#parents.push(this.#open.at(-1)?.node ?? ROOT)
    this.#open.push({ column, node: this.#labels.push(unescape(label)) - 1 })
  }

  /** A further line of the last label, after so many blank ones. */
  extend(line: string, blanks: number): void {
    this.#labels.push(`${this.#labels.pop() ?? ''}${'\n'.repeat(blanks + 1)}${unescape(line)}`)
  }

  finish(): Parsed {
    return unlessFaulty(this.#errors, () => link(this.#labels, Int32Array.from(this.#parents)))
  }
}

export const parseLines = (text: string, parse: (lines: ReadonlyArray<string>) => Parsed): Parsed => {
  const lines = splitLines(text.replace(/^\ufeff+/, ''))
  const index = lines.findIndex((line) => line.includes('\0') || line.includes('\ufffd'))
  if (index < 0) return parse(lines)
  const message = `Line ${index + 1} holds NUL or U+FFFD. The text was most likely read in the wrong encoding, such as UTF-16 or Windows-1252 as UTF-8.`
  return left([{ _tag: 'Undecoded', line: index + 1, message }])
}
