import type { Either } from 'fp-ts/Either'

/**
 * How to take a recursive type of your own apart, and put it together again. Its values must not contain themselves.
 */
export interface Shape<T> {
  readonly children: (t: T) => ReadonlyArray<T>
  /**
   * A copy of `t` with other children. It is only called when they differ, and may keep the array.
   *
   * It may sort the children, or copy them. It may also refuse them, by giving back `t` or a copy of `t` that holds the
   * same child objects as before. `OwnForest` takes a copy with more or fewer children than it was given as a refusal too.
   */
  readonly withChildren: (t: T, children: ReadonlyArray<T>) => T
  /** For a type whose children have fixed places: what stands in for a child that is removed. */
  readonly placeholder?: T
}

/**
 * What the functions that only read need of a shape: `children` alone.
 *
 * @since 1.1.0
 */
export interface ReadShape<T> extends Partial<Shape<T>> {
  readonly children: (t: T) => ReadonlyArray<T>
}

/**
 * A place that holds one node got none, or several.
 *
 * @since 1.1.0
 */
export interface DoesNotFit<T> {
  readonly _tag: 'DoesNotFit'
  /** The node that has the place, as it was in the input. For the root's own place, the root. */
  readonly node: T
  /** The name of a field, the index of a fixed place, or `null` for the root. */
  readonly field: string | number | null
  /** How many nodes it got. */
  readonly count: number
  readonly message: string
}

/**
 * The shape of a type whose children stand in several fields. Unlike a `Shape`, it is told which child became what.
 *
 * @since 1.1.0
 */
export interface MultiFieldShape<T> {
  readonly children: (t: T) => ReadonlyArray<T>
  /** For each of the children, the name of the field that holds it. */
  readonly childFields: (t: T) => ReadonlyArray<string>
  /** A copy of `t`. For each child there is the list of nodes to put in its place, or `undefined` to keep it. */
  readonly replaceChildren: (
    t: T,
    replacements: ReadonlyArray<ReadonlyArray<T> | undefined>
  ) => Either<DoesNotFit<T>, T>
}
