import { flatten } from '../../core/arrays.js'
import { sameItems } from '../../core/same.js'
import { foldForest } from '../../core/tree/fastWalks.js'
import type { Forest } from '../../core/tree/node.js'
import { toTree } from '../Rewrite/query.js'
import { rebuild } from '../Rewrite/shapes.js'
import type { ReadShape, Shape } from '../shape.js'
import { handOver } from './handOver.js'

/**
 * A `Forest` whose values are your nodes themselves. It opens `Forest`, `KeyedForest`, `Diff`, `Render` and `Memo` to
 * them. To read or to make a single edit, the other functions of this module are much faster.
 *
 * Cost: O(n).
 *
 * @category Converting
 * @since 1.4.0
 * @see {@link Memo.toForest} remembers, for a view that is made again after each edit.
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const drawing = pipe(
 *   [{ id: 1, children: [{ id: 2 }] }],
 *   OwnForest.toForest(shape),
 *   Render.text({ label: (item) => `item ${item.id}` })
 * )
 * assert.strictEqual(drawing, 'item 1\n└── item 2')
 */
export const toForest =
  <T>(shape: ReadShape<T>) =>
  (roots: ReadonlyArray<T>): Forest<T> => {
    const convert = toTree(shape)
    return roots.map((root) => convert(root))
  }

/**
 * The node with these children. If it refuses them, they follow it as siblings, and the node is emptied. A node that
 * refuses that too keeps its own children, which are then not repeated after it.
 */
const adopting = <T>(shape: Shape<T>, node: T, children: ReadonlyArray<T>): ReadonlyArray<T> => {
  const own = shape.children(node)
  const taken = handOver(shape, node, own, children)
  if (taken) return [taken.node]
  const emptied = rebuild(shape, node, own, [])
  if (!sameItems(shape.children(emptied), own)) return [emptied, ...children]
  const stillHeld = new Set(own)
  return [node, ...children.filter((child) => !stillHeld.delete(child))]
}

/**
 * The way back from {@link toForest}, after `Forest.moveAll`, `Diff.merge` and the like. Each node gets the children that
 * it has in the forest, _in place of its own_. So `Forest.leaf(folder)` comes back as an empty folder, and children that
 * you set inside a value are dropped. To add or change children, use {@link insertAt} and {@link modifyAt}.
 *
 * If the forest puts children under a node that cannot hold them, they come back after that node, as its siblings.
 * A node that will not give up its own children keeps them, even those that the forest has changed or put elsewhere.
 *
 * Cost: O(n). A node whose children are the same as its own is shared.
 *
 * @category Converting
 * @since 1.4.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const moved = pipe(
 *   [{ id: 1 }, { id: 2 }, { id: 3 }],
 *   OwnForest.toForest(shape),
 *   Forest.moveAll([[0], [2]], { into: [1] }),
 *   E.map(OwnForest.fromForest(shape))
 * )
 * assert.deepStrictEqual(moved, E.right([{ id: 2, children: [{ id: 1 }, { id: 3 }] }]))
 */
export const fromForest =
  <T>(shape: Shape<T>) =>
  (forest: Forest<T>): Array<T> =>
    flatten(
      foldForest<T, ReadonlyArray<T>>(forest, (node, results) => adopting(shape, node, flatten(results)))
    )
