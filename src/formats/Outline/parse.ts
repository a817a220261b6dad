import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Forest } from '../../core/tree.js'
import { BULLET, unescapeBullet } from './bullets.js'
import { isDrawing, readDrawing } from './drawing.js'
import type { OutlineError, Parsed } from './lines.js'
import { Collector, parseLines } from './lines.js'

/** As in Markdown. It only matters where one file mixes tabs and spaces. */
const TAB_WIDTH = 4

const columnAfter = (start: string): number => {
  let column = 0
  for (const character of start) column += character === '\t' ? TAB_WIDTH - (column % TAB_WIDTH) : 1
  return column
}

const readOutline = (lines: ReadonlyArray<string>): Parsed => {
  const collector = new Collector()
  /** Where the text of the last item starts, if it has a bullet. */
  let textColumn: number | undefined
  let blanks = 0
  lines.forEach((line, index) => {
    const content = line.trim()
    if (content === '') blanks++
    else {
      const indent = line.slice(0, line.search(/\S/))
      const [column, bullet] = [columnAfter(indent), BULLET.exec(content)?.[0]]
      const label = unescapeBullet(content.slice(bullet?.length))
      if (bullet === undefined && column === textColumn) collector.extend(label, blanks)
      else {
        collector.add(index, column, label)
        textColumn = bullet === undefined || label === '' ? undefined : columnAfter(indent + bullet)
      }
      blanks = 0
    }
  })
  return collector.finish()
}

/**
 * Reads indented text, a Markdown list, or a drawing of `Render.text` or of the `tree` command. A line goes
 * under the nearest one before it that is indented less, by any width of spaces or tabs. Bullets and list
 * numbers are dropped; a line without one that lines up with an item's text continues that item.
 *
 * Cost: O(text).
 *
 * @example
 * assert.deepStrictEqual(Outline.parse('- Tea\r\n\t* Green\r\n\r\n- Coffee'), E.right([F.make('Tea', [F.leaf('Green')]), F.leaf('Coffee')]))
 */
export const parse = (text: string): Either<ReadonlyNonEmptyArray<OutlineError>, Forest<string>> =>
  parseLines(text, (lines) => (isDrawing(lines) ? readDrawing(lines, false) : readOutline(lines)))
