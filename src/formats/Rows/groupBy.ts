import { groupByKey } from '../../core/group.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt, nothing } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'

/**
 * The rows that have one key, within the group above.
 *
 * @since 1.1.0
 */
export interface Group<K, Row> {
  readonly key: K
  /** All the rows under it, in the order of the input. */
  readonly rows: ReadonlyNonEmptyArray<Row>
}

/**
 * Groups flat rows by one key on each level, such as sales by region and then by city. Groups come in order of first
 * appearance. Keys compare as those of a `Map`, so `1` and `'1'` differ, and a blank is a key like any other. The
 * children of a group therefore hold all its rows. With no keys there are no groups.
 *
 * Objects are compared by identity, so a new `Date` for each row gives a group for each row. Use its `getTime()`.
 *
 * Cost: O(rows × levels).
 *
 * @function
 * @since 1.1.0
 * @example
 * const sales = [{ region: 'EU', city: 'Rome' }, { region: 'EU', city: 'Oslo' }, { region: 'EU', city: 'Rome' }]
 * const counts = pipe(
 *   sales,
 *   Rows.groupBy([(sale) => sale.region, (sale) => sale.city]),
 *   Forest.map(({ key, rows }) => `${key} ${rows.length}`)
 * )
 * assert.deepStrictEqual(counts, [Forest.make('EU 3', [Forest.leaf('Rome 2'), Forest.leaf('Oslo 1')])])
 */
export const groupBy: {
  <Row, K>(keys: ReadonlyArray<(row: Row) => K>): (rows: Iterable<Row>) => Forest<Group<K, Row>>
  // For keys of different types on different levels.
  <Row, Keys extends ReadonlyArray<unknown>>(
    keys: ReadonlyArray<(row: Row) => unknown> & { readonly [Level in keyof Keys]: (row: Row) => Keys[Level] }
  ): (rows: Iterable<Row>) => Forest<Group<Keys[number], Row>>
} =
  <Row, K>(keys: ReadonlyArray<(row: Row) => K>) =>
  (input: Iterable<Row>): Forest<Group<K, Row>> => {
    const groupsOf = (rows: ReadonlyArray<Row>, depth: number): ReadonlyArray<Group<K, Row>> => {
      const keyOf = keys[depth]
      return keyOf ? groupByKey(rows, keyOf) : nothing
    }
    const descent: Descent<Group<K, Row>, number, number> = {
      top: 0,
      enter: (_, above) => above + 1,
      below: (depth, { rows }) => groupsOf(rows, depth)
    }
    const rows: ReadonlyArray<Row> = Array.isArray(input) ? input : Array.from(input)
    return buildUp(groupsOf(rows, 0), descent, (_, children: Array<Tree<Group<K, Row>>>, group) =>
      adopt(group, children)
    )
  }
