import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import { none, optional, some } from '../../core/result.js'
import type { Path } from '../../core/tree/node.js'
import type { ReadShape } from '../shape.js'
import { searchInOrder } from './locate.js'
import { visit } from './walks.js'

/**
 * The first matching node, parents first. A type guard narrows the result. `none` if no node matches.
 *
 * Cost: O(nodes up to the match).
 *
 * @function
 * @category Searching
 * @since 1.5.0
 * @see {@link trail} gives its ancestors too.
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const items = [{ id: 1, children: [{ id: 2 }] }, { id: 3 }]
 * assert.deepStrictEqual(pipe(items, OwnForest.findFirst(shape)((item) => item.id > 1)), O.some({ id: 2 }))
 */
export const findFirst: <T>(shape: ReadShape<T>) => {
  <B extends T>(refinement: Refinement<T, B>): (roots: ReadonlyArray<T>) => Option<B>
  (predicate: Predicate<T>): (roots: ReadonlyArray<T>) => Option<T>
} =
  <T>(shape: ReadShape<T>) =>
  (predicate: Predicate<T>) =>
  (roots: ReadonlyArray<T>): Option<T> => {
    const match = searchInOrder(shape, roots, predicate)
    return match ? some(match.found) : none
  }

/**
 * The path of the first matching node, parents first. Its first index picks a root. `none` if no node matches.
 *
 * Cost: O(nodes up to the match).
 *
 * @category Searching
 * @since 1.5.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const items = [{ id: 1, children: [{ id: 2 }] }, { id: 3 }]
 * assert.deepStrictEqual(pipe(items, OwnForest.findPath(shape)((item) => item.id === 2)), O.some([0, 0]))
 */
export const findPath =
  <T>(shape: ReadShape<T>) =>
  (predicate: Predicate<T>) =>
  (roots: ReadonlyArray<T>): Option<Path> =>
    optional(searchInOrder(shape, roots, predicate)?.path)

/**
 * All matching nodes, parents first, in a flat array. A type guard narrows the result.
 *
 * Cost: O(n).
 *
 * @function
 * @category Searching
 * @since 1.5.0
 * @see {@link keepMatches} keeps them nested.
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const items = [{ id: 1, children: [{ id: 2 }] }, { id: 3 }]
 * assert.deepStrictEqual(pipe(items, OwnForest.findAll(shape)((item) => item.id > 1)), [{ id: 2 }, { id: 3 }])
 */
export const findAll: <T>(shape: ReadShape<T>) => {
  <B extends T>(refinement: Refinement<T, B>): (roots: ReadonlyArray<T>) => Array<B>
  (predicate: Predicate<T>): (roots: ReadonlyArray<T>) => Array<T>
} =
  <T>(shape: ReadShape<T>) =>
  (predicate: Predicate<T>) =>
  (roots: ReadonlyArray<T>): Array<T> => {
    const matches: Array<T> = []
    visit(shape, roots, (node) => {
      if (predicate(node)) matches.push(node)
    })
    return matches
  }

/**
 * The nodes without children, from left to right. A folder with an empty list is one of them.
 *
 * Cost: O(n).
 *
 * @category Folding and iterating
 * @since 1.5.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const items = [{ id: 1, children: [{ id: 2 }] }, { id: 3 }]
 * assert.deepStrictEqual(OwnForest.leaves(shape)(items), [{ id: 2 }, { id: 3 }])
 */
export const leaves = <T>(shape: ReadShape<T>): ((roots: ReadonlyArray<T>) => Array<T>) =>
  findAll(shape)((node) => shape.children(node).length === 0)
