// V8 gives an object a hash of 21 bits, so a `WeakMap` with over two million keys becomes tens of times as slow.
// This one spreads its keys over several, and fills a shard again once its keys have been collected.

const SHARD_CAPACITY = 1 << 20

/** A `WeakMap` does not tell its size. Watching one key in this many gives an estimate, at almost no cost. */
const SAMPLE = 1 << 10

interface Shard<K extends object, V> {
  readonly entries: WeakMap<K, V>
  estimatedSize: number
}

const emptyShard = <K extends object, V>(): Shard<K, V> => ({ entries: new WeakMap(), estimatedSize: 0 })

/** A `WeakMap` that stays fast with any number of keys. Values are never `undefined`. */
export class BigWeakMap<K extends object, V> {
  #filling = emptyShard<K, V>()
  readonly #shards = [this.#filling]
  #untilSample = SAMPLE
  #samples: FinalizationRegistry<Shard<K, V>> | undefined

  constructor(readonly shardCapacity = SHARD_CAPACITY) {}

  get(key: K): V | undefined {
    for (const { entries } of this.#shards) {
      const value = entries.get(key)
      if (value !== undefined) return value
    }
    return undefined
  }

  /** For a key that is not there yet. */
  add(key: K, value: V): void {
    this.#filling.entries.set(key, value)
    if (--this.#untilSample === 0) this.#watch(key)
  }

  #watch(key: K): void {
    this.#untilSample = SAMPLE
    this.#samples ??= new FinalizationRegistry((shard) => (shard.estimatedSize -= SAMPLE))
    this.#samples.register(key, this.#filling)
    this.#filling.estimatedSize += SAMPLE
    const roomy = this.#shards.find(({ estimatedSize }) => estimatedSize < this.shardCapacity)
    this.#filling = roomy ?? emptyShard()
    if (roomy === undefined) this.#shards.push(this.#filling)
  }
}
