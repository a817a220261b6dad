// Writing to a replica, and taking writes back.
//
// Each function has two signatures. In `pipe`, or with type arguments, the first knows the type of the rows and checks
// the writes against it. Otherwise the second applies, which checks them once it is given the replica.
import type { Either } from 'fp-ts/Either'
import { mapRight, right } from '../../core/result.js'
import type { Key } from '../key.js'
import type { InvalidKey, KeyChanged } from '../KeyedForest/errors.js'
import { load } from './load.js'
import type { Replica } from './model.js'
import { open } from './model.js'
import { RowList } from './rowList.js'
import { settle } from './settle.js'
import { keyOfWrite, listOf } from './wellFormed.js'
import type { Write } from './writes.js'
import { inverseOf, playWrites } from './writes.js'

/** Writes whose types are known already. They say nothing about the whole row, so nothing is inferred from them. */
type KnownWrites<K, A> = [K] extends [never] ? never : Iterable<NoInfer<Write<K, A>>>

/** A replica, if the writes `W` fit it. */
type Accepting<W, K extends Key, A> = Replica<K, A> &
  (ReadonlyArray<W> extends ReadonlyArray<Write<K, A>>
    ? unknown
    : 'The writes do not fit the rows of this replica.')

/** The rows that the writes bring, if there are some and all are well-formed upserts. */
const upsertedRows = <K extends Key, A>(
  key: (value: A) => K,
  writes: ReadonlyArray<unknown> | undefined
): RowList<K, A> | undefined => {
  if (writes === undefined || writes.length === 0) return undefined
  const rows: Array<A> = []
  const keys: Array<K> = []
  for (const given of writes) {
    const found = keyOfWrite(given, key)
    if (typeof found === 'object') return undefined
    const write = given as Write<K, A> // it is well formed, and the signatures have checked the types of its parts
    if (write._tag !== 'Upsert') return undefined
    rows.push(write.value)
    keys.push(found as K) // `key` gave it
  }
  return new RowList(rows, keys)
}

/**
 * Applies writes in order, all or none. A missing parent or a cycle is no fault: the row waits until a later write
 * connects it. An `Update` that changes a key is a `KeyChanged`. A write that is malformed, or whose key is neither a string
 * nor a finite number, is an `InvalidKey`, and the message says which write it is.
 *
 * Writes that change nothing give the same replica. An `Upsert` changes its row unless it brings the very same object.
 *
 * Cost: O(log n) for each row that changes, appears or starts to wait, and for each row above one, and the children of
 * those above. The other rows that wait are not read.
 *
 * @function
 * @since 1.3.0
 * @example
 * type Task = { id: number; parent: number | null }
 * const roots = pipe(
 *   Replica.empty({ key: (task: Task) => task.id, parentId: (task) => task.parent }),
 *   Replica.write([{ _tag: 'Upsert', value: { id: 2, parent: 1 } }]),
 *   E.flatMap(Replica.write([{ _tag: 'Update', key: 2, fields: { parent: null } }])),
 *   E.map(Replica.toKeyedForest),
 *   E.map(KeyedForest.roots)
 * )
 * assert.deepStrictEqual(roots, E.right([{ id: 2, parent: null }]))
 */
export const write: {
  <K extends Key = never, A = never>(
    writes: KnownWrites<K, A>
  ): (replica: Replica<K, A>) => Either<InvalidKey | KeyChanged<K>, Replica<K, A>>
  <const W extends Write<Key, unknown> = never>(
    writes: Iterable<W>
  ): <K extends Key, A>(replica: Accepting<W, K, A>) => Either<InvalidKey | KeyChanged<K>, Replica<K, A>>
} = (writes: Iterable<unknown>) => {
  const list = listOf(writes)
  return <K extends Key, A>(replica: Replica<K, A>): Either<InvalidKey | KeyChanged<K>, Replica<K, A>> => {
    const table = open(replica)
    // The first rows need not be played through, which would take as long as loading them.
    const firstRows = table.size === 0 ? upsertedRows(table.key, list) : undefined
    if (firstRows) return right(load(table.options, firstRows))
    const changes = playWrites(table, list)
    return mapRight(changes, (all) => settle(table, all))
  }
}

/**
 * The writes that take back `writes`. Give it the replica as it is _before_ them. The inverse of an `Update` is an
 * `Update` of the same fields, so an undo keeps what others have since changed in other columns. An inverse is never
 * refused, but a row that it moves back under a parent which has gone will wait. Writes that {@link write} refuses change
 * nothing, so their inverse is empty.
 *
 * A field that the row lacked is taken back to `undefined`, which JSON drops. So give an empty column `null`.
 *
 * Cost: O(writes × log n).
 *
 * @function
 * @since 1.3.0
 * @example
 * type Task = { id: number; title: string }
 * const undo = pipe(
 *   Replica.empty({ key: (task: Task) => task.id, parentId: () => null }),
 *   Replica.write([{ _tag: 'Upsert', value: { id: 1, title: 'Draft' } }]),
 *   E.map(Replica.invert([{ _tag: 'Update', key: 1, fields: { title: 'Final' } }]))
 * )
 * assert.deepStrictEqual(undo, E.right([{ _tag: 'Update', key: 1, fields: { title: 'Draft' } }]))
 */
export const invert: {
  <K extends Key = never, A = never>(
    writes: KnownWrites<K, A>
  ): (replica: Replica<K, A>) => ReadonlyArray<Write<K, A>>
  <const W extends Write<Key, unknown> = never>(
    writes: Iterable<W>
  ): <K extends Key, A>(replica: Accepting<W, K, A>) => ReadonlyArray<Write<K, A>>
} = (writes: Iterable<unknown>) => {
  const list = listOf(writes)
  return <K extends Key, A>(replica: Replica<K, A>): ReadonlyArray<Write<K, A>> => {
    const inverses: Array<Write<K, A>> = []
    const played = playWrites(open(replica), list, (write, key, row) => {
      const inverse = inverseOf(write, key, row)
      if (inverse) inverses.push(inverse)
    })
    return played._tag === 'Left' ? [] : inverses.reverse()
  }
}
