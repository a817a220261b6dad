// Filters, partitions and containment, each as rules for `merge`.
import type { Either } from 'fp-ts/Either'
import type { Ord } from 'fp-ts/Ord'
import { collect } from './fold.js'
import type { Drop } from './merge.js'
import { DROP, merge } from './merge.js'
import type { Page } from './page.js'
import { EMPTY } from './page.js'

/** Maps and filters by one rule. */
export const filterEntries = <K, A, B>(
  O: Ord<K>,
  root: Page<K, A>,
  rule: (key: K, value: A) => B | Drop
): Page<K, B> => merge<K, A, never, B>(O, root, EMPTY, { onlyFirst: rule, onlySecond: 'drop', both: rule })

/** Whether each key of `first` is in `second`, with a value that `equals` accepts or that is identical. */
export const isContained = <K, V>(
  O: Ord<K>,
  first: Page<K, V>,
  second: Page<K, V>,
  equals: (a: V, b: V) => boolean
): boolean => {
  let contained = first.size <= second.size
  const note = (holds: boolean): Drop => {
    contained &&= holds
    return DROP
  }
  merge(O, first, second, {
    onlyFirst: () => note(false),
    onlySecond: 'drop',
    both: (_, a, b) => note(equals(a, b)),
    identical: 'drop',
    isDone: () => !contained
  })
  return contained
}

/** The lefts and the rights of `f`, which is called once for each entry. */
export const divide = <K, A, B, C>(
  O: Ord<K>,
  root: Page<K, A>,
  f: (key: K, value: A) => Either<B, C>
): readonly [Page<K, B>, Page<K, C>] => {
  const sides = collect(root, f)
  const take = <D>(pick: (side: Either<B, C>) => D | Drop): Page<K, D> => {
    let index = 0
    return filterEntries(O, root, () => pick(sides[index++] as Either<B, C>)) // there is one for each entry
  }
  return [
    take((side) => (side._tag === 'Left' ? side.left : DROP)),
    take((side) => (side._tag === 'Right' ? side.right : DROP))
  ]
}

/** The entries of `first` whose keys are not in `second`. */
export const subtract = <K, A, B>(O: Ord<K>, first: Page<K, A>, second: Page<K, B>): Page<K, A> =>
  merge<K, A, B, A>(O, first, second, {
    onlyFirst: 'keep',
    onlySecond: 'drop',
    both: () => DROP,
    identical: 'drop'
  })

/** What the three functions say of each entry that is not identical in both trees, in order. */
export const compareEntries = <K, V, Note extends object>(
  O: Ord<K>,
  first: Page<K, V>,
  second: Page<K, V>,
  describe: {
    readonly onlyFirst: (key: K, value: V) => Note
    readonly onlySecond: (key: K, value: V) => Note
    readonly both: (key: K, first: V, second: V) => Note | undefined
  }
): Array<Note> => {
  const notes: Array<Note> = []
  const take = (note: Note | undefined): Drop => {
    if (note) notes.push(note)
    return DROP
  }
  merge(O, first, second, {
    onlyFirst: (key, value) => take(describe.onlyFirst(key, value)),
    onlySecond: (key, value) => take(describe.onlySecond(key, value)),
    both: (key, a, b) => take(describe.both(key, a, b)),
    identical: 'drop'
  })
  return notes
}
