import { inspect } from 'node:util'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import { identity, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as F from 'fp-ts-trees/Forest'
import * as K from 'fp-ts-trees/KeyedForest'
import { expect, expectTypeOf, test } from 'vitest'
import { check } from '../support/laws.js'
import type { Item, Items } from '../support/scripts.js'
import { byId, items } from '../support/scripts.js'
import { caseless } from '../support/sorted.js'
import { forest, getLeft, getRight, getSome, locate, random, show, tree } from '../support/trees.js'

type Keyed = K.KeyedForest<number, Item>
const named = (notation: string) => getRight(K.fromForest<string, string>(identity)(forest(notation)))

const expectSame = (keyed: Keyed, model: Items) => {
  expect([K.toForest(keyed), K.size(keyed), K.roots(keyed)]).toEqual([
    model,
    F.size(model),
    model.map(({ value }) => value)
  ])
  for (const { subtree, path, ancestors } of locate(K.toForest(keyed))) {
    const { id } = subtree.value
    expect(getSome(K.lookup(id)(keyed))).toBe(subtree)
    expect(
      [K.path(id), K.ancestors(id), K.depth(id), K.parent(id), K.children(id), K.siblings(id)].map((ask) =>
        ask(keyed)
      )
    ).toEqual([
      O.some(path),
      O.some(ancestors),
      O.some(ancestors.length),
      RA.last(ancestors),
      O.some(subtree.children.map(({ value }) => value)),
      F.siblings(path)(model)
    ])
  }
}

test('any script of edits agrees with the same edits by path, and old versions stay', () =>
  check([fc.nat(), fc.integer({ min: 1, max: 9 })], (seed, size) => {
    const next = random(seed)
    let model = items(seed, size)
    let keyed = getRight(K.fromForest(byId.key)(model))
    const [first, firstModel] = [keyed, model]
    for (let step = 0; step < 8 && model.length > 0; step++) {
      const nodes = locate(model).map(({ path, subtree }) => ({ path, id: subtree.value.id }))
      const [a, b] = [nodes[next(nodes.length)]!, nodes[next(nodes.length)]!]
      const fresh = F.make({ id: 100 + 2 * step, text: '' }, [F.leaf({ id: 101 + 2 * step, text: '' })])
      const rename = (item: Item) => ({ ...item, text: 'renamed' })
      const moved = (to: F.Place) => O.fromEither(F.move(a.path, to)(model))
      const edits: Array<[(keyed: Keyed) => E.Either<unknown, Keyed>, O.Option<Items>]> = [
        [K.insertAt({ before: a.id }, fresh), F.insertAt(a.path, fresh)(model)],
        [K.insertAt({ after: a.id }, fresh), F.insertAt(a.path.with(-1, a.path.at(-1)! + 1), fresh)(model)],
        [K.insertAt({ into: a.id }, fresh), F.appendAt(a.path, fresh)(model)],
        [K.insertAt({ into: null }, fresh), F.appendAt([], fresh)(model)],
        [K.modifyValueAt(a.id, rename), F.modifyValueAt(a.path, rename)(model)],
        [K.deleteAt(a.id), F.deleteAt(a.path)(model)],
        [K.unwrapAt(a.id), F.unwrapAt(a.path)(model)],
        [K.move(a.id, { before: b.id }), moved({ before: b.path })],
        [K.move(a.id, { after: b.id }), moved({ after: b.path })],
        [K.move(a.id, { into: b.id }), moved({ into: b.path })],
        [K.move(a.id, { into: null }), moved({ into: [] })]
      ]
      const [edit, expected] = edits[next(edits.length)]!
      const result = edit(keyed)
      expect(E.isRight(result)).toBe(O.isSome(expected))
      if (O.isNone(expected)) continue
      expect(getRight(result) === keyed).toBe(expected.value === model)
      expect(F.countShared(K.toForest(keyed))(K.toForest(getRight(result)))).toBe(
        F.countShared(model)(expected.value)
      )
      ;[keyed, model] = [getRight(result), expected.value]
      expectSame(keyed, model)
    }
    expectSame(first, firstModel)
  }))

test('each refusal is a typed error that names its keys', () => {
  const keyed = named('r(a(b), c)')
  const unknown = [
    K.deleteAt('x'),
    K.unwrapAt('x'),
    K.modifyValueAt<string, string>('x', identity),
    K.move('x', { into: 'r' }),
    K.move('a', { after: 'x' }),
    K.insertAt({ into: 'x' }, tree('n'))
  ]
  for (const edit of unknown)
    expect(edit(keyed)).toEqual(E.left({ _tag: 'UnknownKey', key: 'x', message: 'No node has the key "x".' }))
  expect(getLeft(pipe(keyed, K.insertAt({ into: 'r' }, tree('n(b, m, m)'))))).toMatchObject({
    _tag: 'DuplicateKey',
    keys: ['b', 'm']
  })
  expect(getLeft(K.fromForest<string, string>(identity)(forest('a(b, a), b, a')))).toMatchObject({
    _tag: 'DuplicateKey',
    keys: ['a', 'b']
  })
  expect(
    getLeft(
      pipe(
        keyed,
        K.modifyValueAt('a', (name) => `${name}2`)
      )
    )
  ).toMatchObject({ _tag: 'KeyChanged', key: 'a', newKey: 'a2' })
  expect(getLeft(pipe(keyed, K.move('a', { before: 'b' })))).toMatchObject({
    _tag: 'IntoOwnSubtree',
    key: 'a',
    parent: 'a'
  })
  expect(
    [
      K.lookup('x'),
      K.get('x'),
      K.parent('x'),
      K.children('x'),
      K.siblings('x'),
      K.ancestors('x'),
      K.depth('x'),
      K.path('x')
    ].map((ask) => ask(keyed))
  ).toEqual(Array(8).fill(O.none))
})

test("0, '', '0' and __proto__ are keys like any other", () => {
  const keyed = [0, '', '0', '__proto__'].reduce(
    (sofar, key, index, all) =>
      getRight(pipe(sofar, K.insertAt({ into: all[index - 1] ?? null }, F.leaf(key)))),
    K.empty<K.Key, K.Key>(identity)
  )
  expect(pipe(keyed, K.ancestors('__proto__'))).toEqual(O.some([0, '', '0']))
  expect(show(pipe(keyed, K.move('0', { before: 0 }), getRight, K.toForest))).toBe('0(__proto__), 0()')
})

test('no operation scans the forest, and a move does not visit the subtree', () => {
  let calls = 0
  const big = F.unfold((n: number) => [n, [10 * n + 1, 10 * n + 2, 10 * n + 3, 10 * n + 4]], { maxDepth: 7 })(
    [1, 2]
  )
  const keyed = getRight(K.fromForest((n: number) => (calls++, n))(big))
  calls = 0
  const result = pipe(
    keyed,
    K.move(11, { into: 2444 }),
    E.flatMap(K.unwrapAt(12)),
    E.flatMap(K.deleteAt(13333333)),
    E.flatMap(K.insertAt({ after: 1444 }, F.leaf(0)))
  )
  expect([K.size(getRight(result)), calls < 40]).toEqual([K.size(keyed) - 1, true])
  expectTypeOf(result).toEqualTypeOf<E.Either<K.KeyedError<number>, K.KeyedForest<number, number>>>()
  // @ts-expect-error the keys are numbers
  pipe(keyed, K.deleteAt('11'))
})

test('what unchecked data brings is refused: a missing key, and a missing anchor', () => {
  const rows = [F.make<{ id?: number }>({}, [F.leaf({ id: NaN })])]
  const key = (row: { id?: number }) => row.id!
  for (const result of [K.fromForest(key)(rows), pipe(K.empty(key), K.insertAt({ into: null }, rows[0]!))])
    expect(getLeft(result)).toMatchObject({ _tag: 'InvalidKey', keys: [undefined, NaN] })
  for (const place of [{ before: undefined }, { into: undefined }, { after: null }])
    expect(getLeft(K.move('a', place as never)(named('r(a)')))._tag).toBe('UnknownKey')
})

test('it prints and turns into JSON as its plain forest', () => {
  expect(JSON.stringify(named('r(a)'))).toBe(JSON.stringify(forest('r(a)')))
  expect(inspect(named('r'))).toBe("KeyedForest(1) [ { _tag: 'Leaf', value: 'r', children: [] } ]")
})

test('a place with several fields means the same by key and by path: before, then after, then into', () => {
  const trees = forest('a, b, c')
  const keyed = getRight(K.fromForest((name: string) => name)(trees))
  for (const [side, expected] of [
    ['before', 'c, a, b'],
    ['after', 'a, c, b']
  ] as const) {
    expect(show(getRight(F.move([2], { into: [1], [side]: [0] })(trees)))).toBe(expected)
    expect(show(K.toForest(getRight(K.move('c', { into: 'b', [side]: 'a' })(keyed))))).toBe(expected)
  }
})

test('getEq is that of the plain forests, and needs no type arguments', () => {
  const notations = ['', 'a(b), c', 'a(b, c)', 'c, a(b)', 'a(b), C']
  const eq = K.getEq(S.Eq)
  for (const first of notations)
    for (const second of notations) expect(eq.equals(named(first), named(second))).toBe(first === second)
  expect(K.getEq(caseless).equals(named('a(b), c'), named('a(b), C'))).toBe(true)

  const typed: Eq<K.KeyedForest<string, string>> = eq
  expect(
    [typed, K.getEq<string, string>(S.Eq)].map((each) => RA.elem(each)(named('a'))([named('a')]))
  ).toEqual([true, true])
  // @ts-expect-error -- the values are no numbers
  expect(K.getEq(N.Eq).equals(named('a'), named('b'))).toBe(false)
})

test('moveAll refuses an unknown place, and puts the selection after a sibling that it takes a node from', () => {
  const keyed = named('a(x), b, c')
  expect(getLeft(K.moveAll(['c'], { after: 'gone' })(keyed))).toMatchObject({ _tag: 'UnknownKey' })
  expect(show(K.toForest(getRight(K.moveAll(['c', 'x'], { before: 'b' })(keyed))))).toBe('a, x, c, b')
})

test('deleteAll counts a node once if its ancestor is selected too, among many that stay', () => {
  const others = Array.from({ length: 100 }, (_, index) => `other${index}`).join(', ')
  const rest = getRight(K.deleteAll(['c', 'a', 'b'])(named(`a(b(c(d))), ${others}`)))
  expect([K.size(rest), show(K.toForest(rest))]).toEqual([100, others])
})
