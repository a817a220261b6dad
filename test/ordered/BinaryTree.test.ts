import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as B from 'fp-ts-trees/BinaryTree'
import * as Render from 'fp-ts-trees/Render'
import { describe, expect, test } from 'vitest'
import { check, eqLaws, functorLaws, traversableLaws } from '../support/laws.js'
import { getLeft, getRight, getSome } from '../support/trees.js'

type Tree = B.BinaryTree<number>

const grown = (values: ReadonlyArray<number>) =>
  values.reduce<Tree>((tree, n) => B.insert(N.Ord)(n)(tree), B.leaf)
const show = (tree: Tree): string =>
  B.isLeaf(tree)
    ? '-'
    : B.isLeaf(tree.left) && B.isLeaf(tree.right)
      ? `${tree.value}`
      : `${tree.value}(${show(tree.left)}, ${show(tree.right)})`
const searchTree = fc.array(fc.nat(30), { maxLength: 20 }).map(grown)
const anyTree = fc.tuple(searchTree, fc.func(fc.nat(9))).map(([tree, f]) => B.map(f)(tree))
const tiny = fc.array(fc.nat(3), { maxLength: 3 }).map((values) => B.map((n: number) => n % 2)(grown(values)))

/** Every value with its path, in pre-order. */
const located = (
  tree: Tree,
  path: B.Path = []
): Array<{ value: number; path: B.Path; tree: B.Node<number> }> =>
  B.isLeaf(tree)
    ? []
    : [
        { value: tree.value, path, tree },
        ...located(tree.left, [...path, 'left']),
        ...located(tree.right, [...path, 'right'])
      ]
const height = (tree: Tree) => Math.max(0, ...located(tree).map(({ path }) => path.length + 1))

describe('laws', () => {
  functorLaws(B.Functor, anyTree)
  traversableLaws(B.Traversable, anyTree)
  eqLaws(B.getEq(N.Eq), tiny)
})

test('the walks agree with their recursive definitions', () =>
  check([anyTree], (tree) => {
    const inOrder = (t: Tree): Array<number> =>
      B.isLeaf(t) ? [] : [...inOrder(t.left), t.value, ...inOrder(t.right)]
    const postOrder = (t: Tree): Array<number> =>
      B.isLeaf(t) ? [] : [...postOrder(t.left), ...postOrder(t.right), t.value]
    const nodes = located(tree)
    const expected = [
      nodes.map(({ value }) => value),
      inOrder(tree),
      postOrder(tree),
      nodes.toSorted((a, b) => a.path.length - b.path.length).map(({ value }) => value)
    ]
    const walks = [B.preOrder(tree), B.inOrder(tree), B.postOrder(tree), B.levelOrder(tree)]
    expect([...walks, ...walks].map((walk) => [...walk])).toEqual([...expected, ...expected])
    expect([B.size(tree), B.height(tree)]).toEqual([nodes.length, height(tree)])
    expect(B.fold<number, Tree>(B.leaf, B.node)(tree)).toEqual(tree)
    expect([B.toReadonlyArray(B.mirror(tree)), B.mirror(B.mirror(tree))]).toEqual([
      inOrder(tree).reverse(),
      tree
    ])
    expect([B.min(tree), B.max(tree)]).toEqual([inOrder(tree)[0], inOrder(tree).at(-1)].map(O.fromNullable))
    expect(
      new Function('node', 'of', 'leaf', `return ${B.getShow(N.Show).show(tree)}`)(B.node, B.of, B.leaf)
    ).toEqual(tree)
  }))

test('the shape follows the order of insertion', () => {
  const tree = grown([7, 2, 5, 10, 9, 1])
  expect(show(tree)).toBe('7(2(1, 5), 10(9, -))')
  expect([7, 10, 1].map((n) => show(B.remove(N.Ord)(n)(tree)))).toEqual([
    '9(2(1, 5), 10)',
    '7(2(1, 5), 9)',
    '7(2(-, 5), 10(9, -))'
  ])
  expect(show(B.remove(N.Ord)(1)(grown([1, 3, 2])))).toBe('3(2, -)')
  expect([...B.inOrder(grown([1, NaN, Infinity, NaN]))]).toEqual([1, Infinity, NaN])
})

test('insert, remove and lookup agree with a set', () =>
  check([fc.array(fc.tuple(fc.boolean(), fc.nat(9)), { maxLength: 60, size: 'max' })], (script) => {
    const model = new Set<number>()
    let tree: Tree = B.leaf
    for (const [adding, n] of script) {
      expect(B.lookup(N.Ord)(n)(tree)).toEqual(model.has(n) ? O.some(n) : O.none)
      const next: Tree = adding ? B.insert(N.Ord)(n)(tree) : B.remove(N.Ord)(n)(tree)
      expect(next === tree).toBe(adding === model.has(n))
      model[adding ? 'add' : 'delete'](n)
      tree = next
      expect([B.toReadonlyArray(tree), B.isSearchTree(N.Ord)(tree)]).toEqual([[...model].sort(), true])
    }
  }))

test('search order is checked across levels, and strictly', () => {
  expect(
    [B.node(B.node(B.leaf, 1, B.of(9)), 5, B.leaf), B.node(B.of(5), 5, B.leaf)].map(B.isSearchTree(N.Ord))
  ).toEqual([false, false])
})

test('balance keeps the values and reaches the least height; isBalanced looks at every node', () =>
  check([anyTree, fc.nat(3)], (tree, tolerance) => {
    const balanced = B.balance(tree)
    expect(balanced).toEqual(B.fromSorted(B.inOrder(tree)))
    expect([B.toReadonlyArray(balanced), height(balanced)]).toEqual([
      B.toReadonlyArray(tree),
      Math.ceil(Math.log2(B.size(tree) + 1))
    ])
    expect([B.balance(balanced) === balanced, B.isBalanced(1)(balanced)]).toEqual([true, true])
    expect(B.isBalanced(tolerance)(tree)).toBe(
      located(tree).every((at) => Math.abs(height(at.tree.left) - height(at.tree.right)) <= tolerance)
    )
  }))

test('an edit at a path changes that place alone', () =>
  check([anyTree], (tree) => {
    for (const { path, tree: subtree } of located(tree)) {
      expect(getSome(B.subtreeAt(path)(tree))).toBe(subtree)
      const changed = located(getSome(B.modifyValueAt(path, () => -1)(tree)))
      expect(changed.map(({ value }) => value)).toEqual(
        located(tree).map((at) => (String(at.path) === String(path) ? -1 : at.value))
      )
      const without = getSome(B.deleteAt(path)(tree))
      expect([B.size(without), B.updateAt(path, subtree)(without)]).toEqual([
        B.size(tree) - B.size(subtree),
        O.some(tree)
      ])
      expect([
        B.deleteAt(path)(without),
        B.subtreeAt([...path, 'left'])(without),
        B.updateAt([...path, 'left'], subtree)(without)
      ]).toEqual([O.none, O.none, O.none])
    }
  }))

test('a level-order list with gaps is not heap order', () => {
  const read = (list: Array<number | null>) => B.fromLevelOrder(list.map(O.fromNullable))
  expect(
    [[1, null, 2, 3], [], [null], [1, null, null, null]].map((list) => show(getRight(read(list))))
  ).toEqual(['1(-, 2(3, -))', '-', '-', '1'])
  expect(show(B.fromHeapOrder([1, 2, 3, 4, 5, 6]))).toBe('1(2(4, 5), 3(6, -))')
  expect(getLeft(read([1, null, 2, null, null, 3, 4]))).toMatchObject({ _tag: 'NoParent', positions: [5, 6] })
  expect(getLeft(read([null, 1])).positions).toEqual([1])
  check([anyTree], (tree) => expect(B.fromLevelOrder(B.toLevelOrder(tree))).toEqual(E.right(tree)))
})

test('hash and sameShape tell left from right', () => {
  const trees = fc.sample(anyTree, 500).flatMap((tree) => [tree, B.mirror(tree)])
  expect(new Set(trees.map(B.hash((n) => n))).size).toBe(new Set(trees.map(show)).size)
  expect([grown([5, 9]), grown([5, 1])].map(B.sameShape(grown([1, 2])))).toEqual([true, false])
})

test('a tree that came through JSON, and a symmetric one, are left as they are', () => {
  const revived: Tree = JSON.parse(
    JSON.stringify(B.node(B.node(B.of(3), 2, B.leaf), 1, B.node(B.leaf, 2, B.of(3))))
  )
  expect([B.map((n: number) => n)(revived) === revived, B.mirror(revived) === revived]).toEqual([true, true])
})

test('a drawing tells left from right', () => {
  const drawing = pipe(
    grown([2, 1, 4, 3]),
    B.toTree,
    getSome,
    Render.text({ label: ({ side, value }) => `${side} ${value}` })
  )
  expect([drawing, B.toTree(B.leaf)]).toEqual(['root 2\n├── left 1\n└── right 4\n    └── left 3', O.none])
})
