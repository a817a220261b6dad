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
import type { Entry, Own, Table } from './entry.js'
import { firstLists, Name, prepared } from './entry.js'

export type Key = string | number

export interface Row {
  /** The place in pre-order. */
  readonly index: number
  readonly id: Key
  readonly parent: Key | null
  readonly value: unknown
}

/** The same tree as rows. The id of a row is its index, unless the value is a `Name`. */
export const withIds = (tree: T.Tree<unknown>) => {
  let count = 0
  return T.scanDown<unknown, Row>({ index: -1, id: -1, parent: null, value: 0 }, (above, value) => {
    const index = count++
    const id = value instanceof Name ? value.text : index
    return { index, id, parent: above.index < 0 ? null : above.id, value }
  })(tree)
}

export const byId = {
  key: (row: Row) => row.id,
  eq: { equals: (a: Row, b: Row) => Object.is(a.value, b.value) }
}

// Each importer reads what its exporter writes.
const ofRows = (entries: Table<T.Forest<Row>>['entries']): Table<T.Forest<Row>> => ({
  from: (tree) => [withIds(tree)],
  empty: [],
  sees: 'keys',
  entries
})
const ofValues = (entries: Table<T.Forest<unknown>>['entries']): Table<T.Forest<unknown>> => ({
  from: (tree) => [tree],
  empty: [],
  entries
})

/** For an export that takes one array, which `write` makes. */
const reading = <A, Item>(
  write: (forest: T.Forest<A>) => ReadonlyArray<Item>,
  read: (items: ReadonlyArray<Item>) => unknown
): Entry<T.Forest<A>> => ({
  ...prepared(write, read),
  arrays: (forest, own) => read(own([...write(forest)]))
})

const id = byId.key
const parent = (row: Row) => row.parent
const label = () => 'a'
const name = (row: Row) => (typeof row.id === 'string' ? row.id : `n${row.id}`)
const levels = (row: Row) => [row.index % 7, name(row)]
const rowsOf = (forest: T.Forest<Row>) => F.toReadonlyArray(forest)
const belowRoots = <A>(forest: T.Forest<A>) => forest.flatMap(({ children }) => children)

export const rowsTable = ofRows({
  fromForest: { run: Rows.fromForest({ id }) },
  toForest: reading(
    (forest) => rowsOf(forest).toReversed(),
    Rows.toForest({ id, parentId: parent, position: (row) => row.index })
  ),
  toOwnForest: reading(
    (forest) => rowsOf(forest).toReversed(),
    Rows.toOwnForest({ id, parentId: parent, position: (row) => row.index, make: T.make<Row> })
  ),
  toForestByDepth: {
    ...reading(Rows.fromForest({ id }), Rows.toForestByDepth({ depth: (row) => row.depth })),
    sees: 'neither'
  },
  toForestByLevels: {
    ...prepared(rowsOf, Rows.toForestByLevels({ levels })),
    arrays: (forest, own) =>
      Rows.toForestByLevels({ levels: (row: Row) => own(levels(row)) })(own([...rowsOf(forest)]))
  },
  toForestByEdges: {
    ...prepared(rowsOf, Rows.toForestByEdges({ parent, child: id })),
    arrays: (forest, own) =>
      Rows.toForestByEdges({ parent, child: id, roots: own([0]) })(own([...rowsOf(forest)]))
  },
  groupBy: {
    ...prepared(rowsOf, Rows.groupBy([parent, id])),
    // The first key puts all the rows into one group, which could hold the caller's array as it is.
    arrays: (forest, own) => Rows.groupBy<Row, unknown>(own([label, parent]))(own([...rowsOf(forest)]))
  },
  changes: { run: (forest) => Rows.changes({ id, eq: byId.eq, depth: true })(forest, belowRoots(forest)) }
})

export const nestedSetTable = ofValues({
  fromForest: { run: NestedSet.fromForest },
  toForest: {
    ...reading(
      (forest: T.Forest<unknown>) => NestedSet.fromForest(forest),
      NestedSet.toForest({ left: (row) => row.left, right: (row) => row.right })
    ),
    sees: 'neither'
  }
})

// All the paths of a deep tree are quadratic, so that of its last leaf stands for them.
const somePaths = (forest: T.Forest<Row>) => [
  ...forest.map((tree) => lastPath(tree).join('/') + '/end'),
  ...belowRoots(forest).map(({ value }) => name(value))
]

export const pathsTable = ofRows({
  fromForest: { run: Paths.fromForest({ name }) },
  toSegments: { run: (forest) => firstLists(Paths.toSegments({ name })(forest), ({ path }) => path.length) },
  toForest: {
    ...prepared(somePaths, Paths.toForest()),
    arrays: (forest, own) =>
      Paths.toForest({ path: (text: string) => own(text.split('/')) })(own(somePaths(forest)))
  }
})

const toNamed = F.extend((tree: T.Tree<Row>) => ({
  name: name(tree.value),
  value: T.isLeaf(tree) ? O.some([tree.value.value]) : O.none
}))
const toOwnObjects = (own: Own) =>
  F.fold((row: Row, children: Array<object>): object => ({ ...row, children: own([...children]) }))

export const nestedTable = ofRows({
  fromForest: {
    run: Nested.fromForest(),
    arrays: (forest, own) => Nested.fromForest()(own([...forest])),
    sees: 'neither'
  },
  toForest: {
    ...prepared((forest: T.Forest<Row>) => getRight(Nested.fromForest()(forest)), Nested.toForest()),
    arrays: (forest, own) => Nested.toForest()(own([...toOwnObjects(own)(forest)])),
    sees: 'neither'
  },
  toRecord: reading(toNamed, Nested.toRecord),
  fromRecord: prepared(flow(toNamed, Nested.toRecord, getRight), Nested.fromRecord())
})

// The text of a deep tree is quadratic, and test/formats covers its refusal.
const shallow = F.cutAtDepth(2000)

export const outlineTable = ofValues({
  print: { run: flow(shallow, Outline.print({ label })) },
  parse: {
    run: flow(shallow, Outline.print({ label, bullet: '-' }), E.flatMap(Outline.parse)),
    sees: 'neither'
  },
  parseLines: {
    run: flow(shallow, Outline.print({ label }), E.flatMap(Outline.parseLines())),
    sees: 'neither'
  },
  parseDrawing: { run: flow(shallow, Render.text({ label }), Outline.parseDrawing), sees: 'neither' }
})

const decoding = (decode: (encoded: unknown) => unknown): Entry<T.Forest<unknown>> => ({
  ...prepared((forest: T.Forest<unknown>) => Json.encode(forest), decode),
  arrays: (forest, own) => {
    const encoded = Json.encode(forest)
    return decode({
      ...encoded,
      childCounts: own([...encoded.childCounts]),
      values: own([...encoded.values])
    })
  }
})

export const jsonTable = ofValues({
  encode: { run: Json.encode, arrays: (forest, own) => Json.encode(own([...forest])) },
  decode: decoding(Json.decode),
  decodeWith: decoding(Json.decodeWith(E.right))
})

export const renderTable = ofValues({
  text: { run: Render.text({ label, maxLength: 1_000_000 }) },
  lines: { run: Render.lines({ label }) },
  diff: {
    ...prepared(
      (forest: T.Forest<unknown>) => forest.map(withIds),
      (rows) => Render.diff({ ...byId, label, maxLength: 1_000_000 })(rows, belowRoots(rows).slice(1))
    ),
    sees: 'keys'
  },
  dot: { run: Render.dot({ label }) },
  mermaid: { run: Render.mermaid({ label }) },
  html: { run: Render.html({ label, collapsible: true }) }
})
