import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { BigMap } from './bigMap.js'

/** Adds an item to the list under a key, and starts that list if there is none. */
export const append = <K, A>(lists: Map<K, Array<A>> | BigMap<K, Array<A>>, key: K, item: A): void => {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}

/** The rows with each key, in order of first appearance. Keys compare as those of a `Map` do. */
export const groupByKey = <K, Row>(
  rows: ReadonlyArray<Row>,
  keyOf: (row: Row) => K
): Array<{ readonly key: K; readonly rows: ReadonlyNonEmptyArray<Row> }> => {
  if (rows.length === 0) return [] // callers ask at every leaf, where making a map would be most of the work
  const groups: Array<{ readonly key: K; readonly rows: ReadonlyNonEmptyArray<Row> }> = []
  const byKey = new BigMap<K, Array<Row>>()
  for (const row of rows) {
    const key = keyOf(row)
    const known = byKey.get(key)
    if (known) known.push(row)
    else {
      const members: [Row] = [row]
      byKey.set(key, members)
      groups.push({ key, rows: members })
    }
  }
  return groups
}
