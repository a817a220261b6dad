// Bulk building: one pass over sorted input, and a sort first otherwise.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is below the length of its loop */
import type { Ord } from 'fp-ts/Ord'
import { compareKeys } from '../order.js'
import { Builder } from './builder.js'
import type { Page } from './page.js'
import { MAX_ITEMS, pageOf } from './page.js'
import type { Entry } from './search.js'

/** One entry for each key, in order. The sort is stable, and linear on input that only has repeats. */
const normalise = <K, V>(
  O: Ord<K>,
  entries: ReadonlyArray<Entry<K, V>>,
  combine: (earlier: V, later: V) => V
): ReadonlyArray<Entry<K, V>> => {
  const distinct: Array<Entry<K, V>> = []
  for (const entry of entries.toSorted((first, second) => compareKeys(O, first[0], second[0]))) {
    const earlier = distinct.at(-1)
    if (earlier && compareKeys(O, earlier[0], entry[0]) === 0)
      distinct[distinct.length - 1] = [entry[0], combine(earlier[1], entry[1])]
    else distinct.push(entry)
  }
  return distinct
}

/** `undefined` as soon as a key is out of order by `O`. Checking on the way saves a pass over scattered entries. */
function packLeaves<K, V>(entries: ReadonlyArray<Entry<K, V>>): Page<K, V>
function packLeaves<K, V>(entries: ReadonlyArray<Entry<K, V>>, O: Ord<K>): Page<K, V> | undefined
function packLeaves<K, V>(entries: ReadonlyArray<Entry<K, V>>, O?: Ord<K>): Page<K, V> | undefined {
  const builder = new Builder<K, V>()
  // One pair of buffers serves every leaf.
  const keys: Array<K> = []
  const values: Array<V> = []
  for (let start = 0; start < entries.length; start += MAX_ITEMS) {
    const count = Math.min(MAX_ITEMS, entries.length - start)
    for (let index = 0; index < count; index++) {
      const entry = entries[start + index]!
      if (O && start + index > 0 && compareKeys(O, entries[start + index - 1]![0], entry[0]) >= 0)
        return undefined
      keys[index] = entry[0]
      values[index] = entry[1]
    }
    builder.addPage(pageOf(0, keys.slice(0, count), values.slice(0, count)))
  }
  return builder.finish()
}

/** Of equal keys the last one stays, with their values combined from left to right. */
export const load = <K, V>(
  O: Ord<K>,
  input: Iterable<Entry<K, V>>,
  combine: (earlier: V, later: V) => V = (_, later) => later
): Page<K, V> => {
  const entries: ReadonlyArray<Entry<K, V>> = Array.isArray(input) ? input : Array.from(input)
  return packLeaves(entries, O) ?? packLeaves(normalise(O, entries, combine))
}
