// The kernel of the edits at one place: one list of siblings is replaced, and the nodes above it are copied.
//
// A shape may not take the list that it is given, as when a page of a union gets children. Then the edit is refused,
// since the nodes that it did not take would be lost.
import { sameItems } from '../../core/same.js'
import type { Path } from '../../core/tree/node.js'
import type { Shape } from '../shape.js'
import { handOver } from './handOver.js'
import type { Position } from './locate.js'
import { follow, listUnder } from './locate.js'

/**
 * Replaces the children of the node at `parent`, or the roots. `undefined` if that node is missing, if `edit` gives
 * `undefined`, or if a node on the path refuses its new children.
 */
export const editChildren = <T>(
  shape: Shape<T>,
  roots: ReadonlyArray<T>,
  parent: Path,
  edit: (children: ReadonlyArray<T>) => ReadonlyArray<T> | undefined
): ReadonlyArray<T> | undefined => {
  const steps = follow(shape, roots, parent)
  if (steps === undefined) return undefined
  let old = listUnder(shape, roots, steps)
  let list = edit(old)
  if (list === undefined) return undefined
  for (const { siblings, index, node } of steps.reverse()) {
    const taken: { readonly node: T } | undefined = handOver(shape, node, old, list)
    if (taken === undefined) return undefined
    if (Object.is(taken.node, node)) return roots
    old = siblings
    list = siblings.with(index, taken.node)
  }
  return sameItems(roots, list) ? roots : list
}

export const insert = <T>(
  shape: Shape<T>,
  roots: ReadonlyArray<T>,
  { parent, index }: Position,
  node: T
): ReadonlyArray<T> | undefined =>
  editChildren(shape, roots, parent, (list) => list.toSpliced(index, 0, node))

/**
 * If the shape has a placeholder, that takes the place of the node, unless the node is a root. Pass `isRoot` where `roots`
 * is only a list inside the forest.
 */
export const remove = <T>(
  shape: Shape<T>,
  roots: ReadonlyArray<T>,
  { parent, index }: Position,
  isRoot = parent.length === 0
): ReadonlyArray<T> | undefined =>
  editChildren(shape, roots, parent, (list) =>
    !isRoot && 'placeholder' in shape ? list.with(index, shape.placeholder) : list.toSpliced(index, 1)
  )
