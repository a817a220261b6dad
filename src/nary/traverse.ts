// `traverseWithContext`, for trees and for forests.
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
import { traverseValues } from '../core/effects.js'
import { mapForest } from '../core/tree/fastWalks.js'
import type { Forest } from '../core/tree/node.js'
import { reuseForest } from '../core/tree/node.js'
import type { Context, Origin } from './context.js'
import { walkFrom } from './context.js'

/** The type of `traverse` whose function also sees the context, with one overload for each kind of effect. */
// prettier-ignore
export interface TraverseWithContext<T extends URIS> {
  <F extends URIS4>(F: Applicative4<F>): <A, S, R, E, B>(f: (value: A, context: Required<Context<A>>) => Kind4<F, S, R, E, B>) => (ta: Kind<T, A>) => Kind4<F, S, R, E, Kind<T, B>>
  <F extends URIS3>(F: Applicative3<F>): <A, R, E, B>(f: (value: A, context: Required<Context<A>>) => Kind3<F, R, E, B>) => (ta: Kind<T, A>) => Kind3<F, R, E, Kind<T, B>>
  <F extends URIS3, E>(F: Applicative3C<F, E>): <A, R, B>(f: (value: A, context: Required<Context<A>>) => Kind3<F, R, E, B>) => (ta: Kind<T, A>) => Kind3<F, R, E, Kind<T, B>>
  <F extends URIS2>(F: Applicative2<F>): <A, E, B>(f: (value: A, context: Required<Context<A>>) => Kind2<F, E, B>) => (ta: Kind<T, A>) => Kind2<F, E, Kind<T, B>>
  <F extends URIS2, E>(F: Applicative2C<F, E>): <A, B>(f: (value: A, context: Required<Context<A>>) => Kind2<F, E, B>) => (ta: Kind<T, A>) => Kind2<F, E, Kind<T, B>>
  <F extends URIS>(F: Applicative1<F>): <A, B>(f: (value: A, context: Required<Context<A>>) => Kind<F, B>) => (ta: Kind<T, A>) => Kind<F, Kind<T, B>>
  <F>(F: Applicative<F>): <A, B>(f: (value: A, context: Required<Context<A>>) => HKT<F, B>) => (ta: Kind<T, A>) => HKT<F, Kind<T, B>>
}

export const traverseFrom = <F, A, B>(
  origin: Origin,
  F: Applicative<F>,
  forest: Forest<A>,
  f: (value: A, context: Required<Context<A>>) => HKT<F, B>
): HKT<F, Forest<B>> => {
  // The effect may run later, when the caller's array has changed.
  const roots = forest.slice()
  const contexts = Array.from(walkFrom(origin, roots))
  return traverseValues(
    F,
    contexts,
    (context) => f(context.value, context),
    (next: () => B) => reuseForest(forest, mapForest(roots, next).slice())
  )
}
