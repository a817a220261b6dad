// `parse` decides what kind of text it has, in these steps:
//
// 1. lines.ts splits the text, and refuses it if it is wrongly decoded or has too many lines.
// 2. If the whole text is a drawing of another tool, foreign.ts reads it.
// 3. If only some lines have bullets, blocks.ts finds the fenced code and the tables, whose lines are no items.
// 4. If the lines outside those blocks are a drawing, or the whole is one of ours, drawing.ts reads it.
// 5. A guide that is left over, and cannot be part of a label, is refused.
// 6. All else is indented text or a list, which list.ts reads.
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { right } from '../../core/result.js'
import type { Forest } from '../../core/tree/node.js'
import { looksForeign } from '../guides.js'
import { blocksIn } from './blocks.js'
import { BULLET } from './bullets.js'
import { isDrawing, isOwnDrawing, readDrawing, refuseGuides } from './drawing.js'
import { readForeign } from './foreign.js'
import type { OutlineError, Parsed } from './lines.js'
import { withLines } from './lines.js'
import { readList } from './list.js'

/** Whether `print` could have indented these lines: by one unit for each level, and without blank lines. */
const isEvenlyIndented = (lines: ReadonlyArray<string>): boolean => {
  const indents = (lines.at(-1) === '' ? lines.slice(0, -1) : lines).map((line) => line.search(/\S/))
  const unit = indents.find((indent) => indent !== 0) ?? 1
  return (
    unit > 0 &&
    unit <= 4 &&
    indents.every((indent, at) => indent % unit === 0 && indent <= (indents[at - 1] ?? -unit) + unit)
  )
}

const readAny = (lines: ReadonlyArray<string>): Parsed => {
  const foreign = readForeign(lines)
  if (foreign) return right(foreign)
  const hasBullet = (line: string): boolean => BULLET.test(line.trim())
  const hasBullets = lines.some(hasBullet)
  // `print` gives every line a bullet or none, and its labels may look like fences and tables.
  const isTyped = hasBullets && !lines.every((line) => hasBullet(line) || line.trim() === '')
  const blocks = isTyped ? blocksIn(lines) : []
  const outsideBlocks = lines.filter((_, index) => blocks[index] === undefined)
  if (isDrawing(outsideBlocks) || (isDrawing(lines) && isOwnDrawing(lines))) return readDrawing(lines, false)
  const couldBeLabels = hasBullets || isEvenlyIndented(lines)
  const isGuide = (line: string): boolean => looksForeign(line) && !/^\s*\+-\s/.test(line) // `+- 5%` is a label
  // `tree -A` draws its guides with terminal codes, which `print` never writes.
  const stray = lines.findIndex(
    (line, index) => (index > 0 && !couldBeLabels && isGuide(line)) || line.startsWith('\x1b(0')
  )
  return stray < 0 ? readList(lines, blocks, hasBullets) : refuseGuides(lines, stray)
}

/**
 * Reads indented text, a list, or a drawing with guides, such as those of `Render.text`, `tree`, `npm ls`, Maven and
 * Cargo. A line goes under the nearest one before it that is indented less, by any width of spaces or tabs. Bullets
 * and list numbers are dropped, and a wrapped line continues its item. It reads at most 50,000,000 lines.
 * For one node on each line, whatever the lines look like, use {@link parseLines}.
 *
 * Cost: O(text).
 *
 * @example
 * assert.deepStrictEqual(
 *   Outline.parse('- Tea\r\n\t* Green\r\n\r\n- Coffee'),
 *   E.right([Forest.make('Tea', [Forest.leaf('Green')]), Forest.leaf('Coffee')])
 * )
 */
export const parse = (text: string): Either<ReadonlyNonEmptyArray<OutlineError>, Forest<string>> =>
  withLines(text, readAny)
