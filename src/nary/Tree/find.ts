// Searching by value, in pre-order. A search for one answer stops as soon as it has it.
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import { mapOption } from '../../core/result.js'
import type { Path, Tree } from '../../core/tree/node.js'
import type { InferenceHint } from '../inference.js'
import * as F from '../Forest/find.js'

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
 *     Tree.make(1, [Tree.leaf(2), Tree.leaf(3)]),
 *     Tree.findFirst((n) => n > 1)
 *   ),
 *   O.some(2)
 * )
 */
export const findFirst: {
  <A, B extends A>(refinement: Refinement<A, B>): (tree: Tree<A>) => Option<B>
  <A>(predicate: Predicate<A>): <B extends A>(tree: Tree<B>) => Option<B>
} =
  <A>(predicate: Predicate<A>) =>
  (tree: Tree<A>): Option<A> =>
    F.findFirst(predicate)([tree])

/**
 * The first matching node in pre-order, with everything under it.
 *
 * Cost: O(nodes up to the match).
 *
 * @function
 * @category Searching
 * @example
 * const edit = Tree.make('Edit', [Tree.leaf('Undo')])
 * assert.deepStrictEqual(
 *   pipe(
 *     Tree.make('Menu', [edit]),
 *     Tree.findSubtree((name) => name === 'Edit')
 *   ),
 *   O.some(edit)
 * )
 */
export const findSubtree: {
  <A>(hint: InferenceHint<A>): (tree: Tree<A>) => Option<Tree<A>>
  <A>(predicate: Predicate<A>): <B extends A>(tree: Tree<B>) => Option<Tree<B>>
} =
  <A>(predicate: Predicate<A>) =>
  <B extends A>(tree: Tree<B>): Option<Tree<B>> =>
    F.findSubtree(predicate)([tree])

/**
 * The path of the first match in pre-order; `[]` if that is the root.
 *
 * Cost: O(nodes up to the match).
 *
 * @category Searching
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     Tree.make(1, [Tree.leaf(2), Tree.leaf(3)]),
 *     Tree.findPath((n) => n === 3)
 *   ),
 *   O.some([1])
 * )
 */
export const findPath =
  <A>(predicate: Predicate<A>) =>
  (tree: Tree<A>): Option<Path> =>
    mapOption(F.findPath(predicate)([tree]), (path) => path.slice(1))

/**
 * All matching values, in pre-order.
 *
 * Cost: O(n).
 *
 * @function
 * @category Searching
 * @example
 * assert.deepStrictEqual(pipe(Tree.make(1, [Tree.leaf(2), Tree.leaf(3)]), Tree.findAll((n) => n > 1)), [2, 3])
 */
export const findAll: {
  <A, B extends A>(refinement: Refinement<A, B>): (tree: Tree<A>) => ReadonlyArray<B>
  <A>(predicate: Predicate<A>): <B extends A>(tree: Tree<B>) => ReadonlyArray<B>
} =
  <A>(predicate: Predicate<A>) =>
  (tree: Tree<A>): ReadonlyArray<A> =>
    F.findAll(predicate)([tree])

/**
 * The paths of all matches, in pre-order.
 *
 * Cost: O(n + the length of the paths).
 *
 * @category Searching
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     Tree.make(1, [Tree.leaf(2), Tree.leaf(3)]),
 *     Tree.findAllPaths((n) => n !== 2)
 *   ),
 *   [[], [1]]
 * )
 */
export const findAllPaths =
  <A>(predicate: Predicate<A>) =>
  (tree: Tree<A>): ReadonlyArray<Path> =>
    F.findAllPaths(predicate)([tree]).map((path) => path.slice(1))

/**
 * Whether any value matches.
 *
 * Cost: O(nodes up to the match).
 *
 * @category Searching
 * @example
 * assert.strictEqual(pipe(Tree.make(1, [Tree.leaf(2)]), Tree.exists((n) => n > 1)), true)
 */
export const exists =
  <A>(predicate: Predicate<A>) =>
  (tree: Tree<A>): boolean =>
    F.exists(predicate)([tree])

/**
 * Whether all values match.
 *
 * Cost: O(nodes up to the first that fails).
 *
 * @function
 * @category Searching
 * @example
 * assert.strictEqual(pipe(Tree.make(1, [Tree.leaf(2)]), Tree.every((n) => n > 1)), false)
 */
export const every: {
  <A, B extends A>(refinement: Refinement<A, B>): Refinement<Tree<A>, Tree<B>>
  <A>(predicate: Predicate<A>): Predicate<Tree<A>>
} =
  <A>(predicate: Predicate<A>) =>
  (tree: Tree<A>): tree is Tree<A> =>
    F.every(predicate)([tree])

/**
 * Whether a value is in the tree.
 *
 * Cost: O(nodes up to the match).
 *
 * @category Searching
 * @example
 * assert.strictEqual(pipe(Tree.make(1, [Tree.leaf(2)]), Tree.elem(N.Eq)(2)), true)
 */
export const elem =
  <A>(E: Eq<A>) =>
  (a: A) =>
  (tree: Tree<A>): boolean =>
    F.elem(E)(a)([tree])
