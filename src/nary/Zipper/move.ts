// Moving the focus. A move that cannot be made is `none`.
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import { optional } from '../../core/result.js'
import type { Path } from '../../core/tree/node.js'
import type { InferenceHint } from '../inference.js'
import type { Level, Origin, Zipper } from './model.js'
import { climb, enter, open, siblingsOf, takeLeft, takeRight, top } from './model.js'

const toChild = <A, O extends Origin>(level: Level<A, O>, index: number): Level<A, O> | undefined =>
  enter(level.origin, level.focus.children, index, level)

const toLeft = <A, O extends Origin>(level: Level<A, O>): Level<A, O> | undefined =>
  takeLeft(level, { head: level.focus, tail: level.rights })

const toRight = <A, O extends Origin>(level: Level<A, O>): Level<A, O> | undefined =>
  takeRight(level, { head: level.focus, tail: level.lefts }, level.index + 1)

/** The next sibling of the focus, or else that of its nearest ancestor which has one. */
const pastSubtree = <A, O extends Origin>(level: Level<A, O>): Level<A, O> | undefined => {
  for (let at: Level<A, O> | undefined = level; at; at = climb(at)) {
    const found = toRight(at)
    if (found) return found
  }
  return undefined
}

const toNext = <A, O extends Origin>(level: Level<A, O>): Level<A, O> | undefined =>
  toChild(level, 0) ?? pastSubtree(level)

/**
 * Moves to the parent.
 *
 * Cost: O(1). After an edit on this level or below it, O(siblings).
 *
 * @category Moving
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(atSave, Zipper.up, O.map(Zipper.value)), O.some('File'))
 */
export const up = <A, O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> =>
  optional(climb(open(zipper)))

/**
 * Moves to the first child.
 *
 * Cost: O(1).
 *
 * @category Moving
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(atSave, Zipper.down, O.map(Zipper.value)), O.some('As PDF'))
 */
export const down = <A, O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> => child(0)(zipper)

/**
 * Moves to the child at an index.
 *
 * Cost: O(1).
 *
 * @category Moving
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * assert.deepStrictEqual(pipe(Zipper.fromTree(menu), Zipper.child(2), O.map(Zipper.value)), O.some('Close'))
 */
export const child =
  (index: number) =>
  <A, O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> =>
    optional(toChild(open(zipper), index))

/**
 * Moves to the previous sibling.
 *
 * Cost: O(1).
 *
 * @category Moving
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(atSave, Zipper.left, O.map(Zipper.value)), O.some('Open'))
 */
export const left = <A, O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> =>
  optional(toLeft(open(zipper)))

/**
 * Moves to the next sibling.
 *
 * Cost: O(1).
 *
 * @category Moving
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(atSave, Zipper.right, O.map(Zipper.value)), O.some('Close'))
 */
export const right = <A, O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> =>
  optional(toRight(open(zipper)))

/**
 * Moves to the root of the tree that the focus is in.
 *
 * Cost: that of `up`, for each level.
 *
 * @category Moving
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.strictEqual(pipe(atSave, Zipper.root, Zipper.value), 'File')
 */
export const root = <A, O extends Origin>(zipper: Zipper<A, O>): Zipper<A, O> => top(open(zipper))

/**
 * Moves to the next node in pre-order. In a forest, it continues into the next tree.
 *
 * Cost: O(1), amortised over a walk.
 *
 * @category Moving
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(atSave, Zipper.next, O.flatMap(Zipper.next), O.map(Zipper.value)), O.some('Close'))
 */
export const next = <A, O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> =>
  optional(toNext(open(zipper)))

/**
 * Moves to the next node in pre-order that is not under the focus. `none` if there is no such node. After you have
 * replaced a subtree, this goes on without visiting the replacement.
 *
 * Cost: O(1), amortised over a walk.
 *
 * @category Moving
 * @since 1.4.0
 * @example
 * const menu = Tree.make('File', [Tree.make('Save', [Tree.leaf('As PDF')]), Tree.leaf('Close')])
 * assert.deepStrictEqual(
 *   pipe(Zipper.fromTree(menu), Zipper.down, O.flatMap(Zipper.skip), O.map(Zipper.value)),
 *   O.some('Close')
 * )
 */
export const skip = <A, O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> =>
  optional(pastSubtree(open(zipper)))

/**
 * Moves to the previous node in pre-order.
 *
 * Cost: O(1), amortised over a walk.
 *
 * @category Moving
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(atSave, Zipper.previous, O.map(Zipper.value)), O.some('Open'))
 */
export const previous = <A, O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> => {
  let found = toLeft(open(zipper))
  if (found === undefined) return up(zipper)
  for (let last: Level<A, O> | undefined = found; last; last = toChild(last, last.focus.children.length - 1))
    found = last
  return optional(found)
}

/**
 * Moves to a path. The path starts at the top, wherever the focus is.
 *
 * Cost: that of `root`, and O(path).
 *
 * @category Moving
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(atSave, Zipper.goTo([2]), O.map(Zipper.value)), O.some('Close'))
 */
export const goTo =
  (path: Path) =>
  <A, O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> => {
    const roots = top(open(zipper))
    const isTree = zipper.origin === 'tree'
    const chosen = isTree ? roots : enter(zipper.origin, siblingsOf(roots), path[0] ?? NaN, undefined)
    const start = chosen && roots.given ? { ...chosen, given: roots.given } : chosen
    return optional(
      path.slice(isTree ? 0 : 1).reduce((level, index) => level && toChild(level, index), start)
    )
  }

/**
 * Moves to the first match in pre-order, starting with the focus itself. To find the following match, call `next`
 * first.
 *
 * Cost: O(nodes up to the match).
 *
 * @function
 * @category Moving
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const atSave = pipe(Zipper.fromTree(menu), Zipper.child(1), O.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(
 *   pipe(
 *     atSave,
 *     Zipper.findFirst((name) => name.includes('o')),
 *     O.map(Zipper.path)
 *   ),
 *   O.some([2])
 * )
 */
export const findFirst: {
  <A>(hint: InferenceHint<A>): <O extends Origin>(zipper: Zipper<A, O>) => Option<Zipper<A, O>>
  <A>(predicate: Predicate<A>): <B extends A, O extends Origin>(zipper: Zipper<B, O>) => Option<Zipper<B, O>>
} =
  <A>(predicate: Predicate<A>) =>
  <O extends Origin>(zipper: Zipper<A, O>): Option<Zipper<A, O>> => {
    let at: Level<A, O> | undefined = open(zipper)
    while (at && !predicate(at.focus.value)) at = toNext(at)
    return optional(at)
  }
