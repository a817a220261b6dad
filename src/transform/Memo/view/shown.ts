// The nodes that a tree view has laid out, as a forest of their own with an index by key. A node that was never visible
// is not in it, so a view costs its rows and not the whole forest.
//
// - A shown tree can be used again while its source is the same object, and no key in it has been opened or closed.
// - A node that closes keeps the shown trees of its children, so that opening it again is cheap. It drops them at the
//   first change among them.
import type { Forest, Tree } from '../../../core/tree/node.js'
import { adopt, nothing } from '../../../core/tree/node.js'
import type { Descent } from '../../../core/tree/walk.js'
import { buildUp } from '../../../core/tree/walk.js'
import type { Key } from '../../../keyed/key.js'
import type { Keyed } from '../../../keyed/KeyedForest/model.js'
import { entryAt } from '../../../keyed/KeyedForest/model.js'
import type { Measured } from './heights.js'
import { measure } from './heights.js'

export interface Shown<K, A> {
  readonly key: K
  /** The node of the user's forest. */
  readonly source: Tree<A>
  readonly layout: Measured
}

export type ShownTree<K, A> = Tree<Shown<K, A>>

export const layoutOf = <K, A>(shown: ShownTree<K, A>): Measured => shown.value.layout

/** The shown trees that hold one of these keys. */
export const atOrAbove = <K extends Key, A>(
  shown: Keyed<K, Shown<K, A>>,
  keys: ReadonlyArray<K>
): ReadonlySet<ShownTree<K, A>> => {
  const found = new Set<ShownTree<K, A>>()
  for (const key of keys) {
    let entry = entryAt(shown, key)
    while (entry && !found.has(entry.subtree)) {
      found.add(entry.subtree)
      entry = entryAt(shown, entry.parent)
    }
  }
  return found
}

interface Rules<K, A> {
  readonly key: (value: A) => K
  readonly height: (value: A) => number
  readonly isOpen: (key: K) => boolean
}

/** A list of siblings to lay out, and how it was shown before. */
interface Siblings<K, A> {
  readonly trees: Forest<A>
  readonly earlier: Forest<Shown<K, A>>
}

/** A node that must be laid out. `trees` are its visible children. */
interface Visit<K, A> extends Siblings<K, A> {
  readonly _tag: 'Visit'
  readonly key: K
  /** The shown children that it keeps if it is closed. */
  readonly kept: Forest<Shown<K, A>>
}

/** The shown tree at the same distance from the start or from the end of its list, if its source is `tree`. */
const inSamePlace = <K, A>(
  tree: Tree<A>,
  { trees, earlier }: Siblings<K, A>,
  index: number
): ShownTree<K, A> | undefined => {
  const fromStart = earlier[index]
  if (fromStart?.value.source === tree) return fromStart
  const fromEnd = earlier.at(index - trees.length)
  return fromEnd?.value.source === tree ? fromEnd : undefined
}

export interface LaidOut<K, A> {
  readonly shown: Forest<Shown<K, A>>
  /** Some open node stands in several places, so there may be far more rows than objects. */
  readonly hasSharedParts: boolean
}

/** Lays out the visible nodes of `forest`. It uses the trees of `before` again, except those that are `stale`. */
export const layOutForest = <K extends Key, A>(
  { key: keyOf, height, isOpen }: Rules<K, A>,
  before: Keyed<K, Shown<K, A>>,
  stale: ReadonlySet<ShownTree<K, A>>,
  forest: Forest<A>
): LaidOut<K, A> => {
  /** The open nodes that this call has laid out. A part that many nodes share is laid out once. */
  const done = new Map<Tree<A>, ShownTree<K, A>>()
  let hasSharedParts = false

  const enter = (tree: Tree<A>, siblings: Siblings<K, A>, index: number): ShownTree<K, A> | Visit<K, A> => {
    // Most siblings of a changed node have not moved, and finding them by place saves a search of the index.
    const unmoved = inSamePlace(tree, siblings, index)
    if (unmoved && !stale.has(unmoved)) return unmoved

    const key = keyOf(tree.value)
    const known = entryAt(before, key)?.subtree
    const hasSameSource = known?.value.source === tree
    if (hasSameSource && !stale.has(known)) return known

    const earlier = known?.children ?? nothing
    if (tree._tag === 'Node' && isOpen(key)) {
      const repeated = done.get(tree)
      if (repeated) hasSharedParts = true
      return repeated ?? { _tag: 'Visit', key, trees: tree.children, earlier, kept: nothing }
    }
    const canKeep = hasSameSource && !earlier.some((child) => stale.has(child))
    return { _tag: 'Visit', key, trees: nothing, earlier, kept: canKeep ? earlier : nothing }
  }

  const descent: Descent<Tree<A>, ShownTree<K, A> | Visit<K, A>, Siblings<K, A>> = {
    top: { trees: forest, earlier: before.forest },
    enter: (tree, above, index) => enter(tree, above as Siblings<K, A>, index), // only a visit has nodes below it
    below: (state) => (state._tag === 'Visit' ? state.trees : nothing)
  }
  const shown = buildUp(forest, descent, (state, children: Array<ShownTree<K, A>>, source) => {
    if (state._tag !== 'Visit') return state
    const layout = measure(height(source.value), children.map(layoutOf))
    const value = { key: state.key, source, layout }
    if (children.length === 0) return adopt(value, state.kept)
    const tree = adopt(value, children)
    done.set(source, tree)
    return tree
  })
  return { shown, hasSharedParts }
}
