/** Half of the 2^24 entries at which V8's `Map` throws. */
const CAPACITY = 1 << 23

/** A mutable map that, unlike `Map`, holds as many entries as fit in memory. Values are never `undefined`. */
export class BigMap<K, V extends object | string | number | bigint | boolean> {
  readonly #entries = new Map<K, V>()
  #overflow: BigMap<K, V> | undefined

  get(key: K): V | undefined {
    return this.#entries.get(key) ?? this.#overflow?.get(key)
  }

  set(key: K, value: V): void {
    if (this.#entries.size < CAPACITY || this.#entries.has(key)) this.#entries.set(key, value)
    else {
      this.#overflow ??= new BigMap()
      this.#overflow.set(key, value)
    }
  }
}
