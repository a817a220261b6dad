// The shape of syntax trees, whose nodes keep their children in several fields.
import { quote } from '../../core/message.js'
import { left, right } from '../../core/result.js'
import type { MultiFieldShape } from '../../core/tree/shape.js'
import { nothing } from '../../core/tree/node.js'
import { copyWith, doesNotFit } from './shapes.js'

/**
 * What `multiFieldShape` needs to know beside what a node is.
 *
 * @since 1.1.0
 */
export interface MultiFieldOptions<T> {
  /**
   * The fields of a node that may hold children, in the order in which to visit them. Give this if nodes point back to
   * their parents. Default: all its own fields.
   */
  readonly fields?: ((node: T) => ReadonlyArray<string>) | undefined
  /**
   * Whether a field for one child may be left empty, as the `alternate` of an `if` may. It becomes `null`. Default:
   * none may.
   */
  readonly isOptional?: ((node: T, field: string) => boolean) | undefined
}

const fieldOf = (node: unknown, field: string): unknown => (node as Record<string, unknown>)[field] // only an object has fields

/**
 * The shape of nodes that keep their children in several fields, each a single node or a list, as in ESTree. Whatever
 * `isNode` refuses stays as it is, such as the holes in a list.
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
  const isChild = (u: unknown): u is T => typeof u === 'object' && u !== null && isNode(u)
  const add = (children: Array<T> | undefined, content: unknown): Array<T> | undefined => {
    let found = children
    if (Array.isArray(content)) {
      for (const item of content) if (isChild(item)) (found ??= []).push(item)
    } else if (isChild(content)) (found ??= []).push(content)
    return found
  }
  return {
    children: (node) => {
      let children: Array<T> | undefined
      if (fields) for (const field of fields(node)) children = add(children, fieldOf(node, field))
      else
        // `for in` reads the fields without a lookup by name, which is faster.
        for (const field in node) {
          const content = node[field]
          if (typeof content === 'object' && Object.hasOwn(node, field)) children = add(children, content)
        }
      return children ?? nothing
    },
    childFields: (node) =>
      (fields ?? Object.keys)(node).flatMap((field) => add([], fieldOf(node, field))?.map(() => field) ?? []),
    replaceChildren: (node, replacements) => {
      const changes: Array<readonly [string, unknown]> = []
      let taken = 0
      for (const field of (fields ?? Object.keys)(node)) {
        const content = fieldOf(node, field)
        if (typeof content !== 'object') continue
        if (Array.isArray(content)) {
          let list: Array<unknown> | undefined
          for (let index = 0; index < content.length; index++) {
            const nodes = isChild(content[index]) ? replacements[taken++] : undefined
            if (nodes === undefined || (nodes.length === 1 && nodes[0] === content[index]))
              list?.push(content[index])
            else {
              list ??= content.slice(0, index)
              for (const added of nodes) list.push(added)
            }
          }
          if (list) changes.push([field, list])
        } else if (isChild(content)) {
          const nodes = replacements[taken++]
          if (nodes === undefined) continue
          if (nodes.length > 1 || (nodes.length === 0 && !isOptional?.(node, field)))
            return left(doesNotFit(node, field, nodes.length, `The field ${quote(field)}`))
          changes.push([field, nodes[0] ?? null])
        }
      }
      return right(copyWith(node, changes))
    }
  }
}
