// Bulk building: one pass over sorted input, and a sort first otherwise.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is below the length of its loop */
import type { Ord } from 'fp-ts/Ord'
import { compareKeys } from '../order.js'
import { Builder } from './builder.js'
import type { Page } from './page.js'
import type { Entry } from './search.js'

const isStrictlyAscending = <K, V>(O: Ord<K>, entries: ReadonlyArray<Entry<K, V>>): boolean => {
  for (let index = 1; index < entries.length; index++)
    if (compareKeys(O, entries[index - 1]![0], entries[index]![0]) >= 0) return false
  return true
}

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

/** Of equal keys the last one stays, with their values combined from left to right. */
export const load = <K, V>(
  O: Ord<K>,
  input: Iterable<Entry<K, V>>,
  combine: (earlier: V, later: V) => V = (_, later) => later
): Page<K, V> => {
  const entries: ReadonlyArray<Entry<K, V>> = Array.isArray(input) ? input : Array.from(input)
  const builder = new Builder<K, V>()
  for (const entry of isStrictlyAscending(O, entries) ? entries : normalise(O, entries, combine))
    builder.addEntry(entry[0], entry[1])
  return builder.finish()
}
