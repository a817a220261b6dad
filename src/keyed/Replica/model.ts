// A replica keeps each row in exactly one of two places:
//
// - `reached` is a keyed forest of the rows that a root reaches, with sorted siblings.
// - `waiting` has all the others. So no waiting row names a parent that is in the forest.
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import type { Ordering } from 'fp-ts/Ordering'
import type { Print } from '../../core/inspect.js'
import { INSPECT } from '../../core/inspect.js'
import { primitiveOrd } from '../../core/order.js'
import { none, some } from '../../core/result.js'
import { toReadonlyArray } from '../../nary/Forest/fold.js'
import type { Key } from '../key.js'
import type { Keyed } from '../KeyedForest/model.js'
import { entryAt } from '../KeyedForest/model.js'
import type { UpsertOptions } from '../placing.js'
import type { WaitingRows } from './waitingRows.js'

/**
 * How a replica reads the key and the place of a row.
 *
 * @since 1.3.0
 */
export interface ReplicaOptions<K extends Key, A> extends UpsertOptions<A> {
  readonly key: (value: A) => K
  /**
   * The order of siblings. Ties are ordered by key: numbers by value, and then strings by code unit. Default: by key.
   *
   * It must order all rows. With fp-ts's own orders, one `null` or `NaN` makes the result depend on the order in which the
   * rows came. For such a column, use {@link Order.nullsLast} or {@link Order.number}.
   */
  readonly ord?: Ord<A> | undefined
}

/**
 * The rows of a table, and the forest that follows from them. It prints and turns into JSON as an array of all its rows.
 *
 * @since 1.3.0
 */
export interface Replica<in out K extends Key, in out A> {
  readonly _tag: 'Replica'
  /** The key of a row. */
  readonly key: (value: A) => K
}

export class Table<in out K extends Key, A> implements Replica<K, A> {
  readonly _tag = 'Replica'
  readonly key: (value: A) => K

  constructor(
    readonly options: ReplicaOptions<K, A>,
    readonly reached: Keyed<K, A>,
    readonly waiting: WaitingRows<K, A>
  ) {
    this.key = options.key
  }

  /** The number of rows. */
  get size(): number {
    return this.reached.index.size + this.waiting.byKey.size
  }

  row(key: K): Option<A> {
    const found = entryAt(this.reached, key) ?? this.waiting.find(key)
    return found ? some(found.value) : none
  }

  toJSON(): ReadonlyArray<A> {
    return toReadonlyArray(this.reached.forest).concat(this.waiting.values())
  }

  [INSPECT](depth: number | null, options: object, print: Print): string {
    const rows = this.toJSON()
    return `Replica(${rows.length}) ${print(rows, { ...options, depth })}`
  }
}

export const open = <K extends Key, A>(replica: Replica<K, A>): Table<K, A> =>
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- `Table` makes every replica
  replica as Table<K, A>

export const siblingOrder =
  <K extends Key, A>({ key, ord }: ReplicaOptions<K, A>) =>
  (first: A, second: A): Ordering =>
    (ord?.compare(first, second) ?? 0) || primitiveOrd.compare(key(first), key(second))
