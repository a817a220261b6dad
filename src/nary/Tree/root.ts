// A tree is a forest of one root, and this module's functions are those of Forest seen through these.
import type { Option } from 'fp-ts/Option'
import { mapOption } from '../../core/result.js'
import type { Forest, Path, Tree } from '../../core/tree/node.js'

/** The root of a forest that is known to have exactly one. */
export const only = <A>(forest: Forest<A>): Tree<A> => forest[0] as Tree<A> // by that precondition

/** Applies a forest function that gives one root for each root. */
export const onRoot =
  <A, B>(f: (forest: Forest<A>) => Forest<B>) =>
  (tree: Tree<A>): Tree<B> =>
    only(f([tree]))

/** Applies a forest edit that may fail, and keeps the number of roots when it does not. */
export const tryOnRoot = <A>(
  tree: Tree<A>,
  edit: (forest: Forest<A>) => Option<Forest<A>>
): Option<Tree<A>> => mapOption(edit([tree]), only)

/** A path in a tree, as a path in the forest of that one tree. */
export const rooted = (path: Path): Path => [0].concat(path)
