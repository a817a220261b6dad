/** How to take a recursive type of your own apart, and put it together again. Its values must not contain themselves. */
export interface Shape<T> {
  readonly children: (t: T) => ReadonlyArray<T>
  /** A copy of `t` with other children. It is only called when they differ, and may keep the array. */
  readonly withChildren: (t: T, children: ReadonlyArray<T>) => T
  /** For a type whose children have fixed places: what `filter` puts in the place of one that goes. */
  readonly placeholder?: T
}
