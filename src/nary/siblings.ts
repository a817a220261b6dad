// One step of `mapSiblings`, for the plain function and for the stage that remembers.
import type { Option } from 'fp-ts/Option'
import { some } from '../core/result.js'
import { sameItems } from '../core/same.js'
import type { Forest, Tree } from '../core/tree/node.js'
import { withChildren } from '../core/tree/node.js'

type Transform<A> = (siblings: Forest<A>, parent: Option<A>) => Forest<A>

/** What `f` makes of `siblings`, which stand in the place of `original`. Its array is copied, since `f` may keep it. */
export const transformSiblings = <A>(
  f: Transform<A>,
  original: Forest<A>,
  siblings: Forest<A>,
  parent: Option<A>
): Forest<A> => {
  const replaced = siblings.length === 0 ? siblings : f(siblings, parent)
  return sameItems(original, replaced) ? original : replaced.slice()
}

export const transformChildren = <A>(f: Transform<A>, tree: Tree<A>, children: Forest<A>): Tree<A> =>
  tree._tag === 'Leaf'
    ? tree
    : withChildren(tree, transformSiblings(f, tree.children, children, some(tree.value)))
