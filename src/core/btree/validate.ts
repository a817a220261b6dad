// Checks a tree against its invariants and its order.
import type { Ord } from 'fp-ts/Ord'
import { sameItems } from '../same.js'
import { quote } from '../message.js'
import { compareKeys } from '../order.js'
import { collect } from './fold.js'
import type { Page } from './page.js'
import { lastKey, MAX_ITEMS, MIN_ITEMS, sizeOfAll } from './page.js'
import { countBefore } from './search.js'

/** The invariant that a sorted collection breaks. */
export interface InvariantError {
  /**
   * - `KeysOutOfOrder`: a key is not greater than the one before it, most often because it was mutated.
   * - `UnlawfulOrder`: the `Ord` contradicts itself on these keys; `Order.check` tells more.
   * - `BrokenStructure`: the private layout was changed from outside.
   */
  readonly _tag: 'KeysOutOfOrder' | 'UnlawfulOrder' | 'BrokenStructure'
  /** The index of the first entry at fault. */
  readonly position: number
  readonly message: string
}

const structuralFault = <K, V>(page: Page<K, V>, fewest: number): string | undefined => {
  const { length } = page.keys
  if (length !== page.items.length) return `has ${length} keys for ${page.items.length} items`
  if (length < fewest || length > MAX_ITEMS) return `has ${length} items, not ${fewest} to ${MAX_ITEMS}`
  if (page.size !== (page._tag === 'Leaf' ? length : sizeOfAll(page.items))) return 'has a wrong count'
  if (page._tag === 'Leaf') return page.height === 0 ? undefined : 'has a wrong height'
  if (page.items.some((child) => child.height !== page.height - 1)) return 'has children of a wrong height'
  return sameItems(page.keys, page.items.map(lastKey))
    ? undefined
    : 'has a separator that is not the last key of its child'
}

export const checkStructure = <K, V>(
  page: Page<K, V>,
  fewest = page._tag === 'Node' ? 2 : 0,
  position = 0
): InvariantError | undefined => {
  const fault = structuralFault(page, fewest)
  if (fault)
    return {
      _tag: 'BrokenStructure',
      position,
      message: `The page that starts at position ${position} ${fault}.`
    }
  let start = position
  for (const child of page._tag === 'Node' ? page.items : []) {
    const error = checkStructure(child, MIN_ITEMS, start)
    if (error) return error
    start += child.size
  }
  return undefined
}

const checkOrder = <K, V>(O: Ord<K>, root: Page<K, V>): InvariantError | undefined => {
  const keys = collect(root, (key) => key)
  const fault = (
    _tag: InvariantError['_tag'],
    isFaulty: (key: K, position: number) => boolean,
    what: string
  ): InvariantError | undefined => {
    const position = keys.findIndex(isFaulty)
    if (position < 0) return undefined
    return { _tag, position, message: `The key at position ${position} (${quote(keys[position])}) ${what}.` }
  }
  const previous = (position: number): K => keys[position - 1] as K // only asked from position 1 on
  return (
    fault('UnlawfulOrder', (key) => compareKeys(O, key, key) !== 0, 'does not compare as equal to itself') ??
    fault(
      'UnlawfulOrder',
      (key, at) =>
        at > 0 &&
        Math.sign(compareKeys(O, previous(at), key)) + Math.sign(compareKeys(O, key, previous(at))) !== 0,
      'and the one before it compare differently when they are swapped'
    ) ??
    fault(
      'KeysOutOfOrder',
      (key, at) => at > 0 && compareKeys(O, previous(at), key) >= 0,
      'is not greater than the one before it. Most likely one of the two was changed after it was inserted'
    ) ??
    fault(
      'UnlawfulOrder',
      (key, at) => countBefore(root, (other) => compareKeys(O, other, key) >= 0) !== at,
      'is in order with its neighbours, yet a search misses it: the order is not transitive'
    )
  )
}

export const findBrokenInvariant = <K, V>(O: Ord<K>, root: Page<K, V>): InvariantError | undefined =>
  checkStructure(root) ?? checkOrder(O, root)
