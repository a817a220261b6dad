// How a column of positions is read and written.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as S from 'fp-ts/string'
import { Forest as F, NestedSet, Rows } from 'fp-ts-trees'
import { describe, expect, expectTypeOf, test } from 'vitest'
import { check } from '../support/laws.js'
import { forest, getLeft, getRight, random } from '../support/trees.js'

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
    [['2023-12-31', '2024-01', '2024-01-01', '2024-01-15', '2024-01-15T00:00', '2024-02']],
    [['09:30', '10:00']],
    [[2n ** 53n, 2n ** 53n + 1n, 2n ** 53n + 2n]],
    [['-9007199254740993', '-9007199254740992', '9007199254740992', 9007199254740993n, '9007199254740993.5']],
    [['0.10000000000000000001', '0.10000000000000000002']],
    [[-Infinity, '-1e3', ' 2 ', 9n, '10', '0x10', ' ']],
    [['9', '10', 'NULL']],
    [[new Date(5), new Date(10), new Date(NaN)]],
    [[{ toString: () => '9.5' }, { toString: () => '10.5' }]],
    [['0009', '00E1']],
    [['1e5', '200', '20a']],
    [['200', '1e+5']],
    [['1d', '2d']],
    [['Decor', 'Marketing']],
    [['Feb', 'Jan']],
    [['Apple pie', 'Banana bread']],
    [['Budget 2023', 'Budget 2024']],
    [['1.1.1', '1.1.2']],
    [['Q1 2024', 'Q2 2024']],
    [['2024/01/05', '2024/01/06']],
    [['★', '★★']],
    ...['—', '?', '--'].map((placeholder): [Array<unknown>] => [[1, '2', placeholder]])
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
    [['1e5', '20'], [1]],
    [['Zoe', 'Émile'], [1]],
    [['01', '1', '01', 'x'], [1]],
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

  test('a table that loads still loads, in the same order, after any rows are deleted', () => {
    const pools = [
      '1d 2d 3a 1e5 200 20a 90 0b1 0x1 010 10 1e+1',
      'a0 a1 a0V a10 a9 Zz b00 Z AA B apple Banana item2 item10',
      '1 1.0 01 1.1.1 1.2 1.10 2,5 -1 -2 — x Infinity 9:00 09:30',
      '2024-01 2024-01-09 2024-01-09T08:00Z 2024-01-09T10:00+05:00 2024-01-09T09:00+05:00 2024 NULL'
    ].map((pool) => pool.split(' '))
    let loaded = 0
    check([fc.nat()], (seed) => {
      const next = random(seed)
      for (const pool of [...pools, [...pools.flat(), 1, 10n]]) {
        const cells = Array.from({ length: 2 + next(4) }, () => pool[next(pool.length)])
        const whole = ordered(cells)
        if (E.isLeft(whole)) continue
        loaded++
        for (let mask = 1; mask < 2 ** cells.length; mask++) {
          const kept = [...cells.keys()].filter((at) => mask & (1 << at))
          const order = getRight(ordered(kept.map((at) => cells[at]))).map((at) => kept[at])
          expect([cells, order]).toEqual([cells, whole.right.filter((at) => kept.includes(at))])
        }
      }
    })
    expect(loaded).toBeGreaterThan(50)
  })

  test('any table of hex keys loads in the order of the keys', () =>
    check(
      [fc.uniqueArray(fc.string({ unit: fc.constantFrom(...'01be'), minLength: 3, maxLength: 3 }))],
      (keys) => {
        expect(getRight(ordered(keys)).map((at) => keys[at])).toEqual(keys.toSorted())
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
    expect(getLeft(statements({ a: '0010', b: '00E2' }, 'ba'))).toMatchObject([{ _tag: 'InvalidPosition' }])
    expect(getLeft(statements({ a: 'a0', b: 'a1' }, 'anb'))).toMatchObject([
      { _tag: 'InvalidPosition', id: 'n', message: expect.stringContaining('sort key') }
    ])
    const position = (name: string) => `${name}0`
    expect(
      getLeft(Rows.changes({ id: identity<string>, eq: S.Eq, position })(forest('a'), forest('a(n)')))
    ).toMatchObject([{ id: 'n' }])
  })

  test('among sort keys, rows with a placeholder get no number either', () => {
    const position = (name: string) => (name === 'r' ? 'a0' : '—')
    const changes = Rows.changes({ id: identity<string>, eq: S.Eq, position })
    expect(getLeft(changes(forest('r(a)'), forest('r(a, n)')))).toMatchObject([
      { _tag: 'InvalidPosition', id: 'n' }
    ])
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
