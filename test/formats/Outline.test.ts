import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as FpTsTree from 'fp-ts/Tree'
import * as F from 'fp-ts-trees/Forest'
import * as Outline from 'fp-ts-trees/Outline'
import * as Render from 'fp-ts-trees/Render'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { chain, forest, forestOf, getLeft, getRight, show } from '../support/trees.js'

const shown = (text: string) => show(getRight(Outline.parse(text)))
const faults = (text: string) => getLeft(Outline.parse(text)).map(({ _tag, line }) => `${_tag} ${line}`)

const PIECES = [
  'a',
  'b c',
  ' ',
  '    ',
  '\t',
  '\n',
  '\r',
  '\u00a0',
  '\ufeff',
  '\ufffd',
  '\0',
  '\x1b',
  '\\',
  '\\u{41}',
  '- ',
  '-',
  '*',
  '1',
  '. ',
  '1) ',
  '├── ',
  '└─',
  '│   ',
  '|',
  '|-- ',
  '`--',
  '+---',
  '─',
  '… 3 more',
  '1 directory',
  '[cut: the drawing ',
  '🌳'
]
const awkward = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 4 })

test('an outline reads the same however it was typed and saved', () =>
  check(
    [
      fc.constantFrom('', '\ufeff'),
      fc.constantFrom('\n', '\r\n', '\r', '\n\n', ' \t\n  \n'),
      fc.constantFrom(' ', '  ', '   ', '        ', '\t', '\u00a0\u00a0', '\u3000'),
      fc.constantFrom('', '   ', '\t'),
      fc.constantFrom('', '- ', '* ', '+ ', '• ', '-\t', '-   ', '1. ', '12) '),
      fc.boolean()
    ],
    (start, end, unit, margin, bullet, hasFinalBreak) => {
      const lines = [
        [0, 'r'],
        [1, 'a'],
        [2, 'b'],
        [1, 'c'],
        [0, 's']
      ] as const
      const text =
        start +
        lines.map(([depth, label]) => margin + unit.repeat(depth) + bullet + label).join(end) +
        (hasFinalBreak ? end : '')
      expect(shown(text)).toBe('r(a(b), c), s')
    }
  ))

test('widths may differ between branches, and a tab stops at a multiple of four', () => {
  expect(shown('r\n  a\n       b\n  c\ns\n\td\n    e\n  \tf')).toBe('r(a(b), c), s(d, e, f)')
  expect([shown(''), shown(' \n\n')]).toEqual(['', ''])
})

test('Markdown: a line under the text of an item continues it, and what only resembles a bullet stays', () => {
  expect(
    getRight(Outline.parse('Plan\n- [x] buy\n  more tea\n\n  and cups\n  - -5 °C\n-\n*bold*\n2.5 kg'))
  ).toEqual([
    F.leaf('Plan'),
    F.make('[x] buy\nmore tea\n\nand cups', [F.leaf('-5 °C')]),
    F.leaf(''),
    F.leaf('*bold*'),
    F.leaf('2.5 kg')
  ])
})

test('each dedent to a level that was never opened is an error with its line number', () => {
  expect(faults('r\n    a\n\n  b\n  c\ns\n   d\n e')).toEqual(['UnknownLevel 4', 'UnknownLevel 8'])
  expect(getLeft(Outline.parse('  a\nb'))[0].message).toBe(
    'Line 2, "b", is indented by 0, which lines up with none of the levels open above it.'
  )
})

test('text in the wrong encoding is refused, not misread', () => {
  expect(
    [Buffer.from('a\n  b', 'utf16le'), Buffer.from('a\n  café', 'latin1')].map((bytes) =>
      faults(bytes.toString())
    )
  ).toEqual([['Undecoded 1'], ['Undecoded 2']])
})

test('any labels survive printing and parsing', () => {
  const options = fc.record({
    bullet: fc.constantFrom(undefined, '-', '*'),
    indent: fc.constantFrom(...(['tab', 2, 3, 4] as const))
  })
  for (const [trees, chosen] of fc.sample(fc.tuple(forestOf(awkward, 6), options), 2000))
    expect(E.flatMap(Outline.print(chosen)(trees), Outline.parse)).toEqual(E.right(trees))
  expect(Outline.print()(['- a', '1. b', '├── c', 'plain \\ text'].map(F.leaf))).toEqual(
    E.right('\\- a\n1\\. b\n\\u{251c}── c\nplain \\ text\n')
  )
})

test('any drawing reads back, but for blanks at the ends of lines and the kind of line break', () => {
  const tidy = F.map((label: string) =>
    label
      .split(/\r\n|[\r\n]/)
      .map((line) => line.trim().replace(/^\ufeff|\ufeff$/g, ''))
      .join('\n')
      .trimEnd()
  )
  for (const [trees, guides] of fc.sample(
    fc.tuple(forestOf(awkward, 6), fc.constantFrom('unicode', 'ascii')),
    3000
  )) {
    const drawing = Render.text({ guides })(trees)
    const back = getRight(Outline.parseDrawing(drawing))
    expect(tidy(back)).toEqual(tidy(trees))
    if (F.height(trees) > 1 && trees.every(({ value }) => !/^\s/.test(value)))
      expect(Outline.parse(drawing)).toEqual(E.right(back))
  }
})

test('reads the tree command, in both character sets and when pasted with an indent, and fp-ts/Tree', () => {
  const unicode =
    '.\n├── docs\n│\u00a0\u00a0 ├── - a.md\n│\u00a0\u00a0 └── img\n│\u00a0\u00a0     └── b.png\n└── src\n\n4 directories, 2 files\n'
  const ascii =
    '.\n|-- docs\n|   |-- - a.md\n|   `-- img\n|       `-- b.png\n`-- src\n\n4 directories, 2 files\n'
  const spaced = unicode.replace('└── src', '│\n└── src').replace(/^/gm, '    ').replaceAll('\n', '\r\n')
  expect([unicode, ascii, spaced].map(shown)).toEqual(Array(3).fill('.(docs(- a.md, img(b.png)), src)'))
  expect(shown('empty\n\n0 directories, 0 files\n')).toBe('empty')
  expect(shown(FpTsTree.drawTree(F.toFpTs(forest('r(a(b), c(d))'))[0]!))).toBe('r(a(b), c(d))')
})

test('a drawing that leaves nodes out, or whose guides lead nowhere, is refused', () => {
  const trees = forest('r(a(b), c)')
  expect([{ maxDepth: 1 }, { maxLength: 10 }].map((options) => faults(Render.text(options)(trees)))).toEqual([
    ['Incomplete 3'],
    ['Incomplete 3']
  ])
  expect(faults('r\n├── a\n│   └── b\n│ c\n  └── d')).toEqual(['StrayGuide 4', 'UnknownLevel 5'])
})

test('no text makes parse throw, and long lines do not make it hang', () => {
  const texts = fc.sample(
    fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({
        unit: fc.constantFrom(...PIECES, '\n', '\n ', '\n  ').filter((piece) => !/[\0\ufffd]/.test(piece)),
        maxLength: 30,
        size: 'max'
      })
    ),
    3000
  )
  const long = [' ', '|', '| ', '-', '─', '\\', '1', '\t', '\n', '│\n', '\\u{'].flatMap((unit) =>
    ['', '├─ a\n', '- a\n|'].map((start) => `${start}${unit.repeat(200_000)}x`)
  )
  expect(new Set([...texts, ...long].map((text) => Outline.parse(text)._tag))).toEqual(
    new Set(['Left', 'Right'])
  )
  expect(long.map((label) => Outline.print()(F.leaf(label))._tag)).not.toContain('Left')
})

test('an outline too long for a string is refused', () => {
  expect(getLeft(Outline.print()(chain(20_000)))).toMatchObject({ _tag: 'TooLong', maxLength: 250_000_000 })
})

test('reads the drawings of Windows, npm ls and tree --du', () => {
  const drawings = [
    'r\n├───a\n│   └───b\n└───c',
    'r\n+---a\n|   \\---b\n\\---c',
    'r\n├─┬ a\n│ └── b\n└── c',
    'r\n├── a\n│   └── b\n└── c\n\n  16385 bytes used in 2 directories, 2 files'
  ]
  expect(drawings.map(shown)).toEqual(Array(4).fill('r(a(b), c)'))
  expect(Outline.parse(Render.text()(F.leaf('a\nb')))).toEqual(E.right([F.leaf('a\nb')]))
})

test('one line with guides does not flatten an outline, and a year or a count stays a label', () => {
  expect(faults('Plan\n  Layout\n    └── src')).toEqual(['StrayGuide 2'])
  expect(shown('a\n  2024. A year\n\n3 directories')).toBe('a(2024. A year), 3 directories')
})

test('labels that together look like a drawing read back, even if each ends as an escaped bullet does', () => {
  const roots = ['r\\.', '+- a\\.', '`- b\\.'].map(F.leaf)
  expect(Outline.parse(getRight(Outline.print()(roots)))).toEqual(E.right(roots))
})
