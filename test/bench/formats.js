import { createRequire } from 'node:module'
import { count, mix, OURS, random, shuffled } from './shapes.js'

const require = createRequire(import.meta.url)

/** Each row hangs under a random earlier one, and then they are shuffled. */
const rowsOf = (size, toId) => {
  const next = random(1)
  return shuffled(
    Array.from({ length: size }, (_, n) => ({ id: toId(n), parentId: n === 0 ? null : toId(next(n)), n })),
    2
  )
}
const digest = (rowOf) =>
  function go(node) {
    return (node.children ?? []).reduce((sum, child) => mix(sum, go(child)), rowOf(node).n)
  }

const ids = [(row) => row.id, (row) => row.id ?? 0, (row) => row['id'], ({ id }) => id]
const parentIds = [
  (row) => row.parentId,
  (row) => row.parentId ?? null,
  (row) => row['parentId'],
  ({ parentId }) => parentId
]

const readers = {
  [OURS]: async () => {
    const Rows = await import('fp-ts-trees/Rows')
    return [
      (rows, variant) => Rows.toForest({ id: ids[variant], parentId: parentIds[variant] })(rows).right[0],
      (node) => node.value
    ]
  },
  'd3 stratify': async () => {
    const { stratify } = await import('d3-hierarchy')
    return [
      (rows, variant) => stratify().id(ids[variant]).parentId(parentIds[variant])(rows),
      (node) => node.data
    ]
  },
  'performant-array-to-tree': () => {
    const { arrayToTree } = require('performant-array-to-tree')
    return [(rows) => arrayToTree(rows, { nestedIds: false })[0], (node) => node.data]
  }
}

const kinds = { number: (n) => n + 1, string: (n) => `id-${(Math.imul(n, 0x9e3779b1) >>> 0).toString(36)}` }

export const formats = Object.entries(kinds).flatMap(([kind, toId]) =>
  [1000, 200_000].map((size) => ({
    name: `rows ${kind} ${count(size)}`,
    target: size > 1000 ? 2 : 1,
    contenders: Object.fromEntries(
      Object.entries(readers).map(([name, load]) => [
        name,
        async () => {
          // Through JSON, as rows arrive: an id and the parent id that names it are then separate strings.
          const [[read, rowOf], rows] = [await load(), JSON.parse(JSON.stringify(rowsOf(size, toId)))]
          return { run: (variant) => read(rows, variant), answer: digest(rowOf) }
        }
      ])
    )
  }))
)
