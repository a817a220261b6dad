// The order of a merged node's children, in three steps. With base a b c, ours a b c X, and theirs c b a:
//
// 1. Nodes that are siblings in all three versions get their order from the pair rule (byPairs.ts): c b a.
// 2. Each side's list is put into that order, and its other nodes keep their places as far as they can: ours becomes
//    c b a X, and theirs stays c b a.
// 3. The lists now differ only in what each side added, and the rule of moves (byMoves.ts) joins them: c b a X.
//
// Last, a wrapper that one side added or removed follows the other side's reordering (wrappers.ts).
//
// If no list satisfies the pair rule, the rule of moves decides alone. If that fails too, it is one conflict for the
// list, and the winner's order stands.
import { sameItems } from '../../../core/same.js'
import { orderByMoves, ranksOf, unmovedIn, weave } from './byMoves.js'
import type { Indexes } from './byPairs.js'
import { orderByPairs } from './byPairs.js'
import { onEachSide, otherSide } from './conflicts.js'
import type { Ask, Slot } from './versions.js'
import { isResidentOf, movedApart, parentOf } from './versions.js'
import { orderThroughWrappers } from './wrappers.js'

type List<T> = ReadonlyArray<T>

/** Puts the items of each order into the places that they hold in `list`, in that order. */
const permute = <T>(list: List<T>, orders: List<List<T>>): List<T> => {
  const queues = new Map<T, Iterator<T, undefined>>()
  for (const order of orders) {
    const queue = order.values()
    for (const item of order) queues.set(item, queue)
  }
  return list.map((item) => queues.get(item)?.next().value ?? item)
}

/**
 * `order`, with the other items of `list` put in. Each keeps the number of ordered items before it, as far as it can
 * while it stays between its nearest neighbours that did not move.
 */
const align = <T>(list: List<T>, order: List<T>): List<T> => {
  const ranks = ranksOf(order)
  const unmoved = unmovedIn(list, ranks)
  const bounds = [...unmoved].map((item) => ranks.get(item) ?? 0)
  const gaps = Array.from({ length: order.length + 1 }, () => new Array<T>())
  let [ordered, passed] = [0, 0]
  for (const item of list) {
    const [first, last] = [(bounds[passed - 1] ?? -1) + 1, bounds[passed] ?? order.length]
    if (ranks.has(item)) ordered++
    else gaps[Math.min(Math.max(ordered, first), last)]?.push(item)
    if (unmoved.has(item)) passed++
  }
  return gaps.flatMap((gap, index) => gap.concat(order.slice(index, index + 1)))
}

const indexesOf = <K, A>({ base, ours, theirs }: Slot<K, A>): Indexes => ({
  base: base?.index ?? 0,
  ours: ours?.index ?? 0,
  theirs: theirs?.index ?? 0
})

/** Groups of nodes that came here together from being siblings elsewhere, as under a new wrapper, each in its order. */
const arrivalsAmong = <K, A>(slots: List<Slot<K, A>>): List<List<Slot<K, A>>> => {
  const groups = new Map<string, Array<Slot<K, A>>>()
  for (const slot of slots) {
    if (!slot.base || !slot.ours || !slot.theirs) continue
    const parents = [slot.base, slot.ours, slot.theirs].map(({ parent }) => parent.number).join()
    if (!groups.get(parents)?.push(slot)) groups.set(parents, [slot])
  }
  return [...groups.values()].flatMap((group) => {
    if (group.length < 2) return []
    const order = orderByPairs(group, indexesOf)
    if (order) return [order]
    const inVersion = (version: keyof Indexes): List<Slot<K, A>> =>
      group.toSorted((a, b) => indexesOf(a)[version] - indexesOf(b)[version])
    const merged = orderByMoves(inVersion('base'), onEachSide(inVersion))
    // If neither rule gives an order, the side that brought them here keeps its own.
    return 'list' in merged ? [merged.list] : []
  })
}

export const orderChildren = <K, A>(parent: Slot<K, A>, ask: Ask<K, A>): List<Slot<K, A>> => {
  const stays = (slot: Slot<K, A>): boolean => parentOf(slot) === parent
  const children = onEachSide((side) => parent[side]?.children ?? [])
  const lists = onEachSide((side) => children[side].filter(stays))
  if (sameItems(lists.ours, lists.theirs)) return lists.ours

  const isResident = isResidentOf(parent)
  const residents = orderByPairs(lists.ours.filter(isResident), indexesOf)
  const arrivals = arrivalsAmong(
    [...new Set([...lists.ours, ...lists.theirs])].filter((slot) => !isResident(slot))
  )

  const byPairs =
    residents &&
    orderByMoves(
      residents,
      onEachSide((side) => align(permute(lists[side], arrivals), residents))
    )
  if (byPairs && 'list' in byPairs) return permute(byPairs.list, [orderThroughWrappers(parent, byPairs.list)])

  // This also gives a second chance to a node that both sides added, and that step 2 put into two gaps.
  const byMoves = orderByMoves(parent.base?.children ?? [], children, stays)
  if ('list' in byMoves) return permute(byMoves.list, residents ? [residents, ...arrivals] : arrivals)

  const winner = ask(movedApart((byPairs ?? byMoves).disputed)) ?? 'ours'
  return weave(lists[winner], lists[otherSide(winner)])
}
