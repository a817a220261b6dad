// fp-ts/Tree is the model for everything that it offers.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as RA from 'fp-ts/ReadonlyArray'
import * as State from 'fp-ts/State'
import * as S from 'fp-ts/string'
import * as Model from 'fp-ts/Tree'
import * as F from 'fp-ts-trees/Forest'
import * as T from 'fp-ts-trees/Tree'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { anyTree, digit, treeOf } from '../support/trees.js'

const model = <A>(tree: T.Tree<A>): Model.Tree<A> => Model.make(tree.value, tree.children.map(model<A>))
const ours = <A>(tree: Model.Tree<A>): T.Tree<A> => T.make(tree.value, tree.forest.map(ours))
const small = treeOf(digit, 5)

test('every export of fp-ts/Tree is here, under its own name or a listed one', () => {
  const absent = Object.keys(Model).filter((name) => !(name in T) && name !== 'default')
  expect(absent.sort()).toEqual(
    'chain drawForest drawTree tree unfoldForest unfoldForestM unfoldTree unfoldTreeM'.split(' ')
  )
})

test('Forest has the names of Tree, but for the one value at the root', () => {
  expect(
    Object.keys(T)
      .filter((name) => !(name in F))
      .sort()
  ).toEqual(['Comonad', 'extract'])
})

test('the conversions are inverse', () =>
  check([anyTree], (tree) => {
    expect(T.toFpTs(tree)).toEqual(model(tree))
    expect(T.fromFpTs(model(tree))).toEqual(tree)
    expect(F.fromFpTs(F.toFpTs(tree.children))).toEqual(tree.children)
  }))

test('map, fold and the reductions agree, also in the order of their calls', () =>
  check([anyTree], (tree) => {
    const counting = () => {
      let calls = 0
      return (...input: Array<unknown>) => `${calls++}:${input.join('|').slice(0, 40)}`
    }
    expect(T.map(counting())(tree)).toEqual(ours(Model.map(counting())(model(tree))))
    expect(T.fold(counting())(tree)).toBe(Model.fold(counting())(model(tree)))
    expect(T.reduce('', (b, a) => `${b},${a}`)(tree)).toBe(
      Model.reduce('', (b, a) => `${b},${a}`)(model(tree))
    )
    expect(T.reduceRight('', (a, b) => `${b},${a}`)(tree)).toBe(
      Model.reduceRight('', (a, b) => `${b},${a}`)(model(tree))
    )
    expect(T.foldMap(S.Monoid)(String)(tree)).toBe(Model.foldMap(S.Monoid)(String)(model(tree)))
  }))

test('flatMap, flatten, extend and duplicate agree', () =>
  check([anyTree, small, fc.func(small)], (tree, little, f) => {
    const modelF = (a: number) => model(f(a))
    expect(T.flatMap(f)(tree)).toEqual(ours(Model.flatMap(model(tree), modelF)))
    expect(T.flatten(T.map(f)(tree))).toEqual(ours(Model.flatten(Model.map(modelF)(model(tree)))))
    expect(T.chainFirst(f)(tree)).toEqual(ours(Model.chainFirst(modelF)(model(tree))))
    expect(T.extend(T.size)(tree)).toEqual(ours(Model.extend(Model.reduce(0, (n) => n + 1))(model(tree))))
    expect(T.duplicate(little)).toEqual(ours(Model.map(ours)(Model.duplicate(model(little)))))
  }))

test('ap and its relatives agree', () =>
  check([small, small], (first, second) => {
    const functions = T.map((a: number) => (b: number) => `${a}${b}`)(first)
    expect(T.ap(second)(functions)).toEqual(ours(Model.ap(model(second))(model(functions))))
    expect(T.Apply.ap(functions, second)).toEqual(T.ap(second)(functions))
    expect(T.flap(1)(functions)).toEqual(ours(Model.flap(1)(model(functions))))
    expect(T.apFirst(second)(first)).toEqual(ours(Model.apFirst(model(second))(model(first))))
    expect(T.apSecond(second)(first)).toEqual(ours(Model.apSecond(model(second))(model(first))))
  }))

test('do-notation agrees', () =>
  check([small, small, fc.func(small)], (first, second, f) => {
    const expected = pipe(
      model(first),
      Model.bindTo('a'),
      Model.bind('b', ({ a }) => model(f(a))),
      Model.apS('c', model(second)),
      Model.let('d', ({ a, b, c }) => a + b + c)
    )
    const actual = pipe(
      first,
      T.bindTo('a'),
      T.bind('b', ({ a }) => f(a)),
      T.apS('c', second),
      T.let('d', ({ a, b, c }) => a + b + c)
    )
    expect(actual).toEqual(ours(expected))
  }))

test('a field of do-notation may be called __proto__', () => {
  const { value } = pipe(
    T.Do,
    T.let('__proto__', () => 1),
    T.let('b', () => 2)
  )
  expect(Object.entries(value)).toEqual([
    ['__proto__', 1],
    ['b', 2]
  ])
})

test('traverse agrees in the order of effects, errors and choices', () =>
  check([anyTree, treeOf(digit, 4)], (tree, little) => {
    const number =
      (a: number) =>
      (next: number): [string, number] => [`${a}@${next}`, next + 1]
    const [labelled, count] = Model.traverse(State.Applicative)(number)(model(tree))(0)
    expect(T.traverse(State.Applicative)(number)(tree)(0)).toEqual([ours(labelled), count])

    const Validation = E.getApplicativeValidation(S.Semigroup)
    const even = (a: number) => (a % 2 === 0 ? E.right(a) : E.left(`${a},`))
    expect(T.traverse(Validation)(even)(tree)).toEqual(
      E.map(ours<number>)(Model.traverse(Validation)(even)(model(tree)))
    )

    // Results that are pairs themselves must not be taken for the pairs that hold results.
    const either = (a: number) => [
      [a, a],
      [a, -1]
    ]
    expect(T.traverse(RA.Applicative)(either)(little)).toEqual(
      Model.traverse(RA.Applicative)(either)(model(little)).map(ours)
    )
  }))

test('elem, exists, getEq and getShow agree', () =>
  check([anyTree, anyTree, digit], (tree, other, a) => {
    expect(T.elem(N.Eq)(a)(tree)).toBe(Model.elem(N.Eq)(a, model(tree)))
    expect(T.exists((n: number) => n > a)(tree)).toBe(Model.exists((n: number) => n > a)(model(tree)))
    expect(T.getEq(N.Eq).equals(tree, other)).toBe(Model.getEq(N.Eq).equals(model(tree), model(other)))
    expect(T.getShow(N.Show).show(tree)).toBe(Model.getShow(N.Show).show(model(tree)))
  }))

test('unfold and unfoldM agree, also in the order of effects', () =>
  check([anyTree], (tree) => {
    type Seed = T.Tree<number>
    const open = (seed: Seed): [number, Array<Seed>] => [seed.value, [...seed.children]]
    expect(T.unfold(open)(tree)).toEqual(ours(Model.unfoldTree(tree, open)))
    const counted =
      (seed: Seed) =>
      (next: number): [[number, Array<Seed>], number] => [[next, open(seed)[1]], next + 1]
    const [expected, count] = Model.unfoldTreeM(State.Monad)(tree, counted)(0)
    expect(T.unfoldM(State.Monad)(counted)(tree)(0)).toEqual([ours(expected), count])
  }))
