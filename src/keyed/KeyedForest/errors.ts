import type { Key } from '../key.js'
import { invalidKey, isKey } from '../key.js'
import { quote } from '../../core/message.js'

/** No node has this key. */
export interface UnknownKey<K> {
  readonly _tag: 'UnknownKey'
  readonly key: K
  readonly message: string
}

/** These keys would each name more than one node. */
export interface DuplicateKey<K> {
  readonly _tag: 'DuplicateKey'
  readonly keys: ReadonlyArray<K>
  readonly message: string
}

/** What `key` gave is not a string or a finite number. */
export interface InvalidKey {
  readonly _tag: 'InvalidKey'
  readonly keys: ReadonlyArray<unknown>
  readonly message: string
}

/** An update gave a value another key. */
export interface KeyChanged<K> {
  readonly _tag: 'KeyChanged'
  readonly key: K
  readonly newKey: K
  readonly message: string
}

/** A node would become its own descendant. */
export interface IntoOwnSubtree<K> {
  readonly _tag: 'IntoOwnSubtree'
  readonly key: K
  /** The parent that it would get. */
  readonly parent: K
  readonly message: string
}

/** Why an edit of a keyed forest was refused. All edits have this one type of error, so that they chain. */
export type KeyedError<K> = UnknownKey<K> | DuplicateKey<K> | InvalidKey | KeyChanged<K> | IntoOwnSubtree<K>

export const unknownKey = <K extends Key>(key: K): UnknownKey<K> => ({
  _tag: 'UnknownKey',
  key,
  message: `No node has the key ${quote(key)}.`
})

export const keyChanged = <K extends Key>(key: K, newKey: K): KeyChanged<K> => ({
  _tag: 'KeyChanged',
  key,
  newKey,
  message: `The update of ${quote(key)} changes its key to ${quote(newKey)}. To give a node another key, delete it and insert it anew.`
})

export const intoOwnSubtree = <K extends Key>(key: K, parent: K): IntoOwnSubtree<K> => ({
  _tag: 'IntoOwnSubtree',
  key,
  parent,
  message: `Cannot move ${quote(key)} under ${quote(parent)}: a node cannot go into its own subtree.`
})

export const findInvalidKeys = (
  entries: ReadonlyArray<{ readonly key: unknown }>
): InvalidKey | undefined => {
  const keys = [...new Set(entries.filter(({ key }) => !isKey(key)).map(({ key }) => key))]
  return keys.length > 0 ? invalidKey(keys) : undefined
}
