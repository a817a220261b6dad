import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as S from 'fp-ts/string'
import * as Diff from 'fp-ts-trees/Diff'
import * as F from 'fp-ts-trees/Forest'
import { describe, expect, test } from 'vitest'
import { once } from 'es-toolkit'
import { check } from '../support/laws.js'
import { versionsToMerge } from '../support/merges.js'
import type { Items } from '../support/scripts.js'
import { byId, edited, items } from '../support/scripts.js'
import { chain, forest, getLeft, getRight, locate, random, show } from '../support/trees.js'

const named = { key: (label: string) => label.split(':')[0]!, eq: S.Eq }
const merged = (base: string, ours: string, theirs: string, resolution?: Diff.Resolution<string>) =>
  E.map(show)(
    Diff.merge({ ...named, resolve: () => O.fromNullable(resolution) })(
      forest(base),
      forest(ours),
      forest(theirs)
    )
  )

test.each([
  ['r(a, b)', 'r(a:1, b)', 'r(a, b:2)', 'r(a:1, b:2)'],
  ['r(a, b)', 'r(a:1, b)', 'r(b(a))', 'r(b(a:1))'],
  ['r(a, b)', 'r(a:1, b, n)', 'r(a:1, b, n)', 'r(a:1, b, n)'],
  ['r(a, b)', 'r(b)', 'r(a)', 'r'],
  ['r(a, b)', 'r(x, a, b)', 'r(a, b, y)', 'r(x, a, b, y)'],
  ['r(a, b, c)', 'r(a, c)', 'r(a, b, y, c)', 'r(a, y, c)'],
  ['r(a, b, c)', 'r(b, c, a)', 'r(a, x, b, c)', 'r(x, b, c, a)'],
  ['r(a, b, c, d, e, f)', 'r(b, a, c, d, e, f)', 'r(a, b, c, d, f, e)', 'r(b, a, c, d, f, e)'],
  ['r(a, b, c)', 'r(b, a, c)', 'r(b, a)', 'r(b, a)'],
  ['a, b, c, d, e', 'b, c, a, d, e', 'a, b, e, c, d', 'b, e, c, a, d'],
  ['r(a, b), s(c, d, e)', 'r(e, a, b), s(c, d)', 'r(a, x, b), s(c, d, e)', 'r(e, a, x, b), s(c, d)'],
  ['r(a)', 'r(a, x)', 'r(a, w, x, y)', 'r(a, w, x, y)'],
  ['r(a(b))', 'r(b)', 'r(a(b:2))', 'r(b:2)'],
  ['r(a, b)', 'r(w(a), b)', 'r(a(n), b)', 'r(w(a(n)), b)']
])('%s with %s and %s is %s, either way round', (base, ours, theirs, expected) => {
  expect(merged(base, ours, theirs)).toEqual(E.right(expected))
  expect(merged(base, theirs, ours), 'with the sides swapped').toEqual(E.right(expected))
})

test('where both add at one place, ours come first', () => {
  expect(merged('r(a, b)', 'r(a, x, b)', 'r(a, y, b)')).toEqual(E.right('r(a, x, y, b)'))
})

test.each([
  [
    'r(a)',
    'r(a:1)',
    'r(a:2)',
    { _tag: 'BothUpdated', key: 'a', base: O.some('a'), ours: 'a:1', theirs: 'a:2' },
    'r(a:1)',
    'r(a:2)'
  ],
  ['r', 'r(a:1)', 'r(a:2)', { _tag: 'BothUpdated', key: 'a', base: O.none }, 'r(a:1)', 'r(a:2)'],
  [
    'r(p(a(b), c))',
    'r',
    'r(p(a:2(b), c))',
    { _tag: 'DeletedAndEdited', key: 'a', deletedBy: 'ours' },
    'r',
    'r(p(a:2(b)))'
  ],
  [
    'r(a, b)',
    'r(b(a))',
    'r(b)',
    { _tag: 'DeletedAndEdited', key: 'a', deletedBy: 'theirs' },
    'r(b(a))',
    'r(b)'
  ],
  [
    'r(p(a))',
    'r',
    'r(p(a(n(m))))',
    { _tag: 'UnderDeleted', key: 'n', parent: 'a', deletedBy: 'ours' },
    'r',
    'r(p(a(n(m))))'
  ],
  ['r(a, b)', 'r(b)', 'r(a(b))', { _tag: 'UnderDeleted', key: 'b', parent: 'a' }, 'r(b)', 'r(a(b))'],
  ['r(a, b)', 'r(b)', 'r(a(n(b)))', { _tag: 'UnderDeleted', key: 'n', parent: 'a' }, 'r(b)', 'r(a(n(b)))'],
  [
    'r(a, b, c)',
    'r(b(a), c)',
    'r(b, c(a))',
    { _tag: 'MovedApart', key: 'a', ours: 'b', theirs: 'c' },
    'r(b(a), c)',
    'r(b, c(a))'
  ],
  [
    'a, b',
    'x, a, b',
    'a, b, x',
    { _tag: 'MovedApart', key: 'x', ours: null, theirs: null },
    'x, a, b',
    'a, b, x'
  ],
  ['a, b, c', 'a, c, b', 'b, a, c', { _tag: 'MovedApart' }, 'a, c, b', 'b, a, c'],
  [
    'a, b, c, d, e',
    'b, a, c, d, e',
    'a, c, d, e, b',
    { _tag: 'MovedApart' },
    'b, a, c, d, e',
    'a, c, d, e, b'
  ],
  ['a, b, c', 'a, c, b, x', 'b, a, c', { _tag: 'MovedApart' }, 'a, c, b, x', 'b, a, c, x'],
  ['r', 'r(x, y)', 'r(y, x)', { _tag: 'MovedApart', key: 'x' }, 'r(x, y)', 'r(y, x)'],
  ['r(a, b)', 'r(a(b))', 'r(b(a))', { _tag: 'MovesFormCycle', keys: ['a', 'b'] }, 'r(a(b))', 'r(b(a))']
])(
  '%s with %s and %s is one conflict, which either side can win',
  (base, ours, theirs, conflict, oursWins, theirsWins) => {
    expect(getLeft(merged(base, ours, theirs))).toMatchObject({ _tag: 'Conflicts', conflicts: [conflict] })
    expect(merged(base, ours, theirs, 'ours'), 'if ours wins').toEqual(E.right(oursWins))
    expect(merged(base, ours, theirs, 'theirs'), 'if theirs wins').toEqual(E.right(theirsWins))
  }
)

test('a third value settles two updates, if it keeps the key, and nothing else', () => {
  expect(merged('a', 'a:1', 'a:2', { value: 'a:3' })).toEqual(E.right('a:3'))
  expect(getLeft(merged('a', 'a:1', 'a:2', { value: 'b' }))._tag).toBe('Conflicts')
  expect(getLeft(merged('a', 'a:1', '', { value: 'a:3' }))._tag).toBe('Conflicts')
})

test('all conflicts come at once, and duplicate keys before any', () => {
  expect(getLeft(merged('a, b, c, d', 'a:1, c(d)', 'a:2, b:2, d(c)'))).toMatchObject({
    conflicts: [{ _tag: 'BothUpdated' }, { _tag: 'DeletedAndEdited' }, { _tag: 'MovesFormCycle' }],
    message: 'The two sides gave "a" different values. There are 3 conflicts in all.'
  })
  expect(getLeft(merged('a', 'a', 'a(a)'))).toMatchObject({
    _tag: 'DuplicateKey',
    message: expect.stringContaining('theirs')
  })
})

test('merging with an unchanged or an equal side gives the other side', () =>
  check([fc.nat(), fc.nat(10), fc.nat(9)], (seed, edits, flatness) => {
    const base = items(seed, 12, flatness)
    const changed = edited(base, seed, edits)
    expect(getRight(Diff.merge(byId)(base, changed, base)), 'theirs is unchanged').toBe(changed)
    expect(Diff.merge(byId)(base, base, changed), 'ours is unchanged').toEqual(E.right(changed))
    expect(getRight(Diff.merge(byId)(base, changed, structuredClone(changed))), 'the sides are equal').toBe(
      changed
    )
  }))

const editedAtRandom = (seed: number) => {
  const next = random(seed)
  const base = items(seed, 2 + next(7), next(6))
  return [
    base,
    edited(base, next(1e9), next(9)),
    edited(base, next(1e9), next(9), next(2) ? 1000 : 2000)
  ] as const
}

describe('whatever the caller decides', () => {
  const index = (trees: Items) =>
    new Map(
      locate(trees).map(({ subtree, ancestors }) => [
        subtree.value.id,
        { text: subtree.value.text, parent: ancestors.at(-1)?.id }
      ])
    )

  const mergeAtRandom = (seed: number) => {
    const next = random(seed)
    const versions = seed % 2 === 0 ? versionsToMerge(seed) : editedAtRandom(seed)
    const asked: Array<string> = []
    let isAnyGivenUp = false
    const resolve = (conflict: Diff.MergeConflict<number, unknown>) => {
      const side = next(2) ? ('ours' as const) : ('theirs' as const)
      asked.push(conflict._tag)
      isAnyGivenUp ||= conflict._tag === 'UnderDeleted' && conflict.deletedBy === side
      return O.some(side)
    }
    const result = getRight(Diff.merge({ ...byId, resolve })(...versions))
    const indexes = [...versions, result].map(index)
    const nodes = [...new Set(indexes.flatMap((each) => [...each.keys()]))].map((id) => {
      const [was, mine, other, now] = indexes.map((each) => each.get(id))
      return { was, mine, other, now }
    })
    return { seed, versions, asked, isAnyGivenUp, result, nodes }
  }

  const merges = once(() =>
    Array.from({ length: 30 * Number(process.env['RUNS'] ?? 100) }, (_, seed) => mergeAtRandom(seed))
  )
  type Merge = ReturnType<typeof mergeAtRandom>
  const FIELDS = ['text', 'parent'] as const

  test.each<[string, (merge: Merge) => boolean]>([
    ['no node is duplicated', ({ result }) => F.size(result) === index(result).size],
    [
      'a node that both sides have stays',
      ({ nodes }) => nodes.every(({ mine, other, now }) => now || !mine || !other)
    ],
    [
      'a new node stays, unless the caller gives it up',
      ({ nodes, isAnyGivenUp }) => isAnyGivenUp || nodes.every(({ was, now }) => was || now)
    ],
    [
      'each node has the text of a side, and the parent of a side',
      ({ nodes }) =>
        nodes.every(
          ({ mine, other, now }) =>
            !now || FIELDS.every((field) => [mine, other].some((side) => side && side[field] === now[field]))
        )
    ],
    [
      'the caller is asked just if there is a conflict',
      ({ versions, asked }) => E.isRight(Diff.merge(byId)(...versions)) === (asked.length === 0)
    ],
    [
      'without a conflict, a node that a side has deleted goes',
      ({ nodes, asked }) =>
        asked.length > 0 || nodes.every(({ was, mine, other, now }) => !now || !was || (mine && other))
    ],
    [
      'without a conflict, each field comes from the side that has changed it',
      ({ nodes, asked }) =>
        asked.length > 0 ||
        nodes.every(({ was, mine, other, now }) => {
          const changer = (field: 'text' | 'parent') =>
            mine && (!other || !was || mine[field] !== was[field]) ? mine : other
          return !now || FIELDS.every((field) => now[field] === changer(field)?.[field])
        })
    ]
  ])('%s', (_, holds) => {
    expect(
      merges()
        .filter((merge) => !holds(merge))
        .map(({ seed }) => seed)
    ).toEqual([])
  })

  test('the generated merges have all five kinds of conflict', () => {
    expect(new Set(merges().flatMap(({ asked }) => asked)).size).toBe(5)
  })
})

test('a cycle that each mending makes anew, along a chain of 30,000, is one question', () => {
  const [line, u] = [chain(30_000), F.leaf(-1)]
  const ours = [chain(30_000, [u])]
  let questions = 0
  const options = {
    key: (n: number) => n,
    eq: { equals: Object.is },
    resolve: () => (questions++, O.some('ours' as const))
  }
  const result = Diff.merge(options)([line, u], ours, [F.make(-1, F.toReadonlyArray([line]).map(F.leaf))])
  expect(getRight(result) === ours, 'the result is ours').toBe(true)
  expect(questions).toBe(1)
})

test('where mending a cycle makes another, the first answer settles it', () => {
  const versions = ['a(b(c)), u', 'a(b(c(u)))', 'u(a, b, c)'] as const
  expect(merged(...versions, 'ours')).toEqual(E.right('a(b(c(u)))'))
  expect(merged(...versions, 'theirs')).toEqual(E.right('u(a, b, c)'))
  expect(merged('a(b(c)), u, x, y', 'a(b(c(u))), x, y', 'u(a, b, c), x(y)', 'ours')).toEqual(
    E.right('a(b(c(u))), x(y)')
  )
})

test('a node that a conflict has placed brings its deleted parent back, without a further question', () => {
  const asked: Array<string> = []
  const resolve = ({ _tag }: { _tag: string }) => (asked.push(_tag), O.some('ours' as const))
  const result = Diff.merge({ ...named, resolve })(forest('a, p, q'), forest('p(a), q'), forest('q(a)'))
  expect(E.map(show)(result)).toEqual(E.right('p(a), q'))
  expect(asked).toEqual(['MovedApart'])
})

test('a conflict says where each side put the node', () => {
  expect(getLeft(merged('r(a), b', 'r, b(a)', 'r, b, a')).message).toBe(
    'The two sides put "a" under "b" and among the roots.'
  )
  expect(getLeft(merged('r', 'r(x, y)', 'r(y, x)')).message).toBe(
    'The two sides put "x" at different places under "r".'
  )
})
