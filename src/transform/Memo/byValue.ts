// The ancestors of an edited node are new nodes with their old values. If a callback made a fresh object for each of
// them, all that inherits from them would look changed. So a new node takes over the call of the node that it replaces.
//
// A value that is an object usually leads to that call, through a weak table. That holds no version, and works across
// moves and undos. It fails for a primitive, which cannot be a weak key, and for an object that stands in several
// places. From the first such value on, the stage holds the latest forest, and pairs its nodes with those of the next.
import { once } from '../../core/once.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { BigWeakMap } from './bigWeakMap.js'
import type { Predecessors } from './predecessors.js'
import { findPredecessors } from './predecessors.js'
import type { Memory } from './stage.js'
import { bySubtree, isObject } from './stage.js'

/** Finds the call that a node can take over. Only inner nodes are rebuilt around their values, so a leaf has none. */
export class EarlierCalls<A, Result, Call> {
  readonly #byValue = new BigWeakMap<object, Call>()
  #needsLatest = false
  #latest: Forest<A> | undefined
  /** For the forest that the stage is working on. They are found when the first node asks, so an undo pairs nothing. */
  #predecessors: (() => Predecessors<A>) | undefined

  /** `results` is the stage's own memory, and `callIn` reads from a result the call that led to it. */
  constructor(
    readonly results: BigWeakMap<Tree<A>, Result>,
    readonly callIn: (result: Result) => Call
  ) {}

  readonly #isNew = (tree: Tree<A>): boolean => this.results.get(tree) === undefined

  /** The call of the node that `tree` replaces, if that node had the same value. */
  ofPredecessor(tree: Tree<A>): Call | undefined {
    const old = this.#predecessors?.().get(tree)
    if (old === undefined || !Object.is(old.value, tree.value)) return undefined
    const result = this.results.get(old)
    return result === undefined ? undefined : this.callIn(result)
  }

  /** The latest call for the value of `tree`, in whichever node. */
  ofValue({ _tag, value }: Tree<A>): Call | undefined {
    return _tag === 'Node' && isObject(value) ? this.#byValue.get(value) : undefined
  }

  /** For a call that has made an object. A primitive result will be the same next time anyway. */
  record(tree: Tree<A>, call: Call): void {
    if (tree._tag === 'Leaf') return
    const { value } = tree
    if (!isObject(value)) this.#needsLatest = true
    else if (this.#byValue.get(value) === undefined) this.#byValue.add(value, call)
    else {
      // The earlier call for this value did not fit. If the node is new, the value may stand in several places, which
      // one entry cannot serve. So nodes are paired from now on.
      this.#needsLatest ||= this.#isNew(tree)
      this.#byValue.set(value, call)
    }
  }

  /** `stage`, with each forest paired with the one before it, once there is a need. */
  around<Output>(stage: (forest: Forest<A>) => Output): (forest: Forest<A>) => Output {
    return (forest) => {
      const latest = this.#latest
      this.#predecessors = latest && once(() => findPredecessors(latest, forest, this.#isNew))
      try {
        const output = stage(forest)
        if (this.#needsLatest) this.#latest = forest.slice()
        return output
      } finally {
        this.#predecessors = undefined
      }
    }
  }
}

/**
 * A stage that calls `f` on the way down, with nothing but the value. `build` makes it from a memory and from that
 * call. `callIn` reads what `f` gave from the result for a subtree.
 */
export const callingByValue = <A, B, Result, Output>(
  f: (a: A) => B,
  callIn: (result: Result) => B,
  build: (
    memory: Memory<Tree<A>, unknown, Result>,
    call: (tree: Tree<A>) => B
  ) => (forest: Forest<A>) => Output
): ((forest: Forest<A>) => Output) => {
  const results = new BigWeakMap<Tree<A>, Result>()
  const calls = new EarlierCalls(results, callIn)
  const call = (tree: Tree<A>): B => {
    const earlier = calls.ofPredecessor(tree) ?? calls.ofValue(tree)
    if (earlier !== undefined) return earlier
    const result = f(tree.value)
    if (isObject(result)) calls.record(tree, result)
    return result
  }
  return calls.around(build(bySubtree(results), call))
}
