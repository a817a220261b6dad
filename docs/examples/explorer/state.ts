// All the state of the explorer: a keyed forest, and beside it the ids that are open or selected.
import type { Draft, PayloadAction } from '@reduxjs/toolkit'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { Diff, Forest as F, KeyedForest as K, Rows } from 'fp-ts-trees'
import { original } from 'immer'
import type { Batch } from './feed.js'
import type { Place, Places } from './place.js'
import { aboveMatches, byId, explain, placeOf } from './place.js'
import type { Row, Source } from './sources.js'
import { undoing } from './undo.js'

type Ids = ReadonlyArray<string>

export interface State {
  readonly source: Source | null
  readonly places: Places
  /** The user's edits, as patches. Those of the feed are not here, so undo keeps them. */
  readonly past: ReadonlyArray<Diff.Patch<string, Place>>
  readonly open: Ids
  readonly selected: Ids
  readonly query: string
  /** What was open before the search, to go back to. */
  readonly openBefore: Ids
  readonly error: string
  /** The number of rows that the feed has sent. */
  readonly received: number
}

const start: State = {
  source: null,
  places: K.empty(byId.key),
  past: [],
  open: [],
  selected: [],
  query: '',
  openBefore: [],
  error: '',
  received: 0
}

/** A reducer that reads the state itself, never immer's draft of it, and gives the fields to change. */
const update =
  <P>(f: (state: State, payload: P) => Partial<State>) =>
  (draft: Draft<State>, { payload }: PayloadAction<P>): State => {
    const state = original(draft) as State
    return { ...state, ...f(state, payload) }
  }

/** Makes an edit of the user's, and records what it changed. */
const commit = ({ places, past }: State, edit: (places: Places) => K.Edited<string, Place>): Partial<State> =>
  pipe(
    edit(places),
    E.bindTo('after'),
    E.bindW('changes', ({ after }) => Diff.diff(byId)(K.toForest(places), K.toForest(after))),
    E.matchW(
      (fault) => ({ error: explain(fault, places) }),
      ({ after, changes }) => ({
        places: after,
        past: changes.length > 0 ? [...past, changes] : past,
        error: ''
      })
    )
  )

/** The feed may have removed some of them. */
const present = (ids: Ids, { places }: State): Ids => ids.filter((id) => K.member(id)(places))

export const { actions, reducer } = createSlice({
  name: 'explorer',
  initialState: start,
  reducers: {
    loaded: update((state, { source, rows }: { source: Source; rows: ReadonlyArray<Row> }) => {
      const read = Rows.toForest<Row>({ id: (row) => row.id, parentId: (row) => row.parentId })(rows)
      if (E.isLeft(read)) return { error: read.left.map(({ message }) => message).join(' ') }
      const isReload = source === state.source
      const forest = F.map(placeOf(isReload ? state.places : start.places))(read.right)
      if (isReload)
        return commit(state, K.setChildren(null, Diff.reconcile(byId)(K.toForest(state.places), forest)))
      return { ...start, source, places: E.getOrElse(() => start.places)(K.fromForest(byId.key)(forest)) }
    }),
    fed: update(({ places, received }, { rows, removed }: Batch) => {
      const parents = new Map(rows.map((row) => [row.id, row.parentId]))
      return pipe(
        places,
        K.upsertAll({ parentId: ({ id }: Place) => parents.get(id) })(rows.map(placeOf(places))),
        E.flatMap(K.deleteAll(removed)),
        E.matchW(
          ({ message }) => ({ error: message }),
          (after) => ({ places: after, received: received + rows.length + removed.length })
        )
      )
    }),
    renamed: update((state, { id, name }: { id: string; name: string }) =>
      commit(
        state,
        K.modifyValueAt(id, (place: Place) => (place.name === name ? place : { ...place, name }))
      )
    ),
    checked: update((state, { id, isChecked }: { id: string; isChecked: boolean }) => {
      const below = pipe(
        K.descendants(id)(state.places),
        O.match(
          (): Ids => [],
          (all) => all.map(byId.key)
        )
      )
      const check = (place: Place) => (place.isChecked === isChecked ? place : { ...place, isChecked })
      return commit(state, K.modifyValueAll([id, ...below], check))
    }),
    deleted: update((state, ids: Ids) => ({
      ...commit(state, K.deleteAll(present(ids, state))),
      selected: []
    })),
    moved: update((state, { ids, into }: { ids: Ids; into: string | null }) => {
      const result = commit(state, K.moveAll(present(ids, state), { into }))
      return result.error || into === null ? result : { ...result, open: [...state.open, into] }
    }),
    undone: update<void>(({ places, past }) => {
      const last = past.at(-1)
      if (last === undefined) return {}
      const result = pipe(
        places,
        undoing(last),
        E.matchW(
          (error) => ({ error }),
          (after) => ({ places: after, error: '' })
        )
      )
      return { ...result, past: past.slice(0, -1) }
    }),
    opened: update(({ places, open, selected }, { id, isOpen }: { id: string; isOpen: boolean }) => {
      if (isOpen) return { open: [...open, id] }
      const isHidden = (other: string) =>
        O.toUndefined(K.ancestors(other)(places))?.some((above) => above.id === id)
      return {
        open: open.filter((other) => other !== id),
        selected: selected.filter((other) => !isHidden(other))
      }
    }),
    selected: update((_, selected: Ids) => ({ selected })),
    searched: update((state, text: string) => {
      const [query, openBefore] = [text.trim(), state.query ? state.openBefore : state.open]
      if (query === state.query) return {}
      return { query, openBefore, selected: [], open: query ? aboveMatches(query, state.places) : openBefore }
    })
  }
})

// The two checks that Redux Toolkit adds in development would walk the whole forest after every action.
export const createStore = () =>
  configureStore({
    reducer,
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false })
  })
