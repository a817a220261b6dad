// Values that do not tell one node from another: primitives, objects that repeat, and values that are nodes themselves.
import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import * as F from 'fp-ts-trees/Forest'
import * as Memo from 'fp-ts-trees/Memo'
import * as Rewrite from 'fp-ts-trees/Rewrite'
import { describe, expect, test } from 'vitest'
import { check } from '../../support/laws.js'
import { items } from '../../support/scripts.js'
import { getRight, getSome, locate, random } from '../../support/trees.js'
import type { Stages } from './stages.js'
import { history } from './stages.js'

const AND = { operator: 'and' }
const OR = { operator: 'or' }

/** The stages that remember the objects which their callback has made. */
const makingObjects = {
  map: (M, box) => M.map(box),
  filterMap: (M, box) => M.filterMap((value) => O.some(box(value))),
  scanDown: (M, box) => M.scanDown<unknown, object>({}, (above, value) => ({ above, ...box(value) })),
  mapAccumDown: (M, box) => M.mapAccumDown({}, (above, value) => [{ above }, box(value)])
} satisfies Record<
  string,
  (M: Stages, box: (value: unknown) => object) => (forest: F.Forest<unknown>) => F.Forest<object>
>

const box = (of: unknown) => ({ of })

/** Every inner node has `width` children. */
const fullTree = (height: number, width: number, valueOf: (n: number) => unknown) =>
  F.unfold((n: number) => [valueOf(n), Array.from({ length: width }, (_, k) => width * n + k + 1)], {
    maxDepth: height - 1
  })([0])

describe.each(Object.entries(makingObjects))('%s', (_, stageIn) => {
  test('a value that is a node of the forest is not taken for that node', () => {
    const inner = F.make<unknown>('a', [F.leaf('b')])
    const trees = [inner, F.make<unknown>(inner, [F.leaf('c')])]
    const stage = stageIn(Memo, box)
    for (const version of [trees, trees.toReversed(), F.duplicate(trees)])
      expect(stage(version)).toEqual(stageIn(F, box)(version))
  })

  test('through any history it equals the plain function, whatever the values are', () =>
    check([fc.nat(), fc.nat(20)], (seed, size) => {
      const next = random(seed)
      const pool: Array<unknown> = [AND, OR, 'text', 0, -0, NaN, undefined]
      const withValues = Memo.map(() => pool[next(pool.length)])
      const stage = stageIn(Memo, box)
      for (const version of history(items(seed, size), seed, 6).map(withValues)) {
        for (const trees of [version, F.duplicate(version)])
          expect(stage(trees)).toEqual(stageIn(F, box)(trees))
        const inner = locate(version).filter(({ subtree }) => subtree._tag === 'Node')
        pool.push(...inner.slice(-2).map(({ subtree }) => subtree))
      }
    }))

  describe.each([
    ['two objects', (n: number) => (n % 3 === 0 ? AND : OR)],
    ['one object', () => AND],
    ['two strings', (n: number) => (n % 3 === 0 ? 'and' : 'or')]
  ])('where the values are %s', (_, valueOf) => {
    const counted = () => {
      const calls: Array<unknown> = []
      const stage = stageIn(Memo, (value) => {
        calls.push(value)
        return box(value)
      })
      return { calls, stage }
    }

    test('each edit of a leaf costs one call, and rebuilds its path alone', () => {
      const { calls, stage } = counted()
      const next = random(1)
      let version = fullTree(5, 4, valueOf)
      for (let step = 0; step < 30; step++) {
        const before = stage(version)
        calls.length = 0
        version = getSome(F.updateAt([0, next(4), next(4), next(4), next(4)], F.leaf<unknown>(step))(version))
        const after = stage(version)
        expect(calls).toEqual([step])
        expect(F.size(after) - F.countShared(before)(after)).toBe(5)
      }
    })

    test('a leaf that moves between equal siblings costs one call at most', () => {
      const { calls, stage } = counted()
      const version = fullTree(4, 4, valueOf)
      stage(version)
      calls.length = 0
      stage(getRight(F.move([0, 3, 0, 0], { before: [0, 0, 1, 0] })(version)))
      expect(calls.length).toBeLessThanOrEqual(1)
    })

    test('a node is known by its children, if an equal sibling goes in the same step', () => {
      const { calls, stage } = counted()
      const version = fullTree(4, 4, valueOf)
      stage(version)
      calls.length = 0
      const edited = getSome(F.updateAt([0, 3, 0, 0], F.leaf<unknown>('new'))(version))
      stage(getSome(F.deleteAt([0, 0])(edited)))
      expect(calls).toEqual(['new'])
    })
  })
})

test('scanDown notices a value that comes to repeat in a later version', () => {
  let calls = 0
  const stage = Memo.scanDown<unknown, object>({}, (above) => {
    calls++
    return { above }
  })
  const branch = () => F.make<unknown>(AND, [F.leaf(1), F.leaf(2)])
  const first = [F.make<unknown>({}, [branch()])]
  const second = [...first, F.make<unknown>({}, [branch()])]
  stage(first)
  stage(second)
  calls = 0
  stage(getSome(F.updateAt([0, 0, 0], F.leaf<unknown>(3))(second)))
  expect(calls).toBe(1)
})

describe('evaluate on nodes that are primitives', () => {
  const countdown = { children: (n: number) => (n > 0 ? [n - 1] : []) }

  test('asks once for each node, and the plain one hardly more often, where each node asks for its grandchild', () => {
    const [plain, remembering] = [Rewrite.evaluate, Memo.evaluate].map((evaluate) => {
      let calls = 0
      const result = evaluate(countdown)<number>((n, resultOf) => {
        calls++
        return n < 2 ? n : resultOf(n - 1) + resultOf(n - 2)
      })(25)
      return { calls, result }
    })
    expect(remembering).toEqual({ calls: 26, result: 75_025 })
    expect(plain!.result).toBe(75_025)
    expect(plain!.calls).toBeLessThan(30)
  })

  test('tells 0 from -0', () => {
    const signs = Memo.evaluate<number>({ children: () => [] })<Array<number>>((n, resultOf) =>
      n === 1 ? [0, -0, 0].flatMap((zero) => resultOf(zero)) : [n]
    )
    expect(signs(1)).toEqual([0, -0, 0])
  })
})

describe('a node that is an id', () => {
  const twoBefore = { children: (n: number) => (n < 2 ? [] : [n - 1, n - 2]) }

  test('is evaluated once in each call, however many nodes refer to it', () => {
    let calls = 0
    const fibonacci = Memo.evaluate(twoBefore)<number>((n, resultOf) => {
      calls++
      return n < 2 ? n : resultOf(n - 1) + resultOf(n - 2)
    })
    expect([fibonacci(25), calls]).toEqual([75_025, 26])
    expect([fibonacci(25), calls]).toEqual([75_025, 52])
  })

  test('is evaluated once if it is text, and also if its result is undefined', () => {
    const calls: Array<string> = []
    const cells: Record<string, Array<string>> = { D: ['B', 'C'], B: ['A'], C: ['A', 'A'], A: [] }
    Memo.evaluate({ children: (id: string) => cells[id]! })((id) => void calls.push(id))('D')
    expect(calls).toEqual(['A', 'B', 'C', 'D'])
  })

  test('meets the rule of bottomUp once', () => {
    let calls = 0
    Memo.bottomUp({ ...twoBefore, withChildren: (n) => n })(() => {
      calls++
      return O.none
    })(25)
    expect(calls).toBe(26)
  })
})

describe.each(Object.entries(makingObjects))('%s on a wide forest', (_, stageIn) => {
  const leaves = Array.from({ length: 1000 }, (_, n) => F.leaf<unknown>(n))

  /** A root over the leaves, and the number of times that one of them was read from its list. */
  const watched = (last: unknown) => {
    let reads = 0
    const children = new Proxy([...leaves, F.leaf(last)], {
      get: (list, name) => {
        reads++
        return Reflect.get(list, name)
      }
    })
    const root = { _tag: 'Node', value: 'root', children } as unknown as F.Forest<unknown>[number]
    return { root, reads: () => reads }
  }

  test('an undo and a redo read no list of children', () => {
    const stage = stageIn(Memo, box)
    const versions = [watched('before'), watched('after')]
    const outputs = versions.map(({ root }) => stage([root])[0])
    const reads = versions.map(({ reads }) => reads())
    for (const [index, { root }] of versions.entries()) expect(stage([root])[0]).toBe(outputs[index])
    expect(versions.map(({ reads }) => reads())).toEqual(reads)
  })

  test('nor does an undo that comes with an edit of another root', () => {
    const stage = stageIn(Memo, box)
    const small = (name: string) => F.make<unknown>('small', [F.leaf(name)])
    const versions = [watched('before'), watched('after')]
    for (const { root } of versions) stage([root, small('a')])
    const reads = versions.map(({ reads }) => reads())
    stage([versions[0]!.root, small('b')])
    expect(versions.map(({ reads }) => reads())).toEqual(reads)
  })

  test('an edit after an undo is paired with the version that came back', () => {
    const calls: Array<unknown> = []
    const stage = stageIn(Memo, (value) => {
      calls.push(value)
      return box(value)
    })
    const first = [F.make<unknown>('first', leaves)]
    for (const version of [first, [F.make<unknown>('second', leaves)], first]) stage(version)
    calls.length = 0
    stage(getSome(F.updateAt([0, 5], F.leaf<unknown>('new'))(first)))
    expect(calls.filter((value) => typeof value === 'string')).toEqual(['new'])
  })
})
