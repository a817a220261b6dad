// What counts as unchanged. Identity is by `Object.is`, so `NaN` is the same as itself.
import type { Eq } from 'fp-ts/Eq'
import type { Option } from 'fp-ts/Option'

/** Whether two arrays hold the very same items. */
export const sameItems = (first: ReadonlyArray<unknown>, second: ReadonlyArray<unknown>): boolean => {
  if (first === second) return true
  if (first.length !== second.length) return false
  for (let index = 0; index < first.length; index++) if (!Object.is(first[index], second[index])) return false
  return true
}

/** `original` if it holds the very same items as `rebuilt`, else `rebuilt`. */
export const reuseList = <B>(original: ReadonlyArray<unknown>, rebuilt: ReadonlyArray<B>): ReadonlyArray<B> =>
  // The same objects have the same type.
  sameItems(original, rebuilt) ? (original as ReadonlyArray<B>) : rebuilt

/** Identical values count as equal without a call of `eq`. */
export const sameValue = <A>(eq: Eq<A>, first: A, second: A): boolean =>
  Object.is(first, second) || eq.equals(first, second)

/** Whether both are `none`, or both hold values that are the same: by default, the very same. */
export const sameOption = <A>(
  first: Option<A>,
  second: Option<A>,
  isSame: (first: A, second: A) => boolean = Object.is
): boolean =>
  first._tag === 'Some' && second._tag === 'Some'
    ? isSame(first.value, second.value)
    : first._tag === second._tag

/** Two lists without the items that both start with, or both end with. It alone compares by `===`. */
export const differing = <A>(
  old: ReadonlyArray<A>,
  current: ReadonlyArray<A>
): readonly [ReadonlyArray<A>, ReadonlyArray<A>] => {
  const most = Math.min(old.length, current.length)
  let start = 0
  let end = 0
  while (start < most && old[start] === current[start]) start++
  while (start + end < most && old[old.length - 1 - end] === current[current.length - 1 - end]) end++
  return [old.slice(start, old.length - end), current.slice(start, current.length - end)]
}
