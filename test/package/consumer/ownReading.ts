// What OwnForest reads, and what Rows.toOwnForest builds, goes into a program's own types without a cast.
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as OwnForest from 'fp-ts-trees/OwnForest'
import * as Rows from 'fp-ts-trees/Rows'
import { is } from './is.js'

type Item = { id: string; hours?: number; children?: Item[] | null }
type Choice = { label: string; choices: Choice[] }
const shape = OwnForest.fieldShape<Item>('children')
const reader = { children: (item: Item) => item.children ?? [] }
declare const mutable: Item[]
declare const frozen: readonly Item[]

is<Item[]>()(pipe(frozen, OwnForest.toArray(reader)))
is<Item[]>()(pipe(frozen, OwnForest.leaves(reader)))
is<Item[]>()(
  pipe(
    frozen,
    OwnForest.findAll(reader)((item) => item.id !== '')
  )
)
is<O.Option<Item>>()(
  pipe(
    frozen,
    OwnForest.findFirst(reader)((item) => item.id !== '')
  )
)
is<O.Option<OwnForest.Path>>()(
  pipe(
    frozen,
    OwnForest.findPath(reader)((item) => item.id !== '')
  )
)
is<number>()(
  pipe(
    frozen,
    OwnForest.reduce(reader)(0, (sum, item) => sum + (item.hours ?? 0))
  )
)
is<Choice[]>()(
  pipe(
    frozen,
    OwnForest.fold(reader)<Choice>((item, choices) => ({ label: item.id, choices }))
  )
)
is<number[]>()(
  pipe(
    frozen,
    OwnForest.fold(reader)((_, sizes: number[]) => sizes.reduce((a, b) => a + b, 1))
  )
)

const search = OwnForest.keepMatches(shape)((item) => item.id !== '')
is<Item[]>()(search(mutable))
is<readonly Item[]>()(search(frozen))
export const searchAndList = flow(search, OwnForest.toArray(shape))
// @ts-expect-error It copies nodes, so it needs `withChildren`.
OwnForest.keepMatches(reader)

is<Iterable<OwnForest.Context<Item>>>()(pipe(frozen, OwnForest.walk(reader)()))
export const visible = pipe(
  frozen,
  OwnForest.walk(reader)({ order: 'level', descend: (item, { depth }) => item.id !== '' && depth < 2 })
)
for (const { value, parent, ancestors, siblingCount } of visible) {
  is<Item>()(value)
  is<O.Option<Item>>()(parent)
  is<Item[]>()(ancestors)
  is<number>()(siblingCount)
}

// A type guard narrows.
type Page = { kind: 'page'; url: string }
type Entry = Page | { kind: 'folder'; entries: Entry[] }
declare const site: Entry[]
const entries = OwnForest.fieldShape<Entry>('entries')
const isPage = (entry: Entry): entry is Page => entry.kind === 'page'
is<Page[]>()(pipe(site, OwnForest.findAll(entries)(isPage)))
is<O.Option<Page>>()(pipe(site, OwnForest.findFirst(entries)(isPage)))

// In `pipe`, `Row` is inferred, and the annotation on `children` gives the type of the nodes.
type Row = { id: string; parent: string | null; rank: string }
declare const rows: readonly Row[]
export const nested = pipe(
  rows,
  Rows.toOwnForest({
    id: (row) => row.id,
    parentId: (row) => row.parent,
    position: (row) => row.rank,
    orphans: 'root',
    make: (row, children: Item[]) => ({ ...row, children })
  })
)
is<Item[]>()(nested.roots)
is<Row[]>()(nested.leftOut)
is<Array<Rows.RowError | Rows.InvalidPosition>>()(nested.faults)

const union = pipe(
  rows,
  Rows.toOwnForest({
    id: (row) => row.id,
    parentId: (row) => row.parent,
    make: (row, below: Entry[]) =>
      below.length > 0 ? { kind: 'folder', entries: below } : { kind: 'page', url: row.id }
  })
)
is<Entry[]>()(union.roots)
is<Entry[]>()(
  pipe(
    mutable,
    OwnForest.fold(shape)<Entry>((_, below) => ({ kind: 'folder', entries: below }))
  )
)

// Generic functions.
export const readAll = <T extends { id: string; children?: T[] }>(nodes: T[], text: string): T[][] => {
  const own = OwnForest.fieldShape<T>('children')
  const matches = (node: T) => node.id.includes(text)
  return [
    OwnForest.toArray(own)(nodes),
    OwnForest.leaves(own)(nodes),
    OwnForest.findAll(own)(matches)(nodes),
    OwnForest.keepMatches(own)(matches)(nodes),
    OwnForest.fold(own)<T>((node, children) => ({ ...node, children }))(nodes),
    Array.from(OwnForest.walk(own)()(nodes), ({ value }) => value)
  ]
}

type Nested<R> = R & { children: Nested<R>[] }
export const nest = <R extends { id: number; parent: number | null }>(table: R[]): Nested<R>[] =>
  pipe(
    table,
    Rows.toOwnForest({
      id: (row) => row.id,
      parentId: (row) => row.parent,
      make: (row, children: Nested<R>[]) => ({ ...row, children })
    })
  ).roots
