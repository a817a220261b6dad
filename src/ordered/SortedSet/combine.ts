// Operations on two sets. They use the order of the piped set, and first re-sort the other if its `Ord` is
// another object. Of two equal values, the piped set's stays.
import { compareEntries, isContained, subtract } from '../../core/btree/combine.js'
import { merge } from '../../core/btree/merge.js'
import { inOrderOf } from '../sorted.js'
import type { SortedSet } from './model.js'
import { open, withRoot } from './model.js'

const keepingCommon =
  (others: 'keep' | 'drop') =>
  <A>(second: SortedSet<A>) =>
  (first: SortedSet<A>): SortedSet<A> =>
    withRoot(
      first,
      merge<A, A, A, A>(first.ord, open(first).root, inOrderOf(first.ord, open(second)), {
        onlyFirst: others,
        onlySecond: others,
        both: (a) => a,
        identical: 'keep'
      })
    )

/**
 * The values of both sets.
 *
 * Cost: O(k log n) for versions k edits apart, O(m log n) with a small set of m values, and at most O(n + m).
 *
 * @function
 * @category Combining
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(
 *   [...pipe(tens, SortedSet.union(SortedSet.fromIterable(N.Ord)([5, 10])))],
 *   [5, 10, 20, 30]
 * )
 */
export const union: <A>(second: SortedSet<A>) => (first: SortedSet<A>) => SortedSet<A> =
  /* @__PURE__ */ keepingCommon('keep')

/**
 * The values that both sets have.
 *
 * Cost: as `union`.
 *
 * @function
 * @category Combining
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.intersection(SortedSet.fromIterable(N.Ord)([5, 10])))], [10])
 */
export const intersection: <A>(second: SortedSet<A>) => (first: SortedSet<A>) => SortedSet<A> =
  /* @__PURE__ */ keepingCommon('drop')

/**
 * The values of the piped set that are not in `second`.
 *
 * Cost: as `union`.
 *
 * @category Combining
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.difference(SortedSet.fromIterable(N.Ord)([5, 10])))], [20, 30])
 */
export const difference =
  <A>(second: SortedSet<A>) =>
  (first: SortedSet<A>): SortedSet<A> =>
    withRoot(first, subtract(first.ord, open(first).root, inOrderOf(first.ord, open(second))))

/**
 * Whether every value of the piped set is in `second`.
 *
 * Cost: as `union`.
 *
 * @category Combining
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(pipe(tens, SortedSet.remove(20), SortedSet.isSubset(tens)), true)
 */
export const isSubset =
  <A>(second: SortedSet<A>) =>
  (first: SortedSet<A>): boolean =>
    isContained(first.ord, open(first).root, inOrderOf(first.ord, open(second)), () => true)

/** One difference between two versions of a set. */
export interface Change<A> {
  readonly _tag: 'Insert' | 'Delete'
  readonly value: A
}

/**
 * What turns `before` into `after`, in order.
 *
 * Cost: O(k log n) for versions k edits apart, and at most O(n + m).
 *
 * @category Combining
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * const after = pipe(tens, SortedSet.insert(5))
 * assert.deepStrictEqual(SortedSet.changes(tens, after), [{ _tag: 'Insert', value: 5 }])
 */
export const changes = <A>(before: SortedSet<A>, after: SortedSet<A>): ReadonlyArray<Change<A>> =>
  compareEntries<A, A, Change<A>>(before.ord, open(before).root, inOrderOf(before.ord, open(after)), {
    onlyFirst: (value) => ({ _tag: 'Delete', value }),
    onlySecond: (value) => ({ _tag: 'Insert', value }),
    both: () => undefined
  })
