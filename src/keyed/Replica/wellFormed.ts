// Writes and rows come as JSON, so what arrives as one may be anything.
import { keyThrew } from '../../core/message.js'
import type { Key } from '../key.js'
import { invalidKey, isKey } from '../key.js'
import type { InvalidKey } from '../KeyedForest/errors.js'

/** Why no key can be read from a write or a row. */
interface Flaw {
  /** The end of a sentence about the write or the row. */
  readonly why: string
  /** What it has in place of a key, if the rest of it is well formed. */
  readonly keys: ReadonlyArray<unknown>
  /** What the function `key` threw, if it did. */
  readonly thrown?: readonly [unknown]
}

const UNTAGGED: Flaw = { why: 'is not an object tagged Upsert, Update or Delete', keys: [] }
const NO_FIELDS: Flaw = { why: 'has no object in "fields"', keys: [] }
const NO_ROW: Flaw = { why: 'has no "value" from which a key can be read', keys: [] }
const BAD_ROW: Flaw = { why: 'has a "value" whose key cannot be read', keys: [] }
const UNREADABLE: Flaw = { why: 'is nothing from which a key can be read', keys: [] }

const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const checked = (key: unknown): Key | Flaw => (isKey(key) ? key : { why: 'has no valid key', keys: [key] })

/** The key of what should be a row. */
export const keyOfRow = (row: unknown, key: (value: never) => Key, unreadable = UNREADABLE): Key | Flaw => {
  try {
    return checked(key(row as never)) // whether it is a row is what this finds out
  } catch (error) {
    return { ...unreadable, thrown: [error] }
  }
}

/** The key that a write names, if the write is well formed. */
export const keyOfWrite = (write: unknown, key: (value: never) => Key): Key | Flaw => {
  if (!isRecord(write)) return UNTAGGED
  switch (write['_tag']) {
    case 'Upsert':
      if (!('value' in write)) return NO_ROW
      return keyOfRow(write['value'], key, isRecord(write['value']) ? BAD_ROW : NO_ROW)
    case 'Update':
      return isRecord(write['fields']) ? checked(write['key']) : NO_FIELDS
    case 'Delete':
      return checked(write['key'])
    default:
      return UNTAGGED
  }
}

/** A copy of the list. `undefined` for anything else, such as a single write, or JSON that was not parsed. */
export const listOf = (writes: unknown): ReadonlyArray<unknown> | undefined =>
  typeof writes === 'object' && writes !== null && Symbol.iterator in writes
    ? Array.from(writes as Iterable<unknown>) // it has an iterator
    : undefined

export const notAList = (subject: 'Writes' | 'Rows'): InvalidKey => ({
  _tag: 'InvalidKey',
  keys: [],
  message: `${subject} must come in an array or another iterable, even if there is only one.`
})

/** The fault for the malformed writes or rows of a list. The first of them stands at `position`. */
export const malformed = (
  noun: 'write' | 'row',
  items: ReadonlyArray<unknown>,
  position: number,
  key: (value: never) => Key
): InvalidKey => {
  const keyOfItem = noun === 'write' ? keyOfWrite : keyOfRow
  const flaws = items
    .slice(position)
    .map((item) => keyOfItem(item, key))
    .filter((found) => typeof found === 'object')
  const keys = [...new Set(flaws.flatMap((flaw) => flaw.keys))]
  const others = flaws.length - 1
  const sentences = [`The ${noun} at position ${position} ${flaws[0]?.why ?? 'is malformed'}.`]
  if (others > 0) sentences.push(`${others} more ${others > 1 ? 'are' : 'is'} malformed too.`)
  if (keys.length > 0) sentences.push(invalidKey(keys).message)
  const thrown = flaws.flatMap((flaw) => flaw.thrown ?? [])
  return { _tag: 'InvalidKey', keys, message: sentences.join(' ') + keyThrew(thrown) }
}
