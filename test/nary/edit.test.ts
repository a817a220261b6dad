import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as F from 'fp-ts-trees/Forest'
import * as T from 'fp-ts-trees/Tree'
import { describe, expect, test } from 'vitest'
import { check } from '../support/laws.js'
import {
  anyForest,
  digit,
  forest,
  forestOf,
  getLeft,
  getRight,
  getSome,
  locate,
  numbered,
  show,
  tree
} from '../support/trees.js'

type Trees = F.Forest<number>

/** The model of every edit: from the leaves up, each node becomes any number of trees. */
const rewrite = (trees: Trees, f: (node: T.Tree<number>) => Trees): Trees =>
  trees.flatMap((node) => f(T.make(node.value, rewrite(node.children, f))))
const rewriteAt = (trees: Trees, value: number, f: (node: T.Tree<number>) => Trees) =>
  rewrite(trees, (node) => (node.value === value ? f(node) : [node]))

const distinct = forestOf(digit, 9).map(numbered)
const extra = T.leaf(-1)

describe('by path', () => {
  test('each edit agrees with the model at every node', () =>
    check([distinct], (trees) => {
      for (const { path, subtree } of locate(trees)) {
        const expected = (f: (node: T.Tree<number>) => Trees) => O.some(rewriteAt(trees, subtree.value, f))
        expect(F.insertAt(path, extra)(trees)).toEqual(expected((node) => [extra, node]))
        expect(F.insertAt(path.with(-1, path.at(-1)! + 1), extra)(trees)).toEqual(
          expected((node) => [node, extra])
        )
        expect(F.appendAt(path, extra)(trees)).toEqual(
          expected((node) => [T.make(node.value, [...node.children, extra])])
        )
        expect(F.deleteAt(path)(trees)).toEqual(expected(() => []))
        expect(F.updateAt(path, extra)(trees)).toEqual(expected(() => [extra]))
        expect(F.modifyValueAt(path, () => -1)(trees)).toEqual(
          expected((node) => [T.make(-1, node.children)])
        )
        expect(F.wrapAt(path, -1)(trees)).toEqual(expected((node) => [T.make(-1, [node])]))
        expect(F.unwrapAt(path)(trees)).toEqual(expected((node) => node.children))
      }
    }))

  test('a node that loses its last child is a Leaf, and a leaf that gets one is a Node', () => {
    expect(T.deleteAt([0])(tree('r(a)'))).toEqual(O.some({ _tag: 'Leaf', value: 'r', children: [] }))
    expect(getSome(T.insertAt([0], tree('a'))(tree('r')))._tag).toBe('Node')
  })

  test.each([-1, 0.5, NaN, 3, Infinity])('the index %d names no node, at any place in a path', (index) => {
    const [input, x] = [tree('r(a(b), c)'), tree('x')]
    for (const path of [[index], [index, 0], [0, index]]) {
      const edits = [
        T.lookup(path),
        T.insertAt(path, x),
        T.appendAt(path, x),
        T.deleteAt(path),
        T.updateAt(path, x),
        T.modifyAt<string>(path, () => x),
        T.wrapAt(path, 'x'),
        T.unwrapAt(path),
        T.ancestors(path),
        T.siblings(path),
        T.descendants(path),
        T.lowestCommonAncestor(path, [0]),
        T.lowestCommonAncestor([0], path)
      ]
      expect(edits.map((edit) => edit(input))).toEqual(edits.map(() => O.none))
      expect(getLeft(T.move(path, { into: [] })(input))._tag).toBe('NoSuchSource')
      expect(getLeft(T.move([1], { after: path })(input))._tag).toBe('NoSuchTarget')
    }
  })

  test('the root of a tree can be changed or wrapped, but not removed or given a sibling', () => {
    const input = tree('r(a)')
    expect([T.deleteAt([]), T.unwrapAt([]), T.insertAt([], input)].map((edit) => edit(input))).toEqual([
      O.none,
      O.none,
      O.none
    ])
    expect(T.wrapAt([], 'w')(input)).toEqual(O.some(tree('w(r(a))')))
    expect(T.updateAt([], tree('x'))(input)).toEqual(O.some(tree('x')))
  })

  test('an edit that rebuilds the same node changes nothing', () => {
    const input = tree('r(a(b))')
    expect(
      pipe(
        input,
        T.modifyAt([0], (node) => T.make(node.value, node.children)),
        getSome
      )
    ).toBe(input)
  })
})

describe('move', () => {
  test('r(a, b, c): a before c, and a into b', () => {
    expect(T.move([0], { before: [2] })(tree('r(a, b, c)'))).toEqual(E.right(tree('r(b, a, c)')))
    expect(T.move([0], { into: [1] })(tree('r(a, b, c)'))).toEqual(E.right(tree('r(b(a), c)')))
  })

  test('r(a(b)): a cannot go into b, or into itself', () => {
    expect(T.move([0], { into: [0, 0] })(tree('r(a(b))'))).toEqual(
      E.left({
        _tag: 'IntoOwnSubtree',
        from: [0],
        to: [0, 0],
        message: 'Cannot move [0] into [0, 0]: a node cannot go into its own subtree.'
      })
    )
    expect(getLeft(T.move([0], { into: [0] })(tree('r(a(b))')))._tag).toBe('IntoOwnSubtree')
  })

  test('the empty path is the root of a tree, and the list of roots of a forest', () => {
    expect(T.move([0, 0], { into: [] })(tree('r(a(b))'))).toEqual(E.right(tree('r(a, b)')))
    expect(getLeft(T.move([0], { after: [] })(tree('r(a)')))._tag).toBe('BesideRoot')
    expect(getLeft(T.move([], { into: [0] })(tree('r(a)')))._tag).toBe('IntoOwnSubtree')
    expect(F.move([0, 0], { into: [] })(forest('a(b), c'))).toEqual(E.right(forest('a, c, b')))
    expect(getLeft(F.move([0], { before: [] })(forest('a')))._tag).toBe('NoSuchTarget')
    expect(getLeft(F.move([], { into: [0] })(forest('a')))._tag).toBe('NoSuchSource')
  })

  test('every move between two nodes agrees with the model, and one that changes nothing gives its input', () =>
    check([distinct], (trees) => {
      const nodes = locate(trees)
      for (const source of nodes)
        for (const target of nodes)
          for (const [to, place] of [
            [{ before: target.path }, (node) => [source.subtree, node]],
            [{ after: target.path }, (node) => [node, source.subtree]],
            [{ into: target.path }, (node) => [T.make(node.value, [...node.children, source.subtree])]]
          ] satisfies Array<[T.Place, (node: T.Tree<number>) => Trees]>) {
            const result = F.move(source.path, to)(trees)
            if (target.ancestors.includes(source.subtree.value) || (source === target && 'into' in to))
              expect(getLeft(result)._tag).toBe('IntoOwnSubtree')
            else {
              const without = rewriteAt(trees, source.subtree.value, () => [])
              const expected = show(
                source === target ? trees : rewriteAt(without, target.subtree.value, place)
              )
              expect([show(getRight(result)), getRight(result) === trees]).toEqual([
                expected,
                expected === show(trees)
              ])
            }
          }
    }))
})

describe('by predicate', () => {
  test('each filter and edit agrees with the model', () =>
    check([anyForest, fc.func(fc.boolean())], (trees, predicate) => {
      const p = (n: number) => n > 9 || predicate(n)
      const where = (yes: (node: T.Tree<number>) => Trees, no: typeof yes = (node) => [node]) =>
        rewrite(trees, (node) => (p(node.value) ? yes(node) : no(node)))
      const subtrees = (list: Trees): Trees =>
        list.flatMap((node) =>
          p(node.value) ? [node] : T.exists(p)(node) ? [T.make(node.value, subtrees(node.children))] : []
        )
      expect(F.filter(p)(trees)).toEqual(
        where(
          (node) => [node],
          () => []
        )
      )
      expect(F.filterMap((n: number) => (p(n) ? O.some(-n) : O.none))(trees)).toEqual(
        where(
          (node) => [T.make(-node.value, node.children)],
          () => []
        )
      )
      expect(F.filterLifting(p)(trees)).toEqual(
        where(
          (node) => [node],
          (node) => node.children
        )
      )
      expect(F.keepMatches(p)(trees)).toEqual(
        where(
          (node) => [node],
          (node) => (T.isLeaf(node) ? [] : [node])
        )
      )
      expect(F.keepMatchingSubtrees(p)(trees)).toEqual(subtrees(trees))
      expect(F.deleteWhere(p)(trees)).toEqual(where(() => []))
      expect(F.unwrapWhere(p)(trees)).toEqual(where((node) => node.children))
      expect(F.wrapWhere(p, 10)(trees)).toEqual(where((node) => [T.make(10, [node])]))
      expect(F.appendWhere(p, T.leaf(10))(trees)).toEqual(
        where((node) => [T.make(node.value, [...node.children, T.leaf(10)])])
      )
      const measure = (node: T.Tree<number>) => T.make(T.size(node), node.children.slice(1))
      expect(F.modifyWhere(p, measure)(trees)).toEqual(where((node) => [measure(node)]))
    }))

  test('r(x, x, y): removing every x tests each node once, and none under a removed one', () => {
    const tested: Array<string> = []
    const result = pipe(
      tree('r(x, x(z), y)'),
      T.deleteWhere((name) => (tested.push(name), name === 'x'))
    )
    expect([result, tested]).toEqual([O.some(tree('r(y)')), ['r', 'x', 'x', 'y']])
  })

  test('a filter of a tree is none when the root goes', () => {
    const never = () => false
    const filters = [
      T.filter(never),
      T.keepMatches(never),
      T.keepMatchingSubtrees(never),
      T.deleteWhere(() => true)
    ]
    expect(filters.map((filter) => filter(tree('r(a)')))).toEqual([O.none, O.none, O.none, O.none])
  })

  test.each([
    [-1, 'a'],
    [NaN, 'a'],
    [0, 'a'],
    [1, 'a(b)'],
    [1.5, 'a(b)'],
    [Infinity, 'a(b(c))']
  ])('cutAtDepth(%d) of a(b(c)) is %s', (depth, expected) => {
    expect(T.cutAtDepth(depth)(tree('a(b(c))'))).toEqual(tree(expected))
  })

  test('sortChildren sorts every level, and keeps the order of equal values', () => {
    const byLength = Ord.contramap((name: string) => name.length)(N.Ord)
    expect(show(F.sortChildren(byLength)(forest('zz(bb, y, aa, x), q, mm')))).toBe('q, zz(y, x, bb, aa), mm')
  })
})

test('a move target may carry its other fields as undefined', () => {
  const target = { before: [0], into: undefined }
  expect(T.move([1], target)(tree('r(a, b)'))).toEqual(E.right(tree('r(b, a)')))
})
