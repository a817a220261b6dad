// All the state of the explorer: a Redux slice that edits one forest, and a selector that turns it into rows.
import type { Draft, PayloadAction } from '@reduxjs/toolkit'
import { configureStore, createSlice, lruMemoize } from '@reduxjs/toolkit'
import * as E from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { Diff, Forest as F, KeyedForest as K, Memo, Rows, Tree as T } from 'fp-ts-trees'
import { castDraft, original } from 'immer'
import type { Row, Source } from './sources.js'
import type { Counted, Place, Trail } from './place.js'
import { byId, byName, isOpenIn, matches, pathOf, rollUp, UNTOUCHED, withOpen } from './place.js'

export interface State {
  readonly source: Source | null
  readonly forest: F.Forest<Place>
  /** The versions to undo to. They share nearly all their nodes. */
  readonly past: ReadonlyArray<F.Forest<Place>>
  readonly query: string
  readonly error: string
  /** Counts the loads, so that one that changes nothing is still reported. */
  readonly loads: number
}

const initialState: State = { source: null, forest: [], past: [], query: '', error: '', loads: 0 }

// Trees are always read from `original(state)`. Reading the draft would make a proxy for every node, which is slow,
// and anything that kept one of those proxies would throw once the reducer has returned. `castDraft` lets a
// readonly forest into the mutable fields of the draft.
const commit = (state: Draft<State>, forest: F.Forest<Place>, isUndoable = true) => {
  const { forest: before }: State = original(state)
  if (forest === before) return
  if (isUndoable) state.past.push(castDraft(before))
  state.forest = castDraft(forest)
}

const edit = (
  state: Draft<State>,
  trail: Trail,
  f: (tree: T.Tree<Place>) => T.Tree<Place>
): F.Forest<Place> => {
  const { forest }: State = original(state)
  return pipe(
    forest,
    F.modifyAt(pathOf(trail, forest), f),
    O.getOrElse(() => forest)
  )
}

const onValue = (f: (place: Place) => Place) => (tree: T.Tree<Place>) => T.make(f(tree.value), tree.children)

/** The rows as a forest that keeps the marks of `before`, and its very objects wherever nothing has changed. */
const reload = (before: F.Forest<Place>, rows: ReadonlyArray<Row>) =>
  pipe(
    K.fromForest(byId.key)(before),
    E.mapLeft((fault) => [fault]),
    E.flatMap((known) => {
      const toPlace = ({ id, name }: Row): Place => ({
        ...UNTOUCHED,
        ...O.toUndefined(K.get(id)(known)),
        id,
        name
      })
      return pipe(
        rows,
        Rows.toForest({ id: (row) => row.id, parentId: (row) => row.parentId }),
        E.map(F.map(toPlace))
      )
    }),
    E.map((after) => Diff.reconcile(byId)(before, after))
  )

export const { actions, reducer } = createSlice({
  name: 'explorer',
  initialState,
  reducers: {
    loaded(
      state,
      { payload: { source, rows } }: PayloadAction<{ source: Source; rows: ReadonlyArray<Row> }>
    ) {
      state.loads++
      const isReload = source === state.source
      const result = reload(isReload ? original(state).forest : [], rows)
      state.error = E.isLeft(result) ? result.left.map(({ message }) => message).join(' ') : ''
      if (E.isLeft(result)) return
      commit(state, result.right)
      if (!isReload) Object.assign(state, { source, past: [], query: '' })
    },
    opened(state, { payload: { trail, isOpen } }: PayloadAction<{ trail: Trail; isOpen: boolean }>) {
      commit(state, edit(state, trail, onValue(withOpen(state.query, isOpen))), false)
    },
    checked(state, { payload: { trail, isChecked } }: PayloadAction<{ trail: Trail; isChecked: boolean }>) {
      const check = (place: Place) => (place.isChecked === isChecked ? place : { ...place, isChecked })
      commit(state, edit(state, trail, T.map(check)))
    },
    renamed(state, { payload: { trail, name } }: PayloadAction<{ trail: Trail; name: string }>) {
      commit(
        state,
        edit(
          state,
          trail,
          onValue((place) => (place.name === name ? place : { ...place, name }))
        )
      )
    },
    searched(state, { payload }: PayloadAction<string>) {
      state.query = payload.trim()
    },
    undone(state) {
      const previous = original(state).past.at(-1)
      if (previous) commit(state, previous, false)
      state.past.pop()
    }
  }
})

// The two checks that Redux Toolkit adds in development would walk the whole forest after every action.
export const createStore = () =>
  configureStore({
    reducer,
    middleware: (defaults) => defaults({ immutableCheck: false, serializableCheck: false })
  })

// The stages are built once. `tally` is only here so that the page can say how many nodes they worked on.
const recomputed = new Set<string>()
const tally = <P extends Place>(place: P): P => (recomputed.add(place.id), place)

const prepare = flow(
  Memo.scanUp((place: Place, below: ReadonlyArray<Counted>) => rollUp(tally(place), below)),
  Memo.sortChildren(byName)
)

// A new query is a new predicate, and so needs new stages. They come last, so that the others keep what they know.
const stagesFor = lruMemoize((query: string) => ({
  search: query
    ? Memo.keepMatchingSubtrees(flow(tally<Counted>, matches(query)))
    : (all: F.Forest<Counted>) => all,
  rowsOf: Memo.visible<Counted>(isOpenIn(query))
}))

export const selectView = lruMemoize(({ forest, query }: State) => {
  recomputed.clear()
  const { search, rowsOf } = stagesFor(query)
  const all = prepare(forest)
  const shown = search(all)
  return { all, shown, rows: rowsOf(shown), recomputed: recomputed.size }
})
