// Putting in and taking out one key. On the way back up, a page may be one item too long or too short;
// its parent mends that, and the root is mended last.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is within its page */
import type { Ord } from 'fp-ts/Ord'
import type { Node, Page } from './page.js'
import { lastKey, leaf, MAX_ITEMS, MIN_ITEMS, node, paginate } from './page.js'
import { indexOf, locateKey } from './search.js'

const replaced = <A>(array: ReadonlyArray<A>, index: number, item: A): ReadonlyArray<A> => {
  const copy = array.slice()
  copy[index] = item
  return copy
}

/** `parent` with `child` at `index`, which is split, or evened out with a neighbour, if its length asks for it. */
const withChild = <K, V>(parent: Node<K, V>, index: number, child: Page<K, V>): Node<K, V> => {
  const { height, keys, items } = parent
  const size = parent.size + child.size - items[index]!.size
  if (child.keys.length > MAX_ITEMS || child.keys.length < MIN_ITEMS)
    return mended(parent, size, index, child)
  const last = lastKey(child)
  return node(
    height,
    size,
    Object.is(keys[index], last) ? keys : replaced(keys, index, last),
    replaced(items, index, child)
  )
}

const mended = <K, V>(
  { height, keys, items }: Node<K, V>,
  size: number,
  index: number,
  child: Page<K, V>
): Node<K, V> => {
  const splice = (start: number, count: number, pages: ReadonlyArray<Page<K, V>>): Node<K, V> =>
    // One or two pages, so spreading them is safe.
    node(
      height,
      size,
      keys.toSpliced(start, count, ...pages.map(lastKey)),
      items.toSpliced(start, count, ...pages)
    )
  if (child.keys.length > MAX_ITEMS) return splice(index, 1, paginate(child.height, child.keys, child.items))
  const [start, first, second] = index > 0 ? [index - 1, items[index - 1]!, child] : [0, child, items[1]!]
  const both: ReadonlyArray<unknown> = first.items
  return splice(start, 2, paginate(child.height, first.keys.concat(second.keys), both.concat(second.items)))
}

const put = <K, V>(O: Ord<K>, page: Page<K, V>, key: K, value: V, overwrite: boolean): Page<K, V> => {
  const position = locateKey(O, page.keys, key)
  if (page._tag === 'Node') {
    const index = Math.min(indexOf(position), page.keys.length - 1)
    const child = put(O, page.items[index]!, key, value, overwrite)
    return child === page.items[index] ? page : withChild(page, index, child)
  }
  if (position >= 0)
    return overwrite && !Object.is(page.items[position], value)
      ? leaf(page.keys, replaced(page.items, position, value))
      : page
  const keys = page.keys.toSpliced(~position, 0, key)
  const isSet = Object.is(key, value) && (Object.is(page.keys, page.items) || page.size === 0)
  // In a set each key is its own value.
  return leaf(
    keys,
    isSet ? (keys as ReadonlyArray<unknown> as ReadonlyArray<V>) : page.items.toSpliced(~position, 0, value)
  )
}

/** Adds an entry. If an equal key is there, that key stays, and gets the value only with `overwrite`. */
export const insert = <K, V>(
  O: Ord<K>,
  root: Page<K, V>,
  key: K,
  value: V,
  overwrite: boolean
): Page<K, V> => {
  const page = put(O, root, key, value, overwrite)
  if (page.keys.length <= MAX_ITEMS) return page
  const halves = paginate<K, V>(page.height, page.keys, page.items)
  return node(page.height + 1, page.size, halves.map(lastKey), halves)
}

type End = 'first' | 'last'

const cut = <K, V>(O: Ord<K>, page: Page<K, V>, key: K, end: End | undefined): Page<K, V> => {
  const position =
    end === undefined ? locateKey(O, page.keys, key) : end === 'first' ? 0 : page.keys.length - 1
  if (page._tag === 'Node') {
    const index = indexOf(position)
    if (index === page.keys.length) return page
    const child = cut(O, page.items[index]!, key, end)
    return child === page.items[index] ? page : withChild(page, index, child)
  }
  if (position < 0) return page
  const keys = page.keys.toSpliced(position, 1)
  const isSet = Object.is(page.keys, page.items)
  // In a set each key is its own value.
  return leaf(
    keys,
    isSet ? (keys as ReadonlyArray<unknown> as ReadonlyArray<V>) : page.items.toSpliced(position, 1)
  )
}

/** With `end`, the entry at that end goes without a search, which could miss a key that was mutated. */
export const remove = <K, V>(O: Ord<K>, root: Page<K, V>, key: K, end?: End): Page<K, V> => {
  const page = cut(O, root, key, end)
  return page._tag === 'Node' && page.items.length === 1 ? page.items[0]! : page
}
