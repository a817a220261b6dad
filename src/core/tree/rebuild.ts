// The two general ways to make a forest out of a forest: new values, or fewer nodes.
import type { Forest, Tree } from './node.js'
import { nothing, reuse, reuseForest } from './node.js'
import type { Descent } from './walk.js'
import { buildUp } from './walk.js'

/**
 * Gives each node, in pre-order, a new value computed from its subtree and its parent's new value.
 * Subtrees in which no value changes are kept.
 */
export const relabel = <A, B, Top>(
  forest: Forest<A>,
  top: Top,
  enter: (tree: Tree<A>, above: B | Top) => B
): Forest<B> =>
  reuseForest(
    forest,
    buildUp<Tree<A>, B, Top, Tree<B>>(
      forest,
      { top, enter, below: (_, tree) => tree.children },
      (value, children, tree) => reuse(tree, value, children)
    )
  )

/** How a filter judges each node on the way down, and rebuilds it on the way up from its remaining children. */
export interface Sieve<A, Verdict, B> {
  readonly judge: (value: A) => Verdict
  readonly descends: (verdict: Verdict) => boolean
  /** `null` drops the node. */
  readonly rebuild: (verdict: Verdict, tree: Tree<A>, children: Forest<B>) => Tree<B> | null
}

/** The trees that were not dropped. The copy gives back the room that `filter` reserves. */
export const present = <A>(trees: Array<Tree<A> | null>): Forest<A> => {
  if (!trees.includes(null)) return trees as Forest<A> // just checked
  return trees.filter((tree) => tree !== null).slice()
}

export const siftForest = <A, Verdict, B>(
  forest: Forest<A>,
  { judge, descends, rebuild }: Sieve<A, Verdict, B>
): Forest<B> => {
  const descent: Descent<Tree<A>, Verdict> = {
    top: undefined,
    enter: (tree) => judge(tree.value),
    below: (verdict, tree) => (descends(verdict) ? tree.children : nothing)
  }
  const sifted = buildUp(forest, descent, (verdict, children: Array<Tree<B> | null>, tree) =>
    rebuild(verdict, tree, present(children))
  )
  return reuseForest(forest, present(sifted))
}
