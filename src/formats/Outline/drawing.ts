// The drawings of `Render.text`, whose labels may have several lines. This reader also takes what only resembles one,
// such as a drawing that was typed by hand or cut short, as long as the place of each line is clear.
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { right } from '../../core/result.js'
import type { Forest } from '../../core/tree/node.js'
import { BARS, BRANCH, looksDrawn, looksForeign, OMISSION } from '../guides.js'
import { FORK_IN_LABEL, OWN_BRANCH, readForeign } from './foreign.js'
import { levelAt } from './level.js'
import type { OutlineError, Parsed } from './lines.js'
import { Collector, withLines, unindented } from './lines.js'
import { reportIn } from './tools.js'

/** Of an empty directory, `tree` prints only the name, a blank line and its report. */
export const isDrawing = (lines: ReadonlyArray<string>): boolean =>
  lines.some((line) => looksDrawn(line.trimStart())) || reportIn(lines) === 2

const isRootLine = (line: string): boolean => !BARS.test(line) && !/^\s/.test(line)

/** Whether `Render.text` could have drawn these lines, whatever their labels look like. */
export const isOwnDrawing = (lines: ReadonlyArray<string>): boolean => {
  let expectsSibling = false
  for (const line of lines.at(-1) === '' ? lines.slice(0, -1) : lines) {
    const indent = BRANCH.exec(line)?.[1]
    if (indent === undefined) {
      if (line === '' || (expectsSibling && isRootLine(line))) return false
    } else {
      if (indent.length % 4 !== 0 || !OWN_BRANCH.test(line.slice(indent.length))) return false
      if (indent === '') expectsSibling = /^[├|]/.test(line)
    }
  }
  return !expectsSibling
}

const NOT_UNDERSTOOD =
  'has guides that do not form a tree. Draw it with one node a line, and with the guides in columns'

export const refuseGuides = (lines: ReadonlyArray<string>, index: number): Parsed => {
  const collector = new Collector()
  collector.refuse('StrayGuide', index, lines[index] ?? '', NOT_UNDERSTOOD)
  return collector.finish()
}

const GUIDES_ALONE = /^[\s│|]*$/

/**
 * If `isCertain` is false, the text may be an outline. An indented line without a branch is then a fault, and not a
 * root.
 */
export const readDrawing = (lines: ReadonlyArray<string>, isCertain = true): Parsed => {
  const collector = new Collector()
  const report = reportIn(lines)
  const isOwn = isOwnDrawing(lines)
  /** Where the further lines of the last label start, and whether that is a root's. */
  let last: { readonly column: number; readonly isRoot: boolean } | undefined
  let blanks = 0
  unindented(lines).forEach((line, index) => {
    const branch = BRANCH.exec(line)
    const label = line.slice(branch?.[0].length)
    if (index === report) return
    if (!branch && GUIDES_ALONE.test(line)) blanks++
    else {
      const guides = line.slice(0, last?.column)
      // A further line of a root's label needs a bar, or it would be an indented root.
      const continuesLabel = !branch && GUIDES_ALONE.test(guides) && (!last?.isRoot || BARS.test(guides))
      if (OMISSION.test(label))
        collector.refuse('Incomplete', index, label, 'says that the drawing leaves nodes out')
      if (!isOwn && (FORK_IN_LABEL.test(label) || (!branch && looksForeign(line))))
        collector.refuse('StrayGuide', index, line, NOT_UNDERSTOOD)
      else if (branch) {
        // One column further right, so that a branch at the margin is under its root.
        collector.add(index, levelAt((branch[1]?.length ?? 0) + 1), label)
        // An empty label has lost the blank after its branch.
        last = { column: branch[0].length + (label === '' ? 1 : 0), isRoot: false }
      } else if (last && continuesLabel) collector.extend(line.slice(last.column), blanks)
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
        collector.add(index, levelAt(0), line.trimStart())
        // `Render.text` indents the further lines of a root by one guide, four columns wide.
        last = { column: 4, isRoot: true }
      }
      blanks = 0
    }
  })
  return collector.finish()
}

/**
 * Reads a drawing of `Render.text` or of another tool. `parse` does so too once it sees a guide. Use this for a
 * drawing that may consist of roots alone, from which `parse` would strip anything like a bullet. Blanks at the ends of
 * a label are not kept.
 *
 * Cost: O(text).
 *
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * assert.deepStrictEqual(
 *   pipe([Forest.leaf('- a'), menu], Render.text(), Outline.parseDrawing),
 *   E.right([Forest.leaf('- a'), menu])
 * )
 */
export const parseDrawing = (text: string): Either<ReadonlyNonEmptyArray<OutlineError>, Forest<string>> =>
  withLines(text, (lines) => {
    const foreign = readForeign(lines)
    return foreign ? right(foreign) : readDrawing(lines)
  })
