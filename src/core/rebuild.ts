// The two general ways to make a forest out of a forest: new values, or fewer nodes.
import type { Forest, Tree } from './tree.js'
import { nothing, reuse, reuseForest } from './tree.js'
import type { Descent } from './walk.js'
import { build } from './walk.js'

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
    build<Tree<A>, B, Top, Tree<B>>(
      forest,
      { top, enter, below: (_, tree) => tree.children },
      (value, children, tree) => reuse(tree, value, children)
    )
  )

const present = <A>(trees: Array<Tree<A> | undefined>): Forest<A> => {
  if (!trees.includes(undefined)) return trees as Forest<A> // just checked
  return trees.filter((tree) => tree !== undefined).slice()
}

/** Judges each node on the way down, and rebuilds or drops it on the way up from its remaining children. */
export const sift = <A, Verdict, B>(
  forest: Forest<A>,
  judge: (value: A) => Verdict,
  descend: (verdict: Verdict) => boolean,
  rebuild: (verdict: Verdict, tree: Tree<A>, children: Forest<B>) => Tree<B> | undefined
): Forest<B> => {
  const descent: Descent<Tree<A>, Verdict> = {
    top: undefined,
    enter: (tree) => judge(tree.value),
    below: (verdict, tree) => (descend(verdict) ? tree.children : nothing)
  }
  const sifted = build(forest, descent, (verdict, children: Array<Tree<B> | undefined>, tree) =>
    rebuild(verdict, tree, present(children))
  )
  return reuseForest(forest, present(sifted))
}
