// What a list of writes does to single rows. Nothing here knows of the forest.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { BigMap } from '../../core/bigMap.js'
import { keyThrew } from '../../core/message.js'
import { left, none, right, some } from '../../core/result.js'
import type { Key } from '../key.js'
import type { InvalidKey, KeyChanged } from '../KeyedForest/errors.js'
import { keyChanged } from '../KeyedForest/errors.js'
import type { Table } from './model.js'
import { keyOfRow, keyOfWrite, malformed, notAList } from './wellFormed.js'

/**
 * A change to one row, as plain data.
 *
 * - `Upsert` adds a row, or replaces the row that has its key.
 * - `Update` spreads `fields` over a row, which must be a plain object. It does nothing if no row has the key. A
 *   field of `undefined` clears the column, but JSON drops it, so send `null`.
 * - `Delete` removes one row, whose children then wait. It does nothing if no row has the key.
 *
 * @since 1.3.0
 */
export type Write<K, A> =
  | { readonly _tag: 'Upsert'; readonly value: A }
  | { readonly _tag: 'Update'; readonly key: K; readonly fields: Partial<A> }
  | { readonly _tag: 'Delete'; readonly key: K }

/** One row, before and after a list of writes. `none` means that there is no such row. */
export interface RowChange<K, A> {
  readonly key: K
  readonly before: Option<A>
  after: Option<A>
}

/** One change for each key that the writes name. */
export type Changes<K, A> = ReadonlyArray<RowChange<K, A>>

/** Whether two rows have the same own fields, with the very same values. */
const hasSameFields = (first: unknown, second: object): boolean => {
  if (typeof first !== 'object' || first === null) return false
  const names = Reflect.ownKeys(second)
  return (
    names.length === Reflect.ownKeys(first).length &&
    names.every(
      (name) => Object.hasOwn(first, name) && Object.is(Reflect.get(first, name), Reflect.get(second, name))
    )
  )
}

/** The row with `fields` spread over it. If the result has the same fields as `row` or as `before`, that object is reused. */
const updated = <A>(row: A, fields: Partial<A>, before: Option<A>): A => {
  const next = { ...row, ...fields }
  if (before._tag === 'Some' && hasSameFields(before.value, next)) return before.value
  return hasSameFields(row, next) ? row : next
}

/**
 * Checks the writes and plays them through. `undefined` stands for input that was no list. `onWrite` sees each write with
 * the row as it is just before that write.
 */
export const playWrites = <K extends Key, A>(
  table: Table<K, A>,
  writes: ReadonlyArray<unknown> | undefined,
  onWrite?: (write: Write<K, A>, key: K, row: Option<A>) => void
): Either<InvalidKey | KeyChanged<K>, Changes<K, A>> => {
  if (writes === undefined) return left(notAList('Writes'))
  const list: Array<RowChange<K, A>> = []
  const byKey = new BigMap<K, RowChange<K, A>>()
  const changeOf = (key: K): RowChange<K, A> => {
    const earlier = byKey.get(key)
    if (earlier) return earlier
    const row = table.row(key)
    const change = { key, before: row, after: row }
    byKey.set(key, change)
    list.push(change)
    return change
  }

  for (let position = 0; position < writes.length; position++) {
    const found = keyOfWrite(writes[position], table.key)
    if (typeof found === 'object') return left(malformed('write', writes, position, table.key))
    // The write is well formed, and the signatures of `write` and `invert` have checked the types of its parts.
    const write = writes[position] as Write<K, A>
    const key = found as K
    const change = changeOf(key)
    onWrite?.(write, key, change.after)
    if (write._tag === 'Upsert') change.after = some(write.value)
    else if (write._tag === 'Delete') change.after = none
    else if (change.after._tag === 'Some') {
      const row = updated(change.after.value, write.fields, change.before)
      const newKey = keyOfRow(row, table.key)
      if (typeof newKey === 'object') {
        const fault = keyChanged(key, newKey.keys[0] as K) // it shows what the row now has in place of a key
        return left({ ...fault, message: fault.message + keyThrew(newKey.thrown ?? []) })
      }
      if (newKey !== key) return left(keyChanged(key, newKey as K)) // `table.key` gave it
      change.after = some(row)
    }
  }
  return right(list)
}

/** The values that a row has for the names in `fields`. A name that it lacks gets `undefined`. */
const currentValues = <A>(row: A, fields: Partial<A>): Partial<A> => {
  const own = new Map(Object.entries(row as object)) // rows are plain objects
  return Object.fromEntries(Object.keys(fields).map((name) => [name, own.get(name)])) as Partial<A> // they are its fields
}

/** The write that takes back `write`, which found `row` under `key`. `undefined` if it did nothing. */
export const inverseOf = <K, A>(write: Write<K, A>, key: K, row: Option<A>): Write<K, A> | undefined => {
  if (row._tag === 'None') return write._tag === 'Upsert' ? { _tag: 'Delete', key } : undefined
  return write._tag === 'Update'
    ? { _tag: 'Update', key, fields: currentValues(row.value, write.fields) }
    : { _tag: 'Upsert', value: row.value }
}
