import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { DETACHED, findCycles, link, ROOT } from '../../core/link.js'
import { fromCompare, totalNumberOrd } from '../../core/order.js'
import { unlessFaulty } from '../../core/result.js'
import type { Forest } from '../../core/tree.js'
import { sortChildren } from '../../nary/Forest/editWhere.js'
import type { Id, RowError } from './errors.js'
import { cycle, firstPosition, missingParents } from './errors.js'
import { asId, indexIds, orNull } from './ids.js'

/** How to read parent-id rows. */
export interface ToForestOptions<Row> {
  readonly id: (row: Row) => Id | null | undefined
  /** `null`, `undefined` and `''` always mark a root. */
  readonly parentId: (row: Row) => Id | null | undefined
  /** Orders siblings by a number, which may be text as in a CSV file. Those without one go last. Default: the order of the input. */
  readonly position?: ((row: Row) => number | bigint | string | null | undefined) | undefined
  /** Marks further rows as roots, such as those whose parent is `0`. */
  readonly isRoot?: ((row: Row) => boolean) | undefined
  /**
   * What becomes of a row whose parent is not there: a `MissingParent` (the default), a root, or nothing,
   * along with the rows under it.
   */
  readonly orphans?: 'error' | 'root' | 'drop' | undefined
}

/**
 * Builds a forest from rows that name their parent by id. The rows may come in any order, and siblings keep
 * theirs. The result is every row, or every fault in the order of the input. Only `orphans: 'drop'` ever
 * leaves a row out.
 *
 * Cost: O(rows), and a sort of the siblings by `position`, or of the faults.
 *
 * @example
 * const rows = [{ id: 2, parent: 1 }, { id: 1, parent: null }]
 * const forest = pipe(rows, Rows.toForest({ id: (row) => row.id, parentId: (row) => row.parent }))
 * assert.deepStrictEqual(pipe(forest, E.map(F.map((row) => row.id))), E.right([F.make(1, [F.leaf(2)])]))
 */
export const toForest =
  <Row>({ id, parentId, position: rankOf, isRoot, orphans = 'error' }: ToForestOptions<Row>) =>
  (input: Iterable<Row>): Either<ReadonlyNonEmptyArray<RowError>, Forest<Row>> => {
    const rows = Array.from(input)
    const ids = rows.map((row) => asId(id(row)))
    const [positions, errors] = indexIds(ids)

    const parents = new Int32Array(rows.length)
    let missingParent: ReturnType<typeof missingParents> | undefined
    // Read in a pass of their own, so that the processor can overlap the lookups.
    const parentIds = rows.map((row) => (isRoot?.(row) ? null : orNull(parentId(row))))
    parentIds.forEach((wanted, position) => {
      const parent = wanted === null ? ROOT : positions.get(wanted)
      parents[position] = parent ?? (orphans === 'root' ? ROOT : DETACHED)
      if (wanted !== null && parent === undefined && orphans !== 'root' && orphans !== 'drop') {
        missingParent ??= missingParents(ids)
        errors.push(missingParent(ids[position] ?? null, wanted, position))
      }
    })

    for (const members of findCycles(parents)) {
      const memberIds = members.map((position) => ids[position] as Id) // a row without an id is nobody's parent
      errors.push(cycle(memberIds, members))
    }
    errors.sort((first, second) => firstPosition(first) - firstPosition(second))
    return unlessFaulty(errors, () => {
      const forest = link(rows, parents)
      const numberOf = (row: Row): number => Number(orNull(rankOf?.(row)) ?? NaN)
      return rankOf
        ? sortChildren(fromCompare((a: Row, b: Row) => totalNumberOrd.compare(numberOf(a), numberOf(b))))(
            forest
          )
        : forest
    })
  }
