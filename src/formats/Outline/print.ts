import type { Either } from 'fp-ts/Either'
import { escapeCharacter } from '../../core/message.js'
import { left, right } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { asForest, childrenOf } from '../../core/tree/node.js'
import { findInPreOrder } from '../../core/tree/walk.js'
import { EMPTY_LABEL, looksDrawn } from '../guides.js'
import type { LabelOptions } from '../label.js'
import { escapeControls, labelOf, LONGEST_TEXT } from '../label.js'
import { escapeBlock, escapeBullet } from './bullets.js'
import { readForeign } from './foreign.js'

/** How to print an outline. */
export interface PrintOptions<A> extends LabelOptions<A> {
  /** Makes it a Markdown list. Default: no bullets. */
  readonly bullet?: '-' | '*' | '+' | undefined
  /** For each level: a tab, or so many spaces. Default: 2. */
  readonly indent?: 'tab' | 2 | 3 | 4 | undefined
}

/** The text would be longer than a string can safely be. That of a chain grows with the square of its depth. */
export interface TooLong {
  readonly _tag: 'TooLong'
  readonly maxLength: number
  readonly message: string
}

/** One line that `parse` gives back exactly. */
const lineOf = (label: string, isItem: boolean): string => {
  const line = escapeControls(label).replace(/^\s|\s$/g, escapeCharacter)
  if (line === '') return EMPTY_LABEL
  if (looksDrawn(line)) return escapeCharacter(line.charAt(0)) + line.slice(1)
  return (isItem ? escapeBlock(line) : undefined) ?? escapeBullet(line)
}

/** Labels that together look like another tool's drawing are told from one by a single escape, which no tool writes. */
const apartFromDrawings = (lines: ReadonlyArray<string>): ReadonlyArray<string> => {
  if (readForeign(lines) === undefined) return lines
  // A line that is only an escaped bullet, such as `\-`, must keep its end.
  const marked = lines.findIndex((line) => !/^\s*(?:[-*+] )?\d*\\+\W$/.test(line))
  return lines.map((line, index) => (index === marked ? line + EMPTY_LABEL : line))
}

/**
 * Prints indented text or a Markdown list, one line for each node, that `parse` reads back exactly. A label that
 * looks like a bullet gets a backslash. Line breaks, control characters, blanks at the ends and a start that
 * looks like guides are written as `\u{…}`. Markup within a label is left as it is.
 *
 * Cost: O(output), which is at most 250,000,000 characters.
 *
 * @example
 * assert.deepStrictEqual(
 *   pipe(Forest.make('Tea', [Forest.leaf('- 10%')]), Outline.print({ bullet: '-' })),
 *   E.right('- Tea\n  - \\- 10%\n')
 * )
 */
export const print =
  <A>(options: PrintOptions<A> = {}) =>
  (trees: Forest<A> | Tree<A>): Either<TooLong, string> => {
    const { bullet, indent = 2 } = options
    const unit = indent === 'tab' ? '\t' : ' '.repeat([2, 3, 4].includes(indent) ? indent : 2)
    const mark = bullet ? `${bullet} ` : ''
    const lines: Array<string> = []
    let length = 0
    const cut = findInPreOrder(asForest(trees), childrenOf, ({ value }, path) => {
      const depth = path.length - 1
      const label = lineOf(labelOf(options, value), bullet !== undefined)
      const line = `${unit.repeat(depth)}${mark}${label}`
      lines.push(line)
      length += line.length + 1
      return length > LONGEST_TEXT
    })
    if (cut === undefined)
      return right(
        apartFromDrawings(lines)
          .map((line) => `${line}\n`)
          .join('')
      )
    return left({
      _tag: 'TooLong',
      maxLength: LONGEST_TEXT,
      message: `The outline would be longer than ${LONGEST_TEXT} characters. Json stores a forest of any depth.`
    })
  }
