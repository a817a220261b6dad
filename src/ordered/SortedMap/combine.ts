// Operations on two maps. They use the order of the piped map, and first re-sort the other if its `Ord` is
// another object. Where both have a key, the piped map's key stays.
import type { Eq } from 'fp-ts/Eq'
import type { Magma } from 'fp-ts/Magma'
import type { Option } from 'fp-ts/Option'
import { compareEntries, isContained, subtract } from '../../core/btree/combine.js'
import type { Drop } from '../../core/btree/merge.js'
import { DROP, merge as mergeTrees, orDrop } from '../../core/btree/merge.js'
import { inOrderOf } from '../sorted.js'
import type { SortedMap } from './model.js'
import { open, withRoot } from './model.js'

const concatenating =
  (others: 'keep' | 'drop') =>
  <V>(M: Magma<V>) =>
  <K>(second: SortedMap<K, V>) =>
  (first: SortedMap<K, V>): SortedMap<K, V> => {
    const other = inOrderOf(first.ord, open(second), (earlier, later) => M.concat(earlier, later))
    const both = (_: K, a: V, b: V): V => M.concat(a, b)
    return withRoot(
      first,
      mergeTrees(first.ord, open(first).root, other, { onlyFirst: others, onlySecond: others, both })
    )
  }

/**
 * The entries of both maps. Where both have a key, the values are combined, the piped one first.
 *
 * Cost: O(k log n) comparisons for versions k edits apart, O(m log n) with a small map of m entries, and at
 * most O(n + m). `concat` is called for every common key, shared or not; `merge` can skip those.
 *
 * @function
 * @category Combining
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const more = SortedMap.fromIterable(S.Ord)([['c', 10], ['d', 20]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.union(N.SemigroupSum)(more), SortedMap.values)], [1, 2, 13, 20])
 */
export const union: <V>(
  M: Magma<V>
) => <K>(second: SortedMap<K, V>) => (first: SortedMap<K, V>) => SortedMap<K, V> =
  /* @__PURE__ */ concatenating('keep')

/**
 * The keys that both maps have, with their values combined, the piped one first.
 *
 * Cost: as `union`.
 *
 * @function
 * @category Combining
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const more = SortedMap.fromIterable(S.Ord)([['c', 10], ['d', 20]])
 * assert.deepStrictEqual([...pipe(abc, SortedMap.intersection(N.SemigroupSum)(more))], [['c', 13]])
 */
export const intersection: <V>(
  M: Magma<V>
) => <K>(second: SortedMap<K, V>) => (first: SortedMap<K, V>) => SortedMap<K, V> =
  /* @__PURE__ */ concatenating('drop')

/**
 * The entries of the piped map whose keys are not in `second`. (fp-ts's `ReadonlyMap.difference` also keeps
 * those that only `second` has; `merge` can do that.)
 *
 * Cost: O(k log n) for versions k edits apart, O(m log n) with a small map of m entries, and at most O(n + m).
 *
 * @category Combining
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.deepStrictEqual(
 *   [...pipe(abc, SortedMap.difference(SortedMap.singleton(S.Ord)('b', null)))],
 *   [
 *     ['a', 1],
 *     ['c', 3]
 *   ]
 * )
 */
export const difference =
  <K, B>(second: SortedMap<K, B>) =>
  <A>(first: SortedMap<K, A>): SortedMap<K, A> =>
    withRoot(first, subtract(first.ord, open(first).root, inOrderOf(first.ord, open(second))))

/**
 * Whether every entry of the piped map is in `second`. Identical values count as equal.
 *
 * Cost: as `difference`.
 *
 * @category Combining
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * assert.strictEqual(pipe(abc, SortedMap.deleteAt('b'), SortedMap.isSubmap(N.Eq)(abc)), true)
 */
export const isSubmap =
  <V>(E: Eq<V>) =>
  <K>(second: SortedMap<K, V>) =>
  (first: SortedMap<K, V>): boolean =>
    isContained(first.ord, open(first).root, inOrderOf(first.ord, open(second)), (a, b) => E.equals(a, b))

/** `'keep'` where a value of type `A` fits the result. */
type Keep<A, C> = [A] extends [C] ? 'keep' : never

/** What `merge` does with each key. A function gives the new value, or `none` to leave the key out. */
export interface MergeRules<K, A, B, C> {
  readonly onlyFirst: Keep<A, C> | 'drop' | ((key: K, value: A) => Option<C>)
  readonly onlySecond: Keep<B, C> | 'drop' | ((key: K, value: B) => Option<C>)
  readonly both: 'drop' | ((key: K, first: A, second: B) => Option<C>)
  /**
   * Used instead of `both` where the two values are identical. Give it so that `merge` can skip the subtrees that the
   * maps share.
   */
  readonly identical?: Keep<A, C> | 'drop' | undefined
}

/**
 * The general way to combine two maps, whose values may have different types. Rules run in the order of the
 * keys.
 *
 * Cost: as `difference`, and one call for each entry whose rule is a function.
 *
 * @category Combining
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const sold = SortedMap.fromIterable(S.Ord)([['a', 1], ['c', 1]])
 * const stock = pipe(
 *   abc,
 *   SortedMap.merge(sold, {
 *     onlyFirst: 'keep',
 *     onlySecond: 'drop',
 *     both: (_, had, gone) => (had > gone ? O.some(had - gone) : O.none)
 *   })
 * )
 * assert.deepStrictEqual([...stock], [['b', 2], ['c', 2]])
 */
export const merge =
  <K, A, B, C = A>(
    second: SortedMap<K, B>,
    { onlyFirst, onlySecond, both, identical }: MergeRules<K, A, B, C>
  ) =>
  (first: SortedMap<K, A>): SortedMap<K, C> => {
    const rule = <V>(
      given: 'keep' | 'drop' | ((key: K, value: V) => Option<C>)
    ): 'keep' | 'drop' | ((key: K, value: V) => C | Drop) =>
      typeof given === 'string' ? given : (key, value) => orDrop(given(key, value))
    const merged = mergeTrees<K, A, B, C>(first.ord, open(first).root, inOrderOf(first.ord, open(second)), {
      onlyFirst: rule<A>(onlyFirst),
      onlySecond: rule<B>(onlySecond),
      both: (key, a, b) => (both === 'drop' ? DROP : orDrop(both(key, a, b))),
      identical
    })
    return withRoot(first, merged)
  }

/** One difference between two versions of a map. */
export type Change<K, V> =
  | { readonly _tag: 'Insert'; readonly key: K; readonly value: V }
  | { readonly _tag: 'Delete'; readonly key: K; readonly value: V }
  | { readonly _tag: 'Update'; readonly key: K; readonly before: V; readonly after: V }

/**
 * What turns `before` into `after`, in the order of the keys. Identical values count as equal.
 *
 * Cost: O(k log n) for versions k edits apart, and at most O(n + m).
 *
 * @category Combining
 * @example
 * const abc = SortedMap.fromIterable(S.Ord)([['a', 1], ['b', 2], ['c', 3]])
 * const after = pipe(abc, SortedMap.deleteAt('a'), SortedMap.upsertAt('c', 4))
 * assert.deepStrictEqual(SortedMap.changes(N.Eq)(abc, after), [
 *   { _tag: 'Delete', key: 'a', value: 1 },
 *   { _tag: 'Update', key: 'c', before: 3, after: 4 }
 * ])
 */
export const changes =
  <V>(E: Eq<V>) =>
  <K>(before: SortedMap<K, V>, after: SortedMap<K, V>): ReadonlyArray<Change<K, V>> =>
    compareEntries<K, V, Change<K, V>>(before.ord, open(before).root, inOrderOf(before.ord, open(after)), {
      onlyFirst: (key, value) => ({ _tag: 'Delete', key, value }),
      onlySecond: (key, value) => ({ _tag: 'Insert', key, value }),
      both: (key, a, b) => (E.equals(a, b) ? undefined : { _tag: 'Update', key, before: a, after: b })
    })
