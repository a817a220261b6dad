// From one set to others, value by value. Filters keep the order and share each page that loses nothing;
// maps make new values, and so take the order for them.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import type { Separated } from 'fp-ts/Separated'
import { left, right } from '../../core/result.js'
import { divide, filterEntries } from '../../core/btree/combine.js'
import { DROP } from '../../core/btree/merge.js'
import { sameItems } from '../../core/same.js'
import { fromIterable, toReadonlyArray } from './build.js'
import type { SortedSet } from './model.js'
import { open, withRoot } from './model.js'

/**
 * Keeps the values that pass.
 *
 * Cost: O(n), without a comparison.
 *
 * @function
 * @category Filtering
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.filter((n) => n > 10))], [20, 30])
 */
export const filter: {
  <A, B extends A>(refinement: Refinement<A, B>): (set: SortedSet<A>) => SortedSet<B>
  <A>(predicate: Predicate<A>): <B extends A>(set: SortedSet<B>) => SortedSet<B>
} =
  <A>(keep: Predicate<A>) =>
  (set: SortedSet<A>): SortedSet<A> =>
    withRoot(
      set,
      filterEntries<A, A, A>(set.ord, open(set).root, (a) => (keep(a) ? a : DROP))
    )

/**
 * The values that fail on the left, and those that pass on the right.
 *
 * Cost: O(n), without a comparison.
 *
 * @function
 * @category Filtering
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.partition((n) => n > 10)).left], [10])
 */
export const partition: {
  <A, B extends A>(refinement: Refinement<A, B>): (set: SortedSet<A>) => Separated<SortedSet<A>, SortedSet<B>>
  <A>(predicate: Predicate<A>): <B extends A>(set: SortedSet<B>) => Separated<SortedSet<B>, SortedSet<B>>
} =
  <A>(predicate: Predicate<A>) =>
  (set: SortedSet<A>): Separated<SortedSet<A>, SortedSet<A>> => {
    const [failed, passed] = divide<A, A, A, A>(set.ord, open(set).root, (a) =>
      predicate(a) ? right(a) : left(a)
    )
    return { left: withRoot(set, failed), right: withRoot(set, passed) }
  }

/** A set of `results`, or `set` itself if they are its own values in its own order. */
const gather = <A, B>(O: Ord<B>, set: SortedSet<A>, results: ReadonlyArray<B>): SortedSet<B> =>
  Object.is(set.ord, O) && sameItems(toReadonlyArray(set), results)
    ? (set as unknown as SortedSet<B>) // the same order and values have the same type
    : fromIterable(O)(results)

/**
 * The set of all that `f` gives. Of equal results the last one wins.
 *
 * Cost: O(m log m) for m results.
 *
 * @category Mapping
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.flatMap(N.Ord)((n) => [n, n + 10]))], [10, 20, 30, 40])
 */
export const flatMap =
  <B>(O: Ord<B>) =>
  <A>(f: (a: A) => Iterable<B>) =>
  (set: SortedSet<A>): SortedSet<B> =>
    gather(
      O,
      set,
      toReadonlyArray(set).flatMap((a) => Array.from(f(a)))
    )

/**
 * The set of the results of `f`. Of equal results the last one wins.
 *
 * Cost: O(n) if `f` keeps the order, else O(n log n).
 *
 * @category Mapping
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual([...pipe(tens, SortedSet.map(N.Ord)((n) => n % 20))], [0, 10])
 */
export const map =
  <B>(O: Ord<B>) =>
  <A>(f: (a: A) => B): ((set: SortedSet<A>) => SortedSet<B>) =>
    flatMap(O)((a: A) => [f(a)])

/**
 * Maps and filters in one pass.
 *
 * Cost: as `map`.
 *
 * @category Filtering
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(
 *   [
 *     ...pipe(
 *       tens,
 *       SortedSet.filterMap(S.Ord)((n) => (n > 20 ? O.some(`${n}`) : O.none))
 *     )
 *   ],
 *   ['30']
 * )
 */
export const filterMap =
  <B>(O: Ord<B>) =>
  <A>(f: (a: A) => Option<B>): ((set: SortedSet<A>) => SortedSet<B>) =>
    flatMap(O)((a: A) => {
      const result = f(a)
      return result._tag === 'Some' ? [result.value] : []
    })

/**
 * The set of the values in the `some`s.
 *
 * Cost: as `map`.
 *
 * @category Filtering
 * @example
 * const readings = SortedSet.fromIterable(O.getOrd(N.Ord))([O.some(1), O.none])
 * assert.deepStrictEqual([...pipe(readings, SortedSet.compact(N.Ord))], [1])
 */
export const compact = <A>(O: Ord<A>): ((set: SortedSet<Option<A>>) => SortedSet<A>) =>
  filterMap(O)((a: Option<A>) => a)

/**
 * Maps each value to one of two sets.
 *
 * Cost: as `map`.
 *
 * @category Filtering
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * const { left, right } = pipe(
 *   tens,
 *   SortedSet.partitionMap(S.Ord, N.Ord)((n) => (n > 20 ? E.right(n) : E.left('low')))
 * )
 * assert.deepStrictEqual([[...left], [...right]], [['low'], [30]])
 */
export const partitionMap =
  <B, C>(OB: Ord<B>, OC: Ord<C>) =>
  <A>(f: (a: A) => Either<B, C>) =>
  (set: SortedSet<A>): Separated<SortedSet<B>, SortedSet<C>> => {
    const sides = toReadonlyArray(set).map((a) => f(a))
    return {
      left: gather(
        OB,
        set,
        sides.flatMap((side) => (side._tag === 'Left' ? [side.left] : []))
      ),
      right: gather(
        OC,
        set,
        sides.flatMap((side) => (side._tag === 'Right' ? [side.right] : []))
      )
    }
  }

/**
 * Splits a set of `Either`s into its lefts and its rights.
 *
 * Cost: as `map`.
 *
 * @category Filtering
 * @example
 * const results = SortedSet.singleton(Ord.trivial as Ord.Ord<E.Either<string, number>>)(E.right(1))
 * assert.deepStrictEqual([...pipe(results, SortedSet.separate(S.Ord, N.Ord)).right], [1])
 */
export const separate = <B, C>(
  OB: Ord<B>,
  OC: Ord<C>
): ((set: SortedSet<Either<B, C>>) => Separated<SortedSet<B>, SortedSet<C>>) =>
  partitionMap(OB, OC)((side: Either<B, C>) => side)
