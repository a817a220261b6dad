// Brings the index up to date with subtrees that were made without it. A tree that is the very object in the index is
// shared, wherever it now stands, and is not looked into. So the cost is that of the nodes that are new or have gone.
//
// One walk reads the trees that come, and a second the trees that leave. A key that comes may be in the index already,
// but then the second walk must meet its old node. Otherwise that node is still there, and the key would name two.
import { BigMap } from '../../core/bigMap.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import { walkDown } from '../../core/tree/walk.js'
import type { Key } from '../key.js'
import { isKey } from '../key.js'
import { unshared } from '../runs.js'
import type { Entry } from './keyIndex.js'
import { entryOf, find } from './keyIndex.js'
import type { Keyed } from './model.js'
import { childrenAt, rebuildAbove, withForest } from './model.js'

interface Arrivals<K, A> {
  /** The entries that are new, or differ from those in the index. */
  readonly entries: Array<Entry<K, A>>
  /** For each key that comes, those of its old children that may have gone. */
  readonly oldChildren: BigMap<K, Forest<A>>
  /** How many of the keys that come are in the index. */
  knownKeys: number
  /** Some key is invalid, or comes twice. */
  isFaulty: boolean
}

/** The old and the new children of a node, without those that both have. `old` is `undefined` for a new node. */
const changedChildren = <A>(
  old: Tree<A> | undefined,
  tree: Tree<A>,
  keyOf: (value: A) => Key
): readonly [Forest<A>, Forest<A>] => {
  if (old === undefined) return [nothing, tree.children]
  return old === tree ? [nothing, nothing] : unshared(old.children, tree.children, keyOf)
}

const readArrivals = <K extends Key, A>(
  keyed: Keyed<K, A>,
  parent: K | null,
  trees: Forest<A>
): Arrivals<K, A> => {
  const arrivals: Arrivals<K, A> = { entries: [], oldChildren: new BigMap(), knownKeys: 0, isFaulty: false }
  type Visit = { readonly key: K | null; readonly unread: Forest<A> }
  walkDown<Tree<A>, Visit, Visit>(trees, {
    top: { key: parent, unread: trees },
    enter: (tree, above) => {
      const key = keyed.key(tree.value)
      if (!isKey(key) || arrivals.oldChildren.get(key)) arrivals.isFaulty = true
      if (arrivals.isFaulty) return { key, unread: nothing }

      const old = find<K, A>(keyed.index, key)
      const [leaving, coming] = changedChildren(old?.subtree, tree, keyed.key)
      arrivals.oldChildren.set(key, leaving)
      if (old) arrivals.knownKeys++
      if (old?.subtree !== tree || old.parent !== above.key)
        arrivals.entries.push(entryOf<K, A>(key, tree, above.key))
      return { key, unread: coming }
    },
    below: ({ unread }) => unread
  })
  return arrivals
}

/** The keys that go for good, and the number of old nodes whose keys come again. */
const readDepartures = <K extends Key, A>(
  keyOf: (value: A) => K,
  trees: Forest<A>,
  { oldChildren }: Arrivals<K, A>
): { readonly removed: ReadonlyArray<K>; readonly replaced: number } => {
  const removed: Array<K> = []
  let replaced = 0
  walkDown<Tree<A>, Forest<A>, undefined>(trees, {
    top: undefined,
    enter: (tree) => {
      const key = keyOf(tree.value)
      const leaving = oldChildren.get(key)
      if (leaving) replaced++
      else removed.push(key)
      return leaving ?? tree.children
    },
    below: (unread) => unread
  })
  return { removed, replaced }
}

/**
 * Gives an existing node, or the top for `null`, other children. The result is `undefined` if some key is invalid, or
 * would name two nodes.
 */
export const withIndexedChildren = <K extends Key, A>(
  keyed: Keyed<K, A>,
  parent: K | null,
  children: Forest<A>
): Keyed<K, A> | undefined => {
  const [leaving, coming] = unshared(childrenAt(keyed, parent), children, keyed.key)
  if (leaving.length + coming.length === 0) return keyed
  const arrivals = readArrivals(keyed, parent, coming)
  if (arrivals.isFaulty) return undefined
  const { removed, replaced } = readDepartures(keyed.key, leaving, arrivals)
  if (replaced < arrivals.knownKeys) return undefined

  const { forest, changed } = rebuildAbove(keyed, parent, children.slice())
  return withForest(keyed, forest, removed, arrivals.entries.concat(changed))
}
