// The lazy walks. Each is a single generator with its own stack or queue: a nested `yield*` would cost
// O(depth) for every item. Nothing is entered, and `below` is not asked, before the consumer needs it.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is checked against the length first */
import type { Descent } from './walk.js'

/** Parents first, children first, or level by level. Siblings always come from left to right. */
export type WalkOrder = 'pre' | 'post' | 'level'

/** An iterable that starts afresh for each consumer, which a bare generator does not. */
export const lazily = <A>(start: () => Iterator<A>): Iterable<A> => ({ [Symbol.iterator]: start })

interface Group<Seed, State> {
  readonly state: State
  readonly seeds: ReadonlyArray<Seed>
}

function* depthFirst<Seed, State, Top, Item>(
  parentsFirst: boolean,
  roots: ReadonlyArray<Seed>,
  { top, enter, below }: Descent<Seed, State, Top>,
  show: (state: State) => Item
): Iterator<Item> {
  const stack: Array<Group<Seed, State> & { index: number }> = []
  let rootIndex = 0
  for (;;) {
    const frame = stack.at(-1)
    const seeds = frame ? frame.seeds : roots
    const index = frame ? frame.index++ : rootIndex++
    if (index < seeds.length) {
      const seed = seeds[index]!
      const state = enter(seed, frame ? frame.state : top, index)
      if (parentsFirst) yield show(state)
      const children = below(state, seed)
      if (children.length > 0) stack.push({ state, seeds: children, index: 0 })
      else if (!parentsFirst) yield show(state)
    } else if (frame) {
      stack.pop()
      if (!parentsFirst) yield show(frame.state)
    } else return
  }
}

function* breadthFirst<Seed, State, Top, Item>(
  roots: ReadonlyArray<Seed>,
  { top, enter, below }: Descent<Seed, State, Top>,
  show: (state: State) => Item
): Iterator<Item> {
  let level: ReadonlyArray<Group<Seed, State | Top>> = [{ state: top, seeds: roots }]
  while (level.length > 0) {
    const next: Array<Group<Seed, State>> = []
    for (const { state: above, seeds } of level) {
      for (let index = 0; index < seeds.length; index++) {
        const seed = seeds[index]!
        const state = enter(seed, above, index)
        yield show(state)
        const children = below(state, seed)
        if (children.length > 0) next.push({ state, seeds: children })
      }
    }
    level = next
  }
}

export const iterate = <Seed, State, Top, Item>(
  order: WalkOrder,
  roots: ReadonlyArray<Seed>,
  descent: Descent<Seed, State, Top>,
  show: (state: State) => Item
): Iterable<Item> =>
  lazily(() =>
    order === 'level' ? breadthFirst(roots, descent, show) : depthFirst(order === 'pre', roots, descent, show)
  )
