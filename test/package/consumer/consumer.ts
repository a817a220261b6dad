// A user's program, compiled against the installed package beside fp-ts's own Tree.
import { sequenceT } from 'fp-ts/lib/Apply.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Kind } from 'fp-ts/HKT'
import * as O from 'fp-ts/lib/Option.js'
import * as FpTsTree from 'fp-ts/lib/Tree.js'
import { Nested, Paths, Render, Rows } from 'fp-ts-trees'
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
