// What the readers of tables make of the cells that drivers and files give.
import type * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import { Diff, Forest as F, KeyedForest, NestedSet, Paths, Rows } from 'fp-ts-trees'
import { describe, expect, test } from 'vitest'
import { getLeft, getRight, show } from '../support/trees.js'

describe('ids', () => {
  type Row = readonly [unknown, unknown]
  const read = (rows: ReadonlyArray<Row>, orphans: 'drop' | 'root' = 'drop') =>
    Rows.toForest<Row>({ id: (row) => row[0] as never, parentId: (row) => row[1] as never, orphans })(rows)
  class ObjectId {
    readonly #hex: string
    constructor(n: number) {
      this.#hex = `hex${n}`
    }
    toString() {
      return this.#hex
    }
  }
  const kinds: Array<(n: number) => unknown> = [
    (n) => new ObjectId(n),
    (n) => Buffer.from([200 + n]),
    (n) => new Date(n),
    (n) => ({ n }),
    (n) => [n]
  ]

  test.each(kinds)('equal objects are a fault, and the very same objects work (%#)', (make) => {
    for (const orphans of ['drop', 'root'] as const)
      expect(
        getLeft(
          read(
            [
              [make(1), null],
              [make(2), make(1)]
            ],
            orphans
          )
        )
      ).toMatchObject([{ _tag: 'MissingParent', message: expect.stringContaining('identity') }])
    const id = make(1)
    expect(
      F.size(
        getRight(
          read([
            [id, null],
            [make(2), id],
            [make(3), make(4)]
          ])
        )
      )
    ).toBe(2)
    const changes = Rows.changes({ id: (value: unknown) => value as never, eq: { equals: () => true } })
    expect(getLeft(changes([F.leaf(make(1))], [F.leaf(make(1))]))[0].message).toContain('identity')
    expect(getRight(changes([F.leaf(id)], [F.leaf(id), F.leaf(make(2))])).length).toBe(1)
  })

  test('two equal ObjectIds are duplicates, and a parent of another type is no orphan', () => {
    expect(
      getLeft(
        read([
          [new ObjectId(1), null],
          [new ObjectId(1), null]
        ])
      )
    ).toMatchObject([{ _tag: 'DuplicateId', positions: [0, 1] }])
    expect(
      getLeft(
        read([
          [new ObjectId(1), null],
          ['b', 'hex1']
        ])
      )[0].message
    ).toContain('identity')
    expect(
      getLeft(
        read([
          ['1', null],
          ['2', 1]
        ])
      )[0].message
    ).toContain('it is a string, not a number')
  })

  test.each([
    '00000000-0000-0000-0000-000000000000',
    '{00000000-0000-0000-0000-000000000000}',
    '#',
    '(null)'
  ])('the parent %s points to isRoot', (parent) => {
    expect(getLeft(Rows.toForest({ id: () => 'a', parentId: () => parent })([0]))[0].message).toContain(
      'isRoot'
    )
  })

  test('a bigint key is told to become text', () => {
    const [key, trees] = [(id: bigint) => id as never, [F.leaf(1n)]]
    expect(getLeft(KeyedForest.fromForest(key)(trees)).message).toContain('String(id)')
    expect(getLeft(Diff.diff({ key, eq: { equals: Object.is } })([], trees)).message).toContain('String(id)')
  })
})

test('a nested set may number each tree by itself', () => {
  const rows = [
    ['s', '10', 1, 2],
    ['a', '9', 2, 3],
    ['r', '9', 1, 4]
  ] as const
  type Row = (typeof rows)[number]
  const bounds = { left: (row: Row) => row[2], right: (row: Row) => row[3] }
  const names = F.map((row: Row) => row[0])
  expect(show(names(getRight(NestedSet.toForest({ ...bounds, tree: (row) => row[1] })(rows))))).toBe(
    'r(a), s'
  )
  expect(show(names(getRight(NestedSet.toForest({ ...bounds, tree: (row) => `t${row[1]}` })(rows))))).toBe(
    's, r(a)'
  )
  expect(getLeft(NestedSet.toForest(bounds)(rows))[0].message).toContain('tree option')
})

test('relative depths may skip levels, and go above the first', () => {
  const read = (depths: Array<number>) =>
    show(getRight(Rows.toForestByDepth<number>({ depth: identity, relative: true })(depths)))
  expect([read([2, 4, 2]), read([2, 1]), read([1, 4, 3, 4])]).toEqual(['2(4), 2', '2, 1', '1(4, 3(4))'])
  expect(getLeft(Rows.toForestByDepth<number>({ depth: identity })([2, 4]))[0].message).toContain('relative')
})

test('with maxNodes, each reader stops one row past it, even on input without an end', () => {
  const readers: Array<(rows: Iterable<number>) => E.Either<unknown, unknown>> = [
    Rows.toForest({ id: identity<number>, parentId: () => null, maxNodes: 3 }),
    Rows.toForestByDepth({ depth: () => 0, maxNodes: 3 }),
    NestedSet.toForest({ left: (n: number) => 2 * n, right: (n) => 2 * n + 1, maxNodes: 3 }),
    Paths.toForest<number>({ path: String, maxNodes: 3 })
  ]
  for (const read of readers) {
    let taken = 0
    const endless = (function* () {
      for (;;) yield ++taken
    })()
    expect([getLeft(read(endless)), taken]).toMatchObject([[{ _tag: 'TooLarge', maxNodes: 3 }], 4])
    expect(getRight(read([1, 2, 3]))).toHaveLength(3)
  }
})

test('a limit that may be there puts TooLarge into the type', () => {
  const maybe: { maxNodes?: number } = { maxNodes: 0 }
  const faults = [
    getLeft(Rows.toForest({ id: identity<number>, parentId: () => null, ...maybe })([1])),
    getLeft(Rows.toForestByDepth({ depth: identity<number>, ...maybe })([1])),
    getLeft(Rows.toForestByLevels({ levels: (n: number) => [n], ...maybe })([1])),
    getLeft(Paths.toForest(maybe)(['a'])),
    getLeft(Paths.toForest({ path: identity<string>, ...maybe })(['a']))
  ] as const
  // Each comparison compiles only if the tag is in the type.
  expect([
    faults[0][0]._tag === 'TooLarge',
    faults[1][0]._tag === 'TooLarge',
    faults[2][0]._tag === 'TooLarge',
    faults[3][0]._tag === 'TooLarge',
    faults[4][0]._tag === 'TooLarge'
  ]).not.toContain(false)
})

test('options can be piped into toForest, which then takes the type of the rows from them', () => {
  const options = { id: (row: { id: number }) => row.id, parentId: () => null }
  const read: E.Either<ReadonlyArray<Rows.RowError>, F.Forest<{ id: number }>> = pipe(
    options,
    Rows.toForest
  )([{ id: 1 }])
  expect(getRight(read)).toEqual([F.leaf({ id: 1 })])
})
