// A patch is a list of changes that apply one after another. Each names nodes by key and carries what it
// replaces, so it has an exact inverse. This is a stored format: a field's meaning must never change.
import type { Eq } from 'fp-ts/Eq'
import type { Key } from '../key.js'

/** How nodes are matched between versions, and how their values are compared. */
export interface DiffOptions<K extends Key, A> {
  readonly key: (value: A) => K
  /** It is not called for identical values, which count as equal. */
  readonly eq: Eq<A>
}

/** Where a node stands at that point of the patch. */
export interface Position<K> {
  /** `null` for a root. */
  readonly parent: K | null
  /** The sibling just before it; `null` for the first. */
  readonly after: K | null
}

/** Adds one node without children. */
export interface Insert<K, A> {
  readonly _tag: 'Insert'
  readonly key: K
  readonly value: A
  readonly to: Position<K>
}

/** Removes one node, whose children have been deleted or moved by then. */
export interface Delete<K, A> {
  readonly _tag: 'Delete'
  readonly key: K
  readonly value: A
  readonly from: Position<K>
}

/** Moves a node with its subtree, to another parent or among its siblings. */
export interface Move<K> {
  readonly _tag: 'Move'
  readonly key: K
  readonly from: Position<K>
  readonly to: Position<K>
}

/** Replaces a value. */
export interface Update<K, A> {
  readonly _tag: 'Update'
  readonly key: K
  readonly before: A
  readonly after: A
}

/** One step of a patch. */
export type Change<K, A> = Insert<K, A> | Delete<K, A> | Move<K> | Update<K, A>

/** Changes to apply in order. Plain data, which goes through JSON if its values do. */
export type Patch<K, A> = ReadonlyArray<Change<K, A>>

const inverse = <K, A>(change: Change<K, A>): Change<K, A> => {
  switch (change._tag) {
    case 'Insert':
      return { _tag: 'Delete', key: change.key, value: change.value, from: change.to }
    case 'Delete':
      return { _tag: 'Insert', key: change.key, value: change.value, to: change.from }
    case 'Move':
      return { _tag: 'Move', key: change.key, from: change.to, to: change.from }
    case 'Update':
      return { _tag: 'Update', key: change.key, before: change.after, after: change.before }
  }
}

const TAGS: ReadonlyArray<unknown> = ['Insert', 'Delete', 'Move', 'Update']

export const isTagged = (change: unknown): change is Record<string, unknown> =>
  typeof change === 'object' && change !== null && '_tag' in change && TAGS.includes(change._tag)

const isFilledArray = (stored: unknown): boolean => Array.isArray(stored) && stored.length > 0

/**
 * The patch that undoes this one. It needs no forest. A malformed change is passed on as it is, so that `patch` can
 * report it.
 *
 * Cost: O(changes).
 *
 * @example
 * const undo = Diff.invert([{ _tag: 'Update', key: 1, before: 'draft', after: 'final' }])
 * assert.deepStrictEqual(undo, [{ _tag: 'Update', key: 1, before: 'final', after: 'draft' }])
 */
export const invert = <K, A>(patch: Patch<K, A>): Patch<K, A> =>
  isFilledArray(patch)
    ? patch.map((change) => (isTagged(change) ? inverse(change) : change)).reverse()
    : patch
