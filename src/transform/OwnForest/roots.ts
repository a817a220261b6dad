/**
 * The array that an edit gives. It is mutable if `Input` is, so that it goes back into your state without a cast.
 *
 * @since 1.4.0
 */
export type Roots<T, Input> = Input extends Array<unknown> ? Array<T> : ReadonlyArray<T>

/** For the result of an edit: an array that we have just made, or the input itself. */
export const asRoots = <T, Input>(nodes: ReadonlyArray<T>): Roots<T, Input> => nodes as Roots<T, Input> // both fit
