/**
 * Trees as left and right numbers, where a node's descendants are the rows between its two.
 *
 * @module
 */
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { BigMap } from '../core/bigMap.js'
import { link, ROOT } from '../core/tree/link.js'
import { quote } from '../core/message.js'
import { left, unlessFaulty } from '../core/result.js'
import type { Forest, Tree } from '../core/tree/node.js'
import type { Descent } from '../core/tree/walk.js'
import { buildUp } from '../core/tree/walk.js'
import type { Id, NumberCell, Numeric } from './cells.js'
import { compareNumbers, isBlank, lookOf, readNumber, roundedOf, whyNoNumber } from './cells.js'
import type { LimitOptions, TooLarge } from './limit.js'
import { takeWithin } from './limit.js'

export type { NumberCell } from './cells.js'
export type { LimitOptions, TooLarge } from './limit.js'

/** How to read the numbers of a row. */
export interface ToForestOptions<Row, Cell = number> {
  readonly left: (row: Row) => Cell
  readonly right: (row: Row) => Cell
  /**
   * For a table that numbers each tree by itself: the column that says which tree a row is in. The trees come in the
   * order of that column if it holds numbers, and otherwise in the order of the input.
   *
   * @since 1.1.0
   */
  readonly tree?: ((row: Row) => Id | null | undefined) | undefined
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
  readonly tree: number
  readonly left: Numeric
  readonly right: Numeric
}

/** One value of the column `tree`. */
interface TreeId {
  /** `undefined` if it is no number. A blank sorts last. */
  readonly number: Numeric | undefined
  rank: number
}

/** For each row, the rank of its tree. */
const rankTrees = (cells: ReadonlyArray<unknown>): Array<number> => {
  const byLook = new BigMap<string, TreeId>()
  const trees: Array<TreeId> = []
  const treeOfRow = cells.map((cell) => {
    const look = isBlank(cell) ? '' : lookOf(cell)
    const known = byLook.get(look)
    if (known) return known
    const tree = { number: look === '' ? Infinity : readNumber(cell), rank: 0 }
    trees.push(tree)
    byLook.set(look, tree)
    return tree
  })
  if (trees.every(({ number }) => number !== undefined))
    trees.sort((first, second) => compareNumbers(first.number ?? 0, second.number ?? 0))
  trees.forEach((tree, rank) => {
    tree.rank = rank
  })
  return treeOfRow.map(({ rank }) => rank)
}

const isFiniteNumber = (number: Numeric): boolean => Number.isFinite(roundedOf(number))

const read =
  <Row>(options: ToForestOptions<Row, NumberCell> & Partial<LimitOptions>) =>
  (input: Iterable<Row>): Either<ReadonlyNonEmptyArray<NestedSetError<Row> | TooLarge>, Forest<Row>> => {
    const rows = takeWithin(input, options)
    if ('_tag' in rows) return left([rows])
    const errors: Array<NestedSetError<Row>> = []
    type Culprit = Pick<Span<Row>, 'row' | 'position'>
    const refuse = (
      _tag: NestedSetError<Row>['_tag'],
      culprits: ReadonlyArray<Culprit>,
      why: string
    ): void => {
      const names = culprits.map(({ row, position }) => {
        const name = options.id ? `row ${quote(options.id(row))}` : `the row at position ${position}`
        return `${name} (${quote(options.left(row))} to ${quote(options.right(row))})`
      })
      errors.push({
        _tag,
        rows: culprits.map(({ row }) => row),
        positions: culprits.map(({ position }) => position),
        message: `The numbers of ${names.join(' and ')} ${why}.`
      })
    }

    const trees = options.tree ? rankTrees(rows.map((row) => options.tree?.(row))) : []
    const spans: Array<Span<Row>> = []
    rows.forEach((row, position) => {
      const from = readNumber(options.left(row))
      const to = readNumber(options.right(row))
      if (from === undefined || to === undefined) {
        const side = from === undefined ? 'left' : 'right'
        refuse(
          'InvalidBounds',
          [{ row, position }],
          `cannot be read: the ${side} one ${whyNoNumber(options[side](row))}`
        )
      } else if (!isFiniteNumber(from) || !isFiniteNumber(to) || compareNumbers(from, to) >= 0)
        refuse('InvalidBounds', [{ row, position }], 'must be finite, with the left below the right')
      else spans.push({ row, position, tree: trees[position] ?? 0, left: from, right: to })
    })
    spans.sort(
      (a, b) => a.tree - b.tree || compareNumbers(a.left, b.left) || compareNumbers(b.right, a.right)
    )

    const parents = new Int32Array(spans.length)
    const open: Array<readonly [Span<Row>, number]> = []
    spans.forEach((span, index) => {
      const hasEnded = ([{ tree, right }]: readonly [Span<Row>, number]): boolean =>
        tree !== span.tree || compareNumbers(right, span.left) < 0
      for (let top = open.at(-1); top && hasEnded(top); top = open.at(-1)) open.pop()
      const [around, parent = ROOT] = open.at(-1) ?? []
      parents[index] = parent
      const startsAlike = around !== undefined && compareNumbers(span.left, around.left) === 0
      if (around && (startsAlike || compareNumbers(span.right, around.right) >= 0)) {
        const advice =
          startsAlike && !options.tree ? '. If each tree is numbered by itself, give the tree option' : ''
        refuse(
          'Overlap',
          [around, span],
          `overlap: one row must lie strictly inside the other, or wholly after it${advice}`
        )
      }
      open.push([span, index])
    })
    return unlessFaulty(errors, () =>
      link(
        spans.map(({ row }) => row),
        parents
      )
    )
  }

/**
 * Builds a forest from rows in any order. Gaps between the numbers are fine, so a subtree's rows work alone.
 * A number may be text or a bigint.
 *
 * Cost: O(rows) if they are sorted by their left number, else O(rows log rows).
 *
 * @function
 * @example
 * const forest = pipe(
 *   [
 *     { name: 'a', from: 2, to: 9 },
 *     { name: 'root', from: 1, to: 10 }
 *   ],
 *   NestedSet.toForest({ left: (row) => row.from, right: (row) => row.to })
 * )
 * assert.deepStrictEqual(
 *   pipe(forest, E.map(Forest.map((row) => row.name))),
 *   E.right([Forest.make('root', [Forest.leaf('a')])])
 * )
 */
export const toForest = read as <Row, Limit = undefined>(
  options: ToForestOptions<Row, NumberCell> & Partial<LimitOptions> & { readonly maxNodes?: Limit }
) => (
  input: Iterable<Row>
) => Either<
  ReadonlyNonEmptyArray<NestedSetError<Row> | (Limit extends number ? TooLarge : never)>,
  Forest<Row>
> // without a limit, nothing is too large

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
 * assert.deepStrictEqual(NestedSet.fromForest([Forest.make('root', [Forest.leaf('a')])]), [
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
      count++
      const row = { left: count, right: 0, depth: above ? above.depth + 1 : 0, value }
      rows.push(row)
      return row
    },
    below: (_, tree) => tree.children
  }
  buildUp(forest, descent, (row) => {
    count++
    row.right = count
  })
  return rows
}
