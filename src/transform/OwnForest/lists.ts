// The kernel of the edits at one place: one list of siblings is replaced, and the nodes above it are copied.
//
// A shape may not take the list that it is given, as when a page of a union gets children. Then the edit is refused,
// since the nodes that it did not take would be lost.
import { sameItems } from '../../core/same.js'
import type { Path } from '../../core/tree/node.js'
import type { Shape } from '../shape.js'
import type { Position } from './locate.js'
import { follow, listUnder } from './locate.js'

/** Whether `copy`, which `withChildren` has made of `node`, holds the new `list`. */
export const hasTaken = <T>(shape: Shape<T>, node: T, copy: T, list: ReadonlyArray<T>): boolean =>
  // Only the lengths are compared, because a shape may copy or regroup the children that it takes.
  !Object.is(node, copy) && shape.children(copy).length === list.length

/** Replaces the children of the node at `parent`, or the roots. `undefined` if that node is missing, or refuses. */
export const editChildren = <T>(
  shape: Shape<T>,
  roots: ReadonlyArray<T>,
  parent: Path,
  edit: (children: ReadonlyArray<T>) => ReadonlyArray<T>
): ReadonlyArray<T> | undefined => {
  const steps = follow(shape, roots, parent)
  if (steps === undefined) return undefined
  const children = listUnder(shape, roots, steps)
  let list = edit(children)
  if (sameItems(children, list)) return roots
  for (const { siblings, index, node } of steps.reverse()) {
    const copy = shape.withChildren(node, list)
    if (!hasTaken(shape, node, copy, list)) return undefined
    list = siblings.with(index, copy)
  }
  return list
}

export const insert = <T>(
  shape: Shape<T>,
  roots: ReadonlyArray<T>,
  { parent, index }: Position,
  node: T
): ReadonlyArray<T> | undefined =>
  editChildren(shape, roots, parent, (list) => list.toSpliced(index, 0, node))

export const remove = <T>(
  shape: Shape<T>,
  roots: ReadonlyArray<T>,
  { parent, index }: Position
): ReadonlyArray<T> | undefined =>
  editChildren(shape, roots, parent, (list) =>
    // A shape with a placeholder has fixed places. The roots have none.
    parent.length > 0 && 'placeholder' in shape
      ? list.with(index, shape.placeholder)
      : list.toSpliced(index, 1)
  )
