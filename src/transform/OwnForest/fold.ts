// Listing and adding up all nodes. Every array that comes back is fresh, and the caller's to keep.
import type { ReadShape } from '../shape.js'
import { foldNodes, visit } from './walks.js'

/**
 * Every node, parents first. Each is the node itself, with its children still in it.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @since 1.5.0
 * @see {@link walk} is lazy, can skip subtrees, and gives the depth too.
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const items = [{ id: 1, children: [{ id: 2 }] }, { id: 3 }]
 * assert.deepStrictEqual(OwnForest.toArray(shape)(items).map((item) => item.id), [1, 2, 3])
 */
export const toArray =
  <T>(shape: ReadShape<T>) =>
  (roots: ReadonlyArray<T>): Array<T> => {
    const nodes: Array<T> = []
    visit(shape, roots, (node) => {
      nodes.push(node)
    })
    return nodes
  }

/**
 * Accumulates the nodes, parents first.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @since 1.5.0
 * @see {@link fold} goes from the leaves up.
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const items = [{ id: 1, children: [{ id: 2 }] }, { id: 3 }]
 * assert.strictEqual(pipe(items, OwnForest.reduce(shape)(0, (sum, item) => sum + item.id)), 6)
 */
export const reduce =
  <T>(shape: ReadShape<T>) =>
  <B>(b: B, f: (b: B, node: T) => B) =>
  (roots: ReadonlyArray<T>): B => {
    let result = b
    visit(shape, roots, (node) => {
      result = f(result, node)
    })
    return result
  }

/**
 * Collapses each tree from its leaves up, and gives one result for each root. `f` gets a node and the results of its
 * children, in an array that it may keep. Name the type of the results, as in `fold(shape)<Choice>(…)`.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @since 1.5.0
 * @see {@link rebuild} lets a node become none, or several.
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const items = [{ id: 1, children: [{ id: 2 }] }, { id: 3 }]
 * type Choice = { label: string; choices: Array<Choice> }
 * assert.deepStrictEqual(
 *   pipe(items, OwnForest.fold(shape)<Choice>((item, choices) => ({ label: `#${item.id}`, choices }))),
 *   [{ label: '#1', choices: [{ label: '#2', choices: [] }] }, { label: '#3', choices: [] }]
 * )
 */
export const fold =
  <T>(shape: ReadShape<T>) =>
  <B>(f: (node: T, results: Array<B>) => B) =>
  (roots: ReadonlyArray<T>): Array<B> =>
    foldNodes(shape, roots, f)
