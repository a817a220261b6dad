// A trie is a tree of branches, one for each segment of each key.
//
// - The children of a branch are a B+ tree by segment, so an edit under a million siblings is logarithmic.
// - `size` counts the values at and under a branch. No branch but the root has size 0, so the shape depends
//   on the keys alone.
import type { Magma } from 'fp-ts/Magma'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { lazily } from '../../core/tree/iterate.js'
import { none, some } from '../../core/result.js'
import { sameOption } from '../../core/same.js'
import { Cursor } from '../../core/btree/cursor.js'
import { collect } from '../../core/btree/fold.js'
import type { Page } from '../../core/btree/page.js'
import { EMPTY } from '../../core/btree/page.js'
import type { Print } from '../../core/inspect.js'
import { INSPECT, printAs } from '../../core/inspect.js'
import type { KeyOrd } from '../sorted.js'

/**
 * A persistent map whose keys are sequences of segments. It iterates, prints and turns into JSON as its
 * `[key, value]` pairs. Its layout is private, so compare with `getEq`.
 */
export interface Trie<K, V> extends Iterable<readonly [ReadonlyArray<K>, V]> {
  readonly _tag: 'Trie'
  /** The order of its segments. */
  readonly ord: KeyOrd<K>
  toJSON(): ReadonlyArray<readonly [ReadonlyArray<K>, V]>
}

export interface Branch<K, V> {
  readonly size: number
  readonly value: Option<V>
  readonly children: Page<K, Branch<K, V>>
}

export const BARE: Branch<never, never> = { size: 0, value: none, children: EMPTY }

/** What a branch's own value adds to its size. */
export const countOf = (value: Option<unknown>): number => (value._tag === 'Some' ? 1 : 0)

export const branchesUnder = <K, V>({ children }: Branch<K, V>): Array<Branch<K, V>> =>
  collect(children, (_, child) => child)

/** Both values combined, or the one that is there. */
export const concatValues = <V>(M: Magma<V>, first: Option<V>, second: Option<V>): Option<V> => {
  if (first._tag === 'None') return second
  return second._tag === 'None' ? first : some(M.concat(first.value, second.value))
}

/** `original` if `rebuilt` has its very value and children, else `rebuilt`. */
export const reuseBranch = <K, V>(original: Branch<K, unknown>, rebuilt: Branch<K, V>): Branch<K, V> =>
  original.children === rebuilt.children && sameOption(original.value, rebuilt.value)
    ? (original as Branch<K, V>) // the same objects have the same type
    : rebuilt

/** The values in order. `show` gets one array of segments that is changed in place: copy it to keep it. */
export const scanTrie = <K, V, Item>(
  root: Branch<K, V>,
  show: (segments: ReadonlyArray<K>, value: V) => Item
): Iterable<Item> =>
  lazily(function* () {
    const segments: Array<K> = []
    if (root.value._tag === 'Some') yield show(segments, root.value.value)
    const cursors = [new Cursor(root.children, 0)]
    for (let cursor = cursors.at(-1); cursor; cursor = cursors.at(-1)) {
      if (cursor.done) {
        cursors.pop()
        segments.pop()
      } else {
        const { value, children } = cursor.value
        segments.push(cursor.key)
        cursor.step(1)
        if (value._tag === 'Some') yield show(segments, value.value)
        if (children.size > 0) cursors.push(new Cursor(children, 0))
        else segments.pop()
      }
    }
  })

class Instance<K, V> implements Trie<K, V> {
  readonly _tag = 'Trie'

  constructor(
    readonly ord: Ord<K>,
    readonly root: Branch<K, V>
  ) {}

  [Symbol.iterator](): Iterator<readonly [ReadonlyArray<K>, V]> {
    return scanTrie(this.root, (segments, value) => [segments.slice(), value] as const)[Symbol.iterator]()
  }

  toJSON(): ReadonlyArray<readonly [ReadonlyArray<K>, V]> {
    return Array.from(this)
  }

  [INSPECT](depth: number | null, options: object, print: Print): string {
    return printAs(this._tag, new Map(this), depth, options, print)
  }
}

export const wrap = <K, V>(O: Ord<K>, root: Branch<K, V>): Trie<K, V> => new Instance(O, root)

export const rootOf = <K, V>(trie: Trie<K, V>): Branch<K, V> =>
  (trie as Trie<K, V> & { readonly root: Branch<K, V> }).root // only `wrap` makes tries

/** `trie` with another root, or `trie` itself if the root is its own. */
export const withRoot = <K, A, B>(trie: Trie<K, A>, root: Branch<K, B>): Trie<K, B> =>
  // The same root has the same type of values.
  Object.is(rootOf(trie), root) ? (trie as Trie<K, unknown> as Trie<K, B>) : wrap(trie.ord, root)
