// What a node holds, and the pure functions that the pipeline is made of.
import { deburr, isEqual, sumBy } from 'es-toolkit'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import { sign } from 'fp-ts/lib/Ordering.js'
import { Forest as F, KeyedForest as K, Replica } from 'fp-ts-trees'
import type { Row } from './sources.js'

/** Its columns alone say where it stands: under `parentId`, and among its siblings by `name`. */
export interface Place extends Row {
  /** Only a leaf is ever checked. A parent shows the state of the leaves under it. */
  readonly isChecked: boolean
}

export type Places = Replica.Replica<string, Place>
export type Write = Replica.Write<string, Place>
export type Writes = ReadonlyArray<Write>
export type Ids = ReadonlyArray<string>

export const idOf = ({ id }: Row): string => id

/** For the faults of a replica, which would be bugs here: every id is a string, and none ever changes. */
const orThrow = <A>(result: E.Either<{ message: string }, A>): A => {
  if (E.isLeft(result)) throw new Error(result.left.message)
  return result.right
}

const placeOf = ({ id, parentId, name }: Row, isChecked: boolean): Place => ({
  id,
  parentId,
  name,
  isChecked
})

const collator = new Intl.Collator('en')

const fromRows = Replica.fromIterable({
  key: idOf,
  parentId: (place: Place) => place.parentId,
  ord: Ord.fromCompare((a: Place, b: Place) => sign(collator.compare(a.name, b.name)))
})

export const placesOf = (rows: ReadonlyArray<Row>): Places =>
  orThrow(fromRows(rows.map((row) => placeOf(row, false))))

export const written = (writes: Writes, places: Places): Places => orThrow(Replica.write(writes)(places))

/** These rows, with the checks of `places` on those that are leaves. A row that is as it was keeps its node. */
export const reloaded = (rows: ReadonlyArray<Row>, places: Places): Places => {
  const checked = new Set(
    Replica.toReadonlyArray(places)
      .filter(({ isChecked }) => isChecked)
      .map(idOf)
  )
  const folders = new Set(rows.map(({ parentId }) => parentId))
  const fetched = rows.map((row) => placeOf(row, checked.has(row.id) && !folders.has(row.id)))
  return orThrow(Replica.reconcile<Place>({ equals: isEqual })(fetched)(places))
}

/** `undefined` if the row is not in the tree. */
export const treeAt = (id: string, places: Places): F.Tree<Place> | undefined =>
  O.toUndefined(K.lookup(id)(Replica.toKeyedForest(places)))

export const exists = (id: string, places: Places): boolean => treeAt(id, places) !== undefined

/** From the root down. */
export const ancestorsOf = (id: string, places: Places): Ids =>
  O.toUndefined(K.ancestors(id)(Replica.toKeyedForest(places)))?.map(idOf) ?? []

export const nameOf = (id: string, places: Places): string => `“${treeAt(id, places)?.value.name}”`

/** A place with the totals of its subtree. */
export interface Counted extends Place {
  readonly leaves: number
  readonly checkedLeaves: number
}

export const rollUp = ({ id, parentId, name, isChecked }: Place, below: ReadonlyArray<Counted>): Counted => ({
  id,
  parentId,
  name,
  isChecked,
  leaves: below.length > 0 ? sumBy(below, (child) => child.leaves) : 1,
  checkedLeaves: below.length > 0 ? sumBy(below, (child) => child.checkedLeaves) : Number(isChecked)
})

/** As it would be typed on an English keyboard, with spaces for hyphens. The test for ASCII speeds up a search. */
export const simplify = (text: string): string => {
  const lower = text.toLowerCase().replaceAll('-', ' ')
  return /[^ -~]/.test(lower) ? deburr(lower).replace(/[əǝ]/g, 'e').replace(/[‘’ʻ]/g, "'") : lower
}

/** Ignores case, accents and hyphens. */
export const matches = (query: string): ((place: Place) => boolean) => {
  const wanted = simplify(query)
  return ({ name }) => simplify(name).includes(wanted)
}

/** The folders that match, and those under them. A search starts with these closed, or one could bury all other matches. */
export const foldersInMatches = (query: string, places: Places): Ids => {
  const isMatch = matches(query)
  const found = new Set<string>()
  for (const { subtree, value } of F.walk()(Replica.toForest(places))) {
    if (F.isLeaf(subtree)) continue
    const isUnderMatch = value.parentId !== null && found.has(value.parentId)
    if (isUnderMatch || isMatch(value)) found.add(value.id)
  }
  return [...found]
}
