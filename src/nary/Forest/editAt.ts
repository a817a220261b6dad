// Edits at one path. Each gives `none` if the path names no node, and shares every subtree off the path.
// `<B extends A, A = B>` lets `pipe` put one variant into a tree of a union, without an annotation.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { none, optional } from '../../core/result.js'
import type { Forest, Path, Tree } from '../../core/tree/node.js'
import { adopt, childrenOf, nothing } from '../../core/tree/node.js'
import type { MoveError, Place } from '../move.js'
import { moveAllUnder, moveUnder } from '../move.js'
import { editChildren, insert, modifyForest, replace, withValue } from '../path.js'

/**
 * Inserts a subtree so that it has the path `path`; later siblings move along. The last index may be one
 * past the end.
 *
 * Cost: O(children along the path).
 *
 * @function
 * @category Editing by path
 * @see {@link KeyedForest.insertAt} does this by key.
 * @example
 * assert.deepStrictEqual(
 *   pipe([Forest.leaf('b')], Forest.insertAt([0], Forest.leaf('a'))),
 *   O.some([Forest.leaf('a'), Forest.leaf('b')])
 * )
 */
export const insertAt: {
  <B extends A, A = B>(path: Path, subtree: Tree<B>): (forest: Forest<A>) => Option<Forest<A>>
  // For `empty`, whose values have the type `never`.
  <A>(path: Path, subtree: Tree<A>): (forest: Forest<A>) => Option<Forest<A>>
} =
  <A>(path: Path, subtree: Tree<A>) =>
  (forest: Forest<A>): Option<Forest<A>> =>
    optional(insert<A>(forest, path, subtree))

/**
 * Adds a last child to the node at `path`, or a last root if the path is empty.
 *
 * Cost: O(children along the path).
 *
 * @function
 * @category Editing by path
 * @example
 * assert.deepStrictEqual(
 *   pipe([Forest.leaf('a')], Forest.appendAt([0], Forest.leaf('b'))),
 *   O.some([Forest.make('a', [Forest.leaf('b')])])
 * )
 */
export const appendAt: {
  <B extends A, A = B>(path: Path, child: Tree<B>): (forest: Forest<A>) => Option<Forest<A>>
  // For `empty`, whose values have the type `never`.
  <A>(path: Path, child: Tree<A>): (forest: Forest<A>) => Option<Forest<A>>
} =
  <A>(path: Path, child: Tree<A>) =>
  (forest: Forest<A>): Option<Forest<A>> =>
    optional(editChildren(forest, path, (children) => children.concat([child])))

/**
 * Removes the subtree at `path`.
 *
 * Cost: O(children along the path).
 *
 * @category Editing by path
 * @see {@link KeyedForest.deleteAt} does this by key.
 * @example
 * assert.deepStrictEqual(
 *   pipe([Forest.leaf('a'), Forest.leaf('b')], Forest.deleteAt([0])),
 *   O.some([Forest.leaf('b')])
 * )
 */
export const deleteAt =
  (path: Path) =>
  <A>(forest: Forest<A>): Option<Forest<A>> =>
    optional(replace(forest, path, () => nothing))

/**
 * Replaces the subtree at `path` by what `f` makes of it.
 *
 * Cost: O(children along the path).
 *
 * @category Editing by path
 * @example
 * const forest = [Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)]
 * assert.deepStrictEqual(
 *   pipe(forest, Forest.modifyAt([0], Tree.cutAtDepth(0))),
 *   O.some([Forest.leaf(1), Forest.leaf(3)])
 * )
 */
export const modifyAt =
  <B extends A, A = B>(path: Path, f: (subtree: Tree<A>) => Tree<B>) =>
  (forest: Forest<A>): Option<Forest<A>> =>
    path.length === 0 ? none : optional(modifyForest<A>(forest, path, f))

/**
 * Changes the value at `path`, and keeps the children.
 *
 * Cost: O(children along the path).
 *
 * @category Editing by path
 * @see {@link KeyedForest.modifyValueAt} does this by key.
 * @example
 * const forest = [Forest.make(1, [Forest.leaf(2)])]
 * assert.deepStrictEqual(
 *   pipe(
 *     forest,
 *     Forest.modifyValueAt([0], (n) => -n)
 *   ),
 *   O.some([Forest.make(-1, [Forest.leaf(2)])])
 * )
 */
export const modifyValueAt = <B extends A, A = B>(
  path: Path,
  f: (value: A) => B | NoInfer<A>
): ((forest: Forest<A>) => Option<Forest<A>>) =>
  modifyAt<A>(path, (subtree) => withValue<A>(subtree, f(subtree.value)))

/**
 * Puts another subtree in the place of the one at `path`.
 *
 * Cost: O(children along the path).
 *
 * @category Editing by path
 * @example
 * assert.deepStrictEqual(
 *   pipe([Forest.leaf('a')], Forest.updateAt([0], Forest.leaf('b'))),
 *   O.some([Forest.leaf('b')])
 * )
 */
export const updateAt = <B extends A, A = B>(
  path: Path,
  subtree: Tree<B>
): ((forest: Forest<A>) => Option<Forest<A>>) => modifyAt<A>(path, () => subtree)

/**
 * Gives the node at `path` a new parent, which takes its place.
 *
 * Cost: O(children along the path).
 *
 * @category Editing by path
 * @example
 * assert.deepStrictEqual(
 *   pipe([Forest.leaf('a')], Forest.wrapAt([0], 'group')),
 *   O.some([Forest.make('group', [Forest.leaf('a')])])
 * )
 */
export const wrapAt = <B extends A, A = B>(
  path: Path,
  parent: B
): ((forest: Forest<A>) => Option<Forest<A>>) => modifyAt<A>(path, (subtree) => adopt<A>(parent, [subtree]))

/**
 * Replaces the node at `path` by its children.
 *
 * Cost: O(children along the path).
 *
 * @category Editing by path
 * @see {@link KeyedForest.unwrapAt} does this by key.
 * @example
 * assert.deepStrictEqual(
 *   pipe([Forest.make('group', [Forest.leaf('a')])], Forest.unwrapAt([0])),
 *   O.some([Forest.leaf('a')])
 * )
 */
export const unwrapAt =
  (path: Path) =>
  <A>(forest: Forest<A>): Option<Forest<A>> =>
    optional(replace(forest, path, childrenOf))

/**
 * Moves a subtree. Both paths are read in the forest as passed. `into` appends, and `{ into: [] }` makes
 * the last root.
 *
 * Cost: O(children along both paths).
 *
 * @category Editing by path
 * @see {@link KeyedForest.move} does this by key.
 * @example
 * const forest = [Forest.leaf('a'), Forest.leaf('b')]
 * assert.deepStrictEqual(
 *   pipe(forest, Forest.move([0], { into: [1] })),
 *   E.right([Forest.make('b', [Forest.leaf('a')])])
 * )
 */
export const move =
  (from: Path, to: Place) =>
  <A>(forest: Forest<A>): Either<MoveError, Forest<A>> =>
    moveUnder([], forest, from, to)

/**
 * Moves several subtrees to one place, all or none. They arrive in document order, whatever the order of `paths`. A
 * node whose ancestor moves too stays under that ancestor. The place may be next to a node that moves.
 *
 * Cost: O(the paths, and the children along them). Each list of siblings is copied once.
 *
 * @category Editing by path
 * @since 1.1.0
 * @see {@link KeyedForest.moveAll} does this by key.
 * @example
 * const moved = pipe(['a', 'b', 'c'].map(Forest.leaf), Forest.moveAll([[2], [0]], { into: [1] }))
 * assert.deepStrictEqual(moved, E.right([Forest.make('b', [Forest.leaf('a'), Forest.leaf('c')])]))
 */
export const moveAll =
  (paths: ReadonlyArray<Path>, to: Place) =>
  <A>(forest: Forest<A>): Either<MoveError, Forest<A>> =>
    moveAllUnder([], forest, paths, to)
