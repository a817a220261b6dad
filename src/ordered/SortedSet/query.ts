// Reading single values. `<Q extends A, A = Q>` takes the type from the piped collection, or else from the argument.
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { mapOption } from '../../core/result.js'
import type { Entry } from '../../core/btree/search.js'
import * as Search from '../../core/btree/search.js'
import * as Sorted from '../sorted.js'
import type { SortedSet } from './model.js'
import { open } from './model.js'

const keyIn = <A>(found: Option<Entry<A, A>>): Option<A> => mapOption(found, ([key]) => key)

/**
 * The number of values.
 *
 * Cost: O(1).
 *
 * @category Reading
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(SortedSet.size(tens), 3)
 */
export const size = <A>(set: SortedSet<A>): number => open(set).root.size

/**
 * Whether there are no values.
 *
 * Cost: O(1).
 *
 * @category Reading
 * @example
 * assert.strictEqual(SortedSet.isEmpty(SortedSet.empty(N.Ord)), true)
 */
export const isEmpty = <A>(set: SortedSet<A>): boolean => size(set) === 0

/**
 * Whether a value is there.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(pipe(tens, SortedSet.elem(20)), true)
 */
export const elem =
  <Q extends A, A = Q>(a: Q) =>
  (set: SortedSet<A>): boolean =>
    lookup<A>(a)(set)._tag === 'Some'

/**
 * The stored value that the order takes as equal to this one.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const tags = SortedSet.fromIterable(Ord.contramap(S.toLowerCase)(S.Ord))(['TypeScript'])
 * assert.deepStrictEqual(pipe(tags, SortedSet.lookup('typescript')), O.some('TypeScript'))
 */
export const lookup =
  <Q extends A, A = Q>(a: Q) =>
  (set: SortedSet<A>): Option<A> =>
    Search.lookup(set.ord, open(set).root, a)

/**
 * The first value that has a given part, such as a record by its id. The set must be sorted by that part
 * first, in the order `O`.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const byAge = Ord.contramap((employee: { role: string; age: number }) => employee.age)(N.Ord)
 * const staff = SortedSet.fromIterable(byAge)([{ role: 'cook', age: 41 }, { role: 'clerk', age: 29 }])
 * assert.deepStrictEqual(
 *   pipe(
 *     staff,
 *     SortedSet.lookupBy(N.Ord, ({ age }) => age, 41)
 *   ),
 *   O.some({ role: 'cook', age: 41 })
 * )
 */
export const lookupBy =
  <A, P>(O: Ord<P>, project: (a: A) => P, part: P) =>
  (set: SortedSet<A>): Option<A> =>
    keyIn(Sorted.findBy(open(set).root, O, project, part))

/**
 * The least value.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(SortedSet.min(tens), O.some(10))
 */
export const min = <A>(set: SortedSet<A>): Option<A> => at(0)(set)

/**
 * The greatest value.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(SortedSet.max(tens), O.some(30))
 */
export const max = <A>(set: SortedSet<A>): Option<A> => at(size(set) - 1)(set)

/**
 * The greatest value that is at most this one.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(pipe(tens, SortedSet.floor(25)), O.some(20))
 */
export const floor =
  <Q extends A, A = Q>(a: Q) =>
  (set: SortedSet<A>): Option<A> =>
    keyIn(Sorted.floor(open(set), a))

/**
 * The least value that is at least this one.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(pipe(tens, SortedSet.ceiling(25)), O.some(30))
 */
export const ceiling =
  <Q extends A, A = Q>(a: Q) =>
  (set: SortedSet<A>): Option<A> =>
    keyIn(Sorted.ceiling(open(set), a))

/**
 * The greatest value that is less than this one.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(pipe(tens, SortedSet.lower(20)), O.some(10))
 */
export const lower =
  <Q extends A, A = Q>(a: Q) =>
  (set: SortedSet<A>): Option<A> =>
    keyIn(Sorted.lower(open(set), a))

/**
 * The least value that is greater than this one.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(pipe(tens, SortedSet.higher(20)), O.some(30))
 */
export const higher =
  <Q extends A, A = Q>(a: Q) =>
  (set: SortedSet<A>): Option<A> =>
    keyIn(Sorted.higher(open(set), a))

/**
 * How many values are less than this one: its index, if it is there.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(pipe(tens, SortedSet.rank(25)), 2)
 */
export const rank =
  <Q extends A, A = Q>(a: Q) =>
  (set: SortedSet<A>): number =>
    Sorted.rank(open(set), a)

/**
 * The value at an index, from 0. `none` if the index is negative, fractional, `NaN` or too large.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(pipe(tens, SortedSet.at(1)), O.some(20))
 */
export const at =
  (index: number) =>
  <A>(set: SortedSet<A>): Option<A> =>
    keyIn(Sorted.at(open(set), index))

/**
 * The number of entries before the first one that has a given part. Entries that tie on that part share this rank.
 * The set must be sorted by that part first, in the order `O`.
 *
 * Cost: O(log n).
 *
 * @category Reading
 * @example
 * const board = SortedSet.fromIterable(Ord.tuple(N.Ord, S.Ord))([[9, 'x'], [11, 'y'], [11, 'z']])
 * assert.strictEqual(pipe(board, SortedSet.rankBy(N.Ord, ([seconds]) => seconds, 11)), 1)
 */
export const rankBy =
  <A, P>(O: Ord<P>, project: (a: A) => P, part: P) =>
  (set: SortedSet<A>): number =>
    Sorted.rankBy(open(set).root, O, project, part)
