// The index of a keyed forest: a B+ tree over numbers, which are searched several times as fast as strings.
//
// - A number is filed under itself, and a string under its hash.
// - A slot holds the one entry with that number. If several keys share it, the slot holds a B+ tree of their own, so
//   even keys that were chosen to collide cost O(log n).
import { Builder } from '../../core/btree/builder.js'
import { collect } from '../../core/btree/fold.js'
import type { Page } from '../../core/btree/page.js'
import { EMPTY } from '../../core/btree/page.js'
import { lookup } from '../../core/btree/search.js'
import { insert, remove } from '../../core/btree/update.js'
import { hashText } from '../../core/hash.js'
import type { Key } from '../key.js'
import type { Primitive } from '../../core/order.js'
import { primitiveOrd, totalNumberOrd } from '../../core/order.js'
import type { SortedNumbers } from '../../core/sortNumbers.js'
import { sortNumbers } from '../../core/sortNumbers.js'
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
export type Slot<K, A> = Entry<K, A> | Crowd<K, A>

export interface Index<K, A> {
  readonly size: number
  readonly slots: Page<number, Slot<K, A>>
}

export const NO_ENTRIES: Index<never, never> = { size: 0, slots: EMPTY }

export const numberOf = (key: unknown): number =>
  typeof key === 'string' ? hashText(key) : typeof key === 'number' ? key : 0

const slotAt = <K, A>({ slots }: Index<K, A>, number: number): Slot<K, A> | undefined => {
  const found = lookup(totalNumberOrd, slots, number)
  return found._tag === 'Some' ? found.value : undefined
}

export const entryIn = <K extends Key, A>(
  slot: Slot<K, A> | undefined,
  key: Key
): Entry<K, A> | undefined => {
  if (slot === undefined || 'key' in slot) return slot?.key === key ? slot : undefined
  const found = lookup(primitiveOrd, slot, key)
  return found._tag === 'Some' ? found.value : undefined
}

export const entriesIn = <K, A>(slot: Slot<K, A>): ReadonlyArray<Entry<K, A>> =>
  'key' in slot ? [slot] : collect(slot, (_, entry) => entry)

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

/** The order in which the index files a list of keys: their numbers, sorted. */
export type Filing = SortedNumbers

/* eslint-disable @typescript-eslint/no-non-null-assertion -- a filing has one number and one position for each key */

/** `indexAll`, for entries whose keys are filed already. An entry that is `undefined` is left out. */
export const indexFiled = <K extends Key, A>(
  entries: ReadonlyArray<Entry<K, A> | undefined>,
  { numbers, positions }: Filing
): readonly [Index<K, A>, Array<K>] => {
  const repeated = new Set<K>()
  const builder = new Builder<number, Slot<K, A>>()
  let size = 0
  let slot: Slot<K, A> | undefined
  for (let rank = 0; rank < numbers.length; rank++) {
    const entry = entries[positions[rank]!]
    if (entry !== undefined) {
      if (slot !== undefined && entryIn(slot, entry.key)) repeated.add(entry.key)
      slot = slotWith(slot, entry)
      size++
    }
    const isLastOfNumber = rank + 1 === numbers.length || numbers[rank] !== numbers[rank + 1]
    if (slot !== undefined && isLastOfNumber) {
      builder.addEntry(numbers[rank]!, slot)
      slot = undefined
    }
  }
  return [{ size, slots: builder.finish() }, [...repeated].sort((a, b) => primitiveOrd.compare(a, b))]
}

/** The index of all the entries, and the keys that occur more than once, in order. */
export const indexAll = <K extends Key, A>(
  entries: ReadonlyArray<Entry<K, A>>
): readonly [Index<K, A>, Array<K>] =>
  indexFiled(entries, sortNumbers(entries.map((entry) => numberOf(entry.key))))
