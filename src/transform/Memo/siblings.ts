// The stages that work on whole lists of siblings.
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { none } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { reuseForest, withChildren } from '../../core/tree/node.js'
import { transformChildren, transformSiblings } from '../../nary/siblings.js'
import { sorter } from './sorter.js'
import { byInnerNode, stage, stateless } from './stage.js'

/**
 * {@link Forest.sortChildren}, remembering. Only the children of new nodes are sorted. In a long list, the siblings
 * that were sorted together before are not compared with each other again.
 *
 * Cost: O(new nodes and their children), and O(log siblings) comparisons for each child that is new or has moved.
 *
 * @since 1.1.0
 * @example
 * const sort = Memo.sortChildren(N.Ord)
 * const branch = Forest.make(1, [Forest.leaf(3), Forest.leaf(2)])
 * assert.deepStrictEqual(sort([branch]), [Forest.make(1, [Forest.leaf(2), Forest.leaf(3)])])
 * assert.strictEqual(sort([branch, Forest.leaf(0)])[1], sort([branch])[0])
 */
export const sortChildren = <A>(O: Ord<A>): (<B extends A>(forest: Forest<B>) => Forest<B>) => {
  const sort = sorter(O)
  const sorting = stage<A, undefined, Tree<A>, Forest<A>>(
    byInnerNode((leaf) => leaf),
    { enter: stateless, leave: (_, children, tree) => withChildren(tree, sort(children)) },
    (roots, forest) => reuseForest(forest, sort(roots))
  )
  return sorting as <B extends A>(forest: Forest<B>) => Forest<B> // sorting brings in no other values
}

/**
 * {@link Forest.mapSiblings}, remembering. `f` runs for the children of each new node, and for a new list of roots.
 * Trees that `f` makes are new each time that it runs.
 *
 * Cost: O(new nodes and their children). Every other subtree gives the object that it gave before.
 *
 * @since 1.1.0
 * @example
 * const firstTwo = Memo.mapSiblings<number>((siblings) => siblings.slice(0, 2))
 * const branch = Forest.make(0, [Forest.leaf(1), Forest.leaf(2), Forest.leaf(3)])
 * assert.deepStrictEqual(firstTwo([branch]), [Forest.make(0, [Forest.leaf(1), Forest.leaf(2)])])
 * assert.strictEqual(firstTwo([branch, Forest.leaf(4)])[0], firstTwo([branch])[0])
 */
export const mapSiblings = <A>(
  f: (siblings: Forest<A>, parent: Option<A>) => Forest<A>
): ((forest: Forest<A>) => Forest<A>) =>
  stage<A, undefined, Tree<A>, Forest<A>>(
    byInnerNode((leaf) => leaf),
    { enter: stateless, leave: (_, children, tree) => transformChildren(f, tree, children) },
    (roots, forest) => transformSiblings(f, forest, roots, none)
  )
