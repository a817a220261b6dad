// The shape of syntax trees, whose nodes keep their children in several fields.
import { quote } from '../../core/message.js'
import { left, right } from '../../core/result.js'
import type { MultiFieldShape } from '../shape.js'
import { nothing } from '../../core/tree/node.js'
import { FieldWalker, fieldOf, Lister, Replacer } from './fieldWalker.js'
import { copyWith, doesNotFit } from './shapes.js'

/**
 * What `multiFieldShape` needs to know beside what a node is.
 *
 * @since 1.1.0
 */
export interface MultiFieldOptions<T> {
  /**
   * The fields of a node that may hold children, in the order in which to visit them. Default: all its own fields, in
   * the order of the object's keys, which need not be that of the source text.
   */
  readonly fields?: ((node: T) => ReadonlyArray<string>) | undefined
  /**
   * Whether a field for one child may be left empty, as the `alternate` of an `if` may. It becomes `null`. Default:
   * none may.
   */
  readonly isOptional?: ((node: T, field: string) => boolean) | undefined
}

/**
 * The shape of nodes that keep their children in several fields, each a single node, a list or a list of lists, as in
 * ESTree. Whatever `isNode` refuses stays as it is, such as the holes in a list. A link back to the parent, in the
 * field `parent`, `_parent` or `parentNode`, is no child. For a link by another name, give `fields`.
 *
 * A child always stays in its own field. A list grows and shrinks. A single field takes exactly one node, and anything
 * else is a `DoesNotFit`. Like `fieldShape`, it cannot copy `#private` state.
 *
 * Cost: O(fields) for each node.
 *
 * @category Shapes
 * @since 1.1.0
 * @example
 * type Node = { type: string; [field: string]: unknown }
 * const shape = Rewrite.multiFieldShape((u): u is Node => 'type' in u)
 * const call: Node = { type: 'Call', callee: { type: 'Name' }, arguments: [{ type: 'Number' }, null] }
 * assert.deepStrictEqual(
 *   Array.from(Rewrite.preOrder(shape)(call), ({ type }) => type),
 *   ['Call', 'Name', 'Number']
 * )
 */
export const multiFieldShape = <T extends object>(
  isNode: ((u: object) => u is T) | ((u: object) => boolean),
  { fields, isOptional }: MultiFieldOptions<T> = {}
): MultiFieldShape<T> => {
  const walker = new FieldWalker<T>(isNode)
  const fieldsOf: (node: T) => ReadonlyArray<string> = fields ?? Object.keys

  /** Adds the children in a field to `lister`. It is made at the first need, since most nodes are leaves. */
  const listIn = (node: T, field: string, content: unknown, lister = new Lister<T>()): Lister<T> => {
    walker.walk(node, field, content, lister)
    return lister
  }

  const children = (node: T): ReadonlyArray<T> => {
    let lister: Lister<T> | undefined
    if (fields) {
      for (const field of fields(node)) lister = listIn(node, field, fieldOf(node, field), lister)
    } else {
      // `for in` reads the fields without a lookup by name, which is faster.
      for (const field in node) {
        const content = node[field]
        if (typeof content === 'object' && Object.hasOwn(node, field))
          lister = listIn(node, field, content, lister)
      }
    }
    return lister?.found ?? nothing
  }

  const childFields = (node: T): ReadonlyArray<string> =>
    fieldsOf(node).flatMap((field) => listIn(node, field, fieldOf(node, field)).found?.map(() => field) ?? [])

  const replaceChildren: MultiFieldShape<T>['replaceChildren'] = (node, replacements) => {
    const changes: Array<readonly [string, unknown]> = []
    const replacer = new Replacer(replacements)
    for (const field of fieldsOf(node)) {
      const content = fieldOf(node, field)
      if (typeof content !== 'object') continue
      const inItsPlace = walker.walk(node, field, content, replacer)
      if (inItsPlace === undefined) continue
      const count = inItsPlace.length
      const fits = count === 1 || (count === 0 && isOptional?.(node, field))
      if (!fits) return left(doesNotFit(node, field, count, `The field ${quote(field)}`))
      const newContent = inItsPlace[0] ?? null
      if (newContent !== content) changes.push([field, newContent])
    }
    return right(changes.length > 0 ? copyWith(node, changes) : node)
  }

  return { children, childFields, replaceChildren }
}
