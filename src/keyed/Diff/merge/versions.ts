// The three versions of each key side by side, with room for what the merge decides about it.
import { BigMap } from '../../../core/bigMap.js'
import type { Key } from '../../key.js'
import { quote } from '../../../core/message.js'
import type { Forest, Tree } from '../../../core/tree/node.js'
import { nothing } from '../../../core/tree/node.js'
import { walkDown } from '../../../core/tree/walk.js'
import type { ByVersion, MergeConflict, MovedApart, Side, VersionName } from './conflicts.js'
import type { DiffError } from '../errors.js'
import { KeyFaults } from '../errors.js'
import type { SharedParts } from './shared.js'

/** A node as one version has it. */
export interface Version<K, A> {
  readonly tree: Tree<A>
  readonly parent: Slot<K, A>
  readonly index: number
  readonly children: Array<Slot<K, A>>
}

export interface Slot<K, A> {
  /** `null` for the top, whose children are the roots. */
  readonly key: K | null
  /** Its index among all slots. */
  readonly number: number
  /**
   * Set if all versions have the very same subtree: that tree, or the run of such siblings that starts with it. The
   * rest of the run, and the nodes under it, have no slots.
   */
  readonly shared: Forest<A> | undefined
  base: Version<K, A> | undefined
  ours: Version<K, A> | undefined
  theirs: Version<K, A> | undefined
  /** The side whose parent it gets; `undefined` while it is deleted. */
  placedBy: Side | undefined
  value: A | undefined
  /** A conflict has decided that it stays, so its ancestors stay too, without a further question. */
  isPinned: boolean
}

/** The top comes first. */
export type Slots<K, A> = readonly [Slot<K, A>, ...Array<Slot<K, A>>]

/** Asks the caller which side wins. `undefined` leaves the conflict on the list to return. */
export type Ask<K, A> = (conflict: MergeConflict<K, A>) => Side | undefined

export const parentOf = <K, A>(slot: Slot<K, A>): Slot<K, A> | undefined =>
  slot.placedBy && slot[slot.placedBy]?.parent

export const childrenIn =
  (version: VersionName) =>
  <K, A>(slot: Slot<K, A>): ReadonlyArray<Slot<K, A>> =>
    slot[version]?.children ?? nothing

export const keyOf = <K, A>(slot: Slot<K, A>): K => slot.key as K // never asked of the top

export const movedApart = <K, A>(slot: Slot<K, A>): MovedApart<K> => {
  const ours = slot.ours?.parent.key ?? null
  const theirs = slot.theirs?.parent.key ?? null
  const under = (parent: K | null): string => (parent === null ? 'among the roots' : `under ${quote(parent)}`)
  const where = ours === theirs ? `at different places ${under(ours)}` : `${under(ours)} and ${under(theirs)}`
  return {
    _tag: 'MovedApart',
    key: keyOf(slot),
    ours,
    theirs,
    message: `The two sides put ${quote(slot.key)} ${where}.`
  }
}

const blankSlot = <K, A>(key: K | null, number: number, shared: Forest<A> | undefined): Slot<K, A> => ({
  key,
  number,
  shared,
  base: undefined,
  ours: undefined,
  theirs: undefined,
  placedBy: undefined,
  value: undefined,
  isPinned: false
})

/** The top, and then each key once: those of `base` in pre-order, then the new ones of each side. */
export const lineUp = <K extends Key, A>(
  key: (value: A) => K,
  forests: ByVersion<Forest<A>>,
  sharedParts: SharedParts<K, A> | undefined
): Slots<K, A> | DiffError => {
  const top = blankSlot<K, A>(null, 0, undefined)
  const slots: [Slot<K, A>, ...Array<Slot<K, A>>] = [top]
  const byKey = new BigMap<K, Slot<K, A>>()
  const faults = new KeyFaults()
  const shorten = (trees: Forest<A>): Forest<A> => sharedParts?.shorten(trees) ?? trees
  const newSlot = (name: K, tree: Tree<A>): Slot<K, A> => {
    const slot = blankSlot(name, slots.length, sharedParts?.startingAt(tree))
    slots.push(slot)
    byKey.set(name, slot)
    return slot
  }

  for (const version of ['base', 'ours', 'theirs'] as const) {
    top[version] = { tree: undefined as never, parent: top, index: 0, children: [] } // the top's tree is never read
    walkDown<Tree<A>, Slot<K, A>, Slot<K, A>>(shorten(forests[version]), {
      top,
      enter: (tree, parent, index) => {
        const name = key(tree.value)
        const slot = byKey.get(name) ?? newSlot(name, tree)
        faults.accept(name, slot[version] !== undefined, `the "${version}" forest`)
        parent[version]?.children.push(slot)
        slot[version] = { tree, parent, index, children: [] }
        return slot
      },
      below: (slot, tree) => (slot.shared ? nothing : shorten(tree.children))
    })
  }
  return faults.error() ?? slots
}
