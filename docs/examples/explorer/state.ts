// All the state of one tree: a replica of its rows, and what the user has done with it.
import type { Draft, PayloadAction } from '@reduxjs/toolkit'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import { clamp, union, without, xor } from 'es-toolkit'
import { original } from 'immer'
import * as edits from './edits.js'
import type { Step } from './history.js'
import { receive, redo, undo } from './history.js'
import type { Ids, Places } from './place.js'
import { ancestorsOf, exists, foldersInMatches, matches, placesOf } from './place.js'
import { goTo, reveal, say } from './sight.js'
import type { Row } from './sources.js'
import { indexOf, recompute, rowAt, selectFocus, selectRows, selectSelected } from './view.js'

export interface State {
  readonly places: Places
  readonly undos: ReadonlyArray<Step>
  readonly redos: ReadonlyArray<Step>
  /** How many nodes the last change of `places` has made the pipeline compute. */
  readonly recomputed: number
  /** The feed is `starting` until its first writes come. */
  readonly feed: 'off' | 'starting' | 'running'
  readonly open: Ids
  /** During a search every node is open but these, so a match that the feed brings is seen at once. */
  readonly closed: Ids
  /** What is in the search box, and what has been searched for. */
  readonly text: string
  readonly query: string
  /** The rows that the user has selected, and the focused one. They may be hidden or gone, so read them through view.ts. */
  readonly marked: Ids
  readonly cursor: string
  /** The row from which Shift selects. */
  readonly anchor: string
  /** The rows that are cut or dragged. */
  readonly carried: Ids
  /** The row that is getting a name, and the state that Escape brings back. */
  readonly renaming: { readonly id: string; readonly before: State } | null
  /** Whenever this grows, the list scrolls to the focused row. */
  readonly jumps: number
  /** What the page says about the user's last action. */
  readonly message: string
  /** How many rows the user has added, and how many writes the feed has sent. */
  readonly added: number
  readonly received: number
}

const startWith = (places: Places): State => ({
  places,
  undos: [],
  redos: [],
  recomputed: recompute(places),
  feed: 'off',
  open: [],
  closed: [],
  text: '',
  query: '',
  marked: [],
  cursor: '',
  anchor: '',
  carried: [],
  renaming: null,
  jumps: 0,
  message: '',
  added: 0,
  received: 0
})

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
  if (wanted !== undefined) return reveal(ended, [wanted])
  const line = [...ancestorsOf(state.cursor, state.places), state.cursor]
  return goTo(ended, line.findLast((id) => indexOf(selectRows(ended), id) !== undefined) ?? '')
}

const search = (state: State): State => {
  const query = state.text.trim()
  if (query === state.query) return state
  return query ? startSearch(state, query) : endSearch(state)
}

const toggleFeed = (state: State): State => ({
  ...state,
  feed: state.feed === 'off' ? 'starting' : 'off',
  carried: []
})

/** A reducer that reads the state itself, never immer's draft of it. */
const reducerOf =
  <P>(f: (state: State, payload: P) => State) =>
  (draft: Draft<State>, { payload }: PayloadAction<P>): State =>
    f(original(draft) as State, payload) // a draft's type has only lost `readonly`

/** Each action of the user's clears the message about the one before. */
const byUser = <P>(f: (state: State, payload: P) => State) =>
  reducerOf<P>((state, payload) => f({ ...state, message: '' }, payload))

/** The feed and the user take turns, so whatever starts an edit first turns the feed off. */
const editing = <P>(f: (state: State, payload: P) => State) =>
  byUser<P>((state, payload) =>
    f(
      state.feed === 'off' ? state : say(toggleFeed(state), 'The feed is off, so that you can edit.'),
      payload
    )
  )

export const { actions, reducer } = createSlice({
  name: 'explorer',
  initialState: startWith(placesOf([])),
  reducers: {
    focused: byUser(focusOn),
    opened: byUser(setOpen),
    typed: byUser((state, text: string) => ({ ...state, text })),
    searched: reducerOf<void>(search),
    feedToggled: byUser<void>(toggleFeed),
    received: reducerOf(receive),
    checked: editing(edits.toggleCheck),
    addingStarted: editing<void>(edits.startAdding),
    renamingStarted: editing(edits.startRenaming),
    renamed: reducerOf(edits.finishRenaming),
    deleted: editing<void>(edits.deleteSelection),
    dragged: editing(edits.startDrag),
    cut: editing<void>(edits.cutSelection),
    cancelled: reducerOf<void>((state) => ({ ...state, carried: [] })),
    moved: editing(edits.moveInto),
    undone: editing<void>(undo),
    redone: editing<void>(redo),
    reloaded: editing(edits.reload)
  }
})

// The two checks that Redux Toolkit adds in development would walk the whole forest after every action.
export const createStore = (rows: ReadonlyArray<Row>) =>
  configureStore({
    reducer,
    preloadedState: startWith(placesOf(rows)),
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false })
  })

export type Store = ReturnType<typeof createStore>
