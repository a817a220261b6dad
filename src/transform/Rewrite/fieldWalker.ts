// The children in one field of a syntax node. One walk serves both to list them and to replace them, so the two always
// agree on what is a child, and on the order.
import { sameItems } from '../../core/same.js'
import { nothing } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'

/** Is shown each child in turn. Gives the nodes to put in its place, or `undefined` to keep it. */
type Replace<T> = (child: T) => ReadonlyArray<T> | undefined

type Items = ReadonlyArray<unknown>

/** How deep in lists of lists a parent's children are looked for, to tell a link from a child. */
const LINK_DEPTH = 4

const isList: (content: unknown) => content is Items = Array.isArray

export const fieldOf = (node: unknown, field: string): unknown => (node as Record<string, unknown>)[field] // only an object has fields

export class FieldWalker<T extends object> {
  readonly #isNode: (candidate: object) => boolean
  /** The nodes that a child is known to point back to. */
  readonly #parents = new WeakSet<T>()

  constructor(isNode: (candidate: object) => boolean) {
    // A predicate is called as a plain function, without a `this`.
    this.#isNode = (candidate) => isNode(candidate)
  }

  /**
   * Shows `replace` each child in `content`, which is what `node` holds in `field`. Gives what is to stand in the place
   * of the content: one new list for a list, any number of nodes for a single child, or `undefined` to keep it.
   */
  walk(node: T, field: string, content: unknown, replace: Replace<T>): Items | undefined {
    if (isList(content)) {
      const list = content.some(isList)
        ? this.#walkNestedList(node, content, replace)
        : this.#walkFlatList(content, replace)
      return list === content ? undefined : [list]
    }
    return this.#isChild(content) && !this.#isLinkToParent(field, content) ? replace(content) : undefined
  }

  #isChild(content: unknown): content is T {
    return typeof content === 'object' && content !== null && !isList(content) && this.#isNode(content)
  }

  /** An array in a list is a further list, except in a tree whose nodes are arrays themselves. */
  #isChildInList(node: T, item: unknown): item is T {
    return isList(item) ? isList(node) && this.#isNode(item) : this.#isChild(item)
  }

  /**
   * A node is a parent if one of its own children points back to it. That child need not be the one that holds this
   * link, which may be a copy.
   */
  #isLinkToParent(field: string, target: T): boolean {
    if (field !== 'parent' && field !== '_parent' && field !== 'parentNode') return false
    if (this.#parents.has(target)) return true
    const isParent = Object.values(target)
      .flat(LINK_DEPTH)
      .some((item) => this.#isChild(item) && fieldOf(item, field) === target)
    if (isParent) this.#parents.add(target)
    return isParent
  }

  /** The list with its children replaced, at any depth. Each list in which nothing changes is kept as it is. */
  #walkNestedList(node: T, list: Items, replace: Replace<T>): unknown {
    // The lists around the current item. A list that contains itself is not entered again.
    const open = new Set<Items>()
    // The state of an item is the list that it opens, if any.
    const descent: Descent<unknown, Items | undefined> = {
      top: undefined,
      enter: (item, outer) => {
        if (!isList(item) || (outer && this.#isChildInList(node, item)) || open.has(item)) return undefined
        open.add(item)
        return item
      },
      below: (items) => items ?? nothing
    }
    const inPlaceOf = (items: Items | undefined, results: Array<Items>, item: unknown): Items => {
      if (items === undefined) {
        const nodes = this.#isChildInList(node, item) ? replace(item) : undefined
        return nodes ?? [item]
      }
      open.delete(items)
      const replaced = results.flat()
      return [sameItems(items, replaced) ? items : replaced]
    }
    return buildUp([list], descent, inPlaceOf).flat()[0]
  }

  /** Most lists are flat. A plain loop, which copies nothing until a child changes, makes a pass much faster. */
  #walkFlatList(list: Items, replace: Replace<T>): Items {
    let copy: Array<unknown> | undefined
    for (let index = 0; index < list.length; index++) {
      const item = list[index]
      const nodes = this.#isChild(item) ? replace(item) : undefined
      const isKept = nodes === undefined || (nodes.length === 1 && nodes[0] === item)
      if (isKept) copy?.push(item)
      else {
        copy ??= list.slice(0, index)
        for (const added of nodes) copy.push(added)
      }
    }
    return copy && !sameItems(list, copy) ? copy : list
  }
}
