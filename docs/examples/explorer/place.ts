// What a node holds, and the pure functions that the pipeline is made of.
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import { sign } from 'fp-ts/lib/Ordering.js'
import { Forest as F, KeyedForest as K, Replica } from 'fp-ts-trees'
import type { Row } from './sources.js'

/** Its columns alone say where it stands: under `parentId`, and among its siblings by `name`. */
export interface Place extends Row {
  readonly isChecked: boolean
}

export type Places = Replica.Replica<string, Place>
export type Write = Replica.Write<string, Place>
export type Writes = ReadonlyArray<Write>
export type Ids = ReadonlyArray<string>

export const idOf = ({ id }: Row): string => id

const collator = new Intl.Collator('en')

export const noPlaces: Places = Replica.empty({
  key: idOf,
  parentId: (place: Place) => place.parentId,
  ord: Ord.fromCompare((a: Place, b: Place) => sign(collator.compare(a.name, b.name)))
})

export const forestOf = (places: Places): F.Forest<Place> => K.toForest(Replica.toKeyedForest(places))

/** From the root down. None, for a row that is not in the forest. */
export const ancestorsOf = (id: string, places: Places): Ids =>
  O.toUndefined(K.ancestors(id)(Replica.toKeyedForest(places)))?.map(idOf) ?? []

export const nameOf = (id: string, places: Places): string =>
  O.match(
    () => 'a row',
    ({ name }: Place) => `“${name}”`
  )(Replica.get(id)(places))

export const explain = (fault: K.KeyedError<string>, places: Places): string => {
  if (fault._tag === 'UnknownKey') return 'That row has just been removed.'
  if (fault._tag !== 'IntoOwnSubtree') return fault.message
  const target = fault.key === fault.parent ? 'itself' : `${nameOf(fault.parent, places)}, which is inside it`
  return `Nothing was moved: ${nameOf(fault.key, places)} cannot go into ${target}.`
}

/** A place with the totals of its subtree. */
export interface Counted extends Place {
  readonly nodes: number
  readonly leaves: number
  readonly checkedLeaves: number
}

export const sum = (places: ReadonlyArray<Counted>, field: 'nodes' | 'leaves' | 'checkedLeaves'): number =>
  places.reduce((total, place) => total + place[field], 0)

export const rollUp = ({ id, parentId, name, isChecked }: Place, below: ReadonlyArray<Counted>): Counted => ({
  id,
  parentId,
  name,
  isChecked,
  nodes: 1 + sum(below, 'nodes'),
  leaves: below.length > 0 ? sum(below, 'leaves') : 1,
  checkedLeaves: below.length > 0 ? sum(below, 'checkedLeaves') : Number(isChecked)
})

export const simplify = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** Ignores case and accents. */
export const matches = (query: string): ((place: Place) => boolean) => {
  const wanted = simplify(query)
  return ({ name }) => simplify(name).includes(wanted)
}

/** The folders that match, and those under them. A search starts with these closed, or one could bury all other matches. */
export const foldersInMatches = (query: string, places: Places): Ids => {
  const isMatch = matches(query)
  const found = new Set<string>()
  for (const { subtree, value } of F.walk()(forestOf(places))) {
    if (F.isLeaf(subtree)) continue
    const isUnderMatch = value.parentId !== null && found.has(value.parentId)
    if (isUnderMatch || isMatch(value)) found.add(value.id)
  }
  return [...found]
}
