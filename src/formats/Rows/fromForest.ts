import type { Forest } from '../../core/tree/node.js'
import { childrenOf } from '../../core/tree/node.js'
import { forEach } from '../../core/tree/walk.js'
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
    const line: Array<K> = []
    forEach(forest, childrenOf, ({ value }, path) => {
      const depth = path.length - 1
      rows.push({
        id: (line[depth] = id(value)),
        parentId: line[depth - 1] ?? null,
        position: path[depth] ?? 0,
        depth,
        value
      })
    })
    return rows
  }
