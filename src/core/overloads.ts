// fp-ts needs one overload for each number of type parameters that an effect can have. Each such ladder
// is written here once, for every container `T`.
import type {
  Applicative,
  Applicative1,
  Applicative2,
  Applicative2C,
  Applicative3,
  Applicative3C,
  Applicative4
} from 'fp-ts/Applicative'
import type { HKT, Kind, Kind2, Kind3, Kind4, URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT'
import type { Monad, Monad1, Monad2, Monad2C, Monad3, Monad3C, Monad4 } from 'fp-ts/Monad'

/** The type of a pipeable `traverse`. Unlike fp-ts's `PipeableTraverse1`, it takes `StateReaderTaskEither` too. */
// prettier-ignore
export interface Traverse<T extends URIS> {
  <F extends URIS4>(F: Applicative4<F>): <A, S, R, E, B>(f: (a: A) => Kind4<F, S, R, E, B>) => (ta: Kind<T, A>) => Kind4<F, S, R, E, Kind<T, B>>
  <F extends URIS3>(F: Applicative3<F>): <A, R, E, B>(f: (a: A) => Kind3<F, R, E, B>) => (ta: Kind<T, A>) => Kind3<F, R, E, Kind<T, B>>
  <F extends URIS3, E>(F: Applicative3C<F, E>): <A, R, B>(f: (a: A) => Kind3<F, R, E, B>) => (ta: Kind<T, A>) => Kind3<F, R, E, Kind<T, B>>
  <F extends URIS2>(F: Applicative2<F>): <A, E, B>(f: (a: A) => Kind2<F, E, B>) => (ta: Kind<T, A>) => Kind2<F, E, Kind<T, B>>
  <F extends URIS2, E>(F: Applicative2C<F, E>): <A, B>(f: (a: A) => Kind2<F, E, B>) => (ta: Kind<T, A>) => Kind2<F, E, Kind<T, B>>
  <F extends URIS>(F: Applicative1<F>): <A, B>(f: (a: A) => Kind<F, B>) => (ta: Kind<T, A>) => Kind<F, Kind<T, B>>
  <F>(F: Applicative<F>): <A, B>(f: (a: A) => HKT<F, B>) => (ta: Kind<T, A>) => HKT<F, Kind<T, B>>
}

/** `Traverse` for a container with keys. */
// prettier-ignore
export interface TraverseKeyed<T extends URIS2> {
  <F extends URIS4>(F: Applicative4<F>): <A, S, R, E, B>(f: (a: A) => Kind4<F, S, R, E, B>) => <K>(ta: Kind2<T, K, A>) => Kind4<F, S, R, E, Kind2<T, K, B>>
  <F extends URIS3>(F: Applicative3<F>): <A, R, E, B>(f: (a: A) => Kind3<F, R, E, B>) => <K>(ta: Kind2<T, K, A>) => Kind3<F, R, E, Kind2<T, K, B>>
  <F extends URIS3, E>(F: Applicative3C<F, E>): <A, R, B>(f: (a: A) => Kind3<F, R, E, B>) => <K>(ta: Kind2<T, K, A>) => Kind3<F, R, E, Kind2<T, K, B>>
  <F extends URIS2>(F: Applicative2<F>): <A, E, B>(f: (a: A) => Kind2<F, E, B>) => <K>(ta: Kind2<T, K, A>) => Kind2<F, E, Kind2<T, K, B>>
  <F extends URIS2, E>(F: Applicative2C<F, E>): <A, B>(f: (a: A) => Kind2<F, E, B>) => <K>(ta: Kind2<T, K, A>) => Kind2<F, E, Kind2<T, K, B>>
  <F extends URIS>(F: Applicative1<F>): <A, B>(f: (a: A) => Kind<F, B>) => <K>(ta: Kind2<T, K, A>) => Kind<F, Kind2<T, K, B>>
  <F>(F: Applicative<F>): <A, B>(f: (a: A) => HKT<F, B>) => <K>(ta: Kind2<T, K, A>) => HKT<F, Kind2<T, K, B>>
}

/** `TraverseKeyed` whose function also sees the key. */
// prettier-ignore
export interface TraverseWithKey<T extends URIS2> {
  <F extends URIS4>(F: Applicative4<F>): <K, A, S, R, E, B>(f: (key: K, a: A) => Kind4<F, S, R, E, B>) => (ta: Kind2<T, K, A>) => Kind4<F, S, R, E, Kind2<T, K, B>>
  <F extends URIS3>(F: Applicative3<F>): <K, A, R, E, B>(f: (key: K, a: A) => Kind3<F, R, E, B>) => (ta: Kind2<T, K, A>) => Kind3<F, R, E, Kind2<T, K, B>>
  <F extends URIS3, E>(F: Applicative3C<F, E>): <K, A, R, B>(f: (key: K, a: A) => Kind3<F, R, E, B>) => (ta: Kind2<T, K, A>) => Kind3<F, R, E, Kind2<T, K, B>>
  <F extends URIS2>(F: Applicative2<F>): <K, A, E, B>(f: (key: K, a: A) => Kind2<F, E, B>) => (ta: Kind2<T, K, A>) => Kind2<F, E, Kind2<T, K, B>>
  <F extends URIS2, E>(F: Applicative2C<F, E>): <K, A, B>(f: (key: K, a: A) => Kind2<F, E, B>) => (ta: Kind2<T, K, A>) => Kind2<F, E, Kind2<T, K, B>>
  <F extends URIS>(F: Applicative1<F>): <K, A, B>(f: (key: K, a: A) => Kind<F, B>) => (ta: Kind2<T, K, A>) => Kind<F, Kind2<T, K, B>>
  <F>(F: Applicative<F>): <K, A, B>(f: (key: K, a: A) => HKT<F, B>) => (ta: Kind2<T, K, A>) => HKT<F, Kind2<T, K, B>>
}

type Grown<A, B> = readonly [A, ReadonlyArray<B>]
type Seeds<Count, B> = Count extends 'one' ? B : ReadonlyArray<B>

/** The type of an effectful `unfold`, from one seed or from many. */
// prettier-ignore
export interface UnfoldM<T extends URIS, Count extends 'one' | 'many', Options> {
  <M extends URIS4>(M: Monad4<M>): <S, R, E, A, B>(f: (seed: B) => Kind4<M, S, R, E, Grown<A, B>>, options?: Options) => (seed: Seeds<Count, B>) => Kind4<M, S, R, E, Kind<T, A>>
  <M extends URIS3>(M: Monad3<M>): <R, E, A, B>(f: (seed: B) => Kind3<M, R, E, Grown<A, B>>, options?: Options) => (seed: Seeds<Count, B>) => Kind3<M, R, E, Kind<T, A>>
  <M extends URIS3, E>(M: Monad3C<M, E>): <R, A, B>(f: (seed: B) => Kind3<M, R, E, Grown<A, B>>, options?: Options) => (seed: Seeds<Count, B>) => Kind3<M, R, E, Kind<T, A>>
  <M extends URIS2>(M: Monad2<M>): <E, A, B>(f: (seed: B) => Kind2<M, E, Grown<A, B>>, options?: Options) => (seed: Seeds<Count, B>) => Kind2<M, E, Kind<T, A>>
  <M extends URIS2, E>(M: Monad2C<M, E>): <A, B>(f: (seed: B) => Kind2<M, E, Grown<A, B>>, options?: Options) => (seed: Seeds<Count, B>) => Kind2<M, E, Kind<T, A>>
  <M extends URIS>(M: Monad1<M>): <A, B>(f: (seed: B) => Kind<M, Grown<A, B>>, options?: Options) => (seed: Seeds<Count, B>) => Kind<M, Kind<T, A>>
  <M>(M: Monad<M>): <A, B>(f: (seed: B) => HKT<M, Grown<A, B>>, options?: Options) => (seed: Seeds<Count, B>) => HKT<M, Kind<T, A>>
}
