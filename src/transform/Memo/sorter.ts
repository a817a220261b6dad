// A stable sort of siblings that builds on its earlier work. Without it, one edit under a very wide parent would
// sort all the children again.
//
// Each tree of a long list is marked with its index and its rank in the latest sort that it took part in. Trees from
// one such sort that still stand in the same order get the same order again, ties included. Only the others are
// compared.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- every index comes from the list that it is used on */
import type { Ord } from 'fp-ts/Ord'
import { BigWeakMap } from './bigWeakMap.js'
import { mergeInto } from '../../core/mergeInto.js'
import { heaviestAscending } from '../../core/subsequence.js'
import type { Forest, Tree } from '../../core/tree/node.js'

/** Up to this length, sorting a list afresh costs about as much as looking up its marks. */
const SHORT_LIST = 32

/** One sort of one list. */
interface Sort {
  readonly length: number
}

interface Mark {
  sort: Sort | undefined
  index: number
  rank: number
}

/** The sort that most of the marks come from, if there is one (Boyer and Moore's majority vote). */
const commonest = (marks: ReadonlyArray<Mark>): Sort | undefined => {
  let leader: Sort | undefined
  let lead = 0
  for (const { sort } of marks) {
    if (sort === undefined) continue
    if (lead === 0) leader = sort
    lead += sort === leader ? 1 : -1
  }
  return leader
}

/** The indexes of the trees whose order is known from an earlier sort, in that order. */
const alreadySorted = (marks: ReadonlyArray<Mark>, indexes: ReadonlyArray<number>): Array<number> => {
  const earlier = commonest(marks)
  // Placing by rank costs the length of the earlier list, which a small part of it cannot repay.
  if (earlier === undefined || earlier.length > 8 * marks.length) return []
  const together = indexes.filter((index) => marks[index]!.sort === earlier)
  const byRank = new Array<number>(earlier.length).fill(-1)
  for (const index of heaviestAscending(together, (at) => marks[at]!.index, earlier.length))
    byRank[marks[index]!.rank] = index
  return byRank.filter((index) => index >= 0)
}

/** The function that it gives may sort its argument in place. */
export const sorter = <A>(O: Ord<A>): ((trees: Array<Tree<A>>) => Forest<A>) => {
  const byValue = (first: Tree<A>, second: Tree<A>): number => O.compare(first.value, second.value)
  const allMarks = new BigWeakMap<Tree<A>, Mark>()
  const markOf = (tree: Tree<A>): Mark => {
    const known = allMarks.get(tree)
    if (known) return known
    const mark = { sort: undefined, index: 0, rank: 0 }
    allMarks.add(tree, mark)
    return mark
  }

  return (trees) => {
    if (trees.length <= SHORT_LIST) return trees.length > 1 ? trees.sort(byValue) : trees
    const marks = trees.map(markOf)
    const indexes = trees.map((_, index) => index)
    const known = alreadySorted(marks, indexes)
    const isKnown = new Uint8Array(trees.length)
    for (const index of known) isKnown[index] = 1
    const compare = (first: number, second: number): number =>
      byValue(trees[first]!, trees[second]!) || first - second
    const others = indexes.filter((index) => isKnown[index] === 0).sort(compare)

    const sort: Sort = { length: trees.length }
    return mergeInto(known, others, compare).map((index, rank) => {
      const mark = marks[index]!
      mark.sort = sort
      mark.index = index
      mark.rank = rank
      return trees[index]!
    })
  }
}
