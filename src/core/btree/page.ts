// The persistent B+ tree under SortedMap, SortedSet, Trie and KeyedForest. It is made of pages, which never change once
// they are reachable from a root.
//
// - A Leaf holds keys in strictly ascending order, and the value of each in `items`.
// - A Node holds pages one level lower in `items`, and the greatest key under each in `keys`. So both kinds
//   are two arrays of one length, and are searched, split and merged by the same code.
// - Every page but the root has MIN_ITEMS to MAX_ITEMS items, and a root that is a Node has at least two.
//   All leaves are equally deep, so the height is logarithmic and recursion on it is safe.
// - `size` counts the entries under a page, which makes ranks logarithmic.
//
// A set is a map from each key to itself, whose leaves use one array for both.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- a page has a key for each item, and only a root is empty */
import { sameItems } from '../same.js'

/**
 * An update copies one page on each level, so wider pages copy more, and narrower ones miss the cache more. Of the
 * widths from 16 to 64, this one measured best.
 */
export const MAX_ITEMS = 48

/**
 * It must be at most half of `MAX_ITEMS`, so that the halves of a split page are valid. A third leaves room between
 * the two bounds, so inserting and deleting one key by turns does not split and merge a page each time.
 */
export const MIN_ITEMS = 16

interface Common<K> {
  /** 0 for a leaf. */
  readonly height: number
  readonly size: number
  readonly keys: ReadonlyArray<K>
}

export interface Leaf<K, V> extends Common<K> {
  readonly _tag: 'Leaf'
  readonly items: ReadonlyArray<V>
}

export interface Node<K, V> extends Common<K> {
  readonly _tag: 'Node'
  readonly items: ReadonlyArray<Page<K, V>>
}

export type Page<K, V> = Leaf<K, V> | Node<K, V>

// A constructor, not a literal: after a large build V8 allocates from a literal straight into the old
// generation, where the short-lived pages of an update cost more.
class Fields<Tag, K, Item> {
  constructor(
    readonly _tag: Tag,
    readonly height: number,
    readonly size: number,
    readonly keys: ReadonlyArray<K>,
    readonly items: ReadonlyArray<Item>
  ) {}
}

export const leaf = <K, V>(keys: ReadonlyArray<K>, items: ReadonlyArray<V>): Leaf<K, V> =>
  new Fields('Leaf' as const, 0, keys.length, keys, items)

export const node = <K, V>(
  height: number,
  size: number,
  keys: ReadonlyArray<K>,
  items: ReadonlyArray<Page<K, V>>
): Node<K, V> => new Fields('Node' as const, height, size, keys, items)

export const EMPTY: Page<never, never> = /* @__PURE__ */ leaf([], [])

export const sizeOfAll = <K, V>(pages: ReadonlyArray<Page<K, V>>): number =>
  pages.reduce((size, page) => size + page.size, 0)

/** A page of either kind. `items` must be values at height 0, and pages of the height below otherwise. */
export const pageOf = <K, V>(
  height: number,
  keys: ReadonlyArray<K>,
  items: ReadonlyArray<unknown>
): Page<K, V> => {
  if (height === 0) return leaf(keys, (sameItems(keys, items) ? keys : items) as ReadonlyArray<V>) // as required
  const pages = items as ReadonlyArray<Page<K, V>> // as required
  return node(height, sizeOfAll(pages), keys, pages)
}

/** Shares the items evenly among as few pages as can hold them. */
export const paginate = <K, V>(
  height: number,
  keys: ReadonlyArray<K>,
  items: ReadonlyArray<unknown>
): Array<Page<K, V>> => {
  const count = Math.ceil(keys.length / MAX_ITEMS)
  const pages: Array<Page<K, V>> = []
  for (let index = 0, start = 0; index < count; index++) {
    const end = Math.floor((keys.length * (index + 1)) / count)
    pages.push(pageOf(height, keys.slice(start, end), items.slice(start, end)))
    start = end
  }
  return pages
}

export const lastKey = <K, V>({ keys }: Page<K, V>): K => keys[keys.length - 1]!
