// Where a row that names its parent goes: under which node, and where among its siblings.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- every index comes from the list that it is used on */
import type { Ord } from 'fp-ts/Ord'
import { mergeInto } from '../core/mergeInto.js'
import type { Item } from './draft.js'
import { Cell } from './draft.js'
import type { Key } from './key.js'

/**
 * How `upsertAll` places a row.
 *
 * @since 1.2.0
 */
export interface UpsertOptions<A> {
  /** `null`, `undefined` and `''` always mark a root, as in `Rows.toForest`. */
  readonly parentId: (value: A) => Key | null | undefined
  /** Marks further rows as roots, such as those whose parent is `0`. */
  readonly isRoot?: ((value: A) => boolean) | undefined
  /** Keeps sorted siblings sorted, as a stable sort would. Default: what is new or has moved goes last. */
  readonly ord?: Ord<A> | undefined
}

/** The key that a row gives for its parent, or `null` for a root. It is not checked: what is no key is never found. */
export const parentKeyOf = <K extends Key, A>({ parentId, isRoot }: UpsertOptions<A>, row: A): K | null => {
  const id = isRoot?.(row) ? null : parentId(row)
  return id === '' || id === undefined ? null : (id as K | null) // as above
}

/** Sorts a list that was sorted. Only the siblings that are new in it, or whose rank has changed, are compared. */
export const keepingSorted =
  <A>(compare: (first: A, second: A) => number) =>
  <K>(items: Array<Item<K, A>>): Array<Item<K, A>> => {
    const needsPlace = (item: Item<K, A>): boolean => {
      if (!(item instanceof Cell)) return false
      if (!item.isInOriginalPlace) return true
      return item.value !== item.original!.value && compare(item.original!.value, item.value) !== 0
    }
    const staying: Array<number> = []
    const placed: Array<number> = []
    for (let index = 0; index < items.length; index++) {
      if (needsPlace(items[index]!)) placed.push(index)
      else staying.push(index)
    }
    if (placed.length === 0) return items
    const byIndex = (first: number, second: number): number =>
      compare(items[first]!.value, items[second]!.value) || first - second
    return mergeInto(staying, placed.sort(byIndex), byIndex).map((index) => items[index]!)
  }
