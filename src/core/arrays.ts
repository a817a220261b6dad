import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'

export const isNonEmpty = <A>(array: ReadonlyArray<A>): array is ReadonlyNonEmptyArray<A> => array.length > 0

export const hasIndex = (list: ReadonlyArray<unknown>, index: number): boolean =>
  Number.isInteger(index) && index >= 0 && index < list.length

/** For an index that we give back. `Math.round(-0.2)` is `-0`, which deep equality tells from 0. */
export const withoutMinusZero = (index: number): number => (index === 0 ? 0 : index)

/** `lists.flat()`, but several times as fast, and without spare room in the result. */
export const flatten = <A>(lists: ReadonlyArray<ReadonlyArray<A>>): Array<A> => {
  const items = new Array<A>(lists.reduce((count, list) => count + list.length, 0))
  let count = 0
  for (const list of lists) for (const item of list) items[count++] = item
  return items
}
