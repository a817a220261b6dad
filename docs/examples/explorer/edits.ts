// The user's edits. Each makes a new version of the tree, and none leaves a row without its parent.
import { Forest as F } from 'fp-ts-trees'
import { commit } from './history.js'
import type { Place, Write } from './place.js'
import { ancestorsOf, nameOf, reloaded, treeAt, written } from './place.js'
import { goTo, say, showChange } from './sight.js'
import type { Row } from './sources.js'
import type { State } from './state.js'
import { isOpen, selectFocusedRow, selectSelected } from './view.js'

const NO_SELECTION = 'No row is selected.'

const updating = (key: string, fields: Partial<Place>): Write => ({ _tag: 'Update', key, fields })

export const startRenaming = (state: State, id: string): State => ({
  ...goTo(state, id),
  renaming: { id, before: state }
})

/** The new row goes into the focused row if that is open, and otherwise beside it. It is no step until it has a name. */
export const startAdding = (state: State): State => {
  const focused = selectFocusedRow(state)
  const parentId = focused && isOpen(state, focused) ? focused.value.id : (focused?.value.parentId ?? null)
  const id = `added-${state.added + 1}`
  const value = { id, parentId, name: 'New row', isChecked: false }
  const shown = showChange(state, written([{ _tag: 'Upsert', value }], state.places), [id])
  return { ...shown, added: state.added + 1, renaming: { id, before: state } }
}

/** `name` is `null` if the user has cancelled. */
export const finishRenaming = (state: State, name: string | null): State => {
  if (state.renaming === null) return state
  const { id, before } = state.renaming
  const cancelled = { ...before, jumps: state.jumps + 1 }
  if (name === null) return cancelled
  if (name === '') return say(cancelled, 'A row needs a name, so nothing was changed.')
  const title = state.places === before.places ? 'a rename' : 'a new row'
  const named = written([updating(id, { name })], state.places)
  return commit({ ...state, places: before.places, renaming: null }, named, title, [id])
}

/** Checks the leaves at and under a row, or unchecks them if they all are checked. The selection stays. */
export const toggleCheck = (state: State, id: string): State => {
  const leaves = F.leaves([treeAt(id, state.places) ?? []].flat())
  const isChecked = leaves.some((leaf) => !leaf.isChecked)
  const writes = leaves.map((leaf) => updating(leaf.id, { isChecked }))
  return { ...commit(state, written(writes, state.places), 'a check', [id]), marked: state.marked }
}

/** A `Delete` removes one row, so a subtree takes one for each of its rows. */
export const deleteSelection = (state: State): State => {
  const ids = [...selectSelected(state)]
  if (ids.length === 0) return say(state, NO_SELECTION)
  const rows = F.toReadonlyArray(ids.flatMap((id) => treeAt(id, state.places) ?? []))
  const writes = rows.map(({ id }): Write => ({ _tag: 'Delete', key: id }))
  return commit(state, written(writes, state.places), 'a delete', ids)
}

export const cutSelection = (state: State): State => {
  const carried = [...selectSelected(state)]
  return carried.length > 0 ? { ...state, carried } : say(state, NO_SELECTION)
}

/** A selected row takes the whole selection along. */
export const startDrag = (state: State, id: string): State => {
  const selected = selectSelected(state)
  const ids = selected.has(id) ? [...selected] : [id]
  return { ...state, cursor: id, anchor: id, marked: ids, carried: ids }
}

/** A row whose ancestor moves too stays under that ancestor. */
export const moveInto = (state: State, into: string | null): State => {
  const { places } = state
  const carried = new Set(state.carried)
  if (carried.size === 0) return say(state, 'There are no rows to move. Cut or drag some first.')
  const carriedAbove = (id: string) => ancestorsOf(id, places).find((above) => carried.has(above))
  if (into !== null && (carried.has(into) || carriedAbove(into)))
    return say(
      { ...state, carried: [] },
      'Nothing was moved: a row cannot go into itself, or a row inside it.'
    )

  const writes = state.carried.filter((id) => !carriedAbove(id)).map((id) => updating(id, { parentId: into }))
  if (into === null || !treeAt(into, places)?.value.isChecked)
    return commit(state, written(writes, places), 'a move', state.carried)
  const unchecked = written([...writes, updating(into, { isChecked: false })], places)
  const told = say(state, `${nameOf(into, places)} now holds other rows, and so has lost its check.`)
  return commit(told, unchecked, 'a move', state.carried)
}

export const reload = (state: State, rows: ReadonlyArray<Row>): State =>
  commit(say(state, 'Reloaded the rows.'), reloaded(rows, state.places), 'a reload', [])
