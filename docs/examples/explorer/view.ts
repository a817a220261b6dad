// From the state to what is on screen. The selection, the focus and the cut rows are derived here from the tree, so they
// name only rows that exist.
import { createSelector, lruMemoize } from '@reduxjs/toolkit'
import { flow } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import type { Forest } from 'fp-ts-trees'
import { Memo, Replica } from 'fp-ts-trees'
import type { Counted, Ids, Place, Places } from './place.js'
import { exists, idOf, matches, rollUp } from './place.js'
import type { State } from './state.js'

export type Rows = Memo.VisibleBy<string, Counted>
export type ShownRow = Required<Forest.Context<Counted>>

/** How many rows are in sight. */
export const PAGE = 14

export const rowAt = (rows: Rows, index: number): ShownRow | undefined =>
  index >= 0 ? rows.slice(index, index + 1)[0] : undefined

export const indexOf = (rows: Rows, id: string): number | undefined => O.toUndefined(rows.rowOf(id))

// The stages are built once. `tally` is only here so that the page can say how many nodes they worked on.
const recomputed = new Set<string>()
const tally = <P extends Place>(place: P): P => {
  recomputed.add(place.id)
  return place
}

const count = Memo.scanUp((place: Place, below: ReadonlyArray<Counted>) => rollUp(tally(place), below))

const rowsOf = Memo.visibleBy({ key: idOf })

// A new query is a new predicate, and so needs new stages. They come last, so that `count` keeps what it knows.
const foundRowsOf = lruMemoize((query: string) => {
  const search = Memo.keepMatchingSubtrees(flow(tally<Counted>, matches(query)))
  const unfold = Memo.visibleBy({ key: idOf, openByDefault: true })
  return (closed: Ids) => (forest: Forest.Forest<Counted>) => unfold(closed)(search(forest))
})

const viewOf = lruMemoize((places: Places, open: Ids, closed: Ids, query: string) => {
  recomputed.clear()
  const all = count(Replica.toForest(places))
  const rows = query ? foundRowsOf(query)(closed)(all) : rowsOf(open)(all)
  return { all, rows, recomputed: recomputed.size }
})

export const selectView = ({ places, open, closed, query }: State) => viewOf(places, open, closed, query)

export const selectRows = (state: State): Rows => selectView(state).rows

/** The index of the focused row. */
export const selectFocus = (state: State): number => indexOf(selectRows(state), state.cursor) ?? 0

export const selectFocusedRow = (state: State): ShownRow | undefined =>
  rowAt(selectRows(state), selectFocus(state))

export const selectSelected = createSelector(
  [selectRows, (state: State) => state.marked],
  (rows, marked): ReadonlySet<string> => new Set(marked.filter((id) => indexOf(rows, id) !== undefined))
)

/** What an edit acts on: the selection, or else the focused row. */
export const selectTargets = (state: State): Ids => {
  const selected = selectSelected(state)
  if (selected.size > 0) return [...selected]
  const focused = selectFocusedRow(state)
  return focused ? [focused.value.id] : []
}

export const selectCarried = ({ carried, places }: State): Ids => carried.filter((id) => exists(id, places))

const setOf = lruMemoize((ids: Ids) => new Set(ids))

/** `undefined` for a row without children. */
export const isOpen = ({ query, open, closed }: State, { subtree, value }: ShownRow): boolean | undefined => {
  if (subtree._tag === 'Leaf') return undefined
  return query ? !setOf(closed).has(value.id) : setOf(open).has(value.id)
}
