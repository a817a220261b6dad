import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import * as F from 'fp-ts-trees/Forest'
import * as Rows from 'fp-ts-trees/Rows'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { digit, forestOf, getLeft, getRight, locate, numbered, show } from '../support/trees.js'

type Key = Rows.Id | null | undefined
type Row = readonly [id: Key, parent: Key]
type Options = Partial<Rows.ToForestOptions<Row>>

const read = (rows: Iterable<Row>, options?: Options) =>
  Rows.toForest<Row>({ id: (row) => row[0], parentId: (row) => row[1], ...options })(rows)
const shown = (rows: Iterable<Row>, options?: Options) =>
  show(F.map((row: Row) => row[0])(getRight(read(rows, options))))
const faults = (rows: Iterable<Row>, options?: Options) => getLeft(read(rows, options))

test('rows in any order give the same tree, and siblings keep their input order', () =>
  check([forestOf(digit).map(numbered), fc.func(fc.nat(50))], (trees, rank) => {
    const byRank = (a: number, b: number) => rank(a) - rank(b)
    const rows = locate(trees).map(({ subtree, ancestors }) => [subtree.value, ancestors.at(-1)] as const)
    const sorted = (list: F.Forest<number>): F.Forest<number> =>
      list.map((t) => F.make(t.value, sorted(t.children))).sort((a, b) => byRank(a.value, b.value))
    const result = getRight(read(rows.sort((a, b) => byRank(a[0], b[0]))))
    expect(F.map((row: Row) => row[0])(result)).toStrictEqual(sorted(trees))
  }))

test('any rows at all give either every row or a fault', () => {
  const key = fc.option(fc.nat(6))
  check([fc.array(fc.tuple(key, key), { maxLength: 5 })], (rows) => {
    const result = read(rows)
    if (result._tag === 'Right') expect(new Set(F.preOrder(result.right))).toEqual(new Set(rows))
    else expect(result.left.length).toBeGreaterThan(0)
  })
})

test('no rows are an empty forest, and two roots a forest of two', () => {
  expect(getRight(read([]))).toEqual([])
  expect(
    shown(
      new Set<Row>([
        ['a', null],
        ['b', null]
      ])
    )
  ).toBe('a, b')
})

test('null, undefined and the empty text mark roots', () => {
  expect(
    shown([
      ['a', null],
      ['b', undefined],
      ['c', '']
    ])
  ).toBe('a, b, c')
})

test('ids such as constructor, __proto__, 001 and 0 are ordinary', () => {
  const ids = ['constructor', '__proto__', '142', '001', 0, 7n]
  expect(shown([['r', null], ...ids.map((id): Row => [id, 'r'])])).toBe(`r(${ids.join(', ')})`)
  for (const id of ids)
    expect(
      shown([
        ['x', id],
        [id, null]
      ])
    ).toBe(`${id}(x)`)
})

test('a cycle names the ids on it alone, whatever becomes of orphans', () => {
  for (const orphans of ['error', 'root', 'drop'] as const)
    expect(
      faults(
        [
          ['r', null],
          ['under', 'b'],
          ['a', 'b'],
          ['b', 'a']
        ],
        { orphans }
      )
    ).toEqual([
      {
        _tag: 'Cycle',
        ids: ['a', 'b'],
        positions: [2, 3],
        message: 'Rows form a cycle: "a" under "b" under "a".'
      }
    ])
})

test('a row under itself is a cycle, unless isRoot says that this marks a root', () => {
  expect(faults([['a', 'a']])).toMatchObject([
    { _tag: 'Cycle', ids: ['a'], message: expect.stringContaining('isRoot') }
  ])
  expect(
    shown(
      [
        ['a', 'a'],
        ['b', 'a'],
        ['c', null]
      ],
      { isRoot: ([id, parent]) => id === parent }
    )
  ).toBe('a(b), c')
})

test('a cycle of 100,000 rows is one fault with a short message', () => {
  const [fault, ...others] = faults(Array.from({ length: 100_000 }, (_, id): Row => [id, (id + 1) % 100_000]))
  expect([fault?._tag === 'Cycle' && fault.ids.length, others]).toEqual([100_000, []])
  expect(fault?.message.length).toBeLessThan(200)
})

test('an orphan is a fault, a root or dropped, and the rows under it follow it', () => {
  const rows: Array<Row> = [
    ['b', 'x'],
    ['c', 'b'],
    ['r', null]
  ]
  expect(faults(rows)).toMatchObject([{ _tag: 'MissingParent', id: 'b', parentId: 'x', position: 0 }])
  expect(faults(rows)[0].message).toMatch(/"b".*"x".*orphans/)
  expect(shown(rows, { orphans: 'root' })).toBe('b(c), r')
  expect(shown(rows, { orphans: 'drop' })).toBe('r')
})

test.each([0, '0', -1, 'NULL', '\\N', ' ', NaN])(
  'a root marked %j is a fault that points to isRoot',
  (marker) => {
    expect(faults([['a', marker]])).toMatchObject([
      { _tag: 'MissingParent', message: expect.stringContaining('isRoot') }
    ])
    expect(shown([['a', marker]], { isRoot: (row) => Object.is(row[1], marker) })).toBe('a')
  }
)

test.each([
  [1, '1', 'There is an id 1, but it is a number, not a string.'],
  ['1', 1n, 'There is an id "1", but it is a string, not a bigint.'],
  ['a', 'A', 'There is an id "a", but it is spelled differently.'],
  ['a', 'a ', 'There is an id "a"'],
  ['007', '7', 'There is an id "007"'],
  ['7', '7.0', 'There is an id "7"'],
  ['\u00e9', 'e\u0301', 'the parent "e\\u{301}", and no row has that id. There is an id "\u00e9"'],
  ['a b', 'a\u00a0b', 'the parent "a\\u{a0}b", and no row has that id. There is an id "a b"']
])('the id %o is named as the near miss of the parent %o', (id, parent, advice) => {
  expect(
    faults([
      [id, null],
      ['child', parent]
    ])[0].message
  ).toContain(advice)
})

test('duplicate and missing ids are named with their positions', () => {
  expect(
    faults([
      ['a', null],
      [null, null],
      ['a', null],
      ['', 'a'],
      ['a', null],
      [undefined, 'x']
    ])
  ).toMatchObject([
    { _tag: 'DuplicateId', id: 'a', positions: [0, 2, 4] },
    { _tag: 'MissingId', position: 1 },
    { _tag: 'MissingId', position: 3 },
    { _tag: 'MissingId', position: 5 },
    { _tag: 'MissingParent', id: null, parentId: 'x', position: 5 }
  ])
})

test('an orphan and a cycle among 1,000 good rows are both reported, in input order', () => {
  const good = Array.from({ length: 1000 }, (_, id): Row => [id, id === 0 ? null : id >> 1])
  const result = faults([...good.slice(0, 500), ['a', 'b'], ['orphan', 'x'], ...good.slice(500), ['b', 'a']])
  expect(result.map((fault) => fault._tag)).toEqual(['Cycle', 'MissingParent'])
})

test('100,000 orphans each get their near miss', () => {
  const result = faults(Array.from({ length: 100_000 }, (_, id): Row => [id, String(id)]))
  expect([result.length, result.at(-1)?.message]).toEqual([100_000, expect.stringContaining('an id 99999,')])
})

test('a blank id that was parsed to NaN does not adopt the roots', () => {
  expect(
    faults([
      [NaN, null],
      [1, NaN]
    ]).map((fault) => fault._tag)
  ).toEqual(['MissingId', 'MissingParent'])
})

test('a position column orders siblings, with those that have none last', () => {
  const ranks: Record<string, number | string> = { a: '10', b: '9', c: '', d: NaN, e: -1, s: 0, r: 1 }
  const rows = [...'cdabe'].map((id): Row => [id, 'r'])
  expect(shown([...rows, ['r', null], ['s', null]], { position: ([id]) => ranks[String(id)] })).toBe(
    's, r(e, b, a, c, d)'
  )
})

test("rows as csv-parse yields them from a spreadsheet's export", () => {
  const file =
    '\ufeffid;parent;order;name\r\n001;;1;Tea\r\n003;001;10;"Green; ""fresh""\nleaves"\r\n002;001;9;Black\r\n;;;\r\n'
  const records = (skipBlanks: boolean) =>
    parse<Record<string, string>>(file, {
      bom: true,
      delimiter: ';',
      columns: true,
      skip_records_with_empty_values: skipBlanks
    })
  const toForest = Rows.toForest<Record<string, string>>({
    id: (row) => row['id'],
    parentId: (row) => row['parent'],
    position: (row) => row['order']
  })
  expect(F.map((row: Record<string, string>) => row['name'])(getRight(toForest(records(true))))).toEqual([
    F.make('Tea', [F.leaf('Black'), F.leaf('Green; "fresh"\nleaves')])
  ])
  expect(getLeft(toForest(records(false)))).toMatchObject([{ _tag: 'MissingId', position: 3 }])
})

test('ids around the edges of the serial numbers, and objects, are told apart', () => {
  const ids = [0, 0.5, 1, -1, 27, 28, 2 ** 32]
  expect(shown(ids.map((id, at): Row => [id, ids[at - 1]]))).toBe('0(0.5(1(-1(27(28(4294967296))))))')
  expect(
    faults([
      [{} as never, null],
      ['a', {} as never]
    ])[0].message
  ).toContain('Objects are compared by identity')
  expect(
    faults([
      ['b', 'x'],
      ['a', null],
      ['a', null]
    ]).map(({ _tag }) => _tag)
  ).toEqual(['MissingParent', 'DuplicateId'])
})
