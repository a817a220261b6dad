// Everything that goes through all of a trie. A key comes before the keys that start with it, and siblings
// come in the order of their segments.
import type { Monoid } from 'fp-ts/Monoid'
import type { Option } from 'fp-ts/Option'
import type { Show } from 'fp-ts/Show'
import { foldMapAll } from '../../core/concat.js'
import { mapOption } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp, through } from '../../core/tree/walk.js'
import { collect, mapValues } from '../../core/btree/fold.js'
import type { Entry } from '../../core/btree/search.js'
import { entry } from '../sorted.js'
import type { Branch, Trie } from './model.js'
import { branchesUnder, reuseBranch, rootOf, scanTrie, withRoot } from './model.js'

const below = <K, V>(branch: Branch<K, V>): ReadonlyArray<Entry<K, Branch<K, V>>> =>
  collect(branch.children, entry)

/**
 * The number of keys that have a value.
 *
 * Cost: O(1).
 *
 * @category The whole trie
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.strictEqual(Trie.size(routes), 3)
 */
export const size = <K, V>(trie: Trie<K, V>): number => rootOf(trie).size

/**
 * Whether no key has a value.
 *
 * Cost: O(1).
 *
 * @category The whole trie
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.strictEqual(pipe(routes, Trie.keepPrefix(['shop']), Trie.isEmpty), true)
 */
export const isEmpty = <K, V>(trie: Trie<K, V>): boolean => size(trie) === 0

/**
 * The entries in order. Lazy, and can be iterated again.
 *
 * Cost: O(key) for each entry.
 *
 * @category The whole trie
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * const [first] = Trie.entries(routes)
 * assert.deepStrictEqual(first, [['api'], 'index'])
 */
export const entries = <K, V>(trie: Trie<K, V>): Iterable<readonly [ReadonlyArray<K>, V]> =>
  scanTrie(rootOf(trie), (segments, value) => [segments.slice(), value])

/**
 * The keys in order. Lazy, and can be iterated again.
 *
 * Cost: O(key) for each key.
 *
 * @category The whole trie
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.deepStrictEqual(Array.from(Trie.keys(routes), (key) => key.join('/')), ['api', 'api/users', 'docs/help'])
 */
export const keys = <K, V>(trie: Trie<K, V>): Iterable<ReadonlyArray<K>> =>
  scanTrie(rootOf(trie), (segments) => segments.slice())

/**
 * The values in the order of their keys. Lazy, and can be iterated again.
 *
 * Cost: O(1) for each branch passed.
 *
 * @category The whole trie
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.deepStrictEqual([...Trie.values(routes)], ['index', 'users', 'help'])
 */
export const values = <K, V>(trie: Trie<K, V>): Iterable<V> => scanTrie(rootOf(trie), (_, value) => value)

/**
 * Accumulates the values in the order of their keys.
 *
 * Cost: O(branches).
 *
 * @category The whole trie
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.strictEqual(pipe(routes, Trie.reduce('', (text, page) => text + page.charAt(0))), 'iuh')
 */
export const reduce =
  <V, B>(b: B, f: (b: B, value: V) => B) =>
  <K>(trie: Trie<K, V>): B =>
    Array.from(values(trie)).reduce((result, value) => f(result, value), b)

/**
 * `reduce` whose function also sees the key.
 *
 * Cost: O(the length of all keys).
 *
 * @category The whole trie
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.strictEqual(pipe(routes, Trie.reduceWithIndex(0, (key, longest) => Math.max(longest, key.length))), 2)
 */
export const reduceWithIndex =
  <K, V, B>(b: B, f: (key: ReadonlyArray<K>, b: B, value: V) => B) =>
  (trie: Trie<K, V>): B => {
    let result = b
    for (const [key, value] of entries(trie)) result = f(key, result, value)
    return result
  }

/**
 * Maps each value into a monoid and combines them in the order of their keys.
 *
 * Cost: O(branches).
 *
 * @category The whole trie
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.strictEqual(pipe(routes, Trie.foldMap(N.MonoidSum)(S.size)), 14)
 */
export const foldMap =
  <M>(M: Monoid<M>) =>
  <V>(f: (value: V) => M) =>
  <K>(trie: Trie<K, V>): M =>
    foldMapAll(M, Array.from(values(trie)), f)

/**
 * Applies `f` to every value, in the order of the keys.
 *
 * Cost: O(branches). Branches in which `f` changes nothing are shared.
 *
 * @category The whole trie
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.deepStrictEqual([...pipe(routes, Trie.map(S.size), Trie.values)], [5, 5, 4])
 */
export const map =
  <A, B>(f: (value: A) => B) =>
  <K>(trie: Trie<K, A>): Trie<K, B> => {
    const descent: Descent<Branch<K, A>, Option<B>> = {
      top: undefined,
      enter: ({ value }) => mapOption(value, f),
      below: (_, branch) => branchesUnder(branch)
    }
    const [root] = buildUp([rootOf(trie)], descent, (value, results: Array<Branch<K, B>>, branch) => {
      let index = 0
      const children = mapValues(branch.children, () => results[index++] as Branch<K, B>) // one for each child
      return reuseBranch(branch, { size: branch.size, value, children })
    })
    return withRoot(trie, root as Branch<K, B>) // there is one for the root
  }

/** One branch of a trie, as the value of a tree. */
export interface Segment<K, V> {
  /** Missing only on the root that holds the value of the empty key. */
  readonly name?: K
  /** `none` if no key ends at this branch. */
  readonly value: Option<V>
}

/**
 * The branches as trees, one for each first segment. If the empty key has a value, they are all under one
 * root that holds it.
 *
 * Cost: O(branches).
 *
 * @category The whole trie
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * const drawing = pipe(routes, Trie.toForest, Render.text({ label: ({ name = '/' }) => name }))
 * assert.strictEqual(drawing, 'api\n└── users\ndocs\n└── help')
 */
export const toForest = <K, V>(trie: Trie<K, V>): Forest<Segment<K, V>> => {
  const root = rootOf(trie)
  const forest = buildUp(
    below(root),
    through<Entry<K, Branch<K, V>>>(([, branch]) => below(branch)),
    ([segment, { value }], children: Array<Tree<Segment<K, V>>>) => adopt({ name: segment, value }, children)
  )
  return root.value._tag === 'None' ? forest : [adopt({ value: root.value }, forest)]
}

/**
 * Prints the entries in order, each key as the list of its segments. `SK` shows one segment.
 *
 * Cost: O(output).
 *
 * @category The whole trie
 * @since 1.3.0
 * @example
 * const counts = Trie.fromIterable(S.Ord)([['a', 1], ['an', 2]])
 * assert.strictEqual(Trie.getShow(S.Show, N.Show).show(counts), 'Trie([[["a"], 1], [["a", "n"], 2]])')
 */
export const getShow = <K, V>(SK: Show<K>, SV: Show<V>): Show<Trie<K, V>> => {
  const showEntry = (key: ReadonlyArray<K>, value: V): string =>
    `[[${key.map((segment) => SK.show(segment)).join(', ')}], ${SV.show(value)}]`
  return { show: (trie) => `Trie([${Array.from(scanTrie(rootOf(trie), showEntry)).join(', ')}])` }
}
