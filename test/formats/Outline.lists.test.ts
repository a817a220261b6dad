// Lists as people type them.
import { createRequire } from 'node:module'
import type { Node } from 'commonmark'
import { Parser } from 'commonmark'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { Forest as F, Outline } from 'fp-ts-trees'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { forestOf, getLeft, getRight, numbered, show } from '../support/trees.js'

test.each([
  ['1. A\n   a. B\n   b. C', 'A(B, C)'],
  ['1. A\n   a) B\n   b) C\n      i. D\n      ii. E\n2. F', 'A(B, C(D, E)), F'],
  ['1. A\n   (a) B\n   (b) C', 'A(B, C)'],
  ['1. A\n   c. B\n   d. C', 'A(B, C)'],
  ['1. A\n   1.1 B\n   1.2. C\n       1.2.1 D', 'A(B, C(D))'],
  ['1. A\n1.1 B\n1.1.1 C\n1.2 D\n2. E', 'A(B(C), D), E'],
  ['1. A\na. B\ni. C\nb. D\n2. E', 'A(B(C), D), E'],
  ['• A\n  ○ B\n  ○ C', 'A(B, C)'],
  ['•\tA\n\to\tB\n\to\tC', 'A(B, C)'],
  ['•\tA\no\tB\n▪\tC\no\tD\n•\tE', 'A(B(C), D), E'],
  ['1. a long\n  line\n2. b', 'a long\nline, b'],
  ['- a long\nline\n  - b', 'a long\nline(b)'],
  ['Notes:\n- a long\nline\n- b', 'Notes:, a long\nline, b'],
  ['Fruit\n  - apple\nNuts\n  - pecan', 'Fruit(apple), Nuts(pecan)'],
  ['Fruit\n- apple\nNuts\n- pecan', 'Fruit, apple, Nuts, pecan'],
  ['- eggs\nTomorrow\n- bread', 'eggs, Tomorrow, bread'],
  ['- eggs\n2 loaves', 'eggs, 2 loaves'],
  ['fruit\n- apple\nnuts', 'fruit, apple, nuts'],
  ['- Authors\n    J. Smith\n    K. Jones', 'Authors(J. Smith, K. Jones)'],
  ['1. Authors\n    J. Smith\n    K. Jones', 'Authors(J. Smith, K. Jones)'],
  ['- Authors\n    e. e. cummings\n    f. scott', 'Authors(e. e. cummings, f. scott)'],
  ['- Steps\n  b. Second\n  c. Third', 'Steps(Second, Third)'],
  ['- Steps\n  (b) Second\n  (c) Third', 'Steps(Second, Third)'],
  ['- Steps\n  B) Second\n  C) Third', 'Steps(Second, Third)'],
  ['- Steps\n  v. Fifth\n  vi. Sixth', 'Steps(Fifth, Sixth)'],
  ['Budget\n\n  +- 5%', 'Budget(+- 5%)'],
  ['Budget\n     +- 5%\n     +- 3%', 'Budget(+- 5%, +- 3%)'],
  ['- a\n# Head\n- b', 'a, # Head, b'],
  ['- a\n    b\n    c', 'a(b, c)'],
  ['- written by\n  J. Smith, for\n  1.5 days', 'written by\nJ. Smith, for\n1.5 days'],
  [' 9. a\n10. b\n    - c\n11. d', 'a, b(c), d'],
  ['999. a\n1000. b\n1001. c', 'a, b, c'],
  ['1. a\n2024. A year', 'a, 2024. A year'],
  ['- Sizes\n    1.5 kg\n    1.6 kg', 'Sizes(1.5 kg, 1.6 kg)'],
  ['1. Milk\n    1.5 litres', 'Milk(1.5 litres)'],
  ['- Plans\n    2023. Plan\n    2024. Plan', 'Plans(2023. Plan, 2024. Plan)'],
  ['- Team\n    A. Smith\n    J. Doe', 'Team(A. Smith, J. Doe)'],
  ['- Team\n  I. Newton', 'Team(I. Newton)'],
  ['- Parts\n    A. One\n       - x\n    B. Two', 'Parts(One(x), Two)'],
  ['I. One\n   A. Two\n      1. Three\nII. Four', 'One(Two(Three)), Four'],
  ['1. A\n   a. B\n   a. C', 'A(B, C)'],
  ['Todo\n  - a\n  Call Bob\n  Pay rent', 'Todo(a, Call Bob, Pay rent)'],
  ['* a\n** b\n*** c\n** d\n* e', 'a(b(c), d), e'],
  ['a. B\nb. C', 'a. B, b. C'],
  ['- a\n  ```\n  if x:\n      - y\n  └── z\n  ```\n  - b\n- c', 'a\n```\nif x:\n    - y\n└── z\n```(b), c'],
  ['- ```js\n  f()\n\n    g()\n  ```\n- c', '```js\nf()\n\n  g()\n```, c'],
  ['- a\n  - b\n\n|   | x |\n|--- | ---|\n| 1 | 2 |', 'a(b), |   | x |, |--- | ---|, | 1 | 2 |'],
  ['- a\n\n  | x |\n  |---|\n- b', 'a\n\n| x |\n|---|, b']
])('%j is %j', (text, expected) => {
  expect(show(getRight(Outline.parse(text)))).toBe(expected)
})

test('any list reads the same whichever marks its levels have, wrapped or not', () => {
  const marks = [
    (n: number) => `${n}.`,
    (n: number) => `${String.fromCharCode(96 + n)})`,
    (n: number) => `${String.fromCharCode(64 + n)}.`,
    () => '○',
    () => '*'
  ]
  check(
    [
      forestOf(fc.nat(), 12),
      fc.func(fc.constantFrom(...marks)),
      fc.nat(2),
      fc.constantFrom('  ', '   ', '\t')
    ],
    (shape, markAt, wrap, unit) => {
      const trees = F.map((n: number) => (wrap > 0 ? `n${n}\nmore` : `n${n}`))(numbered([F.make(0, shape)]))
      const lines = Array.from(F.walk()(trees), ({ value, depth, index }) => {
        const start = `${unit.repeat(depth)}${depth === 0 ? '-' : markAt(depth)(index + 1)} `
        return start + value.replace('\n', `\n${wrap === 1 ? '' : start.replace(/\S/g, ' ')}`)
      })
      expect(Outline.parse(lines.join('\n'))).toEqual(E.right(trees))
    }
  )
})

const childrenOf = (node: Node): Array<Node> => {
  const children = []
  for (let child = node.firstChild; child; child = child.next) children.push(child)
  return children
}
const textOf = (node: Node): string => node.literal ?? (childrenOf(node).map(textOf).join('') || ' ')
const tidy = (text: string) => text.replace(/\s+/g, ' ').trim()

/** Items and the paragraphs outside them, as commonmark.js has them. It throws on any other block. */
const asCommonMark = (parent: Node): F.Forest<string> =>
  childrenOf(parent).flatMap((node) => {
    if (node.type === 'list') return asCommonMark(node)
    if (node.type === 'paragraph') return parent.type === 'item' ? [] : [F.leaf(tidy(textOf(node)))]
    if (node.type !== 'item') throw new Error(node.type)
    return [
      F.make(
        tidy(
          childrenOf(node)
            .filter(({ type }) => type === 'paragraph')
            .map(textOf)
            .join(' ')
        ),
        asCommonMark(node)
      )
    ]
  })

test('the lists of the CommonMark specification nest as commonmark.js has them, but for those that the docs name', () => {
  const { tests }: { tests: Array<{ markdown: string; section: string; number: number }> } = createRequire(
    import.meta.url
  )('commonmark-spec')
  const shapeOf = F.map(() => '')
  const outcomes = tests.flatMap(({ markdown, section, number }) => {
    const text = markdown.replaceAll('→', '\t')
    const expected = E.tryCatch(() => asCommonMark(new Parser().parse(text)), String)
    if (!section.startsWith('List') || E.isLeft(expected)) return []
    const result = Outline.parse(text)
    const outcome = E.isLeft(result)
      ? 'refused'
      : show(shapeOf(result.right)) === show(shapeOf(expected.right))
        ? 'same'
        : 'differs'
    return { number, outcome }
  })
  const numbers = (wanted: string) =>
    outcomes.filter(({ outcome }) => outcome === wanted).map(({ number }) => number)
  expect([outcomes.length, numbers('differs'), numbers('refused')]).toEqual([
    46,
    [255, 276, 280, 285, 295, 297, 304, 310, 311, 312],
    [275]
  ])
})

test.each(['2024. Plan', '123456789) x', '1. a', '- a', '```', '~~~ x', '---', '___'])(
  'the printed item %j is text in CommonMark too',
  (label) => {
    const trees = [F.make(label, [F.leaf('child')]), F.leaf('next')]
    expect(asCommonMark(new Parser().parse(getRight(Outline.print({ bullet: '-' })(trees))))).toEqual(trees)
  }
)

test('a text with too many lines is refused before it is split', () => {
  expect(getLeft(Outline.parse('\n'.repeat(50_000_000)))).toMatchObject([
    { _tag: 'Incomplete', line: 50_000_001 }
  ])
})
