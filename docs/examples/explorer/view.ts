// From the state to the rows on screen.
import { lruMemoize } from '@reduxjs/toolkit'
import { flow } from 'fp-ts/lib/function.js'
import type { Forest } from 'fp-ts-trees'
import { Memo } from 'fp-ts-trees'
import type { Counted, Ids, Place } from './place.js'
import { forestOf, idOf, matches, rollUp } from './place.js'
import type { State } from './state.js'

// The stages are built once. `tally` is only here so that the page can say how many nodes they worked on.
const recomputed = new Set<string>()
const tally = <P extends Place>(place: P): P => {
  recomputed.add(place.id)
  return place
}

const count = Memo.scanUp((place: Place, below: ReadonlyArray<Counted>) => rollUp(tally(place), below))

const rowsOf = Memo.visibleBy({ key: idOf })

// A new query is a new predicate, and so needs new stages. They come last, so that `count` keeps what it knows.
const foundRowsOf = lruMemoize((query: string) => {
  const search = Memo.keepMatchingSubtrees(flow(tally<Counted>, matches(query)))
  const unfold = Memo.visibleBy({ key: idOf, openByDefault: true })
  return (closed: Ids) => (forest: Forest.Forest<Counted>) => unfold(closed)(search(forest))
})

export const selectView = lruMemoize(({ places, open, closed, query }: State) => {
  recomputed.clear()
  const all = count(forestOf(places))
  const rows = query ? foundRowsOf(query)(closed)(all) : rowsOf(open)(all)
  return { all, rows, recomputed: recomputed.size }
})
