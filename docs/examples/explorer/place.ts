// What a node holds, and the pure functions that the pipeline is made of.
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import { sign } from 'fp-ts/lib/Ordering.js'
import type { Diff } from 'fp-ts-trees'
import { Forest as F, KeyedForest as K } from 'fp-ts-trees'
import type { Row } from './sources.js'

export interface Place {
  readonly id: string
  readonly name: string
  readonly isChecked: boolean
}

export type Places = K.KeyedForest<string, Place>

export const byId: Diff.DiffOptions<string, Place> = {
  key: ({ id }) => id,
  eq: { equals: (a, b) => a.name === b.name && a.isChecked === b.isChecked }
}

/** A row of the server's, which keeps the check that it has among `known`. */
export const placeOf =
  (known: Places) =>
  ({ id, name }: Row): Place => ({ id, name, isChecked: O.toUndefined(K.get(id)(known))?.isChecked ?? false })

export const nameOf = (id: string, places: Places): string =>
  O.match(
    () => 'a row',
    ({ name }: Place) => `“${name}”`
  )(K.get(id)(places))

export const explain = (fault: K.KeyedError<string> | Diff.DiffError, places: Places): string => {
  if (fault._tag === 'UnknownKey') return 'That row has just been removed.'
  if (fault._tag !== 'IntoOwnSubtree') return fault.message
  const target = fault.key === fault.parent ? 'itself' : `${nameOf(fault.parent, places)}, which is inside it`
  return `Nothing was moved: ${nameOf(fault.key, places)} cannot go into ${target}.`
}

const collator = new Intl.Collator('en')

export const byName = Ord.fromCompare((a: Place, b: Place) => sign(collator.compare(a.name, b.name)))

/** A place with the totals of its subtree. */
export interface Counted extends Place {
  readonly nodes: number
  readonly leaves: number
  readonly checkedLeaves: number
}

export const sum = (places: ReadonlyArray<Counted>, field: 'nodes' | 'leaves' | 'checkedLeaves'): number =>
  places.reduce((total, place) => total + place[field], 0)

export const rollUp = ({ id, name, isChecked }: Place, below: ReadonlyArray<Counted>): Counted => ({
  id,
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

/** The ids to open so that each match can be seen. */
export const aboveMatches = (query: string, places: Places): ReadonlyArray<string> => {
  const isMatch = matches(query)
  const shown = F.keepMatchingSubtrees(isMatch)(K.toForest(places))
  return F.toReadonlyArray(F.filter((place: Place) => !isMatch(place))(shown)).map(byId.key)
}
