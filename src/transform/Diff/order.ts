// The order of a merged node's children. Those that neither side moved are the fixed points. Each other
// child goes into the gap between fixed points where the side that moved it has it.
import { heaviestAscending } from '../../core/subsequence.js'
import { sameItems } from '../../core/tree.js'
import type { Side } from './conflicts.js'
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

export const orderChildren = <K, A>(parent: Slot<K, A>, ask: Ask<K, A>): ReadonlyArray<Slot<K, A>> => {
  const listIn = (name: 'base' | Side): ReadonlyArray<Slot<K, A>> => parent[name]?.children ?? []
  const belongs = (slot: Slot<K, A>): boolean => parentOf(slot) === parent
  if (sameItems(listIn('ours'), listIn('theirs'))) return listIn('ours').filter(belongs)

  const unmovedIn = (side: Side): ReadonlySet<Slot<K, A>> => {
    const kept = listIn(side).filter((slot) => slot.base?.parent === parent)
    return new Set(heaviestAscending(kept, (slot) => slot.base?.index ?? 0, listIn('base').length))
  }
  const unmoved = { ours: unmovedIn('ours'), theirs: unmovedIn('theirs') }
  const isFixed = (slot: Slot<K, A>): boolean => unmoved.ours.has(slot) && unmoved.theirs.has(slot)
  const fixed = listIn('ours').filter((slot) => belongs(slot) && isFixed(slot))

  // A gap is known by the number of fixed points before it.
  const gapsIn = (side: Side): ReadonlyMap<Slot<K, A>, number> => {
    const gaps = new Map<Slot<K, A>, number>()
    let gap = 0
    for (const slot of listIn(side).filter(belongs)) {
      if (isFixed(slot)) gap++
      else gaps.set(slot, gap)
    }
    return gaps
  }
  const gaps = { ours: gapsIn('ours'), theirs: gapsIn('theirs') }
  const chosen = new Map([...gaps.theirs, ...gaps.ours])
  for (const [slot, gap] of gaps.theirs) {
    if (chosen.get(slot) === gap || unmoved.theirs.has(slot)) continue
    if (unmoved.ours.has(slot) || ask(movedApart(slot)) === 'theirs') chosen.set(slot, gap)
  }

  const contents = new Map<number, Record<Side, Array<Slot<K, A>>>>()
  for (const side of ['ours', 'theirs'] as const)
    for (const [slot, gap] of gaps[side]) {
      if (!contents.has(gap)) contents.set(gap, { ours: [], theirs: [] })
      if (chosen.get(slot) === gap) contents.get(gap)?.[side].push(slot)
    }
  const fill = (gap: number): ReadonlyArray<Slot<K, A>> => {
    const content = contents.get(gap)
    if (content === undefined) return []
    const isInBoth = (slot: Slot<K, A>): boolean => gaps.ours.get(slot) === gaps.theirs.get(slot)
    const theirOrder = content.theirs.filter(isInBoth)
    const disputed = content.ours.filter(isInBoth).find((slot, index) => slot !== theirOrder[index])
    return disputed && ask(movedApart(disputed)) === 'theirs'
      ? weave(content.theirs, content.ours)
      : weave(content.ours, content.theirs)
  }
  return fill(0).concat(fixed.flatMap((slot, index) => [slot, ...fill(index + 1)]))
}
