// The order of a merged node's children. The first of these that gives an order decides:
//
// 1. The two sides agree, or only one of them has a say (oneSided.ts).
// 2. The three lists are merged (lists.ts), seen through the wrappers that a side added or removed (wrappers.ts).
// 3. The three lists are merged as they are.
// 4. It is one conflict for the whole list, and the winner's order stands.
import { once } from '../../../core/once.js'
import { sameItems } from '../../../core/same.js'
import { weave } from './byMoves.js'
import { inEachVersion, onEachSide, otherSide } from './conflicts.js'
import { mergeLists } from './lists.js'
import { onlySideToOrder } from './oneSided.js'
import type { Ask, Slot, Slots } from './versions.js'
import { childrenIn, movedApart, parentOf } from './versions.js'
import { throughWrappers } from './wrappers.js'

type List<T> = ReadonlyArray<T>

/**
 * A run of shared siblings has one slot, but lists are merged node by node. This gives a function that expands the runs
 * of `children` in a list.
 */
const spreadingRuns = <K, A>(
  children: List<Slot<K, A>>,
  key: (value: A) => K
): ((list: List<Slot<K, A>>) => List<Slot<K, A>>) => {
  const members = new Map<Slot<K, A>, List<Slot<K, A>>>()
  for (const slot of children) {
    if (slot.shared === undefined || slot.shared.length === 1) continue
    const singles = slot.shared.map((tree) => ({ ...slot, key: key(tree.value), shared: [tree] }))
    members.set(slot, singles)
  }
  return (list) => (members.size === 0 ? list : list.flatMap((slot) => members.get(slot) ?? slot))
}

/** Gives a function from a merged node to its children, in order. */
export const orderChildren = <K, A>(
  slots: Slots<K, A>,
  key: (value: A) => K,
  ask: Ask<K, A>
): ((parent: Slot<K, A>) => List<Slot<K, A>>) => {
  // Both read all the slots, which a merge that changes no list has no need of.
  const onlySide = once(() => onlySideToOrder(slots))
  const unwrapped = once(() => inEachVersion((name) => throughWrappers(slots, name)))

  return (parent) => {
    const stays = (slot: Slot<K, A>): boolean => parentOf(slot) === parent
    const own = onEachSide((side) => childrenIn(side)(parent).filter(stays))
    if (sameItems(own.ours, own.theirs)) return own.ours
    const side = onlySide()(parent, own)
    if (side) return own[side]

    const spread = spreadingRuns(own.ours, key)
    const listsThroughWrappers = inEachVersion((name) => spread(unwrapped()[name].get(parent) ?? []))
    const mergedThroughWrappers = mergeLists(listsThroughWrappers, stays)
    if ('list' in mergedThroughWrappers) return mergedThroughWrappers.list

    const listsAsTheyAre = inEachVersion((name) => spread(childrenIn(name)(parent)))
    const mergedAsTheyAre = mergeLists(listsAsTheyAre, stays)
    if ('list' in mergedAsTheyAre) return mergedAsTheyAre.list

    const winner = ask(movedApart(mergedAsTheyAre.disputed)) ?? 'ours'
    return weave(spread(own[winner]), spread(own[otherSide(winner)]))
  }
}
