// Moving many subtrees into one gap, by path. First the paths are merged into one tree of marks. Then only the lists
// under marked nodes are read, and each is copied once.
import { BigMap } from '../core/bigMap.js'
import type { Forest, Path, Tree } from '../core/tree/node.js'
import { nothing, reuseForest, withChildren } from '../core/tree/node.js'
import { buildUp, forEach, through } from '../core/tree/walk.js'

/** For a node that moves, that has the gap among its children, or that is above either. */
interface Mark {
  isMoved: boolean
  /** The index among its children at which the moved subtrees go, counted before any is taken out. */
  gap: number | undefined
  /** The marks of its children, by index. */
  below: BigMap<number, Mark> | undefined
}

const blankMark = (): Mark => ({ isMoved: false, gap: undefined, below: undefined })

/** The mark at the end of `path`. Those that are missing on the way are made. */
const markAlong = (top: Mark, path: Path): Mark => {
  let mark = top
  for (const index of path) {
    mark.below ??= new BigMap()
    const next = mark.below.get(index) ?? blankMark()
    mark.below.set(index, next)
    mark = next
  }
  return mark
}

interface Marked<A> {
  readonly tree: Tree<A>
  /** Its place among its siblings. */
  readonly index: number
  readonly mark: Mark
}

const markedAmong = <A>(siblings: Forest<A>, { below }: Mark): ReadonlyArray<Marked<A>> => {
  if (below === undefined) return nothing
  const found: Array<Marked<A>> = []
  siblings.forEach((tree, index) => {
    const mark = below.get(index)
    if (mark) found.push({ tree, index, mark })
  })
  return found
}

/** A subtree moves as a whole, so the marks inside it do not count. */
const markedUnder = <A>({ tree, mark }: Marked<A>): ReadonlyArray<Marked<A>> =>
  mark.isMoved ? nothing : markedAmong(tree.children, mark)

/** What now stands at an index: a rebuilt tree, or `null` where one has moved out. */
type Change<A> = readonly [index: number, tree: Tree<A> | null]

/**
 * Moves the subtrees at `sources` into `gap`, in document order. All these paths must exist, and the gap must not lie
 * inside a moved subtree.
 */
export const gather = <A>(forest: Forest<A>, sources: ReadonlyArray<Path>, gap: Path): Forest<A> => {
  const top = blankMark()
  for (const source of sources) markAlong(top, source).isMoved = true
  markAlong(top, gap.slice(0, -1)).gap = gap.at(-1)
  const roots = markedAmong(forest, top)

  const moved: Array<Tree<A>> = []
  forEach(roots, markedUnder, ({ tree, mark }) => {
    if (mark.isMoved) moved.push(tree)
  })

  const relist = (siblings: Forest<A>, parent: Mark, changes: ReadonlyArray<Change<A>>): Forest<A> => {
    const list: Array<Tree<A> | null> = siblings.slice()
    for (const [index, tree] of changes) list[index] = tree
    const filled =
      parent.gap === undefined ? list : list.slice(0, parent.gap).concat(moved, list.slice(parent.gap))
    return filled.filter((tree) => tree !== null)
  }
  const changeOf = ({ tree, index, mark }: Marked<A>, inner: Array<Change<A>>): Change<A> => [
    index,
    mark.isMoved ? null : withChildren(tree, relist(tree.children, mark, inner))
  ]
  const changes = buildUp(roots, through<Marked<A>>(markedUnder), changeOf)
  return reuseForest(forest, relist(forest, top, changes))
}
