import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import { Forest as F, Memo, Rows } from 'fp-ts-trees'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { getLeft, getRight, show } from '../support/trees.js'

type Edge = readonly [Rows.Id | null, Rows.Id | null]
type Uses = F.Forest<Rows.Use<Rows.Id, Edge>>
const read = (edges: Iterable<Edge>, options: Partial<Rows.ByEdgesOptions<Rows.Id, Edge>> = {}) =>
  Rows.toForestByEdges<Rows.Id, Edge>({
    parent: ([parent]) => parent,
    child: ([, child]) => child,
    ...options
  })(edges)
/** `a>b` is an edge from a to b. */
const edgesIn = (text: string) => text.split(' ').map((edge) => edge.split('>') as unknown as Edge)

test.each<[string, Parameters<typeof read>[1], string]>([
  ['b>d a>b a>b c>d', {}, 'a(b(d), b(d)), c(d)'],
  ['b>d a>b a>b c>d', { repeats: 'mark' }, 'a(b(d), b*), c(d*)'],
  ['a>b b>c c>b', { repeats: 'mark' }, 'a(b(c(b*)))'],
  ['>x a>x >x x>y', {}, 'x(y), x(y), a(x(y))'],
  ['a>b b>c x>y y>x', { roots: ['b', 'z'] }, 'b(c), z'],
  ['x>y y>x', { roots: new Set(['y']), repeats: 'mark' }, 'y(x(y*))'],
  ['a>c b>c c>d', { parent: ([, child]) => child, child: ([parent]) => parent }, 'd(c(a, b))']
])('%s with %o is %s', (text, options, expected) => {
  expect(
    show(
      F.map(({ id, isRepeat }: Rows.Use<Rows.Id, Edge>) => (isRepeat ? `${id}*` : id))(
        getRight(read(edgesIn(text), options))
      )
    )
  ).toBe(expected)
})

test('any edges give what recursion gives, or cycles that are really there', () =>
  check([fc.array(fc.tuple(fc.nat(7), fc.nat(7)), { maxLength: 9 }), fc.boolean()], (edges, marks) => {
    const [ids, seen] = [[...new Set(edges.flat())], new Set<number>()]
    let hasCycle = false
    const use = (id: number, edge: O.Option<Edge>, above: Array<number>): Uses[number] => {
      const isRepeat = marks ? seen.has(id) : above.includes(id)
      hasCycle ||= isRepeat && !marks
      seen.add(id)
      const below = isRepeat ? [] : edges.filter(([parent]) => parent === id)
      return F.make(
        { id, edge, isRepeat },
        below.map((next) => use(next[1], O.some(next), [...above, id]))
      )
    }
    const expected = ids
      .filter((id) => !edges.some(([, child]) => child === id))
      .map((id) => use(id, O.none, []))
    const result = read(edges, { repeats: marks ? 'mark' : 'expand' })
    if (!hasCycle && seen.size === ids.length) expect(result).toEqual(E.right(expected))
    else
      for (const fault of getLeft(result) as ReadonlyArray<Rows.Cycle>)
        expect(fault.positions.map((at) => edges[at])).toEqual(
          fault.ids.map((id, at, all) => [all[(at + 1) % all.length], id])
        )
  }))

test('all faults come together, in the order of the input', () => {
  expect(
    getLeft(read([...edgesIn('r>a a>a r>b b>c c>b r> x>y y>x'), ['r', 1], ['1', 'z'], [NaN, 'q']]))
  ).toMatchObject([
    { _tag: 'Cycle', ids: ['a'] },
    { _tag: 'Cycle', ids: ['c', 'b'] },
    { _tag: 'MissingId', position: 5 },
    { _tag: 'Cycle', ids: ['y', 'x'] },
    {
      _tag: 'MissingParent',
      parentId: '1',
      position: 9,
      message: expect.stringContaining('a number, not a string')
    },
    { _tag: 'MissingParent', position: 10 }
  ])
  expect(getLeft(read([[1, 2]], { roots: ['1'] }))).toMatchObject([{ _tag: 'DuplicateId', id: '1' }])
  expect(getLeft(read([[1, 2]], { roots: [1, ''] }))).toMatchObject([{ _tag: 'MissingId', position: 1 }])
  expect(getLeft(Rows.toForest({ id: () => 1, parentId: () => null })([0, 0]))[0].message).toContain(
    'toForestByEdges'
  )
})

test('a ladder with 2^40 uses is too large by default, and Memo rolls it up in one call for each edge', () => {
  const ladder = Array.from({ length: 80 }, (_, at): Edge => [at >> 1, (at >> 1) + 1])
  expect(getLeft(read(ladder))).toMatchObject([
    { _tag: 'TooLarge', message: expect.stringMatching(/'mark'.*Memo/) }
  ])
  expect(F.size(getRight(read(ladder, { repeats: 'mark' })))).toBe(81)
  let calls = 0
  const cost = Memo.fold(
    (_: unknown, below: Array<number>) => (calls++, below.reduce((a, b) => a + b, 0) || 1)
  )
  expect([cost(getRight(read(ladder, { maxNodes: Infinity }))), calls]).toEqual([[2 ** 40], 81])
})

test('maxNodes counts each use, and stops input without an end', () => {
  expect([5, 4].map((maxNodes) => read(edgesIn('a>b a>b b>c'), { maxNodes })._tag)).toEqual(['Right', 'Left'])
  const endless = (function* (): Iterable<Edge> {
    for (;;) yield ['a', 'b']
  })()
  expect(getLeft(read(endless, { maxNodes: 3 }))[0]._tag).toBe('TooLarge')
})

test.each<[Rows.Id, Rows.Id]>([
  ['wheel', 'wheel '],
  ['\twheel', 'wheel'],
  ['wheel', '\u00a0wheel'],
  ['caf\u00e9', 'cafe\u0301'],
  ['cafe\u0301 ', 'caf\u00e9'],
  [1, '1 ']
])('a child %j whose parts stand under %j is one fault, unless the roots are chosen', (child, parent) => {
  const edges: Array<Edge> = [
    ['bike', child],
    [parent, 'spoke'],
    [parent, 'rim']
  ]
  for (const repeats of ['expand', 'mark'] as const)
    expect(getLeft(read(edges, { repeats }))).toMatchObject([
      { _tag: 'MissingParent', id: 'spoke', parentId: parent, position: 1 }
    ])
  expect(F.size(getRight(read(edges, { roots: ['bike'] })))).toBe(2)
})

test('ids that differ in case are distinct, and so are spellings that each have a parent', () => {
  expect(getRight(read(edgesIn('bike>wheel Wheel>spoke'))).length).toBe(2)
  expect(getRight(read([...edgesIn('bike>wheel'), ['bike', 'wheel '], ['wheel ', 'spoke']])).length).toBe(1)
})
