// Deciding each node alone can leave one under a deleted parent, or nodes under each other. Mending one such fault
// can make another, so this goes round until there is none. The first time that a node is on a cycle, only the nodes
// of that cycle get the winner's parents. The second time, all its ancestors do too. That connects it to the top, so
// the loop ends.
import { findCycles, ROOT } from '../../../core/tree/link.js'
import { quote, quoteAll } from '../../../core/message.js'
import type { Side } from './conflicts.js'
import { otherSide } from './conflicts.js'
import type { Ask, Slot } from './versions.js'
import { keyOf, parentOf } from './versions.js'

const isDeleted = <K, A>(slot: Slot<K, A> | undefined): slot is Slot<K, A> =>
  slot !== undefined && slot.key !== null && slot.placedBy === undefined

/** Brings back the deleted ancestors of a node, as its side has them. */
const restoreAbove = <K, A>(slot: Slot<K, A>, side: Side): void => {
  for (let parent = parentOf(slot); isDeleted(parent); parent = parentOf(parent)) {
    parent.placedBy = side
    parent.isPinned = true
  }
}

const rescueOrphans = <K, A>(slots: ReadonlyArray<Slot<K, A>>, ask: Ask<K, A>): void => {
  // A node that the caller gave up takes the nodes under it along, without a question for each.
  const givenUp = new Set<Slot<K, A>>()
  const winnerFor = (orphan: Slot<K, A>, parent: Slot<K, A>, side: Side): Side | undefined => {
    if (orphan.isPinned) return side
    const deletedBy = otherSide(side)
    if (givenUp.has(parent)) return deletedBy
    const message = `In ${side}, ${quote(orphan.key)} was put under ${quote(parent.key)}, but ${deletedBy} deleted that node.`
    return ask({ _tag: 'UnderDeleted', key: keyOf(orphan), parent: keyOf(parent), deletedBy, message })
  }

  const orphans = slots.filter((slot) => isDeleted(parentOf(slot)))
  // The loop also reaches the orphans that it adds.
  for (const slot of orphans) {
    const side = slot.placedBy
    const parent = parentOf(slot)
    if (side === undefined || !isDeleted(parent)) continue
    const deletedBy = otherSide(side)
    const winner = winnerFor(slot, parent, side)
    if (winner !== deletedBy) restoreAbove(slot, side)
    else if (slot[deletedBy]) {
      slot.placedBy = deletedBy
      slot.isPinned = true
      restoreAbove(slot, deletedBy)
    } else {
      slot.placedBy = undefined
      givenUp.add(slot)
      for (const child of slot[side]?.children ?? []) orphans.push(child)
    }
  }
}

export const repair = <K, A>(slots: ReadonlyArray<Slot<K, A>>, ask: Ask<K, A>): void => {
  const decided = new Set<Slot<K, A>>()
  const anchored = new Set<Slot<K, A>>()
  let firstWinner: Side | undefined
  const follow = (slot: Slot<K, A>, winner: Side): void => {
    decided.add(slot)
    if (slot[winner]) slot.placedBy = winner
    slot.isPinned = true
  }
  const anchor = (start: Slot<K, A>, winner: Side): void => {
    let slot: Slot<K, A> | undefined = start
    // The climb also ends at a node that the winner lacks.
    while (slot && slot.key !== null && !anchored.has(slot)) {
      anchored.add(slot)
      follow(slot, winner)
      slot = slot[winner]?.parent
    }
  }
  for (let needsAnotherRound = true; needsAnotherRound;) {
    rescueOrphans(slots, ask)
    const parents = Int32Array.from(slots, (slot) => parentOf(slot)?.number ?? ROOT)
    const cycles = findCycles(parents)
    needsAnotherRound = cycles.length > 0
    for (const numbers of cycles) {
      const members = numbers.flatMap((number) => slots[number] ?? [])
      const keys = members.map(keyOf)
      const message = `The moves of both sides together put ${quoteAll(keys)} under each other.`
      const isAgain = members.some((slot) => decided.has(slot))
      // All repeated cycles go to one side, whose own forest has no cycle.
      const winner = isAgain ? firstWinner : ask({ _tag: 'MovesFormCycle', keys, message })
      firstWinner ??= winner
      if (winner === undefined) needsAnotherRound = false
      else if (isAgain) for (const slot of members) anchor(slot, winner)
      else for (const slot of members) follow(slot, winner)
    }
  }
}
