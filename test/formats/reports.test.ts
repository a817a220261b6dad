// Grouping, tables with a column for each level, and columns beside a drawing.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { Forest as F, Render, Rows } from 'fp-ts-trees'
import { eastAsianWidth } from 'get-east-asian-width'
import { widthOf } from '../../src/formats/Render/width.js'
import { describe, expect, expectTypeOf, test } from 'vitest'
import { bytesAllocatedBy } from '../support/garbage.js'
import { check } from '../support/laws.js'
import {
  chain,
  digit,
  forest,
  forestOf,
  getLeft,
  getRight,
  locate,
  numbered,
  show
} from '../support/trees.js'

describe('groupBy', () => {
  test('agrees with its recursive definition: blanks are keys, and 1 is not "1"', () => {
    const key = fc.constantFrom<unknown>(1, '1', null, undefined, '', NaN, '__proto__')
    check([fc.array(fc.tuple(key, key, key), { maxLength: 12 }), fc.nat(3)], (rows, levels) => {
      type Row = (typeof rows)[number]
      const model = (list: Array<Row>, depth: number): F.Forest<unknown> =>
        [...new Set(depth < levels ? list.map((row) => row[depth]) : [])].map((key) => {
          const members = list.filter((row) => Object.is(row[depth], key))
          return F.make({ key, rows: members }, model(members, depth + 1))
        })
      expect(
        Rows.groupBy([0, 1, 2].slice(0, levels).map((at) => (row: Row) => row[at]))(rows.values())
      ).toEqual(model(rows, 0))
    })
  })

  test('infers the rows, and keys of several types', () => {
    const sales = [{ city: 'Rome', year: 2024 }]
    const groups = pipe(sales, Rows.groupBy([(sale) => sale.city, (sale) => sale.year]))
    expectTypeOf(groups).toEqualTypeOf<F.Forest<Rows.Group<string | number, (typeof sales)[number]>>>()
    expect(show(F.map(({ key }: Rows.Group<unknown, unknown>) => key)(groups))).toBe('Rome(2024)')
  })
})

describe('toForestByLevels', () => {
  type Cells = ReadonlyArray<string | number | null | undefined>
  const read = Rows.toForestByLevels<Cells>({ levels: identity })
  const sheet = (text: string) => text.split('/').map((row) => row.split(','))
  const names = F.map(({ name, value }: Rows.Named<Cells>) => (O.isSome(value) ? name : `${name}?`))

  test.each([
    ['Food,,/Food,Tea,/Food,Tea,Green', 'Food(Tea(Green))'],
    ['Caf\u00e9,a/Cafe\u0301,b', 'Caf\u00e9?(a, b)'],
    ['Food,,/,Tea,/,,Green/ , ,/,Jam,', 'Food(Tea(Green), Jam)'],
    ['Food,Tea,Green/,,Black/Food , Tea', 'Food?(Tea(Green, Black))']
  ])('%s is %s', (text, expected) => {
    expect(show(names(getRight(read(sheet(text)))))).toBe(expected)
  })

  test.each([
    ['Food,,Green', 'MissingLevel', 0, 1],
    [',Tea,', 'MissingLevel', 0, 0],
    ['Food,,/,,Green', 'MissingLevel', 1, 1],
    ['Europe,North,Norway/Europe,North,Sweden/,,Antarctica', 'MissingLevel', 2, 0],
    ['Europe,North,Norway/,,Antarctica/Europe,North,Sweden', 'MissingLevel', 1, 0],
    ['Europe,North,Norway/,North,Sweden/,,Antarctica', 'MissingLevel', 2, 1],
    ['Europe,North,Norway/Europe,North,/,,Antarctica', 'MissingLevel', 2, 0],
    ['Food,Caf\ufffd', 'InvalidName', 0, 1],
    ['F\0', 'InvalidName', 0, 0],
    ['Food,Tea/,Tea', 'DuplicateRow', 1, 1]
  ])('%s is a %s in row %d, column %d', (text, _tag, position, column) => {
    expect(getLeft(read(sheet(text)))).toMatchObject([{ _tag, position, column }])
  })

  test('with fill set to false, no blank is filled', () => {
    expect(
      getLeft(Rows.toForestByLevels<Cells>({ levels: identity, fill: false })(sheet('a/,b')))
    ).toMatchObject([{ _tag: 'MissingLevel', position: 1, column: 0 }])
  })

  test('an object is no name, and maxNodes bounds the rows', () => {
    expect(getLeft(read([['a', {} as never]]))).toMatchObject([{ _tag: 'InvalidName', column: 1 }])
    expect(
      getLeft(Rows.toForestByLevels<Cells>({ levels: identity, maxNodes: 1 })([['a', 'b']]))[0]._tag
    ).toBe('TooLarge')
  })

  test('a row with more levels than maxNodes is refused before its nodes are built', () => {
    const within = (maxNodes: number) => Rows.toForestByLevels<Cells>({ levels: identity, maxNodes })
    const row = Array<string>(300_000).fill('a')
    const bytes = bytesAllocatedBy(() =>
      expect(getLeft(within(1000)([row]))).toMatchObject([{ _tag: 'TooLarge' }])
    )
    expect(bytes).toBeLessThan(10 * row.length)
    expect(F.size(getRight(within(2)([['a', 'b', '', null]])))).toBe(2)
  })

  test('any forest comes back with its rows, whatever its blanks are and however many names are left to the row above', () =>
    check(
      [forestOf(digit).map(numbered), fc.func(fc.nat(9)), fc.constantFrom('', '  ', null, undefined)],
      (trees, omitted, blank) => {
        const rows = locate(trees).map(({ subtree: { value }, ancestors }) => [
          ...ancestors.map((name, depth) => (depth < omitted(value) ? blank : name)),
          value,
          ...Array(omitted(value) % 3).fill(blank)
        ])
        expect(Rows.toForestByLevels<Cells>({ levels: identity, fill: true })(rows)).toEqual(
          E.right(F.map((n: number) => ({ name: `${n}`, value: O.some(rows[n]) }))(trees))
        )
      }
    ))
})

describe('columns', () => {
  const table = <A>(trees: F.Forest<A>, options: Render.TextOptions<A>) =>
    Render.text(options)(trees).split('\n')

  test('a blank root stays blank', () => {
    expect(table([F.leaf('')], { columns: [{ cell: () => 'x' }] })).toEqual(['  x'])
  })

  test('every letter, digit and symbol is as wide as get-east-asian-width says', () => {
    const wrong = Array.from({ length: 0x32400 }, (_, code) => code).filter((code) => {
      const character = String.fromCodePoint(code)
      const isCounted = /[\p{L}\p{N}\p{P}\p{S}]/u.test(character) && !/[\p{RI}\u1160-\u11ff]/u.test(character)
      return isCounted && widthOf(character) !== eastAsianWidth(code)
    })
    expect(wrong.map((code) => code.toString(16))).toEqual([])
  })

  test('line up under their headers, with labels and cells of several lines', () => {
    const columns = [
      { header: 'n', cell: (name: string) => name.length * 5, align: 'right' as const },
      { header: 'note', cell: (name: string) => (name === 'b' ? 'two\nlines' : '') }
    ]
    expect(
      table([F.make('r', [F.leaf('a\nmore'), F.make('b', forest('c, d'))])], {
        columns,
        maxChildren: 2,
        maxDepth: 1
      })
    ).toEqual([
      '                   n  note',
      'r                  5',
      '├── a             30',
      '│   more',
      '└── b              5  two',
      '    │                 lines',
      '    └── … 2 more'
    ])
  })

  test.each([
    ['東京', 4],
    ['한글'.normalize('NFD'), 4],
    ['e\u0301e\u0301', 2],
    ['👩🏽‍💻', 2],
    ['🇳🇴', 2],
    ['❤️', 2],
    ['©1', 2],
    ['𝒳', 1],
    ['\x1b[31mred\x1b[0m', 3],
    ['a\tb', 3]
  ])('%j takes %d columns', (label, width) => {
    const [first] = table([F.leaf(label), F.leaf('123456')], { color: true, columns: [{ cell: () => '|' }] })
    expect(first).toBe(`${label.replace('\t', ' ')}${' '.repeat(8 - width)}|`)
  })

  test('a cell stays text, and a long table says that it is cut', () => {
    expect(table(forest('a'), { columns: [{ cell: () => '\x1b[2J' }] })).toEqual(['a  \\u{1b}[2J'])
    const cut = Render.text({ columns: [{ cell: String }], maxLength: 10_000 })(chain(100_000))
    expect([cut.length < 10_100, cut.endsWith('characters]')]).toEqual([true, true])
  })
})
