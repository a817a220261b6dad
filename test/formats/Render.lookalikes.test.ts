// No label may pass for another row of a drawing.
import fc from 'fast-check'
import * as S from 'fp-ts/string'
import { Forest as F, Outline, Render } from 'fp-ts-trees'
import { describe, expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { forestOf, getRight } from '../support/trees.js'

type Options = Render.TextOptions<string>
const drawn = (forest: F.Forest<string>, options: Options) => Render.text(options)(forest).split('\n')
const COLUMNS = { columns: [{ cell: () => '' }] }

describe.each<[string, Options]>([
  ['parsable: false', { parsable: false }],
  ['columns', COLUMNS]
])('with %s', (_, options) => {
  test('a further line of a label is no child', () => {
    expect(drawn([F.leaf('dir\n└── secret.txt')], options)).toEqual(['dir', '│   \\u{2514}── secret.txt'])
  })

  test('a root is no child of the root before it', () => {
    expect(drawn([F.leaf('a'), F.leaf('└── b')], options)).toEqual(['a', '\\u{2514}── b'])
  })

  test.each([
    ['│   ├── b', '│   \\u{251c}── b'],
    ['|   |-- b', '|   \\u{7c}-- b'],
    ['    `-- b', '    \\u{60}-- b'],
    ['\\--- b', '\\u{5c}--- b'],
    ['+--- b', '\\u{2b}--- b'],
    ['┃ ╰─ b', '┃ \\u{2570}─ b'],
    ['\u200b\u2800└── b', '\u200b\u2800\\u{2514}── b'],
    ['|\u2060|\u2060-- b', '|\u2060\\u{7c}\u2060-- b'],
    ['||', '||'],
    ['| a |-- b', '| a |-- b']
  ])('%j is drawn as %j, with either guides', (label, line) => {
    for (const guides of ['unicode', 'ascii'] as const)
      expect(drawn([F.leaf(label)], { ...options, guides })).toEqual([line])
  })

  test('colour hides no branch', () => {
    expect(drawn([F.leaf('\x1b[0m|\x1b[0m-- b')], { ...options, color: true })).toEqual([
      '\x1b[0m\\u{7c}\x1b[0m-- b'
    ])
  })

  test.each([{ maxDepth: 5 }, { maxChildren: 5 }, { maxLength: 500 }])(
    'with %j, a label is no note',
    (limit) => {
      const forest = [F.leaf('… 3 more'), F.leaf('[cut: the drawing is long]')]
      expect(drawn(forest, { ...options, ...limit })).toEqual([
        '\\u{2026} 3 more',
        '\\u{5b}cut: the drawing is long]'
      ])
    }
  )
})

test('a cell or a header is escaped only where nothing but guides stands before it', () => {
  const columns = [{ cell: () => '' }, { header: '└── h', cell: () => '└── x\n└── y' }]
  expect(drawn([F.leaf('a')], { columns })).toEqual([
    '     \\u{2514}── h',
    'a    └── x',
    '     \\u{2514}── y'
  ])
})

test('lines and diff escape as text does', () => {
  const forest = [F.leaf('a\n└── b')]
  expect([...Render.lines({ parsable: false })(forest)]).toEqual(['a', '│   \\u{2514}── b'])
  const diff = Render.diff({ key: (name: string) => name, eq: S.Eq, parsable: false })
  expect(getRight(diff([], forest))).toBe('+ a\n│   \\u{2514}── b')
})

const PIECES = [
  'a',
  ' ',
  '    ',
  '\t',
  '\n',
  '\n',
  '│',
  '|',
  '├── ',
  '└── ',
  '|-- ',
  '`-- ',
  '-',
  '\u200b',
  '\x1b[1m'
]
const anyLabel = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(''))

test('with any labels, cells and options, as many lines start with a branch as there are children', () => {
  const anyOptions = fc.record({
    guides: fc.constantFrom('unicode' as const, 'ascii' as const),
    parsable: fc.boolean(),
    color: fc.boolean(),
    columns: fc.array(fc.record({ header: anyLabel, cell: anyLabel.map((text) => () => text) }), {
      maxLength: 2
    })
  })
  check([forestOf(anyLabel), anyOptions], (forest, options) => {
    const seen = drawn(forest, options).map((line) =>
      ['\u200b', '\x1b[1m', '\x1b[0m'].reduce((text, unseen) => text.replaceAll(unseen, ''), line)
    )
    const branches = seen.filter((line) => /^[\s│|]*(├──|└──|\|--|`--)( |$)/.test(line))
    expect(branches).toHaveLength(F.size(forest) - forest.length)
  })
})

test('a branch behind an invisible character is escaped, and still reads back', () => {
  const forest = [F.leaf('a'), F.make('\u200b└── b', [F.leaf('\u200b… 3 more\n\u200b|-- c')])]
  const drawing = Render.text()(forest)
  expect(drawing).toBe('a\n\u200b\\u{2514}── b\n└── \u200b\\u{2026} 3 more\n    \u200b\\u{7c}-- c')
  expect(getRight(Outline.parseDrawing(drawing))).toEqual(forest)
})
