import type { Option } from 'fp-ts/Option'
import { BigMap } from '../core/bigMap.js'
import { link } from '../core/tree/link.js'
import { none, some } from '../core/result.js'
import type { Forest } from '../core/tree/node.js'

/** A node that is known by its name among its siblings, as in a path or a nested record. */
export interface Named<A> {
  readonly name: string
  /** `none` for a node that is only implied by those under it. */
  readonly value: Option<A>
}

interface Draft {
  readonly name: string
  readonly parent: number
  /** The items that stand for this node. */
  readonly positions: Array<number>
}

/** Grows a forest from lists of names. Nodes are numbered in the order in which they are first named. */
export class NameTree {
  readonly drafts: Array<Draft> = []
  // One map for all, by the parent's number and the name: a map for each node would be far heavier.
  readonly #numbers = new BigMap<string, number>()

  get size(): number {
    return this.drafts.length
  }

  /** The child of `parent` with this name, which is made if it is new. Names are compared by `spelling`. */
  descend(parent: number, name: string, spelling = name): number {
    const key = `${parent}/${spelling}`
    const known = this.#numbers.get(key)
    if (known !== undefined) return known
    const number = this.drafts.length
    this.drafts.push({ name, parent, positions: [] })
    this.#numbers.set(key, number)
    return number
  }

  /** Gives a node the item at `position`, and gives all the positions that it has so far. */
  claim(node: number, position: number): ReadonlyArray<number> {
    const positions = this.drafts[node]?.positions ?? []
    positions.push(position)
    return positions
  }

  toForest<Item>(items: ReadonlyArray<Item>): Forest<Named<Item>> {
    return link(
      // A position is an index into `items`.
      this.drafts.map(({ name, positions: [position] }) => ({
        name,
        value: position === undefined ? none : some(items[position] as Item)
      })),
      Int32Array.from(this.drafts, ({ parent }) => parent)
    )
  }
}
