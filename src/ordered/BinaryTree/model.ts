// Values live in nodes, and a `Leaf` marks the place where a subtree is missing. Nothing here ever rotates:
// the shape is the user's, so it may be a chain, and no function may recurse on it.
import { nothing } from '../../core/tree/node.js'

/** The empty tree. In `Tree`, by contrast, a `Leaf` holds a value. */
export interface Leaf {
  readonly _tag: 'Leaf'
}

/** A value between two subtrees. */
export interface Node<A> {
  readonly _tag: 'Node'
  readonly left: BinaryTree<A>
  readonly value: A
  readonly right: BinaryTree<A>
}

/** A binary tree whose shape you see and control. Plain data. */
export type BinaryTree<A> = Leaf | Node<A>

/** The turns from the root down; `[]` is the root. */
export type Path = ReadonlyArray<'left' | 'right'>

/**
 * The key of `BinaryTree` among fp-ts's higher-kinded types.
 *
 * @category Instances
 */
export const URI = 'fp-ts-trees/BinaryTree'

/**
 * The key of `BinaryTree` among fp-ts's higher-kinded types.
 *
 * @category Instances
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly 'fp-ts-trees/BinaryTree': BinaryTree<A>
  }
}

/**
 * The empty tree.
 *
 * @category Building
 */
export const leaf: BinaryTree<never> = { _tag: 'Leaf' }

/**
 * A value between two subtrees.
 *
 * Cost: O(1).
 *
 * @category Building
 * @example
 * assert.deepStrictEqual(BinaryTree.node(BinaryTree.leaf, 1, BinaryTree.leaf), {
 *   _tag: 'Node',
 *   left: BinaryTree.leaf,
 *   value: 1,
 *   right: BinaryTree.leaf
 * })
 */
export const node = <A>(left: BinaryTree<A>, value: A, right: BinaryTree<A>): BinaryTree<A> => ({
  _tag: 'Node',
  left,
  value,
  right
})

/**
 * A tree of one value.
 *
 * Cost: O(1).
 *
 * @category Building
 * @example
 * assert.deepStrictEqual(BinaryTree.of(1), BinaryTree.node(BinaryTree.leaf, 1, BinaryTree.leaf))
 */
export const of = <A>(a: A): BinaryTree<A> => node(leaf, a, leaf)

/**
 * Takes the top of a tree apart, without going further down.
 *
 * Cost: O(1).
 *
 * @category Reading
 * @example
 * assert.strictEqual(
 *   pipe(
 *     BinaryTree.of(1),
 *     BinaryTree.match(
 *       () => 'empty',
 *       (_left, value) => `root ${value}`
 *     )
 *   ),
 *   'root 1'
 * )
 */
export const match =
  <A, B>(onLeaf: () => B, onNode: (left: BinaryTree<A>, value: A, right: BinaryTree<A>) => B) =>
  (tree: BinaryTree<A>): B =>
    tree._tag === 'Leaf' ? onLeaf() : onNode(tree.left, tree.value, tree.right)

/**
 * Whether a tree is the empty one.
 *
 * Cost: O(1).
 *
 * @category Reading
 * @example
 * assert.strictEqual(BinaryTree.isLeaf(BinaryTree.of(1)), false)
 */
export const isLeaf = <A>(tree: BinaryTree<A>): tree is Leaf => tree._tag === 'Leaf'

/**
 * Whether a tree has a value.
 *
 * Cost: O(1).
 *
 * @category Reading
 * @example
 * assert.strictEqual(BinaryTree.isNode(BinaryTree.of(1)), true)
 */
export const isNode = <A>(tree: BinaryTree<A>): tree is Node<A> => tree._tag === 'Node'

/** Both subtrees, leaves included. */
export const sides = <A>(tree: BinaryTree<A>): ReadonlyArray<BinaryTree<A>> =>
  tree._tag === 'Leaf' ? nothing : [tree.left, tree.right]

const same = (first: BinaryTree<unknown>, second: BinaryTree<unknown>): boolean =>
  // Leaves that came through JSON are not the one `leaf`.
  first === second || (first._tag === 'Leaf' && second._tag === 'Leaf')

/** `node`, except that a node with the parts of `original` is `original`. */
export const reuse = <B>(
  original: Node<unknown>,
  left: BinaryTree<B>,
  value: B,
  right: BinaryTree<B>
): BinaryTree<B> =>
  same(original.left, left) && Object.is(original.value, value) && same(original.right, right)
    ? (original as Node<B>) // the very same parts have the same type
    : node(left, value, right)
