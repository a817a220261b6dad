// Patches get stored, so what arrives as one may be anything.
import type { Key } from '../key.js'
import { isKey } from '../key.js'
import { keyThrew, quote } from '../../core/message.js'
import type { MalformedPatch } from './errors.js'
import { isTagged } from './model.js'

const isPosition = (position: unknown): boolean =>
  typeof position === 'object' &&
  position !== null &&
  ['parent', 'after'].every((field) => {
    const key: unknown = Reflect.get(position, field)
    return key === null || isKey(key)
  })

const FIELDS = {
  Insert: { positions: ['to'], values: ['value'] },
  Delete: { positions: ['from'], values: ['value'] },
  Move: { positions: ['from', 'to'], values: [] },
  Update: { positions: [], values: ['before', 'after'] }
}

/**
 * Why `change` is not a valid change, as the end of a sentence; `undefined` if it is well formed. What `key` throws is
 * added to `thrown`.
 */
const flawOf = (change: unknown, key: (value: never) => Key, thrown: Array<unknown>): string | undefined => {
  if (!isTagged(change)) return 'is not an object tagged Insert, Delete, Move or Update'
  if (!isKey(change.key)) return 'has no key that is a string or a finite number'
  const { positions, values } = FIELDS[change._tag as keyof typeof FIELDS] // by `isTagged`
  const badPosition = positions.find((field) => !isPosition(change[field]))
  if (badPosition) return `has no "${badPosition}" whose "parent" and "after" are each a key or null`
  const badValue = values.find((field) => {
    try {
      return key(change[field] as never) !== change.key // whether it is a value is what this finds out
    } catch (error) {
      thrown.push(error)
      return true
    }
  })
  return badValue && `has no "${badValue}" with the key ${quote(change.key)}`
}

export const findMalformed = (changes: unknown, key: (value: never) => Key): MalformedPatch | undefined => {
  if (!Array.isArray(changes))
    return { _tag: 'MalformedPatch', positions: [], message: 'A patch must be an array of changes.' }
  const thrown: Array<unknown> = []
  const flaws = Array.from(changes, (change) => flawOf(change, key, thrown))
  const positions = flaws.flatMap((flaw, position) => (flaw ? [position] : []))
  const [first, ...others] = positions
  if (first === undefined) return undefined
  const more = others.length > 0 ? ` ${others.length} more are malformed too.` : ''
  return {
    _tag: 'MalformedPatch',
    positions,
    message: `The change at position ${first} ${flaws[first] ?? ''}.${more}${keyThrew(thrown)}`
  }
}
