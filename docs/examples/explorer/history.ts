// Making an edit, and taking it back.
import * as E from 'fp-ts/lib/Either.js'
import type { Revert } from '../live/plan.js'
import { withUndo, written } from '../live/plan.js'
import type { Edit } from './edits.js'
import { checkedParents, takeBack, uncheck } from './edits.js'
import type { Place, Places, Writes } from './place.js'
import { exists, nameOf } from './place.js'
import { goTo, reveal, withPlaces } from './sight.js'
import type { State } from './state.js'

export interface Step {
  readonly undo: Revert<Place>
  /** The row to show. `null` for a reload. */
  readonly id: string | null
}

/** The rows after some writes, whether they are the user's or the feed's. `writes` also has the checks that this clears. */
export const afterWrites = (
  asked: Writes,
  before: Places
): { places: Places; writes: Writes; message: string } => {
  const places = written(asked, before)
  const parents = checkedParents(asked, places)
  if (parents.length === 0) return { places, writes: asked, message: '' }
  const names = parents.map((id) => nameOf(id, places)).join(', ')
  return {
    places: written(parents.map(uncheck), places),
    writes: [...asked, ...parents.map(uncheck)],
    message: `${names} now holds other rows, and so has lost its check.`
  }
}

/** Shows the row `id` after a change. If the change removes that row, it shows where the row was. */
const showChange = (state: State, places: Places, id: string | null): State => {
  if (id === null) return withPlaces(state, places)
  if (exists(id, places)) return reveal({ ...state, places }, id)
  const after = withPlaces(exists(id, state.places) ? reveal(state, id) : state, places)
  return goTo(after, after.cursor)
}

/** `step` is missing if the edit is refused, or changes nothing. */
const attempt = (state: State, edit: Edit, id: string | null): { next: State; step?: Step } => {
  const planned = edit(state.places)
  if (E.isLeft(planned)) return { next: { ...state, message: planned.left } }
  const { places, writes, message } = afterWrites(planned.right, state.places)
  const next = { ...showChange(state, places, id), message }
  return places === state.places
    ? { next }
    : { next, step: { undo: withUndo(writes, state.places).undo, id } }
}

/** Makes an edit of the user's, and shows the row `id`. */
export const make = (state: State, edit: Edit, id: string | null): State => {
  const { next, step } = attempt(state, edit, id)
  return step ? { ...next, undos: [...state.undos, step], redos: [] } : next
}

/** An undo or a redo. A step that is refused is dropped, so that it does not block the earlier ones. */
export const replay = (state: State, from: 'undos' | 'redos', to: 'undos' | 'redos'): State => {
  const last = state[from].at(-1)
  if (last === undefined) return state
  const { next, step } = attempt({ ...state, [from]: state[from].slice(0, -1) }, takeBack(last.undo), last.id)
  return step
    ? { ...next, [to]: [...state[to], step], marked: last.id === null ? state.marked : [last.id] }
    : next
}
