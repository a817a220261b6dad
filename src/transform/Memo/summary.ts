// Totals on a sorted collection. Each page of its B+ tree gets the total of its entries, in a weak table. An update
// makes one new page on each level, so only those are added up again. A question reads whole pages by their totals, and
// opens only those at its edges.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- a page has a key for each item */
import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { Leaf, Page } from '../../core/btree/page.js'
import { none, some } from '../../core/result.js'
import { lazily } from '../../core/tree/iterate.js'
import type { Range } from '../../ordered/range.js'
import { ranks } from '../../ordered/sorted.js'
import type { SortedMap } from '../../ordered/SortedMap/model.js'
import { open } from '../../ordered/SortedMap/model.js'
import type { SortedSet } from '../../ordered/SortedSet/model.js'
import type { Stored } from './stage.js'
import { restore, stored } from './stage.js'

/**
 * Cumulative questions about one version of a sorted collection. Entries are combined in the order of their keys.
 *
 * @since 1.2.0
 */
export interface Summary<K, V, S> {
  /** The total of all entries. */
  readonly total: S
  /**
   * The total of the entries within the bounds.
   *
   * Cost: O(log n).
   */
  readonly range: (bounds: Range<K>) => S
  /**
   * The first entry at which the running total, that entry included, is reached, and the total `before` it. Once
   * `isReached` holds, it must hold for every later total. The running total at a key is exactly what
   * `range({ lte: key })` gives, even where fractions round.
   *
   * Cost: O(log n) calls of `isReached`.
   */
  readonly search: (
    isReached: (soFar: S) => boolean
  ) => Option<{ readonly key: K; readonly value: V; readonly before: S }>
  /**
   * The entries within the bounds whose own summary passes `mayMatch`, lazily and in order. It skips a run of entries
   * whose total fails, so a total must pass whenever one of its entries does.
   *
   * Cost: O(log n), and the same for each match, if a total passes only when one of its entries does, as a maximum
   * does. A sum can pass without any of its entries, and then the cost is O(n).
   */
  readonly matches: (mayMatch: (summary: S) => boolean, bounds?: Range<K>) => Iterable<readonly [K, V]>
}

type Collection<K, V> = SortedMap<K, V> | (SortedSet<K> & SortedSet<V>)

class Totals<K, V, S> {
  // There is a page for every 16 entries at most, so a plain table is large enough.
  readonly #known = new WeakMap<Page<K, V>, Stored<S>>()

  constructor(
    readonly M: Monoid<S>,
    readonly f: (key: K, value: V) => S
  ) {}

  #ofEntry({ keys, items }: Leaf<K, V>, index: number): S {
    return this.f(keys[index]!, items[index]!)
  }

  of(page: Page<K, V>): S {
    const known = this.#known.get(page)
    if (known !== undefined) return restore(known)
    const total = this.#addUp(page, 0, page.size)
    this.#known.set(page, stored(total))
    return total
  }

  /** `start` and `end` are ranks, counted from the first entry of the page. They may lie outside it. */
  between(page: Page<K, V>, start: number, end: number): S {
    return start <= 0 && end >= page.size ? this.of(page) : this.#addUp(page, start, end)
  }

  #addUp(page: Page<K, V>, start: number, end: number): S {
    let total = this.M.empty
    if (page._tag === 'Leaf') {
      for (let index = Math.max(start, 0); index < Math.min(end, page.size); index++)
        total = this.M.concat(total, this.#ofEntry(page, index))
      return total
    }
    let first = 0
    for (const child of page.items) {
      if (first >= end) break
      if (first + child.size > start)
        total = this.M.concat(total, this.between(child, start - first, end - first))
      first += child.size
    }
    return total
  }

  /**
   * Sums of fractions depend on their grouping, so a running total is grouped here as in `#addUp`: first within `page`,
   * and then with what comes before it on each level above. `withAbove` does the second step. `start` is the running
   * total before the page.
   */
  search(
    page: Page<K, V>,
    start: S,
    withAbove: (withinPage: S) => S,
    isReached: (soFar: S) => boolean
  ): ReturnType<Summary<K, V, S>['search']> {
    let before = start
    let withinPage = this.M.empty
    for (let index = 0; index < page.items.length; index++) {
      const earlier = withinPage
      const item = page._tag === 'Leaf' ? this.#ofEntry(page, index) : this.of(page.items[index]!)
      withinPage = this.M.concat(earlier, item)
      const after = withAbove(withinPage)
      if (isReached(after))
        return page._tag === 'Leaf'
          ? some({ key: page.keys[index]!, value: page.items[index]!, before })
          : this.search(
              page.items[index]!,
              before,
              (inner) => withAbove(this.M.concat(earlier, inner)),
              isReached
            )
      before = after
    }
    return none
  }

  /**
   * The first leaf between two ranks that may hold a match, with the rank of its first entry. `first` is that of
   * `page`.
   */
  #nextLeaf(
    page: Page<K, V>,
    first: number,
    start: number,
    end: number,
    mayMatch: (summary: S) => boolean
  ): readonly [Leaf<K, V>, number] | undefined {
    if (page._tag === 'Leaf') return [page, first]
    let at = first
    for (const child of page.items) {
      if (at >= end) break
      const isWorthOpening = at + child.size > start && mayMatch(this.of(child))
      const found = isWorthOpening ? this.#nextLeaf(child, at, start, end, mayMatch) : undefined
      if (found) return found
      at += child.size
    }
    return undefined
  }

  *matches(
    root: Page<K, V>,
    start: number,
    end: number,
    mayMatch: (summary: S) => boolean
  ): Generator<readonly [K, V]> {
    for (let rank = start; rank < end;) {
      const found = this.#nextLeaf(root, 0, rank, end, mayMatch)
      if (found === undefined) return
      const [leaf, first] = found
      const last = Math.min(end - first, leaf.size)
      for (let index = Math.max(rank - first, 0); index < last; index++)
        if (mayMatch(this.#ofEntry(leaf, index))) yield [leaf.keys[index]!, leaf.items[index]!]
      rank = first + last
    }
  }
}

/**
 * Totals on a `SortedMap`, or on a `SortedSet` as a map to itself: of everything, of a range, or up to a threshold. Any
 * monoid works. Build the stage once, and give it one version after another. A collection can have many summaries, and
 * pays nothing for those that it does not have.
 *
 * Cost: O(n) for the first version, and O(log n) for each update since a version that it has seen.
 *
 * @since 1.2.0
 * @example
 * const volume = Memo.summary(N.MonoidSum)((_price: number, quantity: number) => quantity)
 * const asks = volume(SortedMap.fromIterable(N.Ord)([[100, 5], [101, 20], [103, 10]]))
 * assert.deepStrictEqual([asks.total, asks.range({ lte: 101 })], [35, 25])
 * assert.deepStrictEqual(asks.search((soFar) => soFar >= 6), O.some({ key: 101, value: 20, before: 5 }))
 */
export const summary =
  <S>(
    M: Monoid<S>
  ): {
    // Never chosen. Trying it gives the parameters of `f` their types inside `pipe`, as an `InferenceHint` does.
    <K, V>(hint: (key: K, value: V) => never): (sorted: Collection<K, V>) => Summary<K, V, S>
    <K, V>(
      f: (key: K, value: V) => S
    ): <Q extends K, W extends V>(sorted: Collection<Q, W>) => Summary<Q, W, S>
  } =>
  <K, V>(f: (key: K, value: V) => S) => {
    const totals = new Totals(M, f)
    return <Q extends K, W extends V>(collection: Collection<Q, W>): Summary<Q, W, S> => {
      const sorted = open(collection as SortedMap<Q, W>) // a set is laid out as a map to itself
      const own = totals as unknown as Totals<Q, W, S> // it gives back only entries of the pages that it is given
      const { root } = sorted
      return {
        total: own.of(root),
        range: (bounds) => own.between(root, ...ranks(sorted, bounds)),
        search: (isReached) => own.search(root, M.empty, (total) => total, isReached),
        matches: (mayMatch, bounds = {}) => {
          const [start, end] = ranks(sorted, bounds)
          return lazily(() => own.matches(root, start, end, mayMatch))
        }
      }
    }
  }
