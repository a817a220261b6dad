// Which node of an older version each new node replaces. Nodes have no keys here, so this is a guess. A wrong guess
// costs a call of a callback, and never changes a result.
import { groupByKey } from '../../core/group.js'
import { differing, sameItems } from '../../core/same.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { valueOf } from '../../core/tree/node.js'

/** From a new node to the old node that it replaces. */
export type Predecessors<A> = ReadonlyMap<Tree<A>, Tree<A> | undefined>

const hasChildren = <A>(tree: Tree<A>): boolean => tree._tag === 'Node'

/**
 * Pairs the new siblings of one list with those that have gone from it. It looks first for a node with the same value
 * and a child in common, then for one with the same value, and pairs the rest in their order.
 */
const pairByClues = <A>(gone: Forest<A>, fresh: Forest<A>): Predecessors<A> => {
  const pairs = new Map<Tree<A>, Tree<A>>()
  const free = new Set(gone)
  const unpaired = (): Forest<A> => fresh.filter((tree) => !pairs.has(tree))
  const pair = (tree: Tree<A>, old: Tree<A> | undefined): void => {
    if (old === undefined || !free.has(old) || pairs.has(tree)) return
    pairs.set(tree, old)
    free.delete(old)
  }

  // A node that has gone may be wide, so its children are read only if its value fits.
  const freshValues = new Set(fresh.map(valueOf))
  const candidates = gone.filter((old) => freshValues.has(old.value))
  const formerParents = new Map(
    candidates.flatMap((old) => old.children.map((child) => [child, old] as const))
  )
  for (const tree of fresh)
    for (const child of tree.children) {
      const old = formerParents.get(child)
      if (old && Object.is(old.value, tree.value)) pair(tree, old)
    }

  const withValue = new Map(groupByKey([...free], valueOf).map(({ key, rows }) => [key, rows.toReversed()]))
  for (const tree of unpaired()) pair(tree, withValue.get(tree.value)?.pop())

  const rest = [...free]
  for (const [turn, tree] of unpaired().entries()) pair(tree, rest[turn])
  return pairs
}

const pairSiblings = <A>(
  before: Forest<A>,
  after: Forest<A>,
  isNew: (tree: Tree<A>) => boolean
): Predecessors<A> => {
  const [olds, trees] = differing(before, after)
  const staying = new Set(trees)
  const gone = olds.filter((old) => !staying.has(old))
  const fresh = trees.filter(isNew)
  // If the edits lie further down, the new siblings have the values of the old ones, in the same order.
  return sameItems(gone.map(valueOf), fresh.map(valueOf))
    ? new Map(fresh.map((tree, turn) => [tree, gone[turn]]))
    : pairByClues(gone.filter(hasChildren), fresh.filter(hasChildren))
}

/**
 * Pairs the roots of two versions, then the children of each pair, and so on down. It goes only into the nodes of
 * `after` for which `isNew` holds, so it costs those and their children.
 */
export const findPredecessors = <A>(
  before: Forest<A>,
  after: Forest<A>,
  isNew: (tree: Tree<A>) => boolean
): Predecessors<A> => {
  const found = new Map(pairSiblings(before, after, isNew))
  // The loop also reaches the pairs that it adds. A subtree that stands in many places is added once.
  for (const [tree, old] of found)
    for (const [child, oldChild] of pairSiblings(old?.children ?? [], tree.children, isNew))
      if (!found.has(child)) found.set(child, oldChild)
  return found
}
