// The drawings of other tools.
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { Forest as F, Outline, Render } from 'fp-ts-trees'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { forestOf, getLeft, getRight, numbered, show } from '../support/trees.js'

const shown = (text: string) => show(getRight(Outline.parse(text)))

test.each([
  ['app\n+-- a\n+-- b\n`-- c', 'app(a, b, c)'],
  ['app\n+- a\n|  \\- b\n\\- c', 'app(a(b), c)'],
  ['+- a\n|  \\- b\n\\- c', 'a(b), c'],
  ['default.target\n● ├─a\n● │ └─x\n● └─b', 'default.target(a(x), b)'],
  ['g:app:1\n\\- a\n   \\- b\n', 'g:app:1(a(b))'],
  [
    '[INFO] app\n[INFO] +- a\n[INFO] |  \\- b\n[INFO] \\- c\n[INFO] \n[INFO] BUILD SUCCESS',
    'app(a(b), c), BUILD SUCCESS'
  ],
  ['r\n├── a\n│   ╰── b\n╰── c', 'r(a(b), c)'],
  ['r\n├─a\n│ ╰─b\n╰─c', 'r(a(b), c)'],
  ['r\n\x1b[2m├── \x1b[0ma\n\x1b[2m└── \x1b[0mb', 'r(a, b)'],
  ['r\n+-- a\n|   +-- b\n+-- c', 'r(a(b), c)'],
  ['C:.\n│   a.txt\n│\n└───src\n        b.ts', 'C:.(a.txt, src(b.ts))'],
  [
    'Folder PATH listing for volume OS\r\nVolume serial number is 1A2B-3C4D\r\nC:.\r\n|   a.txt\r\n|   \r\n+---lib\r\n|   |   x\r\n|   |   \r\n|   \\---deep\r\n|           y\r\n|           \r\n\\---src\r\n        b.ts\r\n        \r\n',
    'C:.(a.txt, lib(x, deep(y)), src(b.ts))'
  ],
  ['C:.\n    a.txt\n    \nNo subfolders exist \n', 'C:.(a.txt)'],
  ['app\n└── a\n[dev-dependencies]\n└── t', 'app(a, [dev-dependencies](t))'],
  [
    'app\n├── a\n│   └── x\n│   [build-dependencies]\n│   └── cc\n└── b\n[build-dependencies]\n└── g\n[dev-dependencies]\n└── t',
    'app(a(x, [build-dependencies](cc)), b, [build-dependencies](g), [dev-dependencies](t))'
  ],
  [
    '[4096]  t\n[4096]  ├── d\n[   0]  │   └── f\n[   7]  └── g\n\n2 directories, 2 files\n',
    '[4096]  t([4096]  d([   0]  f), [   7]  g)'
  ],
  ['t\n|-- x\\ y\n`-- \\303\\251\\\\\n\n1 directory, 2 files\n', 't(x y, é\\)']
])('%j is %s', (text, expected) => {
  expect(shown(text)).toBe(expected)
  expect(Outline.parseDrawing(text)).toEqual(Outline.parse(text))
})

test.each([
  'init─┬─a\n     ├─b\n     └─c',
  'init-+-a\n     |-b\n     `-c',
  'r\n├── a\n╰── b\n╰── c',
  'r\n┣━ a\n      ┗━ b\n ┗━ c',
  't\n\x1b(0tqq \x1b(Ba\n\x1b(0mqq \x1b(Bb'
])('%j is refused', (text) => {
  expect(getLeft(Outline.parse(text))[0]._tag).toBe('StrayGuide')
})

test('any tree reads back from any style of guides, whatever stands before them', () => {
  const styles = [
    ['├── ', '└── ', '│   '],
    ['├─ ', '╰─ ', '│  '],
    ['├─', '└─', '│ '],
    ['┣━━ ', '┗━━ ', '┃   '],
    ['+- ', '\\- ', '|  '],
    ['+-- ', '`-- ', '| '],
    ['+--- ', '\\--- ', '|    '],
    ['+---', '\\---', '|   '],
    ['|-', '`-', '| ']
  ] as const
  check(
    [forestOf(fc.nat(), 12), fc.constantFrom(...styles), fc.constantFrom('', '   ', '[INFO] ')],
    (shape, [tee, elbow, bar], prefix) => {
      const trees = F.map((n: number) => `n${n}`)(numbered([F.make(0, [...shape, F.leaf(0), F.leaf(0)])]))
      const draw = (list: F.Forest<string>, indent: string): Array<string> =>
        list.flatMap(({ value, children }, at) =>
          at < list.length - 1
            ? [indent + tee + value, ...draw(children, indent + bar)]
            : [indent + elbow + value, ...draw(children, indent + ' '.repeat(bar.length))]
        )
      expect(
        Outline.parse(['n0', ...draw(trees[0]!.children, '')].map((line) => prefix + line).join('\n'))
      ).toEqual(E.right(trees))
    }
  )
})

test('what release 1.0.0 printed and drew reads back', () => {
  const samples: Array<{ text: string; forest: string }> = JSON.parse(
    readFileSync('test/formats/stored/outlines-v1.json', 'utf8')
  )
  expect(samples.map(({ text }) => shown(text))).toEqual(samples.map((sample) => sample.forest))
})

test('labels that look like the guides or marks of others survive printing and drawing', () => {
  const label = fc.constantFrom(
    ...[
      'app',
      'g:a:1',
      '+- c',
      '\\- c',
      '- c',
      '+-- c',
      '`-- c',
      '|  \\- c',
      '| +-- c',
      '╰── c',
      '┣━ c',
      'x ├── c',
      '[I] +- c',
      '[I] \\- c',
      '[I] r'
    ],
    ...[
      '[dev-dependencies]',
      'a. B',
      'b. C',
      '1.1 x',
      '○ x',
      'o\tx',
      '# Head',
      '```',
      '---',
      '|-|-|',
      '| a | b |',
      '2024. P',
      '2024\\. P',
      'a─┬─b'
    ]
  )
  const options = fc.record({
    bullet: fc.constantFrom(undefined, '-'),
    indent: fc.constantFrom(2, 3),
    guides: fc.constantFrom('unicode', 'ascii')
  })
  for (const [trees, chosen] of fc.sample(fc.tuple(forestOf(label, 4), options), 4000)) {
    expect(E.flatMap(Outline.print(chosen)(trees), Outline.parse)).toEqual(E.right(trees))
    // Roots that together are a well-formed drawing are one to the eye too.
    if (!trees.some(({ value }) => /^(\[I\] r|g:a:1)/.test(value)))
      expect(Outline.parseDrawing(Render.text(chosen)(trees))).toEqual(E.right(trees))
  }
})
