// The order of a merged node's children. Those that neither side moved are the fixed points. Each other
// child goes into the gap between fixed points where the side that moved it has it. Where that cannot honour
// both sides, it is one conflict for the list, and the winner's order stands.
import { heaviestAscending } from '../../core/subsequence.js'
import { sameItems } from '../../core/tree.js'
import type { Side } from './conflicts.js'
import { otherSide } from './conflicts.js'
import type { Ask, Slot } from './versions.js'
import { movedApart, parentOf } from './versions.js'

/** Two lists as one: the order of `leading`, with each item that only `other` has before the next that both have. */
const weave = <T>(leading: ReadonlyArray<T>, other: ReadonlyArray<T>): Array<T> => {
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

/** The items that have changed places with some other one, against the order of their ranks. */
const displaced = <T>(list: ReadonlyArray<T>, rankOf: (item: T) => number): ReadonlySet<T> => {
  const found = new Set<T>()
  for (const [items, sign] of [
    [list, 1],
    [list.toReversed(), -1]
  ] as const) {
    let furthest = -Infinity
    for (const item of items) {
      if (sign * rankOf(item) < furthest) found.add(item)
      furthest = Math.max(furthest, sign * rankOf(item))
    }
  }
  return found
}

const SIDES = ['ours', 'theirs'] as const

export const orderChildren = <K, A>(parent: Slot<K, A>, ask: Ask<K, A>): ReadonlyArray<Slot<K, A>> => {
  type Child = Slot<K, A>
  const onEach = <T>(f: (side: Side) => T): Record<Side, T> => ({ ours: f('ours'), theirs: f('theirs') })
  const listIn = (name: 'base' | Side): ReadonlyArray<Child> => parent[name]?.children ?? []
  const lists = onEach((side) => listIn(side).filter((slot) => parentOf(slot) === parent))
  if (sameItems(lists.ours, lists.theirs)) return lists.ours

  const wasHere = (slot: Child): boolean => slot.base?.parent === parent
  const baseIndex = (slot: Child): number => slot.base?.index ?? 0
  const unmoved = onEach(
    (side) => new Set(heaviestAscending(listIn(side).filter(wasHere), baseIndex, listIn('base').length))
  )
  const isFixed = (slot: Child): boolean => unmoved.ours.has(slot) && unmoved.theirs.has(slot)

  // A gap is known by the number of fixed points before it.
  const gaps = onEach((side) => {
    const found = new Map<Child, number>()
    let gap = 0
    for (const slot of lists[side]) {
      if (isFixed(slot)) gap++
      else found.set(slot, gap)
    }
    return found
  })
  const isAgreed = (slot: Child): boolean => gaps.ours.get(slot) === gaps.theirs.get(slot)
  const contents = new Map<number, Record<Side, Array<Child>>>()
  for (const side of SIDES)
    for (const [slot, gap] of gaps[side]) {
      if (!contents.has(gap)) contents.set(gap, { ours: [], theirs: [] })
      if (isAgreed(slot) || !unmoved[side].has(slot) || !gaps[otherSide(side)].has(slot))
        contents.get(gap)?.[side].push(slot)
    }
  const fill = (gap: number): ReadonlyArray<Child> => {
    const content = contents.get(gap)
    return content ? weave(content.ours, content.theirs) : []
  }
  const merged = fill(0).concat(
    lists.ours.filter(isFixed).flatMap((slot, index) => [slot, ...fill(index + 1)])
  )

  const inTwoGaps = (): Child | undefined =>
    lists.ours.find(
      (slot) =>
        gaps.theirs.has(slot) && !isAgreed(slot) && !unmoved.ours.has(slot) && !unmoved.theirs.has(slot)
    )
  const inTwoOrders = (): Child | undefined => {
    const agreed = onEach((side) => lists[side].filter(isAgreed))
    return agreed.ours.find((slot, index) => slot !== agreed.theirs[index])
  }
  // Of two swapped neighbours either can count as the one that moved, so the other side may undo the swap.
  const undone = (): Child | undefined => {
    const reordered = (list: ReadonlyArray<Child>): ReadonlySet<Child> =>
      displaced(list.filter(wasHere), baseIndex)
    const inResult = reordered(merged)
    return SIDES.flatMap((side) =>
      [...reordered(lists[side])].filter((slot) => !unmoved[side].has(slot) && !inResult.has(slot))
    )[0]
  }
  const disputed = inTwoGaps() ?? inTwoOrders() ?? undone()
  if (disputed === undefined) return merged
  const winner = ask(movedApart(disputed)) ?? 'ours'
  return weave(lists[winner], lists[otherSide(winner)])
}
