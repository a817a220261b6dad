// The reader that makes no guesses.
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { Outline } from 'fp-ts-trees'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { forestOf, getLeft, getRight, show } from '../support/trees.js'

const read = (text: string, keepMarks = false) => show(getRight(Outline.parseLines({ keepMarks })(text)))

test.each([
  ['a\n╰ x', 'a, ╰ x', 'a, ╰ x'],
  ['a:b:c\n\\- x', 'a:b:c, - x', 'a:b:c, - x'],
  ['1. Fruit\n  apple', 'Fruit(apple)', '1. Fruit(apple)'],
  ['– 5 °C', '5 °C', '– 5 °C'],
  ['\ufeff- - a \r\n\r\n\tb. c\r\n├── d', '- a(b. c), ├── d', '- - a(b. c), ├── d']
])('%j is %j, or with its marks %j', (text, bare, marked) => {
  expect([read(text), read(text, true)]).toEqual([bare, marked])
})

test('it refuses a line that has no place, and text that is wrongly decoded', () => {
  expect(getLeft(Outline.parseLines()('a\n    b\n  c'))).toMatchObject([{ _tag: 'UnknownLevel', line: 3 }])
  expect(getLeft(Outline.parseLines()('b\n\ufffd'))).toMatchObject([{ _tag: 'Undecoded', line: 2 }])
})

test('it reads back whatever print writes', () => {
  const pieces = ['-', '1.', '2024.', '\\', ' ', '\n', '```', '+-', '╰', '└── ', '|', 'a', '\\u{', '–']
  const label = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 })
  check([forestOf(label), fc.constantFrom(undefined, '-' as const)], (trees, bullet) => {
    expect(E.flatMap(Outline.print({ bullet })(trees), Outline.parseLines())).toEqual(E.right(trees))
  })
})

test('it reads the outlines that the first release printed', () => {
  const stored: Array<{ text: string; forest: string }> = JSON.parse(
    readFileSync('test/formats/stored/outlines-v1.json', 'utf8')
  )
  // Drawings have no final line break.
  const printed = stored.filter(({ text }) => text.endsWith('\n'))
  expect(printed.map(({ text }) => read(text))).toEqual(printed.map(({ forest }) => forest))
})
