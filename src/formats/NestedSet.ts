/**
 * Trees as left and right numbers, where a node's descendants are the rows between its two.
 *
 * @module
 */
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { link, ROOT } from '../core/link.js'
import { quote } from '../core/message.js'
import { unlessFaulty } from '../core/result.js'
import type { Forest, Tree } from '../core/tree.js'
import type { Descent } from '../core/walk.js'
import { build } from '../core/walk.js'

/** How to read the numbers of a row. */
export interface ToForestOptions<Row> {
  readonly left: (row: Row) => number
  readonly right: (row: Row) => number
  /** Names a row in messages. Default: its position. */
  readonly id?: ((row: Row) => unknown) | undefined
}

/** Numbers that no forest has. */
export interface NestedSetError<Row> {
  /**
   * - `InvalidBounds`: one row, whose left is not a finite number below its right.
   * - `Overlap`: two rows that cross or share a number.
   */
  readonly _tag: 'InvalidBounds' | 'Overlap'
  readonly rows: ReadonlyArray<Row>
  /** Where those rows are in the input. */
  readonly positions: ReadonlyArray<number>
  readonly message: string
}

interface Span<Row> {
  readonly row: Row
  readonly position: number
  readonly left: number
  readonly right: number
}

/**
 * Builds a forest from rows in any order. Gaps between the numbers are fine, so a subtree's rows work alone.
 *
 * Cost: O(rows) if they are sorted by their left number, else O(rows log rows).
 *
 * @example
 * const forest = pipe([{ name: 'a', from: 2, to: 9 }, { name: 'root', from: 1, to: 10 }], NestedSet.toForest({ left: (row) => row.from, right: (row) => row.to }))
 * assert.deepStrictEqual(pipe(forest, E.map(F.map((row) => row.name))), E.right([F.make('root', [F.leaf('a')])]))
 */
export const toForest =
  <Row>(options: ToForestOptions<Row>) =>
  (rows: Iterable<Row>): Either<ReadonlyNonEmptyArray<NestedSetError<Row>>, Forest<Row>> => {
    const errors: Array<NestedSetError<Row>> = []
    const refuse = (
      _tag: NestedSetError<Row>['_tag'],
      culprits: ReadonlyArray<Span<Row>>,
      why: string
    ): void => {
      const names = culprits.map(
        ({ row, position, left, right }) =>
          `${options.id ? `row ${quote(options.id(row))}` : `the row at position ${position}`} (${quote(left)} to ${quote(right)})`
      )
      errors.push({
        _tag,
        rows: culprits.map(({ row }) => row),
        positions: culprits.map(({ position }) => position),
        message: `The numbers of ${names.join(' and ')} ${why}.`
      })
    }

    const spans = Array.from(rows, (row, position) => ({
      row,
      position,
      left: options.left(row),
      right: options.right(row)
    }))
      .filter((span) => {
        const isValid = Number.isFinite(span.left) && Number.isFinite(span.right) && span.left < span.right
        if (!isValid) refuse('InvalidBounds', [span], 'must be finite numbers, with the left below the right')
        return isValid
      })
      .sort((first, second) => first.left - second.left || second.right - first.right)

    const parents = new Int32Array(spans.length)
    const open: Array<readonly [Span<Row>, number]> = []
    spans.forEach((span, index) => {
      while ((open.at(-1)?.[0].right ?? Infinity) < span.left) open.pop()
      const [around, parent = ROOT] = open.at(-1) ?? []
      parents[index] = parent
      if (around && (span.left === around.left || span.right >= around.right))
        refuse(
          'Overlap',
          [around, span],
          'overlap: one row must lie strictly inside the other, or wholly after it'
        )
      open.push([span, index])
    })
    return unlessFaulty(errors, () =>
      link(
        spans.map(({ row }) => row),
        parents
      )
    )
  }

/** A node with its numbers. */
export interface Row<A> {
  readonly left: number
  readonly right: number
  /** 0 for a root. */
  readonly depth: number
  readonly value: A
}

/**
 * Numbers the nodes from 1, without gaps. The rows are in pre-order.
 *
 * Cost: O(n).
 *
 * @example
 * assert.deepStrictEqual(NestedSet.fromForest([F.make('root', [F.leaf('a')])]), [
 *   { left: 1, right: 4, depth: 0, value: 'root' },
 *   { left: 2, right: 3, depth: 1, value: 'a' }
 * ])
 */
export const fromForest = <A>(forest: Forest<A>): ReadonlyArray<Row<A>> => {
  const rows: Array<Row<A>> = []
  let count = 0
  const descent: Descent<Tree<A>, Row<A> & { right: number }> = {
    top: undefined,
    enter: ({ value }, above) => {
      const row = { left: ++count, right: 0, depth: above ? above.depth + 1 : 0, value }
      rows.push(row)
      return row
    },
    below: (_, tree) => tree.children
  }
  build(forest, descent, (row) => (row.right = ++count))
  return rows
}
