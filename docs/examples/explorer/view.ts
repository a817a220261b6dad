// From the state to the rows on screen.
import { lruMemoize } from '@reduxjs/toolkit'
import { flow, identity } from 'fp-ts/lib/function.js'
import type { Forest } from 'fp-ts-trees'
import { KeyedForest as K, Memo } from 'fp-ts-trees'
import type { Counted, Place } from './place.js'
import { byId, byName, matches, rollUp } from './place.js'
import type { State } from './state.js'

// The stages are built once. `tally` is only here so that the page can say how many nodes they worked on.
const recomputed = new Set<string>()
const tally = <P extends Place>(place: P): P => (recomputed.add(place.id), place)

const prepare = flow(
  Memo.scanUp((place: Place, below: ReadonlyArray<Counted>) => rollUp(tally(place), below)),
  Memo.sortChildren(byName)
)

const unfiltered = { search: identity<Forest.Forest<Counted>>, rowsOf: Memo.visibleBy(byId) }

// A new query is a new predicate, and so needs new stages. They come last, so that the others keep what they know.
const filtered = lruMemoize((query: string) => ({
  search: Memo.keepMatchingSubtrees(flow(tally<Counted>, matches(query))),
  rowsOf: Memo.visibleBy(byId)
}))

export const selectView = lruMemoize(({ places, open, query }: State) => {
  recomputed.clear()
  const { search, rowsOf } = query ? filtered(query) : unfiltered
  const all = prepare(K.toForest(places))
  return { all, rows: rowsOf(open)(search(all)), recomputed: recomputed.size }
})
