// What a node holds, and the pure functions that the pipeline is made of.
import * as Ord from 'fp-ts/lib/Ord.js'
import { sign } from 'fp-ts/lib/Ordering.js'
import type { Diff, Forest as F } from 'fp-ts-trees'

/** Whether a node is open or checked is part of its value, so changing that is an edit like any other. */
export interface Place {
  readonly id: string
  readonly name: string
  readonly isChecked: boolean
  readonly isOpen: boolean
  /** The latest search in which the user opened or closed it. A search leaves `isOpen` alone. */
  readonly inSearch: { readonly query: string; readonly isOpen: boolean } | null
}

export const UNTOUCHED = { isChecked: false, isOpen: false, inSearch: null }

export const byId: Diff.DiffOptions<string, Place> = {
  key: ({ id }) => id,
  eq: {
    equals: (a, b) =>
      a.name === b.name && a.isChecked === b.isChecked && a.isOpen === b.isOpen && a.inSearch === b.inSearch
  }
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

export const rollUp = (
  { id, name, isChecked, isOpen, inSearch }: Place,
  below: ReadonlyArray<Counted>
): Counted => ({
  id,
  name,
  isChecked,
  isOpen,
  inSearch,
  nodes: 1 + sum(below, 'nodes'),
  leaves: below.length > 0 ? sum(below, 'leaves') : 1,
  checkedLeaves: below.length > 0 ? sum(below, 'checkedLeaves') : Number(isChecked)
})

const simplify = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** Ignores case and accents. */
export const matches = (query: string): ((place: Place) => boolean) => {
  const wanted = simplify(query)
  return ({ name }) => simplify(name).includes(wanted)
}

/** A search opens the way to its matches. */
export const isOpenIn = (query: string): ((place: Place) => boolean) => {
  const isMatch = matches(query)
  return (place) =>
    !query ? place.isOpen : place.inSearch?.query === query ? place.inSearch.isOpen : !isMatch(place)
}

export const withOpen =
  (query: string, isOpen: boolean) =>
  (place: Place): Place =>
    query ? { ...place, inSearch: { query, isOpen } } : { ...place, isOpen }

/** The ids from a root down to a node. Unlike a path, it is the same before and after sorting and filtering. */
export type Trail = ReadonlyArray<string>

export const trailOf = ({ ancestors, value }: F.Context<Place>): Trail =>
  [...ancestors, value].map(({ id }) => id)

/** An id that is not there becomes -1, which names no node. */
export const pathOf = (trail: Trail, forest: F.Forest<Place>): F.Path => {
  let siblings = forest
  return trail.map((id) => {
    const index = siblings.findIndex(({ value }) => value.id === id)
    siblings = siblings[index]?.children ?? []
    return index
  })
}
