import type { NonEmptyArray } from 'fp-ts/NonEmptyArray'
import type { Option } from 'fp-ts/Option'
import type { Refinement } from 'fp-ts/Refinement'
import { isNonEmpty } from '../../core/arrays.js'
import { none, some } from '../../core/result.js'
import type { ReadShape } from '../shape.js'
import type { At } from './locate.js'
import { stepsTo } from './locate.js'

/**
 * The node at a path, or the first match of a predicate in pre-order. A type guard narrows the result. `none` if there
 * is no such node.
 *
 * Cost: O(depth) by path, and O(nodes up to the match) by predicate.
 *
 * @function
 * @category Reading
 * @since 1.4.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const items = [{ id: 1, children: [{ id: 2 }] }]
 * assert.deepStrictEqual(pipe(items, OwnForest.lookup(shape)((item) => item.id === 2)), O.some({ id: 2 }))
 * assert.deepStrictEqual(pipe(items, OwnForest.lookup(shape)([0, 1])), O.none)
 */
export const lookup: <T>(shape: ReadShape<T>) => {
  <B extends T>(refinement: Refinement<T, B>): (roots: ReadonlyArray<T>) => Option<B>
  (at: At<T>): (roots: ReadonlyArray<T>) => Option<T>
} =
  <T>(shape: ReadShape<T>) =>
  (at: At<T>) =>
  (roots: ReadonlyArray<T>): Option<T> => {
    const last = stepsTo(shape, roots, at)?.at(-1)
    return last ? some(last.node) : none
  }

/**
 * The nodes from a root down to the node that `at` names, which comes last: its breadcrumbs. `none` if there is no such
 * node.
 *
 * Cost: as {@link lookup}.
 *
 * @category Reading
 * @since 1.4.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const ids = pipe(
 *   [{ id: 1, children: [{ id: 2 }, { id: 3 }] }],
 *   OwnForest.trail(shape)((item) => item.id === 3),
 *   O.map((items) => items.map((item) => item.id))
 * )
 * assert.deepStrictEqual(ids, O.some([1, 3]))
 */
export const trail =
  <T>(shape: ReadShape<T>) =>
  (at: At<T>) =>
  (roots: ReadonlyArray<T>): Option<NonEmptyArray<T>> => {
    const nodes = stepsTo(shape, roots, at)?.map(({ node }) => node) ?? []
    return isNonEmpty(nodes) ? some(nodes) : none
  }
