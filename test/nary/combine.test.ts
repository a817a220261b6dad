import * as E from 'fp-ts/Either'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as F from 'fp-ts-trees/Forest'
import * as T from 'fp-ts-trees/Tree'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { anyForest, chain, digit, forest, forestOf, getRight, locate, show } from '../support/trees.js'

test('unionBy joins siblings with one key on every level, and leaves equal keys under other parents apart', () => {
  const union = F.unionBy((name: string) => name, { concat: (a, b) => `${a}+${b}` })
  expect(show(union(forest('US(Paris), FR(Paris, Lyon)'))(forest('FR(Paris)')))).toBe(
    'FR+FR(Paris+Paris, Lyon), US(Paris)'
  )
})

test('unionBy agrees with its recursive definition, with the values in order', () =>
  check([forestOf(digit.map(String)), forestOf(digit.map(String))], (first, second) => {
    const key = (text: string) => Number(text) % 3
    const model = (list: F.Forest<string>): F.Forest<string> =>
      [...new Set(list.map(({ value }) => key(value)))].map((wanted) => {
        const run = list.filter(({ value }) => key(value) === wanted)
        return F.make(run.map(({ value }) => value).join(''), model(run.flatMap(({ children }) => children)))
      })
    expect(F.unionBy(key, S.Semigroup)(second)(first)).toEqual(model([...first, ...second]))
  }))

test('collapseChains agrees with its recursive definition', () =>
  check([anyForest.map(F.map(String))], (trees) => {
    const model = ({ value, children }: F.Tree<string>): F.Tree<string> =>
      children.length === 1
        ? model(F.make(value + children[0]!.value, children[0]!.children))
        : F.make(value, children.map(model))
    expect(F.collapseChains(S.Semigroup)(trees)).toEqual(trees.map(model))
  }))

test('collapseChains joins the arrays of a chain of 100,000', () => {
  expect(T.collapseChains(RA.getSemigroup<number>())(T.map(RA.of)(chain(100_000))).value.length).toBe(100_000)
})

test('traverseWithContext gives each value its place, and collects failures in pre-order', () =>
  check([forestOf(digit)], (trees) => {
    const Validation = E.getApplicativeValidation(RA.getSemigroup<F.Path>())
    const odd = locate(trees).flatMap(({ subtree, path }) => (subtree.value % 2 ? [path] : []))
    const result = F.traverseWithContext(Validation)((n: number, { path }) =>
      n % 2 ? E.left([path]) : E.right(-n)
    )(trees)
    expect(result).toEqual(odd.length > 0 ? E.left(odd) : E.right(F.map((n: number) => -n)(trees)))
    const root = T.make(0, trees)
    expect(getRight(T.traverseWithContext(E.Applicative)((_, { path }) => E.right(path))(root))).toEqual(
      T.mapWithContext((_, { path }) => path)(root)
    )
  }))

test('collapseChains joins only the pairs that the predicate allows', () => {
  const collapse = F.collapseChains<string>(
    { concat: (a, b) => `${a}/${b}` },
    (_, child) => !child.includes('.')
  )
  expect(show(collapse([F.make('src', [F.make('main', [F.leaf('App.kt')])])]))).toBe('src/main(App.kt)')
})
