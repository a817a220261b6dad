/* eslint-disable @typescript-eslint/unified-signatures -- the order of the overloads decides which faults a call has */
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { ROOT } from '../../core/tree/link.js'
import { quote } from '../../core/message.js'
import { left, unlessFaulty } from '../../core/result.js'
import type { Forest } from '../../core/tree/node.js'
import { isBlank } from '../cells.js'
import { isUndecoded, UNDECODED } from '../encoding.js'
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
   * - `MissingLevel`: a cell is blank though a later one is not, and is not filled from the row above.
   * - `InvalidName`: a cell is neither text nor a number, or is wrongly decoded text.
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
  /**
   * Whether blank cells at the start of a row take the names of the row above. By default they do. But if a column
   * repeats a name, such a blank in it is a `MissingLevel`.
   *
   * @since 1.2.0
   */
  readonly fill?: boolean | undefined
}

type Reader<Row, E> = (input: Iterable<Row>) => Either<ReadonlyNonEmptyArray<E>, Forest<Named<Row>>>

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
    if (typeof cell === 'string' && isUndecoded(cell)) return ['InvalidName', column, UNDECODED]
  }
  return undefined
}

const NOT_FILLED = 'is blank. Fill it in, or set the option fill to true to take the name from the row above'

const read =
  <Row>({
    levels,
    fill,
    maxNodes = Infinity
  }: ByLevelsOptions<Row> & Partial<LimitOptions>): Reader<Row, LevelError | TooLarge> =>
  (input) => {
    const rows: Array<Row> = []
    const flaws: Array<Flaw | undefined> = []
    const tree = new NameTree()
    /** The nodes of the last row that had any, from the top down. */
    const line: Array<number> = []
    /** For each row that has a place, the number of its leading blanks. */
    const blanks: Array<number | undefined> = []
    /** The first column in which no blank may be filled. */
    let filledIn = fill === false ? 0 : Infinity
    let hasFilled = false
    let deepest = 0
    const place = (cells: ReadonlyArray<unknown>, position: number): Flaw | undefined => {
      const first = cells.findIndex((cell) => !isBlank(cell))
      if (first < 0) return undefined
      const end = cells.findLastIndex((cell) => !isBlank(cell)) + 1
      const flaw = flawIn(cells, first, end, line.length)
      if (flaw) return flaw
      // Each level of a row is a node of its own, so a row with too many is refused before any of them is built.
      deepest = Math.max(deepest, end)
      if (deepest > maxNodes) return undefined
      const known = tree.size
      blanks[position] = first
      // The leading blanks keep the nodes of the row above.
      line.length = first
      for (const name of cells.slice(first, end).map((cell) => String(cell).trim()))
        line.push(tree.descend(line.at(-1) ?? ROOT, name, name.normalize()))
      const startsAtKnownNode = (line[first] ?? known) < known
      // A parent's own row may come after a staircase of its children. It adds no node, and is no repeat.
      const isLateParent = hasFilled && tree.size === known
      const repeatsName = startsAtKnownNode && !isLateParent
      hasFilled ||= first > 0
      if (repeatsName && fill !== true) filledIn = Math.min(filledIn, first)
      const [earlier = position] = tree.claim(line.at(-1) ?? ROOT, position)
      const why = `of the row at position ${earlier}. To collect such rows, use groupBy`
      return earlier === position
        ? undefined
        : ['DuplicateRow', end - 1, `repeats ${quote(cells[end - 1])} ${why}`]
    }
    for (const row of input) {
      flaws.push(place(levels(row), rows.length))
      rows.push(row)
      if (!(Math.max(rows.length, tree.size, deepest) <= maxNodes)) return left([tooLarge(maxNodes)])
    }
    const errors = flaws.flatMap((found, position): Array<LevelError> => {
      const flaw: Flaw | undefined =
        (blanks[position] ?? 0) > filledIn ? ['MissingLevel', filledIn, NOT_FILLED] : found
      if (flaw === undefined) return []
      const [_tag, column, why] = flaw
      return [
        { _tag, position, column, message: `Column ${column} of the row at position ${position} ${why}.` }
      ]
    })
    return unlessFaulty(errors, () => tree.toForest(rows))
  }

/**
 * Builds a forest from a spreadsheet with a column for each level, and a row for each node. A node holds its row, or
 * `none` if it is only named in the rows under it. Names lose the spaces around them.
 *
 * Blank cells at the end of a row are passed over, and so is a wholly blank row. Blank cells at its start are taken
 * from the row above, so a table that is typed as a staircase works too; see the option `fill`. Two Unicode spellings
 * of a name, such as a composed and a decomposed `é`, are one node.
 *
 * Cost: O(cells).
 *
 * @function
 * @since 1.1.0
 * @example
 * const sheet = [['Food', '', ''], ['', 'Tea', ''], ['', '', 'Green']]
 * const names = pipe(
 *   sheet,
 *   Rows.toForestByLevels({ levels: (row) => row }),
 *   E.map(Forest.map(({ name }) => name))
 * )
 * assert.deepStrictEqual(names, E.right([Forest.make('Food', [Forest.make('Tea', [Forest.leaf('Green')])])]))
 */
export const toForestByLevels = read as {
  <Row>(options: ByLevelsOptions<Row> & LimitOptions): Reader<Row, LevelError | TooLarge>
  <Row>(options: ByLevelsOptions<Row> & { readonly maxNodes?: undefined }): Reader<Row, LevelError>
  <Row>(
    options: ByLevelsOptions<Row> & { readonly maxNodes?: number | undefined }
  ): Reader<Row, LevelError | TooLarge>
  // For `pipe(options, toForestByLevels)` and `ReturnType`, which read only the last overload.
  <Row>(options: ByLevelsOptions<Row>): Reader<Row, LevelError>
} // without a limit, nothing is too large
