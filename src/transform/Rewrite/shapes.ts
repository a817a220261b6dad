import type { Either } from 'fp-ts/Either'
import { left as refuse, right as accept } from '../../core/result.js'
import { sameItems } from '../../core/same.js'
import type { DoesNotFit, MultiFieldShape, Shape } from '../shape.js'
import type { Tree } from '../../core/tree/node.js'
import { childrenOf, nothing } from '../../core/tree/node.js'
import { make } from '../../nary/node.js'
import type { BinaryTree } from '../../ordered/BinaryTree/model.js'
import { leaf, node, sides } from '../../ordered/BinaryTree/model.js'

export const doesNotFit = <T>(
  node: T,
  field: DoesNotFit<T>['field'],
  count: number,
  place: string
): DoesNotFit<T> => ({
  _tag: 'DoesNotFit',
  node,
  field,
  count,
  message: `${place} holds one node, and got ${count === 0 ? 'none. Put an empty node in its place' : `${count}. Wrap them in one node`}.`
})

/** `t` with `results` in the place of its `children`, one for one, or `t` itself if they are the same. */
export const rebuild = <T>(
  shape: Shape<T> | MultiFieldShape<T>,
  t: T,
  children: ReadonlyArray<T>,
  results: ReadonlyArray<T>
): T => {
  if (sameItems(children, results)) return t
  if ('withChildren' in shape) return shape.withChildren(t, results)
  const rebuilt = shape.replaceChildren(
    t,
    results.map((result) => [result])
  )
  return (rebuilt as Extract<typeof rebuilt, { _tag: 'Right' }>).right // one node fits wherever one stood
}

/** `t` with any number of nodes in the place of each child. `undefined` keeps that child. */
export const spliceChildren = <T>(
  shape: Shape<T> | MultiFieldShape<T>,
  t: T,
  children: ReadonlyArray<T>,
  replacements: ReadonlyArray<ReadonlyArray<T> | undefined>
): Either<DoesNotFit<T>, T> => {
  if (!('withChildren' in shape)) return shape.replaceChildren(t, replacements)
  const results: Array<T> = []
  for (let index = 0; index < children.length; index++) {
    const nodes = replacements[index]
    // A shape with a placeholder has fixed places.
    if (nodes === undefined)
      results.push(children[index] as T) // the index is within the list
    else if (nodes.length === 1 || !('placeholder' in shape)) for (const node of nodes) results.push(node)
    else if (nodes.length === 0) results.push(shape.placeholder)
    else return refuse(doesNotFit(t, index, nodes.length, `Place ${index}`))
  }
  return accept(rebuild(shape, t, children, results))
}

const hasFields = (t: unknown): t is Readonly<Record<string, unknown>> => typeof t === 'object' && t !== null

export const fieldOf = (t: unknown, field: string): unknown => (hasFields(t) ? t[field] : undefined)

/** A copy of an object with its own fields and its prototype, and with these fields changed. */
export const copyWith = <T>(t: T, changes: ReadonlyArray<readonly [string, unknown]>): T => {
  const prototype = Reflect.getPrototypeOf(t as object) // only an object has children
  const copy = Array.isArray(t) ? Object.assign([], t) : { ...t }
  for (const [field, value] of changes) {
    // Assigning `__proto__` would set the prototype.
    if (field === '__proto__')
      Object.defineProperty(copy, field, { value, enumerable: true, writable: true, configurable: true })
    else (copy as Record<string, unknown>)[field] = value // it is a plain object
  }
  if (prototype !== Object.prototype) Reflect.setPrototypeOf(copy as object, prototype) // as above
  return copy
}

/**
 * The shape of a `Tree`.
 *
 * Cost: O(1).
 *
 * @category Shapes
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const collapse = (tree: Tree.Tree<string>) => (tree.value === 'Save' ? O.some(Tree.leaf('Save')) : O.none)
 * assert.strictEqual(pipe(menu, Rewrite.bottomUp(Rewrite.treeShape<string>())(collapse), Tree.size), 4)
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
 * @category Shapes
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * const pruned = pipe(
 *   oneTwoThree,
 *   Rewrite.filter(Rewrite.binaryTreeShape<number>())((tree) => BinaryTree.isNode(tree) && tree.value > 1)
 * )
 * assert.deepStrictEqual(pruned, O.some(BinaryTree.node(BinaryTree.leaf, 2, BinaryTree.of(3))))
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
 * @category Shapes
 * @example
 * type Item = { title: string; items?: Array<Item> }
 * const titles = Rewrite.preOrder(Rewrite.fieldShape<Item>('items'))({ title: 'a', items: [{ title: 'b' }] })
 * assert.deepStrictEqual(Array.from(titles, ({ title }) => title), ['a', 'b'])
 */
export const fieldShape = <T>(field: T extends object ? keyof T & string : never): Shape<T> => ({
  children: (t) => {
    const children = fieldOf(t, field)
    return Array.isArray(children) ? (children as ReadonlyArray<T>) : nothing // the caller says that they are of type T
  },
  withChildren: (t, children) => (hasFields(t) ? copyWith(t, [[field, children]]) : t)
})
