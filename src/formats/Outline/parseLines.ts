import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Forest } from '../../core/tree/node.js'
import { BULLET, unescapeBullet, unescapeItem } from './bullets.js'
import { levelAt } from './level.js'
import type { OutlineError } from './lines.js'
import { Collector, indentOf, withLines } from './lines.js'

/**
 * How `parseLines` reads.
 *
 * @since 1.2.0
 */
export interface ParseLinesOptions {
  /** Leaves a mark such as `-` or `1.` in the label. Default: `false`. */
  readonly keepMarks?: boolean | undefined
}

/**
 * Reads one node from each line that is not blank, nested by indentation alone. It removes one bullet or list number
 * from a line. Unlike {@link parse}, it joins no lines and takes nothing for a drawing. It reads back exactly what
 * `print` of any release wrote.
 *
 * Cost: O(text).
 *
 * @since 1.2.0
 * @example
 * assert.deepStrictEqual(
 *   pipe('1. Fruit\n   apple', Outline.parseLines()),
 *   E.right([Forest.make('Fruit', [Forest.leaf('apple')])])
 * )
 * assert.deepStrictEqual(pipe('– 5 °C', Outline.parseLines({ keepMarks: true })), E.right([Forest.leaf('– 5 °C')]))
 */
export const parseLines =
  ({ keepMarks }: ParseLinesOptions = {}) =>
  (text: string): Either<ReadonlyNonEmptyArray<OutlineError>, Forest<string>> =>
    withLines(text, (lines) => {
      const collector = new Collector()
      lines.forEach((line, index) => {
        const content = line.trimStart()
        if (content === '') return
        const mark = keepMarks ? undefined : BULLET.exec(content)?.[0]
        const label = mark ? unescapeItem(content.slice(mark.length)) : unescapeBullet(content.trimEnd())
        collector.add(index, levelAt(indentOf(line)), label)
      })
      return collector.finish()
    })
