// Edits at one path. Each gives `none` if the path names no node, and shares every subtree off the path.
// `<B extends A, A = B>` lets `pipe` put one variant into a tree of a union, without an annotation.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { mapRight, none, optional } from '../../core/result.js'
import type { Path, Tree } from '../../core/tree/node.js'
import * as F from '../Forest/editAt.js'
import type { MoveError, Place } from '../move.js'
import { moveAllUnder, moveUnder } from '../move.js'
import { modify, withValue } from '../path.js'
import { only, rooted, tryOnRoot } from './root.js'

/**
 * Inserts a subtree so that it has the path `path`; later siblings move along. The last index may be one
 * past the end. `none` for `[]`: there is no room beside the root.
 *
 * Cost: O(children along the path). All other subtrees are shared.
 *
 * @category Editing by path
 * @example
 * const menu = pipe(Tree.make('File', [Tree.leaf('Close')]), Tree.insertAt([0], Tree.leaf('Open')))
 * assert.deepStrictEqual(menu, O.some(Tree.make('File', [Tree.leaf('Open'), Tree.leaf('Close')])))
 */
export const insertAt =
  <B extends A, A = B>(path: Path, subtree: Tree<B>) =>
  (tree: Tree<A>): Option<Tree<A>> =>
    path.length === 0 ? none : tryOnRoot(tree, F.insertAt<B, A>(rooted(path), subtree))

/**
 * Adds a last child to the node at `path`.
 *
 * Cost: O(children along the path). All other subtrees are shared.
 *
 * @category Editing by path
 * @example
 * const menu = pipe(Tree.leaf('File'), Tree.appendAt([], Tree.leaf('Open')))
 * assert.deepStrictEqual(menu, O.some(Tree.make('File', [Tree.leaf('Open')])))
 */
export const appendAt =
  <B extends A, A = B>(path: Path, child: Tree<B>) =>
  (tree: Tree<A>): Option<Tree<A>> =>
    tryOnRoot(tree, F.appendAt<B, A>(rooted(path), child))

/**
 * Removes the subtree at `path`. `none` if there is no such node, or if it is the root.
 *
 * Cost: O(children along the path). All other subtrees are shared.
 *
 * @category Editing by path
 * @example
 * const menu = Tree.make('File', [Tree.leaf('Open'), Tree.leaf('Close')])
 * assert.deepStrictEqual(pipe(menu, Tree.deleteAt([0])), O.some(Tree.make('File', [Tree.leaf('Close')])))
 */
export const deleteAt =
  (path: Path) =>
  <A>(tree: Tree<A>): Option<Tree<A>> =>
    path.length === 0 ? none : tryOnRoot(tree, F.deleteAt(rooted(path)))

/**
 * Replaces the subtree at `path` by what `f` makes of it.
 *
 * Cost: O(children along the path). All other subtrees are shared.
 *
 * @category Editing by path
 * @example
 * const doubled = pipe(Tree.make(1, [Tree.make(2, [Tree.leaf(3)])]), Tree.modifyAt([0], Tree.map((n) => n * 2)))
 * assert.deepStrictEqual(doubled, O.some(Tree.make(1, [Tree.make(4, [Tree.leaf(6)])])))
 */
export const modifyAt =
  <B extends A, A = B>(path: Path, f: (subtree: Tree<A>) => Tree<B>) =>
  (tree: Tree<A>): Option<Tree<A>> =>
    optional(modify<A>(tree, path, f))

/**
 * Changes the value at `path`, and keeps the children.
 *
 * Cost: O(children along the path). All other subtrees are shared.
 *
 * @category Editing by path
 * @example
 * const menu = pipe(Tree.make('File', [Tree.leaf('Open')]), Tree.modifyValueAt([0], (name) => `${name}...`))
 * assert.deepStrictEqual(menu, O.some(Tree.make('File', [Tree.leaf('Open...')])))
 */
export const modifyValueAt =
  <B extends A, A = B>(path: Path, f: (value: A) => B | NoInfer<A>) =>
  (tree: Tree<A>): Option<Tree<A>> =>
    optional(modify(tree, path, (subtree) => withValue<A>(subtree, f(subtree.value))))

/**
 * Puts another subtree in the place of the one at `path`.
 *
 * Cost: O(children along the path). All other subtrees are shared.
 *
 * @category Editing by path
 * @example
 * const menu = pipe(Tree.make('File', [Tree.leaf('Open')]), Tree.updateAt([0], Tree.leaf('New')))
 * assert.deepStrictEqual(menu, O.some(Tree.make('File', [Tree.leaf('New')])))
 */
export const updateAt = <B extends A, A = B>(
  path: Path,
  subtree: Tree<B>
): ((tree: Tree<A>) => Option<Tree<A>>) => modifyAt<A>(path, () => subtree)

/**
 * Gives the node at `path` a new parent, which takes its place.
 *
 * Cost: O(children along the path). All other subtrees are shared.
 *
 * @category Editing by path
 * @example
 * const menu = pipe(Tree.make('File', [Tree.leaf('PDF')]), Tree.wrapAt([0], 'Export'))
 * assert.deepStrictEqual(menu, O.some(Tree.make('File', [Tree.make('Export', [Tree.leaf('PDF')])])))
 */
export const wrapAt =
  <B extends A, A = B>(path: Path, parent: B) =>
  (tree: Tree<A>): Option<Tree<A>> =>
    tryOnRoot(tree, F.wrapAt<B, A>(rooted(path), parent))

/**
 * Replaces the node at `path` by its children. `none` if there is no such node, or if it is the root.
 *
 * Cost: O(children along the path). All other subtrees are shared.
 *
 * @category Editing by path
 * @example
 * const menu = pipe(Tree.make('File', [Tree.make('Export', [Tree.leaf('PDF')])]), Tree.unwrapAt([0]))
 * assert.deepStrictEqual(menu, O.some(Tree.make('File', [Tree.leaf('PDF')])))
 */
export const unwrapAt =
  (path: Path) =>
  <A>(tree: Tree<A>): Option<Tree<A>> =>
    path.length === 0 ? none : tryOnRoot(tree, F.unwrapAt(rooted(path)))

/**
 * Moves a subtree before, after or into another node; `into` appends. Both paths are read in the tree as
 * passed, as a drag-and-drop view reports them. A move to where the node already is gives the same tree.
 *
 * Cost: O(children along both paths). All other subtrees are shared.
 *
 * @category Editing by path
 * @example
 * const [a, b, c] = [Tree.leaf('a'), Tree.leaf('b'), Tree.leaf('c')]
 * assert.deepStrictEqual(
 *   pipe(Tree.make('r', [a, b, c]), Tree.move([0], { before: [2] })),
 *   E.right(Tree.make('r', [b, a, c]))
 * )
 * assert.ok(E.isLeft(pipe(Tree.make('r', [a]), Tree.move([0], { into: [0] }))))
 */
export const move =
  (from: Path, to: Place) =>
  <A>(tree: Tree<A>): Either<MoveError, Tree<A>> =>
    mapRight(moveUnder([0], [tree], from, to), only)

/**
 * Moves several subtrees to one place, all or none. They arrive in document order, whatever the order of `paths`. A
 * node whose ancestor moves too stays under that ancestor. The place may be next to a node that moves.
 *
 * Cost: O(the paths, and the children along them). Each list of siblings is copied once.
 *
 * @category Editing by path
 * @since 1.1.0
 * @example
 * const [a, b, c] = [Tree.leaf('a'), Tree.leaf('b'), Tree.leaf('c')]
 * assert.deepStrictEqual(
 *   pipe(Tree.make('r', [a, b, c]), Tree.moveAll([[0], [2]], { after: [2] })),
 *   E.right(Tree.make('r', [b, a, c]))
 * )
 */
export const moveAll =
  (paths: ReadonlyArray<Path>, to: Place) =>
  <A>(tree: Tree<A>): Either<MoveError, Tree<A>> =>
    mapRight(moveAllUnder([0], [tree], paths, to), only)
