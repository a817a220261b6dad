// Each function that reads does what its namesake in Forest does on `toForest(shape)(roots)`.
import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { BinaryTree as B, Forest as F, OwnForest, Rewrite } from 'fp-ts-trees'
import { describe, expect, test } from 'vitest'
import { check } from '../../support/laws.js'
import { anyForest, chain, forest, numbered, random } from '../../support/trees.js'
import type { Node } from './kinds.js'
import { expectSharing, idsOf, kinds, nodesOf } from './kinds.js'

describe.each(Object.entries(kinds))('%s', (_, kind) => {
  const { shape } = kind
  const reader = { children: shape.children }
  interface Case {
    readonly nodes: ReadonlyArray<Node>
    readonly twin: F.Forest<Node>
    readonly isChosen: (node: Node) => boolean
    /** Nodes are compared by identity: this is the place in pre-order of that very object. */
    readonly rank: (node: Node) => number
  }
  const forAll = (law: (given: Case) => void) =>
    check([anyForest.map(numbered), fc.nat()], (ids, seed) => {
      const nodes = nodesOf(kind, ids)
      const twin = OwnForest.toForest(shape)(nodes)
      const all = F.toReadonlyArray(twin)
      const next = random(seed)
      const every = 1 + next(all.length + 2)
      const rest = next(every)
      law({ nodes, twin, isChosen: ({ id }) => id % every === rest, rank: (node) => all.indexOf(node) })
    })

  /** What a call gives, and the ids of all that its predicate was given. */
  const watching = <A>(isChosen: Case['isChosen'], call: (predicate: Case['isChosen']) => A) => {
    const asked: Array<number> = []
    const result = call((...given: Array<Node>) => {
      asked.push(...given.map((node) => node.id))
      return isChosen(given[0]!)
    })
    return { result, asked }
  }

  test('toArray', () =>
    forAll(({ nodes, twin, rank }) => {
      expect(OwnForest.toArray(reader)(nodes).map(rank)).toEqual(F.toReadonlyArray(twin).map(rank))
    }))

  test('leaves', () =>
    forAll(({ nodes, twin, rank }) => {
      expect(OwnForest.leaves(reader)(nodes).map(rank)).toEqual(F.leaves(twin).map(rank))
    }))

  test('findFirst', () =>
    forAll(({ nodes, twin, isChosen, rank }) => {
      expect(watching(isChosen, (f) => O.map(rank)(OwnForest.findFirst(reader)(f)(nodes)))).toEqual(
        watching(isChosen, (f) => O.map(rank)(F.findFirst(f)(twin)))
      )
    }))

  test('findAll', () =>
    forAll(({ nodes, twin, isChosen, rank }) => {
      expect(watching(isChosen, (f) => OwnForest.findAll(reader)(f)(nodes).map(rank))).toEqual(
        watching(isChosen, (f) => F.findAll(f)(twin).map(rank))
      )
    }))

  test('findPath', () =>
    forAll(({ nodes, twin, isChosen }) => {
      expect(watching(isChosen, (f) => OwnForest.findPath(reader)(f)(nodes))).toEqual(
        watching(isChosen, (f) => F.findPath(f)(twin))
      )
    }))

  test('reduce', () =>
    forAll(({ nodes, twin, rank }) => {
      const add = (text: string, ...given: Array<Node>) => `${text} ${given.map(rank)}`
      expect(OwnForest.reduce(reader)('start', add)(nodes)).toBe(F.reduce('start', add)(twin))
    }))

  test('fold, with calls in the same order, and arrays that the callback may keep and change', () =>
    forAll(({ nodes, twin, rank }) => {
      const counting = () => {
        let calls = 0
        return (node: Node, results: Array<unknown>): unknown => {
          results.push(rank(node), calls++)
          return results
        }
      }
      expect(OwnForest.fold(reader)(counting())(nodes)).toEqual(F.fold(counting())(twin))
    }))

  test('keepMatches, which shares', () =>
    forAll(({ nodes, twin, isChosen }) => {
      expect(watching(isChosen, (f) => idsOf(kind, OwnForest.keepMatches(shape)(f)(nodes)))).toEqual(
        watching(isChosen, (f) => F.map(({ id }: Node) => id)(F.keepMatches(f)(twin)))
      )
      expectSharing(kind, nodes, OwnForest.keepMatches(shape)(isChosen)(nodes))
    }))

  test.each([undefined, 'pre', 'post', 'level'] as const)('walk in the order %s', (order) =>
    forAll(({ nodes, twin, isChosen, rank }) => {
      type Context = Omit<F.Context<Node>, 'subtree'>
      const read = ({ value, depth, index, siblingCount, parent, ancestors, path }: Context) =>
        [
          rank(value),
          depth,
          index,
          siblingCount,
          O.toNullable(O.map(rank)(parent)),
          ancestors.map(({ id }) => id),
          path
        ].join(' ')
      const run = (walk: (descend: (node: Node, context: Context) => boolean) => Iterable<Context>) => {
        const asked: Array<string> = []
        const contexts = walk((node, context) => {
          asked.push(`${rank(node)}: ${read(context)}`)
          return !isChosen(node)
        })
        // They are read after the walk has ended, and it is run twice.
        return [[...contexts].map(read), [...contexts].length, asked]
      }
      expect(run((descend) => OwnForest.walk(reader)({ order, descend })(nodes))).toEqual(
        run((descend) => F.walk({ order, descend })(twin))
      )
      expect([...OwnForest.walk(reader)(order && { order })(nodes)].map(read)).toEqual(
        [...F.walk({ order })(twin)].map(read)
      )
    })
  )
})

describe('what is read', () => {
  type Item = F.Tree<string>
  const roots = forest('a(b(c), d), e(f(g)), h')
  const readBy = (call: (shape: OwnForest.ReadShape<Item>) => unknown) => {
    let read = ''
    call({
      children: (item) => {
        read += item.value
        return item.children
      }
    })
    return read
  }

  test('walk reads nothing before it is iterated, under a closed node, or after the caller stops', () => {
    expect(readBy((shape) => OwnForest.walk(shape)()(roots))).toBe('')
    expect(readBy((shape) => [...OwnForest.walk(shape)({ descend: () => false })(roots)])).toBe('aeh')
    expect(
      readBy((shape) => {
        const [first, second] = OwnForest.walk(shape)()(roots)
        return [first, second]
      })
    ).toBe('a')
  })

  test('the finds read nothing from their match on', () => {
    const isD = (item: Item) => item.value === 'd'
    expect(readBy((shape) => OwnForest.findFirst(shape)(isD)(roots))).toBe('abc')
    expect(readBy((shape) => OwnForest.findPath(shape)(isD)(roots))).toBe('abc')
  })
})

test('a spread of a context copies value, depth and index', () => {
  const [context] = OwnForest.walk({ children: (): Array<string> => [] })()(['a'])
  expect({ ...context }).toEqual({ value: 'a', depth: 0, index: 0 })
})

test('an array of nodes is never the array that was given', () => {
  const shape = { children: (): Array<string> => [] }
  const roots = ['a']
  const results = [
    OwnForest.toArray(shape)(roots),
    OwnForest.leaves(shape)(roots),
    OwnForest.findAll(shape)(() => true)(roots),
    OwnForest.fold(shape)((node) => node)(roots)
  ]
  expect(results.filter((result) => result === roots)).toEqual([])
  expect(results).toEqual([roots, roots, roots, roots])
})

test('keepMatches leaves the placeholder in a fixed place, and none among the roots', () => {
  const keep = OwnForest.keepMatches(Rewrite.binaryTreeShape<number>())(
    (tree) => B.isNode(tree) && tree.value === 3
  )
  expect(keep([B.of(0), B.node(B.of(1), 2, B.of(3))])).toEqual([B.node(B.leaf, 2, B.of(3))])
})

test('the walks go deeper than the call stack', () => {
  const shape = Rewrite.treeShape<number>()
  const roots = [chain(25_000)]
  expect(OwnForest.toArray(shape)(roots).length).toBe(25_000)
  expect(OwnForest.fold(shape)<number>((_, [below = 0]) => below + 1)(roots)).toEqual([25_000])
  expect(OwnForest.keepMatches(shape)(({ value }) => value === 24_999)(roots) === roots).toBe(true)
})
