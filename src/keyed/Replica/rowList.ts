// All the rows of a table, which can be found by key. The index needs the keys sorted by their numbers anyway, and a
// search in that order is about twice as fast as filling and asking a `Map`.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- all arrays here have one slot for each row */
import { BigMap } from '../../core/bigMap.js'
import { searchNumbers } from '../../core/btree/search.js'
import { sortNumbers } from '../../core/sortNumbers.js'
import type { Key } from '../key.js'
import type { Filing } from '../KeyedForest/keyIndex.js'
import { numberOf } from '../KeyedForest/keyIndex.js'

export class RowList<K extends Key, A> {
  readonly filing: Filing
  /** The last position of each key that shares its number: it is repeated, or hashes collide. */
  readonly #crowded = new BigMap<Key, number>()
  /** 1 for each row whose key comes again later. */
  readonly #replaced: Uint8Array

  /** `keys` has the key of each row. */
  constructor(
    readonly rows: ReadonlyArray<A>,
    readonly keys: ReadonlyArray<K>
  ) {
    this.filing = sortNumbers(keys.map(numberOf))
    this.#replaced = new Uint8Array(rows.length)
    const { numbers, positions } = this.filing
    for (let rank = 1; rank < numbers.length; rank++) {
      if (numbers[rank] !== numbers[rank - 1]) continue
      const isSecond = rank === 1 || numbers[rank] !== numbers[rank - 2]
      if (isSecond) this.#addToCrowd(positions[rank - 1]!)
      this.#addToCrowd(positions[rank]!)
    }
  }

  #addToCrowd(position: number): void {
    const key = this.keys[position]!
    const earlier = this.#crowded.get(key)
    if (earlier !== undefined) this.#replaced[earlier] = 1
    this.#crowded.set(key, position)
  }

  /** Whether a later row has the same key. */
  isReplaced(position: number): boolean {
    return this.#replaced[position] === 1
  }

  /** The position of the last row with this key. */
  positionOf(key: Key): number | undefined {
    const rank = searchNumbers(this.filing.numbers, numberOf(key))
    if (rank < 0) return undefined
    const position = this.filing.positions[rank]!
    return this.keys[position] === key && !this.isReplaced(position) ? position : this.#crowded.get(key)
  }
}
