import type { Applicative1 } from 'fp-ts/Applicative'
import type { Apply1 } from 'fp-ts/Apply'
import type { Chain1 } from 'fp-ts/Chain'
import type { Foldable1 } from 'fp-ts/Foldable'
import type { Functor1 } from 'fp-ts/Functor'
import type { Monad1 } from 'fp-ts/Monad'
import type { Pointed1 } from 'fp-ts/Pointed'
import type { Traversable1 } from 'fp-ts/Traversable'
import { foldable, functor, monad, traversable } from '../../core/instances.js'
import { of } from './build.js'
import { foldMap, reduce, reduceRight } from './fold.js'
import { map, sequence, traverse } from './map.js'
import { URI } from './uri.js'
import { flatMap } from './monad.js'

/**
 * The instance behind `map`.
 *
 * @category Instances
 */
export const Functor: Functor1<URI> = /* @__PURE__ */ functor(URI, map)

/**
 * The instance behind `of`.
 *
 * @category Instances
 */
export const Pointed: Pointed1<URI> = { URI, of }

/**
 * The instance behind `of` and `flatMap`.
 *
 * @category Instances
 */
export const Monad: Monad1<URI> = /* @__PURE__ */ monad(Functor, of, flatMap)

/**
 * The instance behind `ap`.
 *
 * @category Instances
 */
export const Apply: Apply1<URI> = Monad

/**
 * The instance behind `of` and `ap`.
 *
 * @category Instances
 */
export const Applicative: Applicative1<URI> = Monad

/**
 * The instance behind `flatMap`.
 *
 * @category Instances
 */
export const Chain: Chain1<URI> = Monad

/**
 * The instance behind `reduce`, `foldMap` and `reduceRight`.
 *
 * @category Instances
 */
export const Foldable: Foldable1<URI> = /* @__PURE__ */ foldable(URI, reduce, foldMap, reduceRight)

/**
 * The instance behind `traverse` and `sequence`.
 *
 * @category Instances
 */
export const Traversable: Traversable1<URI> = /* @__PURE__ */ traversable(
  Functor,
  Foldable,
  traverse,
  sequence
)
