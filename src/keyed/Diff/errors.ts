import type { Key } from '../key.js'
import { duplicateKey, invalidKey, isKey } from '../key.js'

/** What was given is not a patch. */
export interface MalformedPatch {
  readonly _tag: 'MalformedPatch'
  /** The indexes of all changes at fault. Empty if the patch is not an array. */
  readonly positions: ReadonlyArray<number>
  readonly message: string
}

/** A change does not fit, because the forest differs from the one that the patch was made for. */
export interface PatchConflict {
  readonly _tag: 'PatchConflict'
  /**
   * - `Missing`: no node has the key. `Exists`: a node to insert is already there.
   * - `ValueDiffers`, `ParentDiffers`: the node is not as the change says it was.
   * - `HasChildren`: a node to delete has children that the patch does not know.
   * - `NoSuchPosition`: the parent is missing, or the sibling to come after is not under it.
   * - `Cycle`: the node would end up in its own subtree.
   */
  readonly reason:
    'Missing' | 'Exists' | 'ValueDiffers' | 'ParentDiffers' | 'HasChildren' | 'NoSuchPosition' | 'Cycle'
  readonly key: Key
  /** The index of the change. */
  readonly position: number
  readonly message: string
}

/** Why a patch was not applied. A `DiffError` is about the keys of the forest. */
export type PatchError = MalformedPatch | PatchConflict | DiffError

/** Keys that cannot name one node each. */
export interface DiffError {
  /** `DuplicateKey`: several nodes of one forest have it. `InvalidKey`: it is not a string or a finite number. */
  readonly _tag: 'DuplicateKey' | 'InvalidKey'
  readonly keys: ReadonlyArray<Key>
  readonly message: string
}

/** Collects the faults among the keys of forests, each known by a name such as 'the forest'. */
export class KeyFaults {
  readonly #invalid = new Set<Key>()
  readonly #repeated = new Map<Key, string>()

  /** Whether the key is fit to name a node. */
  accept(key: Key, isTaken: boolean, forest: string): boolean {
    if (!isKey(key)) this.#invalid.add(key)
    else if (isTaken) this.#repeated.set(key, forest)
    else return true
    return false
  }

  error(): DiffError | undefined {
    if (this.#invalid.size > 0) return invalidKey([...this.#invalid])
    if (this.#repeated.size === 0) return undefined
    return duplicateKey([...this.#repeated.keys()], [...new Set(this.#repeated.values())].join(' and '))
  }
}
