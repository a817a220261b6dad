// Checked by the compiler, which `npm test` runs over the tests: see test/docs/examples.test.ts.
import * as E from 'fp-ts/Either'
import { flow, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as RTE from 'fp-ts/ReaderTaskEither'
import * as SRTE from 'fp-ts/StateReaderTaskEither'
import * as S from 'fp-ts/string'
import * as TE from 'fp-ts/TaskEither'
import * as F from 'fp-ts-trees/Forest'
import * as Render from 'fp-ts-trees/Render'
import * as Rows from 'fp-ts-trees/Rows'
import * as T from 'fp-ts-trees/Tree'
import { expect, expectTypeOf, test } from 'vitest'

interface Task {
  readonly name: string
  readonly hours: number
}
const task = T.leaf<Task>({ name: 'a', hours: 1 })
const mixed = T.leaf<string | number>(1)

test('a pipeline needs no annotations', () => {
  const result = pipe(
    [{ id: 1, parent: null, name: 'a', hours: 2 }],
    Rows.toForest({ id: (row) => row.id, parentId: (row) => row.parent, isRoot: (row) => row.hours === 0 }),
    E.map(
      flow(
        F.filter((row) => row.hours > 0),
        F.keepMatches((row) => row.name !== ''),
        F.keepMatchingSubtrees((row) => row.name !== ''),
        F.deleteWhere((row) => row.hours > 8),
        F.unwrapWhere((row) => row.hours > 9),
        F.modifyWhere(
          (row) => row.hours > 1,
          T.map((row) => ({ ...row, hours: 1 }))
        ),
        F.mapWithContext((row, { depth }) => ({ name: row.name, depth })),
        F.scanDown(0, (above, row) => above + row.depth),
        Render.text({ label: (total) => total.toFixed(1) })
      )
    )
  )
  expectTypeOf(E.toUnion(result)).toEqualTypeOf<
    string | (ReadonlyArray<Rows.RowError> & { readonly 0: Rows.RowError })
  >()
  expectTypeOf(pipe(task, T.walk({ descend: (t) => t.hours > 0 }))).toEqualTypeOf<Iterable<T.Context<Task>>>()
  expectTypeOf(T.walk({ order: 'post' })(task)).toEqualTypeOf<Iterable<T.Context<Task>>>()
  expectTypeOf(
    pipe(
      task,
      T.findSubtree((t) => t.hours > 0)
    )
  ).toEqualTypeOf<O.Option<T.Tree<Task>>>()
  expectTypeOf(
    pipe(
      task,
      T.keepMatches((t) => t.hours > 0)
    )
  ).toEqualTypeOf<O.Option<T.Tree<Task>>>()
  expectTypeOf(
    pipe(
      task,
      T.zipWith(mixed, (t, m) => `${t.name}${m}`)
    )
  ).toEqualTypeOf<T.Tree<string>>()
  expectTypeOf(
    pipe(
      3,
      T.unfold((n) => [`${n}`, n > 0 ? [n - 1] : []])
    )
  ).toEqualTypeOf<T.Tree<string>>()
})

test('refinements narrow', () => {
  expectTypeOf(pipe(mixed, T.filter(S.isString))).toEqualTypeOf<O.Option<T.Tree<string>>>()
  expectTypeOf(pipe(mixed, T.filterLifting(S.isString))).toEqualTypeOf<F.Forest<string>>()
  expectTypeOf(
    pipe(
      [mixed],
      F.filter((a) => typeof a === 'number')
    )
  ).toEqualTypeOf<F.Forest<number>>()
  expectTypeOf(pipe(mixed, T.findFirst(S.isString))).toEqualTypeOf<O.Option<string>>()
  expectTypeOf(pipe(mixed, T.findAll(S.isString))).toEqualTypeOf<ReadonlyArray<string>>()
  expectTypeOf(
    pipe(mixed, O.fromPredicate(T.every((a: string | number) => typeof a === 'string')))
  ).toEqualTypeOf<O.Option<T.Tree<string>>>()
  // The ancestors of a match need not match.
  expectTypeOf(
    pipe(
      mixed,
      T.keepMatches((a) => typeof a === 'string')
    )
  ).toEqualTypeOf<O.Option<T.Tree<string | number>>>()
  expectTypeOf(pipe(mixed, T.keepMatches(S.isString))).toEqualTypeOf<O.Option<T.Tree<string | number>>>()
})

test('a predicate or an order for a wider type keeps the narrow one', () => {
  const isNamed = (a: { name: string }) => a.name !== ''
  const byName = Ord.contramap((a: { name: string }) => a.name)(S.Ord)
  const result = pipe(
    [task],
    F.filter(isNamed),
    F.keepMatches(isNamed),
    F.deleteWhere(isNamed),
    F.modifyWhere(isNamed, T.cutAtDepth(0)),
    F.appendWhere(isNamed, task),
    F.sortChildren(byName)
  )
  expectTypeOf(result).toEqualTypeOf<F.Forest<Task>>()
})

test('effects of every arity keep their type parameters', () => {
  expectTypeOf(
    pipe(
      task,
      T.traverse(O.Applicative)((t) => O.some(t.hours))
    )
  ).toEqualTypeOf<O.Option<T.Tree<number>>>()
  expectTypeOf(
    pipe(
      [task],
      F.traverse(TE.ApplicativePar)((t) => TE.right<Error, string>(t.name))
    )
  ).toEqualTypeOf<TE.TaskEither<Error, F.Forest<string>>>()
  expectTypeOf(
    pipe(
      task,
      T.traverse(SRTE.Applicative)((t) => SRTE.right<1, 2, 3, string>(t.name))
    )
  ).toEqualTypeOf<SRTE.StateReaderTaskEither<1, 2, 3, T.Tree<string>>>()
  expectTypeOf(
    pipe(
      'a',
      T.unfoldM(RTE.Monad)((seed) => RTE.right<1, 2, [number, Array<string>]>([seed.length, []]))
    )
  ).toEqualTypeOf<RTE.ReaderTaskEither<1, 2, T.Tree<number>>>()
})

test('the tag narrows the children, and wrong values are refused', () => {
  if (T.isNode(task)) expectTypeOf(task.children[0]).toEqualTypeOf<T.Tree<Task>>()
  // @ts-expect-error a number is no task
  pipe(task, T.insertAt([0], T.leaf(1)))
  const bound = pipe(T.of(1), T.bindTo('a'))
  // @ts-expect-error a field cannot be bound twice
  expectTypeOf(pipe(bound, T.apS('a', bound))).toBeObject()
})

test('one variant goes into a tree of a union', () => {
  type Syntax = { kind: 'number'; value: number } | { kind: 'group' }
  const result = pipe(
    T.leaf<Syntax>({ kind: 'group' }),
    T.wrapWhere((node) => node.kind === 'number', { kind: 'group' }),
    T.appendWhere((node) => node.kind === 'group', T.leaf({ kind: 'number', value: 1 })),
    T.modifyWhere(
      (node) => node.kind === 'number',
      () => T.leaf({ kind: 'group' })
    ),
    T.insertAt([0], T.leaf({ kind: 'group' })),
    O.flatMap(T.modifyAt([0], () => T.leaf({ kind: 'group' }))),
    O.flatMap(T.modifyValueAt([0], (node) => ({ ...node, kind: 'group' }))),
    O.flatMap(T.findSubtree((node) => node.kind === 'group')),
    O.flatMap(T.wrapAt([0], { kind: 'group' }))
  )
  expectTypeOf(result).toEqualTypeOf<O.Option<T.Tree<Syntax>>>()
})

test('the empty forest takes a first tree', () => {
  expectTypeOf(pipe(F.empty, F.appendAt([], task))).toEqualTypeOf<O.Option<F.Forest<Task>>>()
})

test('the children of a tree take the methods of an array, and the first one may still be missing', () => {
  const child = T.leaf(1)
  const trees: Array<T.Tree<number>> = [T.make(0, [child]), { _tag: 'Leaf', value: 0, children: [] }]
  const results = trees.map(({ children }) => [
    children.indexOf(child),
    children.includes(child),
    children.concat([child]).length
  ])
  expect(results).toEqual([
    [0, true, 2],
    [-1, false, 1]
  ])
  // @ts-expect-error -- a leaf has no first child
  expect(() => trees.map(({ children }) => children[0].value)).toThrow(TypeError)
  // @ts-expect-error -- a leaf has no children
  expectTypeOf<T.Leaf<number>>({ _tag: 'Leaf', value: 0, children: [child] })
})
