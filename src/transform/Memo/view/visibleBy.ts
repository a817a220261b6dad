// A tree view whose open nodes are a set of keys. It remembers the nodes that it has shown. A call finds those that a
// toggle has made stale, lays out what is stale or new, and makes a view of the result.
import type { Option } from 'fp-ts/Option'
import { none, some } from '../../../core/result.js'
import type { Forest } from '../../../core/tree/node.js'
import type { Key } from '../../../keyed/key.js'
import type { Keyed } from '../../../keyed/KeyedForest/model.js'
import { open as asKeyed } from '../../../keyed/KeyedForest/model.js'
import { empty, fromForest, path } from '../../../keyed/KeyedForest/query.js'
import { withIndexedChildren } from '../../../keyed/KeyedForest/replace.js'
import type { Measured } from './heights.js'
import { measure, offsetOf, rowAt } from './heights.js'
import type { LaidOut, Shown, ShownTree } from './shown.js'
import { atOrAbove, layOutForest, layoutOf } from './shown.js'
import { ToggledKeys } from './toggledKeys.js'
import type { Visible } from './visible.js'
import { viewOf } from './visible.js'

/**
 * How `visibleBy` knows a node, how high its row is, and whether it starts open.
 *
 * @since 1.2.0
 */
export interface VisibleByOptions<K extends Key, A> {
  readonly key: (value: A) => K
  /** In any unit, such as pixels. Less than 0, or not finite, counts as 0. Default: 1. */
  readonly height?: ((value: A) => number) | undefined
  /**
   * With `true`, every node is open unless its key is given. Default: `false`, so the keys name the open nodes.
   *
   * @since 1.3.0
   */
  readonly openByDefault?: boolean | undefined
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

/** What a call leaves for the next one. */
interface Latest<K extends Key, A> {
  readonly keys: ToggledKeys<K>
  readonly index: Keyed<K, Shown<K, A>>
  readonly view: VisibleBy<K, A> | undefined
}

const nothingShown = <K extends Key, A>(): Latest<K, A> => ({
  keys: new ToggledKeys(),
  index: asKeyed(empty((shown: Shown<K, A>) => shown.key)),
  view: undefined
})

/** The index of the shown nodes. `undefined` if some key is invalid, or occurs twice. */
const indexShown = <K extends Key, A>(
  { shown, hasSharedParts }: LaidOut<K, A>,
  before: Keyed<K, Shown<K, A>>
): Keyed<K, Shown<K, A>> | undefined => {
  if (hasSharedParts) return undefined
  const isFirst = before.forest.length === 0 && shown.length > 0
  if (!isFirst) return withIndexedChildren(before, null, shown)
  // There is no old index to compare with, and loading in bulk saves a fifth of the first call.
  const loaded = fromForest(before.key)(shown)
  return loaded._tag === 'Right' ? asKeyed(loaded.right) : undefined
}

/** The first row with a key, without an index. A subtree that occurs many times is searched once. */
const searchFor = <K, A>(wanted: K, roots: Forest<Shown<K, A>>, top: Measured): Option<number> => {
  const searched = new Set<ShownTree<K, A>>()
  const stack = [{ trees: roots, starts: top.starts, firstRow: 0, index: 0 }]
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const tree = frame.trees[frame.index]
    const start = frame.starts[frame.index]
    frame.index++
    // The children that a closed node has kept have no start.
    if (tree === undefined || start === undefined) stack.pop()
    else if (!searched.has(tree)) {
      const row = frame.firstRow + start
      if (tree.value.key === wanted) return some(row)
      searched.add(tree)
      stack.push({ trees: tree.children, starts: layoutOf(tree).starts, firstRow: row + 1, index: 0 })
    }
  }
  return none
}

/** `index` is `undefined` if some shown key is invalid, or occurs twice. */
const viewByKey = <K extends Key, A>(
  forest: Forest<A>,
  shown: Forest<Shown<K, A>>,
  index: Keyed<K, Shown<K, A>> | undefined
): VisibleBy<K, A> => {
  const top = measure(0, shown.map(layoutOf))
  const { size, slice, indexOf } = viewOf(forest.slice(), top)
  return {
    size,
    slice,
    indexOf,
    height: top.height,
    rowOf: (wanted) => {
      if (index === undefined) return searchFor(wanted, shown, top)
      const found = path(wanted)<K, Shown<K, A>>(index)
      return found._tag === 'Some' ? indexOf(found.value) : none
    },
    offsetOf: (row) => offsetOf(top, row),
    rowAt: (offset) => rowAt(top, offset)
  }
}

/**
 * {@link visible} with the open nodes as keys outside the tree, and rows of any height. The memory belongs to
 * `visibleBy(options)`: it holds the latest forest, and outlives a change of the keys or of the forest. To open or close
 * a node, pass a new array or set. A change in place may not be noticed. With `openByDefault`, the keys name the closed
 * nodes.
 *
 * If two rows have the same key, the rows are still right, and `rowOf` gives the first. Each call then starts afresh.
 *
 * Cost: O(log n) for each row that is new, has gone, was opened or closed, or is above such a row, and the children of
 * the open ones. A node that has never been visible is not read. A new array or set of keys is read once.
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
  height = () => 1,
  openByDefault = false
}: VisibleByOptions<K, A>): ((
  keys: ReadonlyArray<K> | ReadonlySet<K>
) => <B extends A>(forest: Forest<B>) => VisibleBy<K, B>) => {
  let latest: Latest<K, A> | undefined

  const show = (given: ReadonlyArray<K> | ReadonlySet<K>, forest: Forest<A>): VisibleBy<K, A> => {
    // The call takes the memory while it works. So a callback may throw, or call this stage.
    const before = latest ?? nothingShown()
    latest = undefined

    const { keys } = before
    const stale = atOrAbove(before.index, keys.update(given))
    const isOpen = (node: K): boolean => (openByDefault ? !keys.has(node) : keys.has(node))
    const laidOut = layOutForest({ key, height, isOpen }, before.index, stale, forest)
    const index = indexShown(laidOut, before.index)
    const view = before.view && index === before.index ? before.view : viewByKey(forest, laidOut.shown, index)

    latest = index && { keys, index, view }
    return view
  }
  return (keys) =>
    <B extends A>(forest: Forest<B>) =>
      show(keys, forest) as VisibleBy<K, B> // the rows hold the values of the forest that was given
}
