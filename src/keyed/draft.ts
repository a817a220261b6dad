// The kernel of batches of changes by key. A draft has a mutable cell for each node that a change names, and for
// the ancestors of those. All other nodes stay the trees that they are.
//
// - A change is O(1), and touches no list. A cell that gets a new place is chained to what it is to follow: the start of
//   a list, the place of an original child, or another such cell. That place remains when its child moves away.
// - `finish` reads each list of siblings that holds a cell once, and builds the new trees from the bottom up.
// - Moves are not checked for cycles, which would cost the depth each time. A cycle shows at the end, as cells that were
//   not built.
import { BigMap } from '../core/bigMap.js'
import type { Forest, Tree } from '../core/tree/node.js'
import { adopt, nothing, reuse, reuseForest } from '../core/tree/node.js'
import type { Descent } from '../core/tree/walk.js'
import { buildUp } from '../core/tree/walk.js'
import type { Key } from './key.js'

/** A node of the forest that a draft starts from. */
export interface Found<K, A> {
  readonly subtree: Tree<A>
  /** `null` for a root. */
  readonly parent: K | null
}

/** A link of a chain of cells that have been given a new place. The first link of a chain is no cell. */
interface Link<K, A> {
  next: Cell<K, A> | undefined
}

export class Cell<K, A> implements Link<K, A> {
  parent: Cell<K, A> | undefined
  childCount: number
  isDeleted = false
  /** `false` if it is new, or has been lifted. */
  isInOriginalPlace: boolean
  /** Set by `finish`, if it is connected to the top. */
  built: Tree<A> | undefined = undefined
  /** Its place among its siblings, while `finish` builds their list. */
  index = 0

  /** The cells of its original children. */
  opened: Map<Tree<A>, Cell<K, A>> | undefined = undefined
  /** The chain of the children that were placed before all others. */
  placedFirst: Link<K, A> | undefined = undefined
  /** The children that were placed after all others. They are in no chain, so they cannot be lifted or followed. */
  placedLast: Array<Cell<K, A>> | undefined = undefined
  /** The chain of the siblings that were placed right after its original place. */
  placedAfter: Link<K, A> | undefined = undefined

  // Its neighbours, if it is in a chain itself.
  previous: Link<K, A> | undefined = undefined
  next: Cell<K, A> | undefined = undefined

  constructor(
    readonly key: K,
    public value: A,
    readonly original?: Tree<A>,
    readonly originalParent?: Cell<K, A>
  ) {
    this.parent = originalParent
    this.childCount = original?.children.length ?? 0
    this.isInOriginalPlace = original !== undefined
  }
}

export type Item<K, A> = Tree<A> | Cell<K, A>

/** The children that a cell has now, in order. */
export const itemsUnder = <K, A>(parent: Cell<K, A>): Array<Item<K, A>> => {
  const { original, opened, placedFirst, placedLast, childCount } = parent
  // Made to size, since it becomes the children of a tree, and `push` would reserve spare room.
  const items = new Array<Item<K, A>>(childCount)
  let count = 0
  const addChain = (start: Link<K, A> | undefined): void => {
    for (let cell = start?.next; cell; cell = cell.next) items[count++] = cell
  }
  addChain(placedFirst)
  const trees = original?.children ?? nothing
  for (let index = 0; index < trees.length; index++) {
    const tree = trees[index] as Tree<A> // the index is within the list
    const cell = opened?.get(tree)
    if (cell === undefined) items[count++] = tree
    else {
      if (cell.isInOriginalPlace) items[count++] = cell
      addChain(cell.placedAfter)
    }
  }
  for (const cell of placedLast ?? nothing) items[count++] = cell
  return items
}

/** The link that a child of `parent` must follow, to stand first or right after a sibling. */
const linkFor = <K, A>(parent: Cell<K, A>, after: Cell<K, A> | 'first'): Link<K, A> => {
  if (after === 'first') {
    parent.placedFirst ??= { next: undefined }
    return parent.placedFirst
  }
  if (!after.isInOriginalPlace) return after
  after.placedAfter ??= { next: undefined }
  return after.placedAfter
}

const hasChildCells = <K, A>({ opened, placedFirst, placedLast }: Cell<K, A>): boolean =>
  opened !== undefined || placedFirst !== undefined || placedLast !== undefined

/** The cells of a list, each told its index. */
export const cellsAmong = <K, A>(items: ReadonlyArray<Item<K, A>>): Array<Cell<K, A>> => {
  const cells: Array<Cell<K, A>> = []
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    if (!(item instanceof Cell)) continue
    item.index = index
    cells.push(item)
  }
  return cells
}

interface FinishOptions<K, A> {
  /** Called for each cell that is connected to the top, before its children are read. It may place more under it. */
  readonly onReached?: (cell: Cell<K, A>) => void
  /** May reorder each list that holds a cell. */
  readonly arrange?: ((items: Array<Item<K, A>>) => Array<Item<K, A>>) | undefined
}

export class Draft<K extends Key, A> {
  /** Its children are the roots. Its key is `null`. */
  readonly top: Cell<K, A>
  /** Every cell but the top. */
  readonly cells: Array<Cell<K, A>> = []
  readonly #byKey = new BigMap<K, Cell<K, A>>()

  constructor(
    readonly forest: Forest<A>,
    readonly lookUp: (key: K) => Found<K, A> | undefined
  ) {
    // The key stands where a parent's key may be `null`, and the value is never read.
    this.top = new Cell(null as never, undefined as A, adopt(undefined as A, forest))
  }

  #add(cell: Cell<K, A>): Cell<K, A> {
    this.#byKey.set(cell.key, cell)
    this.cells.push(cell)
    return cell
  }

  /** The cell that a key has already, or the top for `null`. */
  #existing(key: K | null): Cell<K, A> | undefined {
    return key === null ? this.top : this.#byKey.get(key)
  }

  /** Gives an original child of `parent` its cell. */
  #open(parent: Cell<K, A>, key: K, tree: Tree<A>): Cell<K, A> {
    const cell = this.#add(new Cell(key, tree.value, tree, parent))
    parent.opened ??= new Map()
    parent.opened.set(tree, cell)
    return cell
  }

  /**
   * The cell of a node, or the top for `null`. It makes the cells above that node too. A deleted node is not found, but
   * the nodes under it are.
   */
  find(key: K | null): Cell<K, A> | undefined {
    // Climb to the nearest node that has a cell, and then open the nodes on the way back down.
    const unopened: Array<readonly [K, Tree<A>]> = []
    let at = key
    let cell = this.#existing(at)
    while (cell === undefined) {
      const name = at as K // `null` always has a cell
      const found = this.lookUp(name)
      if (found === undefined) return undefined
      unopened.push([name, found.subtree])
      at = found.parent
      cell = this.#existing(at)
    }
    for (const [name, tree] of unopened.reverse()) cell = this.#open(cell, name, tree)
    return cell.isDeleted ? undefined : cell
  }

  /** A new node, which has no place yet. */
  create(key: K, value: A): Cell<K, A> {
    return this.#add(new Cell(key, value))
  }

  /** Takes a cell out of its list. Its `parent` stays set, so it must be placed before it is lifted again. */
  lift(cell: Cell<K, A>): void {
    if (cell.parent) cell.parent.childCount--
    if (cell.previous) cell.previous.next = cell.next
    if (cell.next) cell.next.previous = cell.previous
    cell.isInOriginalPlace = false
  }

  delete(cell: Cell<K, A>): void {
    this.lift(cell)
    cell.isDeleted = true
  }

  /** Puts a new or lifted cell under `parent`: first, last, or right after one of its children. */
  place(cell: Cell<K, A>, parent: Cell<K, A>, after: Cell<K, A> | 'first' | 'last'): void {
    cell.parent = parent
    parent.childCount++
    if (after === 'last') {
      parent.placedLast ??= []
      parent.placedLast.push(cell)
      return
    }
    const link = linkFor(parent, after)
    cell.previous = link
    cell.next = link.next
    if (cell.next) cell.next.previous = cell
    link.next = cell
  }

  /** The cells of the cycle that an unbuilt cell hangs from: those that a climb from it passes twice. */
  cycleAbove(start: Cell<K, A>): ReadonlySet<Cell<K, A> | undefined> {
    const passed = new Set<Cell<K, A>>()
    const cycle = new Set<Cell<K, A>>()
    for (let at: Cell<K, A> | undefined = start; at && !cycle.has(at); at = at.parent) {
      if (passed.has(at)) cycle.add(at)
      else passed.add(at)
    }
    return cycle
  }

  /** The new forest. */
  finish({ onReached, arrange = (items) => items }: FinishOptions<K, A> = {}): Forest<A> {
    const descent: Descent<Cell<K, A>, Array<Item<K, A>> | undefined> = {
      top: undefined,
      enter: (cell) => {
        onReached?.(cell)
        return hasChildCells(cell) ? arrange(itemsUnder(cell)) : undefined
      },
      below: (items) => (items ? cellsAmong(items) : nothing)
    }
    buildUp([this.top], descent, (items, cells: Array<Cell<K, A>>, cell) => {
      const { original, value } = cell
      if (items) for (const { index, built } of cells) items[index] = built as Tree<A> // they were built just before
      const children = (items as Forest<A> | undefined) ?? original?.children ?? nothing // no cell is left among them
      cell.built = original ? reuse(original, value, children) : adopt(value, children)
      return cell
    })
    return reuseForest(this.forest, this.top.built?.children ?? nothing)
  }
}
