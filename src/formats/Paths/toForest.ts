/* eslint-disable @typescript-eslint/unified-signatures -- the order of the overloads decides which faults a call has */
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { ROOT } from '../../core/tree/link.js'
import { quote } from '../../core/message.js'
import { left, unlessFaulty } from '../../core/result.js'
import type { Forest } from '../../core/tree/node.js'
import { isUndecoded, UNDECODED, withoutByteOrderMark } from '../encoding.js'
import type { LimitOptions, TooLarge } from '../limit.js'
import { tooLarge } from '../limit.js'
import type { Named } from '../named.js'
import { NameTree } from '../named.js'
import type { PathError } from './errors.js'
import { duplicatePath, invalidSeparator } from './errors.js'
import type { Syntax, SyntaxOptions } from './syntax.js'
import { split, syntaxOf } from './syntax.js'

/** Text with separators, or the names themselves, which are taken exactly as they are. */
export type PathLike = string | ReadonlyArray<string>

/** How to read the path of an item. */
export interface ToForestOptions<Item> extends SyntaxOptions {
  readonly path: (item: Item) => PathLike
}

type Read<Item, Fault> = Either<ReadonlyNonEmptyArray<Fault>, Forest<Named<Item>>>

/** The names in a path, or why it has none, as the end of a sentence. `most` bounds the names of a text. */
const namesIn = (syntax: Syntax, path: unknown, most: number): ReadonlyArray<string> | string => {
  if (typeof path === 'string') {
    const names = split(syntax, withoutByteOrderMark(path), most)
    return names.some(isUndecoded)
      ? `${quote(path)}, ${UNDECODED}. If the name is right, give its path as an array of names, such as Paths.toSegments writes`
      : names
  }
  if (!Array.isArray(path)) return `${quote(path)}, is neither text nor an array of texts`
  const index = path.findIndex((name) => typeof name !== 'string')
  if (index < 0) return path as ReadonlyArray<string> // just checked
  return `an array, has ${quote(path[index])} at index ${index}, where a name must be text`
}

const read =
  <Item>(
    options: SyntaxOptions &
      Partial<LimitOptions> & { readonly path?: ((item: Item) => PathLike) | undefined } = {}
  ) =>
  (input: Iterable<Item>): Read<Item, PathError | TooLarge> => {
    const { maxNodes = Infinity } = options
    const syntax = syntaxOf(options)
    if (syntax === undefined) return left([invalidSeparator(options.separator)])
    if (typeof input === 'string')
      return left([
        {
          _tag: 'InvalidPath',
          positions: [],
          message: 'This is one text: split it into a list of paths first.'
        }
      ])
    const items: Array<Item> = []
    const errors: Array<PathError> = []
    const tree = new NameTree()

    for (const item of input) {
      const position = items.length
      items.push(item)
      const path: unknown = options.path ? options.path(item) : item
      const refuse = (_tag: PathError['_tag'], why: string): void => {
        errors.push({ _tag, positions: [position], message: `The path at position ${position}, ${why}.` })
      }
      const names = namesIn(syntax, path, maxNodes + 1)
      if (typeof names === 'string') refuse('InvalidPath', names)
      else if (names.length > maxNodes) return left([tooLarge(maxNodes)])
      else if (names.length > 0) {
        const node = names.reduce((parent, name) => tree.descend(parent, name), ROOT)
        tree.claim(node, position)
      } else
        refuse(
          'EmptyPath',
          `${quote(path)}, has no name in it. To keep a root such as '/', start every path with a name, such as '.'`
        )
      const isWithinLimit = Math.max(items.length, tree.size) <= maxNodes // never, if the limit is NaN
      if (!isWithinLimit) return left([tooLarge(maxNodes)])
    }
    for (const { name, positions } of tree.drafts)
      if (positions.length > 1) errors.push(duplicatePath(name, positions))

    return unlessFaulty(errors, () => tree.toForest(items))
  }

/**
 * Builds a forest from paths, or from items that each have one. A node holds its item, or `none` if it is
 * only implied. Siblings come in the order in which they are first named.
 *
 * A leading, final or doubled separator adds no name. `\/` is a slash within a name; any other backslash
 * is ordinary, as are `.` and `..`. A byte-order mark is dropped, and wrongly decoded text is refused.
 *
 * Cost: O(the length of the paths).
 *
 * @function
 * @example
 * const names = pipe(
 *   ['a/b', 'a/c'],
 *   Paths.toForest(),
 *   E.map(Forest.map(({ name, value }) => (O.isSome(value) ? name : `(${name})`)))
 * )
 * assert.deepStrictEqual(names, E.right([Forest.make('(a)', [Forest.leaf('b'), Forest.leaf('c')])]))
 */
export const toForest = read as {
  (
    options: SyntaxOptions & LimitOptions & { readonly path?: undefined }
  ): <Item extends PathLike>(paths: Iterable<Item>) => Read<Item, PathError | TooLarge>
  (
    options?: SyntaxOptions & { readonly path?: undefined; readonly maxNodes?: undefined }
  ): <Item extends PathLike>(paths: Iterable<Item>) => Read<Item, PathError>
  (
    options?: SyntaxOptions & { readonly path?: undefined; readonly maxNodes?: number | undefined }
  ): <Item extends PathLike>(paths: Iterable<Item>) => Read<Item, PathError | TooLarge>
  <Item>(
    options: ToForestOptions<Item> & LimitOptions
  ): (items: Iterable<Item>) => Read<Item, PathError | TooLarge>
  <Item>(
    options: ToForestOptions<Item> & { readonly maxNodes?: undefined }
  ): (items: Iterable<Item>) => Read<Item, PathError>
  <Item>(
    options: ToForestOptions<Item> & { readonly maxNodes?: number | undefined }
  ): (items: Iterable<Item>) => Read<Item, PathError | TooLarge>
  // For `pipe(options, toForest)` and `ReturnType`, which read only the last overload.
  <Item>(options: ToForestOptions<Item>): (items: Iterable<Item>) => Read<Item, PathError>
} // without a limit, nothing is too large
