import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { BigMap } from '../../core/bigMap.js'
import { link, ROOT } from '../../core/link.js'
import { quote } from '../../core/message.js'
import { left, none, some, unlessFaulty } from '../../core/result.js'
import type { Forest } from '../../core/tree.js'
import type { Named } from '../named.js'
import type { PathError } from './errors.js'
import { duplicatePath, invalidSeparator } from './errors.js'
import type { SyntaxOptions } from './syntax.js'
import { split, syntaxOf } from './syntax.js'

/** Text with separators, or the names themselves, which are taken exactly as they are. */
export type PathLike = string | ReadonlyArray<string>

/** How to read the path of an item. */
export interface ToForestOptions<Item> extends SyntaxOptions {
  readonly path: (item: Item) => PathLike
}

interface Draft {
  readonly name: string
  readonly parent: number
  /** The items that have this path. */
  readonly positions: Array<number>
}

const isNames = (path: unknown): path is ReadonlyArray<string> =>
  Array.isArray(path) && path.every((name) => typeof name === 'string')

/**
 * Builds a forest from paths, or from items that each have one. A node holds its item, or `none` if it is
 * only implied. Siblings come in the order in which they are first named.
 *
 * A leading, final or doubled separator adds no name. `\/` is a slash within a name; any other backslash
 * is ordinary, as are `.` and `..`.
 *
 * Cost: O(the length of the paths).
 *
 * @example
 * const names = pipe(['a/b', 'a/c'], Paths.toForest(), E.map(F.map(({ name, value }) => (O.isSome(value) ? name : `(${name})`))))
 * assert.deepStrictEqual(names, E.right([F.make('(a)', [F.leaf('b'), F.leaf('c')])]))
 */
export const toForest: {
  (
    options?: SyntaxOptions & { readonly path?: undefined }
  ): <Item extends PathLike>(
    paths: Iterable<Item>
  ) => Either<ReadonlyNonEmptyArray<PathError>, Forest<Named<Item>>>
  <Item>(
    options: ToForestOptions<Item>
  ): (items: Iterable<Item>) => Either<ReadonlyNonEmptyArray<PathError>, Forest<Named<Item>>>
} =
  <Item>(options: SyntaxOptions & { readonly path?: ((item: Item) => PathLike) | undefined } = {}) =>
  (input: Iterable<Item>): Either<ReadonlyNonEmptyArray<PathError>, Forest<Named<Item>>> => {
    const syntax = syntaxOf(options)
    if (syntax === undefined) return left([invalidSeparator(options.separator)])
    const items = Array.from(input)
    const errors: Array<PathError> = []
    const drafts: Array<Draft> = []
    // One map for all, by the parent's number and the name: a map for each node would be far heavier.
    const numbers = new BigMap<string, number>()
    const descend = (parent: number, name: string): number => {
      const key = `${parent}/${name}`
      const number = numbers.get(key) ?? drafts.push({ name, parent, positions: [] }) - 1
      numbers.set(key, number)
      return number
    }

    items.forEach((item, position) => {
      const path: unknown = options.path ? options.path(item) : item
      const names = typeof path === 'string' ? split(syntax, path) : isNames(path) ? path : undefined
      const draft = drafts[names?.reduce(descend, ROOT) ?? ROOT]
      const refuse = (_tag: PathError['_tag'], why: string): number =>
        errors.push({
          _tag,
          positions: [position],
          message: `The path at position ${position}, ${quote(path)}, ${why}.`
        })
      if (draft) draft.positions.push(position)
      else if (names)
        refuse(
          'EmptyPath',
          "has no name in it. To keep a root such as '/', start every path with a name, such as '.'"
        )
      else refuse('InvalidPath', 'is neither text nor an array of texts')
    })
    for (const { name, positions } of drafts)
      if (positions.length > 1) errors.push(duplicatePath(name, positions))

    return unlessFaulty(errors, () =>
      link(
        // A position is an index into `items`.
        drafts.map(({ name, positions: [position] }) => ({
          name,
          value: position === undefined ? none : some(items[position] as Item)
        })),
        Int32Array.from(drafts, ({ parent }) => parent)
      )
    )
  }
