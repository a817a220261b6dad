// The history is a list of versions. They share nearly all their nodes, so an old one costs little to keep, and the
// stages still know it when it comes back.
import type { Ids, Places, Writes } from './place.js'
import { written } from './place.js'
import { say, showChange, withPlaces } from './sight.js'
import type { State } from './state.js'

export interface Step {
  /** The version that an undo or a redo puts back. */
  readonly places: Places
  /** The rows that the edit was about. A reload and a run of the feed name none. */
  readonly ids: Ids
  readonly title: string
}

const remember = (state: State, step: Step): State => ({ ...state, undos: [...state.undos, step], redos: [] })

/** Goes to the version `places`, as one step. */
export const commit = (state: State, places: Places, title: string, ids: Ids): State => {
  const remembered = places === state.places ? state : remember(state, { places: state.places, ids, title })
  return showChange(remembered, places, ids)
}

export const undo = (state: State): State => {
  const step = state.undos.at(-1)
  if (step === undefined) return say(state, 'There is nothing to undo.')
  const redos = [...state.redos, { ...step, places: state.places }]
  const undone = say({ ...state, undos: state.undos.slice(0, -1), redos }, `Undid ${step.title}.`)
  return showChange(undone, step.places, step.ids)
}

export const redo = (state: State): State => {
  const step = state.redos.at(-1)
  if (step === undefined) return say(state, 'There is nothing to redo.')
  const undos = [...state.undos, { ...step, places: state.places }]
  const redone = say({ ...state, redos: state.redos.slice(0, -1), undos }, `Redid ${step.title}.`)
  return showChange(redone, step.places, step.ids)
}

/** A run of the feed is one step, so only its first writes add a version to the history. */
export const receive = (state: State, writes: Writes): State => {
  if (state.feed === 'off') return state
  const step = { places: state.places, ids: [], title: 'a run of the feed' }
  const remembered = state.feed === 'starting' ? remember(state, step) : state
  const next = withPlaces(remembered, written(writes, state.places))
  return { ...next, feed: 'running', received: state.received + writes.length }
}
