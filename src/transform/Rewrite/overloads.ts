import type { HKT, Kind, Kind2, Kind3, Kind4, URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT'
import type { Monad, Monad1, Monad2, Monad2C, Monad3, Monad3C, Monad4 } from 'fp-ts/Monad'
import type { Option } from 'fp-ts/Option'
import type { MultiFieldShape, Shape } from '../shape.js'

/** The type of an effectful rewrite. */
// prettier-ignore
export interface RewriteM {
  <M extends URIS4>(M: Monad4<M>): <T>(shape: Shape<T> | MultiFieldShape<T>) => <S, R, E>(rule: (t: T) => Kind4<M, S, R, E, Option<T>>) => (t: T) => Kind4<M, S, R, E, T>
  <M extends URIS3>(M: Monad3<M>): <T>(shape: Shape<T> | MultiFieldShape<T>) => <R, E>(rule: (t: T) => Kind3<M, R, E, Option<T>>) => (t: T) => Kind3<M, R, E, T>
  <M extends URIS3, E>(M: Monad3C<M, E>): <T>(shape: Shape<T> | MultiFieldShape<T>) => <R>(rule: (t: T) => Kind3<M, R, E, Option<T>>) => (t: T) => Kind3<M, R, E, T>
  <M extends URIS2>(M: Monad2<M>): <T>(shape: Shape<T> | MultiFieldShape<T>) => <E>(rule: (t: T) => Kind2<M, E, Option<T>>) => (t: T) => Kind2<M, E, T>
  <M extends URIS2, E>(M: Monad2C<M, E>): <T>(shape: Shape<T> | MultiFieldShape<T>) => (rule: (t: T) => Kind2<M, E, Option<T>>) => (t: T) => Kind2<M, E, T>
  <M extends URIS>(M: Monad1<M>): <T>(shape: Shape<T> | MultiFieldShape<T>) => (rule: (t: T) => Kind<M, Option<T>>) => (t: T) => Kind<M, T>
  <M>(M: Monad<M>): <T>(shape: Shape<T> | MultiFieldShape<T>) => (rule: (t: T) => HKT<M, Option<T>>) => (t: T) => HKT<M, T>
}
