// The edits that visit every node. Each shares the nodes in and under which nothing changes. None can fail, so a node
// that refuses its new children keeps its old ones.
import type { Ord } from 'fp-ts/Ord'
import { flatten } from '../../core/arrays.js'
import { some } from '../../core/result.js'
import { reuseList } from '../../core/same.js'
import { bottomUp } from '../Rewrite/passes.js'
import { fold } from '../Rewrite/query.js'
import type { ReadShape, Shape } from '../shape.js'
import { withChildrenIfTaken } from './handOver.js'
import type { Roots } from './roots.js'
import { asRoots } from './roots.js'

/** For `bottomUp`, which trusts whatever `withChildren` gives. */
const checked = <T>(shape: Shape<T>): Shape<T> => ({
  children: (node) => shape.children(node),
  withChildren: (node, list) => withChildrenIfTaken(shape, node, shape.children(node), list)
})

/**
 * Replaces every node by what `f` makes of it. Children come first, and `f` sees a node with its new children. To change
 * the type of the nodes, use {@link fold}.
 *
 * Cost: O(n). A node that `f` gives back as it is, with all under it, is shared.
 *
 * @category Editing everywhere
 * @since 1.4.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * assert.deepStrictEqual(
 *   pipe([{ id: 1, children: [{ id: 2 }] }], OwnForest.map(shape)((item) => ({ ...item, id: 10 * item.id }))),
 *   [{ id: 10, children: [{ id: 20 }] }]
 * )
 */
export const map =
  <T>(shape: Shape<T>) =>
  (f: (node: T) => T) =>
  <Input extends ReadonlyArray<T>>(roots: Input): Roots<T, Input> => {
    const mapTree = bottomUp(checked(shape))((node) => some(f(node)))
    return asRoots<T, Input>(reuseList(roots, roots.map(mapTree)))
  }

const sorted = <T>(ord: Ord<T>, nodes: ReadonlyArray<T>): ReadonlyArray<T> =>
  nodes.length < 2
    ? nodes
    : nodes
        .map((node) => ({ node })) // `sort` would put a bare `undefined` last, without asking `ord`
        .sort((first, second) => ord.compare(first.node, second.node))
        .map(({ node }) => node)

/**
 * Sorts the roots, and the children of every node. Equal nodes keep their order.
 *
 * Cost: O(n log(most children)). A node with everything under it in order is shared.
 *
 * @category Editing everywhere
 * @since 1.4.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const byId = pipe(N.Ord, Ord.contramap((item: Item) => item.id))
 * assert.deepStrictEqual(
 *   pipe([{ id: 4 }, { id: 1, children: [{ id: 3 }, { id: 2 }] }], OwnForest.sortChildren(shape)(byId)),
 *   [{ id: 1, children: [{ id: 2 }, { id: 3 }] }, { id: 4 }]
 * )
 */
export const sortChildren =
  <T>(shape: Shape<T>) =>
  (ord: Ord<T>) =>
  <Input extends ReadonlyArray<T>>(roots: Input): Roots<T, Input> => {
    const sortTree = bottomUp(checked(shape))((node) => {
      const children = shape.children(node)
      return some(withChildrenIfTaken(shape, node, children, sorted(ord, children)))
    })
    return asRoots<T, Input>(reuseList(roots, sorted(ord, roots.map(sortTree))))
  }

/**
 * For all other edits. Children come first. `f` gets the untouched node and what its children
 * have become, and gives the nodes that take its place: none, one or several. For another type, name it, as in
 * `rebuild(shape)<Choice>(…)`.
 *
 * Cost: O(n, and the nodes that `f` gives). Those nodes are used as they are, so to share a node, give it back.
 *
 * @category Editing everywhere
 * @since 1.4.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const withoutTwo = OwnForest.rebuild(shape)((item, children) => (item.id === 2 ? children : [{ ...item, children }]))
 * assert.deepStrictEqual(
 *   withoutTwo([{ id: 1, children: [{ id: 2, children: [{ id: 3 }] }] }]),
 *   [{ id: 1, children: [{ id: 3, children: [] }] }]
 * )
 */
export const rebuild =
  <T>(shape: ReadShape<T>) =>
  // `B | (T & B)` is just `B`. Naming `T` there keeps a literal such as `kind: 'folder'` from widening to `string`.
  <B = T>(f: (node: T, children: Array<B>) => ReadonlyArray<B | NoInfer<T & B>>) =>
  (roots: ReadonlyArray<T>): Array<B> => {
    const rebuildTree = fold(shape)<ReadonlyArray<B>>((node, results) => f(node, flatten(results)))
    const results = flatten(roots.map((root) => rebuildTree(root)))
    return reuseList(roots, results) as Array<B> // a fresh array, or else the caller's own
  }
