// Operations on two tries. They use the order of the first, and rebuild the second in that order if its `Ord` is another
// object.
import type { Eq } from 'fp-ts/Eq'
import type { Magma } from 'fp-ts/Magma'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { isContained } from '../../core/btree/combine.js'
import { DROP, merge } from '../../core/btree/merge.js'
import { sameOption, sameValue } from '../../core/same.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
import type { Branch, Trie } from './model.js'
import { concatValues, countOf, reuseBranch, rootOf, withRoot } from './model.js'
import { rootInOrderOf } from './reorder.js'

/** The branches of the two tries for one key. */
type Pair<K, V> = readonly [first: Branch<K, V>, second: Branch<K, V>]

/** The children that both branches have, in order. */
const commonChildren = <K, V>(O: Ord<K>, [first, second]: Pair<K, V>): Array<Pair<K, V>> => {
  const pairs: Array<Pair<K, V>> = []
  merge(O, first.children, second.children, {
    onlyFirst: 'drop',
    onlySecond: 'drop',
    both: (_, a, b) => {
      pairs.push([a, b])
      return DROP
    }
  })
  return pairs
}

interface Joined<K, V> {
  readonly branch: Branch<K, V>
  /** The number of keys, at it or under it, that both tries have. */
  readonly common: number
}

/** One branch for a pair. `below` has the results for its common children, in order. */
const join = <K, V>(
  O: Ord<K>,
  [first, second]: Pair<K, V>,
  value: Option<V>,
  below: ReadonlyArray<Joined<K, V>>
): Joined<K, V> => {
  let index = 0
  const children = merge<K, Branch<K, V>, Branch<K, V>, Branch<K, V>>(O, first.children, second.children, {
    onlyFirst: 'keep',
    onlySecond: 'keep',
    both: () => (below[index++] as Joined<K, V>).branch // there is one for each common child
  })
  const commonHere = Math.min(countOf(first.value), countOf(second.value))
  const common = below.reduce((sum, child) => sum + child.common, commonHere)
  const size = first.size + second.size - common
  return { branch: reuseBranch(first, { size, value, children }), common }
}

/**
 * The entries of both tries. Where both have a key, the values are combined, the piped one first. The result has the
 * order of the piped trie, and where that takes two segments as equal, the piped trie's segment stays.
 *
 * Cost: O(log siblings) for each child of a branch that both tries have. All other branches are shared. `concat` is
 * called for every common key, shared or not. If `second` has another `Ord` object, it is sorted first.
 *
 * @category The whole trie
 * @since 1.3.0
 * @example
 * const monday = Trie.fromIterable(S.Ord)([['to', 1], ['top', 2]])
 * const tuesday = Trie.fromIterable(S.Ord)([['top', 10], ['toy', 20]])
 * assert.deepStrictEqual([...pipe(monday, Trie.union(N.SemigroupSum)(tuesday), Trie.values)], [1, 12, 20])
 */
export const union =
  <V>(M: Magma<V>) =>
  <K>(second: Trie<K, V>) =>
  (first: Trie<K, V>): Trie<K, V> => {
    const descent: Descent<Pair<K, V>, Option<V>> = {
      top: undefined,
      enter: ([a, b]) => concatValues(M, a.value, b.value),
      below: (_, pair) => commonChildren(first.ord, pair)
    }
    const roots: Pair<K, V> = [rootOf(first), rootInOrderOf(first.ord, second, M)]
    const [root] = buildUp([roots], descent, (value, below: Array<Joined<K, V>>, pair) =>
      join(first.ord, pair, value, below)
    )
    return withRoot(first, (root as Joined<K, V>).branch) // there is one for the root
  }

/**
 * Equality by content. Segments are compared by the first trie's order, and identical values count as equal.
 *
 * Cost: O(branches that are not shared).
 *
 * @category The whole trie
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * const again = pipe(routes, Trie.upsertAt(['new', 'page'], 'draft'), Trie.deleteAt(['new', 'page']))
 * assert.strictEqual(Trie.getEq<string, string>(S.Eq).equals(routes, again), true)
 */
export const getEq = <K, V>(E: Eq<V>): Eq<Trie<K, V>> => ({
  equals: (first, second) => {
    if (rootOf(first).size !== rootOf(second).size) return false
    const secondRoot = rootInOrderOf(first.ord, second, { concat: (_, later) => later })
    const pending: Array<Pair<K, V>> = [[rootOf(first), secondRoot]]
    const compareLater = (a: Branch<K, V>, b: Branch<K, V>): boolean => {
      pending.push([a, b])
      return true
    }
    const areEqual = (a: V, b: V): boolean => sameValue(E, a, b)
    for (let pair = pending.pop(); pair; pair = pending.pop()) {
      const [a, b] = pair
      if (a.size !== b.size || !sameOption(a.value, b.value, areEqual)) return false
      if (!isContained(first.ord, a.children, b.children, compareLater)) return false
    }
    return true
  }
})
