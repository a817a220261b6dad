// What the user changes is brought into sight. What the feed changes does not move the list.
import { difference, minBy, union } from 'es-toolkit'
import { Replica } from 'fp-ts-trees'
import type { Ids, Places } from './place.js'
import { ancestorsOf, exists, nameOf } from './place.js'
import type { State } from './state.js'
import type { Rows, ShownRow } from './view.js'
import { indexOf, recompute, rowAt, selectFocus, selectRows } from './view.js'
import { counted, format } from './words.js'

/** How many rows `shiftOf` tries, to find one that has not moved. */
const NEARBY = 14

/** Adds a sentence to what the page says about the user's last action. */
export const say = (state: State, sentence: string): State => ({
  ...state,
  message: `${state.message} ${sentence}`.trim()
})

/** Focuses a row that is shown, and has the list scroll to it. */
export const goTo = (state: State, cursor: string): State => ({
  ...state,
  cursor,
  anchor: cursor,
  jumps: state.jumps + 1
})

/** Opens the way to these rows, and goes to the first. It ends a search that hides one of them. */
export const reveal = (state: State, ids: Ids): State => {
  const ancestors = ids.flatMap((id) => ancestorsOf(id, state.places))
  const opened = state.query
    ? { ...state, closed: difference(state.closed, ancestors) }
    : { ...state, open: union(state.open, ancestors) }
  const rows = selectRows(opened)
  if (state.query && ids.some((id) => indexOf(rows, id) === undefined)) {
    const ended = { ...state, text: '', query: '', closed: [] }
    return reveal(
      say(ended, `The search for “${state.query}” has ended, since it would hide this change.`),
      ids
    )
  }
  return goTo(opened, minBy(ids, (id) => indexOf(rows, id) ?? Infinity) ?? state.cursor)
}

/** All that decides where a row stands among the others. */
const addressOf = ({ ancestors, value }: ShownRow): string =>
  JSON.stringify([...ancestors, value].map(({ id, name }) => [id, name]))

/** By how many rows the list must scroll, so that the page that starts at `first` stays where it is. */
export const shiftOf = (before: Rows, after: Rows, first: number): number => {
  const page = before.slice(first, first + NEARBY)
  // The first row that has not been moved, renamed or hidden decides.
  for (const [offset, old] of page.entries()) {
    const to = indexOf(after, old.value.id)
    if (to !== undefined && addressOf(old) === addressOf(rowAt(after, to)!)) return to - first - offset // `to` is a row
  }
  // The whole page may lie in a branch that has moved. Then the list goes with it.
  return (indexOf(after, page[0]?.value.id ?? '') ?? first) - first
}

/** The state with another version. Rows that were cut are let go, since the version may not have them. */
const atVersion = (state: State, places: Places): State => ({
  ...state,
  places,
  recomputed: recompute(places),
  carried: []
})

/** Like `atVersion`. If the focused row is no longer shown, the row that now has its index takes the focus. */
export const withPlaces = (state: State, places: Places): State => {
  const focus = selectFocus(state)
  const next = atVersion(state, places)
  const rows = selectRows(next)
  const index = indexOf(rows, state.cursor) ?? Math.min(focus, rows.size - 1)
  return { ...next, cursor: rowAt(rows, index)?.value.id ?? state.cursor }
}

const describeDelete = (ids: Ids, before: Places, after: Places): string => {
  const names = ids.slice(0, 3).map((id) => nameOf(id, before))
  const listed = `${names.join(', ')}${ids.length > names.length ? ', …' : ''}`
  const below = Replica.size(before) - Replica.size(after) - ids.length
  return `Deleted ${counted(ids.length, 'row')} (${listed})${below > 0 ? `, and ${format(below)} inside` : ''}.`
}

/** Goes to another version, and selects the rows `ids`. If it lacks them, the page names them and shows where they were. */
export const showChange = (state: State, places: Places, ids: Ids): State => {
  if (ids.length === 0) return withPlaces(state, places)
  if (ids.every((id) => exists(id, places))) return { ...reveal(atVersion(state, places), ids), marked: ids }
  const next = withPlaces(reveal(state, ids), places)
  return say({ ...goTo(next, next.cursor), marked: [] }, describeDelete(ids, state.places, places))
}
