// Builds a tree from left to right, out of single entries and whole pages of other trees. Bulk loading,
// slicing, filtering and merging all end here, so this is the one place that restores the invariants for them.
//
// Level h holds the items that are not yet in a page of height h. Higher levels lie further left.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is within its page or level */
import type { Page } from './page.js'
import { EMPTY, lastKey, MAX_ITEMS, MIN_ITEMS, pageOf, paginate } from './page.js'

/**
 * Entries wait until there are this many. A whole number of leaves makes them all full. Eight keeps the buffer
 * small, and a last, partial batch is spread evenly over its leaves.
 */
const BATCH = 8 * MAX_ITEMS

interface Level<K> {
  keys: Array<K>
  items: Array<unknown>
}

export class Builder<K, V> {
  readonly #entries: Level<K> = { keys: [], items: [] }
  readonly #levels: Array<Level<K>> = [this.#entries]

  /** The key must be greater than all before it. */
  addEntry(key: K, value: V): void {
    this.#entries.items.push(value)
    if (this.#entries.keys.push(key) === BATCH) this.#flush(0)
  }

  /** Takes the page as it is where it can, and opens it where what came before is too short to stand alone. */
  addPage(page: Page<K, V>): void {
    let fits = page.keys.length >= MIN_ITEMS
    for (let height = 0; fits && height <= page.height; height++) {
      const waiting = this.#level(height).keys.length
      if (waiting >= MIN_ITEMS) this.#flush(height)
      else if (waiting > 0) fits = false
    }
    if (fits) this.#push(page)
    else this.#addItems(page, 0, page.size)
  }

  /** Adds the entries of `page` whose ranks are at least `start` and below `end`. */
  addRange(page: Page<K, V>, start: number, end: number): void {
    if (start <= 0 && end >= page.size) this.addPage(page)
    else if (start < end && start < page.size && end > 0) this.#addItems(page, start, end)
  }

  finish(): Page<K, V> {
    for (let height = 0; ; height++) {
      const { keys, items } = this.#level(height)
      const isTop = this.#levels.every((level, above) => above <= height || level.keys.length === 0)
      if (isTop && keys.length === 0) return EMPTY
      if (isTop && keys.length === 1 && height > 0) return items[0] as Page<K, V> // above level 0, items are pages
      if (isTop && keys.length <= MAX_ITEMS) return pageOf(height, keys.slice(), items.slice())
      if (keys.length > 0 && keys.length < MIN_ITEMS) this.#borrow(height)
      this.#flush(height)
    }
  }

  #addItems(page: Page<K, V>, start: number, end: number): void {
    if (page._tag === 'Leaf')
      for (let index = Math.max(start, 0); index < Math.min(end, page.size); index++)
        this.addEntry(page.keys[index]!, page.items[index]!)
    else {
      let offset = 0
      for (const child of page.items) {
        this.addRange(child, start - offset, end - offset)
        offset += child.size
      }
    }
  }

  #level(height: number): Level<K> {
    this.#levels[height] ??= { keys: [], items: [] }
    return this.#levels[height]
  }

  #push(page: Page<K, V>): void {
    const level = this.#level(page.height + 1)
    level.keys.push(lastKey(page))
    level.items.push(page)
  }

  #flush(height: number): void {
    const level = this.#level(height)
    for (const page of paginate<K, V>(height, level.keys, level.items)) this.#push(page)
    level.keys = []
    level.items = []
  }

  /** Opens the nearest page on the left into this level. Some higher level must hold one. */
  #borrow(height: number): void {
    const level = this.#level(height)
    const above = this.#level(height + 1)
    if (above.keys.length === 0) this.#borrow(height + 1)
    above.keys.pop()
    const page = above.items.pop() as Page<K, unknown> // above level 0, items are pages
    level.keys = page.keys.concat(level.keys)
    level.items = [...page.items, ...level.items]
  }
}

/** The entries whose ranks are at least `start` and below `end`. */
export const slice = <K, V>(root: Page<K, V>, start: number, end: number): Page<K, V> => {
  if (start <= 0 && end >= root.size) return root
  const builder = new Builder<K, V>()
  builder.addRange(root, start, end)
  return builder.finish()
}

/** The entries that `slice` leaves out. */
export const excise = <K, V>(root: Page<K, V>, start: number, end: number): Page<K, V> => {
  if (start >= end) return root
  const builder = new Builder<K, V>()
  builder.addRange(root, 0, start)
  builder.addRange(root, end, root.size)
  return builder.finish()
}
