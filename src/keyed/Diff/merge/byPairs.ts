// The pair rule: two siblings change their order if either side changed it, and otherwise keep it.
//
//   base a b c    ours b c a    theirs a c b
//   Ours turned (a, b) and (a, c) round, and theirs (b, c). The one list with just those three turned is c b a.
//
// No list may fit: with ours a c b and theirs b a c, c must come before b, b before a, and a before c.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is below the length of its array */
import type { ByVersion, VersionName } from './conflicts.js'

/** The number of pairs that stand in one order in `ranks` and in the other in its sorted form. A merge sort. */
const inversions = (ranks: ReadonlyArray<number>): number => {
  let count = 0
  const sort = (list: ReadonlyArray<number>): ReadonlyArray<number> => {
    if (list.length < 2) return list
    const middle = Math.floor(list.length / 2)
    const left = sort(list.slice(0, middle))
    const right = sort(list.slice(middle))
    const merged: Array<number> = []
    let leftTaken = 0
    for (const rank of right) {
      while (leftTaken < left.length && left[leftTaken]! < rank) {
        merged.push(left[leftTaken]!)
        leftTaken++
      }
      // The rest of the left half is greater than this rank, and stood before it.
      count += left.length - leftTaken
      merged.push(rank)
    }
    for (; leftTaken < left.length; leftTaken++) merged.push(left[leftTaken]!)
    return merged
  }
  sort(ranks)
  return count
}

/** The items in the one order that satisfies every pair, or `undefined` if there is none. O(n log n). */
export const orderByPairs = <T>(
  items: ReadonlyArray<T>,
  indexesOf: (item: T) => ByVersion<number>
): Array<T> | undefined => {
  const nodes = items.map((item) => ({ item, ...indexesOf(item) }))
  // If a list fits, this comparison is its order, so sorting finds it.
  nodes.sort((a, b) => {
    const before = Math.sign(a.base - b.base)
    const isKept = Math.sign(a.ours - b.ours) === before && Math.sign(a.theirs - b.theirs) === before
    return isKept ? before : -before
  })

  // To check it without looking at each pair, count how many pairs two orders disagree on.
  const fromResult = (version: VersionName): number => inversions(nodes.map((node) => node[version]))
  const between = (first: VersionName, second: VersionName): number =>
    inversions(nodes.toSorted((a, b) => a[first] - b[first]).map((node) => node[second]))
  const turned = fromResult('base')
  const byOurs = between('base', 'ours')
  const byTheirs = between('base', 'theirs')
  // The result has turned every pair that a side turned exactly if the way from the base to the result, by way of that
  // side, is no detour.
  const hasAllOfBoth = turned === byOurs + fromResult('ours') && turned === byTheirs + fromResult('theirs')
  // The sides disagree on the pairs that just one of them turned, so this sum counts each turned pair twice.
  const byEither = (byOurs + byTheirs + between('ours', 'theirs')) / 2
  return hasAllOfBoth && turned === byEither ? nodes.map(({ item }) => item) : undefined
}
