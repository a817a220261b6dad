// The table behind `scanDown`, whose results depend on two things: a node or a value, and what it inherits.
//
// One node can inherit many things over time, as it moves or its ancestors change, and it cannot know which of those
// versions are still in use. So a key holds only its latest entry firmly. Its earlier entries are held weakly, and
// last as long as something else holds them: the result for an older version does, as long as that version lives.
import { BigWeakMap } from '../../core/bigWeakMap.js'
import { Tokens } from './tokens.js'

export interface Entry {
  readonly inherited: unknown
  /** Once it is no longer the latest: keeps the token alive under which it is filed. */
  token: object | undefined
}

export class ByInherited<E extends Entry> {
  readonly #tokens = new Tokens()
  readonly #latest = new BigWeakMap<object, { entry: E }>()
  /** By the token of what is inherited, and then by key. */
  readonly #earlier = new BigWeakMap<object, BigWeakMap<object, { entry: WeakRef<E> }>>()

  get(key: object, inherited: unknown): E | undefined {
    const latest = this.#latest.get(key)?.entry
    if (latest === undefined || Object.is(latest.inherited, inherited)) return latest
    const token = this.#tokens.find(inherited)
    const entry = token && this.#earlier.get(token)?.get(key)?.entry.deref()
    if (entry) this.set(key, entry)
    return entry
  }

  set(key: object, entry: E): void {
    const slot = this.#latest.get(key)
    if (slot === undefined) this.#latest.add(key, { entry })
    else {
      this.#retire(key, slot.entry)
      slot.entry = entry
    }
  }

  #retire(key: object, entry: E): void {
    entry.token = this.#tokens.make(entry.inherited)
    let byKey = this.#earlier.get(entry.token)
    if (byKey === undefined) this.#earlier.add(entry.token, (byKey = new BigWeakMap()))
    const slot = byKey.get(key)
    if (slot) slot.entry = new WeakRef(entry)
    else byKey.add(key, { entry: new WeakRef(entry) })
  }
}
