import { BigMap } from '../../core/bigMap.js'
import { append } from '../../core/group.js'
import { integers } from '../../core/integers.js'
import type { Id } from '../cells.js'
import { lookOf, ownText } from '../cells.js'
import type { RowError } from './errors.js'
import { duplicateId, lookalikeId, missingId } from './errors.js'

/**
 * The position of each id. Serial numbers, which most tables have, go into an array, which is several times as fast as
 * a map. Other ids go into a native `Map`, because a hash table of our own is slower for UUIDs.
 */
export class IdIndex {
  readonly #serials: Int32Array
  readonly #others = new BigMap<Id, number>()

  constructor(count: number) {
    this.#serials = integers(4 * count)
  }

  #isSerial(id: Id): id is number {
    return typeof id === 'number' && id >>> 0 === id && id < this.#serials.length
  }

  get(id: Id): number | undefined {
    // A slot holds the position plus one, so that 0 is free.
    const slot = this.#isSerial(id) ? this.#serials[id] : undefined
    if (slot === undefined) return this.#others.get(id)
    return slot === 0 ? undefined : slot - 1
  }

  set(id: Id, position: number): void {
    if (this.#isSerial(id)) this.#serials[id] = position + 1
    else this.#others.set(id, position)
  }
}

/** The position of the first row with each id, and the faults among the ids. */
export const indexIds = (ids: ReadonlyArray<Id | null>): readonly [IdIndex, Array<RowError>] => {
  const positions = new IdIndex(ids.length)
  const repeats = new Map<Id, Array<number>>()
  const errors: Array<RowError> = []
  const byText = new BigMap<string, number>()
  /** Two equal ObjectIds or Dates are one id, though they are two objects. */
  const checkForTwin = (id: Id & object, position: number): void => {
    const text = ownText(id)
    if (text === undefined) return
    const twin = byText.get(text)
    if (twin === undefined) byText.set(text, position)
    else errors.push(lookalikeId(id, [twin, position]))
  }
  for (let position = 0; position < ids.length; position++) {
    const id = ids[position] ?? null
    if (id === null) {
      errors.push(missingId(position))
      continue
    }
    const first = positions.get(id)
    if (first === undefined) {
      positions.set(id, position)
      if (typeof id === 'object') checkForTwin(id, position)
    } else {
      if (!repeats.has(id)) repeats.set(id, [first])
      append(repeats, id, position)
    }
  }
  for (const [id, all] of repeats) errors.push(duplicateId(id, all))
  return [positions, errors]
}

/** Finds the position of an id that looks like a given one. The index is built when it is first needed. */
export const lookalikesAmong = (ids: ReadonlyArray<Id | null>): ((id: Id) => number | undefined) => {
  let byLook: BigMap<string, number> | undefined
  return (wanted) => {
    if (byLook === undefined) {
      byLook = new BigMap()
      for (const [position, id] of ids.entries()) if (id !== null) byLook.set(lookOf(id), position)
    }
    return byLook.get(lookOf(wanted))
  }
}
