import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { link, ROOT } from '../../core/tree/link.js'
import { left, unlessFaulty } from '../../core/result.js'
import type { Forest } from '../../core/tree/node.js'
import type { NumberCell } from '../cells.js'
import { readNumber, roundedOf, whyNoNumber } from '../cells.js'
import type { LimitOptions, TooLarge } from '../limit.js'
import { takeWithin } from '../limit.js'

/** A row whose depth gives it no place. */
export interface DepthError {
  /** `InvalidDepth`: not a whole number, or less than the first row's. `SkippedLevel`: it has no parent. */
  readonly _tag: 'InvalidDepth' | 'SkippedLevel'
  readonly position: number
  /** `NaN` if the cell holds no number. */
  readonly depth: number
  readonly message: string
}

/** How to read rows that are in pre-order. */
export interface ByDepthOptions<Row, Cell = number> {
  readonly depth: (row: Row) => Cell
  /**
   * Puts each row under the nearest one before it with a smaller depth, and makes it a root if there is none. Use it
   * for headings, where an h4 may follow an h2. Default: `false`, and such a row is a fault.
   *
   * @since 1.1.0
   */
  readonly relative?: boolean | undefined
}

const ADVICE = 'If the depths need not be consecutive, set the relative option'

const read =
  <Row>(options: ByDepthOptions<Row, NumberCell> & Partial<LimitOptions>) =>
  (input: Iterable<Row>): Either<ReadonlyNonEmptyArray<DepthError | TooLarge>, Forest<Row>> => {
    const rows = takeWithin(input, options)
    if ('_tag' in rows) return left([rows])
    const parents = new Int32Array(rows.length)
    const errors: Array<DepthError> = []
    const open: Array<{ readonly depth: number; readonly position: number }> = []
    rows.forEach((row, position) => {
      const cell = options.depth(row)
      const depth = roundedOf(readNumber(cell) ?? NaN)
      const refuse = (_tag: DepthError['_tag'], why: string): void => {
        errors.push({
          _tag,
          position,
          depth,
          message: `The depth of the row at position ${position} ${why}.`
        })
      }
      const rootDepth = open[0]?.depth ?? depth
      if (Number.isNaN(depth)) refuse('InvalidDepth', whyNoNumber(cell))
      else if (!Number.isSafeInteger(depth))
        refuse('InvalidDepth', `is ${depth}, which is not a whole number below 2^53`)
      else if (depth < rootDepth && !options.relative)
        refuse('InvalidDepth', `is ${depth}, but the first row puts the roots at ${rootDepth}. ${ADVICE}`)
      else {
        while ((open.at(-1)?.depth ?? -Infinity) >= depth) open.pop()
        const parent = open.at(-1)
        if (parent && depth > parent.depth + 1 && !options.relative)
          refuse(
            'SkippedLevel',
            `is ${depth}, but the nearest row that could hold it has ${parent.depth}. ${ADVICE}`
          )
        parents[position] = parent?.position ?? ROOT
        open.push({ depth, position })
      }
    })
    return unlessFaulty(errors, () => link(rows, parents))
  }

/**
 * Builds a forest from rows in pre-order that each say their depth, such as the headings of a document. The
 * first row's depth is that of the roots, so depths may count from 0 or from 1. A depth may be text or a bigint.
 *
 * Cost: O(rows).
 *
 * @function
 * @example
 * const forest = pipe(
 *   ['# Tea', '## Green', '# Coffee'],
 *   Rows.toForestByDepth({ depth: (line) => line.indexOf(' ') })
 * )
 * assert.deepStrictEqual(
 *   forest,
 *   E.right([Forest.make('# Tea', [Forest.leaf('## Green')]), Forest.leaf('# Coffee')])
 * )
 */
export const toForestByDepth = read as <Row, Limit = undefined>(
  options: ByDepthOptions<Row, NumberCell> & Partial<LimitOptions> & { readonly maxNodes?: Limit }
) => (
  input: Iterable<Row>
) => Either<ReadonlyNonEmptyArray<DepthError | (Limit extends number ? TooLarge : never)>, Forest<Row>> // without a limit, nothing is too large
