// New sibling numbers that leave as many stored ones as they are.
import { BigMap } from '../../core/bigMap.js'
import { heaviestAscending } from '../../core/subsequence.js'
import type { Row } from './fromForest.js'

/** `rows` are in pre-order and numbered from 0; `earlier` gives a row as it was, and `stored` reads its number. */
export const keepingNumbers = <K, A>(
  rows: ReadonlyArray<Row<K, A>>,
  earlier: (row: Row<K, A>) => Row<K, A> | undefined,
  stored: (value: A) => number
): ReadonlyArray<Row<K, A>> => {
  const listOf = new BigMap<K | null, Array<Row<K, A>>>()
  const lists: Array<Array<Row<K, A>>> = []
  for (const row of rows) {
    if (row.position === 0) listOf.set(row.parentId, (lists[lists.length] = []))
    listOf.get(row.parentId)?.push(row)
  }
  const numbers = new BigMap<Row<K, A>, number>()
  for (const list of lists) {
    const staying = list.flatMap((row) => {
      const old = earlier(row)
      return old?.parentId === row.parentId ? [{ row, index: old.position, number: stored(old.value) }] : []
    })
    const isInOrder =
      staying.length === list.length &&
      staying.every(({ index }, at) => index > (staying[at - 1]?.index ?? -1))
    // Two rows can both keep their numbers if these leave room for the rows between them: that is, if
    // number minus index does not fall.
    const slack = ({ row, number }: (typeof staying)[number]): number => number - row.position
    const roomy = staying.filter((item) => slack(item) >= 0)
    const ranks = new Map(roomy.toSorted((a, b) => slack(a) - slack(b)).map((item, rank) => [item, rank]))
    for (const { row, number } of isInOrder
      ? staying
      : heaviestAscending(roomy, (item) => ranks.get(item) ?? 0, roomy.length))
      numbers.set(row, number)
    list.reduce((previous, row) => {
      const number = numbers.get(row) ?? previous + 1
      numbers.set(row, number)
      return number
    }, -1)
  }
  return rows.map((row) => ({ ...row, position: numbers.get(row) ?? row.position }))
}
