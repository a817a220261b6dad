// Edits of many nodes at once. Each copies a list of siblings only once, however many nodes it changes there.
import { BigMap } from '../../core/bigMap.js'
import type { Key } from '../key.js'
import { left, mapRight, right } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import type { Mark } from '../../nary/gather.js'
import { gather } from '../../nary/gather.js'
import { commit, draftOf, selected } from './batch.js'
import type { Edit, Place, ValueEdit } from './edit.js'
import { gapAt, withSubtrees, withoutSubtrees } from './edit.js'
import { intoOwnSubtree, keyChanged, unknownKey } from './errors.js'
import type { Entry } from './keyIndex.js'
import { entryOf, withEntry } from './keyIndex.js'
import type { KeyedForest } from './model.js'
import { childrenAt, entriesOf, entryAt, lineage, open, withChildrenAt, wrap } from './model.js'
import { indexChildren } from './replace.js'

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
    const top: Mark & { readonly entry?: Entry<Name, A> } = { isMoved: false, gap: undefined }
    const marks = new BigMap<Tree<A>, typeof top>()
    const markUpFrom = (start: Entry<Name, A> | undefined): Mark => {
      for (let entry = start; entry && !marks.get(entry.subtree); entry = entryAt(keyed, entry.parent))
        marks.set(entry.subtree, { isMoved: false, gap: undefined, entry })
      return (start && marks.get(start.subtree)) ?? top
    }
    for (const key of keys) {
      const entry = entryAt(keyed, key)
      if (entry === undefined) return left(unknownKey(key))
      markUpFrom(entry).isMoved = true
    }
    const gap = gapAt<Name, A>(keyed, to)
    if (gap._tag === 'Left') return gap
    const { parent, position } = gap.right
    const holder = lineage(keyed, parent).find(({ subtree }) => marks.get(subtree)?.isMoved)
    if (holder && parent !== null) return left(intoOwnSubtree(holder.key, parent))
    markUpFrom(entryAt(keyed, parent)).gap = position

    let { index } = keyed
    const { forest: roots, moved } = gather(
      keyed.forest,
      top,
      (_above, _index, tree) => marks.get(tree),
      (subtree, { entry }) => {
        if (entry) index = withEntry(index, entryOf(entry.key, subtree, entry.parent))
      }
    )
    if (roots === keyed.forest) return right(keyed)
    for (const subtree of moved) index = withEntry(index, entryOf(keyed.key(subtree.value), subtree, parent))
    return right(wrap(keyed.key, roots, index))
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
    const replaced = indexChildren(keyed, parent, children)
    if (replaced) return right(replaced)
    // Some key is at fault. Going through all the nodes finds every such key.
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
    const tops = cells.flatMap(({ original, parent }) => (original && parent?.built ? original : []))
    return right(
      commit(
        keyed,
        draft,
        rest,
        entriesOf(keyed.key, tops, null).map(({ key }) => key)
      )
    )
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
      const key = keyed.key((cell.value = f(cell.value)))
      if (key !== cell.key) return left(keyChanged(cell.key, key))
    }
    return right(commit(keyed, draft, draft.finish()))
  }
