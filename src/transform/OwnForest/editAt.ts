// Edits at one place. Each gives `none` if there is no such place, and shares every node off its path.
import type { Option } from 'fp-ts/Option'
import type { Refinement } from 'fp-ts/Refinement'
import { none, some } from '../../core/result.js'
import type { Shape } from '../shape.js'
import { editChildren, insert, remove } from './lists.js'
import type { At, Place } from './locate.js'
import { locate, locateGap } from './locate.js'
import type { Roots } from './roots.js'
import { asRoots } from './roots.js'

const ifEdited = <T, Input>(nodes: ReadonlyArray<T> | undefined): Option<Roots<T, Input>> =>
  nodes ? some(asRoots<T, Input>(nodes)) : none

/**
 * Inserts a node, with all under it. `none` if there is no such place, or if the shape's `withChildren` does not take the
 * new list, as for a page that cannot hold children.
 *
 * Cost: O(children along the path). A predicate adds the nodes up to its match.
 *
 * @category Editing one node
 * @since 1.4.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * assert.deepStrictEqual(
 *   pipe([{ id: 1 }], OwnForest.insertAt(shape)({ into: (item) => item.id === 1 }, { id: 2 })),
 *   O.some([{ id: 1, children: [{ id: 2 }] }])
 * )
 */
export const insertAt =
  <T>(shape: Shape<T>) =>
  (place: Place<T>, node: T) =>
  <Input extends ReadonlyArray<T>>(roots: Input): Option<Roots<T, Input>> => {
    const gap = locateGap(shape, roots, place)
    return ifEdited<T, Input>(gap && insert(shape, roots, gap, node))
  }

/**
 * Replaces a node by what `f` makes of it. `f` may change the children too, and a type guard narrows what it gets.
 * `none` if there is no such node, or if its parent does not take the new one.
 *
 * Cost: O(children along the path). A predicate adds the nodes up to its match.
 *
 * @function
 * @category Editing one node
 * @since 1.4.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const loaded = [{ id: 2 }]
 * assert.deepStrictEqual(
 *   pipe([{ id: 1 }], OwnForest.modifyAt(shape)((item) => item.id === 1, (item) => ({ ...item, children: loaded }))),
 *   O.some([{ id: 1, children: [{ id: 2 }] }])
 * )
 */
export const modifyAt: <T>(shape: Shape<T>) => {
  <B extends T>(
    refinement: Refinement<T, B>,
    f: (node: B) => T
  ): <Input extends ReadonlyArray<T>>(roots: Input) => Option<Roots<T, Input>>
  (at: At<T>, f: (node: T) => T): <Input extends ReadonlyArray<T>>(roots: Input) => Option<Roots<T, Input>>
} =
  <T>(shape: Shape<T>) =>
  (at: At<T>, f: (node: T) => T) =>
  <Input extends ReadonlyArray<T>>(roots: Input): Option<Roots<T, Input>> => {
    const found = locate(shape, roots, at)
    return ifEdited<T, Input>(
      found && editChildren(shape, roots, found.parent, (list) => list.with(found.index, f(found.node)))
    )
  }

/**
 * Removes one node, with all under it. A parent that loses its last child keeps an empty list. `none` if there is no such
 * node, or if its parent does not take the shorter list. To remove every match, use {@link filter}.
 *
 * Cost: O(children along the path). A predicate adds the nodes up to its match.
 *
 * @category Editing one node
 * @since 1.4.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * assert.deepStrictEqual(
 *   pipe([{ id: 1, children: [{ id: 2 }] }], OwnForest.deleteAt(shape)((item) => item.id === 2)),
 *   O.some([{ id: 1, children: [] }])
 * )
 */
export const deleteAt =
  <T>(shape: Shape<T>) =>
  (at: At<T>) =>
  <Input extends ReadonlyArray<T>>(roots: Input): Option<Roots<T, Input>> => {
    const found = locate(shape, roots, at)
    return ifEdited<T, Input>(found && remove(shape, roots, found))
  }
