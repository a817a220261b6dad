// A user's program, compiled against the installed package beside fp-ts's own Tree.
import { sequenceT } from 'fp-ts/lib/Apply.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Kind } from 'fp-ts/HKT'
import * as O from 'fp-ts/lib/Option.js'
import * as FpTsTree from 'fp-ts/lib/Tree.js'
import * as N from 'fp-ts/lib/number.js'
import {
  KeyedForest as K,
  Memo,
  Nested,
  Outline,
  Paths,
  Render,
  Replica,
  Rewrite,
  Rows,
  SortedMap,
  SortedSet,
  Trie
} from 'fp-ts-trees'
import * as F from 'fp-ts-trees/Forest'
import * as T from 'fp-ts-trees/Tree'

declare const console: { log: (text: string) => void }

export const theirs: Kind<'Tree', number> = FpTsTree.make(1, [FpTsTree.of(2)])
export const ours: Kind<T.URI, number> = T.fromFpTs(theirs)

// With `declaration`, the compiler must be able to name each of these inferred types.
export const pairs = sequenceT(T.Apply)(ours, T.of('a'))
export const checked = pipe(ours, T.traverse(O.Applicative)(O.some))
export const record = pipe(T.Do, T.apS('n', ours))
export const moved = pipe([ours], F.move([0, 0], { into: [] }))
export const visits = T.walk()(ours)
export const read = Rows.toForest({ id: (row: { id: number }) => row.id, parentId: () => null })
export const write = Rows.changes({ id: (n: number) => n, eq: { equals: Object.is } })
export const fromPaths = Paths.toForest()
export const nested = Nested.toForest()({ a: 1, children: [{ b: 2 }] })

// Each function with `pipe`, with its type arguments written out, and with a typed variable for its options.
export type Task = { id: number; parent: number | null; hours: number }
const [task, key] = [{ id: 1, parent: null, hours: 2 } as Task, ({ id }: Task) => id]
const placing: K.UpsertOptions<Task> = { parentId: ({ parent }) => parent }
const eq = { equals: (a: Task, b: Task) => a === b }
export const live: E.Either<unknown, K.KeyedForest<number, Task>> = pipe(
  K.empty(key),
  K.upsertAll(placing)([task]),
  E.flatMap(K.upsertAll<Task>({ parentId: ({ parent }) => parent })([])),
  E.flatMap(K.modifyValueAll([1], (old) => ({ ...old, hours: old.hours + 1 }))),
  E.flatMap(K.patch<number, Task>({ eq })([])),
  E.flatMap(K.deleteAll<number>([])),
  E.flatMap((keyed) => K.merge({ eq: { equals: (a: unknown, b: unknown) => a === b } })(keyed, keyed, keyed))
)
export const stages = [
  K.upsertAll(placing),
  K.patch({ eq }),
  K.merge<number, Task>({ eq }),
  K.deleteAll([1])
] as const
const following: Replica.ReplicaOptions<number, Task> = { key, ...placing }
const writes: Array<Replica.Write<number, Task>> = [{ _tag: 'Upsert', value: task }]
export const replica: E.Either<unknown, Replica.Replica<number, Task>> = pipe(
  Replica.empty(following),
  Replica.write(writes),
  E.flatMap(Replica.write([{ _tag: 'Update', key: 1, fields: { hours: 3 } }])),
  E.flatMap(Replica.write<number, Task>([{ _tag: 'Delete', key: 1 }]))
)
export const writers = [Replica.write(writes), Replica.invert(writes), Replica.get(1)] as const
export const undo = pipe(Replica.empty<number, Task>({ key, parentId: () => null }), Replica.invert(writes))
const viewing: Memo.VisibleByOptions<number, Task> = { key, openByDefault: true }
export const rows = pipe(
  [F.leaf(task)],
  Memo.mapAccumDown(0, (depth, { id }) => [depth + 1, { ...task, id, depth }]),
  Memo.visibleBy(viewing)([1])
)
export const depth: number | undefined = rows.slice(0, 1)[0]?.value.depth
const linking: Rows.ByEdgesOptions<number, Task> = { parent: ({ parent }) => parent, child: key }
export const uses = [
  Rows.toForestByEdges(linking),
  pipe([task], Rows.toForestByEdges({ parent: (t) => t.parent, child: (t) => t.id }))
] as const
export const count = Memo.summary(N.MonoidSum)(() => 1)
export const keys: Array<readonly [number, unknown]> = [
  ...pipe(
    SortedSet.singleton(N.Ord)(1),
    Memo.summary(N.MonoidSum)((n) => n)
  ).matches(() => true),
  ...pipe(SortedSet.singleton(N.Ord)(1), count).matches(() => true),
  ...pipe(
    SortedMap.singleton(N.Ord)(1, task),
    Memo.summary(N.MonoidSum)((_, { hours }) => hours)
  ).matches(() => true)
]
export const sizeOf = Memo.evaluate(Rewrite.treeShape<number>())<number>((tree, resultOf) =>
  tree.children.reduce((n, child) => n + resultOf(child), 1)
)
const routes = Trie.fromIterable(N.Ord)([[[1, 2], 3]])
export const verbs: O.Option<Trie.Trie<number, string>> = pipe(
  routes,
  Trie.union(N.SemigroupSum)(routes),
  Trie.union<number>(N.SemigroupSum)<number>(Trie.empty(N.Ord)),
  Trie.filter((n) => n > 0),
  Trie.filterMap<number, string>((n) => O.some(n.toFixed())),
  Trie.modifyAt([1, 2], (text) => text.trim())
)
export const shown = Trie.getShow(N.Show, N.Show).show(routes)
export const keyedEq = K.getEq(eq)
export const writtenEq = K.getEq<number, Task>(eq)
export const isSame = keyedEq.equals(K.empty(key), K.empty(key))
export const { children } = ours
export const found = [children.indexOf(ours), children.includes(ours), children.concat([ours])]
// @ts-expect-error a leaf has no first child
export const firstValue = () => children[0].value
export const lines = pipe('a', Outline.parseLines())

// @ts-expect-error the values are numbers, which shows that the types did not fall back to any
export const wrong: T.Tree<string> = pipe(
  ours,
  T.sortChildren<number>({ equals: () => true, compare: () => 0 })
)

console.log(
  pipe(
    checked,
    O.match(() => '', Render.text())
  )
)
