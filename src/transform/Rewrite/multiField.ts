// The shape of syntax trees, whose nodes keep their children in several fields.
import { quote } from '../../core/message.js'
import { left, right } from '../../core/result.js'
import { sameItems } from '../../core/same.js'
import type { MultiFieldShape } from '../shape.js'
import { nothing } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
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

/** How deep in lists of lists a parent's children are looked for, to tell a link from a child. */
const LINK_DEPTH = 4

const fieldOf = (node: unknown, field: string): unknown => (node as Record<string, unknown>)[field] // only an object has fields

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
  const isChild = (u: unknown): u is T =>
    typeof u === 'object' && u !== null && !Array.isArray(u) && isNode(u)
  /** An array in a list is a further list, except in a tree whose nodes are arrays themselves. */
  const isItem = (node: T, u: unknown): u is T =>
    Array.isArray(u) ? Array.isArray(node) && isNode(u) : isChild(u)

  // A node is a parent if one of its own children points back to it. That child need not be the one that asks, which
  // may be a copy.
  const parents = new WeakSet<T>()
  const isParent = (field: string, parent: T): boolean => {
    const linksBack = (u: unknown): boolean => isChild(u) && fieldOf(u, field) === parent
    if (!parents.has(parent) && Object.values(parent).flat(LINK_DEPTH).some(linksBack)) parents.add(parent)
    return parents.has(parent)
  }
  const isLink = (field: string, content: T): boolean =>
    (field === 'parent' || field === '_parent' || field === 'parentNode') && isParent(field, content)

  /** The list with each child, at any depth, replaced by what `next` gives; the list itself if that changes nothing. */
  const replaceInNested = (
    node: T,
    list: unknown,
    next: (child: T) => ReadonlyArray<T> | undefined
  ): unknown => {
    // An array that contains itself is not entered again.
    const entered = new Set<unknown>()
    const descent: Descent<unknown, ReadonlyArray<unknown> | undefined> = {
      top: undefined,
      enter: (item, above) => {
        if (!Array.isArray(item) || (above && isItem(node, item)) || entered.has(item)) return undefined
        entered.add(item)
        return item as ReadonlyArray<unknown> // `Array.isArray` says `any`
      },
      below: (items) => items ?? nothing
    }
    return buildUp([list], descent, (items, results: Array<ReadonlyArray<unknown>>, item) => {
      if (items === undefined) return (isItem(node, item) ? next(item) : undefined) ?? [item]
      entered.delete(item)
      const replaced = results.flat()
      return [sameItems(items, replaced) ? items : replaced]
    })[0]?.[0]
  }

  // Most lists are flat. A plain loop for those makes a pass much faster.
  const replaceIn = (
    node: T,
    list: ReadonlyArray<unknown>,
    next: () => ReadonlyArray<T> | undefined
  ): unknown => {
    for (const item of list) if (Array.isArray(item)) return replaceInNested(node, list, next)
    let items: Array<unknown> | undefined
    for (let index = 0; index < list.length; index++) {
      const nodes = isChild(list[index]) ? next() : undefined
      if (nodes === undefined || (nodes.length === 1 && nodes[0] === list[index])) items?.push(list[index])
      else {
        items ??= list.slice(0, index)
        for (const added of nodes) items.push(added)
      }
    }
    return items && !sameItems(list, items) ? items : list
  }

  const addNested = (children: Array<T>, node: T, list: ReadonlyArray<unknown>): Array<T> => {
    replaceInNested(node, list, (child) => void children.push(child))
    return children
  }

  const add = (
    children: Array<T> | undefined,
    node: T,
    field: string,
    content: unknown
  ): Array<T> | undefined => {
    let found = children
    if (Array.isArray(content)) {
      const start = found?.length ?? 0
      for (const item of content)
        if (Array.isArray(item)) return addNested(found?.slice(0, start) ?? [], node, content)
        else if (isChild(item)) (found ??= []).push(item)
    } else if (isChild(content) && !isLink(field, content)) (found ??= []).push(content)
    return found
  }

  return {
    children: (node) => {
      let children: Array<T> | undefined
      if (fields)
        for (const field of fields(node)) children = add(children, node, field, fieldOf(node, field))
      else
        // `for in` reads the fields without a lookup by name, which is faster.
        for (const field in node) {
          const content = node[field]
          if (typeof content === 'object' && Object.hasOwn(node, field))
            children = add(children, node, field, content)
        }
      return children ?? nothing
    },
    childFields: (node) =>
      (fields ?? Object.keys)(node).flatMap(
        (field) => add([], node, field, fieldOf(node, field))?.map(() => field) ?? []
      ),
    replaceChildren: (node, replacements) => {
      const changes: Array<readonly [string, unknown]> = []
      let taken = 0
      const next = (): ReadonlyArray<T> | undefined => replacements[taken++]
      for (const field of (fields ?? Object.keys)(node)) {
        const content = fieldOf(node, field)
        if (typeof content !== 'object') continue
        let replacement: unknown = content
        if (Array.isArray(content)) replacement = replaceIn(node, content, next)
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
