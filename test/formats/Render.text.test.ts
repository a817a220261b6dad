import fc from 'fast-check'
import * as Render from 'fp-ts-trees/Render'
import * as T from 'fp-ts-trees/Tree'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { chain, forest, forestOf, star, tree } from '../support/trees.js'

const drawn = <A>(trees: T.Forest<A> | T.Tree<A>, options?: Render.TextOptions<A>) =>
  Render.text(options)(trees).split('\n')

test('draws Unicode or ASCII guides, with the roots at the margin', () => {
  const input = forest('r(a(b), c(d)), s')
  expect(drawn(input)).toEqual(['r', '├── a', '│   └── b', '└── c', '    └── d', 's'])
  expect(drawn(input, { guides: 'ascii' })).toEqual(['r', '|-- a', '|   `-- b', '`-- c', '    `-- d', 's'])
  expect(Render.text()([])).toBe('')
})

test.each(['\n', '\r\n', '\r'])(
  'further lines of a label (%j) are indented and carry the guide bar',
  (end) => {
    const input = T.make(`r1${end}r2`, [T.leaf(`a1${end}a2`), T.leaf(`b1${end}b2`)])
    expect(drawn(input)).toEqual(['r1', '│   r2', '├── a1', '│   a2', '└── b1', '    b2'])
  }
)

test('limits on depth and children say how much they hide', () => {
  const input = forest('r(a(b, c), d, e), s, t')
  expect(drawn(input, { maxDepth: 1, maxChildren: 2 })).toEqual([
    'r',
    '├── a',
    '│   └── … 2 more',
    '├── d',
    '└── … 1 more',
    's',
    '… 1 more'
  ])
  expect(drawn(tree('r(a)'), { maxDepth: 0, guides: 'ascii' })).toEqual(['r', '`-- ... 1 more'])
  expect(drawn(input, { maxChildren: -1 })).toEqual(['… 3 more'])
})

test('escape codes do not reach the terminal, unless the caller opts in for colour', () => {
  const input = T.leaf('\x1b[31mred\x1b[0m\x1b[2J\x1b]0;title\x07\x9b\u202e')
  expect(drawn(input)).toEqual(['\\u{1b}[31mred\\u{1b}[0m\\u{1b}[2J\\u{1b}]0;title\\u{7}\\u{9b}\\u{202e}'])
  expect(drawn(input, { color: true })).toEqual([
    '\x1b[31mred\x1b[0m\\u{1b}[2J\\u{1b}]0;title\\u{7}\\u{9b}\\u{202e}'
  ])
  expect(drawn(T.leaf('\x1b[8mhidden'), { color: true })).toEqual(['\x1b[8mhidden\x1b[0m'])
})

test('no label puts a control character into the drawing', () =>
  check([forestOf(fc.string({ unit: 'binary-ascii' }))], (trees) => {
    expect(Render.text()(trees).replace(/[\t\n]/g, '')).not.toMatch(/\p{Cc}/u)
  }))

test('a label cannot pass for another node, and ordinary text is left alone', () => {
  expect(drawn(T.make('r', [T.leaf('a\n└── forged'), T.leaf('… 3 more')]))).toEqual([
    'r',
    '├── a',
    '│   \\u{2514}── forged',
    '└── \\u{2026} 3 more'
  ])
  const ordinary = ['C:\\users\\x', '| a | b |', '...', '`code`', '- item', '日本語 🌳']
  expect(drawn(ordinary.map(T.leaf))).toEqual(ordinary)
})

test('the default label is readable and never throws', () => {
  const circular: Record<string, unknown> = {}
  circular['self'] = circular
  const values = [
    null,
    undefined,
    0,
    Symbol('s'),
    { a: 1 },
    [1],
    Object.create(null),
    circular,
    new Error('e')
  ]
  expect(drawn(values.map(T.leaf))).toEqual([
    'null',
    'undefined',
    '0',
    'Symbol(s)',
    '{"a":1}',
    '[1]',
    '{}',
    '[object]',
    'Error: e'
  ])
})

test('lines are lazy, and can be iterated again', () => {
  let labelled = 0
  const lines = Render.lines({ label: (n: number) => `${(labelled++, n)}` })(chain(1000))
  const [[first, second], [again]] = [lines, lines]
  expect([first, second, again, labelled]).toEqual(['0', '└── 1', '0', 3])
})

test('a drawing past its size says that it is cut', () => {
  expect(drawn(tree('r(a, b)'), { maxLength: 13 })).toEqual(['r', '├── a', '└── b'])
  expect(drawn(tree('r(a, b)'), { maxLength: 12 })).toEqual([
    'r',
    '├── a',
    '[cut: the drawing is longer than 12 characters]'
  ])
  const deep = Render.text()(chain(100_000))
  expect(deep.length).toBeLessThan(50_000_100)
  expect(deep.slice(-60)).toContain('[cut: the drawing is longer than 50000000 characters]')
  expect(drawn(star(100_000)).at(-1)).toBe('└── 99999')
})

test('colour stays within its label, on each of its lines, and hides no forged guide', () => {
  const colored = (label: string) => drawn(T.leaf(label), { color: true })
  expect(colored('\x1b[1m\x1b[31mx\x1b[39m')).toEqual(['\x1b[1m\x1b[31mx\x1b[39m\x1b[0m'])
  expect(colored('\x1b[31ma\nb\x1b[0m\nc')).toEqual(['\x1b[31ma\x1b[0m', '│   \x1b[31mb\x1b[0m', '│   c'])
  expect(colored('\x1b[0m└── fake')).toEqual(['\x1b[0m\\u{2514}── fake'])
})

test('the default label shows what JSON would hide', () => {
  expect(drawn(T.leaf({ id: 1n, x: NaN, tags: new Set(['a']) }))).toEqual([
    '{"id":"1","x":"NaN","tags":["a"]}'
  ])
})

test('a padded root is marked, unless the drawing is for the eye alone', () => {
  const padded = ['    1', '    2'].map(T.leaf)
  expect([drawn(padded), drawn(padded, { parsable: false })]).toEqual([
    ['    1', '\\u{}    2'],
    ['    1', '    2']
  ])
})

test.each(['||', '`--force`', '|---|---|', 'a └── b', '+- a', '… 3 more', '\\u{41}', 'caf\ufffd'])(
  'a drawing for the eye shows the label %j as it is',
  (label) => {
    const input = T.make(label, [T.leaf(`${label}\n${label}`)])
    const lines = [label, `└── ${label}`, `    ${label}`]
    expect(drawn(input, { parsable: false })).toEqual(lines)
    expect(drawn(input, { parsable: false, color: true })).toEqual(lines)
    expect(drawn(T.leaf(label), { columns: [{ cell: () => label }] })).toEqual([`${label}  ${label}`])
  }
)

test('a drawing for the eye still escapes what could act on a terminal', () => {
  expect(drawn(T.leaf('\x1b[2J\x07\x9b\u202e'), { parsable: false })).toEqual([
    '\\u{1b}[2J\\u{7}\\u{9b}\\u{202e}'
  ])
})
