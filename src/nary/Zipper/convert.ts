// Into a zipper and out of it, and reading where it is.
import type { Option } from 'fp-ts/Option'
import { optional } from '../../core/result.js'
import type { Forest, Path, Tree } from '../../core/tree/node.js'
import { reuseForest } from '../../core/tree/node.js'
import type { Level, Origin, Zipper } from './model.js'
import { enter, open, siblingsOf, top } from './model.js'

/**
 * A zipper at the root of a tree.
 *
 * Cost: O(1).
 *
 * @category Converting
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * assert.strictEqual(Zipper.value(Zipper.fromTree(menu)), 'File')
 */
export const fromTree = <A>(tree: Tree<A>): Zipper<A, 'tree'> =>
  enter('tree', [tree], 0, undefined) as Level<A, 'tree'> // there is a root

/**
 * A zipper at the first root of a forest. `none` if there is none.
 *
 * Cost: O(roots), to copy the array.
 *
 * @category Converting
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * assert.deepStrictEqual(pipe(Zipper.fromForest(menu.children), O.map(Zipper.value)), O.some('Open'))
 */
export const fromForest = <A>(forest: Forest<A>): Option<Zipper<A, 'forest'>> => {
  const first = enter('forest', forest.slice(), 0, undefined)
  return optional(first && { ...first, given: forest })
}

/**
 * The whole tree, with all edits. If there were no edits, it is the very tree that the zipper was made from.
 *
 * Cost: O(depth), and the siblings on each level that has an edit in or under it.
 *
 * @category Converting
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * assert.strictEqual(pipe(Zipper.fromTree(menu), Zipper.down, O.map(Zipper.toTree), O.toUndefined), menu)
 */
export const toTree = <A>(zipper: Zipper<A, 'tree'>): Tree<A> => top(open(zipper)).focus

/**
 * The whole forest, with all edits. If there were no edits, it is the very array that the zipper was made from.
 *
 * Cost: O(depth + roots), and the siblings on each level that has an edit in or under it. So call it once, at the end.
 *
 * @category Converting
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * assert.deepStrictEqual(Zipper.toForest(Zipper.fromTree(menu)), [menu])
 */
export const toForest = <A>(zipper: Zipper<A>): Forest<A> => {
  const roots = top(open(zipper))
  return reuseForest(roots.given ?? [], siblingsOf(roots).slice())
}

/**
 * The value at the focus. The subtree there is `zipper.focus`.
 *
 * Cost: O(1).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.strictEqual(Zipper.value(atSave), 'Save')
 */
export const value = <A>(zipper: Zipper<A>): A => zipper.focus.value

/**
 * The depth of the focus: 0 for a root.
 *
 * Cost: O(1).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.strictEqual(Zipper.depth(atSave), 1)
 */
export const depth = <A>(zipper: Zipper<A>): number => open(zipper).depth

const levelsDownTo = <A, O extends Origin>(level: Level<A, O> | undefined): Array<Level<A, O>> => {
  const levels: Array<Level<A, O>> = []
  for (let at = level; at; at = at.above) levels.push(at)
  return levels.reverse()
}

/**
 * The path of the focus in the tree or forest as it now is.
 *
 * Cost: O(depth).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(Zipper.path(atSave), [1])
 */
export const path = <A>(zipper: Zipper<A>): Path =>
  levelsDownTo(open(zipper))
    .slice(zipper.origin === 'tree' ? 1 : 0)
    .map(({ index }) => index)

/**
 * The values above the focus, root first.
 *
 * Cost: O(depth).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(Zipper.ancestors(atSave), ['File'])
 */
export const ancestors = <A>(zipper: Zipper<A>): ReadonlyArray<A> =>
  levelsDownTo(open(zipper).above).map(value)
