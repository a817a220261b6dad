// fp-ts's instances take their data first. These build them from a module's pipeable functions.
import type { Applicative } from 'fp-ts/Applicative'
import type { Foldable1 } from 'fp-ts/Foldable'
import type { Functor1 } from 'fp-ts/Functor'
import type { HKT, Kind, URIS } from 'fp-ts/HKT'
import type { Monad1 } from 'fp-ts/Monad'
import type { Monoid } from 'fp-ts/Monoid'
import type { Sequence1, Traversable1 } from 'fp-ts/Traversable'
import type { Traverse } from './overloads.js'

export const functor = <T extends URIS>(
  URI: T,
  map: <A, B>(f: (a: A) => B) => (fa: Kind<T, A>) => Kind<T, B>
): Functor1<T> => ({ URI, map: (fa, f) => map(f)(fa) })

export const monad = <T extends URIS>(
  { URI, map }: Functor1<T>,
  of: <A>(a: A) => Kind<T, A>,
  flatMap: <A, B>(f: (a: A) => Kind<T, B>) => (fa: Kind<T, A>) => Kind<T, B>
): Monad1<T> => ({
  URI,
  map,
  of,
  ap: <A, B>(functions: Kind<T, (a: A) => B>, fa: Kind<T, A>) =>
    flatMap((f: (a: A) => B) => map(fa, f))(functions),
  chain: (fa, f) => flatMap(f)(fa)
})

export const foldable = <T extends URIS>(
  URI: T,
  reduce: <A, B>(b: B, f: (b: B, a: A) => B) => (fa: Kind<T, A>) => B,
  foldMap: <M>(M: Monoid<M>) => <A>(f: (a: A) => M) => (fa: Kind<T, A>) => M,
  reduceRight: <A, B>(b: B, f: (a: A, b: B) => B) => (fa: Kind<T, A>) => B
): Foldable1<T> => ({
  URI,
  reduce: (fa, b, f) => reduce(b, f)(fa),
  foldMap: (M) => (fa, f) => foldMap(M)(f)(fa),
  reduceRight: (fa, b, f) => reduceRight(b, f)(fa)
})

export const traversable = <T extends URIS>(
  Functor: Functor1<T>,
  Foldable: Foldable1<T>,
  traverse: Traverse<T>,
  sequence: Sequence1<T>
): Traversable1<T> => ({
  ...Functor,
  ...Foldable,
  traverse:
    <F>(F: Applicative<F>) =>
    <A, B>(ta: Kind<T, A>, f: (a: A) => HKT<F, B>): HKT<F, Kind<T, B>> =>
      traverse(F)(f)(ta),
  sequence
})
