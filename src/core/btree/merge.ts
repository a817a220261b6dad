// The one walk over two trees, behind every set operation, filter and comparison. It recurses through the
// first tree while a cursor keeps pace in the second, and settles a whole page at once where the two trees
// share it or only one has keys in its range.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is below the length of its loop */
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { compareKeys } from '../order.js'
import { Builder } from './builder.js'
import { Cursor } from './cursor.js'
import type { Leaf, Page } from './page.js'
import { EMPTY, lastKey } from './page.js'

/** What a rule gives in place of a value, to leave the key out. */
export const DROP = /* @__PURE__ */ Symbol('drop')
export type Drop = typeof DROP

export const orDrop = <A>(option: Option<A>): A | Drop => (option._tag === 'Some' ? option.value : DROP)

/** `'keep'` is only for entries whose values already have the type of the result. */
type Rule<K, A, C> = 'keep' | 'drop' | ((key: K, value: A) => C | Drop)

export interface Rules<K, A, B, C> {
  readonly onlyFirst: Rule<K, A, C>
  readonly onlySecond: Rule<K, B, C>
  /** The key is that of the first tree. */
  readonly both: (key: K, first: A, second: B) => C | Drop
  /** Stands in for `both` where the values are identical. Without it, shared pages must be visited. */
  readonly identical?: 'keep' | 'drop' | undefined
  /** Ends the walk early. The tree that comes back is then of no use. */
  readonly isDone?: () => boolean
}

/** Gives `first` itself if nothing changes, and otherwise reuses each page of it in which nothing does. */
export const merge = <K, A, B, C>(
  O: Ord<K>,
  first: Page<K, A>,
  second: Page<K, B>,
  rules: Rules<K, A, B, C>
): Page<K, C> => {
  const { onlyFirst, onlySecond, both, identical, isDone } = rules
  const output = new Builder<K, unknown>()
  const cursor = new Cursor(second, 0)
  const compare = (a: K, b: K): number => (a === b ? 0 : compareKeys(O, a, b))
  const apply = <V>(rule: Rule<K, V, C>, key: K, value: V): unknown =>
    rule === 'keep' ? value : rule === 'drop' ? DROP : rule(key, value)

  // Unchanged pages wait here, so that a parent can take their place if it turns out unchanged too.
  const unchanged: Array<Page<K, A>> = []
  let changes = 0
  const change = (): void => {
    changes++
    if (unchanged.length > 0) for (const page of unchanged.splice(0)) output.addPage(page)
  }

  // The leaf that is being visited. Its entries are not written out until something in it changes.
  let open: Leaf<K, A> | undefined
  const changeAt = (index: number): void => {
    change()
    if (open) output.addRange(open, 0, index)
    open = undefined
  }

  /** Takes the entry of the second tree at the cursor, or the largest page there that ends before `limit`. */
  const takeSecond = (index: number, limit: ReadonlyArray<K>): void => {
    let whole: Page<K, B> | undefined
    if (typeof onlySecond === 'string')
      for (let page = cursor.pageStarting(0); page; page = cursor.pageStarting(page.height + 1)) {
        if (index < limit.length && compare(lastKey(page), limit[index]!) >= 0) break
        whole = page
      }
    const result = apply(onlySecond, cursor.key, cursor.value)
    if (result !== DROP) {
      // What comes before the first entry of a leaf leaves that leaf as it is.
      if (index === 0) change()
      else changeAt(index)
      if (whole) output.addPage(whole)
      else output.addEntry(cursor.key, result)
    }
    if (whole) cursor.leave(whole.height, 1)
    else cursor.step(1)
  }

  const compareCursorWith = (key: K): number => (cursor.done ? 1 : compare(cursor.key, key))

  const visitLeaf = (page: Leaf<K, A>): void => {
    const { keys, items } = page
    open = page
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!
      const value = items[index]!
      let ordering = compareCursorWith(key)
      while (ordering < 0) {
        takeSecond(index, keys)
        ordering = compareCursorWith(key)
      }
      let result: unknown
      if (ordering > 0) result = apply(onlyFirst, key, value)
      else {
        const other = cursor.value
        result = identical && Object.is(value, other) ? apply(identical, key, value) : both(key, value, other)
        cursor.step(1)
      }
      if (open === page && !Object.is(result, value)) changeAt(index)
      if (open !== page && result !== DROP) output.addEntry(key, result)
    }
    if (open === page) unchanged.push(page)
  }

  const visit = (page: Page<K, A>): void => {
    if (isDone?.()) return
    let verdict: 'keep' | 'drop' | undefined
    if (Object.is(cursor.pageStarting(page.height), page)) {
      verdict = identical
      if (verdict) cursor.leave(page.height, 1)
    } else if (typeof onlyFirst === 'string' && (cursor.done || compare(cursor.key, lastKey(page)) > 0))
      verdict = onlyFirst

    if (verdict === 'keep') unchanged.push(page)
    else if (verdict === 'drop') change()
    else if (page._tag === 'Leaf') visitLeaf(page)
    else {
      const start = unchanged.length
      const changesBefore = changes
      for (const child of page.items) visit(child)
      if (changes === changesBefore) unchanged.splice(start, Infinity, page)
    }
  }

  if (first.size > 0) visit(first)
  while (!cursor.done && onlySecond !== 'drop' && !isDone?.()) takeSecond(0, EMPTY.keys)
  // In each cast below, every value came from a rule or was kept by one, so it is a C.
  if (changes === 0) return first as Page<K, unknown> as Page<K, C>
  if (first.size === 0 && onlySecond === 'keep') return second as Page<K, unknown> as Page<K, C>
  change()
  return output.finish() as Page<K, C>
}
