import type { Forest } from '../../core/tree/node.js'

/**
 * The key of `Forest` among fp-ts's higher-kinded types.
 *
 * @category Instances
 */
export const URI = 'fp-ts-trees/Forest'

/**
 * The key of `Forest` among fp-ts's higher-kinded types.
 *
 * @category Instances
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly 'fp-ts-trees/Forest': Forest<A>
  }
}
