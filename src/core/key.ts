/** What names a node. `1` and `'1'` are different keys. */
export type Key = string | number

export const isKey = (key: unknown): key is Key => typeof key === 'string' || Number.isFinite(key)
