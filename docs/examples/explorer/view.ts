// From the state to what is on screen. The selection and the focus are derived here, so they name only rows that are shown.
import { createSelector, lruMemoize } from '@reduxjs/toolkit'
import * as O from 'fp-ts/lib/Option.js'
import type { Forest } from 'fp-ts-trees'
import { Memo, Replica } from 'fp-ts-trees'
import type { Counted, Ids, Place, Places } from './place.js'
import { idOf, matches, rollUp } from './place.js'
import type { State } from './state.js'

export type Rows = Memo.VisibleBy<string, Counted>
export type ShownRow = Required<Forest.Context<Counted>>

export const rowAt = (rows: Rows, index: number): ShownRow | undefined =>
  index >= 0 ? rows.slice(index, index + 1)[0] : undefined

export const indexOf = (rows: Rows, id: string): number | undefined => O.toUndefined(rows.rowOf(id))

// The stages are built once. `calls` is only here so that the page can say how much work a change was.
let calls = 0
const count = Memo.scanUp((place: Place, below: ReadonlyArray<Counted>) => {
  calls++
  return rollUp(place, below)
})

export const totalsOf = (places: Places): Forest.Forest<Counted> => count(Replica.toForest(places))

/** How many nodes of a version are new to the stage. Call it before anything else reads that version. */
export const recompute = (places: Places): number => {
  calls = 0
  totalsOf(places)
  return calls
}

const rowsOf = Memo.visibleBy({ key: idOf })

// A new query is a new predicate, and so needs new stages. They come last, so that `count` keeps what it knows.
const foundRowsOf = lruMemoize((query: string) => {
  const search = Memo.keepMatchingSubtrees<Counted>(matches(query))
  const unfold = Memo.visibleBy({ key: idOf, openByDefault: true })
  return (closed: Ids) => (forest: Forest.Forest<Counted>) => unfold(closed)(search(forest))
})

const viewOf = lruMemoize((places: Places, open: Ids, closed: Ids, query: string): Rows =>
  query ? foundRowsOf(query)(closed)(totalsOf(places)) : rowsOf(open)(totalsOf(places))
)

export const selectRows = ({ places, open, closed, query }: State): Rows =>
  viewOf(places, open, closed, query)

/** The index of the focused row. */
export const selectFocus = (state: State): number => indexOf(selectRows(state), state.cursor) ?? 0

export const selectFocusedRow = (state: State): ShownRow | undefined =>
  rowAt(selectRows(state), selectFocus(state))

export const selectSelected = createSelector(
  [selectRows, (state: State) => state.marked],
  (rows, marked): ReadonlySet<string> => new Set(marked.filter((id) => indexOf(rows, id) !== undefined))
)

const setOf = lruMemoize((ids: Ids) => new Set(ids))

/** `undefined` for a row without children. */
export const isOpen = ({ query, open, closed }: State, { subtree, value }: ShownRow): boolean | undefined => {
  if (subtree._tag === 'Leaf') return undefined
  return query ? !setOf(closed).has(value.id) : setOf(open).has(value.id)
}
