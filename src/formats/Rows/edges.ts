// A table of edges as numbers: each distinct id is a part, and each part has a list of the edges that leave it.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- the arrays have a slot for each part, or for each edge */
import { BigMap } from '../../core/bigMap.js'
import { integers } from '../../core/integers.js'
import { quote } from '../../core/message.js'
import { ROOT } from '../../core/tree/link.js'
import type { Id } from '../cells.js'
import { lookOf, readId, readParentId } from '../cells.js'
import type { RowError } from './errors.js'
import { lookalikeId, missingId, missingParents } from './errors.js'
import { IdIndex } from './ids.js'

export const NO_EDGE = -1

/** A part in some place. Only a root can be without an edge. */
export interface Root {
  readonly part: number
  readonly edge: number
}

export interface Graph {
  /** By part, in order of first appearance. */
  readonly ids: ReadonlyArray<Id>
  /** The edges that leave a part are those of `outgoing` from `starts[part]` up to `starts[part + 1]`. */
  readonly starts: Int32Array
  readonly outgoing: Int32Array
  /** For each of those edges, the part that it leads to. */
  readonly reached: Int32Array
  readonly roots: ReadonlyArray<Root>
  readonly faults: Array<RowError>
}

/**
 * Ids that only look equal, such as 1 and '1', would cut the tree in two without an error. So would a parent of NaN.
 * `firstSeen` has the first edge of each part, or `NO_EDGE` for one that only `roots` names.
 */
const lookalikeFaults = (
  ids: ReadonlyArray<Id>,
  firstSeen: ReadonlyArray<number>,
  isChild: Int32Array,
  children: ReadonlyArray<Id | null | undefined>
): Array<RowError> => {
  if (!ids.some((id) => typeof id === 'object' || typeof id !== typeof ids[0] || Number.isNaN(id))) return []
  const looks = new BigMap<string, number>()
  const childrenFirst = [...ids.keys()].sort((a, b) => isChild[b]! - isChild[a]!)
  const missing = missingParents(ids.filter((_, part) => isChild[part] === 1))
  return childrenFirst.flatMap((part): Array<RowError> => {
    const [id, position, look] = [ids[part]!, firstSeen[part]!, lookOf(ids[part])]
    const twin = looks.get(look)
    if (twin === undefined) looks.set(look, part)
    if (position !== NO_EDGE && isChild[part] === 0 && (Number.isNaN(id) || isChild[twin ?? part] === 1))
      return [missing(readId(children[position]), id, position)]
    if (twin === undefined) return []
    const fault = lookalikeId(
      id,
      [firstSeen[twin]!, position].filter((at) => at !== NO_EDGE)
    )
    const message = `The option roots has the id ${quote(id)}, which only looks the same as ${quote(ids[twin])}. Give all ids one type.`
    return [position === NO_EDGE ? { ...fault, message } : fault]
  })
}

const spellingOf = (id: Id): string => lookOf(id).trim().normalize()

/**
 * An id that is never a child becomes a root. If it is a child's id but for outer spaces or Unicode spelling, that child
 * would lose its parts in silence. Ids that look exactly the same are left to `lookalikeFaults`.
 */
const misspelledRoots = (
  ids: ReadonlyArray<Id>,
  firstSeen: ReadonlyArray<number>,
  isChild: Int32Array,
  children: ReadonlyArray<Id | null | undefined>
): Array<RowError> => {
  const roots = [...ids.keys()].filter((part) => isChild[part] === 0)
  if (roots.length === 0) return []
  const rootSpellings = new Set(roots.map((part) => spellingOf(ids[part]!)))
  const suspects = ids.filter((id, part) => isChild[part] === 1 && rootSpellings.has(spellingOf(id)))
  const spellings = new Set(suspects.map(spellingOf))
  const looks = new Set(suspects.map((id) => lookOf(id)))
  const missing = missingParents(suspects)
  return roots
    .filter((part) => spellings.has(spellingOf(ids[part]!)) && !looks.has(lookOf(ids[part])))
    .map((part) => missing(readId(children[firstSeen[part]!]), ids[part]!, firstSeen[part]!))
}

export const graphOf = (
  parents: ReadonlyArray<Id | null | undefined>,
  children: ReadonlyArray<Id | null | undefined>,
  chosen: Iterable<Id> | undefined
): Graph => {
  const [index, ids, firstSeen, faults] = [
    new IdIndex(parents.length),
    new Array<Id>(),
    new Array<number>(),
    new Array<RowError>()
  ]
  const partOf = (id: Id, position: number): number => {
    let part = index.get(id)
    if (part === undefined) {
      index.set(id, (part = ids.push(id) - 1))
      firstSeen.push(position)
    }
    return part
  }
  const [sources, targets] = [integers(parents.length), integers(parents.length)]
  for (let edge = 0; edge < parents.length; edge++) {
    const parent = readParentId(parents[edge])
    const child = readId(children[edge])
    sources[edge] = parent === null ? ROOT : partOf(parent, edge)
    targets[edge] = child === null ? NO_EDGE : partOf(child, edge)
    if (child === null)
      faults.push({ ...missingId(edge), message: `The edge at position ${edge} has no child.` })
  }
  const chosenParts =
    chosen &&
    Array.from(chosen).flatMap((id, position) => {
      if (readId(id) !== null) return partOf(id, NO_EDGE)
      faults.push({
        ...missingId(position),
        message: `The option roots has a blank id at position ${position}.`
      })
      return []
    })

  const [starts, isChild] = [integers(ids.length + 1), integers(ids.length)]
  const [outgoing, reached] = [integers(parents.length), integers(parents.length)]
  for (let edge = 0; edge < parents.length; edge++)
    if (sources[edge] !== ROOT && targets[edge] !== NO_EDGE) starts[sources[edge]!]!++
  for (let part = 0; part < ids.length; part++) starts[part + 1]! += starts[part]!
  /** The edges that mark a part as a root, the last one first. */
  const marks = new BigMap<number, Array<Root>>()
  // Each start now stands at the end of its list, which is filled backwards.
  for (let edge = parents.length - 1; edge >= 0; edge--) {
    const source = sources[edge]!
    const part = targets[edge]!
    if (part === NO_EDGE) continue
    isChild[part] = 1
    if (source !== ROOT) {
      outgoing[--starts[source]!] = edge
      reached[starts[source]!] = part
    } else if (!marks.get(part)?.push({ part, edge })) marks.set(part, [{ part, edge }])
  }
  const roots: Array<Root> =
    chosenParts?.map((part) => marks.get(part)?.at(-1) ?? { part, edge: NO_EDGE }) ?? []
  if (chosenParts === undefined)
    ids.forEach((_, part) => {
      if (isChild[part] === 0) roots.push({ part, edge: NO_EDGE })
      else
        marks
          .get(part)
          ?.reverse()
          .forEach((root) => roots.push(root))
    })

  return {
    ids,
    starts,
    outgoing,
    reached,
    roots,
    faults: faults.concat(
      lookalikeFaults(ids, firstSeen, isChild, children),
      chosen ? [] : misspelledRoots(ids, firstSeen, isChild, children)
    )
  }
}
