import type { Forest, Tree } from '../../core/tree/node.js'
import { childrenOf } from '../../core/tree/node.js'
import { walkDown } from '../../core/tree/walk.js'
import type { Id } from '../cells.js'

/** A node as a row of a table. */
export interface Row<K, A, P = number> {
  readonly id: K
  /** `null` for a root. */
  readonly parentId: K | null
  /** Among its siblings, from 0. In `changes`, it may be the stored position. */
  readonly position: P
  /** 0 for a root. */
  readonly depth: number
  readonly value: A
}

/** How to write rows. */
export interface FromForestOptions<K extends Id, A> {
  readonly id: (value: A) => K
}

/**
 * One row for each node, in pre-order, so that a parent is always inserted before its children.
 *
 * Cost: O(n).
 *
 * @example
 * assert.deepStrictEqual(pipe([Forest.make('a', [Forest.leaf('b')])], Rows.fromForest({ id: (name) => name })), [
 *   { id: 'a', parentId: null, position: 0, depth: 0, value: 'a' },
 *   { id: 'b', parentId: 'a', position: 0, depth: 1, value: 'b' }
 * ])
 */
export const fromForest =
  <K extends Id, A>({ id }: FromForestOptions<K, A>) =>
  (forest: Forest<A>): ReadonlyArray<Row<K, A>> => {
    const rows: Array<Row<K, A>> = []
    walkDown<Tree<A>, Row<K, A>, undefined>(forest, {
      top: undefined,
      enter: ({ value }, parent, position) => {
        const row = {
          id: id(value),
          parentId: parent?.id ?? null,
          position,
          depth: parent ? parent.depth + 1 : 0,
          value
        }
        rows.push(row)
        return row
      },
      below: (_, tree) => childrenOf(tree)
    })
    return rows
  }
