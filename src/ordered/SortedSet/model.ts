import type { Ord } from 'fp-ts/Ord'
import { scan } from '../../core/btree/cursor.js'
import { collect } from '../../core/btree/fold.js'
import type { Page } from '../../core/btree/page.js'
import type { Print } from '../../core/inspect.js'
import { INSPECT, printAs } from '../../core/inspect.js'
import type { KeyOrd, Sorted } from '../sorted.js'
import { keyOf } from '../sorted.js'

/**
 * A persistent set whose values are in order. It iterates, prints and turns into JSON as its values. Its
 * layout is private and depends on its history, so compare with `getEq`.
 */
export interface SortedSet<A> extends Iterable<A> {
  readonly _tag: 'SortedSet'
  /** The order that it was made with, and that every operation uses. */
  readonly ord: KeyOrd<A>
  toJSON(): ReadonlyArray<A>
}

/**
 * The key of `SortedSet` among fp-ts's higher-kinded types.
 *
 * @category Instances
 */
export const URI = 'fp-ts-trees/SortedSet'

/**
 * The key of `SortedSet` among fp-ts's higher-kinded types.
 *
 * @category Instances
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly 'fp-ts-trees/SortedSet': SortedSet<A>
  }
}

class Instance<A> implements SortedSet<A>, Sorted<A, A> {
  readonly _tag = 'SortedSet'

  constructor(
    readonly ord: Ord<A>,
    readonly root: Page<A, A>
  ) {}

  [Symbol.iterator](): Iterator<A> {
    return scan(this.root, keyOf)[Symbol.iterator]()
  }

  toJSON(): ReadonlyArray<A> {
    return collect(this.root, keyOf)
  }

  [INSPECT](depth: number | null, options: object, print: Print): string {
    return printAs(this._tag, new Set(this), depth, options, print)
  }
}

export const wrap = <A>(O: Ord<A>, root: Page<A, A>): SortedSet<A> => new Instance(O, root)

export const open = <A>(set: SortedSet<A>): Sorted<A, A> => set as SortedSet<A> & Sorted<A, A> // only `wrap` makes sets

/** `set` with another tree, or `set` itself if the tree is its own. */
export const withRoot = <A>(set: SortedSet<A>, root: Page<A, A>): SortedSet<A> =>
  open(set).root === root ? set : wrap(set.ord, root)
