// All the state of the explorer: a replica of the rows, and beside it the ids that are open or selected.
import type { Draft, PayloadAction } from '@reduxjs/toolkit'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import * as E from 'fp-ts/lib/Either.js'
import { Replica } from 'fp-ts-trees'
import { original } from 'immer'
import * as edits from './edits.js'
import type { Ids, Places, Writes } from './place.js'
import { ancestorsOf, foldersInMatches, noPlaces } from './place.js'
import type { Row, Source } from './sources.js'

export interface State {
  readonly source: Source | null
  readonly places: Places
  /** The writes that take back each edit of the user's. Those of the feed are not here, so an undo keeps them. */
  readonly undos: ReadonlyArray<Writes>
  readonly redos: ReadonlyArray<Writes>
  readonly open: Ids
  /** During a search every node is open but these, so a match that the feed brings is seen at once. */
  readonly closed: Ids
  readonly selected: Ids
  readonly query: string
  readonly error: string
  /** The number of writes that the feed has sent. */
  readonly received: number
}

const start: State = {
  source: null,
  places: noPlaces,
  undos: [],
  redos: [],
  open: [],
  closed: [],
  selected: [],
  query: '',
  error: '',
  received: 0
}

/** A reducer that reads the state itself, never immer's draft of it, and gives the fields to change. */
const update =
  <P>(f: (state: State, payload: P) => Partial<State>) =>
  (draft: Draft<State>, { payload }: PayloadAction<P>): State => {
    const state = original(draft) as State // a draft's type has only lost `readonly`
    return { ...state, ...f(state, payload) }
  }

/** Applies writes, whether they are the user's or the feed's. */
const write = (places: Places, writes: Writes): { places: Places; error?: string } => {
  const written = Replica.write(writes)(places)
  return E.isRight(written) ? { places: written.right } : { places, error: written.left.message }
}

/** Makes an edit of the user's, and records its inverse. */
const edit = (state: State, writes: Writes): Partial<State> => {
  const { places, error = '' } = write(state.places, writes)
  if (places === state.places) return { error }
  return { places, error, undos: [...state.undos, Replica.invert(writes)(state.places)], redos: [] }
}

/** Undo and redo: applies the last writes of one stack, and puts their inverse on the other. */
const replay = (from: 'undos' | 'redos', to: 'undos' | 'redos') =>
  update<void>((state) => {
    const writes = state[from].at(-1)
    if (writes === undefined) return {}
    const { places } = write(state.places, writes)
    const error = edits.objection(writes, state.places, places)
    const popped = { [from]: state[from].slice(0, -1), error }
    return error ? popped : { ...popped, places, [to]: [...state[to], Replica.invert(writes)(state.places)] }
  })

const setOpen = ({ query, open, closed }: State, id: string, isOpen: boolean): Partial<State> => {
  const without = (ids: Ids) => ids.filter((other) => other !== id)
  if (query) return { closed: isOpen ? without(closed) : [...closed, id] }
  return { open: isOpen ? [...open, id] : without(open) }
}

export const { actions, reducer } = createSlice({
  name: 'explorer',
  initialState: start,
  reducers: {
    loaded: update((state, { source, rows }: { source: Source; rows: ReadonlyArray<Row> }) =>
      source === state.source
        ? edit(state, edits.load(rows, state.places))
        : { ...start, source, ...write(noPlaces, edits.load(rows, noPlaces)) }
    ),
    fed: update(({ places, received }, writes: Writes) => ({
      ...write(places, writes),
      received: received + writes.length
    })),
    renamed: update((state, { id, name }: { id: string; name: string }) =>
      edit(state, edits.rename(id, name))
    ),
    checked: update((state, { id, isChecked }: { id: string; isChecked: boolean }) =>
      edit(state, edits.check(id, isChecked, state.places))
    ),
    deleted: update((state, ids: Ids) => ({ ...edit(state, edits.remove(ids, state.places)), selected: [] })),
    moved: update((state, { ids, into }: { ids: Ids; into: string | null }) => {
      const writes = edits.move(ids, into, state.places)
      if (E.isLeft(writes)) return { error: writes.left }
      return { ...edit(state, writes.right), ...(into !== null && setOpen(state, into, true)) }
    }),
    undone: replay('undos', 'redos'),
    redone: replay('redos', 'undos'),
    opened: update((state, { id, isOpen }: { id: string; isOpen: boolean }) => {
      const isShown = (other: string) => isOpen || !ancestorsOf(other, state.places).includes(id)
      return { ...setOpen(state, id, isOpen), selected: state.selected.filter(isShown) }
    }),
    selected: update((_, selected: Ids) => ({ selected })),
    searched: update((state, text: string) => {
      const query = text.trim()
      if (query === state.query) return {}
      return { query, closed: query ? foldersInMatches(query, state.places) : [], selected: [] }
    })
  }
})

// The two checks that Redux Toolkit adds in development would walk the whole forest after every action.
export const createStore = () =>
  configureStore({
    reducer,
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false })
  })
