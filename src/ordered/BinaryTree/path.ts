// Going down by turns, and editing there. An edit copies the nodes on its way and shares all others.
import type { Option } from 'fp-ts/Option'
import { none, some } from '../../core/result.js'
import type { BinaryTree, Node, Path } from './model.js'
import { leaf, reuse } from './model.js'

type Turn = Path[number]

/** A subtree, and how to put another in its place. */
export interface Spot<A> {
  readonly subtree: BinaryTree<A>
  readonly depth: number
  readonly replace: (replacement: BinaryTree<A>) => BinaryTree<A>
}

/** Goes down until `turn` says to stop, or there is a leaf. */
export const descend = <A>(
  tree: BinaryTree<A>,
  turn: (at: Node<A>, depth: number) => Turn | undefined
): Spot<A> => {
  const steps: Array<readonly [Node<A>, Turn]> = []
  let subtree = tree
  while (subtree._tag === 'Node') {
    const side = turn(subtree, steps.length)
    if (!side) break
    steps.push([subtree, side])
    subtree = subtree[side]
  }
  return {
    subtree,
    depth: steps.length,
    replace: (replacement) =>
      steps.reduceRight(
        (child, [parent, side]) =>
          side === 'left'
            ? reuse(parent, child, parent.value, parent.right)
            : reuse(parent, parent.left, parent.value, child),
        replacement
      )
  }
}

const spotAt = <A>(tree: BinaryTree<A>, path: Path): Spot<A> | undefined => {
  const spot = descend(tree, (_, depth) => path[depth])
  return spot.depth === path.length ? spot : undefined
}

/**
 * The subtree at `path`, which may be a `leaf`. `none` if the path continues below a `leaf`.
 *
 * Cost: O(path).
 *
 * @category Editing by path
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(pipe(oneTwoThree, BinaryTree.subtreeAt(['right'])), O.some(BinaryTree.of(3)))
 */
export const subtreeAt =
  (path: Path) =>
  <A>(tree: BinaryTree<A>): Option<BinaryTree<A>> => {
    const spot = spotAt(tree, path)
    return spot ? some(spot.subtree) : none
  }

/**
 * Replaces the subtree at `path`, which may be a `leaf`, by what `f` makes of it. `none` if the path continues below
 * a `leaf`.
 *
 * Cost: O(path).
 *
 * @category Editing by path
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(
 *   pipe(
 *     oneTwoThree,
 *     BinaryTree.modifyAt(
 *       ['left'],
 *       BinaryTree.map((n) => -n)
 *     )
 *   ),
 *   O.some(BinaryTree.node(BinaryTree.of(-1), 2, BinaryTree.of(3)))
 * )
 */
export const modifyAt =
  <B extends A, A = B>(path: Path, f: (subtree: BinaryTree<A>) => BinaryTree<B>) =>
  (tree: BinaryTree<A>): Option<BinaryTree<A>> => {
    const spot = spotAt(tree, path)
    return spot ? some(spot.replace(f(spot.subtree))) : none
  }

/**
 * Puts a subtree at `path`. To grow a tree, put one in the place of a `leaf`.
 *
 * Cost: O(path).
 *
 * @function
 * @category Editing by path
 * @example
 * assert.deepStrictEqual(
 *   pipe(BinaryTree.of(1), BinaryTree.updateAt(['right'], BinaryTree.of(2))),
 *   O.some(BinaryTree.node(BinaryTree.leaf, 1, BinaryTree.of(2)))
 * )
 */
export const updateAt: {
  <B extends A, A = B>(path: Path, subtree: BinaryTree<B>): (tree: BinaryTree<A>) => Option<BinaryTree<A>>
  // For `leaf`, whose values have the type `never`.
  <A>(path: Path, subtree: BinaryTree<A>): (tree: BinaryTree<A>) => Option<BinaryTree<A>>
} = <A>(path: Path, subtree: BinaryTree<A>) => modifyAt<A>(path, () => subtree)

const editNode = <A>(
  tree: BinaryTree<A>,
  path: Path,
  f: (found: Node<A>) => BinaryTree<A>
): Option<BinaryTree<A>> => {
  const spot = spotAt(tree, path)
  return spot?.subtree._tag === 'Node' ? some(spot.replace(f(spot.subtree))) : none
}

/**
 * Changes the value at `path`, and keeps its subtrees. `none` if there is no value there.
 *
 * Cost: O(path).
 *
 * @category Editing by path
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(
 *   pipe(
 *     oneTwoThree,
 *     BinaryTree.modifyValueAt([], (n) => -n)
 *   ),
 *   O.some(BinaryTree.node(BinaryTree.of(1), -2, BinaryTree.of(3)))
 * )
 */
export const modifyValueAt =
  <B extends A, A = B>(path: Path, f: (value: A) => B | NoInfer<A>) =>
  (tree: BinaryTree<A>): Option<BinaryTree<A>> =>
    editNode(tree, path, (found) => reuse<A>(found, found.left, f(found.value), found.right))

/**
 * Removes the subtree at `path`. `none` if there is no value there.
 *
 * Cost: O(path).
 *
 * @category Editing by path
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(
 *   pipe(oneTwoThree, BinaryTree.deleteAt(['left'])),
 *   O.some(BinaryTree.node(BinaryTree.leaf, 2, BinaryTree.of(3)))
 * )
 */
export const deleteAt =
  (path: Path) =>
  <A>(tree: BinaryTree<A>): Option<BinaryTree<A>> =>
    editNode(tree, path, () => leaf)
