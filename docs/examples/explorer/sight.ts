// What the user changes is brought into sight. What others change moves neither the list nor, by much, the focus.
import { clamp, difference, range, union } from 'es-toolkit'
import type { Places } from './place.js'
import { ancestorsOf } from './place.js'
import type { State } from './state.js'
import type { Rows, ShownRow } from './view.js'
import { indexOf, PAGE, rowAt, selectFocus, selectRows } from './view.js'

/** Focuses a row that is shown, and has the list scroll to it. */
export const goTo = (state: State, cursor: string): State => ({
  ...state,
  cursor,
  anchor: cursor,
  jumps: state.jumps + 1
})

/** Goes to any row of the tree. It opens the way, and ends a search that hides the row. */
export const reveal = (state: State, id: string): State => {
  const ancestors = ancestorsOf(id, state.places)
  const opened = state.query
    ? { ...state, closed: difference(state.closed, ancestors) }
    : { ...state, open: union(state.open, ancestors) }
  if (!state.query || indexOf(selectRows(opened), id) !== undefined) return goTo(opened, id)
  return reveal({ ...state, text: '', query: '', closed: [] }, id)
}

/** All that decides where a row stands among the others. */
const addressOf = ({ ancestors, value }: ShownRow): string =>
  JSON.stringify([...ancestors, value].map(({ id, name }) => [id, name]))

/** The first of these rows of `before` that has not been moved, renamed or hidden, and its index in `after`. */
const firstSteady = (before: Rows, after: Rows, indexes: ReadonlyArray<number>) => {
  for (const from of indexes) {
    const old = rowAt(before, from)
    const to = old && indexOf(after, old.value.id)
    if (old === undefined || to === undefined) continue
    if (addressOf(old) === addressOf(rowAt(after, to)!)) return { from, to } // `to` is a row of `after`
  }
  return undefined
}

/** By how many rows the list must scroll, so that the page that starts at `first` stays where it is. */
export const shiftOf = (before: Rows, after: Rows, first: number): number => {
  const steady = firstSteady(before, after, range(first, first + PAGE))
  if (steady) return steady.to - steady.from
  // The whole page may lie in a branch that has moved. Then the list goes with it.
  const top = rowAt(before, first)
  return ((top && indexOf(after, top.value.id)) ?? first) - first
}

/** The state with other rows. If the focused row has gone, or is now far away, a neighbour takes the focus. */
export const withPlaces = (state: State, places: Places): State => {
  const before = selectRows(state)
  const after = selectRows({ ...state, places })
  // `from` is an index among the rows before, and `to` one among the rows after.
  const from = selectFocus(state)
  const to = indexOf(after, rowAt(before, from)?.value.id ?? '')
  const nearestFirst = range(PAGE).flatMap((distance) => [from + distance, from - distance])
  const neighbour = firstSteady(before, after, nearestFirst)
  const hasJumped =
    to === undefined || (neighbour && Math.abs(to - from - (neighbour.to - neighbour.from)) > PAGE / 2)
  const next = hasJumped ? (neighbour?.to ?? clamp(from, 0, after.size - 1)) : to
  return { ...state, places, cursor: rowAt(after, next)?.value.id ?? state.cursor }
}
