import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as F from 'fp-ts-trees/Forest'
import * as Paths from 'fp-ts-trees/Paths'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { forest, forestOf, getLeft, getRight, show } from '../support/trees.js'

const shown = (paths: ReadonlyArray<Paths.PathLike>, separator?: string) =>
  pipe(
    paths,
    Paths.toForest({ separator }),
    getRight,
    F.map(({ name, value }) => (O.isSome(value) ? name : `${name}?`)),
    show
  )
const names = F.map(({ name }: Paths.Named<unknown>) => name)
const distinctSiblings = (trees: F.Forest<string>): F.Forest<string> => [
  ...new Map(trees.map((tree) => [tree.value, F.make(tree.value, distinctSiblings(tree.children))])).values()
]

test('parents are implied, and recognisable as such', () => {
  expect(shown(['a/b/c', 'a/d'])).toBe('a?(b?(c), d)')
  expect(shown(['a.b', '__proto__.constructor', '10', '9'], '.')).toBe(
    'a?(b), __proto__?(constructor), 10, 9'
  )
})

test('a payload can be on an inner node, in either order', () => {
  const entries = [
    ['docs', 5],
    ['docs/a', 1]
  ] as const
  for (const input of [entries, entries.toReversed()])
    expect(
      pipe(
        input,
        Paths.toForest({ path: ([path]) => path }),
        E.map(F.map(({ name, value }) => [name, O.toUndefined(value)?.[1]]))
      )
    ).toEqual(E.right([F.make(['docs', 5], [F.leaf(['a', 1])])]))
})

test.each([
  ['/x/y', '/', 'x?(y)'],
  ['x/y/', '/', 'x?(y)'],
  ['x//y', '/', 'x?(y)'],
  ['x\\y', '/', 'x\\y'],
  ['x\\y', '\\', 'x?(y)'],
  ['x\\/y', '/', 'x/y'],
  ['x\\\\/y\\', '/', 'x\\?(y\\)'],
  ['./..', '/', '.?(..)'],
  ['std::vec', '::', 'std?(vec)']
])('%s with the separator %s is %s', (path, separator, expected) => {
  expect(shown([path], separator)).toBe(expected)
})

test('AC/DC and live are still two segments after export and import', () => {
  const trees = pipe([['AC/DC', 'live']], Paths.toForest(), getRight, names)
  const paths = getRight(Paths.fromForest<string>({ name: identity })(trees)).map(({ path }) => path)
  expect([show(trees), shown(paths)]).toEqual(['AC/DC(live)', 'AC/DC(live)'])
})

test('any names come back from their paths and their segments, or are refused on the way out', () => {
  const name = fc.string({ unit: fc.constantFrom('a', '/', '\\', '.', ':'), minLength: 1, maxLength: 4 })
  check(
    [forestOf(name, 8).map(distinctSiblings), fc.constantFrom('/', '\\', '.', '::')],
    (trees, separator) => {
      const back = (rows: Iterable<{ path: Paths.PathLike }>) =>
        pipe(rows, Paths.toForest({ path: (row) => row.path, separator }), getRight, names)
      const written = Paths.fromForest<string>({ name: identity, separator })(trees)
      if (E.isRight(written)) expect(back(written.right)).toEqual(trees)
      else expect([separator, written.left[0]._tag]).toEqual(['::', 'UnwritableName'])
      expect(back(Paths.toSegments<string>({ name: identity })(trees))).toEqual(trees)
    }
  )
})

test('all faults come at once, with their positions', () => {
  const faults = getLeft(Paths.toForest()(['a/b', '', '/a/b/', [], 7 as never, ['a', 'b']]))
  expect(faults.map(({ _tag, positions }) => [_tag, ...positions])).toEqual([
    ['EmptyPath', 1],
    ['EmptyPath', 3],
    ['InvalidPath', 4],
    ['DuplicatePath', 0, 2, 5]
  ])
  const unwritable = getLeft(
    Paths.fromForest<string>({ name: identity })([...forest('a(b, b), b'), F.leaf('')])
  )
  expect(unwritable.map(({ _tag, positions }) => [_tag, ...positions])).toEqual([
    ['DuplicatePath', 1, 2],
    ['UnwritableName', 4]
  ])
  expect(
    getLeft(Paths.fromForest<string>({ name: identity, separator: '::' })(forest(':(a), b:'))).map(
      ({ positions }) => positions
    )
  ).toEqual([[0], [2]])
  for (const separator of ['', '/\\'])
    expect([
      getLeft(Paths.toForest({ separator })([]))[0]._tag,
      getLeft(Paths.fromForest({ name: String, separator })([]))[0]._tag
    ]).toEqual(['InvalidSeparator', 'InvalidSeparator'])
})

test('the traces of a file: a byte-order mark is dropped, and a wrong encoding refused', () => {
  expect(shown(['\ufeffsrc/a', 'src/b'])).toBe('src?(a, b)')
  for (const bytes of [Buffer.from('src/a', 'utf16le'), Buffer.from('café/a', 'latin1')])
    expect(getLeft(Paths.toForest()([bytes.toString()]))[0].message).toContain('wrong encoding')
  expect([shown(['a\0b'], '\0'), shown([['\ufffd']])]).toEqual(['a?(b)', '\ufffd'])
})

test('a name that is no text is named, and so is one text in place of a list', () => {
  expect(getLeft(Paths.toForest()([['a', null as never]]))[0].message).toContain('has null at index 1')
  expect(getLeft(Paths.toForest()('ab'))[0].message).toContain('split it')
})
