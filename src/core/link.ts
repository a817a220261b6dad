// Forests from flat lists, in which each item names its parent by position.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- all arrays here have one slot for each item */
import type { Forest, Tree } from './tree.js'
import { nothing } from './tree.js'

/** In place of a parent's position: the item is a root. */
export const ROOT = -1

/** In place of a parent's position: the item is left out, with all that is under it. */
export const DETACHED = -2

/** Links the items in any order; siblings keep theirs. Items on or under a cycle are not reached: see `findCycles`. */
export const link = <A>(values: ReadonlyArray<A>, parents: Int32Array): Forest<A> => {
  const childCounts = new Int32Array(values.length)
  for (let position = 0; position < parents.length; position++) {
    const parent = parents[position]!
    if (parent >= 0) childCounts[parent]!++
  }
  // Nodes are made first and their children filled in after, so no order of parents is needed.
  const nodes = new Array<{ _tag: string; value: A; children: ReadonlyArray<unknown> }>(values.length)
  for (let position = 0; position < values.length; position++) {
    const count = childCounts[position]!
    const value = values[position]!
    nodes[position] =
      count === 0
        ? { _tag: 'Leaf', value, children: nothing }
        : { _tag: 'Node', value, children: new Array(count) }
  }
  const roots: Array<unknown> = []
  for (let position = values.length - 1; position >= 0; position--) {
    const parent = parents[position]!
    // A parent's array of children is still ours to write to.
    if (parent >= 0) (nodes[parent]!.children as Array<unknown>)[--childCounts[parent]!] = nodes[position]
    else if (parent === ROOT) roots.push(nodes[position])
  }
  return roots.reverse() as Array<Tree<A>> // every slot is now filled, and each tag agrees with its count
}

/** Each cycle of parents, as positions from child to parent, starting with the lowest. */
export const findCycles = (parents: Int32Array): Array<Array<number>> => {
  const cycles: Array<Array<number>> = []
  // Each climb marks what it passes with its own number, and ends at the first mark: its own on a cycle.
  const marks = new Int32Array(parents.length)
  for (let start = 0; start < parents.length; start++) {
    let position = start
    for (; position >= 0 && marks[position] === 0; position = parents[position]!) marks[position] = start + 1
    if (position < 0 || marks[position] !== start + 1) continue
    let lowest = position
    for (let at = parents[position]!; at !== position; at = parents[at]!) lowest = Math.min(lowest, at)
    const cycle = [lowest]
    for (let at = parents[lowest]!; at !== lowest; at = parents[at]!) cycle.push(at)
    cycles.push(cycle)
  }
  return cycles
}
