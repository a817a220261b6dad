// Evaluating, addressing and remembering a type of one's own.
import { readFileSync } from 'node:fs'
import { parse } from 'acorn'
import * as O from 'fp-ts/Option'
import { BinaryTree as B, Memo, Rewrite, Tree as T } from 'fp-ts-trees'
import { describe, expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { anyTree, getSome, locate } from '../support/trees.js'

type Sum = number | undefined | ReadonlyArray<Sum>
const sums = { children: (sum: Sum) => (typeof sum === 'object' ? sum : []) }

describe.each([
  ['Rewrite', Rewrite],
  ['Memo', Memo]
])('%s.evaluate', (_, { evaluate }) => {
  test('names each result by its child, under few children and under many, whatever the nodes are', () => {
    const mirror = evaluate(sums)<Sum>((sum, resultOf) =>
      typeof sum === 'object' ? sum.toReversed().map(resultOf) : sum
    )
    for (const list of [
      [0, -0, NaN, undefined],
      [0, -0, NaN, undefined, 1, 2, 3, 4, 5, 5]
    ])
      expect(mirror([list, 7])).toEqual([7, list.toReversed()])
  })

  test('calls f once for each node, however often a result is asked for', () => {
    for (const length of [2, 50]) {
      let calls = 0
      const twice = evaluate(sums)<number>(
        (sum, resultOf) => (
          calls++,
          sums.children(sum).reduce<number>((total, child) => total + resultOf(child) + resultOf(child), 1)
        )
      )
      expect([twice(Array.from({ length }, (_, n) => n)), calls]).toEqual([1 + 2 * length, 1 + length])
    }
  })

  test('stays linear where f asks for grandchildren', () => {
    let calls = 0
    const nested = Array.from({ length: 100 }).reduce((inner: Sum) => [inner], 1)
    const count = evaluate(sums)<number>(
      (sum, resultOf) => (calls++, 1 + (sums.children(sum).flatMap(sums.children).map(resultOf)[0] ?? 0))
    )
    expect([count(nested), calls < 110]).toEqual([51, true])
  })

  test('evaluates a node that is no child, and resultOf may be kept for later', () => {
    const compile = evaluate(sums)<() => number>(
      (sum, resultOf) => () =>
        typeof sum === 'object' ? resultOf(sum[0])() - resultOf(sum[1])() : (sum ?? resultOf([5, 2])())
    )
    expect(compile([[10, 1], undefined])()).toBe(6)
  })
})

test('paths are those of Tree', () =>
  check([anyTree], (tree) => {
    const shape = Rewrite.treeShape<number>()
    const paths = locate([tree])
      .slice(0, 20)
      .map(({ path }) => path.slice(1))
    for (const path of [...paths, [-1], [0.5], [tree.children.length]]) {
      expect(Rewrite.lookup(shape)(path)(tree)).toEqual(T.lookup(path)(tree))
      expect(Rewrite.modifyAt(shape)(path, () => T.leaf(-1))(tree)).toEqual(
        T.updateAt(path, T.leaf(-1))(tree)
      )
    }
    expect(Rewrite.findPath(shape)(({ value }) => value === 3)(tree)).toEqual(
      T.findPath((n: number) => n === 3)(tree)
    )
  }))

test('a shape with fixed places keeps them', () => {
  const shape = Rewrite.binaryTreeShape<number>()
  const tree = getSome(Rewrite.modifyAt(shape)([1], () => B.of(2))(B.of(1)))
  expect(Memo.bottomUp(shape)(() => O.none)(tree)).toEqual(B.node(B.leaf, 1, B.of(2)))
})

test('after an edit of a large real file, the remembered results are the plain ones, and only the path is recomputed', () => {
  type Node = { type: string; name?: string }
  const shape = Rewrite.multiFieldShape((u): u is Node => 'type' in u)
  const program: Node = parse(readFileSync('node_modules/acorn/dist/acorn.js', 'utf8'), {
    ecmaVersion: 'latest'
  })
  let calls = 0
  const weigh = (node: Node, resultOf: (child: Node) => number) => (
    calls++,
    shape.children(node).reduce((sum, child) => sum + resultOf(child), 1 + (node.name?.length ?? 0))
  )
  const shout = (node: Node) => (
    calls++,
    node.name ? O.some({ ...node, name: node.name.toUpperCase() }) : O.none
  )
  const [weight, shouted] = [Memo.evaluate(shape)(weigh), Memo.bottomUp(shape)(shout)]
  const before = weight(program)
  shouted(program)
  expect(calls).toBeGreaterThan(40_000)

  const path = getSome(Rewrite.findPath(shape)(({ name }) => name === 'parseMaybeAssign')(program))
  const edited = getSome(
    Rewrite.modifyAt(shape)(path, (node) => ({ ...node, name: `${node.name}2` }))(program)
  )
  calls = 0
  const results = [weight(edited), shouted(edited)]
  expect([results[0], calls]).toEqual([before + 1, 2 * (path.length + 1)])
  expect(
    JSON.stringify(results) ===
      JSON.stringify([Rewrite.evaluate(shape)(weigh)(edited), Rewrite.bottomUp(shape)(shout)(edited)])
  ).toBe(true)
})

test('Memo.evaluate works only for new nodes and their primitive children, and remembers undefined', () => {
  const calls: Array<Sum> = []
  const [stage, shared] = [Memo.evaluate(sums)((sum) => void calls.push(sum)), [1, 2]]
  stage([shared, 3])
  calls.length = 0
  stage([shared, 4])
  expect(calls).toEqual([4, [shared, 4]])
})
