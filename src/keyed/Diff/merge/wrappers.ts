// Makes the three versions of a list name the same items, where one side added or removed a wrapper. A *wrapper*
// is a node that a side put around existing siblings, or took away from around them.
//
//   base a b c    ours W(a b) c    theirs c a b    W stands where its first child does: W c, W c and c W.
//   base W(a b) c    ours a b c    theirs c W(a b)    a and b stand where W does: a b c, a b c and c a b.
import { append } from '../../../core/group.js'
import { walkDown } from '../../../core/tree/walk.js'
import type { VersionName } from './conflicts.js'
import type { Slot, Slots } from './versions.js'
import { childrenIn, parentOf } from './versions.js'

/** For each new node that `version` lacks, its nearest merged ancestor that is not such a node. */
const outsideOfWrappers = <K, A>(
  slots: Slots<K, A>,
  version: VersionName
): ReadonlyMap<Slot<K, A> | undefined, Slot<K, A> | undefined> => {
  const outside = new Map<Slot<K, A> | undefined, Slot<K, A> | undefined>()
  // A new node comes after its parent, unless both sides added it and theirs placed it. The result for such a node may
  // then be a wrapper, which can affect only the order of siblings.
  for (const slot of slots) {
    if (slot.base || slot[version]) continue
    const parent = parentOf(slot)
    outside.set(slot, outside.get(parent) ?? parent)
  }
  return outside
}

/** The children of each node in `version`, as if that version had the wrappers of the merged forest. */
export const throughWrappers = <K, A>(
  slots: Slots<K, A>,
  version: VersionName
): ReadonlyMap<Slot<K, A>, ReadonlyArray<Slot<K, A>>> => {
  const outside = outsideOfWrappers(slots, version)
  const lists = new Map<Slot<K, A>, Array<Slot<K, A>>>()

  /** Lists a node under its merged parent. The first child of a wrapper also enters the wrapper in the list above. */
  const listWithWrappers = (slot: Slot<K, A>, host: Slot<K, A>): void => {
    let child = slot
    for (let parent = parentOf(child); parent; parent = parentOf(child)) {
      const isNewWrapper = parent !== host && !lists.has(parent)
      append(lists, parent, child)
      if (!isNewWrapper) return
      child = parent
    }
  }

  // The *host* of a node is its nearest ancestor in `version` that the merged forest has too.
  const [top] = slots
  const childrenOf = childrenIn(version)
  walkDown<Slot<K, A>, Slot<K, A>, Slot<K, A>>(childrenOf(top), {
    top,
    enter: (slot, host) => {
      const parent = parentOf(slot)
      const staysInHost = (outside.get(parent) ?? parent) === host
      if (staysInHost) listWithWrappers(slot, host)
      // A child that leaves is listed too, since it shows what has moved.
      else if (slot[version]?.parent === host) append(lists, host, slot)
      return slot.placedBy ? slot : host
    },
    below: (_host, slot) => childrenOf(slot)
  })
  return lists
}
