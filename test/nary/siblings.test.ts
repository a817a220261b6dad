import * as O from 'fp-ts/Option'
import { pipe } from 'fp-ts/function'
import * as F from 'fp-ts-trees/Forest'
import * as T from 'fp-ts-trees/Tree'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { anyForest, forest, getSome, show, tree } from '../support/trees.js'

test('mapSiblings agrees with its recursive definition', () =>
  check([anyForest], (trees) => {
    const f = (siblings: F.Forest<number>, parent: O.Option<number>) =>
      siblings.toReversed().slice(O.isSome(parent) ? parent.value % 2 : 0)
    const model = (list: F.Forest<number>, parent: O.Option<number>): F.Forest<number> =>
      f(
        list.map(({ value, children }) => F.make(value, model(children, O.some(value)))),
        parent
      )
    expect(F.mapSiblings(f)(trees)).toEqual(model(trees, O.none))
  }))

test('mapSiblings sees children first and the roots last, and never an empty list or what it added', () => {
  const calls: Array<string> = []
  const add = (siblings: F.Forest<string>, parent: O.Option<string>) => {
    calls.push(`${O.toUndefined(parent) ?? 'top'}: ${show(siblings)}`)
    return [...siblings, tree('n(m)')]
  }
  pipe(forest('r(a(x)), s'), F.mapSiblings(add))
  F.mapSiblings(add)([])
  expect(calls.splice(0)).toEqual(['a: x', 'r: a(x, n(m))', 'top: r(a(x, n(m)), n(m)), s'])
  expect(show([pipe(tree('r(a)'), T.mapSiblings(add))])).toBe('r(a, n(m))')
  expect(calls).toEqual(['r: a'])
})

test('mapSiblings keeps no array that its function returned', () => {
  const reused = [...forest('x, y')]
  const result = T.mapSiblings<string>(() => reused)(tree('r(a)'))
  reused.pop()
  expect(show([result])).toBe('r(x, y)')
})

test('a context counts its siblings, itself included', () =>
  check([anyForest], (trees) => {
    const counts = Array.from(F.walk()(trees), ({ path }) => getSome(F.siblings(path)(trees)).length + 1)
    expect(Array.from(F.walk()(trees), ({ siblingCount }) => siblingCount)).toEqual(counts)
    expect(F.toReadonlyArray(F.mapWithContext((_, { siblingCount }) => siblingCount)(trees))).toEqual(counts)
    expect(T.mapWithContext((_, { siblingCount }) => siblingCount)(T.make(0, trees)).value).toBe(1)
  }))

test('a context written by hand needs no siblingCount', () => {
  const label = ({ value, depth }: F.Context<string>) => `${value}@${depth}`
  const subtree = F.leaf('a')
  expect(label({ value: 'a', subtree, depth: 0, index: 0, parent: O.none, ancestors: [], path: [0] })).toBe(
    'a@0'
  )
})
