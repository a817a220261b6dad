import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { BigMap } from './bigMap.js'

/** The rows with each key, in order of first appearance. Keys compare as those of a `Map` do. */
export const groupByKey = <K, Row>(
  rows: ReadonlyArray<Row>,
  keyOf: (row: Row) => K
): Array<{ readonly key: K; readonly rows: ReadonlyNonEmptyArray<Row> }> => {
  const groups: Array<{ readonly key: K; readonly rows: ReadonlyNonEmptyArray<Row> }> = []
  let byKey: BigMap<K, Array<Row>> | undefined
  for (const row of rows) {
    const key = keyOf(row)
    if ((byKey ??= new BigMap()).get(key)?.push(row)) continue
    const members: [Row] = [row]
    byKey.set(key, members)
    groups.push({ key, rows: members })
  }
  return groups
}
