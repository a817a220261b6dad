/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is below the length of its array */

/**
 * The heaviest subsequence of `items` whose ranks ascend: the siblings that can stay while the others move.
 * Ranks are whole numbers below `bound`. Of items with equal ranks, at most one is taken.
 * O(n log n), with a Fenwick tree of the best chain so far.
 */
export const heaviestAscending = <A>(
  items: ReadonlyArray<A>,
  rankOf: (item: A) => number,
  bound: number,
  weightOf: (item: A) => number = () => 1
): ReadonlyArray<A> => {
  const isAscending = items.every((item, index) => index === 0 || rankOf(items[index - 1]!) < rankOf(item))
  if (isAscending) return items
  // A chain is known by the number of its last item. Items are numbered from 1, so that 0 is the empty chain.
  const weights = new Float64Array(items.length + 1)
  const previous = new Int32Array(items.length + 1)
  const fenwick = new Int32Array(bound + 1)
  /** The heaviest chain so far whose ranks are all below `rank`. */
  const bestBelow = (rank: number): number => {
    let best = 0
    for (let slot = rank; slot > 0; slot &= slot - 1)
      if (weights[fenwick[slot]!]! > weights[best]!) best = fenwick[slot]!
    return best
  }
  items.forEach((item, index) => {
    const number = index + 1
    const rank = rankOf(item)
    previous[number] = bestBelow(rank)
    weights[number] = weights[previous[number]]! + weightOf(item)
    for (let slot = rank + 1; slot <= bound; slot += slot & -slot)
      if (weights[number] > weights[fenwick[slot]!]!) fenwick[slot] = number
  })
  const chain: Array<A> = []
  for (let number = bestBelow(bound); number > 0; number = previous[number]!) chain.push(items[number - 1]!)
  return chain.reverse()
}
