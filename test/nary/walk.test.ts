import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as F from 'fp-ts-trees/Forest'
import * as T from 'fp-ts-trees/Tree'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { anyForest, digit, forest, forestOf, locate, numbered, show, tree, treeOf } from '../support/trees.js'

const postOrder = <A>(trees: F.Forest<A>): Array<A> =>
  trees.flatMap((t) => [...postOrder(t.children), t.value])
const fields = <A>({ value, subtree, depth, index, parent, ancestors, path }: T.Context<A>) => ({
  value,
  subtree,
  depth,
  index,
  parent,
  ancestors,
  path
})

test('the three orders are those of their recursive definitions, on every iteration', () =>
  check([anyForest], (trees) => {
    const nodes = locate(trees)
    const expected = {
      pre: nodes.map((node) => node.subtree.value),
      post: postOrder(trees),
      level: nodes.toSorted((a, b) => a.path.length - b.path.length).map((node) => node.subtree.value)
    }
    for (const order of ['pre', 'post', 'level'] as const) {
      const values = F[`${order}Order`](trees)
      expect([[...values], [...values]]).toEqual([expected[order], expected[order]])
      expect(Array.from(F.walk({ order })(trees), ({ value }) => value)).toEqual(expected[order])
    }
    expect(F.size(trees)).toBe(nodes.length)
    expect(F.height(trees)).toBe(Math.max(0, ...nodes.map((node) => node.path.length)))
  }))

test('a context tells the depth, index, parent, ancestors and path, also after the walk', () =>
  check([forestOf(digit)], (trees) => {
    const expected = locate(trees).map(({ subtree, path, ancestors }) => ({
      value: subtree.value,
      subtree,
      depth: ancestors.length,
      index: path.at(-1),
      parent: RA.last(ancestors),
      ancestors,
      path
    }))
    expect([...F.walk()(trees)].map(fields)).toEqual(expected)
    expect(
      pipe(
        trees,
        F.mapWithContext((_, context) => context),
        F.toReadonlyArray
      ).map(fields)
    ).toEqual(expected)
    expect(
      pipe(
        trees,
        F.reduceWithContext<number, Array<unknown>>([], (all, _, c) => [...all, fields(c)])
      )
    ).toEqual(expected)
  }))

test('the path in a context of a tree is one that lookup takes', () =>
  check([treeOf(digit)], (input) => {
    const isRight = ({ path, subtree }: T.Context<number>) => O.toUndefined(T.lookup(path)(input)) === subtree
    expect([...T.walk({ order: 'level' })(input)].every(isRight)).toBe(true)
    expect(
      pipe(
        input,
        T.mapWithContext((_, context) => isRight(context)),
        T.every(Boolean)
      )
    ).toBe(true)
    expect(
      pipe(
        input,
        T.reduceWithContext(true, (all, _, context) => all && isRight(context))
      )
    ).toBe(true)
  }))

test('a parent whose value is undefined is still a parent', () => {
  const parents = Array.from(T.walk()(T.make(undefined, [T.leaf(undefined)])), ({ parent }) => parent)
  expect(parents).toStrictEqual([O.none, O.some(undefined)])
})

test.each([
  ['pre', 'r skip c d'],
  ['post', 'skip d c r'],
  ['level', 'r skip c d']
] as const)('walk in %s-order skips what is under a refused node', (order, expected) => {
  const visits = pipe(tree('r(skip(a(b)), c(d))'), T.walk({ order, descend: (name) => name !== 'skip' }))
  expect(Array.from(visits, ({ value }) => value).join(' ')).toBe(expected)
})

test('nothing is visited past the point where the caller stops', () => {
  const trap: T.Tree<string> = new Proxy(T.leaf('trap'), { get: () => expect.unreachable('visited too far') })
  const input: T.Tree<string> = { _tag: 'Node', value: 'r', children: [T.leaf('a'), trap] }
  const [root, first] = T.preOrder(input)
  const [lowest] = T.postOrder(input)
  const [, second] = T.levelOrder(input)
  const [branch] = T.branches(input)
  expect([root, first, lowest, second, branch]).toEqual(['r', 'a', 'a', 'a', ['r', 'a']])
  expect(
    pipe(
      input,
      T.findPath((name) => name === 'a')
    )
  ).toEqual(O.some([0]))
  expect(
    pipe(
      input,
      T.every((name) => name === 'r')
    )
  ).toBe(false)
  const [visit] = pipe(input, T.walk({ descend: () => expect.unreachable('asked too early') }))
  expect(visit?.value).toBe('r')
})

test('scanUp is fold at every node, and scanDown is a reduce along every path', () =>
  check([anyForest], (trees) => {
    const up = (a: number, below: ReadonlyArray<number>) => below.reduce((b, c) => (b * 31 + c) % 1009, a)
    const down = (above: number, a: number) => (above * 31 + a) % 1009
    expect(F.scanUp(up)(trees)).toEqual(F.extend(T.fold(up))(trees))
    expect(F.fold(up)(trees)).toEqual(trees.map(T.fold(up)))
    expect(F.mapAccumDown(7, (above, n: number) => [down(above, n), [down(above, n)]])(trees)).toEqual(
      F.map((n: number) => [n])(F.scanDown(7, down)(trees))
    )
    expect(F.toReadonlyArray(F.scanDown(7, down)(trees))).toEqual(
      locate(trees).map(({ ancestors, subtree }) => [...ancestors, subtree.value].reduce(down, 7))
    )
  }))

test('a callback may change the array of results that it is given', () => {
  const mirrored = pipe(
    tree('r(a, b(c, d))'),
    T.fold((name, below: Array<string>) => (below.unshift(name), below.reverse().join('')))
  )
  expect(mirrored).toBe('dcbar')
})

test('zipWith pairs the paths that both sides have', () => {
  const zipped = pipe(
    forest('a(b, c(d)), e'),
    F.zipWith(forest('1(2(3), 4, 5)'), (a, b) => a + b)
  )
  expect(show(zipped)).toBe('a1(b2, c4)')
})

test('map tells 0 from -0, and NaN is unchanged by staying NaN', () =>
  check([fc.constantFrom(1, 200)], (depth) => {
    const under = (value: number) => T.unfold((n: number) => [value, n > 0 ? [n - 1] : []])(depth)
    const nan = under(NaN)
    expect(T.map(() => NaN)(nan)).toBe(nan)
    expect(T.map(() => -0)(under(0))).toEqual(under(-0))
  }))

test('a tree is plain data', () =>
  check([treeOf(digit)], (input) => {
    const mapped = T.map((n: number) => n + 1)(input)
    expect(JSON.parse(JSON.stringify(mapped))).toStrictEqual(mapped)
    expect(T.map((n: number) => n - 1)(structuredClone(mapped))).toStrictEqual(input)
  }))

/** Each link comes first and has a sibling after it, so that no walk can treat the depth as a loop. */
const leaning = (depth: number, bottom: F.Forest<number>) =>
  Array.from({ length: depth }).reduce<F.Forest<number>>((below) => [F.make(1, below), F.leaf(1)], bottom)

test.each([1, 127, 128, 129, 130, 300])(
  'the fast walks agree with the general ones under %d levels',
  (depth) => {
    const bottoms = [[], [F.leaf(2)], [F.leaf(3)], [F.leaf(2), F.leaf(3)], [F.make(2, [F.leaf(3)])]]
    const { equals, compare } = F.getOrd(N.Ord)
    for (const a of bottoms) {
      const input = leaning(depth, a)
      expect(
        bottoms.map((b) => [
          equals(input, leaning(depth, structuredClone(b))),
          compare(input, leaning(depth, b))
        ])
      ).toEqual(bottoms.map((b) => [a === b, compare(a, b)]))
      expect(F.filter((n: number) => n !== 3)(input)).toEqual(F.filterLifting((n: number) => n !== 3)(input))
      expect(F.filter(() => true)(input)).toBe(input)
      expect(F.toReadonlyArray(input)).toEqual([...F.preOrder(input)])
    }
    expect([
      compare(bottoms[3]!, bottoms[1]!),
      compare(bottoms[1]!, bottoms[3]!),
      equals(bottoms[1]!, bottoms[3]!)
    ]).toEqual([1, -1, false])
  }
)

test('they do not overflow where each level has a later sibling', () => {
  const input = leaning(15_000, [])
  const mapped = F.map((n: number) => -n)(input)
  expect([
    F.size(F.filter(() => true)(mapped)),
    F.sameShape(input)(mapped),
    F.fold((n: number) => n)(mapped)
  ]).toEqual([30_000, true, [-1, -1]])
})

test('equality notices one changed value, wherever it is', () =>
  check([forestOf(digit)], (shape) => {
    // Two copies, since equality skips shared subtrees.
    const [trees, copy] = [numbered(shape), numbered(shape)]
    const isEqual = F.toReadonlyArray(trees).map((changed) =>
      F.getEq(N.Eq).equals(trees, F.map((n: number) => (n === changed ? -1 : n))(copy))
    )
    expect(isEqual).not.toContain(true)
  }))
