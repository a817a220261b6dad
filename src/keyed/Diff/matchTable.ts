// The keys that a diff has met so far. A key may turn up once on each side; any other is a fault.
import { BigMap } from '../../core/bigMap.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import type { Key } from '../key.js'
import type { Run } from '../runs.js'
import { KeyFaults } from './errors.js'
import type { Linked } from './siblings.js'

/** One of the two versions that are compared. */
export type Side = 'before' | 'after'

/** One key, on both sides. It starts out linked as it stands in `before`. */
export interface Match<K, A> extends Linked<Match<K, A>> {
  /** `null` for the top, whose children are the roots. */
  readonly key: K | null
  before: Tree<A> | undefined
  after: Tree<A> | undefined
  /** The children on each side, once it is opened there. */
  beforeChildren: ReadonlyArray<Match<K, A>> | undefined
  afterChildren: ReadonlyArray<Match<K, A>> | undefined
  /** Its index in its parent's `beforeChildren`. */
  rank: number
  /** If it stands for a run of shared siblings: that run, and their list in `after`. It is the last node of the run. */
  run: (Run & { readonly trees: Forest<A> }) | undefined
}

export const blankMatch = <K, A>(key: K | null): Match<K, A> => ({
  key,
  before: undefined,
  after: undefined,
  beforeChildren: undefined,
  afterChildren: undefined,
  rank: 0,
  run: undefined,
  parent: undefined,
  previous: undefined,
  next: undefined,
  first: undefined
})

const FOREST_NAMES = { before: 'the "before" forest', after: 'the "after" forest' }

/** The entry of a key that has the same place on both sides. It needs no `Match`, but a duplicate must be noticed. */
const IN_PLACE = 'in place'

export class MatchTable<K extends Key, A> {
  readonly faults = new KeyFaults()
  readonly #entries = new BigMap<K, Match<K, A> | typeof IN_PLACE>()

  /** Enters `tree` as the node with this key on one side, and gives its match. `undefined` if the key is at fault. */
  add(side: Side, key: K, tree: Tree<A>): Match<K, A> | undefined {
    const entry = this.#entries.get(key)
    const isTaken = entry === IN_PLACE || entry?.[side] !== undefined
    const isAccepted = this.faults.accept(key, isTaken, FOREST_NAMES[side])
    if (isTaken || !isAccepted) return undefined
    const match = entry ?? blankMatch<K, A>(key)
    if (entry === undefined) this.#entries.set(key, match)
    match[side] = tree
    return match
  }

  /** Takes a key on both sides at once, without a match. `false` if the key is at fault. */
  addInPlace(key: K): boolean {
    const entry = this.#entries.get(key)
    const sideToBlame = entry === IN_PLACE || entry?.after ? 'after' : 'before'
    const isAccepted = this.faults.accept(key, entry !== undefined, FOREST_NAMES[sideToBlame])
    if (isAccepted) this.#entries.set(key, IN_PLACE)
    return isAccepted
  }
}
