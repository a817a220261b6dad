// V8 gives an object a hash of 21 bits, so a `WeakMap` with over two million keys becomes tens of times as slow.
// This one fills a few of them in turn. By the time it comes round again, most keys of a shard have been collected.

const KEYS_PER_TURN = 1 << 20

/**
 * Enough for 16 million live keys. A lookup that misses asks every shard, so more would slow a long-running program.
 */
const MAX_SHARDS = 8

/** A `WeakMap` that stays fast with millions of keys. Values are never `undefined`. */
export class BigWeakMap<K extends object, V> {
  readonly #shards: Array<WeakMap<K, V>> = []
  #added = 0

  constructor(readonly keysPerTurn = KEYS_PER_TURN) {}

  get(key: K): V | undefined {
    for (const shard of this.#shards) {
      const value = shard.get(key)
      if (value !== undefined) return value
    }
    return undefined
  }

  /** For a key that is not there yet. */
  add(key: K, value: V): void {
    const turn = Math.floor(this.#added / this.keysPerTurn) % MAX_SHARDS
    this.#added++
    this.#shards[turn] ??= new WeakMap()
    this.#shards[turn].set(key, value)
  }

  set(key: K, value: V): void {
    const holder = this.#shards.find((shard) => shard.has(key))
    if (holder) holder.set(key, value)
    else this.add(key, value)
  }
}
