import { foldForest } from '../../core/tree/fastWalks.js'
import { DETACHED, findReached } from '../../core/tree/link.js'
import type { InvalidPosition, RowError } from './errors.js'
import type { ToForestOptions } from './toForest.js'
import { linkRows, readRows } from './toForest.js'

/** `B | (B & Literals)` is just `B`. As a hint, it keeps a literal such as `kind: 'folder'` from widening to `string`. */
interface Literals {
  readonly [field: string]: '' | 0 | true | Literals
}

/**
 * How to read parent-id rows, and how to make your own nodes of them.
 *
 * @since 1.5.0
 */
export interface ToOwnForestOptions<Row, B> extends ToForestOptions<Row> {
  /** Makes the node of a row, after those of its children. It may keep the array. */
  readonly make: (row: Row, children: Array<B>) => B | NoInfer<B & Literals>
}

/**
 * What {@link toOwnForest} made of the rows. Each row is either in a node, once, or in `leftOut`.
 *
 * @since 1.5.0
 */
export interface ToOwnForestResult<Row, B> {
  readonly roots: Array<B>
  /** The rows that have no place, in the order of the input. */
  readonly leftOut: Array<Row>
  /** Those that `toForest` gives with the same options. */
  readonly faults: Array<RowError | InvalidPosition>
}

/** `parents`, with each row detached whose id is missing or repeated. `undefined` if there is no such row. */
const withoutBadIds = (
  parents: Int32Array,
  faults: ReadonlyArray<RowError | InvalidPosition>
): Int32Array | undefined => {
  /** For each such row, the position of the row that gets its children. */
  const heirs = new Map<number, number>()
  for (const fault of faults) {
    if (fault._tag === 'MissingId') heirs.set(fault.position, DETACHED)
    if (fault._tag !== 'DuplicateId') continue
    const [first = DETACHED, ...later] = fault.positions
    for (const position of later) heirs.set(position, first)
  }
  if (heirs.size === 0) return undefined
  return parents.map((parent, position) => (heirs.has(position) ? DETACHED : (heirs.get(parent) ?? parent)))
}

/**
 * Builds your own nested nodes from rows that name their parent by id. It never fails: it places the rows that it can,
 * and gives the others in `leftOut`. So look at `faults`. For example, a table whose roots have the parent `0` needs
 * `isRoot`, or else `roots` is empty.
 *
 * These rows are left out:
 *
 * - a row without an id;
 * - a row that repeats an earlier row's id. The children of that id go to the first row that has it;
 * - the rows on a cycle, and all under them;
 * - a row whose parent is missing, and all under it, unless `orphans` is `'root'`.
 *
 * Siblings whose positions are ambiguous keep the order of the input. To name the type of the nodes, annotate the
 * `children` of `make`.
 *
 * Cost: O(rows), and a sort of the siblings by `position`, or of the faults.
 *
 * @since 1.5.0
 * @see {@link toForest} gives every row or none.
 * @example
 * type Item = { id: number; children: Array<Item> }
 * const { roots, leftOut, faults } = pipe(
 *   [{ id: 2, parent: 1 }, { id: 1, parent: null }, { id: 3, parent: 9 }],
 *   Rows.toOwnForest({
 *     id: (row) => row.id,
 *     parentId: (row) => row.parent,
 *     make: ({ id }, children: Array<Item>) => ({ id, children })
 *   })
 * )
 * assert.deepStrictEqual(roots, [{ id: 1, children: [{ id: 2, children: [] }] }])
 * assert.deepStrictEqual(leftOut, [{ id: 3, parent: 9 }])
 * assert.deepStrictEqual(faults.map((fault) => fault._tag), ['MissingParent'])
 */
export const toOwnForest =
  <Row, B>(options: ToOwnForestOptions<Row, B>) =>
  (input: Iterable<Row>): ToOwnForestResult<Row, B> => {
    const rows = Array.from(input)
    const { forest, parents, faults } = readRows(rows, options)
    const mended = withoutBadIds(parents, faults)
    // The faults of the positions are known from the first linking.
    const placed = mended ? linkRows(rows, mended, options, []) : forest
    const isPlaced = findReached(mended ?? parents)
    return {
      roots: foldForest<Row, B>(placed, options.make),
      leftOut: rows.filter((_, position) => !isPlaced(position)),
      faults
    }
  }
