// Edits of many nodes at once. Each copies a list of siblings only once, however many nodes it changes there.
import { left, mapRight, right } from '../../core/result.js'
import type { Forest } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import { forEach } from '../../core/tree/walk.js'
import type { Item } from '../draft.js'
import { Cell, cellsAmong, itemsUnder } from '../draft.js'
import type { Key } from '../key.js'
import { commit, draftOf, selected } from './batch.js'
import type { Edit, Place, ValueEdit } from './edit.js'
import { gapAt, withSubtrees, withoutSubtrees } from './edit.js'
import { intoOwnSubtree, keyChanged, unknownKey } from './errors.js'
import type { KeyedForest } from './model.js'
import { childrenAt, entriesOf, entryAt, open, withChildrenAt } from './model.js'
import { withIndexedChildren } from './replace.js'

/** The selected cells that have no selected ancestor, in document order. */
const topmost = <K, A>(top: Cell<K, A>, selection: ReadonlySet<Cell<K, A>>): Array<Cell<K, A>> => {
  const found: Array<Cell<K, A>> = []
  const below = (cell: Cell<K, A>): ReadonlyArray<Cell<K, A>> =>
    selection.has(cell) ? nothing : cellsAmong(itemsUnder(cell))
  forEach([top], below, (cell) => {
    if (selection.has(cell)) found.push(cell)
  })
  return found
}

/**
 * Moves several subtrees to one place, all or none. They arrive in document order, whatever the order of `keys`. A node
 * whose ancestor moves too stays under that ancestor. The place may be next to a node that moves.
 *
 * Cost: O(log n) for each node that moves or is above one, and the children of those above.
 *
 * @category Editing
 * @since 1.1.0
 * @see {@link Forest.moveAll} does this by path.
 * @example
 * const keyed = pipe(['a', 'b', 'c'].map(Forest.leaf), KeyedForest.fromForest((name) => name))
 * const moved = pipe(
 *   keyed,
 *   E.flatMap(KeyedForest.moveAll(['c', 'a'], { into: 'b' })),
 *   E.map(KeyedForest.toForest)
 * )
 * assert.deepStrictEqual(moved, E.right([Forest.make('b', [Forest.leaf('a'), Forest.leaf('c')])]))
 */
export const moveAll =
  <Q extends Key = never, P extends Key | null = never>(
    keys: ReadonlyArray<Q> | ReadonlySet<Q>,
    to: Place<P>
  ): Edit<Q | NonNullable<P>> =>
  <K extends Key, A>(forest: KeyedForest<K | Q | NonNullable<P>, A>) => {
    type Name = K | Q | NonNullable<P>
    const keyed = open(forest)
    const draft = draftOf(keyed)
    const cells = selected(draft, keys)
    if ('_tag' in cells) return left(cells)
    const gap = gapAt<Name, A>(keyed, to)
    if (gap._tag === 'Left') return gap

    const selection = new Set(cells)
    const parent = draft.find(gap.right.parent) as Cell<Name, A> // `gapAt` has found it
    for (let above: typeof parent | undefined = parent; above; above = above.parent)
      if (selection.has(above)) return left(intoOwnSubtree(above.key, parent.key))

    // The subtrees follow the last sibling before the gap that stays.
    const stays = (item: Item<Name, A>): boolean => !(item instanceof Cell && selection.has(item))
    const anchor = itemsUnder(parent).findLast((item, index) => index < gap.right.position && stays(item))
    let previous = anchor && draft.find(keyed.key(anchor.value))
    for (const cell of topmost(draft.top, selection)) {
      draft.lift(cell)
      draft.place(cell, parent, previous ?? 'first')
      previous = cell
    }
    return right(commit(keyed, draft, draft.finish()))
  }

/**
 * Replaces all the children of a node, or the roots for `null`, as when they have loaded late. The new subtrees may
 * reuse the keys of the old ones. To add many children at once, pass the old ones followed by the new.
 *
 * A subtree that stays the same object is not looked into, at any depth, even if it has moved. So
 * `setChildren(null, forest)` brings back the result of any `Forest` function for the price of what that changed.
 *
 * Cost: O(log n) for each node that is new, has gone or is above one, and for the children of those.
 *
 * @category Editing
 * @since 1.1.0
 * @example
 * const keyed = pipe([Forest.make('src', [Forest.leaf('loading')])], KeyedForest.fromForest((name) => name))
 * const loaded = pipe(
 *   keyed,
 *   E.flatMap(KeyedForest.setChildren('src', [Forest.leaf('a.ts'), Forest.leaf('b.ts')]))
 * )
 * assert.deepStrictEqual(pipe(loaded, E.map(KeyedForest.children('src'))), E.right(O.some(['a.ts', 'b.ts'])))
 */
export const setChildren =
  <B extends A, A = B, Q extends Key | null = never>(
    key: Q,
    children: Forest<B>
  ): ValueEdit<NonNullable<Q>, A> =>
  <K extends Key>(forest: KeyedForest<K | NonNullable<Q>, A>) => {
    const keyed = open<K | NonNullable<Q>, A>(forest)
    const parent = key as NonNullable<Q> | null // the same type, spelled so that `null` can be narrowed away
    if (parent !== null && entryAt(keyed, parent) === undefined) return left(unknownKey(parent))
    const replaced = withIndexedChildren(keyed, parent, children)
    if (replaced) return right(replaced)
    // Some key is at fault, so this gives a `Left`. Going through all the nodes finds every such key.
    const index = withSubtrees(keyed, withoutSubtrees(keyed, childrenAt(keyed, parent)), children, parent)
    return mapRight(index, (grown) => withChildrenAt(keyed, parent, children.slice(), grown))
  }

/**
 * Removes several nodes with their subtrees, all or none. A node whose ancestor is selected too goes with that
 * ancestor.
 *
 * Cost: O(log n) for each node that goes or is above one, and the children of those above.
 *
 * @category Editing
 * @since 1.2.0
 * @example
 * const forest = [Forest.make('a', [Forest.leaf('b')]), Forest.leaf('c')]
 * const rest = pipe(forest, KeyedForest.fromForest((name) => name), E.flatMap(KeyedForest.deleteAll(['b', 'a'])))
 * assert.deepStrictEqual(pipe(rest, E.map(KeyedForest.toForest)), E.right([Forest.leaf('c')]))
 */
export const deleteAll =
  <Q extends Key = never>(keys: ReadonlyArray<Q> | ReadonlySet<Q>): Edit<Q> =>
  <K extends Key, A>(forest: KeyedForest<K | Q, A>) => {
    const keyed = open(forest)
    const draft = draftOf(keyed)
    const cells = selected(draft, keys)
    if ('_tag' in cells) return left(cells)
    for (const cell of cells) draft.delete(cell)
    const rest = draft.finish()
    // A cell whose parent was not built lies inside another deleted subtree.
    const subtrees = cells.flatMap(({ original, parent }) => (original && parent?.built ? original : []))
    const removed = entriesOf(keyed.key, subtrees, null).map(({ key }) => key)
    return right(commit(keyed, draft, rest, removed))
  }

/**
 * Changes the values at several keys, all or none. `f` runs once for each key, and must keep the key.
 *
 * Cost: O(log n) for each node that changes or is above one, and the children of those above.
 *
 * @category Editing
 * @since 1.2.0
 * @example
 * const tasks = [1, 2, 3].map((id) => Forest.leaf({ id, isDone: false }))
 * const done = pipe(
 *   tasks,
 *   KeyedForest.fromForest((task) => task.id),
 *   E.flatMap(KeyedForest.modifyValueAll([1, 3], (task) => ({ ...task, isDone: true }))),
 *   E.map((keyed) => KeyedForest.roots(keyed).map((task) => task.isDone))
 * )
 * assert.deepStrictEqual(done, E.right([true, false, true]))
 */
export const modifyValueAll =
  <Q extends Key, B extends A, A = B>(
    keys: ReadonlyArray<Q> | ReadonlySet<Q>,
    f: (value: A) => B | NoInfer<A>
  ): ValueEdit<Q, A> =>
  <K extends Key>(forest: KeyedForest<K | Q, A>) => {
    const keyed = open(forest)
    const draft = draftOf(keyed)
    const cells = selected(draft, keys)
    if ('_tag' in cells) return left(cells)
    for (const cell of cells) {
      cell.value = f(cell.value)
      const key = keyed.key(cell.value)
      if (key !== cell.key) return left(keyChanged(cell.key, key))
    }
    return right(commit(keyed, draft, draft.finish()))
  }
