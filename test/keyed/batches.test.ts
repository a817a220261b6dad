// Each batch on a keyed forest, against its counterpart on a plain one.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import { Diff, Forest as F, KeyedForest as K, Rows } from 'fp-ts-trees'
import { expect, expectTypeOf, test } from 'vitest'
import type { Keyed } from '../support/keyed.js'
import { expectIndexed, keyedOf } from '../support/keyed.js'
import { check } from '../support/laws.js'
import type { Item, Items } from '../support/scripts.js'
import { byId, edited, items } from '../support/scripts.js'
import { forest, getLeft, getRight, getSome, locate, random, show } from '../support/trees.js'

const [seed, size] = [fc.nat(), fc.integer({ min: 1, max: 60 })]
const named = (notation: string) => getRight(K.fromForest<string, string>(identity)(forest(notation)))
const become = (keyed: Keyed, next: Items) => getRight(K.setChildren(null, next)(keyed))

/** Runs five steps. Each gives a keyed result and the plain one, which agree in their faults and in what they share. */
const script = (
  seed: number,
  size: number,
  step: (
    keyed: Keyed,
    next: (bound: number) => number,
    fresh: number
  ) => [E.Either<unknown, Keyed>, E.Either<unknown, Items>]
) => {
  const [next, first] = [random(seed), keyedOf(items(seed, size, seed % 10))]
  let keyed = first
  for (let count = 1; count <= 5; count++) {
    const before = K.toForest(keyed)
    const [result, expected] = step(keyed, next, 1000 * count)
    if (E.isLeft(expected)) expect(result).toMatchObject(expected)
    else {
      expect(getRight(result) === keyed).toBe(expected.right === before)
      expectIndexed((keyed = getRight(result)), expected.right, before)
      expect(F.countShared(before)(K.toForest(keyed))).toBe(F.countShared(before)(expected.right))
    }
  }
  expectIndexed(first, items(seed, size, seed % 10))
}

test('patch equals Diff.patch, for patches that fit, are shuffled, or were made for another version', () => {
  const reasons = new Set<string>()
  check([seed, size], (seed, size) =>
    script(seed, size, (keyed, next, fresh) => {
      const now = K.toForest(keyed)
      const from = next(2) ? now : edited(now, next(1e9), 2, fresh + 500)
      const to = edited(from, next(1e9), next(6), fresh)
      const changes = getRight(Diff.diff(byId)(from, to))
      const patch = [
        changes,
        changes.toReversed(),
        [...changes, ...Diff.invert(changes)],
        [...changes, ...changes]
      ][next(4)]!
      const expected = Diff.patch(byId)(patch)(now)
      if (from === now && patch === changes) expect(expected).toEqual(E.right(to))
      if (E.isLeft(expected) && 'reason' in expected.left) reasons.add(expected.left.reason)
      return [K.patch(byId)(patch)(keyed), expected]
    })
  )
  expect(reasons.size).toBeGreaterThanOrEqual(5)
})

test('patch refuses a cycle, and what is no patch', () => {
  const patch = K.patch({ eq: { equals: Object.is } })
  const top = { parent: null, after: null }
  expect(
    getLeft(patch([{ _tag: 'Move', key: 'a', from: top, to: { parent: 'b', after: null } }])(named('a(b)')))
  ).toMatchObject({ reason: 'Cycle', key: 'a' })
  expect(getLeft(patch([null as never])(named('a')))._tag).toBe('MalformedPatch')
})

test('merge equals Diff.merge, with its conflicts and with their resolutions', () =>
  check([seed, size], (seed, size) =>
    script(seed, size, (base, next, fresh) => {
      const [ours, theirs] = [0, 500].map((offset) =>
        become(base, edited(K.toForest(base), next(1e9), next(4), fresh + offset))
      )
      const answer = [O.none, O.some('ours' as const), O.some('theirs' as const)][next(3)]!
      const options = { ...byId, resolve: () => answer }
      return [
        K.merge(options)(base, ours!, theirs!),
        Diff.merge(options)(K.toForest(base), K.toForest(ours!), K.toForest(theirs!))
      ]
    })
  ))

test('setChildren takes any edit by path, and refuses exactly the forests that have a key twice', () =>
  check([seed, size], (seed, size) =>
    script(seed, size, (keyed, next, fresh) => {
      const now = K.toForest(keyed)
      const nodes = locate(now)
      const at = next(2) ? undefined : nodes[next(nodes.length)]
      let children = edited(at?.subtree.children ?? now, next(1e9), next(5), fresh)
      const copy = next(3) ? undefined : nodes[next(nodes.length)]?.subtree
      if (copy)
        children = getSome(
          F.appendAt(locate(children)[next(9)]?.path ?? [], next(2) ? copy : F.leaf(copy.value))(children)
        )
      const whole = at
        ? getSome(F.updateAt(at.path, F.make(at.subtree.value, children))(now))
        : children.length === now.length && children.every((tree, at) => tree === now[at])
          ? now
          : children
      const expected = pipe(
        K.fromForest(byId.key)(whole),
        E.bimap(
          ({ _tag }) => ({ _tag }),
          () => whole
        )
      )
      return [K.setChildren(at?.subtree.value.id ?? null, children)(keyed), expected]
    })
  ))

test('deleteAll and modifyValueAll equal the edits of every match, and refuse an unknown key', () =>
  check([seed, size], (seed, size) =>
    script(seed, size, (keyed, next) => {
      const now = K.toForest(keyed)
      const keys = Array.from({ length: next(5) }, () => next(size))
      const unknown = keys.find((key) => !K.member(key)(keyed))
      const checked = (result: Items) =>
        unknown === undefined ? E.right(result) : E.left({ _tag: 'UnknownKey', key: unknown })
      const isChosen = ({ id }: Item) => keys.includes(id)
      const mark = (item: Item) => (isChosen(item) ? { ...item, text: `${item.text}!` } : item)
      return next(2)
        ? [K.deleteAll(new Set(keys))(keyed), checked(F.deleteWhere(isChosen)(now))]
        : [K.modifyValueAll(keys, mark)(keyed), checked(F.map(mark)(now))]
    })
  ))

test('modifyValueAll refuses a new key, and null is no key', () => {
  expect(
    getLeft(
      pipe(
        named('a, b'),
        K.modifyValueAll(['a'], () => 'b')
      )
    )
  ).toMatchObject({ _tag: 'KeyChanged', key: 'a', newKey: 'b' })
  expect(getLeft(K.deleteAll([null as never])(named('a')))._tag).toBe('UnknownKey')
})

type Row = Item & { readonly parent: number | null }
const byText = Ord.contramap((row: Item) => 1000 * row.text.length + row.id)(N.Ord)

test.each([undefined, byText])('upsertAll equals reading the changed table again (%#)', (ord) =>
  check([seed, size], (seed, size) => {
    const next = random(seed)
    const parentId = (row: Row) => row.parent
    const read = (rows: Iterable<Row>) =>
      pipe(rows, Rows.toForest({ id: byId.key, parentId }), E.map(ord ? F.sortChildren(ord) : identity))
    let table = new Map(
      Rows.fromForest({ id: byId.key })(items(seed, size)).map(({ id, parentId, value }): [number, Row] => [
        id,
        { ...value, parent: parentId }
      ])
    )
    let keyed = getRight(K.fromForest((row: Row) => row.id)(getRight(read(table.values()))))
    for (let step = 0; step < 5; step++) {
      const rows = Array.from({ length: next(6) }, (): Row => {
        const id = next(size + 3)
        return {
          id,
          text: 'x'.repeat(next(6)),
          parent: [null, next(size + 3), table.get(id)?.parent ?? null][next(3)]!
        }
      })
      const changed = new Map(table)
      for (const row of rows.filter((row) => rows.findLast(({ id }) => id === row.id) === row)) {
        if (table.get(row.id)?.parent !== row.parent) changed.delete(row.id)
        changed.set(row.id, row)
      }
      const [result, expected] = [K.upsertAll<Row>({ parentId, ord })(rows)(keyed), read(changed.values())]
      if (E.isLeft(expected))
        expect(getLeft(result)._tag).toBe(
          expected.left.some(({ _tag }) => _tag === 'MissingParent') ? 'UnknownKey' : 'IntoOwnSubtree'
        )
      else {
        ;[keyed, table] = [getRight(result), changed]
        expectIndexed(keyed as unknown as Keyed, expected.right)
      }
    }
  })
)

test('upsertAll judges the final state, names what is at fault, and sorts ties stably', () => {
  // `a<b` is the row a with the parent b.
  const upsert = (rows: string, options = {}) =>
    K.upsertAll({ parentId: (row: string) => row.slice(2), ...options })(rows.split(' '))
  const start = getRight(upsert('b<a a c')(K.empty((row: string) => row[0]!)))
  const shown = (result: K.Edited<string, string>) => show(K.toForest(getRight(result)))
  expect(shown(upsert('a<b b')(start))).toBe('c, b(a<b)')
  expect(shown(upsert('d<0', { isRoot: (row: string) => row.endsWith('0') })(start))).toBe('a(b<a), c, d<0')
  expect(shown(upsert('e a< d', { ord: Ord.trivial })(start))).toBe('a<(b<a), c, e, d')
  expect(getLeft(upsert('d<x')(start))).toEqual({
    _tag: 'UnknownKey',
    key: 'x',
    message: 'The row "d" has the parent "x", and no node has that key.'
  })
  expect(getLeft(upsert('c<b a<b b<a')(start))).toMatchObject({
    _tag: 'IntoOwnSubtree',
    key: 'a',
    parent: 'b'
  })
  expect(getLeft(upsert('')(start))._tag).toBe('InvalidKey')
})

test('two replicas that exchange patches and merges end equal', () =>
  check([seed, size], (seed, size) => {
    const next = random(seed)
    const send = (from: Keyed, to: Keyed) =>
      JSON.parse(JSON.stringify(getRight(Diff.diff(byId)(K.toForest(from), K.toForest(to))))) as Diff.Patch<
        number,
        Item
      >
    let [server, client] = [keyedOf(items(seed, size)), keyedOf(items(seed, size))]
    for (let round = 1; round <= 4; round++) {
      const [ours, theirs] = [server, client].map((base, side) =>
        become(base, edited(K.toForest(base), next(1e9), 3, 1000 * round + 500 * side))
      )
      const received = getRight(K.patch(byId)(send(client, theirs!))(server))
      server = getRight(K.merge({ eq: byId.eq, resolve: () => O.some('ours') })(server, ours!, received))
      client = getRight(K.patch(byId)(send(received, server))(theirs!))
      expectIndexed(client, K.toForest(server))
    }
  }))

test('no batch reads the keys of what it does not touch, even of a subtree that moves', () => {
  let calls = 0
  const big = F.unfold((n: number) => [n, [1, 2, 3, 4].map((k) => 10 * n + k)], { maxDepth: 6 })([1, 2])
  const keyed = getRight(K.fromForest((n: number) => (calls++, n))(big))
  const moved = getRight(F.move([0, 0], { into: [1, 3, 3] })(big))
  const changes = getRight(Diff.diff({ key: identity<number>, eq: N.Eq })(big, moved))
  calls = 0
  const result = pipe(
    keyed,
    K.setChildren(null, moved),
    E.flatMap(K.patch({ eq: N.Eq })(Diff.invert(changes))),
    E.flatMap(K.upsertAll({ parentId: () => 2 })([12])),
    E.flatMap(K.modifyValueAll([13, 2222222], (n) => n)),
    E.flatMap((ours) => K.merge({ eq: N.Eq })(keyed, ours, getRight(K.deleteAll([1333333])(keyed))))
  )
  expect([K.size(getRight(result)), calls < 250]).toEqual([K.size(keyed) - 1, true])
  expectTypeOf(getRight(result)).toEqualTypeOf<K.KeyedForest<number, number>>()
})

test('setChildren refuses a new key that comes twice, and what is no key, and keeps no array of the caller', () => {
  const [keyed, children] = [named('r(a)'), [F.leaf('n')]]
  expect(getLeft(K.setChildren('r', forest('n, m(n)'))(keyed))).toMatchObject({
    _tag: 'DuplicateKey',
    keys: ['n']
  })
  expect(getLeft(K.setChildren('r', [F.leaf(null as unknown as string)])(keyed))._tag).toBe('InvalidKey')
  const result = getRight(K.setChildren('r', children)(keyed))
  children.push(F.leaf('late'))
  expect(show(K.toForest(result))).toBe('r(n)')
})

test('a merge in which one side changed nothing gives the other side itself', () => {
  const base = named('r(a, b)')
  const [merge, edited] = [K.merge({ eq: { equals: Object.is } }), getRight(K.deleteAt('a')(base))]
  expect(getRight(merge(base, base, edited))).toBe(edited)
  expect(getRight(merge(base, edited, base))).toBe(edited)
})

test('in long lists too, merge equals Diff.merge, whether one side reorders or both do', () =>
  check([seed], (seed) => {
    const next = random(seed)
    const base = keyedOf(items(seed, 90, 9))
    const ours = become(base, edited(K.toForest(base), next(1e9), next(5), 1000))
    const theirs = become(base, edited(K.toForest(base), next(1e9), next(5), 2000))
    const options = { ...byId, resolve: () => O.some('theirs' as const) }
    const expected = Diff.merge(options)(K.toForest(base), K.toForest(ours), K.toForest(theirs))
    expectIndexed(getRight(K.merge(options)(base, ours, theirs)), getRight(expected), K.toForest(base))
  }))

test('a merge of a long list whose order only one side changed reads the keys of a few siblings', () => {
  let calls = 0
  const key = ({ id }: Item) => {
    calls++
    return id
  }
  const item = (id: number) => F.leaf({ id, text: 'base' })
  const roots = Array.from({ length: 2000 }, (_, id) => item(id))
  const base = getRight(K.fromForest(key)(roots))
  const ours = getRight(K.insertAt({ into: 700 }, item(-1))(base))
  const theirs = become(base, [item(-2), ...roots.slice(1), roots[0]!])
  calls = 0
  const merged = K.toForest(getRight(K.merge(byId)(base, ours, theirs)))
  expect(calls).toBeLessThan(100)
  expect(merged).toEqual([item(-2), ...K.toForest(ours).slice(1), roots[0]])
})
