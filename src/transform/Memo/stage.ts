// The kernel of every stage: a walk that asks a memory about each node, and goes into it only if it is new.
//
// - A tree never changes, so the object stands for its whole subtree, wherever that has moved.
// - A memory holds its nodes weakly. A result may refer to its own node and to those under it, never to one above,
//   so a subtree that lives on keeps no old version alive.
// - A result is stored only when it is complete, and a walk keeps its state to itself. So a callback may throw, or
//   call the same stage.
// - A leaf needs an entry of its own if a callback reads it: it may outlive its parent and all its siblings.
import { BigWeakMap } from './bigWeakMap.js'
import { sameItems } from '../../core/same.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'

export const isObject = (a: unknown): a is object => Object(a) === a

/** The results so far. `undefined` means that a node is new, so it is never a result. */
export interface Memory<A, State, Result> {
  readonly recall: (tree: Tree<A>, above: State | undefined) => Result | undefined
  readonly store: (tree: Tree<A>, result: Result) => void
}

/** What a stage does with a new node. */
export interface Steps<A, State, Result> {
  /** On the way down. `above` is the parent's state, and `undefined` for a root. */
  readonly enter: (tree: Tree<A>, above: State | undefined) => State
  /** Whether to go into the children. Default: always. */
  readonly descends?: (state: State) => boolean
  /** On the way up. It may keep the array of the children's results. */
  readonly leave: (state: State, results: Array<Result>, tree: Tree<A>) => Result
}

/** The memory of a stage whose result depends on the subtree alone. */
export const bySubtree = <A, Result>(
  results = new BigWeakMap<Tree<A>, Result>()
): Memory<A, unknown, Result> => ({
  recall: (tree) => results.get(tree),
  store: (tree, result) => {
    results.add(tree, result)
  }
})

/** `bySubtree` for a stage whose callback never reads a leaf. Most nodes are leaves, and these get no entry. */
export const byInnerNode = <A, Result>(ofLeaf: (leaf: Tree<A>) => Result): Memory<A, unknown, Result> => {
  const { recall, store } = bySubtree<A, Result>()
  return { recall: (tree) => (tree._tag === 'Leaf' ? ofLeaf(tree) : recall(tree, undefined)), store }
}

const resultsOf = <A, State, Result>(
  forest: Forest<A>,
  { recall, store }: Memory<A, State, Result>,
  { enter, descends, leave }: Steps<A, State, Result>
): Array<Result> => {
  // A known node has nothing below it, so `buildUp` leaves it right after entering it.
  let known: Result | undefined
  const descent: Descent<Tree<A>, State> = {
    top: undefined,
    enter: (tree, above) => {
      known = recall(tree, above)
      return known === undefined ? enter(tree, above) : (undefined as State) // a known node's state is never read
    },
    below: (state, tree) => (known === undefined && (!descends || descends(state)) ? tree.children : nothing)
  }
  return buildUp(forest, descent, (state, results: Array<Result>, tree) => {
    let result = known
    known = undefined
    if (result === undefined) store(tree, (result = leave(state, results, tree)))
    return result
  })
}

/** A function on forests that remembers. `finish` makes its output from the results of the roots. */
export const stage = <A, State, Result, Output>(
  memory: Memory<A, State, Result>,
  steps: Steps<A, State, Result>,
  finish: (results: Array<Result>, forest: Forest<A>) => Output
): ((forest: Forest<A>) => Output) => {
  // The array of roots is the caller's own and may have changed since, so a copy is kept to check it against.
  const outputs = new WeakMap<Forest<A>, { readonly roots: Forest<A>; readonly output: Output }>()
  return (forest) => {
    const earlier = outputs.get(forest)
    if (earlier && sameItems(earlier.roots, forest)) return earlier.output
    const output = finish(resultsOf(forest, memory, steps), forest)
    outputs.set(forest, { roots: forest.slice(), output })
    return output
  }
}

/** The `enter` of a stage that does all its work on the way up. */
export const stateless = (): undefined => undefined
