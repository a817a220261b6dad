// Making a keyed forest, and asking about its nodes. A question about an unknown key gives `none`.
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'
import type { Key } from '../key.js'
import { duplicateKey } from '../key.js'
import { left, mapOption, none, optional, right, some } from '../../core/result.js'
import type { Forest, Path, Tree } from '../../core/tree/node.js'
import { childrenOf, nothing, valueOf } from '../../core/tree/node.js'
import { getEq as getForestEq } from '../../nary/Forest/compare.js'
import { toReadonlyArray } from '../../nary/Forest/fold.js'
import type { KeyedError } from './errors.js'
import { findInvalidKeys } from './errors.js'
import { indexAll, NO_ENTRIES } from './keyIndex.js'
import type { KeyedForest } from './model.js'
import { childrenAt, entriesOf, entryAt, lineage, open, wrap } from './model.js'

/**
 * A keyed forest without nodes. `key` gives the key of a value.
 *
 * Cost: O(1).
 *
 * @category Converting
 * @example
 * assert.deepStrictEqual(KeyedForest.toForest(KeyedForest.empty((task: { id: number }) => task.id)), [])
 */
export const empty = <K extends Key, A>(key: (value: A) => K): KeyedForest<K, A> =>
  wrap<K, A>(key, nothing, NO_ENTRIES)

/**
 * Indexes a forest by `key`, or names all the keys that occur more than once.
 *
 * Cost: O(n log n).
 *
 * @category Converting
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * assert.ok(E.isRight(pipe([menu], KeyedForest.fromForest((name) => name))))
 * assert.ok(E.isLeft(pipe([menu, menu], KeyedForest.fromForest((name) => name))))
 */
export const fromForest =
  <K extends Key, A>(key: (value: A) => K) =>
  (forest: Forest<A>): Either<KeyedError<K>, KeyedForest<K, A>> => {
    const entries = entriesOf(key, forest, null)
    const invalid = findInvalidKeys(entries)
    if (invalid) return left(invalid)
    const [index, repeated] = indexAll(entries)
    return repeated.length > 0 ? left(duplicateKey(repeated)) : right(wrap(key, forest.slice(), index))
  }

/**
 * The plain forest. The forests of two versions share every subtree that the edits did not touch.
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
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.strictEqual(KeyedForest.toForest(keyedMenu)[0], menu)
 */
export const toForest = <K extends Key, A>(keyed: KeyedForest<K, A>): Forest<A> => open(keyed).forest

/**
 * The number of nodes.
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
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.strictEqual(KeyedForest.size(keyedMenu), 5)
 */
export const size = <K extends Key, A>(keyed: KeyedForest<K, A>): number => open(keyed).index.size

/**
 * The values of the roots.
 *
 * Cost: O(roots).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(KeyedForest.roots(keyedMenu), ['File'])
 */
export const roots = <K extends Key, A>(keyed: KeyedForest<K, A>): ReadonlyArray<A> =>
  toForest(keyed).map(valueOf)

/**
 * The subtree at a key.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(
 *   pipe(keyedMenu, KeyedForest.lookup('Save')),
 *   O.some(Tree.make('Save', [Tree.leaf('As PDF')]))
 * )
 */
export const lookup =
  <Q extends Key>(key: Q) =>
  <K extends Key, A>(keyed: KeyedForest<K | Q, A>): Option<Tree<A>> =>
    optional(entryAt(open(keyed), key)?.subtree)

/**
 * The value at a key.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(keyedMenu, KeyedForest.get('Print')), O.none)
 */
export const get =
  <Q extends Key>(key: Q) =>
  <K extends Key, A>(keyed: KeyedForest<K | Q, A>): Option<A> => {
    const entry = entryAt(open(keyed), key)
    return entry ? some(entry.value) : none
  }

/**
 * Whether a node has this key.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(keyedMenu, KeyedForest.member('Save')), true)
 */
export const member =
  <Q extends Key>(key: Q) =>
  <K extends Key, A>(keyed: KeyedForest<K | Q, A>): boolean =>
    entryAt(open(keyed), key) !== undefined

/**
 * The value of the parent. `none` for a root, and for an unknown key.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(keyedMenu, KeyedForest.parent('Save')), O.some('File'))
 */
export const parent =
  <Q extends Key>(key: Q) =>
  <K extends Key, A>(keyed: KeyedForest<K | Q, A>): Option<A> => {
    const above = entryAt(open(keyed), entryAt(open(keyed), key)?.parent ?? null)
    return above ? some(above.subtree.value) : none
  }

/**
 * The values of the children.
 *
 * Cost: O(log n + children).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(keyedMenu, KeyedForest.children('Save')), O.some(['As PDF']))
 */
export const children =
  <Q extends Key>(key: Q) =>
  <K extends Key, A>(keyed: KeyedForest<K | Q, A>): Option<ReadonlyArray<A>> =>
    mapOption(lookup(key)(keyed), (subtree) => childrenOf(subtree).map(valueOf))

/**
 * The values under a node, in pre-order, without its own.
 *
 * Cost: O(log n + output).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(keyedMenu, KeyedForest.descendants('Save')), O.some(['As PDF']))
 */
export const descendants =
  <Q extends Key>(key: Q) =>
  <K extends Key, A>(keyed: KeyedForest<K | Q, A>): Option<ReadonlyArray<A>> =>
    mapOption(lookup(key)(keyed), (subtree) => toReadonlyArray(subtree.children))

/**
 * The values beside a node, without its own. The roots are each other's siblings.
 *
 * Cost: O(log n + siblings).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(keyedMenu, KeyedForest.siblings('Save')), O.some(['Open', 'Close']))
 */
export const siblings =
  <Q extends Key>(key: Q) =>
  <K extends Key, A>(keyed: KeyedForest<K | Q, A>): Option<ReadonlyArray<A>> =>
    mapOption(optional(entryAt(open(keyed), key)), (entry) =>
      childrenAt(open(keyed), entry.parent)
        .filter((tree) => tree !== entry.subtree)
        .map(valueOf)
    )

/**
 * The values above a node, root first.
 *
 * Cost: O(depth × log n).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(keyedMenu, KeyedForest.ancestors('As PDF')), O.some(['File', 'Save']))
 */
export const ancestors =
  <Q extends Key>(key: Q) =>
  <K extends Key, A>(keyed: KeyedForest<K | Q, A>): Option<ReadonlyArray<A>> => {
    const entries = lineage(open(keyed), key)
    return entries.length === 0
      ? none
      : some(
          entries
            .slice(1)
            .reverse()
            .map(({ subtree }) => subtree.value)
        )
  }

/**
 * The depth of a node: 0 for a root.
 *
 * Cost: O(depth × log n).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(keyedMenu, KeyedForest.depth('As PDF')), O.some(2))
 */
export const depth =
  <Q extends Key>(key: Q) =>
  <K extends Key, A>(keyed: KeyedForest<K | Q, A>): Option<number> =>
    mapOption(ancestors(key)(keyed), ({ length }) => length)

/**
 * The path of a node in `toForest`.
 *
 * Cost: O(depth × log n + children along the path).
 *
 * @category Reading
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * const keyedMenu = pipe([menu], KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * assert.deepStrictEqual(pipe(keyedMenu, KeyedForest.path('As PDF')), O.some([0, 1, 0]))
 */
export const path =
  <Q extends Key>(key: Q) =>
  <K extends Key, A>(keyed: KeyedForest<K | Q, A>): Option<Path> => {
    const entries = lineage(open(keyed), key).reverse()
    const indexes = entries.map(({ subtree, parent }) => childrenAt(open(keyed), parent).indexOf(subtree))
    return entries.length === 0 ? none : some(indexes)
  }

/** `KeyedForest` is invariant, and an `Eq` of values says nothing of keys. So `equals` also takes narrower types. */
type ComparesNarrower<K extends Key, A> = {
  readonly equals: <Q extends K, B extends A>(first: KeyedForest<Q, B>, second: KeyedForest<Q, B>) => boolean
}

/**
 * The equality of their plain forests: the same shape, and equal values at each path. Keys count only as far as `E`
 * compares them. Subtrees that are the same object are equal without a look inside.
 *
 * Cost: O(nodes that are not shared, and their children).
 *
 * @category Reading
 * @since 1.3.0
 * @example
 * const keyed = pipe(['a', 'b'].map(Forest.leaf), KeyedForest.fromForest((name) => name), E.getOrElseW(() => assert.fail()))
 * const swapped = pipe(keyed, KeyedForest.move('b', { before: 'a' }), E.getOrElseW(() => assert.fail()))
 * assert.strictEqual(KeyedForest.getEq(S.Eq).equals(keyed, swapped), false)
 */
export const getEq = <K extends Key, A>(E: Eq<A>): Eq<KeyedForest<K, A>> & ComparesNarrower<K, A> => {
  const { equals } = getForestEq(E)
  return {
    equals: <Q extends K, B extends A>(first: KeyedForest<Q, B>, second: KeyedForest<Q, B>) =>
      equals(toForest(first), toForest(second))
  }
}
