// Making and taking apart one node. Both Tree and Forest export these.
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Forest, Leaf, Node, Tree } from '../core/tree/node.js'
import { adopt, nothing } from '../core/tree/node.js'

/**
 * A tree of one value.
 *
 * Cost: O(1).
 *
 * @category Building
 * @example
 * assert.deepStrictEqual(Tree.leaf('Open'), { _tag: 'Leaf', value: 'Open', children: [] })
 */
export const leaf = <A>(a: A): Tree<A> => adopt(a, nothing)

/**
 * A `Node`, or a `Leaf` if there are no children. The array is copied, so changing it later does no harm.
 *
 * Cost: O(children).
 *
 * @category Building
 * @example
 * assert.strictEqual(Tree.make('File', [Tree.leaf('Open')])._tag, 'Node')
 * assert.deepStrictEqual(Tree.make('File', []), Tree.leaf('File'))
 */
export const make = <A>(a: A, children: Forest<A> = nothing): Tree<A> => adopt(a, children.slice())

/**
 * Takes one node apart, without going into its children.
 *
 * Cost: O(1).
 *
 * @category Reading
 * @example
 * const describe = Tree.match(
 *   (name: string) => name,
 *   (name, children) => `${name} (${children.length})`
 * )
 * assert.strictEqual(describe(Tree.make('File', [Tree.leaf('Open')])), 'File (1)')
 */
export const match =
  <A, B>(onLeaf: (value: A) => B, onNode: (value: A, children: ReadonlyNonEmptyArray<Tree<A>>) => B) =>
  (tree: Tree<A>): B =>
    tree._tag === 'Leaf' ? onLeaf(tree.value) : onNode(tree.value, tree.children)

/**
 * Whether a tree has no children.
 *
 * Cost: O(1).
 *
 * @category Reading
 * @example
 * assert.strictEqual(Tree.isLeaf(Tree.leaf(1)), true)
 */
export const isLeaf = <A>(tree: Tree<A>): tree is Leaf<A> => tree._tag === 'Leaf'

/**
 * Whether a tree has children.
 *
 * Cost: O(1).
 *
 * @category Reading
 * @example
 * assert.strictEqual(Tree.isNode(Tree.make(1, [Tree.leaf(2)])), true)
 */
export const isNode = <A>(tree: Tree<A>): tree is Node<A> => tree._tag === 'Node'
