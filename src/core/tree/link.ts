// Forests from flat lists, in which each item names its parent by position.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- all arrays here have one slot for each item */
import { integers } from '../integers.js'
import type { Forest, Tree } from './node.js'
import { nothing } from './node.js'

/** In place of a parent's position: the item is a root. */
export const ROOT = -1

/** In place of a parent's position: the item is left out, with all that is under it. */
export const DETACHED = -2

/** The roots that `link` gives, and the node of each item, whether or not a root reaches it. */
export const linkNodes = <A>(
  values: ReadonlyArray<A>,
  parents: Int32Array
): { readonly roots: Forest<A>; readonly nodes: ReadonlyArray<Tree<A>> } => {
  // The children of each item are first listed in typed arrays, where reads at random are cheaper than among
  // objects. Slot 0 is for the roots, and slot `position + 1` for the item at `position`.
  const childCounts = integers(values.length + 1)
  const firstChildren = integers(values.length + 1)
  const nextSiblings = integers(values.length)
  for (let position = values.length - 1; position >= 0; position--) {
    if (parents[position] === DETACHED) continue
    const slot = parents[position]! + 1
    childCounts[slot]!++
    nextSiblings[position] = firstChildren[slot]!
    firstChildren[slot] = position
  }
  // Nodes are made first and their children filled in after, so no order of parents is needed.
  const nodes = new Array<{ _tag: string; value: A; children: ReadonlyArray<unknown> }>(values.length)
  for (let position = 0; position < values.length; position++) {
    const count = childCounts[position + 1]!
    const value = values[position]!
    nodes[position] =
      count === 0
        ? { _tag: 'Leaf', value, children: nothing }
        : { _tag: 'Node', value, children: new Array(count) }
  }
  const roots = new Array<unknown>(childCounts[0]!)
  for (let slot = 0; slot <= values.length; slot++) {
    const count = childCounts[slot]!
    if (count === 0) continue
    const children = slot === 0 ? roots : (nodes[slot - 1]!.children as Array<unknown>) // still ours to write to
    let child = firstChildren[slot]!
    for (let index = 0; index < count; index++) {
      children[index] = nodes[child]
      child = nextSiblings[child]!
    }
  }
  // Every array is now filled, and each tag agrees with its count.
  return { roots: roots as Array<Tree<A>>, nodes: nodes as Array<Tree<A>> }
}

/** Links the items in any order; siblings keep theirs. Items on or under a cycle are not reached: see `findCycles`. */
export const link = <A>(values: ReadonlyArray<A>, parents: Int32Array): Forest<A> =>
  linkNodes(values, parents).roots

/** Tells whether a root reaches the item at a position. */
export const findReached = (parents: Int32Array): ((position: number) => boolean) => {
  // Each climb marks what it passes with its own number, and ends at the first mark. If that is an earlier climb's, the
  // two share their fate. If it is its own, the climb has gone round a cycle.
  const marks = integers(parents.length)
  const reachesRoot = integers(parents.length + 1)
  for (let start = 0; start < parents.length; start++) {
    let position = start
    for (; position >= 0 && marks[position] === 0; position = parents[position]!) marks[position] = start + 1
    reachesRoot[start + 1] = position < 0 ? Number(position === ROOT) : reachesRoot[marks[position]!]!
  }
  return (position) => reachesRoot[marks[position]!] === 1
}

/** Each cycle of parents, as positions from child to parent, starting with the lowest. */
export const findCycles = (parents: Int32Array): Array<Array<number>> => {
  const cycles: Array<Array<number>> = []
  // Each climb marks what it passes with its own number, and ends at the first mark: its own on a cycle.
  const marks = integers(parents.length)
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
