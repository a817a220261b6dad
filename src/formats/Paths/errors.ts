import { quote, quoteAll } from '../../core/message.js'

/** A fault in paths, or in the names that they are to be written from. */
export interface PathError {
  /**
   * - `DuplicatePath`: several items, or several siblings, have one path.
   * - `EmptyPath`: a path without a name in it. `InvalidPath`: wrongly decoded text, or neither text nor an array of
   *   texts.
   * - `UnwritableName`: an empty name, or one that runs into a separator of several characters.
   * - `InvalidSeparator`: it is empty, or has both kinds of slash.
   */
  readonly _tag: 'DuplicatePath' | 'EmptyPath' | 'InvalidPath' | 'UnwritableName' | 'InvalidSeparator'
  /** Indexes into the input; for a forest, in pre-order. */
  readonly positions: ReadonlyArray<number>
  readonly message: string
}

export const invalidSeparator = (separator: unknown): PathError => ({
  _tag: 'InvalidSeparator',
  positions: [],
  message: `The separator ${quote(separator)} cannot be used: it must not be empty, and must leave one kind of slash free to escape it.`
})

export const duplicatePath = (name: string, positions: ReadonlyArray<number>): PathError => ({
  _tag: 'DuplicatePath',
  positions,
  message: `Positions ${quoteAll(positions)} have the same path, which ends in ${quote(name)}.`
})
