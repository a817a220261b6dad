import type { Refinement } from 'fp-ts/Refinement'

/**
 * You never write this type. It stands in the first overload of functions such as `keepMatches`, only to help
 * TypeScript infer.
 *
 * Inside `pipe`, TypeScript tries that overload first. Doing so gives the parameter of your lambda the type of the
 * tree's values. No real predicate narrows to `never`, so the overload then fails, and the next one applies. That one
 * takes an ordinary predicate, and keeps the type of the tree even if the predicate accepts a wider type.
 *
 * @since 1.1.0
 */
export type InferenceHint<A> = Refinement<A, never>
