// Whole-tree passes that keep the keys as they are.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is below the length of its loop */
import { sameItems } from '../same.js'
import type { Leaf, Page } from './page.js'
import { leaf, node } from './page.js'

const reduceFrom = <V, B>(values: ReadonlyArray<V>, start: number, b: B, f: (b: B, value: V) => B): B => {
  let result = b
  for (let index = start; index < values.length; index++) result = f(result, values[index]!)
  return result
}

/** Kept separate from `reduceEntries`, because an adapter around `f` would double the calls of the commonest fold. */
export const reduceValues = <K, V, B>(page: Page<K, V>, b: B, f: (b: B, value: V) => B): B => {
  if (page._tag === 'Leaf') return reduceFrom(page.items, 0, b, f)
  if (page.height > 1) return page.items.reduce((result, child) => reduceValues(child, result, f), b)
  const leaves = page.items as ReadonlyArray<Leaf<K, V>> // by the height
  // Leaves lie scattered in memory. Reading into all of them first lets the processor fetch them together.
  const firsts = leaves.map(({ items }) => items[0]!)
  return leaves.reduce((result, { items }, index) => reduceFrom(items, 1, f(result, firsts[index]!), f), b)
}

export const reduceEntries = <K, V, B>(page: Page<K, V>, b: B, f: (key: K, b: B, value: V) => B): B => {
  if (page._tag === 'Node') return page.items.reduce((result, child) => reduceEntries(child, result, f), b)
  return page.items.reduce((result, value, index) => f(page.keys[index]!, result, value), b)
}

export const reduceEntriesRight = <K, V, B>(page: Page<K, V>, b: B, f: (key: K, value: V, b: B) => B): B => {
  if (page._tag === 'Node')
    return page.items.reduceRight((result, child) => reduceEntriesRight(child, result, f), b)
  return page.items.reduceRight((result, value, index) => f(page.keys[index]!, value, result), b)
}

export const collect = <K, V, B>(root: Page<K, V>, f: (key: K, value: V) => B): Array<B> =>
  reduceEntries<K, V, Array<B>>(root, [], (key, results, value) => {
    results.push(f(key, value))
    return results
  })

export const someEntry = <K, V>(page: Page<K, V>, predicate: (key: K, value: V) => boolean): boolean =>
  page._tag === 'Node'
    ? page.items.some((child) => someEntry(child, predicate))
    : page.items.some((value, index) => predicate(page.keys[index]!, value))

/** All key arrays are shared, and so is each page in which no value changes. */
export const mapValues = <K, A, B>(page: Page<K, A>, f: (key: K, value: A) => B): Page<K, B> => {
  const mapped: Page<K, B> =
    page._tag === 'Node'
      ? node(
          page.height,
          page.size,
          page.keys,
          page.items.map((child) => mapValues(child, f))
        )
      : leaf(
          page.keys,
          page.items.map((value, index) => f(page.keys[index]!, value))
        )
  // The very same items have the same type.
  return sameItems(page.items, mapped.items) ? (page as Page<K, unknown> as Page<K, B>) : mapped
}
