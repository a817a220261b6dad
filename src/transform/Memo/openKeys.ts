// Which keys were opened or closed since the last call. A new set is mostly a copy of the old one in the same order, so
// only the keys between their common start and their common end are looked up.
import { differing } from '../../core/same.js'

export class OpenKeys<K> {
  #given: Iterable<K> | undefined
  #list: ReadonlyArray<K> = []
  /** An array may hold a key several times. */
  readonly #counts = new Map<K, number>()

  has(key: K): boolean {
    return this.#counts.has(key)
  }

  /** Takes the new keys, and gives those that were opened or closed. */
  update(keys: ReadonlyArray<K> | ReadonlySet<K>): ReadonlyArray<K> {
    if (keys === this.#given && ('size' in keys ? keys.size : keys.length) === this.#list.length) return []
    const list = Array.from(keys)
    const [gone, come] = differing(this.#list, list)
    ;[this.#given, this.#list] = [keys, list]
    const wasOpen = new Map<K, boolean>()
    const count = (key: K, change: number): void => {
      const before = this.#counts.get(key) ?? 0
      if (!wasOpen.has(key)) wasOpen.set(key, before > 0)
      if (before + change > 0) this.#counts.set(key, before + change)
      else this.#counts.delete(key)
    }
    for (const key of come) count(key, 1)
    for (const key of gone) count(key, -1)
    return [...wasOpen.keys()].filter((key) => wasOpen.get(key) !== this.has(key))
  }
}
