import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { Forest as F, Memo } from 'fp-ts-trees'
import { expect, test } from 'vitest'
import { check } from '../../support/laws.js'
import type { Item, Items } from '../../support/scripts.js'
import { byId, items } from '../../support/scripts.js'
import { forest, getSome, random } from '../../support/trees.js'
import { history, ignore, stages } from './stages.js'

const height = ({ id, text }: Item) => ((id + text.length) % 4) / 2

const expectRows = (rows: Memo.VisibleBy<number, Item>, version: Items, open: ReadonlyArray<number>) => {
  const walked = Array.from(F.walk({ descend: ({ id }: Item) => open.includes(id) })(version))
  let total = 0
  const offsets = walked.map(({ value }) => (total += height(value)) - height(value))
  const ids = [-1, ...F.toReadonlyArray(version).map(byId.key)]
  const points = Array.from({ length: 2 * total + 2 }, (_, at) => (at - 1) / 2)
  const found = (index: Option) => O.toUndefined(index) ?? -1
  expect([rows.size, rows.height, rows.slice(0, Infinity).map(({ path }) => path)]).toEqual([
    walked.length,
    total,
    walked.map(({ path }) => path)
  ])
  expect(ids.map(rows.rowOf).map(found)).toEqual(
    ids.map((id) => walked.findIndex(({ value }) => value.id === id))
  )
  expect([-1, 0.5, ...walked.keys(), walked.length].map(rows.offsetOf).map(found)).toEqual([
    -1,
    -1,
    ...offsets,
    -1
  ])
  expect(points.map(rows.rowAt).map(found)).toEqual(
    points.map((point) => (point < total ? offsets.findLastIndex((offset) => offset <= point) : -1))
  )
}
type Option = O.Option<number>

test('through any history of edits, toggles and duplicate keys, its rows are those of walk, and old views stay', () =>
  check([fc.nat(), fc.nat(25)], (seed, size) => {
    const [next, rowsOf, sort] = [
      random(seed),
      Memo.visibleBy({ key: byId.key, height }),
      stages.sortChildren(Memo, ignore)
    ]
    let open = Array.from({ length: size }, () => next(size))
    const views = history(items(seed, size), seed, 8).map((source) => {
      if (next(2))
        open = open.toSpliced(next(size), next(3), ...Array.from({ length: next(3) }, () => next(size)))
      const version = next(6) ? sort(source) : [...source, F.make({ id: 1, text: '' }, source)]
      return [rowsOf(next(2) ? open : new Set(open))(version), version, open] as const
    })
    for (const view of views) expectRows(...view)
  }))

test('with openByDefault the keys name the closed nodes, through toggles of hidden nodes too', () =>
  check([fc.nat(), fc.nat(20)], (seed, size) => {
    const next = random(seed)
    const rowsOf = Memo.visibleBy({ key: byId.key, height, openByDefault: true })
    const closed = new Set<number>()
    // Each version is shown several times, so that a node closes and opens again while its subtree stays the same.
    const versions = history(items(seed, size), seed, 3).flatMap((version) => Array<Items>(5).fill(version))
    const views = versions.map((version) => {
      for (const id of Array.from({ length: next(4) }, () => next(size)))
        if (!closed.delete(id)) closed.add(id)
      const open = F.toReadonlyArray(version)
        .map(byId.key)
        .filter((id) => !closed.has(id))
      return [rowsOf([...closed])(version), version, open] as const
    })
    for (const view of views) expectRows(...view)
  }))

test('it reads no hidden node, at the first call or at a switch between forests', () => {
  const read = new Set<string>()
  const key = (name: string) => {
    read.add(name)
    return name
  }
  const rowsOf = Memo.visibleBy({ key })(['a', 'hidden'])
  expect(rowsOf(forest('a(b(hidden(deep)), c), d(unseen)')).size).toBe(4)
  expect(rowsOf(forest('a(e(hidden))')).size).toBe(2)
  expect([...read].sort()).toEqual(['a', 'b', 'c', 'd', 'e'])
})

test('a key that is visible once and hidden once is found where it is visible', () => {
  const rowsOf = Memo.visibleBy({ key: (name: string) => name })
  const first = forest('a(x)')
  rowsOf(['a'])(first)
  const rows = rowsOf([])([...first, ...forest('b, x')])
  expect([rows.size, rows.rowOf('x')]).toEqual([3, O.some(2)])
})

test('an edit, a move and a toggle each cost their paths, and no change gives the same view', () => {
  let calls = 0
  const big = F.unfold((n: number) => [n, [1, 2, 3, 4].map((k) => 10 * n + k)], { maxDepth: 5 })([1, 2])
  const rowsOf = Memo.visibleBy({ key: (n: number) => (calls++, n), height: () => (calls++, 1) })
  const all = F.toReadonlyArray(big)
  expect(rowsOf(all)(big)).toBe(rowsOf(new Set(all))(big.slice()))
  calls = 0
  const edited = getSome(F.updateAt([0, 1, 1, 1, 1, 1], F.leaf(0))(big))
  expect(rowsOf(all)(edited).rowOf(2)).toEqual(O.some(1365))
  expect(rowsOf(all)(edited.toReversed()).rowOf(2)).toEqual(O.some(0))
  expect(rowsOf(all.slice(1))(edited).rowOf(2)).toEqual(O.some(1))
  expect(rowsOf(all)(edited).size).toBe(2730)
  expect(calls).toBeLessThan(60)
})

test('a row counts 1 without height, a bad height 0, and fractions go there and back', () => {
  const key = (name: string) => name
  expect(Memo.visibleBy({ key })(['a'])(forest('a(b), c(d)')).height).toBe(3)
  expect(
    [NaN, -1, Infinity].map((bad) => Memo.visibleBy({ key, height: () => bad })([])(forest('a')).height)
  ).toEqual([0, 0, 0])
  const trees = items(1, 300)
  const rows = Memo.visibleBy({ key: byId.key, height: ({ id }) => 0.1 * (1 + (id % 7)) })(
    F.toReadonlyArray(trees).map(byId.key)
  )(trees)
  const all = Array.from({ length: 300 }, (_, row) => row)
  expect(all.map((row) => getSome(O.flatMap(rows.offsetOf(row), rows.rowAt)))).toEqual(all)
})

test('a callback that throws leaves it usable', () =>
  check([fc.nat(), fc.nat(40)], (seed, failAt) => {
    let count = 0
    const rowsOf = Memo.visibleBy({
      key: byId.key,
      height: (item) => {
        if (count++ === failAt) throw new Error('once')
        return height(item)
      }
    })
    for (const [step, version] of history(items(seed, 20), seed, 4).entries()) {
      const open = [0, 1, 2, 3, 4].slice(step)
      O.tryCatch(() => rowsOf(open)(version))
      expectRows(rowsOf(open)(version), version, open)
    }
  }))

test('a forest of shared parts is laid out and searched without visiting every use', () => {
  const keys = Array.from({ length: 40 }, (_, level) => level + 1)
  const ladder = keys.reduce((below, level) => F.make(level, [below, below]), F.leaf(0))
  const rows = Memo.visibleBy({ key: (n: number) => n })(keys)([ladder])
  expect([rows.size, rows.rowOf(0), rows.rowOf(-1)]).toEqual([2 ** 41 - 1, O.some(40), O.none])
})

test('the same set of open keys is read once, unless it has grown', () => {
  let reads = 0
  const open = new (class extends Set<string> {
    override [Symbol.iterator]() {
      reads++
      return super[Symbol.iterator]()
    }
  })(['a'])
  const [rowsOf, trees] = [Memo.visibleBy({ key: (name: string) => name }), forest('a(b(c))')]
  expect([rowsOf(open)(trees).size, rowsOf(open)(forest('a(d)')).size, reads]).toEqual([2, 2, 1])
  expect(rowsOf(open.add('b'))(trees).size).toBe(3)
})
