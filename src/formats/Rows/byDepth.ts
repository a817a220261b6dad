import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { link, ROOT } from '../../core/link.js'
import { quote } from '../../core/message.js'
import { unlessFaulty } from '../../core/result.js'
import type { Forest } from '../../core/tree.js'

/** A row whose depth gives it no place. */
export interface DepthError {
  /** `InvalidDepth`: not a whole number, or less than the first row's. `SkippedLevel`: it has no parent. */
  readonly _tag: 'InvalidDepth' | 'SkippedLevel'
  readonly position: number
  readonly depth: number
  readonly message: string
}

/** How to read rows that are in pre-order. */
export interface ByDepthOptions<Row> {
  readonly depth: (row: Row) => number
}

/**
 * Builds a forest from rows in pre-order that each say their depth, such as the headings of a document. The
 * first row's depth is that of the roots, so depths may count from 0 or from 1.
 *
 * Cost: O(rows).
 *
 * @example
 * const forest = pipe(['# Tea', '## Green', '# Coffee'], Rows.toForestByDepth({ depth: (line) => line.indexOf(' ') }))
 * assert.deepStrictEqual(forest, E.right([F.make('# Tea', [F.leaf('## Green')]), F.leaf('# Coffee')]))
 */
export const toForestByDepth =
  <Row>({ depth: depthOf }: ByDepthOptions<Row>) =>
  (input: Iterable<Row>): Either<ReadonlyNonEmptyArray<DepthError>, Forest<Row>> => {
    const rows = Array.from(input)
    const parents = new Int32Array(rows.length)
    const errors: Array<DepthError> = []
    const open: Array<{ readonly depth: number; readonly position: number }> = []
    rows.forEach((row, position) => {
      const depth = depthOf(row)
      const refuse = (_tag: DepthError['_tag'], why: string): void => {
        errors.push({
          _tag,
          position,
          depth,
          message: `The row at position ${position} has the depth ${quote(depth)}, ${why}.`
        })
      }
      const rootDepth = open[0]?.depth ?? depth
      if (!Number.isInteger(depth)) refuse('InvalidDepth', 'which is not a whole number')
      else if (depth < rootDepth)
        refuse('InvalidDepth', `but the first row sets that of the roots at ${rootDepth}`)
      else {
        while ((open.at(-1)?.depth ?? -Infinity) >= depth) open.pop()
        const parent = open.at(-1)
        if (parent && depth > parent.depth + 1)
          refuse('SkippedLevel', `but the nearest row that could hold it has ${parent.depth}`)
        parents[position] = parent?.position ?? ROOT
        open.push({ depth, position })
      }
    })
    return unlessFaulty(errors, () => link(rows, parents))
  }
