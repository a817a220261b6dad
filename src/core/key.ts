/** What names a node. `1` and `'1'` are different keys. */
export type Key = string | number
