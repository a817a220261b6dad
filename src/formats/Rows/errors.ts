// What can be wrong with parent-id rows, and how to say it. A position is an index into the input, from 0.
import { BigMap } from '../../core/bigMap.js'
import { quote, quoteAll } from '../../core/message.js'
import type { Id } from '../cells.js'
import { lookOf } from '../cells.js'

/** Several rows have one id, or ids that look the same, such as two equal objects. */
export interface DuplicateId {
  readonly _tag: 'DuplicateId'
  readonly id: Id
  readonly positions: ReadonlyArray<number>
  readonly message: string
}

/** A row's id is `null`, `undefined`, `NaN` or `''`. */
export interface MissingId {
  readonly _tag: 'MissingId'
  readonly position: number
  readonly message: string
}

/** No row has the id that a row names as its parent. */
export interface MissingParent {
  readonly _tag: 'MissingParent'
  /** `null` if the row has no id either. */
  readonly id: Id | null
  readonly parentId: Id
  readonly position: number
  readonly message: string
}

/** Rows that are their own ancestors. Each is a child of the next, and the last of the first. */
export interface Cycle {
  readonly _tag: 'Cycle'
  readonly ids: ReadonlyArray<Id>
  readonly positions: ReadonlyArray<number>
  readonly message: string
}

/** One fault in the rows. A position is an index into the input, from 0. */
export type RowError = DuplicateId | MissingId | MissingParent | Cycle

/**
 * A position that gives a row no certain place, or a row that needs a sort key which `changes` cannot make.
 *
 * @since 1.1.0
 */
export interface InvalidPosition {
  readonly _tag: 'InvalidPosition'
  /** `null` if the row has no id. */
  readonly id: Id | null
  /** The index of the row: in the input, or for `changes` in the pre-order of `after`. */
  readonly position: number
  readonly message: string
}

const rowName = (id: Id | null, position: number): string =>
  `${id === null ? 'The row' : `Row ${quote(id)}`} at position ${position}`

export const ambiguousPosition = (
  id: Id | null,
  position: number,
  cell: unknown,
  why: string
): InvalidPosition => ({
  _tag: 'InvalidPosition',
  id,
  position,
  message: `${rowName(id, position)} is to be ordered by ${quote(cell)}, ${why}. Convert it to a number in the position option, or leave that option out and use Forest.sortChildren.`
})

export const missingSortKey = (id: Id, position: number): InvalidPosition => ({
  _tag: 'InvalidPosition',
  id,
  position,
  message: `${rowName(id, position)} needs a new sort key, and Rows.changes only makes numbers. Store a new sort key in its value, make the option "eq" compare it, and set the option "position" to false.`
})

const BY_IDENTITY = 'Objects are compared by identity: give ids as strings or numbers.'

export const lookalikeId = (id: Id, positions: ReadonlyArray<number>, where = ''): DuplicateId => ({
  _tag: 'DuplicateId',
  id,
  positions,
  message: `The rows at positions ${quoteAll(positions)} ${where}have ids that differ but look the same, ${quote(lookOf(id))}. ${typeof id === 'object' ? BY_IDENTITY : 'Give all ids one type.'}`
})

export const duplicateId = (id: Id, positions: ReadonlyArray<number>): DuplicateId => ({
  _tag: 'DuplicateId',
  id,
  positions,
  message: `The rows at positions ${quoteAll(positions)} have the same id, ${quote(id)}. If a node may have several parents, use Rows.toForestByEdges.`
})

export const missingId = (position: number): MissingId => ({
  _tag: 'MissingId',
  position,
  message: `The row at position ${position} has no id.`
})

export const cycle = (
  ids: ReadonlyArray<Id>,
  positions: ReadonlyArray<number>,
  advice = 'say so with the isRoot option'
): Cycle => ({
  _tag: 'Cycle',
  ids,
  positions,
  message:
    ids.length === 1
      ? `Row ${quoteAll(ids)} is its own parent. If that marks a root, ${advice}.`
      : `Rows form a cycle: ${quoteAll(ids, ' under ')} under ${quote(ids[0])}.`
})

/** What is left of an id without the differences that files and drivers bring in: type, case, spaces, zeros. */
const blur = (id: Id): string =>
  lookOf(id)
    .normalize('NFKC')
    .trim()
    .toLowerCase()
    .replace(/^0+(?=\d)/, '')
    .replace(/(?<=\d)\.0+$/, '')

/** The first part covers 0, a dash, and the nil UUID with or without braces. */
const ROOT_MARKER = /^(?:\{?[0-]+\}?|-1|[#/]|<?\(?(?:null|nil|none|root)\)?>?|undefined|nan|#?n\/a|top|\\n|)$/

const adviceFor = (parentId: Id, nearMiss: Id | undefined): string => {
  if (typeof parentId === 'object' || typeof nearMiss === 'object') return BY_IDENTITY
  const marker = `If ${quote(parentId)} marks a root, say so with the isRoot option.`
  const isMarker = ROOT_MARKER.test(blur(parentId))
  if (nearMiss === undefined)
    return isMarker ? marker : `To accept such rows, set orphans to 'root' or 'drop'.`
  const difference =
    typeof nearMiss === typeof parentId
      ? 'is spelled differently'
      : `is a ${typeof nearMiss}, not a ${typeof parentId}`
  return `There is an id ${quote(nearMiss)}, but it ${difference}.${isMarker ? ` ${marker}` : ''}`
}

/** Indexes the ids once, so that each of many orphans can be told its near miss in O(1). */
export const missingParents = (
  ids: Iterable<Id | null>
): ((id: Id | null, parentId: Id, position: number) => MissingParent) => {
  const byBlurred = new BigMap<string, Id>()
  for (const id of ids) if (id !== null) byBlurred.set(blur(id), id)
  return (id, parentId, position) => ({
    _tag: 'MissingParent',
    id,
    parentId,
    position,
    message:
      `${rowName(id, position)} has the parent ${quote(parentId)}, ` +
      `and no row has that id. ${adviceFor(parentId, byBlurred.get(blur(parentId)))}`
  })
}

export const firstPosition = (error: RowError | InvalidPosition): number =>
  'position' in error ? error.position : (error.positions[0] ?? 0)
