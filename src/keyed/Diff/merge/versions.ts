// The three versions of each key side by side, with room for what the merge decides about it.
import { BigMap } from '../../../core/bigMap.js'
import type { Key } from '../../key.js'
import { quote } from '../../../core/message.js'
import type { Forest, Tree } from '../../../core/tree/node.js'
import { nothing } from '../../../core/tree/node.js'
import { forEach } from '../../../core/tree/walk.js'
import type { MergeConflict, MovedApart, Side } from './conflicts.js'
import type { DiffError } from '../errors.js'
import { KeyFaults } from '../errors.js'

export type VersionName = 'base' | Side

export type ByVersion<T> = Readonly<Record<VersionName, T>>

export const inEachVersion = <T>(f: (name: VersionName) => T): ByVersion<T> => ({
  base: f('base'),
  ours: f('ours'),
  theirs: f('theirs')
})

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
  /** All versions have the very same subtree, and the nodes under it have no slots. */
  readonly isShared: boolean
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
  const [ours, theirs] = [slot.ours?.parent.key ?? null, slot.theirs?.parent.key ?? null]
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

/** The top, and then each key once: those of `base` in pre-order, then the new ones of each side. */
export const lineUp = <K extends Key, A>(
  key: (value: A) => K,
  forests: ByVersion<Forest<A>>,
  isShared?: (key: K) => boolean
): Slots<K, A> | DiffError => {
  const blank = (name: K | null, number: number): Slot<K, A> => ({
    key: name,
    number,
    isShared: name !== null && isShared?.(name) === true,
    base: undefined,
    ours: undefined,
    theirs: undefined,
    placedBy: undefined,
    value: undefined,
    isPinned: false
  })
  const top = blank(null, 0)
  const slots: [Slot<K, A>, ...Array<Slot<K, A>>] = [top]
  const byKey = new BigMap<K, Slot<K, A>>()
  const faults = new KeyFaults()
  for (const name of ['base', 'ours', 'theirs'] as const) {
    top[name] = { tree: undefined as never, parent: top, index: 0, children: [] } // the top's tree is never read
    const line = [top]
    let latest = top
    const below = (tree: Tree<A>): Forest<A> => (latest.isShared ? nothing : tree.children)
    forEach(forests[name], below, (tree, { length }) => {
      const found = key(tree.value)
      let slot = byKey.get(found)
      if (slot === undefined) byKey.set(found, (slot = slots[slots.length] = blank(found, slots.length)))
      faults.accept(found, slot[name] !== undefined, `the "${name}" forest`)
      const parent = line[length - 1] ?? top
      slot[name] = { tree, parent, index: (parent[name]?.children.push(slot) ?? 0) - 1, children: [] }
      latest = line[length] = slot
    })
  }
  return faults.error() ?? slots
}
