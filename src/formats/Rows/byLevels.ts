import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { ROOT } from '../../core/tree/link.js'
import { quote } from '../../core/message.js'
import { left, unlessFaulty } from '../../core/result.js'
import type { Forest } from '../../core/tree/node.js'
import { isBlank } from '../cells.js'
import type { LimitOptions, TooLarge } from '../limit.js'
import { tooLarge } from '../limit.js'
import type { Named } from '../named.js'
import { NameTree } from '../named.js'

/**
 * A row whose cells give it no place of its own.
 *
 * @since 1.1.0
 */
export interface LevelError {
  /**
   * - `MissingLevel`: a cell is blank though a later one is not, and the row above does not fill it.
   * - `InvalidName`: a cell is neither text nor a number.
   * - `DuplicateRow`: an earlier row has the same names.
   */
  readonly _tag: 'MissingLevel' | 'InvalidName' | 'DuplicateRow'
  /** The index of the row in the input. */
  readonly position: number
  /** The index of the cell in what `levels` gave. */
  readonly column: number
  readonly message: string
}

/**
 * How to read a table with a column for each level.
 *
 * @since 1.1.0
 */
export interface ByLevelsOptions<Row> {
  /** The cells of a row, from the top level down. */
  readonly levels: (row: Row) => ReadonlyArray<string | number | bigint | null | undefined>
}

type Flaw = readonly [_tag: LevelError['_tag'], column: number, why: string]

/** `first` and `end` bound the cells that are filled, and `above` is the number of levels in the row above. */
const flawIn = (
  cells: ReadonlyArray<unknown>,
  first: number,
  end: number,
  above: number
): Flaw | undefined => {
  if (first > above)
    return [
      'MissingLevel',
      above,
      `is blank, and the row above has no name there to put ${quote(cells[first])} under`
    ]
  for (let column = first; column < end; column++) {
    const cell = cells[column]
    if (isBlank(cell))
      return [
        'MissingLevel',
        column,
        `is blank, though ${quote(cells[end - 1])} comes after it. Fill it in, or move the later names to the left`
      ]
    if (typeof cell === 'object' || typeof cell === 'function')
      return ['InvalidName', column, 'is an object. Give each name as text or as a number']
  }
  return undefined
}

const read =
  <Row>({ levels, maxNodes = Infinity }: ByLevelsOptions<Row> & Partial<LimitOptions>) =>
  (input: Iterable<Row>): Either<ReadonlyNonEmptyArray<LevelError | TooLarge>, Forest<Named<Row>>> => {
    const [rows, errors, tree] = [new Array<Row>(), new Array<LevelError>(), new NameTree()]
    /** The nodes of the last row that had any, from the top down. */
    const line: Array<number> = []
    const place = (cells: ReadonlyArray<unknown>, position: number): Flaw | undefined => {
      const first = cells.findIndex((cell) => !isBlank(cell))
      if (first < 0) return undefined
      const end = cells.findLastIndex((cell) => !isBlank(cell)) + 1
      const flaw = flawIn(cells, first, end, line.length)
      if (flaw) return flaw
      line.length = first
      for (const cell of cells.slice(first, end))
        line.push(tree.descend(line.at(-1) ?? ROOT, String(cell).trim()))
      const [earlier = position] = tree.claim(line.at(-1) ?? ROOT, position)
      return earlier === position
        ? undefined
        : [
            'DuplicateRow',
            end - 1,
            `repeats ${quote(cells[end - 1])} of the row at position ${earlier}. To collect such rows, use groupBy`
          ]
    }
    for (const row of input) {
      const position = rows.push(row) - 1
      const flaw = place(levels(row), position)
      if (flaw) {
        const [_tag, column, why] = flaw
        errors.push({
          _tag,
          position,
          column,
          message: `Column ${column} of the row at position ${position} ${why}.`
        })
      }
      if (!(Math.max(rows.length, tree.size) <= maxNodes)) return left([tooLarge(maxNodes)])
    }
    return unlessFaulty(errors, () => tree.toForest(rows))
  }

/**
 * Builds a forest from a spreadsheet with a column for each level, and a row for each node. A node holds its row, or
 * `none` if it is only named in the rows under it. Names lose the spaces around them.
 *
 * Blank cells at the end of a row are passed over, and so is a wholly blank row. Blank cells at its start are taken
 * from the row above, so a table that is typed as a staircase works too.
 *
 * Cost: O(cells).
 *
 * @since 1.1.0
 * @example
 * const sheet = [['Food', '', ''], ['', 'Tea', ''], ['Food', 'Tea', 'Green']]
 * const names = pipe(
 *   sheet,
 *   Rows.toForestByLevels({ levels: (row) => row }),
 *   E.map(Forest.map(({ name }) => name))
 * )
 * assert.deepStrictEqual(names, E.right([Forest.make('Food', [Forest.make('Tea', [Forest.leaf('Green')])])]))
 */
export const toForestByLevels = read as {
  <Row>(
    options: ByLevelsOptions<Row> & LimitOptions
  ): (input: Iterable<Row>) => Either<ReadonlyNonEmptyArray<LevelError | TooLarge>, Forest<Named<Row>>>
  <Row>(
    options: ByLevelsOptions<Row>
  ): (input: Iterable<Row>) => Either<ReadonlyNonEmptyArray<LevelError>, Forest<Named<Row>>>
} // without a limit, nothing is too large
