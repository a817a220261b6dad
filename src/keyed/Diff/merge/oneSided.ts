// Most merges change a list of siblings on one side only. That side's order is then the result, without any ordering.
import { sameItems } from '../../../core/same.js'
import type { Side } from './conflicts.js'
import { onEachSide, otherSide, SIDES } from './conflicts.js'
import type { Slot, Slots } from './versions.js'
import { childrenIn, parentOf } from './versions.js'

/**
 * The nodes whose list of children `side` has changed. The children of a deleted node stand where that node stood, so
 * their list also counts as changed if the list above it does.
 */
const listsChangedBy = <K, A>(side: Side, slots: Slots<K, A>): ReadonlySet<Slot<K, A> | undefined> => {
  const changed = new Set<Slot<K, A> | undefined>()
  // A node of the base comes after its parent.
  for (const slot of slots) {
    const hasOtherChildren = !sameItems(childrenIn('base')(slot), childrenIn(side)(slot))
    const isDeleted = slot.placedBy === undefined
    if (hasOtherChildren || (isDeleted && changed.has(slot.base?.parent))) changed.add(slot)
  }
  return changed
}

/**
 * The nodes that stand in a `changed` list, in the base or in `side`. A new wrapper stands where its first child does,
 * so the new wrappers around such a node count too.
 */
const nodesInChangedLists = <K, A>(
  side: Side,
  changed: ReadonlySet<Slot<K, A> | undefined>,
  slots: Slots<K, A>
): ReadonlySet<Slot<K, A>> => {
  const nodes = new Set(
    slots.filter((slot) => changed.has(slot.base?.parent) || changed.has(slot[side]?.parent))
  )
  // The loop also reaches the wrappers that it adds.
  for (const node of nodes) {
    const parent = parentOf(node)
    if (parent && !parent.base) nodes.add(parent)
  }
  return nodes
}

/**
 * Gives a function that names the only side with a say in the order of a node's children, if there is one. The other
 * side must have changed neither that list, nor any list in which it or the base has one of the children, or a node that
 * one of them wraps. `children` are the merged node's children, as each side lists them.
 */
export const onlySideToOrder = <K, A>(
  slots: Slots<K, A>
): ((parent: Slot<K, A>, children: Record<Side, ReadonlyArray<Slot<K, A>>>) => Side | undefined) => {
  const changed = onEachSide((side) => listsChangedBy(side, slots))
  const affected = onEachSide((side) => nodesInChangedLists(side, changed[side], slots))
  return (parent, children) =>
    SIDES.find((side) => {
      const other = otherSide(side)
      return (
        !changed[other].has(parent) &&
        !children[side].some((child) => affected[other].has(child)) &&
        // A conflict may have kept a child that this side had taken away.
        children[other].every((child) => child[side]?.parent === parent)
      )
    })
}
