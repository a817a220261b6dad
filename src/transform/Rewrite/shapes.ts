import type { Shape } from '../../core/shape.js'
import type { Tree } from '../../core/tree.js'
import { childrenOf, nothing, sameItems } from '../../core/tree.js'
import { make } from '../../nary/node.js'
import type { BinaryTree } from '../../ordered/BinaryTree/model.js'
import { leaf, node, sides } from '../../ordered/BinaryTree/model.js'

/** `t` with `results` in the place of its `children`, or `t` itself if they are the same. */
export const rebuild = <T>(
  shape: Shape<T>,
  t: T,
  children: ReadonlyArray<T>,
  results: ReadonlyArray<T>
): T => (sameItems(children, results) ? t : shape.withChildren(t, results))

/**
 * The shape of a `Tree`.
 *
 * Cost: O(1).
 *
 * @example
 * const collapse = (tree: T.Tree<string>) => (tree.value === 'Save' ? O.some(T.leaf('Save')) : O.none)
 * assert.strictEqual(pipe(menu, Rewrite.bottomUp(Rewrite.treeShape<string>())(collapse), T.size), 4)
 */
export const treeShape = <A>(): Shape<Tree<A>> => ({
  children: childrenOf,
  withChildren: ({ value }, children) => make(value, children)
})

/**
 * The shape of a `BinaryTree`. A node always has two children, and rules see the leaves too.
 *
 * Cost: O(1).
 *
 * @example
 * const pruned = pipe(oneTwoThree, Rewrite.filter(Rewrite.binaryTreeShape<number>())((tree) => B.isNode(tree) && tree.value > 1))
 * assert.deepStrictEqual(pruned, O.some(B.node(B.leaf, 2, B.of(3))))
 */
export const binaryTreeShape = <A>(): Shape<BinaryTree<A>> => ({
  children: sides,
  withChildren: (tree, [left = leaf, right = leaf]) =>
    tree._tag === 'Leaf' ? tree : node(left, tree.value, right),
  placeholder: leaf
})

/**
 * The shape of objects that keep their children in an array under `field`. Anything without such an array
 * is a leaf. A copy keeps the object's other own fields and its prototype.
 *
 * It cannot copy `#private` state, so the getters of such a class would throw on the copy. For those, write a shape
 * whose `withChildren` calls the constructor: `(item, items) => new Item(item.title, items)`.
 *
 * Cost: O(1).
 *
 * @example
 * type Item = { title: string; items?: Array<Item> }
 * const titles = Rewrite.preOrder(Rewrite.fieldShape<Item>('items'))({ title: 'a', items: [{ title: 'b' }] })
 * assert.deepStrictEqual(Array.from(titles, ({ title }) => title), ['a', 'b'])
 */
export const fieldShape = <T>(field: T extends object ? keyof T & string : never): Shape<T> => ({
  children: (t) => {
    const children: unknown = typeof t === 'object' && t !== null ? Reflect.get(t, field) : undefined
    return Array.isArray(children) ? (children as ReadonlyArray<T>) : nothing // the caller says that they are of type T
  },
  withChildren: (t, children) => {
    const copy = { ...t, [field]: children }
    Reflect.setPrototypeOf(copy, Reflect.getPrototypeOf(t as object)) // only an object has children
    return copy
  }
})
