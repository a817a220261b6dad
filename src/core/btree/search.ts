// Finding a key, a rank or a boundary.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is within its page */
import { Ord as numberOrd } from '#fp-ts/number'
import { Ord as stringOrd } from '#fp-ts/string'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { none, some } from '../result.js'
import { compareKeys, totalNumberOrd } from '../order.js'
import type { Page } from './page.js'

// The standard orders are searched with `<` itself. Each has a loop of its own, so that the engine sees one
// type of key there, whatever else the program sorts.

export const searchNumbers = (keys: ReadonlyArray<number>, key: number): number => {
  let low = 0
  // Arithmetic in place of a branch, which a processor would mispredict half the time.
  for (let length = keys.length; length > 1;) {
    const half = length >> 1
    low += half & -Number(keys[low + half - 1]! < key)
    length -= half
  }
  if (low === keys.length) return ~low
  const found = keys[low]!
  return found === key ? low : ~(low + Number(found < key))
}

const searchStrings = (keys: ReadonlyArray<string>, key: string): number => {
  let low = 0
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1
    if (keys[middle]! < key) low = middle + 1
    else high = middle
  }
  return low < keys.length && keys[low] === key ? low : ~low
}

const searchBy = <K>(O: Ord<K>, keys: ReadonlyArray<K>, key: K): number => {
  let low = 0
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1
    const ordering = compareKeys(O, keys[middle]!, key)
    if (ordering === 0) return middle
    if (ordering < 0) low = middle + 1
    else high = middle
  }
  return ~low
}

/** The index of `key`, or else the complement (`~`) of the index that it would get. */
export const locateKey = <K>(O: Ord<K>, keys: ReadonlyArray<K>, key: K): number => {
  const order: unknown = O
  // In both casts, the order tells the type of the keys.
  if (typeof key === 'number' && (order === numberOrd || order === totalNumberOrd) && !Number.isNaN(key))
    return searchNumbers(keys as ReadonlyArray<number>, key)
  if (typeof key === 'string' && order === stringOrd) return searchStrings(keys as ReadonlyArray<string>, key)
  return searchBy(O, keys, key)
}

/** The index in a result of `locateKey`, whether or not the key is there. */
export const indexOf = (position: number): number => position ^ (position >> 31)

/** The value at `key`. */
export const lookup = <K, V>(O: Ord<K>, root: Page<K, V>, key: K): Option<V> => {
  let page = root
  while (page._tag === 'Node') {
    const index = indexOf(locateKey(O, page.keys, key))
    if (index === page.keys.length) return none
    page = page.items[index]!
  }
  const position = locateKey(O, page.keys, key)
  return position < 0 ? none : some(page.items[position]!)
}

/** Cuts the keys in two: false for all up to some point, and true from there on. */
export type Boundary<K> = (key: K) => boolean

const firstPast = <K>(keys: ReadonlyArray<K>, isPast: Boundary<K>): number => {
  let low = 0
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >> 1
    if (isPast(keys[middle]!)) high = middle
    else low = middle + 1
  }
  return low
}

/** How many keys come before the boundary. */
export const countBefore = <K, V>(page: Page<K, V>, isPast: Boundary<K>): number => {
  const index = firstPast(page.keys, isPast)
  if (page._tag === 'Leaf') return index
  if (index === page.keys.length) return page.size
  let count = countBefore(page.items[index]!, isPast)
  for (let earlier = 0; earlier < index; earlier++) count += page.items[earlier]!.size
  return count
}

export type Entry<K, V> = readonly [K, V]

export const firstAfter = <K, V>(page: Page<K, V>, isPast: Boundary<K>): Entry<K, V> | undefined => {
  const index = firstPast(page.keys, isPast)
  if (index === page.keys.length) return undefined
  return page._tag === 'Leaf'
    ? [page.keys[index]!, page.items[index]!]
    : firstAfter(page.items[index]!, isPast)
}

export const lastBefore = <K, V>(page: Page<K, V>, isPast: Boundary<K>): Entry<K, V> | undefined => {
  const index = firstPast(page.keys, isPast)
  if (page._tag === 'Leaf') return index === 0 ? undefined : [page.keys[index - 1]!, page.items[index - 1]!]
  const within = index < page.keys.length ? lastBefore(page.items[index]!, isPast) : undefined
  return within ?? (index === 0 ? undefined : lastBefore(page.items[index - 1]!, () => false))
}

export const entryAt = <K, V>(page: Page<K, V>, rank: number): Entry<K, V> | undefined => {
  if (!Number.isInteger(rank) || rank < 0 || rank >= page.size) return undefined
  if (page._tag === 'Leaf') return [page.keys[rank]!, page.items[rank]!]
  let index = 0
  let rest = rank
  while (rest >= page.items[index]!.size) rest -= page.items[index++]!.size
  return entryAt(page.items[index]!, rest)
}
