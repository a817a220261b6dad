import * as E from 'fp-ts/Either'
import { flow } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as F from 'fp-ts-trees/Forest'
import * as Json from 'fp-ts-trees/Json'
import * as Nested from 'fp-ts-trees/Nested'
import * as NestedSet from 'fp-ts-trees/NestedSet'
import * as Outline from 'fp-ts-trees/Outline'
import * as Paths from 'fp-ts-trees/Paths'
import * as Render from 'fp-ts-trees/Render'
import * as Rows from 'fp-ts-trees/Rows'
import * as T from 'fp-ts-trees/Tree'
import { getRight } from '../support/trees.js'
import { lastPath } from './nary.js'
import type { Table } from './entry.js'

export interface Row {
  readonly id: number
  readonly parent: number | null
  readonly value: unknown
}

/** The same tree, with ids counted in pre-order. */
export const withIds = (tree: T.Tree<unknown>) => {
  let id = 0
  return T.scanDown<unknown, Row>({ id: -1, parent: null, value: 0 }, (above, value) => ({
    id: id++,
    parent: above.id < 0 ? null : above.id,
    value
  }))(tree)
}

export const byId = {
  key: (row: Row) => row.id,
  eq: { equals: (a: Row, b: Row) => Object.is(a.value, b.value) }
}

/** Each importer reads what its exporter writes. */
const table = (entries: Record<string, (forest: T.Forest<Row>) => unknown>): Table<T.Forest<Row>> => ({
  from: (tree) => [withIds(tree)],
  entries: Object.fromEntries(Object.entries(entries).map(([name, run]) => [name, { run }]))
})

const id = byId.key
const label = () => 'a'
const name = (row: Row) => `n${row.id}`

export const rowsTable = table({
  fromForest: Rows.fromForest({ id }),
  toForest: (forest) =>
    Rows.toForest({ id, parentId: (row) => row.parent, position: id })(
      F.toReadonlyArray(forest).toReversed()
    ),
  toForestByDepth: flow(Rows.fromForest({ id }), Rows.toForestByDepth({ depth: (row) => row.depth })),
  toForestByLevels: flow(
    F.toReadonlyArray,
    Rows.toForestByLevels({ levels: (row) => [row.id % 7, name(row)] })
  ),
  toForestByEdges: flow(F.toReadonlyArray, Rows.toForestByEdges({ parent: (row) => row.parent, child: id })),
  groupBy: flow(F.toReadonlyArray, Rows.groupBy([(row) => row.parent, id])),
  changes: (forest) => Rows.changes({ id, eq: byId.eq, depth: true })(forest, forest[0]!.children)
})

export const nestedSetTable = table({
  fromForest: NestedSet.fromForest,
  toForest: flow(
    NestedSet.fromForest,
    NestedSet.toForest({ left: (row) => row.left, right: (row) => row.right })
  )
})

// All the paths of a deep tree are quadratic, so that of its last leaf stands for them.
const somePaths = (forest: T.Forest<Row>) => [
  lastPath(forest[0]!).join('/') + '/end',
  ...forest[0]!.children.map(({ value }) => name(value))
]

export const pathsTable = table({
  fromForest: Paths.fromForest({ name }),
  toSegments: (forest) => Paths.toSegments({ name })(forest)[Symbol.iterator]().next().value,
  toForest: flow(somePaths, Paths.toForest())
})

const toRecord = flow(
  F.extend((tree: T.Tree<Row>) => ({
    name: name(tree.value),
    value: T.isLeaf(tree) ? O.some([tree.value.value]) : O.none
  })),
  Nested.toRecord
)

export const nestedTable = table({
  fromForest: Nested.fromForest(),
  toForest: flow(Nested.fromForest(), getRight, Nested.toForest()),
  toRecord: toRecord,
  fromRecord: flow(toRecord, getRight, Nested.fromRecord())
})

// The text of a deep tree is quadratic, and test/formats covers its refusal.
const shallow = F.cutAtDepth(2000)

export const outlineTable = table({
  print: flow(shallow, Outline.print({ label })),
  parse: flow(shallow, Outline.print({ label, bullet: '-' }), E.flatMap(Outline.parse)),
  parseLines: flow(shallow, Outline.print({ label }), E.flatMap(Outline.parseLines())),
  parseDrawing: flow(shallow, Render.text({ label }), Outline.parseDrawing)
})

export const jsonTable = table({
  encode: Json.encode,
  decode: flow(Json.encode, Json.decode),
  decodeWith: flow(Json.encode, Json.decodeWith(E.right))
})

export const renderTable = table({
  text: Render.text({ label, maxLength: 1_000_000 }),
  lines: Render.lines({ label }),
  diff: (forest) =>
    Render.diff({ ...byId, label, maxLength: 1_000_000 })(forest, forest[0]!.children.slice(1)),
  dot: Render.dot({ label }),
  mermaid: Render.mermaid({ label }),
  html: Render.html({ label, collapsible: true })
})
