// Searching by value, in pre-order. A search for one answer stops as soon as it has it.
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import { mapOption, optional } from '../../core/result.js'
import type { Forest, Path, Tree } from '../../core/tree/node.js'
import { childrenOf, valueOf } from '../../core/tree/node.js'
import { forEach, findInPreOrder } from '../../core/tree/walk.js'
import type { InferenceHint } from '../inference.js'
import { toReadonlyArray } from './fold.js'

const find = <A>(forest: Forest<A>, predicate: Predicate<A>): { found: Tree<A>; path: Path } | undefined =>
  findInPreOrder(forest, childrenOf, (tree) => predicate(tree.value))

/**
 * The first matching value in pre-order.
 *
 * Cost: O(nodes up to the match).
 *
 * @function
 * @category Searching
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     [Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)],
 *     Forest.findFirst((n) => n > 1)
 *   ),
 *   O.some(2)
 * )
 */
export const findFirst: {
  <A, B extends A>(refinement: Refinement<A, B>): (forest: Forest<A>) => Option<B>
  <A>(predicate: Predicate<A>): <B extends A>(forest: Forest<B>) => Option<B>
} =
  <A>(predicate: Predicate<A>) =>
  (forest: Forest<A>): Option<A> =>
    mapOption(findSubtree(predicate)(forest), valueOf)

/**
 * The first matching node in pre-order, with everything under it.
 *
 * Cost: O(nodes up to the match).
 *
 * @function
 * @category Searching
 * @example
 * const edit = Forest.make('Edit', [Forest.leaf('Undo')])
 * assert.deepStrictEqual(
 *   pipe(
 *     [Forest.leaf('File'), edit],
 *     Forest.findSubtree((name) => name === 'Edit')
 *   ),
 *   O.some(edit)
 * )
 */
export const findSubtree: {
  <A>(hint: InferenceHint<A>): (forest: Forest<A>) => Option<Tree<A>>
  <A>(predicate: Predicate<A>): <B extends A>(forest: Forest<B>) => Option<Tree<B>>
} =
  <A>(predicate: Predicate<A>) =>
  <B extends A>(forest: Forest<B>): Option<Tree<B>> =>
    optional(find<B>(forest, predicate)?.found)

/**
 * The path of the first match in pre-order.
 *
 * Cost: O(nodes up to the match).
 *
 * @category Searching
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     [Forest.make(1, [Forest.leaf(2)])],
 *     Forest.findPath((n) => n === 2)
 *   ),
 *   O.some([0, 0])
 * )
 */
export const findPath =
  <A>(predicate: Predicate<A>) =>
  (forest: Forest<A>): Option<Path> =>
    optional(find(forest, predicate)?.path)

/**
 * All matching values, in pre-order.
 *
 * Cost: O(n).
 *
 * @function
 * @category Searching
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     [Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)],
 *     Forest.findAll((n) => n > 1)
 *   ),
 *   [2, 3]
 * )
 */
export const findAll: {
  <A, B extends A>(refinement: Refinement<A, B>): (forest: Forest<A>) => ReadonlyArray<B>
  <A>(predicate: Predicate<A>): <B extends A>(forest: Forest<B>) => ReadonlyArray<B>
} =
  <A>(predicate: Predicate<A>) =>
  (forest: Forest<A>): ReadonlyArray<A> =>
    toReadonlyArray(forest).filter((a) => predicate(a))

/**
 * The paths of all matches, in pre-order.
 *
 * Cost: O(n + the length of the paths).
 *
 * @category Searching
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     [Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)],
 *     Forest.findAllPaths((n) => n > 1)
 *   ),
 *   [[0, 0], [1]]
 * )
 */
export const findAllPaths =
  <A>(predicate: Predicate<A>) =>
  (forest: Forest<A>): ReadonlyArray<Path> => {
    const paths: Array<Path> = []
    forEach(forest, childrenOf, (tree, path) => {
      if (predicate(tree.value)) paths.push(path.slice())
    })
    return paths
  }

/**
 * Whether any value matches.
 *
 * Cost: O(nodes up to the match).
 *
 * @category Searching
 * @example
 * assert.strictEqual(pipe([Forest.leaf(1), Forest.leaf(2)], Forest.exists((n) => n > 1)), true)
 */
export const exists =
  <A>(predicate: Predicate<A>) =>
  (forest: Forest<A>): boolean =>
    find(forest, predicate) !== undefined

/**
 * Whether all values match; true of the empty forest.
 *
 * Cost: O(nodes up to the first that fails).
 *
 * @function
 * @category Searching
 * @example
 * assert.strictEqual(pipe([Forest.leaf(1), Forest.leaf(2)], Forest.every((n) => n > 1)), false)
 */
export const every: {
  <A, B extends A>(refinement: Refinement<A, B>): Refinement<Forest<A>, Forest<B>>
  <A>(predicate: Predicate<A>): Predicate<Forest<A>>
} =
  <A>(predicate: Predicate<A>) =>
  (forest: Forest<A>): forest is Forest<A> =>
    find(forest, (a) => !predicate(a)) === undefined

/**
 * Whether a value is in the forest.
 *
 * Cost: O(nodes up to the match).
 *
 * @category Searching
 * @example
 * assert.strictEqual(pipe([Forest.make(1, [Forest.leaf(2)])], Forest.elem(N.Eq)(2)), true)
 */
export const elem =
  <A>(E: Eq<A>) =>
  (a: A): ((forest: Forest<A>) => boolean) =>
    exists((value) => E.equals(a, value))
