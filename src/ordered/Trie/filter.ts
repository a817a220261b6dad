// Keeping some of the values. A branch goes when no value is left at it or under it.
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import { filterEntries } from '../../core/btree/combine.js'
import { DROP } from '../../core/btree/merge.js'
import { none, some } from '../../core/result.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
import type { Branch, Trie } from './model.js'
import { branchesUnder, countOf, reuseBranch, rootOf, withRoot } from './model.js'

/**
 * Maps and filters in one pass, in the order of the keys. A key that goes does not take longer keys with it.
 *
 * Cost: O(branches). Branches in which `f` changes nothing are shared.
 *
 * @category The whole trie
 * @since 1.3.0
 * @example
 * const counts = Trie.fromIterable(S.Ord)([['to', 1], ['top', 3]])
 * const common = pipe(counts, Trie.filterMap((count) => (count > 1 ? O.some(`${count} times`) : O.none)))
 * assert.deepStrictEqual([...common], [[['t', 'o', 'p'], '3 times']])
 */
export const filterMap =
  <A, B>(f: (value: A) => Option<B>) =>
  <K>(trie: Trie<K, A>): Trie<K, B> => {
    const descent: Descent<Branch<K, A>, Option<B>> = {
      top: undefined,
      enter: ({ value }) => (value._tag === 'Some' ? f(value.value) : none),
      below: (_, branch) => branchesUnder(branch)
    }
    const [root] = buildUp([rootOf(trie)], descent, (value, results: Array<Branch<K, B>>, branch) => {
      let index = 0
      const children = filterEntries<K, Branch<K, A>, Branch<K, B>>(trie.ord, branch.children, () => {
        const child = results[index++] as Branch<K, B> // there is one for each child
        return child.size > 0 ? child : DROP
      })
      const size = results.reduce((sum, child) => sum + child.size, countOf(value))
      return reuseBranch(branch, { size, value, children })
    })
    return withRoot(trie, root as Branch<K, B>) // there is one for the root
  }

/**
 * Keeps the keys whose values pass. A key that goes does not take longer keys with it; `deletePrefix` does that.
 *
 * Cost: O(branches). Branches that lose nothing are shared.
 *
 * @function
 * @category The whole trie
 * @since 1.3.0
 * @example
 * const counts = Trie.fromIterable(S.Ord)([['to', 1], ['top', 3]])
 * assert.deepStrictEqual([...pipe(counts, Trie.filter((count) => count > 1))], [[['t', 'o', 'p'], 3]])
 */
export const filter: {
  <A, B extends A>(refinement: Refinement<A, B>): <K>(trie: Trie<K, A>) => Trie<K, B>
  <A>(predicate: Predicate<A>): <K, B extends A>(trie: Trie<K, B>) => Trie<K, B>
} = <A>(keep: Predicate<A>) => filterMap((value: A) => (keep(value) ? some(value) : none))
