// The rows of a tree view. Each open node knows at which row each of its children starts, so a row is found by
// one binary search on each level above it.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- a layout has one item for each tree of its list */
import type { Option } from 'fp-ts/Option'
import { none, some } from '../../../core/result.js'
import type { Forest, Path } from '../../../core/tree/node.js'
import { nothing } from '../../../core/tree/node.js'
import type { Context, Top } from '../../../nary/context.js'
import { Position } from '../../../nary/context.js'
import { byInnerNode, stage } from '../stage.js'

/**
 * The rows of a tree view: in pre-order, every node whose ancestors are all open.
 *
 * @since 1.1.0
 */
export interface Visible<A> {
  /** The number of rows. */
  readonly size: number
  /**
   * The rows from `start` up to, but not including, `end`. Rows that do not exist are left out, so a negative
   * `start` counts as 0.
   *
   * Cost: O(depth × log siblings + rows).
   */
  readonly slice: (start: number, end: number) => ReadonlyArray<Required<Context<A>>>
  /**
   * The row of the node at `path`. `none` if it is hidden, or if there is no such node.
   *
   * Cost: O(path).
   */
  readonly indexOf: (path: Path) => Option<number>
}

/** The rows that one list of siblings takes up. */
export interface Layout {
  readonly size: number
  /** The row of each sibling, counted from that of the first. */
  readonly starts: ReadonlyArray<number>
  /** The layout under each sibling. */
  readonly below: ReadonlyArray<Layout>
}

const NO_ROWS: Layout = { size: 0, starts: nothing, below: nothing }

export const layOut = (below: ReadonlyArray<Layout>): Layout => {
  if (below.length === 0) return NO_ROWS
  let size = 0
  const starts = below.map((layout) => {
    const start = size
    size += 1 + layout.size
    return start
  })
  return { size, starts, below }
}

/** The index of the last of the ascending `starts` that is at most `wanted`, when they are counted from `base`. */
export const lastAtMost = (starts: ReadonlyArray<number>, base: number, wanted: number): number => {
  let low = 0
  let high = starts.length - 1
  while (low < high) {
    const middle = (low + high + 1) >>> 1
    if (base + starts[middle]! <= wanted) low = middle
    else high = middle - 1
  }
  return low
}

/** A list of siblings that is being read, and the index of the next one. */
interface Frame<A> {
  readonly above: Position<A> | Top
  readonly trees: Forest<A>
  readonly layout: Layout
  index: number
}

/** Takes the next sibling of the innermost list as a row, and goes into its children. */
const takeRow = <A>(stack: Array<Frame<A>>): Position<A> => {
  while (stack.at(-1)!.index === stack.at(-1)!.layout.below.length) stack.pop()
  const frame = stack.at(-1)!
  const index = frame.index++
  const row = new Position(frame.trees[index]!, frame.above, index)
  stack.push({ above: row, trees: row.subtree.children, layout: frame.layout.below[index]!, index: 0 })
  return row
}

/** `count` rows from `start` on, all of which exist. */
const readRows = <A>(trees: Forest<A>, layout: Layout, start: number, count: number): Array<Position<A>> => {
  const stack: Array<Frame<A>> = [
    { above: { origin: 'forest', rootCount: trees.length }, trees, layout, index: 0 }
  ]
  // Go down to row `start`. On each level, skip the earlier siblings, and then the row of the ancestor itself.
  for (let skip = start; skip > 0; skip--) {
    const frame = stack.at(-1)!
    frame.index = lastAtMost(frame.layout.starts, 0, skip)
    skip -= frame.layout.starts[frame.index]!
    if (skip > 0) takeRow(stack)
  }
  const rows: Array<Position<A>> = []
  while (rows.length < count) rows.push(takeRow(stack))
  return rows
}

const rowOf = (top: Layout, path: Path): Option<number> => {
  let layout = top
  let row = -1
  for (const index of path) {
    const below = Number.isInteger(index) ? layout.below[index] : undefined
    if (below === undefined) return none
    row += 1 + layout.starts[index]!
    layout = below
  }
  return row < 0 ? none : some(row)
}

export const viewOf = <A>(roots: Forest<A>, layout: Layout): Visible<A> => {
  const clamp = (row: number): number => Math.min(Math.max(Math.trunc(row) || 0, 0), layout.size)
  return {
    size: layout.size,
    slice: (start, end) =>
      clamp(start) < clamp(end) ? readRows(roots, layout, clamp(start), clamp(end) - clamp(start)) : [],
    indexOf: (path) => rowOf(layout, path)
  }
}

/**
 * The rows of a tree view, for a virtualised list: their number, and any window of them without a walk over the
 * rest. They are those of `Forest.walk({ descend: isOpen })`. `isOpen` is asked only about visible nodes that have
 * children. It must depend on the value alone, so keep the flag in the value and toggle it by an edit. To keep
 * the open nodes outside the tree, use {@link visibleBy}.
 *
 * Cost: O(new visible nodes and their children).
 *
 * @since 1.1.0
 * @example
 * const rowsOf = Memo.visible((name: string) => name !== '.git')
 * const rows = rowsOf([
 *   Forest.make('.git', [Forest.leaf('HEAD')]),
 *   Forest.make('src', [Forest.leaf('a.ts'), Forest.leaf('b.ts')])
 * ])
 * assert.strictEqual(rows.size, 4)
 * assert.deepStrictEqual(rows.slice(1, 3).map(({ value, depth }) => [value, depth]), [['src', 0], ['a.ts', 1]])
 * assert.deepStrictEqual([rows.indexOf([1, 1]), rows.indexOf([0, 0])], [O.some(3), O.none])
 */
export const visible = <A>(isOpen: (value: A) => boolean): (<B extends A>(forest: Forest<B>) => Visible<B>) =>
  stage<A, boolean, Layout, Visible<A>>(
    byInnerNode(() => NO_ROWS),
    {
      enter: (tree) => isOpen(tree.value),
      below: (open, tree) => (open ? tree.children : nothing),
      leave: (_, below) => layOut(below)
    },
    (below, forest) => viewOf(forest.slice(), layOut(below))
  ) as <B extends A>(forest: Forest<B>) => Visible<B> // the rows hold the values of the forest that was given
