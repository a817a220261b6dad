// Grafting: every value grows into a tree of its own. Do-notation is built on that.
import type { Tree } from '../../core/tree/node.js'
import * as F from '../Forest/monad.js'
import { leaf } from '../node.js'
import { only, onRoot } from './root.js'

/**
 * Replaces each node by the tree that `f` gives for its value. That tree's root keeps its own children and
 * then gets the node's.
 *
 * Cost: O(output).
 *
 * @category Monad and do-notation
 * @example
 * const noted = pipe(
 *   Tree.make('a', [Tree.leaf('b')]),
 *   Tree.flatMap((s) => Tree.make(s, [Tree.leaf(`about ${s}`)]))
 * )
 * assert.deepStrictEqual(noted, Tree.make('a', [Tree.leaf('about a'), Tree.make('b', [Tree.leaf('about b')])]))
 */
export const flatMap = <A, B>(f: (a: A) => Tree<B>): ((tree: Tree<A>) => Tree<B>) =>
  onRoot(F.flatMap((a) => [f(a)]))

/**
 * `flatMap` of the identity.
 *
 * Cost: O(output).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(
 *   Tree.flatten(Tree.make(Tree.leaf(1), [Tree.leaf(Tree.leaf(2))])),
 *   Tree.make(1, [Tree.leaf(2)])
 * )
 */
export const flatten = <A>(tree: Tree<Tree<A>>): Tree<A> => flatMap((inner: Tree<A>) => inner)(tree)

/**
 * Applies every function to every value, as `flatMap` and `map` would. To pair by position, use `zipWith`.
 *
 * Cost: O(the product of the sizes).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     Tree.of((n: number) => -n),
 *     Tree.ap(Tree.make(1, [Tree.leaf(2)]))
 *   ),
 *   Tree.make(-1, [Tree.leaf(-2)])
 * )
 */
export const ap =
  <A>(values: Tree<A>) =>
  <B>(functions: Tree<(a: A) => B>): Tree<B> =>
    only(F.ap([values])([functions]))

/**
 * Applies every function to one value.
 *
 * Cost: O(n).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(pipe(Tree.of((n: number) => -n), Tree.flap(1)), Tree.leaf(-1))
 */
export const flap =
  <A>(a: A) =>
  <B>(functions: Tree<(a: A) => B>): Tree<B> =>
    only(F.flap(a)([functions]))

/**
 * The shape that `flatMap` gives, with the values of the piped tree.
 *
 * Cost: O(output).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     Tree.of('a'),
 *     Tree.chainFirst(() => Tree.make(1, [Tree.leaf(2)]))
 *   ),
 *   Tree.make('a', [Tree.leaf('a')])
 * )
 */
export const chainFirst = <A, B>(f: (a: A) => Tree<B>): ((first: Tree<A>) => Tree<A>) =>
  onRoot(F.chainFirst((a) => [f(a)]))

/**
 * The shape that `ap` gives, with the values of the piped tree.
 *
 * Cost: O(the product of the sizes).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(
 *   pipe(Tree.of('a'), Tree.apFirst(Tree.make(1, [Tree.leaf(2)]))),
 *   Tree.make('a', [Tree.leaf('a')])
 * )
 */
export const apFirst =
  <B>(second: Tree<B>) =>
  <A>(first: Tree<A>): Tree<A> =>
    only(F.apFirst([second])([first]))

/**
 * The shape that `ap` gives, with the values of `second`.
 *
 * Cost: O(the product of the sizes).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(
 *   pipe(Tree.of('a'), Tree.apSecond(Tree.make(1, [Tree.leaf(2)]))),
 *   Tree.make(1, [Tree.leaf(2)])
 * )
 */
export const apSecond =
  <B>(second: Tree<B>) =>
  <A>(first: Tree<A>): Tree<B> =>
    only(F.apSecond([second])([first]))

/**
 * Starts do-notation with an empty record.
 *
 * @category Monad and do-notation
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- a record without fields, as in fp-ts
export const Do: Tree<{}> = /* @__PURE__ */ leaf({})

/**
 * Starts do-notation with the values under `name`.
 *
 * Cost: O(n).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(pipe(Tree.of(1), Tree.bindTo('n')), Tree.leaf({ n: 1 }))
 */
export const bindTo =
  <N extends string>(name: N) =>
  <A>(tree: Tree<A>): Tree<{ readonly [K in N]: A }> =>
    only(F.bindTo(name)([tree]))

/**
 * Adds a field from a tree that depends on the fields so far.
 *
 * Cost: O(output).
 *
 * @category Monad and do-notation
 * @example
 * const pairs = pipe(Tree.Do, Tree.bind('a', () => Tree.of(1)), Tree.bind('b', ({ a }) => Tree.of(a + 1)))
 * assert.deepStrictEqual(pairs, Tree.leaf({ a: 1, b: 2 }))
 */
export const bind = <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => Tree<B>
): ((tree: Tree<A>) => Tree<{ readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }>) =>
  onRoot(F.bind<N, A, B>(name, (a) => [f(a)]))

/**
 * Adds a field from a tree that does not depend on the fields so far.
 *
 * Cost: O(the product of the sizes).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(pipe(Tree.Do, Tree.apS('n', Tree.of(1))), Tree.leaf({ n: 1 }))
 */
export const apS = <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  second: Tree<B>
): ((tree: Tree<A>) => Tree<{ readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }>) =>
  bind<N, A, B>(name, () => second)

/**
 * Adds a field computed from the fields so far.
 *
 * Cost: O(n).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     Tree.of(2),
 *     Tree.bindTo('n'),
 *     Tree.let('square', ({ n }) => n * n)
 *   ),
 *   Tree.leaf({ n: 2, square: 4 })
 * )
 */
export const let_ = <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => B
): ((tree: Tree<A>) => Tree<{ readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }>) =>
  onRoot(F.let_<N, A, B>(name, f))
