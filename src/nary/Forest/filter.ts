// Keeping some of the nodes. A predicate is asked at most once for each node, in pre-order.
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import { filterForest } from '../../core/tree/fastWalks.js'
import { siftForest } from '../../core/tree/rebuild.js'
import { matchesSieve, matchingSubtreesSieve, someSieve } from '../../core/tree/sieves.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { nothing, reuseForest, withChildren } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
import type { InferenceHint } from '../inference.js'

/**
 * Keeps the nodes that pass. A node that fails is removed with its subtree, which is not tested.
 *
 * Cost: O(nodes tested). Subtrees that lose nothing are shared.
 *
 * @function
 * @category Filtering
 * @see {@link filterLifting} drops a node and keeps its children.
 * @see {@link keepMatches} keeps the matches and their ancestors.
 * @see {@link keepMatchingSubtrees} also keeps all that is under a match.
 * @see {@link Memo.filter} remembers, for a pipeline that runs after each edit.
 * @example
 * const forest = [Forest.make(1, [Forest.make(-2, [Forest.leaf(3)])]), Forest.leaf(-4)]
 * assert.deepStrictEqual(pipe(forest, Forest.filter((n) => n > 0)), [Forest.leaf(1)])
 */
export const filter: {
  <A, B extends A>(refinement: Refinement<A, B>): (forest: Forest<A>) => Forest<B>
  <A>(predicate: Predicate<A>): <B extends A>(forest: Forest<B>) => Forest<B>
} =
  <A>(keep: Predicate<A>) =>
  (forest: Forest<A>): Forest<A> =>
    filterForest(forest, keep)

/**
 * Maps and filters in one pass. A node that gives `none` is removed with its subtree.
 *
 * Cost: O(nodes tested).
 *
 * @category Filtering
 * @see {@link Memo.filterMap} remembers, for a pipeline that runs after each edit.
 * @example
 * const numbers = Forest.filterMap((text: string) => (/^\d+$/.test(text) ? O.some(Number(text)) : O.none))
 * assert.deepStrictEqual(numbers([Forest.leaf('1'), Forest.make('x', [Forest.leaf('2')])]), [Forest.leaf(1)])
 */
export const filterMap =
  <A, B>(f: (a: A) => Option<B>) =>
  (forest: Forest<A>): Forest<B> =>
    siftForest(forest, someSieve(f))

/**
 * Keeps the nodes that pass. The children of a node that fails take its place.
 *
 * Cost: O(n). Subtrees that lose nothing are shared.
 *
 * @function
 * @category Filtering
 * @see {@link filter} drops a node with all that is under it.
 * @see {@link keepMatches} keeps the matches and their ancestors.
 * @see {@link keepMatchingSubtrees} also keeps all that is under a match.
 * @example
 * const forest = [Forest.make(1, [Forest.make(-2, [Forest.leaf(3)])]), Forest.leaf(-4)]
 * assert.deepStrictEqual(pipe(forest, Forest.filterLifting((n) => n > 0)), [Forest.make(1, [Forest.leaf(3)])])
 */
export const filterLifting: {
  <A, B extends A>(refinement: Refinement<A, B>): (forest: Forest<A>) => Forest<B>
  <A>(predicate: Predicate<A>): <B extends A>(forest: Forest<B>) => Forest<B>
} =
  <A>(keep: Predicate<A>) =>
  (forest: Forest<A>): Forest<A> => {
    // Finished subtrees wait on one stack until a kept ancestor claims them. Handing them up level by
    // level would be quadratic under a long run of failing nodes.
    const waiting: Array<Tree<A>> = []
    const descent: Descent<Tree<A>, number | undefined> = {
      top: undefined,
      enter: (tree) => (keep(tree.value) ? waiting.length : undefined),
      below: (_, tree) => tree.children
    }
    buildUp(forest, descent, (start, _, tree) => {
      if (start !== undefined) waiting.push(withChildren(tree, waiting.splice(start)))
    })
    return reuseForest(forest, waiting)
  }

/**
 * Keeps the matches and their ancestors: what a search box shows.
 *
 * Cost: O(n). Subtrees that lose nothing are shared.
 *
 * @function
 * @category Filtering
 * @see {@link filter} drops a node with all that is under it.
 * @see {@link filterLifting} drops a node and keeps its children.
 * @see {@link keepMatchingSubtrees} also keeps all that is under a match.
 * @see {@link Memo.keepMatches} remembers, for a pipeline that runs after each edit.
 * @example
 * const forest = [Forest.make('a', [Forest.make('hit', [Forest.leaf('b')])]), Forest.leaf('c')]
 * assert.deepStrictEqual(
 *   pipe(
 *     forest,
 *     Forest.keepMatches((s) => s === 'hit')
 *   ),
 *   [Forest.make('a', [Forest.leaf('hit')])]
 * )
 */
export const keepMatches: {
  <A>(hint: InferenceHint<A>): (forest: Forest<A>) => Forest<A>
  <A>(predicate: Predicate<A>): <B extends A>(forest: Forest<B>) => Forest<B>
} =
  <A>(predicate: Predicate<A>) =>
  <B extends A>(forest: Forest<B>): Forest<B> =>
    siftForest(forest, matchesSieve<B>(predicate))

/**
 * Keeps the matches, their ancestors and their descendants. Nothing under a match is tested.
 *
 * Cost: O(nodes tested). Matching subtrees are shared.
 *
 * @function
 * @category Filtering
 * @see {@link filter} drops a node with all that is under it.
 * @see {@link filterLifting} drops a node and keeps its children.
 * @see {@link keepMatches} keeps the matches and their ancestors.
 * @see {@link Memo.keepMatchingSubtrees} remembers, for a pipeline that runs after each edit.
 * @example
 * const found = Forest.make('a', [Forest.make('hit', [Forest.leaf('b')])])
 * assert.deepStrictEqual(
 *   pipe(
 *     [found, Forest.leaf('c')],
 *     Forest.keepMatchingSubtrees((s) => s === 'hit')
 *   ),
 *   [found]
 * )
 */
export const keepMatchingSubtrees: {
  <A>(hint: InferenceHint<A>): (forest: Forest<A>) => Forest<A>
  <A>(predicate: Predicate<A>): <B extends A>(forest: Forest<B>) => Forest<B>
} =
  <A>(predicate: Predicate<A>) =>
  <B extends A>(forest: Forest<B>): Forest<B> =>
    siftForest(forest, matchingSubtreesSieve<B>(predicate))

/**
 * Drops every node deeper than `maxDepth`. The roots have depth 0 and always stay.
 *
 * Cost: O(output). Subtrees that lose nothing are shared.
 *
 * @category Filtering
 * @example
 * assert.deepStrictEqual(pipe([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)], Forest.cutAtDepth(0)), [
 *   Forest.leaf(1),
 *   Forest.leaf(3)
 * ])
 */
export const cutAtDepth =
  (maxDepth: number) =>
  <A>(forest: Forest<A>): Forest<A> => {
    const descent: Descent<Tree<A>, number, number> = {
      top: -1,
      enter: (_, above) => above + 1,
      below: (depth, tree) => (depth + 1 <= maxDepth ? tree.children : nothing)
    }
    return reuseForest(
      forest,
      buildUp(forest, descent, (_, children: Array<Tree<A>>, tree) => withChildren(tree, children))
    )
  }
