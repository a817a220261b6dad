// Making one node out of several.
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import type { Semigroup } from 'fp-ts/Semigroup'
import { concatAll } from '../../core/concat.js'
import { groupByKey } from '../../core/group.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { reuse, reuseForest, valueOf } from '../../core/tree/node.js'
import { buildUp, through } from '../../core/tree/walk.js'

/** The trees that become one node. */
type Run<A> = ReadonlyNonEmptyArray<Tree<A>>

const join = <A>(S: Semigroup<A>, run: Run<A>, children: Forest<A>): Tree<A> =>
  reuse(run[0], concatAll(S, run, valueOf), children)

/**
 * Unites two forests. On every level, siblings with one key become one node, whose value is theirs combined in order.
 * The nodes of the piped forest come first. Keys compare as those of a `Map`, and may repeat under different parents.
 *
 * Cost: O(both sizes). A subtree that meets no other is shared.
 *
 * @category Combining
 * @since 1.1.0
 * @example
 * const first = [Forest.make('FR', [Forest.leaf('Paris')])]
 * const second = [
 *   Forest.make('US', [Forest.leaf('Paris')]),
 *   Forest.make('FR', [Forest.leaf('Paris'), Forest.leaf('Lyon')])
 * ]
 * const united = pipe(first, Forest.unionBy((name: string) => name, { concat: (name) => name })(second))
 * assert.deepStrictEqual(united, [
 *   Forest.make('FR', [Forest.leaf('Paris'), Forest.leaf('Lyon')]),
 *   Forest.make('US', [Forest.leaf('Paris')])
 * ])
 */
export const unionBy =
  <A>(key: (value: A) => unknown, S: Semigroup<A>) =>
  (second: Forest<A>) =>
  (first: Forest<A>): Forest<A> => {
    const runsIn = (lists: ReadonlyArray<Forest<A>>): ReadonlyArray<Run<A>> =>
      groupByKey(lists.flat(), (tree) => key(tree.value)).map(({ rows }) => rows)
    const descent = through<Run<A>>((run) => runsIn(run.map(({ children }) => children)))
    return reuseForest(
      first,
      buildUp(runsIn([first, second]), descent, (run, children: Array<Tree<A>>) => join(S, run, children))
    )
  }

/**
 * Makes one node of each node and its only child, as a file browser shows `src/main/java`. The values are combined from
 * the top down. An only child that is a leaf is joined too, unless `canJoin` refuses the pair. That gets the values
 * of the parent and the child as they were in the input.
 *
 * Cost: O(n). Subtrees without an only child are shared.
 *
 * @category Combining
 * @since 1.1.0
 * @example
 * const folders = [Forest.make('src', [Forest.make('main', [Forest.leaf('a.ts'), Forest.leaf('b.ts')])])]
 * const joined = pipe(folders, Forest.collapseChains({ concat: (above, below) => `${above}/${below}` }))
 * assert.deepStrictEqual(joined, [Forest.make('src/main', [Forest.leaf('a.ts'), Forest.leaf('b.ts')])])
 */
export const collapseChains =
  <A>(S: Semigroup<A>, canJoin: (parent: A, child: A) => boolean = () => true) =>
  (forest: Forest<A>): Forest<A> => {
    const chainFrom = (top: Tree<A>): Run<A> => {
      const chain: [Tree<A>, ...Array<Tree<A>>] = [top]
      let last = top
      while (
        last._tag === 'Node' &&
        last.children.length === 1 &&
        canJoin(last.value, last.children[0].value)
      ) {
        last = last.children[0]
        chain.push(last)
      }
      return chain
    }
    const descent = through<Run<A>>((chain) => (chain.at(-1) ?? chain[0]).children.map(chainFrom))
    return reuseForest(
      forest,
      buildUp(forest.map(chainFrom), descent, (chain, children: Array<Tree<A>>) => join(S, chain, children))
    )
  }
