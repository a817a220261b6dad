// A table of edges as numbers: each distinct id is a part, and each part has a list of the edges that leave it. An edge
// is known by its position in the table.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- the arrays have a slot for each part, or for each edge */
import { BigMap } from '../../core/bigMap.js'
import { append } from '../../core/group.js'
import { integers } from '../../core/integers.js'
import type { Id } from '../cells.js'
import { readId, readParentId } from '../cells.js'
import type { RowError } from './errors.js'
import { missingId } from './errors.js'
import { IdIndex } from './ids.js'

export const NO_EDGE = -1

/** In place of a part, for a blank cell. */
const BLANK = -1

/** A part at the top of the forest, with the edge that marks it as a root, or `NO_EDGE`. */
export interface Root {
  readonly part: number
  readonly edge: number
}

export interface Graph {
  /** By part, in order of first appearance. */
  readonly ids: ReadonlyArray<Id>
  /** By part, the first edge that names it, or `NO_EDGE` if only the option `roots` does. */
  readonly firstEdges: ReadonlyArray<number>
  /** By part, 1 if it is the child of some edge. */
  readonly isChild: Int32Array
  /** By edge, the part that it leads to. */
  readonly targets: Int32Array
  readonly outgoing: Outgoing
  readonly roots: ReadonlyArray<Root>
  /** The blank ids. */
  readonly faults: ReadonlyArray<RowError>
}

/** The edges that leave each part, as linked lists. An array for each part makes reading up to a fifth slower. */
interface Outgoing {
  /** By part, the first edge that leaves it, or `NO_EDGE`. */
  readonly first: Int32Array
  /** By edge, the next edge that leaves the same part, or `NO_EDGE`. */
  readonly next: Int32Array
}

const outgoingOf = (sources: Int32Array, targets: Int32Array, partCount: number): Outgoing => {
  const first = integers(partCount).fill(NO_EDGE)
  const next = integers(sources.length)
  // Each edge goes to the front of its list, so going backwards keeps the order of the table.
  for (let edge = sources.length - 1; edge >= 0; edge--) {
    const source = sources[edge]!
    if (source === BLANK || targets[edge] === BLANK) continue
    next[edge] = first[source]!
    first[source] = edge
  }
  return { first, next }
}

/** The edges with a blank parent, by the part that they mark as a root. */
type Marks = BigMap<number, Array<number>>

const marksOf = (sources: Int32Array, targets: Int32Array): Marks => {
  const marks: Marks = new BigMap()
  for (let edge = 0; edge < sources.length; edge++)
    if (sources[edge] === BLANK && targets[edge] !== BLANK) append(marks, targets[edge]!, edge)
  return marks
}

/** Each part that is never a child, and each part once for every edge that marks it. */
const defaultRoots = (isChild: Int32Array, marks: Marks): Array<Root> => {
  const roots: Array<Root> = []
  for (let part = 0; part < isChild.length; part++) {
    const edges = isChild[part] === 0 ? [NO_EDGE] : marks.get(part)
    if (edges) for (const edge of edges) roots.push({ part, edge })
  }
  return roots
}

/** `parents` and `children` have a cell for each edge. `chosen` is the option `roots`. */
export const graphOf = (
  parents: ReadonlyArray<Id | null | undefined>,
  children: ReadonlyArray<Id | null | undefined>,
  chosen: Iterable<Id> | undefined
): Graph => {
  const partsById = new IdIndex(parents.length)
  const ids: Array<Id> = []
  const firstEdges: Array<number> = []
  const faults: Array<RowError> = []
  /** An id that is new becomes the next part. */
  const partOf = (id: Id, edge: number): number => {
    const known = partsById.get(id)
    if (known !== undefined) return known
    const part = ids.length
    partsById.set(id, part)
    ids.push(id)
    firstEdges.push(edge)
    return part
  }
  const refuseBlank = (position: number, message: string): void => {
    faults.push({ ...missingId(position), message })
  }

  const sources = integers(parents.length)
  const targets = integers(parents.length)
  for (let edge = 0; edge < parents.length; edge++) {
    const parent = readParentId(parents[edge])
    const child = readId(children[edge])
    sources[edge] = parent === null ? BLANK : partOf(parent, edge)
    targets[edge] = child === null ? BLANK : partOf(child, edge)
    if (child === null) refuseBlank(edge, `The edge at position ${edge} has no child.`)
  }

  const chosenParts: Array<number> = []
  Array.from(chosen ?? []).forEach((id, position) => {
    if (readId(id) === null) refuseBlank(position, `The option roots has a blank id at position ${position}.`)
    else chosenParts.push(partOf(id, NO_EDGE))
  })

  const isChild = integers(ids.length)
  for (const part of targets) if (part !== BLANK) isChild[part] = 1
  const marks = marksOf(sources, targets)
  const roots =
    chosen === undefined
      ? defaultRoots(isChild, marks)
      : chosenParts.map((part) => ({ part, edge: marks.get(part)?.[0] ?? NO_EDGE }))
  const outgoing = outgoingOf(sources, targets, ids.length)
  return { ids, firstEdges, isChild, targets, outgoing, roots, faults }
}
