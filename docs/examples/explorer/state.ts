// All the state of one tree: a replica of its rows, and what the user has done with it.
import type { Draft, PayloadAction } from '@reduxjs/toolkit'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import { clamp, union, without, xor } from 'es-toolkit'
import { Replica } from 'fp-ts-trees'
import { original } from 'immer'
import * as edits from './edits.js'
import { nextWrites } from './feed.js'
import type { Step } from './history.js'
import { afterWrites, make, replay } from './history.js'
import type { Ids, Places, Writes } from './place.js'
import { ancestorsOf, exists, foldersInMatches, matches, placesOf, treeAt } from './place.js'
import { goTo, reveal, withPlaces } from './sight.js'
import type { Row } from './sources.js'
import {
  indexOf,
  isOpen,
  PAGE,
  rowAt,
  selectCarried,
  selectFocus,
  selectFocusedRow,
  selectRows,
  selectSelected,
  selectTargets
} from './view.js'

export interface State {
  readonly places: Places
  /** The user's edits. Those of the feed are not here, so an undo keeps them. */
  readonly undos: ReadonlyArray<Step>
  readonly redos: ReadonlyArray<Step>
  readonly open: Ids
  /** During a search every node is open but these, so a match that the feed brings is seen at once. */
  readonly closed: Ids
  /** What is in the search box, and what has been searched for. */
  readonly text: string
  readonly query: string
  /** The rows that the user has selected, cut or dragged, and focused. They may have gone since, so read them through view.ts. */
  readonly marked: Ids
  readonly carried: Ids
  readonly cursor: string
  /** The row from which Shift selects. */
  readonly anchor: string
  /** The focused row as it was when the user began to rename it. */
  readonly renaming: Row | null
  /** Whenever this grows, the list scrolls to the focused row. */
  readonly jumps: number
  /** Why the user's last action did not do all that it was asked. */
  readonly message: string
  /** How many rows the user has added, and how many writes the feed has sent. */
  readonly added: number
  readonly received: number
}

const start: State = {
  places: placesOf([]),
  undos: [],
  redos: [],
  open: [],
  closed: [],
  text: '',
  query: '',
  marked: [],
  carried: [],
  cursor: '',
  anchor: '',
  renaming: null,
  jumps: 0,
  message: '',
  added: 0,
  received: 0
}

/** What becomes of the selection when the focus moves. */
export type Selecting = 'only' | 'range' | 'toggle' | 'keep'

const focusOn = (state: State, { to, selecting }: { to: number; selecting: Selecting }): State => {
  const rows = selectRows(state)
  const index = clamp(to, 0, rows.size - 1)
  const id = rowAt(rows, index)?.value.id
  if (id === undefined) return state
  const moved = goTo(state, id)
  if (selecting === 'keep') return moved
  if (selecting === 'only') return { ...moved, marked: [id] }
  if (selecting === 'toggle') return { ...moved, marked: xor([...selectSelected(state)], [id]) }
  const from = indexOf(rows, state.anchor) ?? selectFocus(state)
  const marked = rows.slice(Math.min(from, index), Math.max(from, index) + 1).map(({ value }) => value.id)
  return { ...moved, marked, anchor: rowAt(rows, from)?.value.id ?? id }
}

const setOpen = (state: State, { id, wanted }: { id: string; wanted: boolean }): State => {
  if (state.query)
    return goTo({ ...state, closed: wanted ? without(state.closed, id) : union(state.closed, [id]) }, id)
  return goTo({ ...state, open: wanted ? union(state.open, [id]) : without(state.open, id) }, id)
}

const startSearch = (state: State, query: string): State => {
  const found = { ...state, query, closed: foldersInMatches(query, state.places) }
  // The rows before the first match are its ancestors.
  let tree = rowAt(selectRows(found), 0)?.subtree
  while (tree && !matches(query)(tree.value)) tree = tree.children[0]
  return goTo(found, tree?.value.id ?? state.cursor)
}

const endSearch = (state: State): State => {
  const ended = { ...state, query: '', closed: [] }
  const selected = state.marked.filter((id) => exists(id, state.places))
  const wanted = selected.includes(state.cursor) ? state.cursor : selected[0]
  if (wanted !== undefined) return reveal(ended, wanted)
  const line = [...ancestorsOf(state.cursor, state.places), state.cursor]
  return goTo(ended, line.findLast((id) => indexOf(selectRows(ended), id) !== undefined) ?? '')
}

const search = (state: State): State => {
  const query = state.text.trim()
  if (query === state.query) return state
  return query ? startSearch(state, query) : endSearch(state)
}

/** The new row goes into the focused row if that is open, and otherwise beside it. */
const addRow = (state: State): State => {
  const focused = selectFocusedRow(state)
  const parentId = focused && isOpen(state, focused) ? focused.value.id : (focused?.value.parentId ?? null)
  const row = { id: `added-${state.added + 1}`, parentId, name: 'New row' }
  return { ...make(state, edits.add(row), row.id), added: state.added + 1, marked: [row.id], renaming: row }
}

/** `name` is `null` if the user has cancelled. */
const finishRenaming = (state: State, name: string | null): State => {
  const { renaming } = state
  const finished = { ...state, renaming: null }
  if (renaming === null || name === null || name === renaming.name) return finished
  return make(finished, edits.rename(renaming, name), renaming.id)
}

/** Deletes only the marked rows that are in sight. `first` is the index of the first row in sight. */
const deleteInSight = (state: State, first: number): State => {
  const inSight = selectRows(state)
    .slice(first, first + PAGE)
    .map(({ value }) => value.id)
  const targets = new Set(selectTargets(state))
  const going = inSight.filter((id) => targets.has(id))
  const next = going[0] === undefined ? state : make(state, edits.remove(going), going[0])
  const kept = [...targets].filter((id) => exists(id, next.places))
  if (kept[0] === undefined) return { ...next, marked: [] }
  return { ...goTo(next, kept[0]), message: 'Only rows in sight are deleted. Press Delete again for these.' }
}

/** A selected row takes the whole selection along. */
const startDrag = (state: State, id: string): State => {
  const selected = selectSelected(state)
  const ids = selected.has(id) ? [...selected] : [id]
  return { ...state, cursor: id, anchor: id, marked: ids, carried: ids }
}

const moveInto = (state: State, into: string | null): State => {
  const ids = selectCarried(state)
  const next = make(state, edits.move(ids, into), ids[0] ?? null)
  return { ...next, carried: [], marked: next.places === state.places ? state.marked : ids }
}

const receive = (state: State, writes: Writes): State => {
  const { places, message } = afterWrites(writes, state.places)
  const next = {
    ...withPlaces(state, places),
    received: state.received + writes.length,
    message: message || state.message
  }
  if (state.renaming === null || state.renaming.id === next.cursor) return next
  return { ...next, renaming: null, message: 'The feed has moved or removed the row that you were renaming.' }
}

/** A reducer that reads the state itself, never immer's draft of it. */
const reducerOf =
  <P>(f: (state: State, payload: P) => State) =>
  (draft: Draft<State>, { payload }: PayloadAction<P>): State =>
    f(original(draft) as State, payload) // a draft's type has only lost `readonly`

/** Each action of the user's clears the message about the one before. */
const byUser = <P>(f: (state: State, payload: P) => State) =>
  reducerOf<P>((state, payload) => f({ ...state, message: '' }, payload))

export const { actions, reducer } = createSlice({
  name: 'explorer',
  initialState: start,
  reducers: {
    focused: byUser(focusOn),
    opened: byUser(setOpen),
    typed: byUser((state, text: string) => ({ ...state, text })),
    searched: reducerOf<void>(search),
    checked: byUser((state, id: string) => make(state, edits.toggleCheck(id), id)),
    rowAdded: byUser<void>(addRow),
    renamingStarted: byUser((state, id: string) => ({
      ...goTo(state, id),
      renaming: treeAt(id, state.places)?.value ?? null
    })),
    renamed: reducerOf(finishRenaming),
    deleted: byUser(deleteInSight),
    dragged: byUser(startDrag),
    cut: byUser<void>((state) => ({ ...state, carried: selectTargets(state) })),
    cancelled: byUser<void>((state) => ({ ...state, carried: [] })),
    moved: byUser(moveInto),
    undone: byUser<void>((state) => replay(state, 'undos', 'redos')),
    redone: byUser<void>((state) => replay(state, 'redos', 'undos')),
    reloaded: byUser((state, rows: ReadonlyArray<Row>) => make(state, edits.reload(rows), null)),
    received: reducerOf(receive),
    feedStepped: reducerOf((state, count: number) =>
      receive(state, nextWrites(Replica.toForest(state.places), state.received, count))
    )
  }
})

// The two checks that Redux Toolkit adds in development would walk the whole forest after every action.
export const createStore = (rows: ReadonlyArray<Row>) =>
  configureStore({
    reducer,
    preloadedState: { ...start, places: placesOf(rows) },
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false })
  })

export type Store = ReturnType<typeof createStore>
