// A position in a tree that steps from entry to entry, or over whole pages.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- there is a page and an index for each height */
import { lazily } from '../tree/iterate.js'
import type { Leaf, Node, Page } from './page.js'

export class Cursor<K, V> {
  /** Whether it has left the tree. `key` and `value` mean nothing then. */
  done = false
  #leaf!: Leaf<K, V>
  #index = 0
  /** The nodes above the leaf and the index taken in each, by their height. */
  readonly #nodes: Array<Node<K, V>> = []
  readonly #indexes: Array<number> = []
  readonly #height: number

  constructor(root: Page<K, V>, rank: number) {
    this.#height = root.height
    if (rank < 0 || rank >= root.size) this.done = true
    else this.#enter(root, rank)
  }

  get key(): K {
    return this.#leaf.keys[this.#index]!
  }

  get value(): V {
    return this.#leaf.items[this.#index]!
  }

  step(direction: 1 | -1): void {
    this.#index += direction
    if (this.#index < 0 || this.#index === this.#leaf.size) this.leave(0, direction)
  }

  /** Moves to the nearest entry outside the current page of that height. */
  leave(height: number, direction: 1 | -1): void {
    for (let above = height + 1; above <= this.#height; above++) {
      const { items } = this.#nodes[above]!
      const index = this.#indexes[above]! + direction
      this.#indexes[above] = index
      if (index >= 0 && index < items.length) {
        this.#enter(items[index]!, direction === 1 ? 0 : items[index]!.size - 1)
        return
      }
    }
    this.done = true
  }

  /** The page of that height, if the cursor is on its first entry. */
  pageStarting(height: number): Page<K, V> | undefined {
    if (this.done || this.#index > 0 || height > this.#height) return undefined
    for (let above = 1; above <= height; above++) if (this.#indexes[above]! > 0) return undefined
    return height === 0 ? this.#leaf : this.#nodes[height]
  }

  #enter(top: Page<K, V>, rank: number): void {
    let page = top
    this.#index = rank
    while (page._tag === 'Node') {
      let index = 0
      while (this.#index >= page.items[index]!.size) this.#index -= page.items[index++]!.size
      this.#nodes[page.height] = page
      this.#indexes[page.height] = index
      page = page.items[index]!
    }
    this.#leaf = page
  }
}

/** The entries whose ranks are at least `start` and below `end`, lazily and in either direction. */
export const scan = <K, V, Item>(
  root: Page<K, V>,
  show: (key: K, value: V) => Item,
  start = 0,
  end = root.size,
  reverse = false
): Iterable<Item> =>
  lazily(function* () {
    const cursor = new Cursor(root, reverse ? end - 1 : start)
    for (let count = end - start; count > 0; count--) {
      yield show(cursor.key, cursor.value)
      cursor.step(reverse ? -1 : 1)
    }
  })
