// Makes the three versions of a list name the same items, where one side added or removed a wrapper.
//
//   base a b c    ours W(a b) c    theirs c a b    W stands where its first child does: W c, W c and c W.
//   base W(a b) c    ours a b c    theirs c W(a b)    a and b stand where W does: a b c, a b c and c a b.
import { forEach } from '../../../core/tree/walk.js'
import type { VersionName } from './conflicts.js'
import type { Slot, Slots } from './versions.js'
import { childrenIn, parentOf } from './versions.js'

/** The children of each node in `version`, as if that version had the wrappers of the merged forest. */
export const throughWrappers = <K, A>(
  slots: Slots<K, A>,
  version: VersionName
): ReadonlyMap<Slot<K, A>, ReadonlyArray<Slot<K, A>>> => {
  // For each node that only the other side has, its nearest merged ancestor that is not such a node.
  const outside = new Map<Slot<K, A> | undefined, Slot<K, A> | undefined>()
  const unwrapped = (parent: Slot<K, A> | undefined): Slot<K, A> | undefined => outside.get(parent) ?? parent
  for (const slot of slots) if (!slot.base && !slot[version]) outside.set(slot, unwrapped(parentOf(slot)))

  const lists = new Map<Slot<K, A>, Array<Slot<K, A>>>()
  const survivors = [slots[0]]
  forEach(childrenIn(version)(slots[0]), childrenIn(version), (slot, { length }) => {
    const host = survivors[length] ?? slots[0]
    survivors[length + 1] = slot.placedBy ? slot : host
    const isInPlace = unwrapped(parentOf(slot)) === host
    if (!isInPlace && slot[version]?.parent !== host) return
    // The first child of a wrapper also enters the wrapper in the list above.
    let [item, parent] = [slot, isInPlace ? parentOf(slot) : host]
    while (parent && !lists.get(parent)?.push(item)) {
      lists.set(parent, [item])
      ;[item, parent] = [parent, parent === host ? undefined : parentOf(parent)]
    }
  })
  return lists
}
