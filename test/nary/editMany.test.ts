import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as F from 'fp-ts-trees/Forest'
import * as K from 'fp-ts-trees/KeyedForest'
import * as T from 'fp-ts-trees/Tree'
import { expect, test } from 'vitest'
import { hashText } from '../../src/core/hash.js'
import { check } from '../support/laws.js'
import {
  digit,
  forest,
  forestOf,
  getLeft,
  getRight,
  getSome,
  locate,
  numbered,
  show,
  tree
} from '../support/trees.js'

const keyedOf = <A extends K.Key>(trees: F.Forest<A>) => getRight(K.fromForest(identity<A>)(trees))

/** The index agrees with the forest: every key leads to its very subtree, and no other key is there. */
const expectSound = <A extends K.Key>(keyed: K.KeyedForest<A, A>) => {
  const nodes = locate(K.toForest(keyed))
  expect(K.size(keyed)).toBe(nodes.length)
  for (const { subtree, path } of nodes) {
    expect(getSome(K.lookup(subtree.value)(keyed))).toBe(subtree)
    expect(K.path(subtree.value)(keyed)).toEqual(O.some(path))
  }
}

test('moveAll keeps document order, takes descendants along, and may aim at a node that moves', () => {
  const moved = (text: string, paths: Array<T.Path>, to: T.Place) =>
    E.map((root: T.Tree<string>) => show([root]))(T.moveAll(paths, to)(tree(text)))
  expect(moved('r(a(b), c, d)', [[2], [0, 0], [0]], { before: [1] })).toEqual(E.right('r(a(b), d, c)'))
  expect(moved('r(a, b, c)', [[0], [2]], { after: [2] })).toEqual(E.right('r(b, a, c)'))
  expect(getLeft(moved('r(a, b, c)', [[1], [0]], { into: [0] }))).toMatchObject({
    _tag: 'IntoOwnSubtree',
    from: [0]
  })
  expect(getLeft(moved('r(a, b)', [[0], [5]], { into: [1] }))).toMatchObject({
    _tag: 'NoSuchSource',
    from: [5]
  })
  expect(getLeft(moved('r(a)', [[0]], { after: [] }))._tag).toBe('BesideRoot')
  expect(getLeft(moved('r(a)', [[]], { into: [0] }))._tag).toBe('IntoOwnSubtree')
  expect(getLeft(K.moveAll(['a', 'x'], { into: null })(keyedOf(forest('r(a)'))))).toMatchObject({
    _tag: 'UnknownKey',
    key: 'x'
  })
})

test('moveAll by path and by key agree with a recursive model, and with move for one node', () =>
  check(
    [
      forestOf(digit, 12)
        .map(numbered)
        .filter((trees) => trees.length > 0),
      fc.array(fc.nat(), { maxLength: 4 }),
      fc.nat(),
      fc.constantFrom('before', 'after', 'into')
    ],
    (trees, picks, aim, side) => {
      const nodes = locate(trees)
      const [chosen, anchor] = [picks.map((pick) => nodes[pick % nodes.length]!), nodes[aim % nodes.length]!]
      const keys = chosen.map(({ subtree }) => subtree.value)
      const tops = nodes.filter(
        ({ subtree, ancestors }) =>
          keys.includes(subtree.value) && !ancestors.some((key) => keys.includes(key))
      )
      const moved = tops.map(({ subtree }) => subtree)
      const model = (list: F.Forest<number>): F.Forest<number> =>
        list.flatMap(({ value, children }) => {
          const at = (wanted: string) => (value === anchor.subtree.value && side === wanted ? moved : [])
          return [
            ...at('before'),
            ...(keys.includes(value) ? [] : [F.make(value, [...model(children), ...at('into')])]),
            ...at('after')
          ]
        })
      const to = { [side]: anchor.path } as never
      const byPath = F.moveAll(
        chosen.map(({ path }) => path),
        to
      )(trees)
      const keyed = keyedOf(trees)
      const byKey = K.moveAll<number, number>(keys, { [side]: anchor.subtree.value } as never)(keyed)
      if (chosen.length === 1) expect(byPath).toEqual(F.move(chosen[0]!.path, to)(trees))
      if (
        [...anchor.ancestors, ...(side === 'into' ? [anchor.subtree.value] : [])].some((key) =>
          keys.includes(key)
        )
      )
        return expect([getLeft(byPath)._tag, getLeft(byKey)._tag]).toEqual([
          'IntoOwnSubtree',
          'IntoOwnSubtree'
        ])
      expect([getRight(byPath), K.toForest(getRight(byKey))]).toEqual([model(trees), model(trees)])
      const isIdle = show(model(trees)) === show(trees)
      expect([getRight(byPath) === trees, getRight(byKey) === keyed]).toEqual([isIdle, isIdle])
      expectSound(getRight(byKey))
    }
  ))

test('moveAll tells two places of one object apart', () => {
  const twin = F.leaf('x')
  expect(show(getRight(F.moveAll([[2]], { into: [1] })([twin, F.leaf('b'), twin])))).toBe('x, b(x)')
})

test('setChildren replaces the children, may reuse their keys, and refuses those of other nodes', () => {
  const keyed = keyedOf(forest('r(a(b), c), s'))
  const set = (key: string | null, children: F.Forest<string>) => K.setChildren(key, children)(keyed)
  const [a] = K.toForest(keyed)[0]!.children
  for (const [result, expected] of [
    [set('r', forest('b(n), a')), 'r(b(n), a), s'],
    [set('r', [F.leaf('n'), a!]), 'r(n, a(b)), s'],
    [set('r', []), 'r, s'],
    [set('s', forest('n(m)')), 'r(a(b), c), s(n(m))'],
    [set(null, forest('s(r)')), 's(r)']
  ] as const) {
    expect(show(K.toForest(getRight(result)))).toBe(expected)
    expectSound(getRight(result))
  }
  expect(
    [
      set('r', forest('s')),
      set('r', forest('r')),
      set('r', [a!, a!]),
      set('r', [a!, F.leaf('b')]),
      set('x', [])
    ].map((result) => getLeft(result)._tag)
  ).toEqual(['DuplicateKey', 'DuplicateKey', 'DuplicateKey', 'DuplicateKey', 'UnknownKey'])
})

test('40,000 children are set at once, and all moved at once', () => {
  const keys = Array.from({ length: 40_000 }, (_, index) => index + 2)
  const moved = pipe(
    keyedOf<number>([F.leaf(0), F.leaf(1)]),
    K.setChildren(0, keys.map(F.leaf)),
    E.flatMap(K.moveAll(keys.toReversed(), { into: 1 }))
  )
  expect(getSome(K.children(1)(getRight(moved))).join()).toBe(keys.join())
})

test('keys that share a slot of the index stay apart', () => {
  const keys = ['costarring', 'liquid', hashText('liquid')]
  expect(hashText('costarring')).toBe(keys[2])
  const all = keyedOf<K.Key>(keys.map(F.leaf))
  expectSound(all)
  const emptied = keys.reduce((keyed, key) => {
    const next = getRight(K.deleteAt<K.Key>(key)(keyed))
    expectSound(next)
    expect(K.member<K.Key>(key)(next)).toBe(false)
    return next
  }, all)
  expectSound(getRight(K.setChildren(null, keys.map(F.leaf<K.Key>))(emptied)))
  expect(getLeft(K.fromForest(identity<K.Key>)([...keys, 'liquid'].map(F.leaf)))).toMatchObject({
    keys: ['liquid']
  })
})
