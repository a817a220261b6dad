// From a forest to one value, or to its values one by one.
import type { Monoid } from 'fp-ts/Monoid'
import { foldForest, reduceForest } from '../../core/tree/fastWalks.js'
import type { WalkOrder } from '../../core/tree/iterate.js'
import { iterate } from '../../core/tree/iterate.js'
import { foldMapAll } from '../../core/concat.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { childrenOf, valueOf } from '../../core/tree/node.js'
import { forEach, through } from '../../core/tree/walk.js'
import type { Context, WalkOptions } from '../context.js'
import { reduceFrom, walkFrom } from '../context.js'

/**
 * Collapses each tree from its leaves up, and gives one result for each root.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @see {@link reduce} runs through the values in pre-order.
 * @see {@link scanUp} keeps the result of every node, as a tree.
 * @see {@link Memo.fold} remembers, for a pipeline that runs after each edit.
 * @example
 * const sums = Forest.fold((own: number, below: ReadonlyArray<number>) => below.reduce((a, b) => a + b, own))
 * assert.deepStrictEqual(sums([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(5)]), [3, 5])
 */
export const fold =
  <A, B>(f: (value: A, results: Array<B>) => B) =>
  (forest: Forest<A>): ReadonlyArray<B> =>
    foldForest(forest, f)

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
 *     [Forest.make('a', [Forest.leaf('b')]), Forest.leaf('c')],
 *     Forest.reduce('', (b, a) => b + a)
 *   ),
 *   'abc'
 * )
 */
export const reduce =
  <A, B>(b: B, f: (b: B, a: A) => B) =>
  (forest: Forest<A>): B =>
    reduceForest(forest, b, f)

/**
 * `reduce` whose function also sees where the value stands.
 *
 * Cost: O(n), plus O(depth) for each `path` or `ancestors` that is read.
 *
 * @category Folding and iterating
 * @example
 * const depths = Forest.reduceWithContext('', (text, name: string, { depth }) => `${text}${name}${depth}`)
 * assert.strictEqual(depths([Forest.make('a', [Forest.leaf('b')]), Forest.leaf('c')]), 'a0b1c0')
 */
export const reduceWithContext =
  <A, B>(b: B, f: (b: B, value: A, context: Required<Context<A>>) => B) =>
  (forest: Forest<A>): B =>
    reduceFrom('forest', forest, b, f)

/**
 * Accumulates the values in reversed pre-order.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * assert.strictEqual(pipe([Forest.leaf('a'), Forest.leaf('b')], Forest.reduceRight('', (a, b) => b + a)), 'ba')
 */
export const reduceRight =
  <A, B>(b: B, f: (a: A, b: B) => B) =>
  (forest: Forest<A>): B =>
    toReadonlyArray(forest).reduceRight((result, a) => f(a, result), b)

/**
 * Maps each value into a monoid and combines them in pre-order.
 *
 * Cost: O(n) calls of `concat`, nested to a depth of O(log n).
 *
 * @category Folding and iterating
 * @example
 * assert.strictEqual(pipe([Forest.leaf('ab'), Forest.leaf('c')], Forest.foldMap(N.MonoidSum)((s) => s.length)), 3)
 */
export const foldMap =
  <M>(M: Monoid<M>) =>
  <A>(f: (a: A) => M) =>
  (forest: Forest<A>): M =>
    foldMapAll(M, toReadonlyArray(forest), f)

/**
 * The values in pre-order.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * assert.deepStrictEqual(Forest.toReadonlyArray([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)]), [1, 2, 3])
 */
export const toReadonlyArray = <A>(forest: Forest<A>): ReadonlyArray<A> =>
  reduceForest<A, Array<A>>(forest, [], (values, a) => {
    values.push(a)
    return values
  })

/**
 * The number of nodes.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * assert.strictEqual(Forest.size([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)]), 3)
 */
export const size = <A>(forest: Forest<A>): number => reduceForest(forest, 0, (count) => count + 1)

/**
 * The number of levels; 0 for the empty forest.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @example
 * assert.strictEqual(Forest.height([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)]), 2)
 */
export const height = <A>(forest: Forest<A>): number => {
  let levels = 0
  forEach(forest, childrenOf, (_, path) => {
    levels = Math.max(levels, path.length)
  })
  return levels
}

const valuesIn = <A>(order: WalkOrder, forest: Forest<A>): Iterable<A> =>
  iterate(order, forest, through<Tree<A>>(childrenOf), valueOf)

/**
 * The values, parents before their children. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value, amortised.
 *
 * @category Folding and iterating
 * @example
 * assert.deepStrictEqual([...Forest.preOrder([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)])], [1, 2, 3])
 */
export const preOrder = <A>(forest: Forest<A>): Iterable<A> => valuesIn('pre', forest)

/**
 * The values, children before their parents. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value, amortised.
 *
 * @category Folding and iterating
 * @example
 * assert.deepStrictEqual([...Forest.postOrder([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)])], [2, 1, 3])
 */
export const postOrder = <A>(forest: Forest<A>): Iterable<A> => valuesIn('post', forest)

/**
 * The values, level by level across all the trees. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each value.
 *
 * @category Folding and iterating
 * @example
 * assert.deepStrictEqual([...Forest.levelOrder([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)])], [1, 3, 2])
 */
export const levelOrder = <A>(forest: Forest<A>): Iterable<A> => valuesIn('level', forest)

/**
 * Every node with its context, lazily, in any of the three orders. `descend` skips subtrees, and nothing is
 * visited past the point where the caller stops.
 *
 * Cost: O(1) for each node visited, amortised.
 *
 * @function
 * @category Folding and iterating
 * @example
 * const files = [Forest.make('.git', [Forest.leaf('HEAD')]), Forest.make('src', [Forest.leaf('index.ts')])]
 * const visible = pipe(files, Forest.walk({ descend: (name) => !name.startsWith('.') }))
 * assert.deepStrictEqual(Array.from(visible, ({ path }) => path), [[0], [1], [1, 0]])
 */
export const walk: {
  (options?: {
    readonly order?: WalkOrder | undefined
    readonly descend?: undefined
  }): <A>(forest: Forest<A>) => Iterable<Context<A>>
  <A>(options: WalkOptions<A>): (forest: Forest<A>) => Iterable<Context<A>>
} =
  <A>(options?: WalkOptions<A>) =>
  (forest: Forest<A>): Iterable<Context<A>> =>
    walkFrom('forest', forest, options)
