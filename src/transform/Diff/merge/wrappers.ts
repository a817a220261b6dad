// Lets the pair rule see through a wrapper that one side added or removed.
//
//   base a b c    ours W(a b) c    theirs c a b
//   W is missing from base and theirs. It counts as standing where its first child does, so the result is c W(a b).
//
//   base W(a b) c    ours a b c    theirs c W(a b)
//   In base and theirs, a and b count as standing where W does, so the result is c a b.
import type { Indexes } from './byPairs.js'
import { orderByPairs } from './byPairs.js'
import type { Slot } from './versions.js'
import { isResidentOf, parentOf } from './versions.js'

/** Where a node of the merged list stands, or counts as standing, among the children of `parent` in one version. */
const indexIn = <K, A>(version: keyof Indexes, parent: Slot<K, A>, slot: Slot<K, A>): number | undefined => {
  const own = slot[version]
  if (own?.parent === parent) return own.index
  if (own) {
    const wrapper = own.parent[version]
    const isUnwrapped = wrapper?.parent === parent && parentOf(own.parent) === undefined
    return isUnwrapped ? wrapper.index + own.index / wrapper.children.length : undefined
  }
  if (slot.base) return undefined
  let first: number | undefined
  for (const child of (slot.ours ?? slot.theirs)?.children ?? []) {
    const earlier = child[version]
    if (parentOf(child) === slot && earlier?.parent === parent)
      first = Math.min(first ?? Infinity, earlier.index)
  }
  return first
}

/**
 * The order of those nodes of `list` that have a place in all three versions. Empty if no wrapper is involved, or no
 * order fits.
 */
export const orderThroughWrappers = <K, A>(
  parent: Slot<K, A>,
  list: ReadonlyArray<Slot<K, A>>
): ReadonlyArray<Slot<K, A>> => {
  const placed = list.flatMap((slot) => {
    const [base, ours, theirs] = (['base', 'ours', 'theirs'] as const).map((version) =>
      indexIn(version, parent, slot)
    )
    return base === undefined || ours === undefined || theirs === undefined
      ? []
      : { slot, base, ours, theirs }
  })
  // Without a wrapper, the pair rule has ordered these nodes already.
  if (placed.map(({ slot }) => slot).every(isResidentOf(parent))) return []
  return orderByPairs(placed, (indexes) => indexes)?.map(({ slot }) => slot) ?? []
}
