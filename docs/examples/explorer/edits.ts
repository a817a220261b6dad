// Each edit of the user's, as a list of writes. A real client would also send them to its server.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { Forest as F, KeyedForest as K, Replica } from 'fp-ts-trees'
import type { Ids, Place, Places, Write, Writes } from './place.js'
import { explain, forestOf, idOf, nameOf } from './place.js'
import type { Row } from './sources.js'

const updating = (key: string, fields: Partial<Place>): Write => ({ _tag: 'Update', key, fields })

const removing = ({ id }: Place): Write => ({ _tag: 'Delete', key: id })

/** A row and all under it. Nothing, if the feed has removed it. */
const subtreeOf = (id: string, places: Places): ReadonlyArray<Place> => {
  const tree = K.lookup(id)(Replica.toKeyedForest(places))
  return O.isSome(tree) ? F.toReadonlyArray([tree.value]) : []
}

export const rename = (id: string, name: string): Writes => [updating(id, { name })]

/** Rows that are right already get no write, so an undo does not touch them either. */
export const check = (id: string, isChecked: boolean, places: Places): Writes =>
  subtreeOf(id, places)
    .filter((place) => place.isChecked !== isChecked)
    .map((place) => updating(place.id, { isChecked }))

/** A `Delete` removes one row, so a subtree takes one for each of its rows. Children go first, as a foreign key needs. */
export const remove = (ids: Ids, places: Places): Writes =>
  ids
    .flatMap((id) => subtreeOf(id, places))
    .map(removing)
    .reverse()

/** `moveAll` refuses a cycle, and leaves a row under its ancestor if both move. The writes copy what it did. */
export const move = (ids: Ids, into: string | null, places: Places): E.Either<string, Writes> => {
  const forest = Replica.toKeyedForest(places)
  const present = ids.filter((id) => K.member(id)(forest))
  return pipe(
    forest,
    K.moveAll(present, { into }),
    E.map((moved) => (into === null ? K.roots(moved) : (O.toUndefined(K.children(into)(moved)) ?? []))),
    E.bimap(
      (fault) => explain(fault, places),
      (children) =>
        children.filter(({ parentId }) => parentId !== into).map(({ id }) => updating(id, { parentId: into }))
    )
  )
}

/** Makes the replica hold just `rows`, and keeps its checks. An unchanged row gets no write, and so stays the same object. */
export const load = (rows: ReadonlyArray<Row>, places: Places): Writes => {
  const writesFor = ({ id, parentId, name }: Row): Writes => {
    const known = O.toUndefined(Replica.get(id)(places))
    if (!known) return [{ _tag: 'Upsert', value: { id, parentId, name, isChecked: false } }]
    return known.name === name && known.parentId === parentId ? [] : [updating(id, { parentId, name })]
  }
  const held = [...F.toReadonlyArray(forestOf(places)), ...Replica.waiting(places)]
  const fetched = new Set(rows.map(idOf))
  return [...held.filter(({ id }) => !fetched.has(id)).map(removing), ...rows.flatMap(writesFor)]
}

/**
 * Why an undo or a redo should not be made, or `''`. A replica refuses no inverse. But the feed may have removed a row's
 * former parent, or moved that parent under the row. To move the row back would then take it out of the tree.
 */
export const objection = (writes: Writes, before: Places, after: Places): string => {
  if (after === before) return 'Nothing changed: the feed has removed or overwritten those rows.'
  const shown = Replica.toKeyedForest(before)
  const written = new Set(writes.map((write) => (write._tag === 'Upsert' ? write.value.id : write.key)))
  const stranded = Replica.waiting(after).find(({ id }) => written.has(id) && K.member(id)(shown))
  return stranded ? `Nothing changed: ${nameOf(stranded.id, after)} has no place to go back to.` : ''
}
