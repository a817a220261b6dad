import fc from 'fast-check'
import { flow, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as Diff from 'fp-ts-trees/Diff'
import * as F from 'fp-ts-trees/Forest'
import * as Memo from 'fp-ts-trees/Memo'
import { describe, expect, test } from 'vitest'
import { check } from '../../support/laws.js'
import type { Item, Items } from '../../support/scripts.js'
import { items } from '../../support/scripts.js'
import { forest, getRight, getSome, locate, random, show } from '../../support/trees.js'
import { history, ignore, names, stages } from './stages.js'

const seed = fc.nat()
const nodesOf = <A>(trees: F.Forest<A>) => locate(trees).map(({ subtree }) => subtree)
const idsOf = (trees: Items) => trees.map(({ value }) => value.id)
const rename = (path: F.Path) => (trees: Items) =>
  getSome(F.modifyValueAt(path, (item: Item) => ({ ...item, text: 'renamed' }))(trees))
const leaves = (count: number, from: number) =>
  Array.from({ length: count }, (_, index) => F.leaf({ id: from + index, text: 'leaf' }))

describe.each(names)('%s', (name) => {
  const watched = () => {
    const calls: Array<Array<number>> = []
    return { calls, stage: stages[name](Memo, (...ids) => calls.push(ids)) }
  }
  const plain = stages[name](F, ignore)

  test('through any history it equals the plain function, and works and builds only for new nodes', () =>
    check([seed, fc.nat(40), fc.nat(10)], (seed, size, flatness) => {
      const { calls, stage } = watched()
      const [seen, made, outputs] = [new Map<F.Tree<Item>, unknown>(), new Set<unknown>(), new Map()]
      // A short list is sorted afresh under a new parent.
      const callsReadSiblings = name === 'sortChildren'
      for (const version of history(items(seed, size, flatness), seed, 10)) {
        calls.length = 0
        const output = stage(version)
        expect(output).toEqual(plain(version))
        expect(output).toBe(outputs.get(version) ?? output)

        if (outputs.has(version)) {
          expect(calls).toEqual([])
          continue
        }

        // A filter does not see what is under a node that it drops, so what counts is what the plain one reaches.
        const reached = new Set<number>()
        stages[/^(filter|keepMatchingS)/.test(name) ? name : 'map'](F, (id) => reached.add(id))(version)
        const results = locate(output)
        const entered = new Set([''])
        const fresh = locate(version).flatMap(({ subtree, path }, at) => {
          if (name.endsWith('Down') && !entered.has(path.slice(0, -1).join())) return []
          const inherited =
            (name === 'scanDown' && results[at]!.ancestors.at(-1)) ||
            (name === 'mapAccumDown' && results[at]!.subtree.value.text) ||
            'nothing'
          if (!reached.has(subtree.value.id) || seen.get(subtree) === inherited) return []
          seen.set(subtree, inherited)
          entered.add(path.join())
          return subtree
        })
        const allowed = idsOf(
          callsReadSiblings ? [...version, ...fresh.flatMap(({ children }) => children)] : fresh
        )
        expect(calls.flat().filter((id) => !allowed.includes(id))).toEqual([])
        if (!callsReadSiblings) expect(calls.length).toBeLessThanOrEqual(fresh.length)

        for (const node of nodesOf(version)) made.add(node)
        const built = nodesOf(output).filter((node) => !made.has(node))
        // `mapSiblings` may now keep a subtree that it built earlier and then left out.
        if (name !== 'mapSiblings')
          expect(idsOf(built).filter((id) => !idsOf(fresh).includes(id))).toEqual([])
        for (const node of built) made.add(node)
        outputs.set(version, output)
      }
    }))

  test('a subtree that it has seen gives the same object, alone or among others', () =>
    check([seed, fc.nat(30)], (seed, size) => {
      const { stage } = watched()
      const trees = items(seed, size)
      const together = stage(trees)
      const alone = trees.flatMap((tree) => stage([tree]))
      expect(alone.length).toBe(together.length)
      expect(alone.filter((tree) => !together.includes(tree))).toEqual([])
    }))

  test('under a parent of 1,000 leaves, an edit, a move and an undo leave the other leaves alone', () => {
    const { calls, stage } = watched()
    const first = [
      F.make({ id: 0, text: 'parent' }, leaves(1000, 1)),
      F.make({ id: 2001, text: 'other' }, leaves(1, 2002))
    ]
    const renamed = rename([0, 500])(first)
    const moved = getRight(F.move([0, 700], { before: [0, 3] })(renamed))
    const afterUndo = rename([0, 20])(first)
    const made = new Set(nodesOf(stage(first)))
    for (const [version, id] of [
      [renamed, 501],
      [moved, 701],
      [first, -1],
      [afterUndo, 21]
    ] as const) {
      calls.length = 0
      const output = stage(version)
      expect(output).toEqual(plain(version))
      // After an undo, the leaves that the two undone edits touched are placed again as well.
      const touched = name === 'sortChildren' && version === afterUndo ? [0, id, 501, 701] : [0, id]
      expect(calls.filter((ids) => !ids.some((called) => touched.includes(called)))).toEqual([])
      expect(calls.length).toBeLessThanOrEqual(name === 'sortChildren' ? 40 : 2)
      const built = nodesOf(output).filter((node) => !made.has(node))
      expect(built.length).toBeLessThanOrEqual(2)
      for (const node of built) made.add(node)
    }
  })

  test('a callback that throws leaves it usable', () =>
    check([seed, fc.nat(20)], (seed, failAt) => {
      let count = 0
      const stage = stages[name](Memo, () => {
        if (count++ === failAt) throw new Error('once')
      })
      for (const version of history(items(seed, 45, 9), seed, 3)) {
        try {
          stage(version)
        } catch (error) {
          expect(error).toEqual(new Error('once'))
        }
        expect(stage(version)).toEqual(plain(version))
      }
    }))

  test('two forests through it, and a second stage on the same forests, do not disturb it', () => {
    const [{ calls, stage }, other] = [watched(), watched()]
    const shared = items(1, 30)
    const [first, second] = [1, 2].map((id) => [F.make({ id: 100 + id, text: 'top' }, shared)])
    const outputs = [first!, second!].map((trees) => stage(trees))
    calls.length = 0
    for (const [index, trees] of [first!, second!].entries()) {
      expect(other.stage(trees)).toEqual(outputs[index])
      expect(stage(trees.slice())[0]).toBe(outputs[index]![0])
    }
    expect(calls.length).toBe(0)
    expect(other.calls.length).toBeGreaterThan(0)
  })

  test('a callback may call the stage itself', () => {
    const inner = items(2, 10)
    let isInside = false
    const stage = stages[name](Memo, () => {
      if (isInside) return
      isInside = true
      expect(stage(inner)).toEqual(plain(inner))
      isInside = false
    })
    const outer = [...items(3, 20), ...inner]
    expect(stage(outer)).toEqual(plain(outer))
  })

  test('it notices that the caller has changed the array of roots', () => {
    const { stage } = watched()
    const roots = [...items(4, 20)]
    stage(roots)
    roots.push(...items(5, 10))
    expect(stage(roots)).toEqual(plain(roots))
  })
})

test('every composition equals the plain pipeline, and does no work for a version that it has seen', () =>
  check([seed, fc.array(fc.constantFrom(...names), { minLength: 2, maxLength: 5 })], (seed, chosen) => {
    let calls = 0
    const [view, plain] = [Memo, F].map((M) => {
      const steps = chosen.map((name) => stages[name](M, M === Memo ? () => calls++ : ignore))
      return (version: Items) => steps.reduce((trees, step) => step(trees), version)
    })
    const versions = history(items(seed, 30), seed, 10)
    const outputs = versions.map(view!)
    expect(outputs).toEqual(versions.map(plain!))
    calls = 0
    expect(versions.filter((version, index) => view!(version) !== outputs[index])).toEqual([])
    expect(calls).toBe(0)
  }))

test.each(names.flatMap((first) => names.map((second) => [first, second] as const)))(
  'through %s and then %s, one rename rebuilds its path alone',
  (first, second) => {
    const full = F.unfold((id: number) => [{ id, text: 'base' }, [1, 2, 3].map((k) => 3 * id + k)], {
      maxDepth: 4
    })
    const before = full([0])
    const view = flow(stages[first](Memo, ignore), stages[second](Memo, ignore))
    for (const { path } of locate(before).filter(({ path }, index) => path.length === 5 && index % 9 === 0)) {
      // As long as the old text, so that no filter changes its mind, and no total above it changes.
      const after = getSome(F.modifyValueAt(path, (item: Item) => ({ ...item, text: 'BASE' }))(before))
      const [old, current] = [view(before), view(after)]
      expect(current).toEqual(flow(stages[first](F, ignore), stages[second](F, ignore))(after))
      // `scanUp` gives the root a new value, which every node then inherits.
      if (first !== 'scanUp' || second !== 'scanDown')
        expect(F.size(current) - F.countShared(old)(current)).toBeLessThanOrEqual(path.length)
    }
  }
)

test('undefined and null are results like any other', () => {
  for (const result of [undefined, null]) {
    let calls = 0
    const fold = Memo.fold((_: string, below: Array<unknown>) => {
      calls++
      expect(below).toStrictEqual(below.map(() => result))
      return result
    })
    const trees = forest('a(b, c)')
    expect([fold(trees), fold([F.make('top', trees)]), calls]).toStrictEqual([[result], [result], 4])
  }
})

test('map keeps the results of the ancestors of an edit', () => {
  const view = Memo.map((item: Item) => ({ ...item }))
  const before = [F.make({ id: 0, text: 'top' }, leaves(2, 1))]
  expect(view(rename([0, 1])(before))[0]!.value).toBe(view(before)[0]!.value)
})

test('a long list sorts as the plain one does, after any shuffling, doubling and mixing of lists', () =>
  check([seed], (seed) => {
    const next = random(seed)
    const [stage, plain] = [stages.sortChildren(Memo, ignore), stages.sortChildren(F, ignore)]
    const lists = [leaves(60, 0), leaves(40, 100)]
    for (let step = 0; step < 15; step++) {
      const [list, other] = [lists[next(lists.length)]!.slice(), lists[next(lists.length)]!]
      const taken = [
        list.splice(next(list.length), next(8)),
        other.slice(next(20), next(50)),
        leaves(2, 200)
      ][next(3)]!
      list.splice(next(list.length), 0, ...(next(2) ? taken : taken.toReversed()))
      lists.push(list)
      expect(idsOf(stage(list))).toEqual(idsOf(plain(list)))
    }
  }))

describe('scanDown', () => {
  const counted = <B>(b: B, f: (above: B, name: string) => B) => {
    const calls: Array<string> = []
    return { calls, stage: Memo.scanDown(b, (above, name: string) => (calls.push(name), f(above, name))) }
  }
  const set = (path: F.Path, name: string) => (trees: F.Forest<string>) =>
    getSome(F.modifyValueAt<string>(path, () => name)(trees))

  test('keeps the object results of ancestors whose values are primitives', () => {
    const { calls, stage } = counted({ url: '' }, (above, name) => ({ url: `${above.url}/${name}` }))
    const before = forest('r(a(x, y), b(a(z)))')
    const [old, current] = [stage(before), stage(set([0, 0, 0], 'X')(before))]
    expect(calls.slice(F.size(before))).toEqual(['X'])
    expect(F.countShared(old)(current)).toBe(4)
  })

  test('unlike it, mapAccumDown passes over all that is under a renamed node', () => {
    const calls: Array<string> = []
    const stage = Memo.mapAccumDown(
      false,
      (isOld, name: string) => (calls.push(name), [isOld || name === 'old', isOld])
    )
    const before = forest('r(a(x), b)')
    stage(before)
    calls.length = 0
    expect([show(stage(set([0], 'R')(before))), calls.splice(0)]).toEqual([
      'false(false(false), false)',
      ['R']
    ])
    expect([show(stage(set([0, 0], 'old')(before))), calls]).toEqual([
      'false(false(true), false)',
      ['r', 'old', 'x']
    ])
  })

  test('works once for each state that a shared subtree inherits', () => {
    let calls = 0
    const ladder = Array.from({ length: 12 }).reduce(
      (below: F.Forest<number>) => [2, 1, 4].map((count) => F.make(count, below)),
      []
    )
    expect(
      Memo.scanDown(1, (above, count: number) => (calls++, above * count))(ladder)[2]!.children[0]!.value
    ).toBe(8)
    expect(calls).toBe(3 * 12 * 12)
  })

  test('stops where the inherited result is the same', () => {
    const { calls, stage } = counted(0, (depth) => depth + 1)
    const before = forest('r(a(x, y), b(z))')
    stage(before)
    calls.length = 0
    expect(show(stage(getRight(F.move([0, 0, 0], { into: [0, 1] })(before))))).toBe('1(2(3), 2(3, 3))')
    expect(calls).toEqual(['r', 'a', 'b'])
  })

  test('knows what a subtree inherited last, and computes it again for anything else', () => {
    const { calls, stage } = counted('', (above, name) => `${above}/${name}`)
    const first = forest('r(a(x), b(y))')
    const second = set([0], 'R')(first)
    for (const version of [first, second]) stage(version)
    calls.length = 0
    expect(show(stage(set([0, 1, 0], 'Y')(second)))).toBe('/R(/R/a(/R/a/x), /R/b(/R/b/Y))')
    expect(calls.splice(0)).toEqual(['R', 'b', 'Y'])
    expect(show(stage(set([0, 0, 0], 'X')(first)))).toBe('/r(/r/a(/r/a/X), /r/b(/r/b/y))')
    expect(calls).toEqual(['r', 'a', 'X', 'b', 'y'])
  })

  test('tells 0 from -0, as a value and as what is inherited', () => {
    const shared = F.make(1, [F.leaf(1)])
    const trees = [0, -0, 0, -0].map((zero) => F.make(zero, [shared]))
    const product = (above: number, n: number) => above * n
    expect(Memo.scanDown(1, product)(trees)).toEqual(F.scanDown(1, product)(trees))
    const boxed = (_: unknown, n: number) => [n]
    expect(Memo.scanDown([1], boxed)(trees)).toEqual(F.scanDown([1], boxed)(trees))
  })
})

test('a pipeline infers its types as the plain one does', () => {
  const view = flow(
    Memo.scanUp((own: number, below: Array<number>) => below.reduce((a, b) => a + b, own)),
    Memo.keepMatches((total) => total > 2),
    Memo.sortChildren(N.Ord),
    Memo.mapSiblings((siblings) => siblings.slice(0, 2)),
    Memo.map((total) => total.toFixed(1))
  )
  expect(pipe([F.make(1, [5, 2, 4, 3].map(F.leaf))], view, show)).toBe('15.0(3.0, 4.0)')
  // @ts-expect-error the values are numbers
  expect(() => view(forest('abc'))).not.toThrow()
})

test.each([
  ['a(x), b(y)', 'b(y, Y), a(x, X)', 'Y X'],
  ['r(a(x))', 'R(a(x, X))', 'R X'],
  ['l, k(z), r(a(x))', 'k(z), R(a(x, X))', 'R X'],
  ['r(a(x))', 'n(m), r(a(x, X)), o(p)', 'n m X o p']
])(
  'from %s to %s, map makes objects only for %s, though the values are primitives',
  (before, after, made) => {
    const calls: Array<string> = []
    const stage = Memo.map((name: string) => (calls.push(name), { name }))
    const first = forest(before)
    stage(first)
    calls.length = 0
    stage(Diff.reconcile({ key: (name: string) => name, eq: { equals: Object.is } })(first, forest(after)))
    expect(calls.join(' ')).toBe(made)
  }
)
