// The index of a keyed forest: a B+ tree over numbers, which are searched several times as fast as strings.
//
// - A number is filed under itself, and a string under its hash.
// - A slot holds the one entry with that number. If several keys share it, the slot holds a B+ tree of their own, so
//   even keys that were chosen to collide cost O(log n).
import { load } from '../../core/btree/load.js'
import type { Page } from '../../core/btree/page.js'
import { EMPTY } from '../../core/btree/page.js'
import { lookup } from '../../core/btree/search.js'
import { insert, remove } from '../../core/btree/update.js'
import { hashText } from '../../core/hash.js'
import type { Key } from '../key.js'
import type { Primitive } from '../../core/order.js'
import { primitiveOrd, totalNumberOrd } from '../../core/order.js'
import type { Tree } from '../../core/tree/node.js'

export interface Entry<K, A> {
  readonly key: K
  readonly subtree: Tree<A>
  /** The value of the subtree. Having it here saves `get` a read from memory that is seldom in the cache. */
  readonly value: A
  /** `null` for a root. */
  readonly parent: K | null
}

export const entryOf = <K, A>(key: K, subtree: Tree<A>, parent: K | null): Entry<K, A> => ({
  key,
  subtree,
  value: subtree.value,
  parent
})

type Crowd<K, A> = Page<Primitive, Entry<K, A>>
type Slot<K, A> = Entry<K, A> | Crowd<K, A>

export interface Index<K, A> {
  readonly size: number
  readonly slots: Page<number, Slot<K, A>>
}

export const NO_ENTRIES: Index<never, never> = { size: 0, slots: EMPTY }

const numberOf = (key: unknown): number =>
  typeof key === 'string' ? hashText(key) : typeof key === 'number' ? key : 0

const slotAt = <K, A>({ slots }: Index<K, A>, number: number): Slot<K, A> | undefined => {
  const found = lookup(totalNumberOrd, slots, number)
  return found._tag === 'Some' ? found.value : undefined
}

const entryIn = <K extends Key, A>(slot: Slot<K, A> | undefined, key: Key): Entry<K, A> | undefined => {
  if (slot === undefined || 'key' in slot) return slot?.key === key ? slot : undefined
  const found = lookup(primitiveOrd, slot, key)
  return found._tag === 'Some' ? found.value : undefined
}

/** The slot with `entry` in it, in the place of any entry that has its key. */
const slotWith = <K extends Key, A>(slot: Slot<K, A> | undefined, entry: Entry<K, A>): Slot<K, A> => {
  if (slot === undefined || ('key' in slot && slot.key === entry.key)) return entry
  const crowd: Crowd<K, A> =
    'key' in slot ? insert<Primitive, Entry<K, A>>(primitiveOrd, EMPTY, slot.key, slot, true) : slot
  return insert(primitiveOrd, crowd, entry.key, entry, true)
}

export const find = <K extends Key, A>(index: Index<K, A>, key: Key): Entry<K, A> | undefined =>
  entryIn(slotAt(index, numberOf(key)), key)

export const withEntry = <K extends Key, A>(index: Index<K, A>, entry: Entry<K, A>): Index<K, A> => {
  const number = numberOf(entry.key)
  const slot = slotAt(index, number)
  return {
    size: index.size + (entryIn(slot, entry.key) ? 0 : 1),
    slots: insert(totalNumberOrd, index.slots, number, slotWith(slot, entry), true)
  }
}

/** For a key that is there. */
export const withoutKey = <K extends Key, A>(index: Index<K, A>, key: K): Index<K, A> => {
  const number = numberOf(key)
  const slot = slotAt(index, number)
  const rest =
    slot === undefined || 'key' in slot ? EMPTY : remove<Primitive, Entry<K, A>>(primitiveOrd, slot, key)
  return {
    size: index.size - 1,
    slots:
      rest.size > 0
        ? insert(totalNumberOrd, index.slots, number, rest, true)
        : remove(totalNumberOrd, index.slots, number)
  }
}

/** The index of all the entries, and the keys that occur more than once, in order. */
export const indexAll = <K extends Key, A>(
  entries: ReadonlyArray<Entry<K, A>>
): readonly [Index<K, A>, Array<K>] => {
  const repeated = new Set<K>()
  const slots = load<number, Slot<K, A>>(
    totalNumberOrd,
    entries.map((entry) => [numberOf(entry.key), entry]),
    (slot, later) => {
      const entry = later as Entry<K, A> // the later one comes straight from `entries`
      if (entryIn(slot, entry.key)) repeated.add(entry.key)
      return slotWith(slot, entry)
    }
  )
  return [{ size: entries.length, slots }, [...repeated].sort((a, b) => primitiveOrd.compare(a, b))]
}
