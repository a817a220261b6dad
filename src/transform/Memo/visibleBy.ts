// A tree view whose open nodes are a set of keys. It holds the latest forest with an index by key, and a layout for
// each node that it has shown. A call drops the layouts of the nodes that are new, and of those at or above a key that
// was opened or closed. It then lays out what is missing.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- a layout has one item for each tree of its list */
import type { Option } from 'fp-ts/Option'
import { none, some } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import type { Key } from '../../keyed/key.js'
import type { Keyed } from '../../keyed/KeyedForest/model.js'
import { entryAt, open as openKeyed } from '../../keyed/KeyedForest/model.js'
import { empty, path } from '../../keyed/KeyedForest/query.js'
import { replaceChildren } from '../../keyed/KeyedForest/replace.js'
import { BigWeakMap } from './bigWeakMap.js'
import type { Measured } from './heights.js'
import { measure, offsetOf, rowAt } from './heights.js'
import { OpenKeys } from './openKeys.js'
import { bySubtree, resultsOf } from './stage.js'
import type { Visible } from './visible.js'
import { viewOf } from './visible.js'

/**
 * How `visibleBy` knows a node, and how high its row is.
 *
 * @since 1.2.0
 */
export interface VisibleByOptions<K extends Key, A> {
  readonly key: (value: A) => K
  /** In any unit, such as pixels. Less than 0, or not finite, counts as 0. Default: 1. */
  readonly height?: ((value: A) => number) | undefined
}

/**
 * The rows of a tree view, by key and by offset too.
 *
 * @since 1.2.0
 */
export interface VisibleBy<K extends Key, A> extends Visible<A> {
  /**
   * The row of the node with this key. `none` if it is hidden, or not there.
   *
   * Cost: O(depth × log n + siblings along the path).
   */
  readonly rowOf: (key: K) => Option<number>
  /** The height of all rows together. */
  readonly height: number
  /**
   * The height of all rows before this one. `none` if there is no such row.
   *
   * Cost: O(depth × log siblings).
   */
  readonly offsetOf: (row: number) => Option<number>
  /**
   * The row that covers an offset. `none` before 0, and from `height` on.
   *
   * Cost: O(depth × log siblings).
   */
  readonly rowAt: (offset: number) => Option<number>
}

interface Latest<K extends Key, A> {
  /** `undefined` if the forest has duplicate or invalid keys. */
  readonly keyed: Keyed<K, A> | undefined
  readonly open: OpenKeys<K>
  readonly layouts: BigWeakMap<Tree<A>, Measured>
  readonly view: VisibleBy<K, A>
}

/** The first row with a key, without an index. A subtree that occurs many times is searched once. */
const searchFor = <A>(isWanted: (value: A) => boolean, forest: Forest<A>, top: Measured): Option<number> => {
  const searched = new Set<Tree<A>>()
  const stack = [{ trees: forest, layout: top, first: 0, index: 0 }]
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const index = frame.index++
    const [tree, layout] = [frame.trees[index]!, frame.layout.below[index]]
    if (layout === undefined) stack.pop()
    else if (!searched.has(tree)) {
      const row = frame.first + frame.layout.starts[index]!
      if (isWanted(tree.value)) return some(row)
      searched.add(tree)
      stack.push({ trees: tree.children, layout, first: row + 1, index: 0 })
    }
  }
  return none
}

/**
 * {@link visible} with the open nodes as keys outside the tree, and rows of any height. The memory belongs to
 * `visibleBy(options)`: it holds the latest forest, and outlives a change of `open` or of the forest. To open or close
 * a node, pass a new array or set. A change in place may not be noticed.
 *
 * With duplicate keys the rows are still right, and `rowOf` gives the first. Each call then starts afresh.
 *
 * Cost: O(log n) for each node that is new, has gone, was opened or closed, or is above such a node, and the children
 * of those. A new `open` is read once. The first call indexes the whole forest.
 *
 * @since 1.2.0
 * @example
 * const rowsOf = Memo.visibleBy({ key: (name: string) => name, height: (name) => (name === 'src' ? 40 : 20) })
 * const files = [Forest.make('.git', [Forest.leaf('HEAD')]), Forest.make('src', [Forest.leaf('a.ts')])]
 * const rows = rowsOf(['src'])(files)
 * assert.deepStrictEqual([rows.size, rows.rowOf('a.ts'), rows.rowOf('HEAD')], [3, O.some(2), O.none])
 * assert.deepStrictEqual([rows.height, rows.offsetOf(2), rows.rowAt(59)], [80, O.some(60), O.some(1)])
 */
export const visibleBy = <K extends Key, A>({
  key,
  height
}: VisibleByOptions<K, A>): ((
  open: ReadonlyArray<K> | ReadonlySet<K>
) => <B extends A>(forest: Forest<B>) => VisibleBy<K, B>) => {
  let latest: Latest<K, A> | undefined

  const show = (keys: ReadonlyArray<K> | ReadonlySet<K>, forest: Forest<A>): VisibleBy<K, A> => {
    // While it works, the memory is its own. So a callback may throw, or call this stage.
    const before = latest?.keyed && latest
    latest = undefined
    const { open = new OpenKeys<K>(), layouts = new BigWeakMap<Tree<A>, Measured>() } = before ?? {}
    const toggled = open.update(keys)
    const keyed = replaceChildren(before?.keyed ?? openKeyed(empty(key)), null, forest, (tree) => {
      layouts.delete(tree)
    })
    if (before && keyed === before.keyed && toggled.length === 0) return (latest = before).view

    const stale = new Set<Tree<A>>()
    if (before && keyed)
      for (const start of toggled)
        for (let at = entryAt(keyed, start); at && !stale.has(at.subtree); at = entryAt(keyed, at.parent))
          stale.add(at.subtree)
    for (const tree of stale) layouts.delete(tree)

    const roots = keyed?.forest ?? forest.slice()
    const top = measure(
      0,
      resultsOf<Tree<A>, boolean, Measured>(roots, bySubtree(keyed ? layouts : undefined), {
        enter: (tree) => tree._tag === 'Node' && open.has(key(tree.value)),
        below: (isOpen, tree) => (isOpen ? tree.children : nothing),
        leave: (_, below, tree) => measure(height ? height(tree.value) : 1, below)
      })
    )
    const rows = viewOf(roots, top)
    const view: VisibleBy<K, A> = {
      ...rows,
      height: top.height,
      rowOf: (wanted) => {
        if (keyed === undefined) return searchFor((value) => key(value) === wanted, roots, top)
        const found = path(wanted)<K, A>(keyed)
        return found._tag === 'Some' ? rows.indexOf(found.value) : none
      },
      offsetOf: (row) => offsetOf(top, row),
      rowAt: (offset) => rowAt(top, offset)
    }
    latest = { keyed, open, layouts, view }
    return view
  }
  // The rows hold the values of the forest that was given.
  return (open) =>
    <B extends A>(forest: Forest<B>) =>
      show(open, forest) as VisibleBy<K, B>
}
