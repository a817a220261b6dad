import type { Tree } from '../../core/tree/node.js'

/**
 * The key of `Tree` among fp-ts's higher-kinded types. Prefixed, since `'Tree'` belongs to `fp-ts/Tree`.
 *
 * @category Instances
 */
export const URI = 'fp-ts-trees/Tree'

/**
 * The key of `Tree` among fp-ts's higher-kinded types.
 *
 * @category Instances
 */
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly 'fp-ts-trees/Tree': Tree<A>
  }
}
