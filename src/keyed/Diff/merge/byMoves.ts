// The rule of moves: each node goes where the side that moved or added it has it. The nodes that neither side moved
// are the fixed points, and every other node goes into a gap between two of those.
//
//   base a b c d e    ours b c a d e    theirs a c d e b
//   Ours moved a, and theirs b. The fixed points are c d e. So a goes after c, and b after e: c a d e b.
import { heaviestAscending } from '../../../core/subsequence.js'
import type { BySide } from './conflicts.js'
import { onEachSide, otherSide, SIDES } from './conflicts.js'

/** One list, or a node that the two sides put in ways that do not go together. */
export type Merged<T> = { readonly list: ReadonlyArray<T> } | { readonly disputed: T }

/**
 * Two lists as one, in the order of `leading`. An item that is only in `other` goes just before the next item of `other`
 * that both lists have, or last.
 */
export const weave = <T>(leading: ReadonlyArray<T>, other: ReadonlyArray<T>): Array<T> => {
  const ahead = new Map(leading.map((item) => [item, new Array<T>()]))
  let waiting: Array<T> = []
  for (const item of other) {
    if (!ahead.has(item)) waiting.push(item)
    else {
      ahead.set(item, waiting)
      waiting = []
    }
  }
  return [...ahead].flatMap(([item, before]) => [...before, item]).concat(waiting)
}

export const ranksOf = <T>(list: ReadonlyArray<T>): ReadonlyMap<T, number> =>
  new Map(list.map((item, rank) => [item, rank]))

/** The most items of `list` that stand in the order of their ranks. The others count as moved. */
export const unmovedIn = <T>(list: ReadonlyArray<T>, ranks: ReadonlyMap<T, number>): ReadonlySet<T> =>
  new Set(
    heaviestAscending(
      list.filter((item) => ranks.has(item)),
      (item) => ranks.get(item) ?? 0,
      ranks.size
    )
  )

/** The items that have changed places with some other one. */
const displacedIn = <T>(list: ReadonlyArray<T>, ranks: ReadonlyMap<T, number>): ReadonlySet<T> => {
  const displaced = new Set<T>()
  const ranked = list.filter((item) => ranks.has(item))
  // Those that come after an item of a higher rank.
  let highest = -Infinity
  for (const item of ranked) {
    const rank = ranks.get(item) ?? 0
    if (rank < highest) displaced.add(item)
    else highest = rank
  }
  // Those that come before an item of a lower rank.
  let lowest = Infinity
  for (const item of ranked.toReversed()) {
    const rank = ranks.get(item) ?? 0
    if (rank > lowest) displaced.add(item)
    else lowest = rank
  }
  return displaced
}

/** The gap of each item that is not fixed. A gap is known by the number of fixed points before it. */
const gapsIn = <T>(list: ReadonlyArray<T>, isFixed: (item: T) => boolean): ReadonlyMap<T, number> => {
  const gaps = new Map<T, number>()
  let fixedSeen = 0
  for (const item of list) {
    if (isFixed(item)) fixedSeen++
    else gaps.set(item, fixedSeen)
  }
  return gaps
}

/** Merges the two lists. Items for which `stays` is false show what has moved, but are left out of the result. */
export const orderByMoves = <T>(
  base: ReadonlyArray<T>,
  sides: BySide<ReadonlyArray<T>>,
  stays: (item: T) => boolean = () => true
): Merged<T> => {
  const ranks = ranksOf(base)
  const unmoved = onEachSide((side) => unmovedIn(sides[side], ranks))
  const lists = onEachSide((side) => sides[side].filter(stays))
  const isFixed = (item: T): boolean => unmoved.ours.has(item) && unmoved.theirs.has(item)
  const gaps = onEachSide((side) => gapsIn(lists[side], isFixed))
  // Also true of a fixed point, which has no gap on either side.
  const isAgreed = (item: T): boolean => gaps.ours.get(item) === gaps.theirs.get(item)

  // Fill the gaps. A node that only one side moved is entered by that side alone.
  const contents = new Map<number, BySide<Array<T>>>()
  for (const side of SIDES)
    for (const [item, gap] of gaps[side]) {
      const isPlacedByOther = unmoved[side].has(item) && gaps[otherSide(side)].has(item) && !isAgreed(item)
      if (!contents.has(gap)) contents.set(gap, { ours: [], theirs: [] })
      if (!isPlacedByOther) contents.get(gap)?.[side].push(item)
    }
  const fill = (gap: number): ReadonlyArray<T> => {
    const content = contents.get(gap)
    return content ? weave(content.ours, content.theirs) : []
  }
  const fixedPoints = lists.ours.filter(isFixed)
  const list = fill(0).concat(fixedPoints.flatMap((item, index) => [item, ...fill(index + 1)]))

  // Look for a dispute: a node that the sides put into two gaps, two orders within a gap, or a move that was undone.
  const isMovedByBoth = (item: T): boolean =>
    gaps.theirs.has(item) && !unmoved.ours.has(item) && !unmoved.theirs.has(item)
  const inTwoGaps = lists.ours.find((item) => isMovedByBoth(item) && !isAgreed(item))
  const agreed = onEachSide((side) => lists[side].filter(isAgreed))
  const inTwoOrders = agreed.ours.find((item, index) => item !== agreed.theirs[index])
  // Of two swapped neighbours either can count as the one that moved, so the other side's move may undo the swap.
  const stillDisplaced = displacedIn(list, ranks)
  const [undone] = SIDES.flatMap((side) =>
    [...displacedIn(lists[side], ranks)].filter(
      (item) => !unmoved[side].has(item) && !stillDisplaced.has(item)
    )
  )
  const disputed = inTwoGaps ?? inTwoOrders ?? undone
  return disputed === undefined ? { list } : { disputed }
}
