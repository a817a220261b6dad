import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as F from 'fp-ts-trees/Forest'
import * as T from 'fp-ts-trees/Tree'
import { describe, expect, test } from 'vitest'
import { check } from '../support/laws.js'
import {
  anyTree,
  chain,
  digit,
  forest,
  forestOf,
  getSome,
  locate,
  numbered,
  star,
  tree,
  treeOf
} from '../support/trees.js'

describe('searching', () => {
  test('finds what a pre-order list of the nodes does', () =>
    check([forestOf(digit), digit], (trees, least) => {
      const predicate = (n: number) => n >= least
      const found = locate(trees).filter((node) => predicate(node.subtree.value))
      expect(F.findAll(predicate)(trees)).toEqual(found.map((node) => node.subtree.value))
      expect(F.findAllPaths(predicate)(trees)).toEqual(found.map((node) => node.path))
      expect(F.findFirst(predicate)(trees)).toEqual(O.fromNullable(found[0]?.subtree.value))
      expect(F.findSubtree(predicate)(trees)).toEqual(O.fromNullable(found[0]?.subtree))
      expect(F.findPath(predicate)(trees)).toEqual(O.fromNullable(found[0]?.path))
      expect(F.exists(predicate)(trees)).toBe(found.length > 0)
      expect(F.every(predicate)(trees)).toBe(found.length === F.size(trees))
    }))

  test.each([null, undefined, NaN, 0, ''])('finds %s like any other value', (odd) => {
    const input = T.make<unknown>(odd, [T.leaf(odd), T.leaf(1)])
    expect(
      pipe(
        input,
        T.findFirst((a) => Object.is(a, odd))
      )
    ).toStrictEqual(O.some(odd))
    expect(T.lowestCommonAncestor([0], [1])(input)).toStrictEqual(O.some(odd))
    expect([...T.preOrder(input)]).toEqual([odd, odd, 1])
    expect(pipe(input, T.filterMap(O.some), getSome)).toBe(input)
  })
})

describe('relations', () => {
  test('agree with a list of all paths', () =>
    check([forestOf(digit, 12).map(numbered)], (trees) => {
      const nodes = locate(trees)
      const values = (list: typeof nodes) => list.map((node) => node.subtree.value)
      const line = (node: (typeof nodes)[number]) => [...node.ancestors, node.subtree.value]
      const leaves = nodes.filter((node) => node.subtree.children.length === 0)
      expect(F.leaves(trees)).toEqual(values(leaves))
      expect([...F.branches(trees)]).toEqual(leaves.map(line))
      expect(F.edges(trees)).toEqual(
        nodes.map((node) => line(node).slice(-2)).filter((pair) => pair.length === 2)
      )
      expect(F.levels(trees)).toEqual(
        RA.makeBy(F.height(trees), (d) => values(nodes.filter((n) => n.ancestors.length === d)))
      )
      for (const node of nodes) {
        const { path, subtree, ancestors } = node
        expect(getSome(F.lookup(path)(trees))).toBe(subtree)
        expect(F.ancestors(path)(trees)).toEqual(O.some(ancestors))
        expect(F.descendants(path)(trees)).toEqual(
          O.some(values(nodes.filter((n) => n.ancestors.includes(subtree.value))))
        )
        expect(F.siblings(path)(trees)).toEqual(
          O.some(values(nodes.filter((n) => n !== node && n.ancestors.at(-1) === ancestors.at(-1))))
        )
        for (const other of nodes)
          expect(F.lowestCommonAncestor(path, other.path)(trees)).toEqual(
            RA.last(line(node).filter((a) => line(other).includes(a)))
          )
      }
    }))

  test('the root of a tree has no ancestors and no siblings; a forest has no node at the empty path', () => {
    expect([T.ancestors([]), T.siblings([])].map((query) => query(tree('r(a)')))).toEqual([
      O.some([]),
      O.some([])
    ])
    for (const query of [
      F.lookup([]),
      F.ancestors([]),
      F.siblings([]),
      F.descendants([]),
      F.lowestCommonAncestor([], [0])
    ])
      expect(query(forest('r(a)'))).toEqual(O.none)
  })
})

describe('comparing', () => {
  test('equality and order do not look into shared subtrees', () => {
    for (const above of [1, 300]) {
      const shared = star(1000)
      const [first, second] = [chain(above, [shared, T.leaf(1)]), chain(above, [shared, T.leaf(1)])]
      let calls = 0
      const Ord = {
        equals: (a: number, b: number) => (calls++, a === b),
        compare: (a: number, b: number) => (calls++, N.Ord.compare(a, b))
      }
      expect(T.getEq(Ord).equals(first, second)).toBe(true)
      expect(T.getOrd(Ord).compare(first, second)).toBe(0)
      expect(calls).toBe(2 * (above + 1))
    }
  })

  test('a change anywhere breaks equality, and only a change of shape breaks sameShape', () =>
    check([anyTree, fc.nat()], (input, choice) => {
      const paths = T.findAllPaths(() => true)(input)
      const path = paths[choice % paths.length]!
      const renamed = getSome(T.modifyValueAt(path, (n: number) => n + 1)(input))
      const grown = getSome(T.appendAt(path, T.leaf(0))(input))
      expect([renamed, grown].map((other) => T.getEq(N.Eq).equals(input, other))).toEqual([false, false])
      expect([renamed, grown].map(T.sameShape(input))).toEqual([true, false])
      expect([renamed, grown].map((other) => T.getOrd(N.Ord).compare(input, other))).toEqual([-1, -1])
      expect(T.countShared(input)(renamed)).toBe(paths.length - path.length - 1)
    }))

  test('the hash agrees with equality, and tells mirrored and other trees apart', () => {
    const hash = T.hash((n: number) => n)
    const mirror = T.fold((n: number, children: Array<T.Tree<number>>) => T.make(n, children.reverse()))
    const trees = fc.sample(treeOf(fc.nat(1), 7), 3000).flatMap((input) => [input, mirror(input)])
    const distinct = new Set(trees.map((input) => JSON.stringify(input))).size
    expect(distinct).toBeGreaterThan(1000)
    expect(new Set(trees.map(hash)).size).toBe(distinct)
  })

  test('the hash uses every bit of a value hash, and takes 0 and -0 as equal', () => {
    const hashOf = (n: number) => T.hash(() => n)(T.leaf(n))
    const numbers = [0, 1, -1, 0.5, 0.25, 2 ** 32, 2 ** 32 + 1, 2 ** 53, Infinity, -Infinity, NaN]
    expect(new Set(numbers.map(hashOf)).size).toBe(numbers.length)
    expect(numbers.map(hashOf).every((hash) => hash === hash >>> 0)).toBe(true)
    expect(hashOf(-0)).toBe(hashOf(0))
  })

  test('countShared finds a subtree that has moved, and not an equal copy', () => {
    const [moved, other] = [tree('a(b)'), tree('c')]
    expect(T.countShared(T.make('r', [moved, other]))(T.make('r', [T.make('c', [moved]), tree('c')]))).toBe(2)
  })
})
