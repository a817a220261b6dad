// Comparing, hashing, printing and checking by content, whatever the layout.
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import type { Show } from 'fp-ts/Show'
import { mixNumber } from '../../core/hash.js'
import { compareKeys, fromCompare, natively } from '../../core/order.js'
import { Cursor } from '../../core/btree/cursor.js'
import { collect } from '../../core/btree/fold.js'
import type { InvariantError } from '../../core/btree/validate.js'
import { equal, hashEntries, inOrderOf, validated } from '../sorted.js'
import type { SortedSet } from './model.js'
import { open } from './model.js'

/**
 * Equality by content, whatever the order of insertion. Values are compared by the first set's order.
 *
 * Cost: O(k log n) for versions k edits apart, and at most O(n).
 *
 * @category Comparing and printing
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(SortedSet.getEq<number>().equals(tens, SortedSet.fromIterable(N.Ord)([30, 20, 10])), true)
 */
export const getEq = <A>(): Eq<SortedSet<A>> => ({
  equals: (first, second) => equal(open(first), open(second), () => true)
})

/**
 * Orders sets value by value, as words are ordered letter by letter, so that sets can be the keys of a collection. Give
 * it the order that the sets were made with. A set with another order is sorted again for each comparison.
 *
 * Cost: O(values up to the first difference).
 *
 * @category Comparing and printing
 * @since 1.1.0
 * @example
 * const setOf = SortedSet.fromIterable(N.Ord)
 * const teams = SortedSet.fromIterable(SortedSet.getOrd(N.Ord))([setOf([3]), setOf([2, 1]), setOf([1, 2])])
 * assert.deepStrictEqual(Array.from(teams, (team) => [...team]), [[1, 2], [3]])
 */
export const getOrd = <A>(O: Ord<A>): Ord<SortedSet<A>> =>
  fromCompare((first, second) => {
    if (first === second) return 0
    const a = new Cursor(inOrderOf(O, open(first)), 0)
    const b = new Cursor(inOrderOf(O, open(second)), 0)
    while (!a.done && !b.done) {
      const ordering = compareKeys(O, a.key, b.key)
      if (ordering !== 0) return ordering
      a.step(1)
      b.step(1)
    }
    return natively(b.done, a.done)
  })

/**
 * Prints the values in order.
 *
 * Cost: O(n).
 *
 * @category Comparing and printing
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.strictEqual(SortedSet.getShow(N.Show).show(tens), 'SortedSet([10, 20, 30])')
 */
export const getShow = <A>(S: Show<A>): Show<SortedSet<A>> => ({
  show: (set) => `SortedSet([${collect(open(set).root, (a) => S.show(a)).join(', ')}])`
})

/**
 * An unsigned 32-bit hash of the values. Equal sets have the same hash, provided that equal values do. It is not
 * cryptographic.
 *
 * Cost: O(n).
 *
 * @category Comparing and printing
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * const hash = SortedSet.hash((n: number) => n)
 * assert.strictEqual(hash(tens), hash(SortedSet.fromIterable(N.Ord)([30, 20, 10])))
 */
export const hash =
  <A>(hashValue: (a: A) => number) =>
  (set: SortedSet<A>): number =>
    hashEntries(open(set).root, (a) => mixNumber(0, hashValue(a)))

/**
 * Gives the set back, or names the invariant that it breaks. This exposes a value that was mutated and an
 * order that is unlawful.
 *
 * Cost: O(n log n).
 *
 * @category Comparing and printing
 * @example
 * const tens = SortedSet.fromIterable(N.Ord)([10, 20, 30])
 * assert.deepStrictEqual(SortedSet.validate(tens), E.right(tens))
 */
export const validate = <A>(set: SortedSet<A>): Either<InvariantError, SortedSet<A>> =>
  validated(open(set), set)
