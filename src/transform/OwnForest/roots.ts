/**
 * The array that an edit gives. It is mutable if `Input` is, so that it goes back into your state without a cast.
 *
 * @since 1.4.0
 */
export type Roots<T, Input> = Input extends Array<unknown> ? Array<T> : ReadonlyArray<T>

/** For the result of an edit. It is a fresh array or the input itself, so it is mutable whenever the input is. */
export const asRoots = <T, Input>(nodes: ReadonlyArray<T>): Roots<T, Input> => nodes as Roots<T, Input> // as above
