// Ids in a table of edges that were meant to be the same and are not. Each would cut the tree in two without an error.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- the arrays have a slot for each part */
import { BigMap } from '../../core/bigMap.js'
import { quote } from '../../core/message.js'
import type { Id } from '../cells.js'
import { lookOf, readId } from '../cells.js'
import type { Graph } from './edges.js'
import { NO_EDGE } from './edges.js'
import type { RowError } from './errors.js'
import { lookalikeId, missingParents } from './errors.js'

/** The child's cell of each edge. */
type Children = ReadonlyArray<Id | null | undefined>

/** The fault of a part whose id looks like that of `twin`. */
const twinFault = ({ ids, firstEdges }: Graph, part: number, twin: number): RowError => {
  const id = ids[part]!
  const edges = [firstEdges[twin]!, firstEdges[part]!].filter((edge) => edge !== NO_EDGE)
  const fault = lookalikeId(id, edges)
  if (firstEdges[part] !== NO_EDGE) return fault
  const message = `The option roots has the id ${quote(id)}, which only looks the same as ${quote(ids[twin])}. Give all ids one type.`
  return { ...fault, message }
}

/** Ids that only look equal, such as 1 and '1', and a parent of NaN. */
export const lookalikeFaults = (graph: Graph, children: Children): Array<RowError> => {
  const { ids, firstEdges, isChild } = graph
  const mayLookAlike = ids.some(
    (id) => typeof id === 'object' || typeof id !== typeof ids[0] || Number.isNaN(id)
  )
  if (!mayLookAlike) return []
  const missingParent = missingParents(ids.filter((_, part) => isChild[part] === 1))
  // Children come first, so that the blame falls on a parent which only looks like a child.
  const childrenFirst = [...ids.keys()].sort((a, b) => isChild[b]! - isChild[a]!)
  const firstByLook = new BigMap<string, number>()
  const faults: Array<RowError> = []
  for (const part of childrenFirst) {
    const id = ids[part]!
    const edge = firstEdges[part]!
    const look = lookOf(id)
    const twin = firstByLook.get(look)
    if (twin === undefined) firstByLook.set(look, part)
    const isOnlyParent = edge !== NO_EDGE && isChild[part] === 0
    const looksLikeChild = twin !== undefined && isChild[twin] === 1
    if (isOnlyParent && (looksLikeChild || Number.isNaN(id)))
      faults.push(missingParent(readId(children[edge]), id, edge))
    else if (twin !== undefined) faults.push(twinFault(graph, part, twin))
  }
  return faults
}

const spellingOf = (id: Id): string => lookOf(id).trim().normalize()

/**
 * An id that is never a child becomes a root. If it is a child's id but for outer spaces or Unicode spelling, that child
 * would lose its parts in silence. Ids that look exactly the same are left to `lookalikeFaults`. This is only for
 * a graph without the option `roots`, in which every part has a first edge.
 */
export const misspelledRoots = ({ ids, firstEdges, isChild }: Graph, children: Children): Array<RowError> => {
  const roots = [...ids.keys()].filter((part) => isChild[part] === 0)
  if (roots.length === 0) return []
  const rootSpellings = new Set(roots.map((part) => spellingOf(ids[part]!)))
  const suspects = ids.filter((id, part) => isChild[part] === 1 && rootSpellings.has(spellingOf(id)))
  const spellings = new Set(suspects.map(spellingOf))
  const looks = new Set(suspects.map((id) => lookOf(id)))
  const missingParent = missingParents(suspects)
  return roots
    .filter((part) => spellings.has(spellingOf(ids[part]!)) && !looks.has(lookOf(ids[part])))
    .map((part) => missingParent(readId(children[firstEdges[part]!]), ids[part]!, firstEdges[part]!))
}
