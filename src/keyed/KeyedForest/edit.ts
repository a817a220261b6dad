// Editing by key. Each edit costs the children along its path, O(log n) for each node on that path, and
// O(log n) for each node that it adds or removes.
import type { Either } from 'fp-ts/Either'
import type { Key } from '../key.js'
import { duplicateKey } from '../key.js'
import { primitiveOrd } from '../../core/order.js'
import { left, mapRight, right } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt, childrenOf, nothing } from '../../core/tree/node.js'
import { readPlace } from '../../nary/place.js'
import type { KeyedError } from './errors.js'
import { findInvalidKeys, intoOwnSubtree, keyChanged, unknownKey } from './errors.js'
import type { Entry, Index } from './keyIndex.js'
import { entryOf, withEntry, withoutKey } from './keyIndex.js'
import type { Keyed, KeyedForest } from './model.js'
import { childrenAt, entriesOf, entryAt, lineage, open, withChildrenAt } from './model.js'

/** Where a subtree goes: next to a node, or `into` one as its last child. `{ into: null }` makes the last root. */
export type Place<K> =
  { readonly before: NonNullable<K> } | { readonly after: NonNullable<K> } | { readonly into: K | null }

/**
 * What every edit gives: the new keyed forest, or why the edit was refused.
 *
 * @since 1.1.0
 */
export type Edited<K extends Key, A> = Either<KeyedError<K>, KeyedForest<K, A>>

/**
 * An edit that names the keys `Q`. It applies to any keyed forest whose type of keys includes `Q`.
 *
 * @since 1.1.0
 */
export type Edit<Q extends Key> = <K extends Key, A>(forest: KeyedForest<K | Q, A>) => Edited<K | Q, A>

/**
 * An `Edit` that brings in values, and so applies to a keyed forest whose values have the type `A`.
 *
 * @since 1.1.0
 */
export type ValueEdit<Q extends Key, A> = <K extends Key>(forest: KeyedForest<K | Q, A>) => Edited<K | Q, A>

interface Gap<K> {
  readonly parent: K | null
  readonly position: number
}

export const gapAt = <K extends Key, A>(
  keyed: Keyed<K, A>,
  place: Place<K | null>
): Either<KeyedError<K>, Gap<K>> => {
  const [side, named] = readPlace<K | null>(place)
  if (named === null) return right({ parent: null, position: keyed.forest.length })
  const anchor = named as K // if it is no key, it is not found
  const entry = entryAt(keyed, anchor)
  if (entry === undefined) return left(unknownKey(anchor))
  if (side === 'into') return right({ parent: anchor, position: entry.subtree.children.length })
  const position = childrenAt(keyed, entry.parent).indexOf(entry.subtree)
  return right({ parent: entry.parent, position: side === 'after' ? position + 1 : position })
}

/** `index` with the nodes of `trees`, whose roots go under `parent`. All their keys must be new. */
export const withSubtrees = <K extends Key, A>(
  keyed: Keyed<K, A>,
  index: Index<K, A>,
  trees: Forest<A>,
  parent: K | null
): Either<KeyedError<K>, Index<K, A>> => {
  const entries = entriesOf(keyed.key, trees, parent)
  const invalid = findInvalidKeys(entries)
  if (invalid) return left(invalid)
  const repeated = new Set<K>()
  const grown = entries.reduce((known, entry) => {
    const next = withEntry(known, entry)
    if (next.size === known.size) repeated.add(entry.key)
    return next
  }, index)
  return repeated.size > 0 ? left(duplicateKey([...repeated])) : right(grown)
}

export const withoutSubtrees = <K extends Key, A>(keyed: Keyed<K, A>, trees: Forest<A>): Index<K, A> =>
  entriesOf(keyed.key, trees, null).reduce((rest, { key }) => withoutKey(rest, key), keyed.index)

const attach = <K extends Key, A>(
  keyed: Keyed<K, A>,
  { parent, position }: Gap<K>,
  subtree: Tree<A>,
  index: Index<K, A>
): Keyed<K, A> =>
  withChildrenAt(keyed, parent, childrenAt(keyed, parent).toSpliced(position, 0, subtree), index)

/** Puts any number of trees in the place of a node. */
const substitute = <K extends Key, A>(
  keyed: Keyed<K, A>,
  { subtree, parent }: Entry<K, A>,
  trees: Forest<A>,
  index: Index<K, A>
): Keyed<K, A> => {
  const siblings = childrenAt(keyed, parent)
  const position = siblings.indexOf(subtree)
  return withChildrenAt(
    keyed,
    parent,
    siblings.slice(0, position).concat(trees, siblings.slice(position + 1)),
    index
  )
}

const atKey = <K extends Key, A>(
  keyed: KeyedForest<K, A>,
  key: K,
  edit: (keyed: Keyed<K, A>, entry: Entry<K, A>) => Edited<K, A>
): Edited<K, A> => {
  const entry = entryAt(open(keyed), key)
  return entry ? edit(open(keyed), entry) : left(unknownKey(key))
}

/**
 * Inserts a subtree before, after or into a node. All its keys must be new. To add many children to one
 * node, use `setChildren`: each insert copies the list of siblings.
 *
 * Cost: O((depth + nodes added) × log n + children along the path).
 *
 * @category Editing
 * @see {@link Forest.insertAt} does this by path.
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * const added = pipe(
 *   keyedMenu,
 *   KeyedForest.insertAt({ before: 'Open' }, Tree.leaf('New')),
 *   E.map(KeyedForest.path('New'))
 * )
 * assert.deepStrictEqual(added, E.right(O.some([0, 0])))
 */
export const insertAt =
  <B extends A, A = B, Q extends Key | null = never>(
    place: Place<Q>,
    subtree: Tree<B>
  ): ValueEdit<NonNullable<Q>, A> =>
  <K extends Key>(forest: KeyedForest<K | NonNullable<Q>, A>) => {
    const keyed = open<K | NonNullable<Q>, A>(forest)
    const gap = gapAt<K | NonNullable<Q>, A>(keyed, place)
    if (gap._tag === 'Left') return gap
    const index = withSubtrees(keyed, keyed.index, [subtree], gap.right.parent)
    return mapRight(index, (grown) => attach(keyed, gap.right, subtree, grown))
  }

/**
 * Changes the value at a key, and keeps the children. The new value must have the same key.
 *
 * Cost: O(depth × log n + children along the path).
 *
 * @category Editing
 * @see {@link Forest.modifyValueAt} does this by path.
 * @see {@link modifyValueAll} changes many at once.
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * const renamed = pipe(keyedMenu, KeyedForest.modifyValueAt('Save', S.toUpperCase))
 * assert.deepStrictEqual(pipe(renamed, E.mapLeft(({ _tag }) => _tag)), E.left('KeyChanged'))
 */
export const modifyValueAt =
  <Q extends Key, B extends A, A = B>(key: Q, f: (value: A) => B | NoInfer<A>): ValueEdit<Q, A> =>
  <K extends Key>(forest: KeyedForest<K | Q, A>) =>
    atKey<K | Q, A>(forest, key, (keyed, entry) => {
      const value = f(entry.subtree.value)
      if (Object.is(value, entry.subtree.value)) return right(keyed)
      if (!primitiveOrd.equals(keyed.key(value), key)) return left(keyChanged<K | Q>(key, keyed.key(value)))
      const subtree = adopt<A>(value, entry.subtree.children)
      return right(
        substitute(
          keyed,
          entry,
          [subtree],
          withEntry<K | Q, A>(keyed.index, entryOf(key, subtree, entry.parent))
        )
      )
    })

/**
 * Moves a subtree before, after or into another node. A move to where it already is changes nothing.
 *
 * Cost: O(depth × log n + children along both paths), whatever the size of the subtree.
 *
 * @category Editing
 * @see {@link Forest.move} does this by path.
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * const moved = pipe(keyedMenu, KeyedForest.move('Close', { into: 'Save' }), E.map(KeyedForest.children('Save')))
 * assert.deepStrictEqual(moved, E.right(O.some(['As PDF', 'Close'])))
 */
export const move =
  <Q extends Key, P extends Key | null = never>(key: Q, to: Place<P>): Edit<Q | NonNullable<P>> =>
  <K extends Key, A>(forest: KeyedForest<K | Q | NonNullable<P>, A>) =>
    atKey(forest, key, (keyed, entry) => {
      const gap = gapAt(keyed, to)
      if (gap._tag === 'Left') return gap
      const { parent, position } = gap.right
      if (parent !== null && lineage(keyed, parent).includes(entry)) return left(intoOwnSubtree(key, parent))
      // Taking the subtree out shifts its later siblings.
      const current = parent === entry.parent ? childrenAt(keyed, parent).indexOf(entry.subtree) : Infinity
      const destination = position > current ? position - 1 : position
      if (destination === current) return right(keyed)
      const without = substitute(keyed, entry, nothing, keyed.index)
      const { subtree } = entry
      return right(
        attach(
          without,
          { parent, position: destination },
          subtree,
          withEntry(without.index, entryOf(key, subtree, parent))
        )
      )
    })

/**
 * Removes a node with its subtree.
 *
 * Cost: O((depth + nodes removed) × log n + children along the path).
 *
 * @category Editing
 * @see {@link Forest.deleteAt} does this by path.
 * @see {@link deleteAll} removes many at once.
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(keyedMenu, KeyedForest.deleteAt('Save'), E.map(KeyedForest.size)), E.right(3))
 */
export const deleteAt =
  <Q extends Key>(key: Q): Edit<Q> =>
  <K extends Key, A>(forest: KeyedForest<K | Q, A>) =>
    atKey(forest, key, (keyed, entry) =>
      right(substitute(keyed, entry, nothing, withoutSubtrees(keyed, [entry.subtree])))
    )

/**
 * Removes a node, and lifts its children into its place.
 *
 * Cost: O((depth + children) × log n + children along the path).
 *
 * @category Editing
 * @see {@link Forest.unwrapAt} does this by path.
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * const lifted = pipe(keyedMenu, KeyedForest.unwrapAt('Save'), E.map(KeyedForest.children('File')))
 * assert.deepStrictEqual(lifted, E.right(O.some(['Open', 'As PDF', 'Close'])))
 */
export const unwrapAt =
  <Q extends Key>(key: Q): Edit<Q> =>
  <K extends Key, A>(forest: KeyedForest<K | Q, A>) =>
    atKey(forest, key, (keyed, entry) => {
      const lifted = childrenOf(entry.subtree)
      const index = lifted.reduce(
        (rest, subtree) => withEntry(rest, entryOf(keyed.key(subtree.value), subtree, entry.parent)),
        withoutKey(keyed.index, key)
      )
      return right(substitute(keyed, entry, lifted, index))
    })
