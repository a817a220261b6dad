// Moving many subtrees into one gap, by path or by key. The caller marks the nodes to move and their ancestors, and
// those of the gap. Only the lists under marked nodes are read, and each is copied once.
import type { Forest, Tree } from '../core/tree/node.js'
import { nothing, reuseForest, withChildren } from '../core/tree/node.js'
import { buildUp, forEach, through } from '../core/tree/walk.js'

export interface Mark {
  isMoved: boolean
  /** The index among its children at which the moved subtrees go, counted before any is taken out. */
  gap: number | undefined
}

interface Marked<A, M> {
  readonly tree: Tree<A>
  readonly index: number
  readonly mark: M
}

/**
 * The new forest, and the subtrees that moved, in document order. One under another that moves goes with that one.
 * The gap must not lie inside a moved subtree. `onRebuilt` is told of each ancestor that is made anew.
 */
export const gather = <A, M extends Mark>(
  forest: Forest<A>,
  top: M,
  markOf: (above: M, index: number, tree: Tree<A>) => M | undefined,
  onRebuilt?: (tree: Tree<A>, mark: M) => void
): { readonly forest: Forest<A>; readonly moved: Forest<A> } => {
  const markedIn = (trees: Forest<A>, above: M): Array<Marked<A, M>> => {
    const found: Array<Marked<A, M>> = []
    trees.forEach((tree, index) => {
      const mark = markOf(above, index, tree)
      if (mark) found.push({ tree, index, mark })
    })
    return found
  }
  const below = ({ tree, mark }: Marked<A, M>): ReadonlyArray<Marked<A, M>> =>
    mark.isMoved ? nothing : markedIn(tree.children, mark)
  const roots = markedIn(forest, top)

  const moved: Array<Tree<A>> = []
  forEach(roots, below, ({ tree, mark }) => {
    if (mark.isMoved) moved.push(tree)
  })

  /** What now stands at an index: a rebuilt tree, or `null` where one has moved out. */
  type Change = readonly [index: number, tree: Tree<A> | null]
  const relist = (trees: Forest<A>, { gap }: M, changes: ReadonlyArray<Change>): Forest<A> => {
    const list: Array<Tree<A> | null> = trees.slice()
    for (const [index, tree] of changes) list[index] = tree
    return (gap === undefined ? list : list.slice(0, gap).concat(moved, list.slice(gap))).filter(
      (tree) => tree !== null
    )
  }
  const changes = buildUp(roots, through(below), ({ tree, index, mark }, inner: Array<Change>): Change => {
    if (mark.isMoved) return [index, null]
    const rebuilt = withChildren(tree, relist(tree.children, mark, inner))
    if (rebuilt !== tree) onRebuilt?.(rebuilt, mark)
    return [index, rebuilt]
  })
  return { forest: reuseForest(forest, relist(forest, top, changes)), moved }
}
