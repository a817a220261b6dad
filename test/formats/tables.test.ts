// Rows out, rows by depth, row changes and nested sets.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as S from 'fp-ts/string'
import * as F from 'fp-ts-trees/Forest'
import * as NestedSet from 'fp-ts-trees/NestedSet'
import * as Rows from 'fp-ts-trees/Rows'
import { describe, expect, expectTypeOf, test } from 'vitest'
import { check } from '../support/laws.js'
import { byId, edited, items } from '../support/scripts.js'
import { digit, forest, forestOf, getLeft, getRight, numbered, show } from '../support/trees.js'

const values = <A>(result: E.Either<unknown, F.Forest<{ value: A }>>) =>
  F.map((row: { value: A }) => row.value)(getRight(result))

test('a forest comes back from its rows, its depths and its nested set', () =>
  check([forestOf(digit).map(numbered), fc.func(fc.nat()), fc.nat(3)], (trees, rank, offset) => {
    const shuffled = <Row extends { value: number }>(rows: ReadonlyArray<Row>) =>
      rows.toSorted((a, b) => rank(a.value) - rank(b.value))
    const rows = Rows.fromForest({ id: (n: number) => n })(trees)
    expect(
      rows.every(
        ({ parentId }, at) => parentId === null || rows.slice(0, at).some(({ id }) => id === parentId)
      )
    ).toBe(true)
    expect(
      values(
        pipe(
          shuffled(rows),
          Rows.toForest({
            id: (row) => row.id,
            parentId: (row) => row.parentId,
            position: (row) => row.position
          })
        )
      )
    ).toEqual(trees)
    expect(values(pipe(rows, Rows.toForestByDepth({ depth: (row) => row.depth + offset })))).toEqual(trees)
    const spans = NestedSet.fromForest(trees)
    expect(spans.map(({ depth }) => depth)).toEqual(rows.map(({ depth }) => depth))
    expect(
      values(
        pipe(
          shuffled(spans),
          NestedSet.toForest({
            left: (row) => row.left * (offset + 1),
            right: (row) => row.right * (offset + 1)
          })
        )
      )
    ).toEqual(trees)
  }))

test('each depth that gives no place is reported once, with its position', () => {
  expect(
    getLeft(Rows.toForestByDepth<number>({ depth: identity })([1, 3, 4, 2, 0, 1.5, NaN, 1]))
  ).toMatchObject([
    { _tag: 'SkippedLevel', position: 1, depth: 3 },
    { _tag: 'InvalidDepth', position: 4, message: expect.stringContaining('roots at 1') },
    { _tag: 'InvalidDepth', position: 5 },
    { _tag: 'InvalidDepth', position: 6 }
  ])
})

describe('changes', () => {
  const statements = (
    before: string,
    after: string,
    options?: Partial<Rows.ChangesOptions<string, string>>
  ) =>
    getRight(Rows.changes({ id: identity, eq: S.Eq, ...options })(forest(before), forest(after))).map(
      ({ _tag, row }) => `${_tag} ${row.id}@${row.position}`
    )

  test('keep the foreign key and form no cycle after any statement, and none is idle', () =>
    check([fc.nat(), fc.nat(12)], (seed, edits) => {
      const [before, id] = [items(seed, 10), byId.key]
      const after = edited(before, seed, edits)
      const tableOf = (trees: typeof before) =>
        new Map(Rows.fromForest({ id })(trees).map((row) => [row.id, row]))
      const table = tableOf(before)
      const changes = getRight(Rows.changes({ id, eq: byId.eq, depth: true })(before, after))
      for (const change of changes) {
        expect(table.get(change.row.id)).toEqual(
          change._tag === 'Insert' ? undefined : change._tag === 'Update' ? change.before : change.row
        )
        if (change._tag === 'Delete') table.delete(change.row.id)
        else {
          expect(table.get(change.row.id)).not.toEqual(change.row)
          table.set(change.row.id, change.row)
        }
        getRight(
          pipe(table.values(), Rows.toForest({ id: (row) => row.id, parentId: (row) => row.parentId }))
        )
      }
      expect([table, new Set(changes.map(({ row }) => row.id)).size]).toEqual([
        tableOf(after),
        changes.length
      ])
    }))

  test('write only the columns that the table has', () => {
    expect(statements('a(b), c', 'c(a(b))')).toEqual(['Update c@0', 'Update a@0'])
    expect(statements('a(b), c', 'c(a(b))', { position: false })).toEqual(['Update a@0'])
    expect(statements('a(b), c', 'c(a(b))', { position: false, depth: true })).toEqual([
      'Update a@0',
      'Update b@0'
    ])
  })

  test('keep as many stored numbers as leave room for the others', () => {
    const position = (name: string) => Number(name.slice(1))
    const from = (before: string, after: string) => statements(before, after, { position })
    expect(from('a10, b20, c30', 'a10, b20, c30, n')).toEqual(['Insert n@31'])
    expect(from('a10, b20, c30', 'n, b20, m, c30')).toEqual(['Delete a10@10', 'Insert n@0', 'Insert m@21'])
    expect(from('a10, b20, c30', 'c30, a10, b20')).toEqual(['Update c30@0'])
    expect(from('a0, b1, c5', 'a0, n, b1, c5')).toEqual(['Insert n@1', 'Update b1@2'])
    expect(from('a0, b1, c9', 'a0, b1, n, c9')).toEqual(['Insert n@2'])
    expect(from('a0, b7', 'n, a0, b7')).toEqual(['Insert n@0', 'Update a0@1'])
    expect(from('r0(a3), s1(b9)', 'r0, s1(b9, a3)')).toEqual(['Update a3@10'])
    expect(from('a-1, b0, c0, d0.5', 'a-1, b0, c0, d0.5')).toEqual([])
  })

  test('refuse ids that are missing or repeated, and say in which version', () => {
    expect(
      getLeft(Rows.changes({ id: identity<string>, eq: S.Eq })([F.leaf('')], forest('a(a)')))
    ).toMatchObject([
      { _tag: 'MissingId', message: expect.stringContaining('before') },
      { _tag: 'DuplicateId', id: 'a', message: expect.stringContaining('after') }
    ])
  })
})

describe('NestedSet', () => {
  type Span = readonly [string, number, number]
  const read = NestedSet.toForest<Span>({
    id: (row) => row[0],
    left: (row) => row[1],
    right: (row) => row[2]
  })

  test('root 1-6, a 2-4, b 4-5 is an error naming a and b', () => {
    expect(
      getLeft(
        read([
          ['root', 1, 6],
          ['a', 2, 4],
          ['b', 4, 5]
        ])
      )
    ).toMatchObject([
      {
        _tag: 'Overlap',
        positions: [1, 2],
        rows: [
          ['a', 2, 4],
          ['b', 4, 5]
        ],
        message: expect.stringContaining('row "a" (2 to 4) and row "b" (4 to 5)')
      }
    ])
  })

  test('gaps are accepted, and the export has none', () => {
    const trees = F.map((row: Span) => row[0])(
      getRight(
        read([
          ['root', 1, 10],
          ['a', 2, 9]
        ])
      )
    )
    expect([show(trees), NestedSet.fromForest(trees).map(({ left, right }) => [left, right])]).toEqual([
      'root(a)',
      [
        [1, 4],
        [2, 3]
      ]
    ])
  })

  test('all faults come at once', () => {
    const faults = getLeft(
      read([
        ['a', 3, 3],
        ['b', NaN, 1],
        ['c', 1, 4],
        ['d', 2, 6],
        ['e', 7, 9],
        ['f', 7, 8]
      ])
    )
    expect(faults.map(({ _tag, positions }) => [_tag, ...positions])).toEqual([
      ['InvalidBounds', 0],
      ['InvalidBounds', 1],
      ['Overlap', 2, 3],
      ['Overlap', 4, 5]
    ])
  })

  test('rows are accepted exactly when every two are nested or apart', () =>
    check([fc.array(fc.tuple(fc.nat(20), fc.integer({ min: 1, max: 9 })), { maxLength: 4 })], (pairs) => {
      const spans = pairs.map(([left, width]): Span => ['x', left, left + width])
      const fits = (a: Span, b: Span) => a[2] < b[1] || (a[1] < b[1] && b[2] < a[2])
      expect(E.isRight(read(spans))).toBe(
        spans.every((a) => spans.every((b) => a === b || fits(a, b) || fits(b, a)))
      )
    }))
})

test('the options of the readers of bounds and depths can be piped in, and only a limit adds TooLarge', () => {
  type Line = { n: number }
  const depth = ({ n }: Line) => n
  const rows = [{ n: 1 }]
  const byDepth = pipe({ depth }, Rows.toForestByDepth)(rows)
  const byBounds = pipe({ left: depth, right: ({ n }: Line) => n + 1 }, NestedSet.toForest)(rows)
  expectTypeOf(byDepth).toExtend<E.Either<ReadonlyArray<Rows.DepthError>, F.Forest<Line>>>()
  expect([getRight(byDepth), getRight(byBounds)]).toEqual([rows.map(F.leaf), rows.map(F.leaf)])
  expect(getLeft(Rows.toForestByDepth({ depth, maxNodes: 0 })(rows))[0]._tag === 'TooLarge').toBe(true)
})
