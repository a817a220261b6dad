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
import { buildUp } from '../../core/tree/walk.js'

export const isObject = (a: unknown): a is object => Object(a) === a

/** The results so far. `undefined` means that a node is new, so it is never a result. */
export interface Memory<Node, State, Result> {
  readonly recall: (node: Node, above: State | undefined) => Result | undefined
  readonly store: (node: Node, result: Result) => void
}

/** What a stage does with a new node. */
export interface Steps<Node, State, Result> {
  /** On the way down. `above` is the parent's state, and `undefined` for a root. */
  readonly enter: (node: Node, above: State | undefined) => State
  /** The children to go into. */
  readonly below: (state: State, node: Node) => ReadonlyArray<Node>
  /** On the way up. It may keep the array of the children's results. */
  readonly leave: (state: State, results: Array<Result>, node: Node) => Result
}

/** The memory of a stage whose result depends on the subtree alone. */
export const bySubtree = <Node extends object, Result>(
  results = new BigWeakMap<Node, Result>()
): Memory<Node, unknown, Result> => ({
  recall: (node) => results.get(node),
  store: (node, result) => {
    results.add(node, result)
  }
})

/** `bySubtree` for a stage whose callback never reads a leaf. Most nodes are leaves, and these get no entry. */
export const byInnerNode = <A, Result>(
  ofLeaf: (leaf: Tree<A>) => Result
): Memory<Tree<A>, unknown, Result> => {
  const { recall, store } = bySubtree<Tree<A>, Result>()
  return { recall: (tree) => (tree._tag === 'Leaf' ? ofLeaf(tree) : recall(tree, undefined)), store }
}

/** Stands for a result of `undefined`, which a memory would take for a new node. */
const UNDEFINED = /* @__PURE__ */ Symbol('undefined')

export type Stored<B> = B | typeof UNDEFINED

export const stored = <B>(result: B): Stored<B> => (result === undefined ? UNDEFINED : result)

export const restore = <B>(result: Stored<B>): B => (result === UNDEFINED ? (undefined as B) : result) // `stored` got it

export const resultsOf = <Node, State, Result>(
  roots: ReadonlyArray<Node>,
  { recall, store }: Memory<Node, State, Result>,
  { enter, below, leave }: Steps<Node, State, Result>
): Array<Result> => {
  const leaveAndStore = (state: State, results: Array<Result>, node: Node): Result => {
    const result = leave(state, results, node)
    store(node, result)
    return result
  }
  return buildUp(roots, { top: undefined, enter, below }, leaveAndStore, recall)
}

/** `f`, giving the same output when it gets the same array of roots again. */
export const byRoots = <Node, Output>(
  f: (roots: ReadonlyArray<Node>) => Output
): ((roots: ReadonlyArray<Node>) => Output) => {
  // The array of roots is the caller's own and may have changed since, so a copy is kept to check it against.
  const outputs = new WeakMap<
    ReadonlyArray<Node>,
    { readonly roots: ReadonlyArray<Node>; readonly output: Output }
  >()
  return (roots) => {
    const earlier = outputs.get(roots)
    if (earlier && sameItems(earlier.roots, roots)) return earlier.output
    const output = f(roots)
    outputs.set(roots, { roots: roots.slice(), output })
    return output
  }
}

/** A function on forests that remembers. `finish` makes its output from the results of the roots. */
export const stage = <A, State, Result, Output>(
  memory: Memory<Tree<A>, State, Result>,
  {
    enter,
    below = (_, tree) => tree.children,
    leave
  }: Omit<Steps<Tree<A>, State, Result>, 'below'> & Partial<Steps<Tree<A>, State, Result>>,
  finish: (results: Array<Result>, forest: Forest<A>) => Output
): ((forest: Forest<A>) => Output) =>
  byRoots((forest: Forest<A>) => finish(resultsOf(forest, memory, { enter, below, leave }), forest))

/** The `enter` of a stage that does all its work on the way up. */
export const stateless = (): undefined => undefined
