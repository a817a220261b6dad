// From a tree to one value, or to its values one by one.
import type { Monoid } from 'fp-ts/Monoid'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { foldForest } from '../../core/tree/fastWalks.js'
import type { WalkOrder } from '../../core/tree/iterate.js'
import type { Tree } from '../../core/tree/node.js'
import type { Context, WalkOptions } from '../context.js'
import { reduceFrom, walkFrom } from '../context.js'
import * as F from '../Forest/fold.js'

/**
 * Collapses a tree from its leaves up: `f` gets a node's value and its children's results, in an array that
 * is its own to keep or change. TypeScript cannot infer a type that appears on both sides of a callback, so
 * write out the type of the results.
 *
 * Cost: O(n).
 *
 * @example
 * const text = pipe(
 *   T.make('+', [T.leaf('1'), T.leaf('2')]),
 *   T.fold((symbol, operands: Array<string>) => (operands.length === 0 ? symbol : operands.join(symbol)))
 * )
 * assert.strictEqual(text, '1+2')
 */
export const fold =
  <A, B>(f: (value: A, results: Array<B>) => B) =>
  (tree: Tree<A>): B =>
    f(tree.value, foldForest(tree.children, f))

/**
 * Accumulates the values in pre-order.
 *
 * Cost: O(n).
 *
 * @example
 * assert.strictEqual(pipe(T.make('a', [T.leaf('b'), T.leaf('c')]), T.reduce('', (b, a) => b + a)), 'abc')
 */
export const reduce =
  <A, B>(b: B, f: (b: B, a: A) => B) =>
  (tree: Tree<A>): B =>
    F.reduce(b, f)([tree])

/**
 * `reduce` whose function also sees where the value stands.
 *
 * Cost: O(n), plus O(depth) for each `path` or `ancestors` that is read.
 *
 * @example
 * const outline = pipe(
 *   T.make('File', [T.leaf('Open')]),
 *   T.reduceWithContext('', (text, name, { depth }) => `${text}${'  '.repeat(depth)}${name}\n`)
 * )
 * assert.strictEqual(outline, 'File\n  Open\n')
 */
export const reduceWithContext =
  <A, B>(b: B, f: (b: B, value: A, context: Context<A>) => B) =>
  (tree: Tree<A>): B =>
    reduceFrom('tree', [tree], b, f)

/**
 * Accumulates the values in reversed pre-order.
 *
 * Cost: O(n).
 *
 * @example
 * assert.strictEqual(pipe(T.make('a', [T.leaf('b'), T.leaf('c')]), T.reduceRight('', (a, b) => b + a)), 'cba')
 */
export const reduceRight =
  <A, B>(b: B, f: (a: A, b: B) => B) =>
  (tree: Tree<A>): B =>
    F.reduceRight(b, f)([tree])

/**
 * Maps each value into a monoid and combines them in pre-order.
 *
 * Cost: O(n) calls of `concat`, nested to a depth of O(log n).
 *
 * @example
 * assert.strictEqual(pipe(T.make('ab', [T.leaf('c')]), T.foldMap(N.MonoidSum)((s) => s.length)), 3)
 */
export const foldMap =
  <M>(M: Monoid<M>) =>
  <A>(f: (a: A) => M) =>
  (tree: Tree<A>): M =>
    F.foldMap(M)(f)([tree])

/**
 * The value at the root.
 *
 * Cost: O(1).
 *
 * @example
 * assert.strictEqual(T.extract(T.make(1, [T.leaf(2)])), 1)
 */
export const extract = <A>(tree: Tree<A>): A => tree.value

/**
 * The values in pre-order.
 *
 * Cost: O(n).
 *
 * @example
 * assert.deepStrictEqual(T.toReadonlyArray(T.make(1, [T.leaf(2)])), [1, 2])
 */
export const toReadonlyArray = <A>(tree: Tree<A>): ReadonlyNonEmptyArray<A> =>
  F.toReadonlyArray([tree]) as ReadonlyNonEmptyArray<A> // it holds the root

/**
 * The number of nodes.
 *
 * Cost: O(n).
 *
 * @example
 * assert.strictEqual(T.size(T.make(1, [T.leaf(2), T.leaf(3)])), 3)
 */
export const size = <A>(tree: Tree<A>): number => F.size([tree])

/**
 * The number of levels: a leaf has height 1.
 *
 * Cost: O(n).
 *
 * @example
 * assert.strictEqual(T.height(T.make(1, [T.leaf(2), T.leaf(3)])), 2)
 */
export const height = <A>(tree: Tree<A>): number => F.height([tree])

/**
 * The values, parents before their children. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value, amortised.
 *
 * @example
 * assert.deepStrictEqual([...T.preOrder(T.make(1, [T.make(2, [T.leaf(3)]), T.leaf(4)]))], [1, 2, 3, 4])
 */
export const preOrder = <A>(tree: Tree<A>): Iterable<A> => F.preOrder([tree])

/**
 * The values, children before their parents. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value, amortised.
 *
 * @example
 * assert.deepStrictEqual([...T.postOrder(T.make(1, [T.make(2, [T.leaf(3)]), T.leaf(4)]))], [3, 2, 4, 1])
 */
export const postOrder = <A>(tree: Tree<A>): Iterable<A> => F.postOrder([tree])

/**
 * The values, level by level. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value.
 *
 * @example
 * assert.deepStrictEqual([...T.levelOrder(T.make(1, [T.make(2, [T.leaf(3)]), T.leaf(4)]))], [1, 2, 4, 3])
 */
export const levelOrder = <A>(tree: Tree<A>): Iterable<A> => F.levelOrder([tree])

/**
 * Every node with its context, lazily, in any of the three orders. `descend` skips subtrees, and nothing is
 * visited past the point where the caller stops.
 *
 * Cost: O(1) for each node visited, amortised.
 *
 * @example
 * const files = T.make('app', [T.make('.git', [T.leaf('HEAD')]), T.leaf('index.ts')])
 * const visible = pipe(files, T.walk({ descend: (name) => !name.startsWith('.') }))
 * assert.deepStrictEqual(Array.from(visible, ({ value }) => value), ['app', '.git', 'index.ts'])
 */
export const walk: {
  (options?: {
    readonly order?: WalkOrder | undefined
    readonly descend?: undefined
  }): <A>(tree: Tree<A>) => Iterable<Context<A>>
  <A>(options: WalkOptions<A>): (tree: Tree<A>) => Iterable<Context<A>>
} =
  <A>(options?: WalkOptions<A>) =>
  (tree: Tree<A>): Iterable<Context<A>> =>
    walkFrom('tree', [tree], options)
