// What the readers of tables make of the cells that drivers and files give.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as S from 'fp-ts/string'
import { Diff, Forest as F, KeyedForest, NestedSet, Paths, Rows } from 'fp-ts-trees'
import { describe, expect, expectTypeOf, test } from 'vitest'
import { check } from '../support/laws.js'
import { forest, getLeft, getRight, random, show } from '../support/trees.js'

type Cell = Rows.NumberCell

/** Roots with these positions, read back as their indexes. */
const ordered = (cells: ReadonlyArray<Cell>) =>
  pipe(
    cells.keys(),
    Rows.toForest({ id: (at) => at, parentId: () => null, position: (at) => cells[at] }),
    E.map(F.toReadonlyArray)
  )

describe('positions', () => {
  test.each<[Array<unknown>]>([
    [['Zz', 'a0', 'a0V', 'a1', 'a11', 'a2', 'b00']],
    [['a', 'an', 'b', 'n']],
    [['09f', '0a0', '100']],
    [['0|hzzzzz:', '0|i00007:', '0|i00007:i']],
    [['2024-01-09', '2024-01-09T08:00', '2024-01-10 07:00:00']],
    [['2024-01-09T08:00:00Z', '2024-01-09T08:00:00.5Z', '2024-01-09T08:00:01Z']],
    [['2024-03-01 10:00:00+01', '2024-04-01 10:00:00+02']],
    [['09:30', '10:00']],
    [[2n ** 53n, 2n ** 53n + 1n, 2n ** 53n + 2n]],
    [['-9007199254740993', '-9007199254740992', '9007199254740992', 9007199254740993n, '9007199254740993.5']],
    [['0.10000000000000000001', '0.10000000000000000002']],
    [[-Infinity, '-1e3', ' 2 ', 9n, '10', '0x10', ' ']],
    [['9', '10', 'NULL']],
    [[new Date(5), new Date(10), new Date(NaN)]],
    [[{ toString: () => '9.5' }, { toString: () => '10.5' }]],
    [['0009', '00E1']]
  ])('%o are in order', (cells) => {
    const indexes = [...cells.keys()]
    expect(ordered(cells as Array<Cell>)).toEqual(E.right(indexes))
    expect(ordered(cells.toReversed() as Array<Cell>)).toEqual(E.right(indexes.toReversed()))
  })

  test.each([
    [
      ['2,5', '1,5', '3'],
      [0, 1]
    ],
    [['1,000', '900'], [0]],
    [['item2', 'item10'], [0]],
    [['Z', 'AA'], [0]],
    ...[
      ['Jan24', 'Feb24'],
      ['Q42023', 'Q12024'],
      ['5m', '1h'],
      ['todo', 'done']
    ].map((cells): [Array<string>, Array<number>] => [cells, [0, 1]]),
    [['9', '10', 'x'], [0]],
    [
      ['1.2.10', '1.2.9'],
      [0, 1]
    ],
    [
      ['01/02/2024', '31/01/2024'],
      [0, 1]
    ],
    [['Banana', 'apple'], [1]],
    [
      ['low', 'high'],
      [0, 1]
    ],
    [
      ['Jan', 'Feb'],
      [0, 1]
    ],
    [
      ['V', 'IX'],
      [0, 1]
    ],
    [[1, 'a0'], [1]],
    [['2024-01-09T10:00:00+05:00', '2024-01-09T08:00:00Z'], [0]],
    [['2024-01-09T10:00:00', '2024-01-09T08:00:00Z'], [0]]
  ])('%o are refused, and the rows %o named', (cells, culprits) => {
    const faults = getLeft(ordered(cells))
    expect(faults).toMatchObject(
      culprits.map((position) => ({ _tag: 'InvalidPosition', position, id: position }))
    )
    expect(faults[0].message).toContain(JSON.stringify(cells[culprits[0]!]))
  })

  test('text that no order depends on is accepted', () => {
    expect([ordered(['2,5']), ordered(['top one', 'top one']), ordered([null, '2,5'])]).toEqual(
      [[0], [0, 1], [1, 0]].map(E.right)
    )
  })

  test('any whole numbers order exactly, however each is given, in all three readers', () =>
    check(
      [
        fc.uniqueArray(fc.bigInt(-9n, 9n), { minLength: 1 }),
        fc.constantFrom(0n, 2n ** 53n, -(10n ** 30n)),
        fc.nat()
      ],
      (steps, offset, seed) => {
        const next = random(seed)
        const spell = (n: bigint): Cell => [n, `${n}`, ` ${n}.0`, offset === 0n ? Number(n) : n][next(4)]
        const sorted = [...steps.keys()].sort((a, b) => Number(steps[a]! - steps[b]!))
        expect(ordered(steps.map((step) => spell(offset + step)))).toEqual(E.right(sorted))
        const bound = (plus: bigint) => (at: number) => spell(offset + 2n * steps[at]! + plus)
        expect(pipe(steps.keys(), NestedSet.toForest({ left: bound(0n), right: bound(1n) }))).toEqual(
          E.right(sorted.map(F.leaf))
        )
        expect(
          F.height(getRight(Rows.toForestByDepth({ depth: (at: number) => spell(BigInt(at)) })(steps.keys())))
        ).toBe(steps.length)
      }
    ))

  test('no text makes a reader throw', () =>
    check(
      [fc.array(fc.string({ unit: fc.constantFrom(...'019aZe.-,: T+|') }), { maxLength: 5 })],
      (cells) => {
        const result = ordered(cells)
        expect(E.isRight(result) ? result.right.length : cells.length).toBe(cells.length)
        expect(E.isRight(result) || result.left.every(({ _tag }) => _tag === 'InvalidPosition')).toBe(true)
      }
    ))

  test('the readers name a cell that is no number alike', () => {
    const why = 'is "2,5", which is not a number: write it without grouping'
    expect(getLeft(Rows.toForestByDepth<string>({ depth: identity })(['2,5']))[0].message).toContain(why)
    expect(
      getLeft(NestedSet.toForest<string>({ left: () => 1, right: identity })(['2,5']))[0].message
    ).toContain(why)
    expect(getLeft(Rows.toForestByDepth<string>({ depth: identity })([' ']))[0].message).toContain('is blank')
  })

  test('a new fault is only in the types of calls that can give it', () => {
    const options = { id: identity<number>, parentId: () => null }
    expectTypeOf(getLeft(Rows.toForest(options)([1, 1]))[0]).toEqualTypeOf<Rows.RowError>()
    expectTypeOf(
      getLeft(Rows.toForest({ ...options, position: (n) => n })([1, 1]))[0]
    ).toEqualTypeOf<Rows.RowError>()
    expectTypeOf(getLeft(Rows.toForest({ ...options, position: String })([1, 1]))[0]).toEqualTypeOf<
      Rows.RowError | Rows.InvalidPosition
    >()
  })
})

describe('changes to stored positions', () => {
  /** A capital letter is the row of its small letter, renamed. */
  const statements = (stored: Record<string, Cell>, after: string) =>
    Rows.changes({ id: S.toLowerCase, eq: S.Eq, position: (name: string) => stored[name] })(
      Object.keys(stored).map(F.leaf),
      [...after].map(F.leaf)
    )

  test.each<[Record<string, Cell>, string, string]>([
    [{ a: '10', b: '20' }, 'anb', 'n@11'],
    [{ a: 10n, b: 20n }, 'anb', 'n@11'],
    [{ a: 2n ** 53n + 2n, b: `${2n ** 53n + 4n}` }, 'anb', 'n@9007199254740995'],
    [{ a: -20, b: -10, c: 0 }, 'abcn', 'n@1'],
    [{ a: -20, b: -10 }, 'mnab', 'm@-22 n@-21'],
    [{ a: 0.25, b: 0.5, c: 0.75 }, 'abcn', 'n@1'],
    [{ a: 0.25, b: '0.50', c: 0.75 }, 'manbc', 'm@0 n@0.3'],
    [{ a: 10, b: 20 }, 'Ba', 'b@0'],
    [{ a: 10, b: 20 }, 'bA', 'a@21'],
    [{ a: 1, b: null }, 'abn', 'b@2 n@3'],
    [{ a: 'a0', b: 'a1', c: 'a2' }, 'aC', 'b@a1 c@a2']
  ])('%o to %s writes %s', (stored, after, expected) => {
    expect(
      getRight(statements(stored, after))
        .map(({ row }) => `${row.id}@${row.position}`)
        .join(' ')
    ).toBe(expected)
  })

  test('a row that needs a new sort key is a fault', () => {
    expect(getLeft(statements({ a: 'a0', b: 'a1' }, 'anb'))).toMatchObject([
      { _tag: 'InvalidPosition', id: 'n', message: expect.stringContaining('sort key') }
    ])
    const position = (name: string) => `${name}0`
    expect(
      getLeft(Rows.changes({ id: identity<string>, eq: S.Eq, position })(forest('a'), forest('a(n)')))
    ).toMatchObject([{ id: 'n' }])
  })

  test('whatever numbers are stored, the table reloads in the new order', () =>
    check(
      [
        fc.uniqueArray(fc.integer({ min: -5, max: 12 }), { maxLength: 6 }),
        fc.shuffledSubarray([...'abcdefmn']),
        fc.nat(6)
      ],
      (numbers, after, kind) => {
        const spell = (n: number) =>
          [n, n / 4, n / 3, `${n}.50`, 2n ** 60n + BigInt(n), n * 1e17, 1 + n * 2 ** -50][kind]
        const table: Record<string, Cell> = Object.fromEntries(
          numbers.sort((a, b) => a - b).map((n, at) => ['abcdef'[at], spell(n)])
        )
        for (const { row } of getRight(statements(table, after.join('')))) table[row.id] = row.position
        const reversed = after.toReversed()
        expect(getRight(ordered(reversed.map((name) => table[name]))).map((at) => reversed[at])).toEqual(
          after
        )
      }
    ))

  test('a delete comes as soon as nothing refers to its row', () => {
    const tags = (before: string, after: string) =>
      getRight(
        Rows.changes({ id: identity<string>, eq: S.Eq, position: false })(forest(before), forest(after))
      ).map(({ _tag, row }) => `${_tag[0]}${row.id}`)
    expect(tags('r(x(y))', 'r(n)')).toEqual(['Dy', 'Dx', 'In'])
    expect(tags('r(x(j), y(k), z)', 'r(n, m(j), z(k))')).toEqual(['Uk', 'Dy', 'Im', 'Uj', 'Dx', 'In'])
  })
})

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
