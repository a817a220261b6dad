import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Forest } from '../../core/tree.js'
import { BARS, BRANCH, looksDrawn, OMISSION } from '../guides.js'
import type { OutlineError, Parsed } from './lines.js'
import { Collector, parseLines } from './lines.js'

const REPORT = /^\s*(?:\S+ (?:bytes )?used in )?\d+ director(?:y|ies)(?:, \d+ files?)?\s*$/

/** The index of the line with which the `tree` command ends, after a blank one; else -1. */
const reportIn = (lines: ReadonlyArray<string>): number => {
  const last = lines.findLastIndex((line) => line.trim() !== '')
  return REPORT.test(lines[last] ?? '') && lines[last - 1]?.trim() === '' ? last : -1
}

/** Of an empty directory, `tree` prints only the name, a blank line and its report. */
export const isDrawing = (lines: ReadonlyArray<string>): boolean =>
  lines.some((line) => looksDrawn(line.trimStart())) || reportIn(lines) === 2

const GUIDES_ALONE = /^[\s│|]*$/

/** Unless it `isCertain` to be a drawing, an indented line may be part of an outline, and is not taken for a root. */
export const readDrawing = (lines: ReadonlyArray<string>, isCertain = true): Parsed => {
  const collector = new Collector()
  const report = reportIn(lines)
  // A drawing that was pasted may be indented as a whole.
  const margin = lines.reduce(
    (least, line) => (line.trim() === '' ? least : Math.min(least, line.search(/\S/))),
    Infinity
  )
  /** Where the further lines of the last label start, and whether that is a root's. */
  let last: { readonly column: number; readonly isRoot: boolean } | undefined
  let blanks = 0
  lines.forEach((whole, index) => {
    const line = whole.slice(margin).trimEnd()
    const branch = BRANCH.exec(line)
    const label = line.slice(branch?.[0].length)
    if (index === report) return
    if (!branch && GUIDES_ALONE.test(line)) blanks++
    else {
      const guides = line.slice(0, last?.column)
      if (OMISSION.test(label))
        collector.refuse('Incomplete', index, label, 'says that the drawing leaves nodes out')
      if (branch) {
        collector.add(index, (branch[1]?.length ?? 0) + 1, label)
        last = { column: branch[0].length + (label === '' ? 1 : 0), isRoot: false }
      } else if (last && GUIDES_ALONE.test(guides) && (!last.isRoot || BARS.test(guides)))
        collector.extend(line.slice(last.column), blanks)
      else if (BARS.test(line))
        collector.refuse(
          'StrayGuide',
          index,
          line,
          'has guides but no branch, and does not line up with the label above it'
        )
      else if (!isCertain && /^\s/.test(line))
        collector.refuse(
          'StrayGuide',
          index,
          line,
          'is indented without a branch, in a text whose other lines have guides'
        )
      else {
        collector.add(index, 0, line.trimStart())
        last = { column: 4, isRoot: true }
      }
      blanks = 0
    }
  })
  return collector.finish()
}

/**
 * Reads a drawing of `Render.text` or of the `tree` command. `parse` does so too once it sees a guide; this is
 * for a drawing that may have none, whose roots `parse` would strip of anything like a bullet. Blanks at the
 * ends of a label are not kept.
 *
 * Cost: O(text).
 *
 * @example
 * assert.deepStrictEqual(pipe([F.leaf('- a'), menu], Render.text(), Outline.parseDrawing), E.right([F.leaf('- a'), menu]))
 */
export const parseDrawing = (text: string): Either<ReadonlyNonEmptyArray<OutlineError>, Forest<string>> =>
  parseLines(text, readDrawing)
