/* eslint-disable @typescript-eslint/unified-signatures -- the order of the overloads decides which faults a call has */
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { foldForest } from '../../core/tree/fastWalks.js'
import { integers } from '../../core/integers.js'
import { DETACHED, findCycles, link, ROOT } from '../../core/tree/link.js'
import { left, unlessFaulty } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt } from '../../core/tree/node.js'
import type { Id } from '../cells.js'
import { readId, readParentId } from '../cells.js'
import type { LimitOptions, TooLarge } from '../limit.js'
import { takeWithin } from '../limit.js'
import type { InvalidPosition, RowError } from './errors.js'
import { ambiguousPosition, cycle, firstPosition, missingParents } from './errors.js'
import { indexIds, lookalikesAmong } from './ids.js'
import { orderCells } from './positions.js'

/** How to read parent-id rows. */
export interface ToForestOptions<Row> {
  readonly id: (row: Row) => Id | null | undefined
  /** `null`, `undefined` and `''` always mark a root. */
  readonly parentId: (row: Row) => Id | null | undefined
  /**
   * Orders siblings by a number, which may be text, by a sort key such as `a0V`, or by an ISO timestamp. Rows with a
   * blank position go last. Default: the order of the input.
   */
  readonly position?: ((row: Row) => number | bigint | string | null | undefined) | undefined
  /** Marks further rows as roots, such as those whose parent is `0`. */
  readonly isRoot?: ((row: Row) => boolean) | undefined
  /**
   * What becomes of a row whose parent is not there: a `MissingParent` (the default), a root, or nothing,
   * along with the rows under it. A parent that only differs in type from an id, as `'1'` from `1`, is always a fault.
   */
  readonly orphans?: 'error' | 'root' | 'drop' | undefined
}

type ByNumber<Row> = { readonly position?: ((row: Row) => number | bigint | null | undefined) | undefined }

/** Options without text positions or a limit. As methods, its functions fit even where `Row` is `unknown`. */
type Piped<Row> = Pick<ToForestOptions<Row>, 'orphans'> & {
  id(row: Row): Id | null | undefined
  parentId(row: Row): Id | null | undefined
  position?(row: Row): number | bigint | null | undefined
  isRoot?(row: Row): boolean
  readonly maxNodes?: undefined
}

type Reader<Row, E> = (input: Iterable<Row>) => Either<ReadonlyNonEmptyArray<E>, Forest<Row>>

type Fault = RowError | InvalidPosition

/** The position of each row's parent. */
const parentsOf = <Row>(
  rows: ReadonlyArray<Row>,
  { id, parentId, isRoot, orphans }: ToForestOptions<Row>
): readonly [Int32Array, Array<Fault>] => {
  const ids = new Array<Id | null>(rows.length)
  const parentIds = new Array<Id | null>(rows.length)
  for (let position = 0; position < rows.length; position++) {
    const row = rows[position] as Row // the position is within the array
    ids[position] = readId(id(row))
    parentIds[position] = isRoot?.(row) ? null : readParentId(parentId(row))
  }
  const [positions, errors] = indexIds(ids)
  const parents = integers(rows.length)
  const isLenient = orphans === 'root' || orphans === 'drop'
  const lookalikeOf = lookalikesAmong(ids)
  let missingParent: ReturnType<typeof missingParents> | undefined
  // The lookups have a pass of their own, so that the processor can overlap them.
  for (let position = 0; position < rows.length; position++) {
    const wanted = parentIds[position] ?? null
    const parent = wanted === null ? ROOT : positions.get(wanted)
    parents[position] = parent ?? (orphans === 'root' ? ROOT : DETACHED)
    if (wanted !== null && parent === undefined && (!isLenient || lookalikeOf(wanted) !== undefined)) {
      missingParent ??= missingParents(ids)
      errors.push(missingParent(ids[position] ?? null, wanted, position))
    }
  }
  for (const members of findCycles(parents)) {
    const memberIds = members.map((position) => ids[position] as Id) // a row without an id is nobody's parent
    errors.push(cycle(memberIds, members))
  }
  return [parents, errors]
}

/**
 * Links the rows with each list of siblings in the order of their positions. A list whose order is ambiguous stays as it
 * is, and adds to `errors`.
 */
const linkInOrder = <Row>(
  rows: ReadonlyArray<Row>,
  parents: Int32Array,
  { id, position: cellOf }: ToForestOptions<Row>,
  errors: Array<Fault>
): Forest<Row> => {
  type Placed = readonly [position: number, tree: Tree<Row>]
  const sort = (siblings: ReadonlyArray<Placed>): Forest<Row> => {
    if (siblings.length < 2) return siblings.map(([, tree]) => tree)
    const cells = siblings.map(([, tree]) => cellOf?.(tree.value))
    const ordered = orderCells(cells)
    const at = (index: number): Placed => siblings[index] as Placed // there is a cell for each sibling
    if ('order' in ordered) return ordered.order.map((index) => at(index)[1])
    for (const index of ordered.culprits)
      errors.push(ambiguousPosition(readId(id(at(index)[1].value)), at(index)[0], cells[index], ordered.why))
    return siblings.map(([, tree]) => tree)
  }
  const positions = link(
    rows.map((_, position) => position),
    parents
  )
  // A position is an index into the rows.
  return sort(foldForest<number, Placed>(positions, (at, below) => [at, adopt(rows[at] as Row, sort(below))]))
}

/** The forest of the rows that a root reaches. It adds the faults of their positions to `errors`. */
export const linkRows = <Row>(
  rows: ReadonlyArray<Row>,
  parents: Int32Array,
  options: ToForestOptions<Row>,
  errors: Array<RowError | InvalidPosition>
): Forest<Row> => (options.position ? linkInOrder(rows, parents, options, errors) : link(rows, parents))

/** The forest, the position of each row's parent, and all faults in the order of the input. */
export const readRows = <Row>(
  rows: ReadonlyArray<Row>,
  options: ToForestOptions<Row>
): {
  readonly forest: Forest<Row>
  readonly parents: Int32Array
  readonly faults: Array<RowError | InvalidPosition>
} => {
  const [parents, faults] = parentsOf(rows, options)
  const forest = linkRows(rows, parents, options, faults)
  faults.sort((first, second) => firstPosition(first) - firstPosition(second))
  return { forest, parents, faults }
}

const read =
  <Row>(options: ToForestOptions<Row> & Partial<LimitOptions>) =>
  (input: Iterable<Row>): Either<ReadonlyNonEmptyArray<Fault | TooLarge>, Forest<Row>> => {
    const rows = takeWithin(input, options)
    if ('_tag' in rows) return left([rows])
    const { forest, faults } = readRows(rows, options)
    return unlessFaulty(faults, () => forest)
  }

/**
 * Builds a forest from rows that name their parent by id. The rows may come in any order, and siblings keep
 * theirs. The result is every row, or every fault in the order of the input. Only `orphans: 'drop'` ever
 * leaves a row out.
 *
 * Only a `position` that gives text can lead to an `InvalidPosition`, and only `maxNodes` to a `TooLarge`.
 *
 * Cost: O(rows), and a sort of the siblings by `position`, or of the faults.
 *
 * @function
 * @see {@link toOwnForest} builds your own nodes, and places what it can in spite of faults.
 * @example
 * const rows = [{ id: 2, parent: 1 }, { id: 1, parent: null }]
 * const forest = pipe(rows, Rows.toForest({ id: (row) => row.id, parentId: (row) => row.parent }))
 * assert.deepStrictEqual(
 *   pipe(forest, E.map(Forest.map((row) => row.id))),
 *   E.right([Forest.make(1, [Forest.leaf(2)])])
 * )
 */
export const toForest = read as {
  <Row>(options: ToForestOptions<Row> & LimitOptions): Reader<Row, RowError | InvalidPosition | TooLarge>
  <Row>(
    options: ToForestOptions<Row> & ByNumber<Row> & { readonly maxNodes?: undefined }
  ): Reader<Row, RowError>
  <Row>(
    options: ToForestOptions<Row> & { readonly maxNodes?: undefined }
  ): Reader<Row, RowError | InvalidPosition>
  <Row>(
    options: ToForestOptions<Row> & { readonly maxNodes?: number | undefined }
  ): Reader<Row, RowError | InvalidPosition | TooLarge>
  // TypeScript reads only the last overload in `pipe(options, toForest)`, and cannot infer `Row` there.
  <Row>(
    options: Piped<Row>
  ): <Item extends Row>(input: Iterable<Item>) => Either<ReadonlyNonEmptyArray<RowError>, Forest<Item>>
} // each overload leaves out the faults that its options rule out
