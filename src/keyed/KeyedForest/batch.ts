// Between a keyed forest and the draft of a batch of changes.
import type { Forest } from '../../core/tree/node.js'
import type { Cell } from '../draft.js'
import { Draft } from '../draft.js'
import type { Key } from '../key.js'
import type { UnknownKey } from './errors.js'
import { unknownKey } from './errors.js'
import type { Entry } from './keyIndex.js'
import { entryOf, find } from './keyIndex.js'
import type { Keyed } from './model.js'
import { withForest } from './model.js'

export const draftOf = <K extends Key, A>({ forest, index }: Keyed<K, A>): Draft<K, A> =>
  new Draft(forest, (key: K) => find(index, key))

/** The cell of each distinct key, or the first key that has none. */
export const selected = <K extends Key, A>(
  draft: Draft<K, A>,
  keys: Iterable<K>
): Array<Cell<K, A>> | UnknownKey<K> => {
  const cells: Array<Cell<K, A>> = []
  for (const key of new Set(keys)) {
    const cell = draft.find(key)
    if (cell === undefined || cell === draft.top) return unknownKey(key)
    cells.push(cell)
  }
  return cells
}

/** `forest` is what the draft has built. `removed` are the keys that the draft has no place for any more. */
export const commit = <K extends Key, A>(
  keyed: Keyed<K, A>,
  { cells }: Draft<K, A>,
  forest: Forest<A>,
  removed: ReadonlyArray<K> = []
): Keyed<K, A> => {
  const entries: Array<Entry<K, A>> = []
  for (const { key, built, original, parent, originalParent } of cells)
    if (built && (built !== original || parent !== originalParent))
      entries.push(entryOf(key, built, parent?.key ?? null))
  return withForest(keyed, forest, removed, entries)
}
