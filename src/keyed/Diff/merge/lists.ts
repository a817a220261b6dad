// Merges the three versions of one list of siblings. The pair rule is tried first, and then the rule of moves.
//
// The pair rule takes three steps. With base a b c, ours a b c X, and theirs c b a:
//
// 1. The *common* nodes, which are in all three lists, get the order that agrees with all pairs (byPairs.ts): c b a.
// 2. Each side's list is put into that order, and its other nodes keep their places as far as they can: ours becomes
//    c b a X, and theirs stays c b a.
// 3. The lists now differ only in what each side added, and are joined (byMoves.ts): c b a X.
//
// Under either rule, *arrivals* get their order among themselves from a merge of their own. They are nodes that came
// here together from being siblings elsewhere.
import { groupByKey } from '../../../core/group.js'
import type { Merged } from './byMoves.js'
import { orderByMoves, ranksOf, unmovedIn } from './byMoves.js'
import { orderByPairs } from './byPairs.js'
import type { BySide, ByVersion } from './conflicts.js'
import { inEachVersion, onEachSide } from './conflicts.js'
import type { Slot } from './versions.js'

type List<T> = ReadonlyArray<T>

/**
 * Rearranges the items of each order among the places that they hold in `list`. `list` must have all the items of an
 * order, or none.
 */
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
  const unmovedRanks = [...unmoved].map((item) => ranks.get(item) ?? 0)
  // A gap is known by the number of ordered items before it.
  const gaps = Array.from({ length: order.length + 1 }, () => new Array<T>())
  let orderedSeen = 0
  let unmovedSeen = 0
  for (const item of list) {
    if (unmoved.has(item)) unmovedSeen++
    if (ranks.has(item)) orderedSeen++
    else {
      const earliest = (unmovedRanks[unmovedSeen - 1] ?? -1) + 1
      const latest = unmovedRanks[unmovedSeen] ?? order.length
      const gap = Math.min(Math.max(orderedSeen, earliest), latest)
      gaps[gap]?.push(item)
    }
  }
  return gaps.flatMap((gap, index) => gap.concat(order.slice(index, index + 1)))
}

/** Equal for nodes that are siblings in each of the three versions. `undefined` if some version lacks the node. */
const parentsOf = <K, A>({ base, ours, theirs }: Slot<K, A>): string | undefined =>
  base && ours && theirs && [base, ours, theirs].map(({ parent }) => parent.number).join()

/** The merged order of nodes that are siblings in each version. Empty if they have none. */
const orderOfGroup = <K, A>(group: List<Slot<K, A>>): List<Slot<K, A>> => {
  const lists = inEachVersion((name) =>
    group.toSorted((a, b) => (a[name]?.index ?? 0) - (b[name]?.index ?? 0))
  )
  const merged = mergeLists(lists, () => true)
  return 'list' in merged ? merged.list : []
}

/** The order of each group of arrivals among `slots`. */
const arrivalsAmong = <K, A>(slots: List<Slot<K, A>>): List<List<Slot<K, A>>> =>
  groupByKey(slots, parentsOf)
    .filter(({ key, rows }) => key !== undefined && rows.length > 1)
    .map(({ rows }) => orderOfGroup(rows))

/** Steps 2 and 3 of the pair rule. */
const joinAround = <T>(common: List<T>, sides: BySide<List<T>>, arrivals: List<List<T>>): Merged<T> => {
  const aligned = onEachSide((side) => align(permute(sides[side], arrivals), common))
  return orderByMoves(common, aligned)
}

/** Nodes for which `stays` is false show what has moved, but are left out of the result. */
export const mergeLists = <K, A>(
  lists: ByVersion<List<Slot<K, A>>>,
  stays: (slot: Slot<K, A>) => boolean
): Merged<Slot<K, A>> => {
  const ranks = inEachVersion((name) => ranksOf(lists[name]))
  const indexesOf = (slot: Slot<K, A>): ByVersion<number> =>
    inEachVersion((name) => ranks[name].get(slot) ?? 0)
  const isCommon = (slot: Slot<K, A>): boolean =>
    ranks.base.has(slot) && ranks.ours.has(slot) && ranks.theirs.has(slot)
  const staying = onEachSide((side) => lists[side].filter(stays))
  const others = new Set([...staying.ours, ...staying.theirs].filter((slot) => !isCommon(slot)))
  const arrivals = arrivalsAmong([...others])

  // If some order of the common nodes agrees with all pairs, it is the result.
  const common = orderByPairs(staying.ours.filter(isCommon), indexesOf)
  const byPairRule = common && joinAround(common, staying, arrivals)
  if (byPairRule && 'list' in byPairRule) return byPairRule

  // If none does, each node goes where the side that moved it put it. This also gives a second chance to a node that
  // both sides added, and that step 2 put into two gaps.
  const byRuleOfMoves = orderByMoves(lists.base, lists, stays)
  if ('list' in byRuleOfMoves) return { list: permute(byRuleOfMoves.list, [common ?? [], ...arrivals]) }

  // If that fails too, the first rule that found a disputed node names it.
  return byPairRule ?? byRuleOfMoves
}
