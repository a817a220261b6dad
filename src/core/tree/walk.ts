// The eager walks over anything that branches. They keep their own stack of frames, one for each level
// between the top and the current node, so depth costs heap and never call stack.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is checked against the length first */

/**
 * How to go down. A seed is entered once, in pre-order, and becomes a state that its children can see.
 * `below` then names the seeds under it; an empty answer skips the subtree.
 */
export interface Descent<Seed, State, Top = undefined> {
  /** What the first seeds see in place of a parent's state. */
  readonly top: Top
  readonly enter: (seed: Seed, above: State | Top, index: number) => State
  readonly below: (state: State, seed: Seed) => ReadonlyArray<Seed>
}

/** The descent that needs no state beyond the seed. */
export const through = <Seed>(below: (seed: Seed) => ReadonlyArray<Seed>): Descent<Seed, Seed> => ({
  top: undefined,
  enter: (seed) => seed,
  below: (seed) => below(seed)
})

/** A node that has been entered and waits for the results of its children. */
interface Frame<Seed, State, Result> {
  readonly seed: Seed
  readonly state: State
  // The list that the node is in, to go on with once it is left.
  readonly siblings: ReadonlyArray<Seed>
  readonly results: Array<Result>
  readonly index: number
  readonly above: Frame<Seed, State, Result> | undefined
}

/**
 * Goes down by `descent` and comes up by `leave`, which may keep the fresh array of results it is given. A seed for which
 * `recall` has a result is neither entered nor left.
 */
export const buildUp = <Seed, State, Top, Result>(
  roots: ReadonlyArray<Seed>,
  { top, enter, below }: Descent<Seed, State, Top>,
  leave: (state: State, results: Array<Result>, seed: Seed) => Result,
  recall?: (seed: Seed, above: State | Top) => Result | undefined
): Array<Result> => {
  let above: Frame<Seed, State, Result> | undefined
  let siblings = roots
  // Made to size: results often become a tree's children, and `push` would reserve room for 17.
  let results = new Array<Result>(roots.length)
  let index = 0
  for (;;) {
    if (index < results.length) {
      const seed = siblings[index]!
      const parentState = above ? above.state : top
      const known = recall?.(seed, parentState)
      if (known !== undefined) {
        results[index++] = known
        continue
      }
      const state = enter(seed, parentState, index)
      const children = below(state, seed)
      if (children.length === 0) results[index++] = leave(state, [], seed)
      else {
        above = { seed, state, siblings, results, index, above }
        siblings = children
        results = new Array<Result>(children.length)
        index = 0
      }
    } else if (above) {
      const result = leave(above.state, results, above.seed)
      ;({ siblings, results, index, above } = above)
      results[index++] = result
    } else return results
  }
}

/** Goes down by `descent`, for the sake of what its `enter` does. Nothing comes back up. */
export const walkDown = <Seed, State, Top>(
  roots: ReadonlyArray<Seed>,
  { top, enter, below }: Descent<Seed, State, Top>
): void => {
  const stack: Array<{ readonly seeds: ReadonlyArray<Seed>; readonly above: State | Top; index: number }> = [
    { seeds: roots, above: top, index: 0 }
  ]
  while (stack.length > 0) {
    const frame = stack[stack.length - 1]!
    const index = frame.index++
    if (index < frame.seeds.length) {
      const seed = frame.seeds[index]!
      const state = enter(seed, frame.above, index)
      const seeds = below(state, seed)
      if (seeds.length > 0) stack.push({ seeds, above: state, index: 0 })
    } else stack.pop()
  }
}

/**
 * Visits in pre-order until `stop` says so, and gives the node at which it did. `path` is the path of the
 * current node: one array, changed in place, so copy it to keep it.
 */
export const findInPreOrder = <Seed>(
  roots: ReadonlyArray<Seed>,
  below: (seed: Seed) => ReadonlyArray<Seed>,
  stop: (seed: Seed, path: ReadonlyArray<number>) => boolean
): { readonly found: Seed; readonly path: ReadonlyArray<number> } | undefined => {
  const lists = [roots]
  const path = [-1]
  while (lists.length > 0) {
    const depth = lists.length - 1
    const index = ++path[depth]!
    const seeds = lists[depth]!
    if (index < seeds.length) {
      const seed = seeds[index]!
      if (stop(seed, path)) return { found: seed, path }
      const children = below(seed)
      if (children.length > 0) {
        lists.push(children)
        path.push(-1)
      }
    } else {
      lists.pop()
      path.pop()
    }
  }
  return undefined
}

/** `findInPreOrder` without an end: visits every node. */
export const forEach = <Seed>(
  roots: ReadonlyArray<Seed>,
  below: (seed: Seed) => ReadonlyArray<Seed>,
  visit: (seed: Seed, path: ReadonlyArray<number>) => void
): void => {
  findInPreOrder(roots, below, (seed, path) => {
    visit(seed, path)
    return false
  })
}

/**
 * Compares two forests lexicographically: a node, then its children, then its next sibling; a list that
 * ends first is the smaller. Seeds that are the same object count as equal and are not entered.
 */
export const compareInStep = <Seed>(
  first: ReadonlyArray<Seed>,
  second: ReadonlyArray<Seed>,
  below: (seed: Seed) => ReadonlyArray<Seed>,
  compare: (first: Seed, second: Seed) => -1 | 0 | 1
): -1 | 0 | 1 => {
  const stack = [{ first, second, index: 0 }]
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const index = frame.index++
    if (index < frame.first.length && index < frame.second.length) {
      const a = frame.first[index]!
      const b = frame.second[index]!
      if (a === b) continue
      const ordering = compare(a, b)
      if (ordering !== 0) return ordering
      const next = { first: below(a), second: below(b), index: 0 }
      if (next.first !== next.second) stack.push(next)
    } else if (frame.first.length === frame.second.length) stack.pop()
    else return frame.first.length < frame.second.length ? -1 : 1
  }
  return 0
}
