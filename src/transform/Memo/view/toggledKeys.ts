// The keys that a view was given, and which of them have come or gone since the last call. A new set is mostly a copy of
// the old one in the same order, so only the keys between their common start and their common end are looked up.
import { differing } from '../../../core/same.js'

export class ToggledKeys<K> {
  #given: Iterable<K> | undefined
  #list: ReadonlyArray<K> = []
  /** An array may hold a key several times. */
  readonly #counts = new Map<K, number>()

  has(key: K): boolean {
    return this.#counts.has(key)
  }

  /** Takes the new keys, and gives those that have come or gone. */
  update(keys: ReadonlyArray<K> | ReadonlySet<K>): ReadonlyArray<K> {
    if (keys === this.#given && ('size' in keys ? keys.size : keys.length) === this.#list.length) return []
    const list = Array.from(keys)
    const [gone, come] = differing(this.#list, list)
    this.#given = keys
    this.#list = list

    const wasGiven = new Map<K, boolean>()
    const count = (key: K, change: number): void => {
      const before = this.#counts.get(key) ?? 0
      if (!wasGiven.has(key)) wasGiven.set(key, before > 0)
      if (before + change > 0) this.#counts.set(key, before + change)
      else this.#counts.delete(key)
    }
    for (const key of come) count(key, 1)
    for (const key of gone) count(key, -1)
    return [...wasGiven.keys()].filter((key) => wasGiven.get(key) !== this.has(key))
  }
}
