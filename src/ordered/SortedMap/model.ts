import type { Ord } from 'fp-ts/Ord'
import { scan } from '../../core/btree/cursor.js'
import { collect } from '../../core/btree/fold.js'
import type { Page } from '../../core/btree/page.js'
import type { Print } from '../../core/inspect.js'
import { INSPECT, printAs } from '../../core/inspect.js'
import type { KeyOrd, Sorted } from '../sorted.js'
import { entry } from '../sorted.js'

/**
 * A persistent map whose keys are in order. It iterates, prints and turns into JSON as its `[key, value]`
 * pairs. Its layout is private and depends on its history, so compare with `getEq`.
 */
export interface SortedMap<K, V> extends Iterable<readonly [K, V]> {
  readonly _tag: 'SortedMap'
  /** The order that it was made with, and that every operation uses. */
  readonly ord: KeyOrd<K>
  toJSON(): ReadonlyArray<readonly [K, V]>
}

/**
 * The key of `SortedMap` among fp-ts's higher-kinded types.
 *
 * @category Instances
 */
export const URI = 'fp-ts-trees/SortedMap'

/**
 * The key of `SortedMap` among fp-ts's higher-kinded types.
 *
 * @category Instances
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind2<E, A> {
    readonly 'fp-ts-trees/SortedMap': SortedMap<E, A>
  }
}

class Instance<K, V> implements SortedMap<K, V>, Sorted<K, V> {
  readonly _tag = 'SortedMap'

  constructor(
    readonly ord: Ord<K>,
    readonly root: Page<K, V>
  ) {}

  [Symbol.iterator](): Iterator<readonly [K, V]> {
    return scan(this.root, entry)[Symbol.iterator]()
  }

  toJSON(): ReadonlyArray<readonly [K, V]> {
    return collect(this.root, entry)
  }

  [INSPECT](depth: number | null, options: object, print: Print): string {
    return printAs(this._tag, new Map(this), depth, options, print)
  }
}

export const wrap = <K, V>(O: Ord<K>, root: Page<K, V>): SortedMap<K, V> => new Instance(O, root)

export const open = <K, V>(map: SortedMap<K, V>): Sorted<K, V> => map as SortedMap<K, V> & Sorted<K, V> // only `wrap` makes maps

/** `map` with another tree, or `map` itself if the tree is its own. */
export const withRoot = <K, A, B>(map: SortedMap<K, A>, root: Page<K, B>): SortedMap<K, B> =>
  // The same tree has the same type of values.
  Object.is(open(map).root, root) ? (map as SortedMap<K, unknown> as SortedMap<K, B>) : wrap(map.ord, root)
