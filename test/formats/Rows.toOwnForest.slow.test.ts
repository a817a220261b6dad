import { Rows } from 'fp-ts-trees'
import { expect, test } from 'vitest'

const SIZE = 1_000_000

test.each<[string, (id: number) => number | null, Array<number>]>([
  ['deep', (id) => (id === 0 ? null : id - 1), [SIZE]],
  ['wide', (id) => (id === 0 ? null : 0), [SIZE]],
  ['on one cycle', (id) => (id + 1) % SIZE, []]
])('toOwnForest reads 1,000,000 rows %s, and one that is repeated', (_, parentId, sizes) => {
  const rows = [...Array(SIZE).keys(), 7]
  const { roots, leftOut } = Rows.toOwnForest({
    id: (id: number) => id,
    parentId,
    make: (_, below: Array<number>) => below.reduce((sum, size) => sum + size, 1)
  })(rows)
  expect([roots, leftOut.length]).toEqual([sizes, rows.length - (sizes[0] ?? 0)])
})
