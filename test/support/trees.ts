// Builders, generators and recursive models for the tests of n-ary trees.
import fc from 'fast-check'
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import * as T from 'fp-ts-trees/Tree'

/** `forest('r(a, b(c)), s')`: r with the children a and b, c under b, and a second root s. */
export const forest = (notation: string): T.Forest<string> => {
  const tokens = (notation.match(/[^\s(),]+|[()]/g) ?? []).reverse()
  const list = (): Array<T.Tree<string>> => {
    const trees = []
    for (let name = tokens.pop(); name !== undefined && name !== ')'; name = tokens.pop())
      trees.push(T.make(name, tokens.at(-1) === '(' && tokens.pop() ? list() : []))
    return trees
  }
  return list()
}

export const tree = (notation: string) => forest(notation)[0]!

/** The inverse of `forest`. */
export const show = (trees: T.Forest<unknown>): string =>
  trees.map(({ value, children }) => `${value}${children.length > 0 ? `(${show(children)})` : ''}`).join(', ')

export const getSome = <A>(option: Option<A>): A => {
  if (option._tag === 'None') throw new Error('Expected some')
  return option.value
}

export const getRight = <A>(either: Either<unknown, A>): A => {
  if (either._tag === 'Left') throw new Error(`Expected right: ${JSON.stringify(either.left).slice(0, 500)}`)
  return either.right
}

export const getLeft = <E>(either: Either<E, unknown>): E => {
  if (either._tag === 'Right') throw new Error('Expected left')
  return either.left
}

/** 0(1(2(…))), with `bottom` under the last of them. */
export const chain = (length: number, bottom: T.Forest<number> = []) => {
  let result = T.make(length - 1, bottom)
  for (let value = length - 2; value >= 0; value--) result = T.make(value, [result])
  return result
}

/** 0(1, 2, …) */
export const star = (size: number) =>
  T.make(
    0,
    Array.from({ length: size - 1 }, (_, index) => T.leaf(index + 1))
  )

/** A chain with a leaf on each link: deep, and as many leaves as levels. */
export const comb = (size: number) => {
  let result = T.leaf(size - 1)
  for (let value = size - 3; value >= 0; value -= 2) result = T.make(value, [T.leaf(value + 1), result])
  return result
}

/** Forests of every shape: each node hangs under an earlier one, or is a root. */
export const forestOf = <A>(value: fc.Arbitrary<A>, maxLength = 25): fc.Arbitrary<T.Forest<A>> =>
  fc.array(fc.tuple(value, fc.nat(1000)), { maxLength, size: 'max' }).map((nodes) => {
    const under = (parent: number): T.Forest<A> =>
      nodes.flatMap(([a, choice], index) =>
        (choice % (index + 1)) - 1 === parent ? [T.make(a, under(index))] : []
      )
    return under(-1)
  })

export const treeOf = <A>(value: fc.Arbitrary<A>, maxLength = 25) =>
  fc.tuple(value, forestOf(value, maxLength)).map(([a, children]) => T.make(a, children))

export const digit = fc.nat(9)

/** Small trees, and the same at the end of a chain that takes the walks past their recursive levels. */
export const anyTree = fc.oneof(
  { weight: 4, arbitrary: treeOf(digit) },
  {
    weight: 1,
    arbitrary: fc.tuple(fc.integer({ min: 120, max: 135 }), forestOf(digit)).map(([n, f]) => chain(n, f))
  }
)

export const anyForest = fc.oneof(forestOf(digit), fc.array(anyTree, { maxLength: 3 }))

/** The same shape, numbered in pre-order, so that every node can be told apart. */
export const numbered = (trees: T.Forest<unknown>): T.Forest<number> => {
  let next = 0
  const go = (list: T.Forest<unknown>): T.Forest<number> => list.map((t) => T.make(next++, go(t.children)))
  return go(trees)
}

export interface Located<A> {
  readonly subtree: T.Tree<A>
  readonly path: T.Path
  readonly ancestors: ReadonlyArray<A>
}

/** Every node in pre-order, by plain recursion. */
export const locate = <A>(
  trees: T.Forest<A>,
  above: T.Path = [],
  ancestors: ReadonlyArray<A> = []
): Array<Located<A>> =>
  trees.flatMap((subtree, index) => {
    const path = [...above, index]
    return [{ subtree, path, ancestors }, ...locate(subtree.children, path, [...ancestors, subtree.value])]
  })

/** An order is left alone: it belongs to fp-ts, and other tests spy on it. */
export const deepFreeze = <A>(root: A): A => {
  const pending: Array<unknown> = [root]
  while (pending.length > 0) {
    const item = pending.pop()
    if (typeof item === 'object' && item !== null && !Object.isFrozen(item) && !('compare' in item))
      for (const field of Object.values(Object.freeze(item))) pending.push(field)
  }
  return root
}

/** A seeded source of integers below a bound. */
export const random = (seed: number) => (bound: number) => {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
  return Math.floor((seed / 2 ** 32) * bound)
}
