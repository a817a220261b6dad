// Grafting: every value grows into trees of its own. Do-notation is built on that.
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt, nothing, reuseForest, reuseTree } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
import { of } from './build.js'
import { map } from './map.js'

/**
 * Replaces each node by the trees that `f` gives for its value. Each new root keeps its own children, and gets the
 * children of the replaced node after them. A node for which `f` gives no tree is removed with its subtree.
 *
 * Cost: O(output).
 *
 * @category Monad and do-notation
 * @example
 * const twice = pipe([Forest.leaf(1)], Forest.flatMap((n) => [Forest.leaf(n), Forest.leaf(-n)]))
 * assert.deepStrictEqual(twice, [Forest.leaf(1), Forest.leaf(-1)])
 */
export const flatMap =
  <A, B>(f: (a: A) => Forest<B>) =>
  (forest: Forest<A>): Forest<B> => {
    const descent: Descent<Tree<A>, Forest<B>> = {
      top: undefined,
      enter: (tree) => f(tree.value).slice(),
      below: (grown, tree) => (grown.length > 0 ? tree.children : nothing)
    }
    const grafted = buildUp(forest, descent, (grown, results: Array<Forest<B>>, tree) => {
      const below = results.flat()
      return grown.map((top) =>
        reuseTree(tree, below.length === 0 ? top : adopt(top.value, [...top.children, ...below]))
      )
    })
    return reuseForest(forest, grafted.flat())
  }

/**
 * `flatMap` of the identity.
 *
 * Cost: O(output).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(Forest.flatten([Forest.leaf([Forest.leaf(1), Forest.leaf(2)])]), [
 *   Forest.leaf(1),
 *   Forest.leaf(2)
 * ])
 */
export const flatten = <A>(forest: Forest<Forest<A>>): Forest<A> =>
  flatMap((inner: Forest<A>) => inner)(forest)

/**
 * Applies every function to every value, as `flatMap` and `map` would. To pair by position, use `zipWith`.
 *
 * Cost: O(the product of the sizes).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     Forest.of((n: number) => -n),
 *     Forest.ap([Forest.leaf(1), Forest.leaf(2)])
 *   ),
 *   [Forest.leaf(-1), Forest.leaf(-2)]
 * )
 */
export const ap =
  <A>(values: Forest<A>) =>
  <B>(functions: Forest<(a: A) => B>): Forest<B> =>
    reuseForest(values, flatMap((f: (a: A) => B) => map(f)(values))(functions))

/**
 * Applies every function to one value.
 *
 * Cost: O(n).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(pipe(Forest.of((n: number) => -n), Forest.flap(1)), [Forest.leaf(-1)])
 */
export const flap =
  <A>(a: A) =>
  <B>(functions: Forest<(a: A) => B>): Forest<B> =>
    map((f: (a: A) => B) => f(a))(functions)

/**
 * The shape that `flatMap` gives, with the values of the piped forest.
 *
 * Cost: O(output).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     Forest.of('a'),
 *     Forest.chainFirst(() => [Forest.leaf(1), Forest.leaf(2)])
 *   ),
 *   [Forest.leaf('a'), Forest.leaf('a')]
 * )
 */
export const chainFirst = <A, B>(f: (a: A) => Forest<B>): ((first: Forest<A>) => Forest<A>) =>
  flatMap((a) => map(() => a)(f(a)))

/**
 * The shape that `ap` gives, with the values of the piped forest.
 *
 * Cost: O(the product of the sizes).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(pipe(Forest.of('a'), Forest.apFirst([Forest.leaf(1), Forest.leaf(2)])), [
 *   Forest.leaf('a'),
 *   Forest.leaf('a')
 * ])
 */
export const apFirst =
  <B>(second: Forest<B>) =>
  <A>(first: Forest<A>): Forest<A> =>
    chainFirst<A, B>(() => second)(first)

/**
 * The shape that `ap` gives, with the values of `second`.
 *
 * Cost: O(the product of the sizes).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(pipe(Forest.of('a'), Forest.apSecond([Forest.leaf(1), Forest.leaf(2)])), [
 *   Forest.leaf(1),
 *   Forest.leaf(2)
 * ])
 */
export const apSecond =
  <B>(second: Forest<B>) =>
  <A>(first: Forest<A>): Forest<B> =>
    flatMap(() => second)(first)

// The record's type is written out in each signature: users could not name an alias in their declarations.
const withField = <A, N extends string, B>(
  record: A,
  name: N,
  value: B
): { readonly [K in keyof A | N]: K extends keyof A ? A[K] : B } =>
  // TypeScript types a computed key as any string.
  ({ ...record, [name]: value }) as { readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }

/**
 * Starts do-notation with an empty record.
 *
 * @category Monad and do-notation
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- a record without fields, as in fp-ts
export const Do: Forest<{}> = /* @__PURE__ */ of({})

/**
 * Starts do-notation with the values under `name`.
 *
 * Cost: O(n).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(pipe(Forest.of(1), Forest.bindTo('n')), [Forest.leaf({ n: 1 })])
 */
export const bindTo =
  <N extends string>(name: N) =>
  <A>(forest: Forest<A>): Forest<{ readonly [K in N]: A }> =>
    map((a: A) => withField<unknown, N, A>({}, name, a))(forest)

/**
 * Adds a field from a forest that depends on the fields so far.
 *
 * Cost: O(output).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(pipe(Forest.Do, Forest.bind('n', () => Forest.of(1))), [Forest.leaf({ n: 1 })])
 */
export const bind = <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => Forest<B>
): ((forest: Forest<A>) => Forest<{ readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }>) =>
  flatMap((a) => map((b: B) => withField<A, N, B>(a, name, b))(f(a)))

/**
 * Adds a field from a forest that does not depend on the fields so far.
 *
 * Cost: O(the product of the sizes).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(pipe(Forest.Do, Forest.apS('n', Forest.of(1))), [Forest.leaf({ n: 1 })])
 */
export const apS = <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  second: Forest<B>
): ((forest: Forest<A>) => Forest<{ readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }>) =>
  bind<N, A, B>(name, () => second)

/**
 * Adds a field computed from the fields so far.
 *
 * Cost: O(n).
 *
 * @category Monad and do-notation
 * @example
 * assert.deepStrictEqual(pipe(Forest.Do, Forest.let('n', () => 1)), [Forest.leaf({ n: 1 })])
 */
export const let_ = <N extends string, A, B>(
  name: Exclude<N, keyof A>,
  f: (a: A) => B
): ((forest: Forest<A>) => Forest<{ readonly [K in keyof A | N]: K extends keyof A ? A[K] : B }>) =>
  map((a) => withField<A, N, B>(a, name, f(a)))
