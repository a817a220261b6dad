// What SortedMap and SortedSet have in common: an order with a tree, and each operation that does not care
// whether there are values. The two modules only add their types to these functions.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Ordering } from 'fp-ts/Ordering'
import { finish } from '../core/hash.js'
import { left, mapOption, none, optional, right, some } from '../core/result.js'
import { slice } from '../core/btree/builder.js'
import { scan } from '../core/btree/cursor.js'
import { reduceEntries } from '../core/btree/fold.js'
import { load } from '../core/btree/load.js'
import { isContained } from '../core/btree/combine.js'
import type { Page } from '../core/btree/page.js'
import type { Entry } from '../core/btree/search.js'
import { countBefore, entryAt, firstAfter, lastBefore } from '../core/btree/search.js'
import { remove } from '../core/btree/update.js'
import type { InvariantError } from '../core/btree/validate.js'
import { findBrokenInvariant } from '../core/btree/validate.js'
import { compareKeys } from '../core/order.js'
import type { Range } from './range.js'
import { above, atLeast, ranksBy } from './range.js'

/**
 * An `Ord`, written with methods. That keeps a collection covariant in its keys, as a `ReadonlySet` is, so that
 * it takes callbacks for a wider type.
 */
export interface KeyOrd<K> {
  equals(first: K, second: K): boolean
  compare(first: K, second: K): Ordering
}

/** `root` is an ordinary field, so that the ESM and CommonJS builds can read each other's collections. */
export interface Sorted<K, V> {
  readonly ord: Ord<K>
  readonly root: Page<K, V>
}

export const entry = <K, V>(key: K, value: V): Entry<K, V> => [key, value]

export const keyOf = <K>(key: K): K => key

/** The tree of `other` in the order `O`. `combine` joins the values of keys that only `O` takes as equal. */
export const inOrderOf = <K, V>(
  O: Ord<K>,
  other: Sorted<K, V>,
  combine?: (earlier: V, later: V) => V
): Page<K, V> => (other.ord === O ? other.root : load(O, scan(other.root, entry), combine))

export const ranks = <K, V>(
  { ord, root }: Sorted<K, V>,
  range: Range<K>
): readonly [start: number, end: number] => ranksBy(root, ord, keyOf, range)

export const rank = <K, V>({ ord, root }: Sorted<K, V>, key: K): number =>
  countBefore(root, atLeast(ord, key))

export const rankBy = <K, V, P>(root: Page<K, V>, O: Ord<P>, project: (key: K) => P, part: P): number =>
  countBefore(root, (key) => compareKeys(O, project(key), part) >= 0)

export const floor = <K, V>({ ord, root }: Sorted<K, V>, key: K): Option<Entry<K, V>> =>
  optional(lastBefore(root, above(ord, key)))

export const lower = <K, V>({ ord, root }: Sorted<K, V>, key: K): Option<Entry<K, V>> =>
  optional(lastBefore(root, atLeast(ord, key)))

export const ceiling = <K, V>({ ord, root }: Sorted<K, V>, key: K): Option<Entry<K, V>> =>
  optional(firstAfter(root, atLeast(ord, key)))

export const higher = <K, V>({ ord, root }: Sorted<K, V>, key: K): Option<Entry<K, V>> =>
  optional(firstAfter(root, above(ord, key)))

export const at = <K, V>({ root }: Sorted<K, V>, index: number): Option<Entry<K, V>> =>
  optional(entryAt(root, index))

/** The first entry whose key projects to `wanted`. */
export const findBy = <K, V, P>(
  root: Page<K, V>,
  O: Ord<P>,
  project: (key: K) => P,
  wanted: P
): Option<Entry<K, V>> => {
  const found = firstAfter(root, (key) => compareKeys(O, project(key), wanted) >= 0)
  return found && compareKeys(O, project(found[0]), wanted) === 0 ? some(found) : none
}

export const popEnd = <K, V>(
  sorted: Sorted<K, V>,
  end: 'first' | 'last'
): Option<readonly [Entry<K, V>, Page<K, V>]> =>
  mapOption(at(sorted, end === 'first' ? 0 : sorted.root.size - 1), (found) => [
    found,
    remove(sorted.ord, sorted.root, found[0], end)
  ])

export const split = <K, V>(sorted: Sorted<K, V>, key: K): readonly [Page<K, V>, Option<V>, Page<K, V>] => {
  const { ord, root } = sorted
  const start = rank(sorted, key)
  const end = countBefore(root, above(ord, key))
  return [
    slice(root, 0, start),
    start < end ? mapOption(at(sorted, start), ([, value]) => value) : none,
    slice(root, end, root.size)
  ]
}

export const equal = <K, V>(
  first: Sorted<K, V>,
  second: Sorted<K, V>,
  equals: (a: V, b: V) => boolean
): boolean =>
  first.root.size === second.root.size &&
  isContained(first.ord, first.root, inOrderOf(first.ord, second), equals)

/** A sum, so that collections that are equal but for their order hash alike. */
export const hashEntries = <K, V>(root: Page<K, V>, mix: (key: K, value: V) => number): number =>
  finish(reduceEntries(root, root.size, (key, sum, value) => (sum + finish(mix(key, value))) | 0))

export const validated = <K, V, Self>(
  { ord, root }: Sorted<K, V>,
  self: Self
): Either<InvariantError, Self> => {
  const error = findBrokenInvariant(ord, root)
  return error ? left(error) : right(self)
}
