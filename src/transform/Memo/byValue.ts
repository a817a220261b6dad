// The ancestors of an edited node are new nodes with their old values. If a callback gave each a fresh object, all
// that inherits from them would look changed. So what it gave for an inner node is also kept by the node's value.
//
// A primitive cannot be a weak key. Its entry is kept by the node instead, and is handed on to the node that takes
// that node's place in the next version. For this, and only then, a stage holds the latest forest that it was given.
import { BigWeakMap } from './bigWeakMap.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import type { Memory } from './stage.js'
import { bySubtree, isObject } from './stage.js'

export class ByValue<A, Entry> {
  readonly #entries = new BigWeakMap<object, Entry>()
  #hasPrimitives = false
  #latest: Forest<A> = nothing

  get(tree: Tree<A>): Entry | undefined {
    return tree._tag === 'Leaf' ? undefined : this.#entries.get(isObject(tree.value) ? tree.value : tree)
  }

  set(tree: Tree<A>, entry: Entry): void {
    if (tree._tag === 'Leaf') return
    this.#hasPrimitives ||= !isObject(tree.value)
    this.#entries.set(isObject(tree.value) ? tree.value : tree, entry)
  }

  /** `stage`, with the entries handed on before each run. `seen` has the nodes that the stage knows. */
  around<Output>(
    stage: (forest: Forest<A>) => Output,
    seen: BigWeakMap<Tree<A>, unknown>
  ): (forest: Forest<A>) => Output {
    return (forest) => {
      if (this.#hasPrimitives) this.#handOn(forest, seen)
      const output = stage(forest)
      if (this.#hasPrimitives) this.#latest = forest.slice()
      return output
    }
  }

  /** Pairs each new node with a sibling that has gone: the one with its value, or else the one in its turn. */
  #handOn(forest: Forest<A>, seen: BigWeakMap<Tree<A>, unknown>): void {
    const paired = new Set<Tree<A>>()
    const lists = [[this.#latest, forest] as const]
    for (const [olds, trees] of lists) {
      const staying = new Set(trees.filter((tree, index) => tree !== olds[index]))
      const gone = olds.filter(
        (old, index) => old._tag === 'Node' && old !== trees[index] && !staying.has(old)
      )
      const goneByValue = new Map(gone.map((old) => [old.value, old]))
      const fresh = [...staying].filter(
        (tree) => tree._tag === 'Node' && !seen.get(tree) && !paired.has(tree)
      )
      const [wanted, taken] = [new Set<unknown>(fresh.map(({ value }) => value)), new Set<Tree<A>>()]
      for (const [turn, tree] of fresh.entries()) {
        const inTurn = gone[turn]
        const old = Object.is(inTurn?.value, tree.value)
          ? inTurn
          : (goneByValue.get(tree.value) ?? (wanted.has(inTurn?.value) ? undefined : inTurn))
        if (old === undefined || taken.has(old)) continue
        taken.add(old)
        const entry = Object.is(old.value, tree.value) ? this.get(old) : undefined
        if (entry !== undefined) this.set(tree, entry)
        paired.add(tree)
        lists.push([old.children, tree.children])
      }
    }
  }
}

/** A stage that calls `f` on the way down. `build` gets that call, and the memory for the results of subtrees. */
export const callingByValue = <A, B, Result, Output>(
  f: (a: A) => B,
  build: (
    memory: Memory<Tree<A>, unknown, Result>,
    call: (tree: Tree<A>) => B
  ) => (forest: Forest<A>) => Output
): ((forest: Forest<A>) => Output) => {
  const [calls, results] = [new ByValue<A, B>(), new BigWeakMap<Tree<A>, Result>()]
  const call = (tree: Tree<A>): B => {
    const known = calls.get(tree)
    if (known !== undefined) return known
    const result = f(tree.value)
    // A primitive result will be the same next time anyway.
    if (isObject(result)) calls.set(tree, result)
    return result
  }
  return calls.around(build(bySubtree(results), call), results)
}
