// fp-ts's Option and Either, as literals. Importing its constructors would either fail in native ESM
// (`fp-ts/Option`) or add 34 KB to every bundle (`fp-ts/lib/Option.js`).
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { isNonEmpty } from './arrays.js'

export const none: Option<never> = { _tag: 'None' }

export const some = <A>(value: A): Option<A> => ({ _tag: 'Some', value })

/** For our own objects alone: a user's value may itself be `undefined`. */
export const optional = <A extends object>(a: A | undefined): Option<A> => (a === undefined ? none : some(a))

export const mapOption = <A, B>(option: Option<A>, f: (a: A) => B): Option<B> =>
  option._tag === 'None' ? none : some(f(option.value))

export const left = <E>(error: E): Either<E, never> => ({ _tag: 'Left', left: error })

export const right = <A>(value: A): Either<never, A> => ({ _tag: 'Right', right: value })

export const mapRight = <E, A, B>(either: Either<E, A>, f: (a: A) => B): Either<E, B> =>
  either._tag === 'Left' ? either : right(f(either.right))

/** All the faults, or the result if there are none. */
export const unlessFaulty = <E, A>(
  faults: ReadonlyArray<E>,
  result: () => A
): Either<ReadonlyNonEmptyArray<E>, A> => (isNonEmpty(faults) ? left(faults) : right(result()))
