/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is below the length of its array */

/** Merges two sorted lists, with a binary search in `many` for each item of `few`. */
export const mergeInto = (
  many: ReadonlyArray<number>,
  few: ReadonlyArray<number>,
  compare: (first: number, second: number) => number
): Array<number> => {
  const merged: Array<number> = []
  let taken = 0
  for (const item of few) {
    let low = taken
    let high = many.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (compare(many[middle]!, item) < 0) low = middle + 1
      else high = middle
    }
    while (taken < low) merged.push(many[taken++]!)
    merged.push(item)
  }
  return merged.concat(many.slice(taken))
}
