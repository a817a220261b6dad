// Brings the index up to date with subtrees that were made without it. A tree that is the very object in the index is
// shared, wherever it now stands, and is not looked into. So the cost is that of the nodes that are new or have gone.
import { BigMap } from '../../core/bigMap.js'
import type { Forest } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import { findInPreOrder, forEach } from '../../core/tree/walk.js'
import type { Key } from '../key.js'
import { isKey } from '../key.js'
import { unshared } from '../runs.js'
import type { Entry } from './keyIndex.js'
import { entryOf, find } from './keyIndex.js'
import type { Keyed } from './model.js'
import { childrenAt, rebuildAbove, withForest } from './model.js'

/**
 * Gives an existing node, or the top for `null`, other children. The result is `undefined` if some key is invalid, or
 * would name two nodes.
 */
export const indexChildren = <K extends Key, A>(
  keyed: Keyed<K, A>,
  parent: K | null,
  children: Forest<A>
): Keyed<K, A> | undefined => {
  const [leaving, coming] = unshared(childrenAt(keyed, parent), children, keyed.key)
  if (leaving.length + coming.length === 0) return keyed
  /** For each key that comes, those of its old children that may have gone. */
  const arrivals = new BigMap<K, Forest<A>>()
  const entries: Array<Entry<K, A>> = []
  const above: Array<K | null> = [parent]
  let below: Forest<A> = nothing
  /** Keys that the index has. Each must turn up among the old nodes, or its node is still there somewhere else. */
  let taken = 0

  const clash = findInPreOrder(
    coming,
    () => below,
    (tree, { length }) => {
      const key: K = (above[length] = keyed.key(tree.value))
      if (!isKey(key) || arrivals.get(key)) return true
      const old = find<K, A>(keyed.index, key)
      const under: K | null = above[length - 1] ?? null
      const isShared = old?.subtree === tree
      const [unmatched, rest] = old
        ? isShared
          ? [nothing, nothing]
          : unshared(old.subtree.children, tree.children, keyed.key)
        : [nothing, tree.children]
      arrivals.set(key, unmatched)
      below = rest
      if (old) taken++
      if (!isShared || old.parent !== under) entries.push(entryOf<K, A>(key, tree, under))
      return false
    }
  )
  if (clash) return undefined

  const removed: Array<K> = []
  forEach(
    leaving,
    () => below,
    (tree) => {
      const key = keyed.key(tree.value)
      const unmatched = arrivals.get(key)
      below = unmatched ?? tree.children
      if (unmatched) taken--
      else removed.push(key)
    }
  )
  if (taken > 0) return undefined

  const { forest, changed } = rebuildAbove(keyed, parent, children.slice())
  return withForest(keyed, forest, removed, entries.concat(changed))
}
