import { quoteAll } from '../core/message.js'

/** What names a node. `1` and `'1'` are different keys. */
export type Key = string | number

export const isKey = (key: unknown): key is Key => typeof key === 'string' || Number.isFinite(key)

const adviceFor = (keys: ReadonlyArray<unknown>): string =>
  keys.some((key) => typeof key === 'bigint' || (typeof key === 'object' && key !== null))
    ? ' Use String(id) as the key, since a patch must go through JSON.'
    : ''

/** The fault of `KeyedForest` and `Diff` for what is no key. */
export const invalidKey = <K>(
  keys: ReadonlyArray<K>
): { readonly _tag: 'InvalidKey'; readonly keys: ReadonlyArray<K>; readonly message: string } => ({
  _tag: 'InvalidKey',
  keys,
  message: `A key must be a string or a finite number, not ${quoteAll(keys)}.${adviceFor(keys)}`
})

/** Their fault for keys that would name several nodes. `where` is a forest, such as 'the "after" forest'. */
export const duplicateKey = <K>(
  keys: ReadonlyArray<K>,
  where = 'the forest'
): { readonly _tag: 'DuplicateKey'; readonly keys: ReadonlyArray<K>; readonly message: string } => ({
  _tag: 'DuplicateKey',
  keys,
  message: `Duplicate ${keys.length > 1 ? 'keys' : 'key'} ${quoteAll(keys)} in ${where}. A key must name one node.`
})
