// The order of a merged node's children, in three steps. With base a b c, ours a b c X, and theirs c b a:
//
// 1. Nodes that are siblings in all three versions get their order from the pair rule (byPairs.ts): c b a.
// 2. Each side's list is put into that order, and its other nodes keep their places as far as they can: ours becomes
//    c b a X, and theirs stays c b a.
// 3. The lists now differ only in what each side added, and the rule of moves (byMoves.ts) joins them: c b a X.
//
// If no list satisfies the pair rule, the rule of moves decides alone. The lists are first seen through the wrappers
// that a side added or removed (wrappers.ts), and if that gives no order, as they are. If that fails too, it is one
// conflict for the list, and the winner's order stands.
import { groupByKey } from '../../../core/group.js'
import { once } from '../../../core/once.js'
import { sameItems } from '../../../core/same.js'
import type { Merged } from './byMoves.js'
import { orderByMoves, ranksOf, unmovedIn, weave } from './byMoves.js'
import { orderByPairs } from './byPairs.js'
import type { ByVersion } from './conflicts.js'
import { inEachVersion, onEachSide, otherSide } from './conflicts.js'
import { onlySideToOrder } from './oneSided.js'
import type { Ask, Slot, Slots } from './versions.js'
import { childrenIn, movedApart, parentOf } from './versions.js'
import { throughWrappers } from './wrappers.js'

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

/** Groups of nodes that came here together from being siblings elsewhere, each in its order, if it has one. */
const arrivalsAmong = <K, A>(slots: List<Slot<K, A>>): List<List<Slot<K, A>>> =>
  groupByKey(
    slots,
    ({ base, ours, theirs }) =>
      base && ours && theirs && [base, ours, theirs].map(({ parent }) => parent.number).join()
  )
    .filter(({ key, rows }) => key !== undefined && rows.length > 1)
    .map(({ rows }) =>
      inEachVersion((name) => rows.toSorted((a, b) => (a[name]?.index ?? 0) - (b[name]?.index ?? 0)))
    )
    .map((lists) => mergeLists(lists))
    .map((merged) => ('list' in merged ? merged.list : []))

const mergeLists = <K, A>(
  lists: ByVersion<List<Slot<K, A>>>,
  stays: (slot: Slot<K, A>) => boolean = () => true
): Merged<Slot<K, A>> => {
  const ranks = inEachVersion((name) => ranksOf(lists[name]))
  const isInAll = (slot: Slot<K, A>): boolean =>
    ranks.base.has(slot) && ranks.ours.has(slot) && ranks.theirs.has(slot)
  const staying = onEachSide((side) => lists[side].filter(stays))
  const common = orderByPairs(staying.ours.filter(isInAll), (slot) =>
    inEachVersion((name) => ranks[name].get(slot) ?? 0)
  )
  const arrivals = arrivalsAmong([
    ...new Set([...staying.ours, ...staying.theirs].filter((slot) => !isInAll(slot)))
  ])

  const byPairs =
    common &&
    orderByMoves(
      common,
      onEachSide((side) => align(permute(staying[side], arrivals), common))
    )
  if (byPairs && 'list' in byPairs) return byPairs
  // This also gives a second chance to a node that both sides added, and that step 2 put into two gaps.
  const byMoves = orderByMoves(lists.base, lists, stays)
  return 'list' in byMoves
    ? { list: permute(byMoves.list, [common ?? [], ...arrivals]) }
    : (byPairs ?? byMoves)
}

/** Gives a function that puts a slot for each of its trees in the place of every run among `children`. */
const spreadingRuns = <K, A>(
  children: List<Slot<K, A>>,
  key: (value: A) => K
): ((list: List<Slot<K, A>>) => List<Slot<K, A>>) => {
  const members = new Map<Slot<K, A>, List<Slot<K, A>>>()
  for (const slot of children)
    if (slot.shared && slot.shared.length > 1)
      members.set(
        slot,
        slot.shared.map((tree) => ({ ...slot, key: key(tree.value), shared: [tree] }))
      )
  return (list) => (members.size === 0 ? list : list.flatMap((slot) => members.get(slot) ?? slot))
}

/** Gives a function from a merged node to its children, in order. */
export const orderChildren = <K, A>(
  slots: Slots<K, A>,
  key: (value: A) => K,
  ask: Ask<K, A>
): ((parent: Slot<K, A>) => List<Slot<K, A>>) => {
  // Both read all the slots, which a merge that changes no list has no need of.
  const onlySide = once(() => onlySideToOrder(slots))
  const unwrapped = once(() => inEachVersion((name) => throughWrappers(slots, name)))

  return (parent) => {
    const stays = (slot: Slot<K, A>): boolean => parentOf(slot) === parent
    const own = onEachSide((side) => childrenIn(side)(parent).filter(stays))
    if (sameItems(own.ours, own.theirs)) return own.ours
    const side = onlySide()(parent, own)
    if (side) return own[side]

    const spread = spreadingRuns(own.ours, key)
    const seenThroughWrappers = inEachVersion((name) => spread(unwrapped()[name].get(parent) ?? []))
    const first = mergeLists(seenThroughWrappers, stays)
    if ('list' in first) return first.list

    const asTheyAre = inEachVersion((name) => spread(childrenIn(name)(parent)))
    const second = mergeLists(asTheyAre, stays)
    if ('list' in second) return second.list

    const winner = ask(movedApart(second.disputed)) ?? 'ours'
    return weave(spread(own[winner]), spread(own[otherSide(winner)]))
  }
}
