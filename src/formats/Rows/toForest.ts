import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { BigMap } from '../../core/bigMap.js'
import { DETACHED, findCycles, link, ROOT } from '../../core/link.js'
import { isNonEmpty, left, right } from '../../core/result.js'
import type { Forest } from '../../core/tree.js'
import type { Id, RowError } from './errors.js'
import { cycle, duplicateId, firstPosition, missingId, missingParents } from './errors.js'

/** How to read parent-id rows. */
export interface ToForestOptions<Row> {
  readonly id: (row: Row) => Id | null | undefined
  /** `null`, `undefined` and `''` always mark a root. */
  readonly parentId: (row: Row) => Id | null | undefined
  /** Marks further rows as roots, such as those whose parent is `0`. */
  readonly isRoot?: ((row: Row) => boolean) | undefined
  /**
   * What becomes of a row whose parent is not there: a `MissingParent` (the default), a root, or nothing,
   * along with the rows under it.
   */
  readonly orphans?: 'error' | 'root' | 'drop' | undefined
}

const orNull = (id: Id | null | undefined): Id | null => (id === undefined || id === '' ? null : id)

/** The position of the first row with each id, and the faults among the ids. */
const indexIds = (ids: ReadonlyArray<Id | null>): readonly [BigMap<Id, number>, Array<RowError>] => {
  const positions = new BigMap<Id, number>()
  const repeats = new Map<Id, Array<number>>()
  const errors: Array<RowError> = []
  ids.forEach((id, position) => {
    if (id === null) errors.push(missingId(position))
    else {
      const first = positions.get(id)
      if (first === undefined) positions.set(id, position)
      else if (!repeats.get(id)?.push(position)) repeats.set(id, [first, position])
    }
  })
  for (const [id, all] of repeats) errors.push(duplicateId(id, all))
  return [positions, errors]
}

/**
 * Builds a forest from rows that name their parent by id. The rows may come in any order, and siblings keep
 * theirs. The result is every row, or every fault in the order of the input. Only `orphans: 'drop'` ever
 * leaves a row out.
 *
 * Cost: O(rows), and a sort of the faults if there are any.
 *
 * @example
 * const rows = [{ id: 2, parent: 1 }, { id: 1, parent: null }]
 * const forest = pipe(rows, Rows.toForest({ id: (row) => row.id, parentId: (row) => row.parent }))
 * assert.deepStrictEqual(pipe(forest, E.map(F.map((row) => row.id))), E.right([F.make(1, [F.leaf(2)])]))
 */
export const toForest =
  <Row>({ id, parentId, isRoot, orphans = 'error' }: ToForestOptions<Row>) =>
  (input: Iterable<Row>): Either<ReadonlyNonEmptyArray<RowError>, Forest<Row>> => {
    const rows = Array.from(input)
    // `NaN` is what parsing a blank gives. As an id it would adopt every row whose parent is blank too.
    const ids = rows.map((row) => orNull(id(row))).map((key) => (Number.isNaN(key) ? null : key))
    const [positions, errors] = indexIds(ids)

    const parents = new Int32Array(rows.length)
    let missingParent: ReturnType<typeof missingParents> | undefined
    rows.forEach((row, position) => {
      const wanted = isRoot?.(row) ? null : orNull(parentId(row))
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
    return isNonEmpty(errors) ? left(errors) : right(link(rows, parents))
  }
