// Editing at the focus. It stays on its node, except after `remove`.
import type { Option } from 'fp-ts/Option'
import { none, optional, some } from '../../core/result.js'
import type { Tree } from '../../core/tree/node.js'
import { adopt, nothing } from '../../core/tree/node.js'
import type { Level, Origin, Zipper } from './model.js'
import { open, takeLeft, takeRight, withFocus } from './model.js'

/**
 * Replaces the subtree at the focus by what `f` makes of it.
 *
 * Cost: O(1).
 *
 * @category Editing
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(atSave, Zipper.modify(Tree.cutAtDepth(0))).focus, Tree.leaf('Save'))
 */
export const modify =
  <B extends A, A = B>(f: (subtree: Tree<A>) => Tree<B>) =>
  <O extends Origin>(zipper: Zipper<A, O>): Zipper<A, O> =>
    withFocus<A, O>(open(zipper), f(zipper.focus))

/**
 * Changes the value at the focus, and keeps the children.
 *
 * Cost: O(1).
 *
 * @category Editing
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.strictEqual(pipe(atSave, Zipper.modifyValue(S.toUpperCase), Zipper.value), 'SAVE')
 */
export const modifyValue =
  <B extends A, A = B>(f: (value: A) => B | NoInfer<A>) =>
  <O extends Origin>(zipper: Zipper<A, O>): Zipper<A, O> =>
    modify<A>(({ value, children }) => adopt<A>(f(value), children))(zipper)

/**
 * Puts another subtree at the focus.
 *
 * Cost: O(1).
 *
 * @category Editing
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(atSave, Zipper.replace(Tree.leaf('Print')), Zipper.toTree, Tree.leaves), [
 *   'Open',
 *   'Print',
 *   'Close'
 * ])
 */
export const replace =
  <B extends A, A = B>(subtree: Tree<B>) =>
  <O extends Origin>(zipper: Zipper<A, O>): Zipper<A, O> =>
    withFocus<A, O>(open(zipper), subtree)

const beside = <A, O extends Origin>(
  level: Level<A, O>,
  change: Partial<Level<A, O>>
): Option<Zipper<A, O>> =>
  level.origin === 'tree' && level.depth === 0 ? none : some({ ...level, ...change, isEdited: true })

/**
 * Inserts a sibling just before the focus. `none` at the root of a tree.
 *
 * Cost: O(1).
 *
 * @category Editing
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(atSave, Zipper.insertBefore(Tree.leaf('New')), O.map(Zipper.path)), O.some([2]))
 */
export const insertBefore =
  <B extends A, A = B>(subtree: Tree<B>) =>
  <O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> => {
    const level = open(zipper)
    return beside(level, { lefts: { head: subtree, tail: level.lefts }, index: level.index + 1 })
  }

/**
 * Inserts a sibling just after the focus. `none` at the root of a tree.
 *
 * Cost: O(1).
 *
 * @category Editing
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * const added = pipe(atSave, Zipper.insertAfter(Tree.leaf('Print')), O.flatMap(Zipper.right))
 * assert.deepStrictEqual(pipe(added, O.map(Zipper.value)), O.some('Print'))
 */
export const insertAfter =
  <B extends A, A = B>(subtree: Tree<B>) =>
  <O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> => {
    const level = open(zipper)
    return beside(level, { rights: { head: subtree, tail: level.rights } })
  }

/**
 * Adds a first child to the focus.
 *
 * Cost: O(children). To add many, go down and use `insertBefore`.
 *
 * @category Editing
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(Tree.leaves(pipe(atSave, Zipper.prepend(Tree.leaf('All'))).focus), ['All', 'As PDF'])
 */
export const prepend =
  <B extends A, A = B>(child: Tree<B>) =>
  <O extends Origin>(zipper: Zipper<A, O>): Zipper<A, O> =>
    modify<A>(({ value, children }) => adopt<A>(value, [child, ...children]))(zipper)

/**
 * Adds a last child to the focus.
 *
 * Cost: O(children). To add many, go down and use `insertAfter`.
 *
 * @category Editing
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(Tree.leaves(pipe(atSave, Zipper.append(Tree.leaf('All'))).focus), ['As PDF', 'All'])
 */
export const append =
  <B extends A, A = B>(child: Tree<B>) =>
  <O extends Origin>(zipper: Zipper<A, O>): Zipper<A, O> =>
    modify<A>(({ value, children }) => adopt<A>(value, [...children, child]))(zipper)

/**
 * Removes the subtree at the focus. The focus moves to the next sibling, or else to the previous sibling, or else to
 * the parent. `none` if the focus is the only root, because no node would be left.
 *
 * A loop that calls `next` after `remove` can therefore skip a node, or visit one twice. To remove every node that
 * passes a test, use `deleteWhere` of `Tree` or `Forest`.
 *
 * Cost: O(1).
 *
 * @category Editing
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(atSave, Zipper.remove, O.map(Zipper.value)), O.some('Close'))
 */
export const remove = <A, O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> => {
  const level = { ...open(zipper), isEdited: true }
  const { lefts, index, rights, above } = level
  return optional(
    takeRight(level, lefts, index) ??
      takeLeft(level, rights) ??
      (above && withFocus(above, adopt(above.focus.value, nothing)))
  )
}
