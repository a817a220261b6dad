// The shape of syntax trees, whose nodes keep their children in several fields.
import { quote } from '../../core/message.js'
import { left, right } from '../../core/result.js'
import { sameItems } from '../../core/same.js'
import type { MultiFieldShape } from '../shape.js'
import { nothing } from '../../core/tree/node.js'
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

const fieldOf = (node: unknown, field: string): unknown => (node as Record<string, unknown>)[field] // only an object has fields

/**
 * The shape of nodes that keep their children in several fields, each a single node, a list or a list of lists, as in
 * ESTree. Whatever `isNode` refuses stays as it is, such as the holes in a list. A link back to the parent, in a field
 * with `parent` in its name, is no child.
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
  const isChild = (u: unknown): u is T =>
    typeof u === 'object' && u !== null && !Array.isArray(u) && isNode(u)

  // A link is known by some node under the parent that has it too. That still holds for the copy of a node.
  const isLink = (field: string, parent: T): boolean => {
    const linksBack = (u: unknown): boolean =>
      Array.isArray(u) ? u.some(linksBack) : isChild(u) && fieldOf(u, field) === parent
    return /parent/i.test(field) && Object.values(parent).some(linksBack)
  }

  const add = (children: Array<T> | undefined, field: string, content: unknown): Array<T> | undefined => {
    let found = children
    if (Array.isArray(content)) {
      for (const item of content)
        if (isChild(item)) (found ??= []).push(item)
        else if (Array.isArray(item)) found = add(found, field, item)
    } else if (isChild(content) && !isLink(field, content)) (found ??= []).push(content)
    return found
  }

  /** The list with each child replaced by what `next` gives; the list itself if that changes nothing. */
  const replaceIn = (
    list: ReadonlyArray<unknown>,
    next: () => ReadonlyArray<T> | undefined
  ): ReadonlyArray<unknown> => {
    const items: Array<unknown> = []
    for (const item of list) {
      const nodes = isChild(item) ? next() : undefined
      if (nodes) for (const node of nodes) items.push(node)
      else items.push(Array.isArray(item) ? replaceIn(item, next) : item)
    }
    return sameItems(list, items) ? list : items
  }

  return {
    children: (node) => {
      let children: Array<T> | undefined
      if (fields) for (const field of fields(node)) children = add(children, field, fieldOf(node, field))
      else
        // `for in` reads the fields without a lookup by name, which is faster.
        for (const field in node) {
          const content = node[field]
          if (typeof content === 'object' && Object.hasOwn(node, field))
            children = add(children, field, content)
        }
      return children ?? nothing
    },
    childFields: (node) =>
      (fields ?? Object.keys)(node).flatMap(
        (field) => add([], field, fieldOf(node, field))?.map(() => field) ?? []
      ),
    replaceChildren: (node, replacements) => {
      const changes: Array<readonly [string, unknown]> = []
      let taken = 0
      const next = (): ReadonlyArray<T> | undefined => replacements[taken++]
      for (const field of (fields ?? Object.keys)(node)) {
        const content = fieldOf(node, field)
        if (typeof content !== 'object') continue
        let replacement: unknown = content
        if (Array.isArray(content)) replacement = replaceIn(content, next)
        else if (isChild(content) && !isLink(field, content)) {
          const nodes = next() ?? [content]
          if (nodes.length > 1 || (nodes.length === 0 && !isOptional?.(node, field)))
            return left(doesNotFit(node, field, nodes.length, `The field ${quote(field)}`))
          replacement = nodes[0] ?? null
        }
        if (replacement !== content) changes.push([field, replacement])
      }
      return right(changes.length > 0 ? copyWith(node, changes) : node)
    }
  }
}
