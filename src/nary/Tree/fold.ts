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
 * @category Folding and iterating
 * @see {@link reduce} runs through the values in pre-order.
 * @see {@link scanUp} keeps the result of every node, as a tree.
 * @example
 * const text = pipe(
 *   Tree.make('+', [Tree.leaf('1'), Tree.leaf('2')]),
 *   Tree.fold((symbol, operands: Array<string>) => (operands.length === 0 ? symbol : operands.join(symbol)))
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
 * @category Folding and iterating
 * @see {@link fold} gives one result from the leaves up.
 * @see {@link scanUp} keeps the result of every node, as a tree.
 * @example
 * assert.strictEqual(
 *   pipe(
 *     Tree.make('a', [Tree.leaf('b'), Tree.leaf('c')]),
 *     Tree.reduce('', (b, a) => b + a)
 *   ),
 *   'abc'
 * )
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
 * @category Folding and iterating
 * @example
 * const outline = pipe(
 *   Tree.make('File', [Tree.leaf('Open')]),
 *   Tree.reduceWithContext('', (text, name, { depth }) => `${text}${'  '.repeat(depth)}${name}\n`)
 * )
 * assert.strictEqual(outline, 'File\n  Open\n')
 */
export const reduceWithContext =
  <A, B>(b: B, f: (b: B, value: A, context: Required<Context<A>>) => B) =>
  (tree: Tree<A>): B =>
    reduceFrom('tree', [tree], b, f)

/**
 * Accumulates the values in reversed pre-order.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * assert.strictEqual(
 *   pipe(
 *     Tree.make('a', [Tree.leaf('b'), Tree.leaf('c')]),
 *     Tree.reduceRight('', (a, b) => b + a)
 *   ),
 *   'cba'
 * )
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
 * @category Folding and iterating
 * @example
 * assert.strictEqual(pipe(Tree.make('ab', [Tree.leaf('c')]), Tree.foldMap(N.MonoidSum)((s) => s.length)), 3)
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
 * @category Folding and iterating
 * @example
 * assert.strictEqual(Tree.extract(Tree.make(1, [Tree.leaf(2)])), 1)
 */
export const extract = <A>(tree: Tree<A>): A => tree.value

/**
 * The values in pre-order.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * assert.deepStrictEqual(Tree.toReadonlyArray(Tree.make(1, [Tree.leaf(2)])), [1, 2])
 */
export const toReadonlyArray = <A>(tree: Tree<A>): ReadonlyNonEmptyArray<A> =>
  F.toReadonlyArray([tree]) as ReadonlyNonEmptyArray<A> // it holds the root

/**
 * The number of nodes.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * assert.strictEqual(Tree.size(Tree.make(1, [Tree.leaf(2), Tree.leaf(3)])), 3)
 */
export const size = <A>(tree: Tree<A>): number => F.size([tree])

/**
 * The number of levels: a leaf has height 1.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * assert.strictEqual(Tree.height(Tree.make(1, [Tree.leaf(2), Tree.leaf(3)])), 2)
 */
export const height = <A>(tree: Tree<A>): number => F.height([tree])

/**
 * The values, parents before their children. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value, amortised.
 *
 * @category Folding and iterating
 * @example
 * assert.deepStrictEqual(
 *   [...Tree.preOrder(Tree.make(1, [Tree.make(2, [Tree.leaf(3)]), Tree.leaf(4)]))],
 *   [1, 2, 3, 4]
 * )
 */
export const preOrder = <A>(tree: Tree<A>): Iterable<A> => F.preOrder([tree])

/**
 * The values, children before their parents. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value, amortised.
 *
 * @category Folding and iterating
 * @example
 * assert.deepStrictEqual(
 *   [...Tree.postOrder(Tree.make(1, [Tree.make(2, [Tree.leaf(3)]), Tree.leaf(4)]))],
 *   [3, 2, 4, 1]
 * )
 */
export const postOrder = <A>(tree: Tree<A>): Iterable<A> => F.postOrder([tree])

/**
 * The values, level by level. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value.
 *
 * @category Folding and iterating
 * @example
 * assert.deepStrictEqual(
 *   [...Tree.levelOrder(Tree.make(1, [Tree.make(2, [Tree.leaf(3)]), Tree.leaf(4)]))],
 *   [1, 2, 4, 3]
 * )
 */
export const levelOrder = <A>(tree: Tree<A>): Iterable<A> => F.levelOrder([tree])

/**
 * Every node with its context, lazily, in any of the three orders. `descend` skips subtrees, and nothing is
 * visited past the point where the caller stops.
 *
 * Cost: O(1) for each node visited, amortised.
 *
 * @function
 * @category Folding and iterating
 * @example
 * const files = Tree.make('app', [Tree.make('.git', [Tree.leaf('HEAD')]), Tree.leaf('index.ts')])
 * const visible = pipe(files, Tree.walk({ descend: (name) => !name.startsWith('.') }))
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
