// A mutable copy of a forest's links, on which a patch is played through at O(1) a change. Only the nodes
// that it touched are then rebuilt.
import type { Eq } from 'fp-ts/Eq'
import { BigMap } from '../../core/bigMap.js'
import type { Key } from '../key.js'
import { quote } from '../../core/message.js'
import { sameValue } from '../../core/same.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt, childrenOf, nothing, reuse } from '../../core/tree/node.js'
import { buildUp, forEach, through } from '../../core/tree/walk.js'
import type { PatchConflict } from './errors.js'
import { KeyFaults } from './errors.js'
import type { Change, Position } from './model.js'
import type { Linked } from './siblings.js'
import { linkAfter, linkedChildren, unlink } from './siblings.js'

interface Cell<A> extends Linked<Cell<A>> {
  readonly key: Key | null
  readonly original: Tree<A> | undefined
  value: A
  /** Whether it or anything under it has changed. */
  isTouched: boolean
  isDeleted: boolean
  isReached: boolean
}

const cell = <A>(key: Key | null, value: A, original: Tree<A> | undefined): Cell<A> => ({
  key,
  original,
  value,
  isTouched: false,
  isDeleted: false,
  isReached: false,
  parent: undefined,
  previous: undefined,
  next: undefined,
  first: undefined
})

/** A node that is touched has touched ancestors, so the climb can stop at the first. */
const touch = <A>(start: Cell<A> | undefined): void => {
  for (let at = start; at && !at.isTouched; at = at.parent) at.isTouched = true
}

export type Refusal = readonly [reason: PatchConflict['reason'], detail: string]

export class Draft<A> {
  readonly top = cell<A>(null, undefined as A, undefined) // the top's value is never read
  readonly faults = new KeyFaults()
  readonly #cells = new BigMap<Key, Cell<A>>()

  constructor(forest: Forest<A>, key: (value: A) => Key, known = 'the forest') {
    const latest = [this.top]
    forEach(forest, childrenOf, (tree, path) => {
      const name = key(tree.value)
      const made = cell(name, tree.value, tree)
      if (this.faults.accept(name, this.find(name) !== undefined, known)) this.#cells.set(name, made)
      linkAfter(
        made,
        latest[path.length - 1] ?? this.top,
        path.at(-1) === 0 ? undefined : latest[path.length]
      )
      latest[path.length] = made
    })
  }

  find(key: Key | null): Cell<A> | undefined {
    const found = key === null ? this.top : this.#cells.get(key)
    return found?.isDeleted ? undefined : found
  }

  apply(change: Change<Key, A>, eq: Eq<A>): Refusal | undefined {
    const found = this.find(change.key)
    if (change._tag === 'Insert') {
      if (found) return ['Exists', 'a node with that key is already there']
      const made = cell(change.key, change.value, undefined)
      // Placed before it is known, so that it cannot be its own parent.
      const refusal = this.#place(made, change.to)
      this.#cells.set(change.key, made)
      return refusal
    }
    if (found === undefined) return ['Missing', 'no node has that key']
    if (
      change._tag !== 'Move' &&
      !sameValue(eq, found.value, change._tag === 'Update' ? change.before : change.value)
    )
      return ['ValueDiffers', 'its value has changed since the patch was made']
    if (change._tag === 'Update') {
      found.value = change.after
      touch(found)
      return undefined
    }
    if (found.parent !== this.find(change.from.parent))
      return ['ParentDiffers', `its parent is ${quote(found.parent?.key)}, not ${quote(change.from.parent)}`]
    touch(found.parent)
    unlink(found)
    if (change._tag === 'Move') return this.#place(found, change.to)
    found.isDeleted = true
    return found.first && ['HasChildren', `it has the child ${quote(found.first.key)}`]
  }

  #place(moving: Cell<A>, to: Position<Key>): Refusal | undefined {
    const [parent, previous] = [this.find(to.parent), to.after === null ? undefined : this.find(to.after)]
    if (parent === undefined) return ['NoSuchPosition', `its parent ${quote(to.parent)} is missing`]
    if (to.after !== null && (previous?.parent !== parent || previous === moving))
      return ['NoSuchPosition', `${quote(to.after)}, which it is to follow, is not among its siblings`]
    linkAfter(moving, parent, previous)
    touch(parent)
    return undefined
  }

  /** The keys of the cycle that a node hangs from. */
  cycleAbove(key: Key): ReadonlySet<Key | null> {
    const [passed, cycle] = [new Set<Key | null>(), new Set<Key | null>()]
    for (let at = this.find(key); at && !cycle.has(at.key); at = at.parent)
      (passed.has(at.key) ? cycle : passed).add(at.key)
    return cycle
  }

  /**
   * Builds the new forest. It marks as reached each node that is connected to the top and is touched or has a touched
   * parent.
   */
  finish(): Forest<A> {
    const descent = through<Cell<A>>((at) => (at.isTouched ? linkedChildren(at) : nothing))
    return buildUp(linkedChildren(this.top), descent, (at, children: Array<Tree<A>>) => {
      at.isReached = true
      if (at.original === undefined) return adopt(at.value, children)
      return at.isTouched ? reuse(at.original, at.value, children) : at.original
    })
  }
}
