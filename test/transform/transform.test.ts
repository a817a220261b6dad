import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as B from 'fp-ts-trees/BinaryTree'
import * as Rewrite from 'fp-ts-trees/Rewrite'
import * as T from 'fp-ts-trees/Tree'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { digit, getLeft, getRight, tree, treeOf } from '../support/trees.js'

const shape = Rewrite.treeShape<number>()

test('transform agrees with its recursive definition, and calls back in the same order', () =>
  check([treeOf(digit), fc.func(fc.nat(4))], (input, choice) => {
    const log: Array<string> = []
    const note = (hook: string, node: T.Tree<number>, state: number, above: ReadonlyArray<T.Tree<number>>) =>
      log.push(`${hook} ${node.value} ${state} ${above.map(({ value }) => value)}`)
    const rule = (node: T.Tree<number>, state: number, isRoot: boolean) =>
      isRoot
        ? undefined
        : [undefined, undefined, [], node.children, [node, T.leaf(state)]][choice(node.value)]
    const model = (node: T.Tree<number>, state: number, above: Array<T.Tree<number>>): T.Forest<number> => {
      note('descend', node, state, above)
      const children =
        node.value === 7
          ? node.children
          : node.children.flatMap((child) => model(child, state + node.value, [...above, node]))
      note('rule', node, state, above)
      const rebuilt = T.make(node.value, children)
      return rule(rebuilt, state, above.length === 0) ?? [rebuilt]
    }
    const [expected] = model(input, 1, [])
    const expectedLog = log.splice(0)
    const result = Rewrite.transform(shape)({
      state: 1,
      inherit: (node, { state }) => state + node.value,
      descend: (node, { state, ancestors }) => (note('descend', node, state, ancestors), node.value !== 7),
      rule: (node, { state, ancestors, parent, original }) => {
        note('rule', node, state, ancestors)
        expect(O.toUndefined(parent)?.children ?? [input]).toContain(original)
        expect(O.toUndefined(parent)).toBe(ancestors.at(-1))
        return O.fromNullable(rule(node, state, O.isNone(parent)))
      }
    })(input)
    expect([result, log]).toEqual([E.right(expected), expectedLog])
  }))

test('the root and a fixed place hold one node, and nothing is called after a fault', () => {
  const copies = (count: number) =>
    Rewrite.transform(shape)({ rule: (node) => O.some(Array(count).fill(node)) })(T.leaf(1))
  expect([0, 2].map((count) => getLeft(copies(count)))).toMatchObject([
    { _tag: 'DoesNotFit', field: null, count: 0, message: expect.stringContaining('got none') },
    { field: null, count: 2, message: expect.stringContaining('got 2') }
  ])
  const seen: Array<number> = []
  const binary = (count: number) =>
    Rewrite.transform(Rewrite.binaryTreeShape<number>())({
      descend: (node) => (B.isNode(node) && seen.push(node.value), true),
      rule: (node) =>
        B.isNode(node) && seen.push(-node.value) && node.value === 1
          ? O.some(Array(count).fill(node))
          : O.none
    })(B.node(B.node(B.of(1), 2, B.of(3)), 4, B.of(5)))
  expect(getLeft(binary(2))).toMatchObject({ field: 0, count: 2, node: { value: 2 } })
  expect(seen).toEqual([4, 2, 1, -1, 3, -3])
  expect(getRight(binary(0))).toEqual(B.node(B.node(B.leaf, 2, B.of(3)), 4, B.of(5)))
})

test('a rule may reuse its array, and one that gives the node back rebuilds nothing', () => {
  const reused: Array<T.Tree<number>> = []
  const input = T.make(1, [T.leaf(2), T.leaf(3)])
  const doubled = Rewrite.transform(shape)({
    rule: (node) => (reused.splice(0, 1, T.make(2 * node.value, node.children)), O.some(reused))
  })(input)
  expect(doubled).toEqual(E.right(T.make(2, [T.leaf(4), T.leaf(6)])))
  const fields = Rewrite.multiFieldShape((u): u is T.Tree<number> => '_tag' in u)
  expect(getRight(Rewrite.transform(fields)({ rule: (node) => O.some([node]) })(input))).toBe(input)
})

test('a change to one field leaves the lists in the others as they are', () => {
  type Item = { n: number; first?: Array<Item | string>; second?: Array<Item> }
  const input: Item = { n: 0, first: [{ n: 1 }, 'text'], second: [{ n: 2 }] }
  const shape = Rewrite.multiFieldShape((u): u is Item => 'n' in u)
  const result = getRight(
    Rewrite.transform(shape)({ rule: ({ n }) => (n === 1 ? O.some([]) : O.none) })(input)
  )
  expect([result.first, result.second === input.second]).toEqual([['text'], true])
})

test('the readers need only children', () => {
  const nested = { children: (item: unknown): ReadonlyArray<unknown> => (Array.isArray(item) ? item : []) }
  expect([...Rewrite.postOrder(nested)([1, [2]])]).toEqual([1, 2, [2], [1, [2]]])
  expect(Rewrite.fold(nested)((_, sizes: Array<number>) => sizes.reduce((a, b) => a + b, 1))([1, [2]])).toBe(
    4
  )
})

/** Rules that end only when the test says so. */
const gated = (input: T.Tree<string>, concurrency: number) => {
  const running = new Map<string, (result: E.Either<string, O.Option<T.Tree<string>>>) => void>()
  const rule = (node: T.Tree<string>) => () =>
    new Promise<E.Either<string, O.Option<T.Tree<string>>>>((resolve) => running.set(node.value, resolve))
  const outcome = Rewrite.bottomUpPar(Rewrite.treeShape<string>())(rule, { concurrency })(input)()
  const end = async (name: string, result: E.Either<string, O.Option<T.Tree<string>>> = E.right(O.none)) => {
    running.get(name)!(result)
    running.delete(name)
    await new Promise(setImmediate)
    return [...running.keys()].join('')
  }
  return { running, end, outcome }
}

test('bottomUpPar fills a free place at once, and starts a parent only after its children', async () => {
  const { running, end, outcome } = gated(tree('r(p(a, b), c, d)'), 2)
  expect([...running.keys()]).toEqual(['a', 'b'])
  expect([
    await end('b', E.right(O.some(T.leaf('B')))),
    await end('c'),
    await end('a'),
    await end('d'),
    await end('p'),
    await end('r')
  ]).toEqual(['ac', 'ad', 'dp', 'p', 'r', ''])
  expect(await outcome).toEqual(E.right(tree('r(p(a, B), c, d)')))
})

test('after a failure bottomUpPar starts nothing, and gives the first failure in post-order', async () => {
  const { end, outcome } = gated(tree('r(a, b, c, d)'), 3)
  expect([await end('b', E.left('b')), await end('a', E.left('a')), await end('c', E.left('c'))]).toEqual([
    'ac',
    'c',
    ''
  ])
  expect(await outcome).toEqual(E.left('a'))
})

test('bottomUpPar agrees with bottomUp at any concurrency, each time that it runs', () =>
  fc.assert(
    fc.asyncProperty(treeOf(digit), fc.constantFrom(NaN, 0, 1, 2.5, Infinity), async (input, concurrency) => {
      const rule = (node: T.Tree<number>) =>
        node.value % 2 ? O.some(T.make(T.size(node), node.children.slice(1))) : O.none
      const task = Rewrite.bottomUpPar(shape)((node) => async () => E.right(rule(node)), { concurrency })(
        input
      )
      expect([await task(), await task()]).toEqual(
        Array(2).fill(E.right(Rewrite.bottomUp(shape)(rule)(input)))
      )
    })
  ))

test('a rule that rejects stops bottomUpPar', async () => {
  let started = 0
  const rule = () => async () => (started++ === 0 ? Promise.reject(new Error('down')) : E.right(O.none))
  const wide = T.make(
    0,
    Array.from({ length: 100 }, () => T.leaf(1))
  )
  await expect(Rewrite.bottomUpPar(shape)(rule, { concurrency: 2 })(wide)()).rejects.toThrow('down')
  await new Promise(setImmediate)
  expect(started).toBeLessThan(20)
})
