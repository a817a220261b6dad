import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as S from 'fp-ts/string'
import * as Diff from 'fp-ts-trees/Diff'
import * as F from 'fp-ts-trees/Forest'
import * as Render from 'fp-ts-trees/Render'
import { describe, expect, test } from 'vitest'
import { check } from '../support/laws.js'
import type { Items } from '../support/scripts.js'
import { byId, edited, items } from '../support/scripts.js'
import {
  chain,
  deepFreeze,
  forest,
  getLeft,
  getRight,
  getSome,
  locate,
  random,
  show,
  star
} from '../support/trees.js'

/** `a:1` has the key a. */
const named = { key: (label: string) => label.split(':')[0]!, eq: S.Eq }
const numbers = { key: (n: number) => Math.abs(n), eq: { equals: Object.is } }
const between = (before: string, after: string) => getRight(Diff.diff(named)(forest(before), forest(after)))
const applied = (patch: unknown, base: string) =>
  pipe(forest(base), Diff.patch(named)(patch as Diff.Patch<string, string>), E.map(show))

/** A change of parent for each node that has one, and all but a longest common subsequence of the others. */
const fewestMoves = (before: Items, after: Items) => {
  const places = (trees: Items) =>
    new Map(
      locate(trees).map(({ subtree, ancestors, path }) => [
        subtree.value.id,
        { parent: ancestors.at(-1)?.id, index: path.at(-1)! }
      ])
    )
  const [old, current] = [places(before), places(after)]
  const longest = new Map<number | undefined, Array<[rank: number, length: number]>>()
  for (const [id, { parent }] of current) {
    const was = old.get(id)
    if (!was || was.parent !== parent) continue
    const chains = longest.get(parent) ?? []
    longest.set(parent, [
      ...chains,
      [was.index, 1 + Math.max(0, ...chains.filter(([rank]) => rank < was.index).map(([, length]) => length))]
    ])
  }
  const staying = [...longest.values()].reduce(
    (sum, chains) => sum + Math.max(...chains.map(([, length]) => length)),
    0
  )
  return [...current.keys()].filter((id) => old.has(id)).length - staying
}

test.each([
  ['small forests', 8, 0],
  ['long lists of siblings', 70, 9]
])(
  'on %s: the patch gives the target, also through JSON, in the fewest changes, and its inverse the source',
  (_, size, flatness) =>
    check([fc.nat(), fc.nat(12), fc.constantFrom('shared', 'copied', 'unrelated')], (seed, edits, kind) => {
      const before = deepFreeze(items(seed, size, flatness))
      const shared = edited(kind === 'unrelated' ? items(seed + 1, size, flatness) : before, seed, edits)
      const after = kind === 'copied' ? structuredClone(shared) : shared
      const patch = deepFreeze(getRight(Diff.diff(byId)(before, after)))
      expect(Diff.patch(byId)(JSON.parse(JSON.stringify(patch)))(before)).toEqual(E.right(after))
      expect(Diff.patch(byId)(Diff.invert(patch))(after)).toEqual(E.right(before))

      const texts = (trees: Items) => new Map(F.toReadonlyArray(trees).map(({ id, text }) => [id, text]))
      const [old, current] = [texts(before), texts(after)]
      expect(
        ['Insert', 'Delete', 'Update', 'Move'].map((tag) => patch.filter(({ _tag }) => _tag === tag).length)
      ).toEqual([
        [...current.keys()].filter((id) => !old.has(id)).length,
        [...old.keys()].filter((id) => !current.has(id)).length,
        [...old].filter(([id, text]) => (current.get(id) ?? text) !== text).length,
        fewestMoves(before, after)
      ])
    })
)

test.each([
  ['r(a, b, c)', 'r(b:2, c:2, a:2)', 4],
  ['r(a(b))', 'r(b(a))', 2],
  ['r(a, b, c, d)', 'r(d, c, b, a)', 3],
  ['r(a(b))', 'r(b)', 2],
  ['r(a(b, c), d)', 'r(d(a(b, c)))', 1],
  ['', 'a(b)', 2],
  ['r(a)', 'r(a)', 0]
])('%s to %s takes %d changes, and each can be applied and undone alone', (before, after, count) => {
  const patch = between(before, after)
  const end = patch.reduce((state, change) => {
    const next = getRight(applied([change], state))
    expect(applied(Diff.invert([change]), next)).toEqual(E.right(state))
    return next
  }, before)
  expect([end, patch.length]).toEqual([after, count])
})

test('a shared run of siblings moves as a whole when that takes fewer moves', () => {
  const leaves = star(41).children
  const rotated = [...leaves.slice(3), ...leaves.slice(0, 3)]
  // The copies break the long run, so that only the short one is found by identity.
  for (const after of [rotated, [...structuredClone(leaves.slice(3)), ...leaves.slice(0, 3)]]) {
    const patch = getRight(Diff.diff(numbers)(leaves, after))
    expect([patch.map(({ key }) => key), getRight(Diff.patch(numbers)(patch)(leaves))]).toEqual([
      [1, 2, 3],
      rotated
    ])
    expect(getRight(Diff.patch(numbers)(Diff.invert(patch))(after))).toEqual(leaves)
  }
})

test('the stored form of a patch stays as it is', () => {
  const stored =
    '[{"_tag":"Update","key":"b","before":"b","after":"b:2"},' +
    '{"_tag":"Move","key":"b","from":{"parent":"a","after":null},"to":{"parent":"r","after":null}},' +
    '{"_tag":"Insert","key":"c","value":"c","to":{"parent":"r","after":"b"}},' +
    '{"_tag":"Delete","key":"a","value":"a","from":{"parent":"r","after":"c"}}]'
  expect(JSON.stringify(between('r(a(b))', 'r(b:2, c)'))).toBe(stored)
  expect(applied(JSON.parse(stored), 'r(a(b))')).toEqual(E.right('r(b:2, c)'))
})

describe('skipping', () => {
  let calls = 0
  const counting = { ...numbers, key: (n: number) => (calls++, Math.abs(n)) }
  const cost = (before: F.Forest<number>, after: F.Forest<number>) => (
    (calls = 0),
    getRight(Diff.diff(counting)(before, after)),
    calls
  )
  const decimal = (maxDepth: number) =>
    F.unfold((n: number) => [n, Array.from({ length: 10 }, (_, digit) => 10 * n + digit)], { maxDepth })([1])
  const [small, large] = [decimal(3), decimal(5)]

  test('ten edits cost their paths, whatever the size', () => {
    const tenEdits = (trees: F.Forest<number>, depth: number) =>
      Array.from({ length: 10 }, (_, digit) => [0, ...Array(depth).fill(digit)]).reduce(
        (sofar, path) => getSome(F.modifyValueAt(path, (n: number) => -n)(sofar)),
        trees
      )
    expect(cost(large, tenEdits(large, 5))).toBeLessThan(2 * cost(small, tenEdits(small, 3)))
  })

  test('a subtree that was moved, wrapped or lifted is not read', () => {
    const versions = [
      getRight(F.move([0, 1], { into: [0, 2, 3] })(large)),
      getSome(F.wrapAt([0], 0)(large)),
      getSome(F.unwrapAt([0, 4])(large))
    ]
    for (const after of versions) expect(Math.max(cost(large, after), cost(after, large))).toBeLessThan(200)
  })

  test('shared siblings are found again after an insertion or a removal, up to either end', () => {
    const before = star(2000).children
    const fresh = [-5000, -5001, -5002].map(F.leaf)
    for (const after of [
      before.slice(3),
      before.toSpliced(1000, 1, ...fresh),
      [...fresh, ...before.slice(0, -3), ...fresh.map(({ value }) => F.leaf(value - 3))]
    ])
      expect(Math.max(cost(before, after), cost(after, before))).toBeLessThan(40)
  })

  test('a long list of shared siblings is not read', () => {
    const before = star(100_000).children
    const next = random(1)
    const after = Array.from({ length: 10 }).reduce<F.Forest<number>>(
      (trees) => getRight(F.move([next(99_999)], { after: [next(99_999)] })(trees)),
      before
    )
    expect(cost(before, after)).toBeLessThan(300)
  })
})

test('keys that cannot name one node are reported, at the latest by patch', () => {
  expect(getLeft(Diff.diff(named)(forest('a(b, b)'), forest('a(c(c))')))).toMatchObject({
    _tag: 'DuplicateKey',
    keys: ['b', 'c'],
    message: expect.stringContaining('the "before" forest and the "after" forest')
  })
  expect(getLeft(Diff.diff(numbers)([], [F.leaf(NaN)]))).toMatchObject({ _tag: 'InvalidKey', keys: [NaN] })
  expect(getLeft(applied([], 'a(a)'))).toMatchObject({ _tag: 'DuplicateKey', keys: ['a'] })
  const before = forest('a(b)')
  const patch = getRight(Diff.diff(named)(before, [...before, F.leaf('b')]))
  expect(getLeft(Diff.patch(named)(patch)(before))).toMatchObject({ reason: 'Exists', key: 'b' })
})

test.each([
  ['r(a, a)', 'r(a, a)'],
  ['r(a), s', 'r(a), s(a)'],
  ['r, s(a)', 'r(a), s(a)'],
  ['r(a), s(a)', 'r(a), s']
])('a duplicate is noticed beside siblings that have not moved: %s to %s', (before, after) => {
  expect(getLeft(Diff.diff(named)(forest(before), forest(after)))).toMatchObject({
    _tag: 'DuplicateKey',
    keys: ['a']
  })
})

describe('patch', () => {
  test.each([null, undefined, 'top', { parent: null }, { after: null }, { parent: NaN, after: null }])(
    'refuses the position %o in each field',
    (bad) => {
      const good = { parent: null, after: null }
      const changes = [
        { _tag: 'Insert', key: 'b', value: 'b', to: bad },
        { _tag: 'Delete', key: 'a', value: 'a', from: bad },
        { _tag: 'Move', key: 'a', from: bad, to: good },
        { _tag: 'Move', key: 'a', from: good, to: bad },
        { _tag: 'Move', key: null, from: good, to: good },
        'Move'
      ]
      expect(getLeft(applied(changes, 'a'))).toMatchObject({
        positions: [0, 1, 2, 3, 4, 5],
        message: expect.stringMatching(/0 has no "to".* 5 more/)
      })
    }
  )

  test('names nodes by key, so it fits a forest that has changed elsewhere', () => {
    expect(applied(between('r(a)', 'r(a:2)'), 'r(z, a)')).toEqual(E.right('r(z, a:2)'))
    expect(applied(between('r(a)', 'r'), 'r(z, a)')).toEqual(E.right('r(z)'))
  })

  test.each([
    ['r(a)', 'r(a:2)', 'r(a:3)', 'ValueDiffers'],
    ['r(a)', 'r(a:2)', 'r', 'Missing'],
    ['r(a)', 'r', 'r(a:3)', 'ValueDiffers'],
    ['r(a)', 'r', 'r(a(z))', 'HasChildren'],
    ['r(a)', 'r', 'r, a', 'ParentDiffers'],
    ['r(a, b)', 'r(b(a))', 'r(b, z(a))', 'ParentDiffers'],
    ['r', 'r(a)', 'r, a', 'Exists'],
    ['r', 'r(a)', 'z', 'NoSuchPosition'],
    ['r(b)', 'r(b, a)', 'r, b', 'NoSuchPosition'],
    ['r(b)', 'r(b, a)', 'r', 'NoSuchPosition'],
    ['r(a, b)', 'r(b(a))', 'r(a(b))', 'Cycle']
  ])('from %s to %s, on %s, is the conflict %s', (before, after, base, reason) => {
    expect(getLeft(applied(between(before, after), base))).toMatchObject({
      _tag: 'PatchConflict',
      reason,
      key: 'a',
      position: 0,
      message: expect.stringContaining('"a"')
    })
  })

  test('refuses a node as its own parent or predecessor', () => {
    const from = { parent: 'r', after: null }
    expect(
      getLeft(applied([{ _tag: 'Move', key: 'a', from, to: { parent: 'a', after: null } }], 'r(a)'))
    ).toMatchObject({ reason: 'Cycle' })
    expect(
      getLeft(applied([{ _tag: 'Move', key: 'a', from, to: { parent: 'r', after: 'a' } }], 'r(a)'))
    ).toMatchObject({ reason: 'NoSuchPosition' })
    expect(
      getLeft(applied([{ _tag: 'Insert', key: 'b', value: 'b', to: { parent: 'b', after: null } }], 'r(a)'))
    ).toMatchObject({ reason: 'NoSuchPosition' })
  })

  test('blames a move that is on the cycle, not one under it', () => {
    const under = (key: string) => ({
      _tag: 'Move',
      key,
      from: { parent: null, after: null },
      to: { parent: 'b', after: null }
    })
    expect(getLeft(applied([under('a'), under('c')], 'a(b), c'))).toMatchObject({
      reason: 'Cycle',
      key: 'a',
      position: 0
    })
  })

  test('names every malformed change, also after invert', () => {
    const to = { parent: null, after: null }
    const changes = [
      { _tag: 'Insert', key: 'a', value: 'a', to },
      null,
      { _tag: 'constructor' },
      { _tag: 'Insert', value: 'a', to },
      { _tag: 'Insert', key: 'a', to },
      { _tag: 'Insert', key: 'a', value: 'b', to },
      { _tag: 'Move', key: 'a', from: to, to: { parent: {} } },
      { _tag: 'Update', key: 'a', before: 'a', after: 'b' }
    ]
    expect(getLeft(applied(changes, ''))).toMatchObject({
      _tag: 'MalformedPatch',
      positions: [1, 2, 3, 4, 5, 6, 7]
    })
    expect(getLeft(applied(Diff.invert(changes as never), ''))).toMatchObject({
      positions: [0, 1, 2, 3, 4, 5, 6]
    })
    expect(getLeft(applied(Diff.invert({} as never), ''))).toMatchObject({
      _tag: 'MalformedPatch',
      positions: []
    })
  })

  test('any changes at all give an error, or a forest with exactly the nodes that they account for', () => {
    const key = fc.constantFrom('a', 'b', 'c', 'd')
    const position = fc.record({ parent: fc.option(key, { freq: 3 }), after: fc.option(key, { freq: 1 }) })
    const change = fc
      .tuple(fc.constantFrom('Insert', 'Delete', 'Move', 'Move'), key, position, position)
      .map(([_tag, k, from, to]) => ({ _tag, key: k, value: k, from, to }))
    // Only changes that fit so far are kept, apart from cycles, so that the scripts get long.
    check([fc.array(change, { maxLength: 80, size: 'max' })], (candidates) => {
      const patch: typeof candidates = []
      for (const candidate of candidates) {
        const result = Diff.patch(named)([...patch, candidate] as never)(forest('a(b), c'))
        if (E.isLeft(result) && !('reason' in result.left && result.left.reason === 'Cycle')) continue
        patch.push(candidate)
        const keys = patch.reduce(
          (all, c) =>
            c._tag === 'Insert'
              ? [...all, c.key]
              : c._tag === 'Delete'
                ? all.filter((k) => k !== c.key)
                : all,
          ['a', 'b', 'c']
        )
        if (E.isRight(result)) expect(F.toReadonlyArray(result.right).toSorted()).toEqual(keys.sort())
      }
    })
  })

  test('100,000 moves under one parent, or along one chain', () => {
    const wide = star(100_001)
    const upsideDown = F.map((n: number) => 100_000 - n)([chain(100_001)])
    for (const [before, after] of [
      [[wide], [F.make(0, wide.children.toReversed())]],
      [[chain(100_001)], upsideDown]
    ] as const) {
      const patch = getRight(Diff.diff(numbers)(before, after))
      expect([
        patch.length >= 99_999,
        F.getEq<number>(numbers.eq).equals(getRight(Diff.patch(numbers)(patch)(before)), after)
      ]).toEqual([true, true])
    }
  })
})

test('the drawing marks what changed, and folds the rest away', () => {
  const [before, after] = [
    forest('r(a(x, y), b, c(d(e), m), f, g, h), s'),
    forest('r(a(x, y), b, c, n(m:2), h, f:2, g), s')
  ]
  expect(getRight(Render.diff(named)(before, after)).split('\n')).toEqual([
    '= r',
    '├── … 4 unchanged',
    '├── = c',
    '│   └── - d',
    '│       └── - e',
    '├── + n',
    '│   └── ~> m → m:2 (from c)',
    '├── > h (reordered)',
    '├── ~ f → f:2',
    '└── … 1 unchanged',
    '… 1 unchanged'
  ])
  expect(Render.diff({ ...named, guides: 'ascii' })(before, before)).toEqual(E.right('... 13 unchanged'))
  expect(getLeft(Render.diff(named)(before, [...before, F.leaf('x')]))._tag).toBe('DuplicateKey')
})
