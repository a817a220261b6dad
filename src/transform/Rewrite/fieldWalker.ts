// The children in one field of a syntax node. One walk serves both to list them and to replace them, so the two always
// agree on what is a child, and on the order.
import { sameItems } from '../../core/same.js'
import { nothing } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'

/** An object, not a function: making a closure for each node slows a pass by a tenth. */
interface Visitor<T> {
  /** Is shown each child in turn. Gives the nodes to put in its place, or `undefined` to keep it. */
  visit(child: T): ReadonlyArray<T> | undefined
}

/** Lists the children, and keeps them all. */
export class Lister<T> implements Visitor<T> {
  found: Array<T> | undefined = undefined

  visit(child: T): undefined {
    this.found ??= []
    this.found.push(child)
  }
}

/** Gives each child the next of the `replacements`. */
export class Replacer<T> implements Visitor<T> {
  #taken = 0

  constructor(readonly replacements: ReadonlyArray<ReadonlyArray<T> | undefined>) {}

  visit(): ReadonlyArray<T> | undefined {
    return this.replacements[this.#taken++]
  }
}

type Items = ReadonlyArray<unknown>

/** How deep in lists of lists a parent's children are looked for, to tell a link from a child. */
const LINK_DEPTH = 4

const isList = (content: unknown): content is Items => Array.isArray(content)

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
   * Shows `visitor` each child in `content`, which is what `node` holds in `field`. Gives what is to stand in the place
   * of the content: one new list for a list, any number of nodes for a single child, or `undefined` to keep it.
   */
  walk(node: T, field: string, content: unknown, visitor: Visitor<T>): Items | undefined {
    if (isList(content)) {
      const list = this.#walkList(node, content, visitor)
      return list === content ? undefined : [list]
    }
    return this.#isChild(content) && !this.#isLinkToParent(field, content)
      ? visitor.visit(content)
      : undefined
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

  /** The list with its children replaced. Nothing is copied until a child changes. */
  #walkList(node: T, list: Items, visitor: Visitor<T>): Items {
    let copy: Array<unknown> | undefined
    for (let index = 0; index < list.length; index++) {
      const item = list[index]
      let inItsPlace: Items | undefined
      if (this.#isChildInList(node, item)) inItsPlace = visitor.visit(item)
      else if (isList(item)) inItsPlace = this.#walkInnerList(node, item, list, visitor)

      if (inItsPlace === undefined || (inItsPlace.length === 1 && inItsPlace[0] === item)) copy?.push(item)
      else {
        copy ??= list.slice(0, index)
        for (const added of inItsPlace) copy.push(added)
      }
    }
    return copy && !sameItems(list, copy) ? copy : list
  }

  /** What is to stand in the place of a list inside `outer`. It does not recurse, since lists may nest to any depth. */
  #walkInnerList(node: T, list: Items, outer: Items, visitor: Visitor<T>): Items {
    // The lists around the current item. A list that contains itself is not entered again.
    const open = new Set([outer])
    // The state of an item is the list that it opens, if any.
    const descent: Descent<unknown, Items | undefined> = {
      top: undefined,
      enter: (item, above) => {
        if (!isList(item) || (above && this.#isChildInList(node, item)) || open.has(item)) return undefined
        open.add(item)
        return item
      },
      below: (items) => items ?? nothing
    }
    const inPlaceOf = (items: Items | undefined, results: Array<Items>, item: unknown): Items => {
      if (items === undefined) {
        const nodes = this.#isChildInList(node, item) ? visitor.visit(item) : undefined
        return nodes ?? [item]
      }
      open.delete(items)
      const replaced = results.flat()
      return [sameItems(items, replaced) ? items : replaced]
    }
    return buildUp([list], descent, inPlaceOf).flat()
  }
}
