// Each edit of the user's is checked against the tree as it now is. It gives its writes, or says why it is refused.
// None of them leaves a row without its parent.
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { Forest as F, KeyedForest as K, Replica } from 'fp-ts-trees'
import type { Revert } from '../live/plan.js'
import { keyOf, revert } from '../live/plan.js'
import type { Ids, Place, Places, Write, Writes } from './place.js'
import { exists, idOf, nameOf, treeAt, unchecked } from './place.js'
import type { Row } from './sources.js'

export type Edit = (places: Places) => E.Either<string, Writes>

const GONE = 'The feed has removed that row.'

const updating = (key: string, fields: Partial<Place>): Write => ({ _tag: 'Update', key, fields })

const removing = (key: string): Write => ({ _tag: 'Delete', key })

export const add =
  (row: Row): Edit =>
  () =>
    E.right([{ _tag: 'Upsert', value: unchecked(row) }])

/** `seen` is the row as it was when the user began to type. */
export const rename =
  (seen: Row, name: string): Edit =>
  (places) => {
    const place = treeAt(seen.id, places)?.value
    if (place === undefined) return E.left(GONE)
    if (place.name !== seen.name) return E.left(`The feed has renamed that row, so “${name}” was not saved.`)
    return E.right([updating(seen.id, { name })])
  }

/** Checks the leaves at and under a row, or unchecks them if they all are checked. */
export const toggleCheck =
  (id: string): Edit =>
  (places) => {
    const tree = treeAt(id, places)
    if (tree === undefined) return E.left(GONE)
    const leaves = F.leaves([tree])
    const isChecked = leaves.some((leaf) => !leaf.isChecked)
    return E.right(
      leaves.filter((leaf) => leaf.isChecked !== isChecked).map((leaf) => updating(leaf.id, { isChecked }))
    )
  }

/** A `Delete` removes one row, so a subtree takes one for each of its rows. */
export const remove =
  (ids: Ids): Edit =>
  (places) => {
    const rows = F.toReadonlyArray(ids.flatMap((id) => treeAt(id, places) ?? []))
    return E.right([...new Set(rows.map(idOf))].map(removing))
  }

const explain = (fault: K.KeyedError<string>, places: Places): string => {
  if (fault._tag !== 'IntoOwnSubtree') return GONE
  const target = fault.key === fault.parent ? 'itself' : `${nameOf(fault.parent, places)}, which is inside it`
  return `Nothing was moved: ${nameOf(fault.key, places)} cannot go into ${target}.`
}

/** `moveAll` refuses a cycle, and leaves a row under its ancestor if both move. The writes copy what it did. */
export const move =
  (ids: Ids, into: string | null): Edit =>
  (places) => {
    if (ids.length === 0) return E.left('There are no rows to move. Cut or drag some first.')
    return pipe(
      Replica.toKeyedForest(places),
      K.moveAll(ids, { into }),
      E.map((moved) => (into === null ? K.roots(moved) : (O.toUndefined(K.children(into)(moved)) ?? []))),
      E.map((children) => children.filter(({ parentId }) => parentId !== into)),
      E.map((arrivals) => arrivals.map(({ id }) => updating(id, { parentId: into }))),
      E.mapLeft((fault) => explain(fault, places))
    )
  }

/** `Replica.reconcile` would do this too, but writes can be undone. The checks stay. */
export const reload =
  (rows: ReadonlyArray<Row>): Edit =>
  (places) => {
    const writesFor = ({ id, parentId, name }: Row): Writes => {
      const known = O.toUndefined(Replica.get(id)(places))
      if (!known) return [{ _tag: 'Upsert', value: unchecked({ id, parentId, name }) }]
      return known.name === name && known.parentId === parentId ? [] : [updating(id, { parentId, name })]
    }
    const fetched = new Set(rows.map(idOf))
    const extra = Replica.toReadonlyArray(places).filter(({ id }) => !fetched.has(id))
    return E.right([...extra.map(idOf).map(removing), ...rows.flatMap(writesFor)])
  }

/** An undo or a redo, by the rules of the live example. It passes over the rows that the feed has removed since. */
export const takeBack =
  ({ done, inverse }: Revert<Place>): Edit =>
  (places) => {
    const stillApplies = (write: Write): boolean => write._tag !== 'Update' || exists(write.key, places)
    if (!done.some(stillApplies)) return E.left(`Nothing changed. ${GONE}`)
    return pipe(
      revert(
        { _tag: 'Revert', done: done.filter(stillApplies), inverse: inverse.filter(stillApplies) },
        places
      ),
      E.mapLeft(({ message }) => `Nothing changed. ${message}`)
    )
  }

/** The checked rows that have children after these writes. They lose their checks, which belong to leaves. */
export const checkedParents = (writes: Writes, after: Places): Ids => {
  const rows = writes.flatMap((write) => treeAt(keyOf(write), after)?.value ?? [])
  const touched = new Set(rows.flatMap(({ id, parentId }) => (parentId === null ? [id] : [id, parentId])))
  return [...touched].filter((id) => {
    const tree = treeAt(id, after)
    return tree?._tag === 'Node' && tree.value.isChecked
  })
}

export const uncheck = (id: string): Write => updating(id, { isChecked: false })
