// The types of OwnForest as a user meets them. Nothing here has a cast, or a type argument beyond that of a shape.
import * as E from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import * as S from 'fp-ts/lib/string.js'
import { Memo, OwnForest, Rewrite } from 'fp-ts-trees'
import type { Forest } from 'fp-ts-trees/Forest'
import { is } from './is.js'

type Item = { id: string; done?: boolean; children?: Item[] | null }
const shape = OwnForest.fieldShape<Item>('children')
const hasId = (id: string) => (item: Item) => item.id === id
const byId = Ord.contramap((item: { id: string }) => item.id)(S.Ord)
declare const mutable: Item[]
declare const frozen: readonly Item[]

// The array follows the input.
const edit = flow(
  OwnForest.filter(shape)((item) => !item.done),
  OwnForest.map(shape)((item) => ({ ...item, done: true })),
  OwnForest.sortChildren(shape)(byId),
  OwnForest.deleteAt(shape)((item) => item.id === 'a'),
  O.flatMap(OwnForest.insertAt(shape)({ after: (item) => item.id === 'b' }, { id: 'c' })),
  O.flatMap(OwnForest.modifyAt(shape)([0], (item) => ({ ...item, children: null })))
)
is<O.Option<Item[]>>()(edit(mutable))
is<O.Option<readonly Item[]>>()(edit(frozen))
export const exported = edit

is<O.Option<Item[]>>()(
  pipe(
    mutable,
    OwnForest.deleteAt(shape)([0]),
    O.flatMap(OwnForest.insertAt(shape)({ into: null, index: 0 }, { id: 'a' })),
    O.map(OwnForest.filter(shape)((item) => item.id !== ''))
  )
)
is<E.Either<OwnForest.MoveError, readonly Item[]>>()(
  pipe(
    frozen,
    OwnForest.move(shape)((item) => item.id === 'a', { into: (item) => item.id === 'b' }),
    E.flatMap(OwnForest.move(shape)([0], { before: hasId('c') }))
  )
)
is<O.Option<Item[]>>()(pipe([], OwnForest.insertAt(shape)({ into: [] }, { id: 'first' })))
is<Item[]>()(
  pipe(
    [{ id: 'literal' }],
    OwnForest.map(shape)((item) => item)
  )
)
is<Forest<Item>>()(pipe(frozen, Memo.toForest(shape)))
is<Item[]>()(pipe(frozen, OwnForest.toForest(shape), OwnForest.fromForest(shape)))
is<O.Option<string>>()(
  pipe(
    frozen,
    OwnForest.trail(shape)(hasId('a')),
    O.map(([root]) => root.id)
  )
)

// @ts-expect-error a readonly array gives a readonly one
export const widened: Item[] = pipe(frozen, OwnForest.filter(shape)(hasId('a')))
// @ts-expect-error the node is no Item
OwnForest.insertAt(shape)({ into: null }, { id: 1 })
// @ts-expect-error an Item has no such field
OwnForest.fieldShape<Item>('kids')

// The type of the setter in React's useState.
type SetState<State> = (action: State | ((previous: State) => State)) => void
declare const setMutable: SetState<Item[]>
declare const setFrozen: SetState<readonly Item[]>
setMutable(OwnForest.filter(shape)((item) => !item.done))
setFrozen(OwnForest.map(shape)((item) => ({ ...item, done: false })))
setMutable(flow(OwnForest.filter(shape)(hasId('a')), OwnForest.sortChildren(shape)(byId)))
setMutable(OwnForest.rebuild(shape)((item, children) => (item.done ? children : [{ ...item, children }])))
setFrozen(OwnForest.rebuild(shape)((item, children) => (item.done ? [] : [{ ...item, children }])))
setMutable((items) =>
  pipe(
    items,
    OwnForest.deleteAt(shape)(hasId('a')),
    O.getOrElse(() => items)
  )
)
setFrozen((items) =>
  pipe(
    items,
    OwnForest.move(shape)(hasId('a'), { into: null }),
    E.getOrElse(() => items)
  )
)

// `rebuild` keeps the type, unless it is given another.
is<Item[]>()(
  pipe(
    frozen,
    OwnForest.rebuild(shape)((item, children) => [{ ...item, children }])
  )
)
const pruned = OwnForest.rebuild(shape)((item, children) => (item.done ? [] : [{ ...item, children }]))
is<Item[]>()(pruned(mutable))
is<O.Option<Item[]>>()(
  pipe(
    mutable,
    OwnForest.rebuild(shape)((item, children) => (children.length > 0 ? [{ ...item, children }] : [])),
    OwnForest.deleteAt(shape)([0])
  )
)
type Choice = { value: string; choices: Choice[] }
is<Choice[]>()(
  pipe(
    mutable,
    OwnForest.rebuild(shape)<Choice>((item, choices) => [{ value: item.id, choices }])
  )
)
export const toChoices = (items: Item[]): Choice[] =>
  pipe(
    items,
    OwnForest.rebuild(shape)((item, choices) => [{ value: item.id, choices }])
  )

// A union.
type Page = { kind: 'page'; url: string }
type Folder = { kind: 'folder'; name: string; entries: Entry[] }
type Entry = Page | Folder
const entries = OwnForest.fieldShape<Entry>('entries')
declare const folders: Folder[]
is<O.Option<Page>>()(
  pipe(
    folders,
    OwnForest.lookup(entries)((entry): entry is Page => entry.kind === 'page')
  )
)
is<O.Option<Entry>>()(
  pipe(
    folders,
    OwnForest.lookup(entries)((entry) => entry.kind === 'page' && entry.url === '/')
  )
)
is<O.Option<Entry[]>>()(pipe(folders, OwnForest.insertAt(entries)({ into: [0] }, { kind: 'page', url: '/' })))
is<Entry[]>()(
  pipe(
    folders,
    OwnForest.map(entries)((entry) => (entry.kind === 'page' ? { ...entry, url: '/' } : entry)),
    OwnForest.rebuild(entries)((entry, below) =>
      entry.kind === 'page' ? [entry] : [{ ...entry, entries: below }]
    )
  )
)
is<O.Option<Item>>()(pipe(mutable, OwnForest.lookup(Rewrite.fieldShape<Item>('children'))([0])))

const isPage = (entry: Entry): entry is Page => entry.kind === 'page'
is<O.Option<Entry[]>>()(
  pipe(
    folders,
    OwnForest.modifyAt(entries)(isPage, (page) => ({ ...page, url: `${page.url}/` }))
  )
)
is<O.Option<Entry[]>>()(
  pipe(
    folders,
    OwnForest.modifyAt(entries)(
      (entry) => entry.kind.length > 4,
      (entry) => entry
    )
  )
)
is<O.Option<Entry[]>>()(
  pipe(
    folders,
    OwnForest.modifyAt(entries)([0], () => ({ kind: 'page', url: '/' }))
  )
)
const wrapped = OwnForest.rebuild(entries)((entry, below) => [
  { kind: 'folder', name: entry.kind, entries: below }
])
is<Entry[]>()(wrapped(folders))
is<string[]>()(
  pipe(
    folders,
    OwnForest.rebuild(entries)((entry) => [`${entry.kind}!`])
  )
)
is<string[]>()(
  pipe(
    mutable,
    OwnForest.rebuild(shape)((item, below: string[]) => [item.id, ...below])
  )
)

// Generic functions.
export const removeById = <T extends { id: string; children?: T[] }>(nodes: T[], id: string): T[] =>
  pipe(
    nodes,
    OwnForest.deleteAt(OwnForest.fieldShape<T>('children'))((node) => node.id === id),
    O.getOrElse(() => nodes)
  )

export const tidy = <T extends { id: string; children?: readonly T[] | null }>(
  nodes: readonly T[],
  added: T
) => {
  const own = OwnForest.fieldShape<T>('children')
  const result: O.Option<readonly T[]> = pipe(
    nodes,
    OwnForest.sortChildren(own)(byId),
    OwnForest.rebuild(own)((node, children) => (node.id === '' ? children : [{ ...node, children }])),
    OwnForest.insertAt(own)({ into: null }, added),
    O.flatMap(OwnForest.modifyAt(own)([0], (node) => ({ ...node, id: 'first' })))
  )
  return result
}

export const withField = <T extends object>(
  nodes: T[],
  field: keyof T & string,
  keep: (node: T) => boolean
): T[] => OwnForest.filter(OwnForest.fieldShape<T>(field))(keep)(nodes)
