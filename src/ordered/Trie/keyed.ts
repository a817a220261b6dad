// Everything that follows one key down. A key is any iterable of segments, so a string is its characters.
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { mapOption, none, some } from '../../core/result.js'
import { EMPTY } from '../../core/btree/page.js'
import * as Search from '../../core/btree/search.js'
import { insert, remove } from '../../core/btree/update.js'
import { atLeast } from '../range.js'
import type { Branch, Trie } from './model.js'
import { BARE, countOf, reuseBranch, rootOf, withRoot, wrap } from './model.js'

/** The branches from the root along `key`, as far as they exist. */
const follow = <K, V>(trie: Trie<K, V>, key: ReadonlyArray<K>): Array<Branch<K, V>> => {
  let branch = rootOf(trie)
  const branches = [branch]
  for (const segment of key) {
    const child = Search.lookup(trie.ord, branch.children, segment)
    if (child._tag === 'None') break
    branch = child.value
    branches.push(branch)
  }
  return branches
}

/** Replaces the branch at `key`, making the branches above it or dropping those that it leaves empty. */
const editBranch = <K, V>(
  trie: Trie<K, V>,
  key: ReadonlyArray<K>,
  f: (branch: Branch<K, V>) => Branch<K, V>
): Trie<K, V> => {
  const branches = follow(trie, key)
  const before = branches[key.length] ?? BARE
  const after = f(before)
  if (after === before || (after.size === 0 && before.size === 0)) return trie
  const root = key.reduceRight((child, segment, depth): Branch<K, V> => {
    const { size, value, children } = branches[depth] ?? BARE
    return {
      size: size + after.size - before.size,
      value,
      children:
        child.size === 0
          ? remove(trie.ord, children, segment)
          : insert(trie.ord, children, segment, child, true)
    }
  }, after)
  return withRoot(trie, root)
}

/**
 * A trie without keys, whose segments have the order `O`.
 *
 * Cost: O(1).
 *
 * @category By key
 * @example
 * assert.deepStrictEqual([...pipe(Trie.empty(S.Ord), Trie.upsertAt('to', 1))], [[['t', 'o'], 1]])
 */
export const empty = <K, V = never>(O: Ord<K>): Trie<K, V> => wrap<K, V>(O, BARE)

/**
 * Builds a trie from pairs in any order. The last value for a key wins.
 *
 * Cost: O(segments × log siblings).
 *
 * @category By key
 * @example
 * assert.strictEqual(Trie.size(Trie.fromIterable(S.Ord)([['tea', 1], ['ten', 2], ['tea', 3]])), 2)
 */
export const fromIterable =
  <K>(O: Ord<K>) =>
  <V>(entries: Iterable<readonly [Iterable<K>, V]>): Trie<K, V> => {
    let trie = empty<K, V>(O)
    for (const [key, value] of entries) trie = upsertAt<K, V>(key, value)(trie)
    return trie
  }

/**
 * Adds, changes or removes the value at a key: `f` gets the current value or `none`, and gives the new value or `none`.
 *
 * Cost: O(key × log siblings). All other branches are shared.
 *
 * @category By key
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * const renamed = pipe(routes, Trie.alter(['api'], O.map(S.toUpperCase)))
 * assert.deepStrictEqual(pipe(renamed, Trie.lookup(['api'])), O.some('INDEX'))
 */
export const alter = <Q extends K, V, K = Q>(
  key: Iterable<Q>,
  f: (value: Option<V>) => Option<V>
): ((trie: Trie<K, V>) => Trie<K, V>) => {
  const segments = Array.from(key)
  return (trie) =>
    editBranch(trie, segments, (branch) => {
      const value = f(branch.value)
      const size = branch.size + countOf(value) - countOf(branch.value)
      return reuseBranch(branch, { size, value, children: branch.children })
    })
}

/**
 * Changes the value at a key. `none` if the key has no value, even if longer keys start with it.
 *
 * Cost: O(key × log siblings). All other branches are shared.
 *
 * @category By key
 * @since 1.3.0
 * @example
 * const counts = Trie.fromIterable(S.Ord)([['top', 1]])
 * const again = pipe(counts, Trie.modifyAt('top', (count) => count + 1))
 * assert.deepStrictEqual(pipe(again, O.flatMap(Trie.lookup('top'))), O.some(2))
 * assert.deepStrictEqual(pipe(counts, Trie.modifyAt('to', (count) => count + 1)), O.none)
 */
export const modifyAt = <Q extends K, V, K = Q>(
  key: Iterable<Q>,
  f: (value: V) => V
): ((trie: Trie<K, V>) => Option<Trie<K, V>>) => {
  const segments = Array.from<K>(key)
  return (trie) => mapOption(lookup(segments)(trie), (value) => upsertAt<K, V>(segments, f(value))(trie))
}

/**
 * Sets the value at a key. Longer and shorter keys on the same branch keep their values.
 *
 * Cost: O(key × log siblings). All other branches are shared.
 *
 * @function
 * @category By key
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.deepStrictEqual(
 *   [...pipe(routes, Trie.upsertAt([], 'home'), Trie.values)],
 *   ['home', 'index', 'users', 'help']
 * )
 */
export const upsertAt: {
  <Q extends K, W extends V, K = Q, V = W>(key: Iterable<Q>, value: W): (trie: Trie<K, V>) => Trie<K, V>
  // For the trie from `empty`, whose values have the type `never`.
  <Q extends K, V, K = Q>(key: Iterable<Q>, value: V): (trie: Trie<K, V>) => Trie<K, V>
} = <K, V>(key: Iterable<K>, value: V) => alter<K, V>(key, () => some(value))

/**
 * Removes the value at a key, and each branch that is then empty. Longer keys stay.
 *
 * Cost: O(key × log siblings). All other branches are shared.
 *
 * @category By key
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.deepStrictEqual([...pipe(routes, Trie.deleteAt(['api']), Trie.values)], ['users', 'help'])
 */
export const deleteAt = <Q extends K, K = Q>(key: Iterable<Q>): (<V>(trie: Trie<K, V>) => Trie<K, V>) => {
  const segments = Array.from(key)
  return <V>(trie: Trie<K, V>) => alter<K, V>(segments, () => none)(trie)
}

/**
 * Removes `prefix`, and every key that starts with it.
 *
 * Cost: O(prefix × log siblings), however many there are.
 *
 * @category By key
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.deepStrictEqual([...pipe(routes, Trie.deletePrefix(['api']), Trie.values)], ['help'])
 */
export const deletePrefix = <Q extends K, K = Q>(
  prefix: Iterable<Q>
): (<V>(trie: Trie<K, V>) => Trie<K, V>) => {
  const segments = Array.from(prefix)
  return (trie) => editBranch(trie, segments, () => BARE)
}

/**
 * Keeps only `prefix` and the keys that start with it. The prefix is not cut off them.
 *
 * Cost: O(prefix × log siblings), however many there are.
 *
 * @category By key
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.deepStrictEqual([...pipe(routes, Trie.keepPrefix(['api']), Trie.keys)], [['api'], ['api', 'users']])
 */
export const keepPrefix = <Q extends K, K = Q>(
  prefix: Iterable<Q>
): (<V>(trie: Trie<K, V>) => Trie<K, V>) => {
  const segments = Array.from(prefix)
  return <V>(trie: Trie<K, V>) => {
    const branches = follow(trie, segments)
    const kept: Branch<K, V> = branches[segments.length] ?? BARE
    if (kept.size === rootOf(trie).size) return trie
    if (kept.size === 0) return wrap<K, V>(trie.ord, BARE)
    const root = storedKey(trie.ord, branches, segments).reduceRight(
      (child, segment): Branch<K, V> => ({
        size: kept.size,
        value: none,
        children: insert(trie.ord, EMPTY, segment, child, true)
      }),
      kept
    )
    return withRoot(trie, root)
  }
}

/** The segments of `key` as the trie has them, which may differ where the order takes two as equal. */
const storedKey = <K, V>(O: Ord<K>, branches: ReadonlyArray<Branch<K, V>>, key: ReadonlyArray<K>): Array<K> =>
  key.map(
    (segment, depth) =>
      Search.firstAfter((branches[depth] ?? BARE).children, atLeast(O, segment))?.[0] ?? segment
  )

/**
 * The value at a key.
 *
 * Cost: O(key × log siblings).
 *
 * @category By key
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.deepStrictEqual(pipe(routes, Trie.lookup(['api', 'users'])), O.some('users'))
 */
export const lookup = <Q extends K, K = Q>(key: Iterable<Q>): (<V>(trie: Trie<K, V>) => Option<V>) => {
  const segments = Array.from(key)
  return (trie) => follow(trie, segments)[segments.length]?.value ?? none
}

/**
 * Whether a key has a value.
 *
 * Cost: O(key × log siblings).
 *
 * @category By key
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.strictEqual(pipe(routes, Trie.member(['docs'])), false)
 */
export const member = <Q extends K, K = Q>(key: Iterable<Q>): (<V>(trie: Trie<K, V>) => boolean) => {
  const get = lookup<K>(key)
  return (trie) => get(trie)._tag === 'Some'
}

/**
 * The longest stored key that is a prefix of `key`, with its value. For all of them, use {@link prefixes}.
 *
 * Cost: O(key × log siblings).
 *
 * @category By key
 * @example
 * const routes = Trie.fromIterable(S.Ord)([
 *   [['api'], 'index'],
 *   [['api', 'users'], 'users'],
 *   [['docs', 'help'], 'help']
 * ])
 * assert.deepStrictEqual(pipe(routes, Trie.longestPrefix(['api', 'orders', '7'])), O.some([['api'], 'index']))
 */
export const longestPrefix = <Q extends K, K = Q>(
  key: Iterable<Q>
): (<V>(trie: Trie<K, V>) => Option<readonly [ReadonlyArray<K>, V]>) => {
  const segments = Array.from(key)
  return (trie) => {
    const branches = follow(trie, segments)
    const length = branches.findLastIndex(({ value }) => value._tag === 'Some')
    return mapOption(branches[length]?.value ?? none, (value) => [
      storedKey(trie.ord, branches, segments.slice(0, length)),
      value
    ])
  }
}

/**
 * Every entry whose key is a prefix of `key`, shortest first. That includes the empty key, and `key` itself.
 *
 * Cost: O(key × log siblings), and the lengths of the keys that it gives.
 *
 * @category By key
 * @since 1.4.0
 * @example
 * const settings = Trie.fromIterable(S.Ord)([
 *   [[], 'defaults'],
 *   [['src'], 'strict'],
 *   [['test'], 'loose']
 * ])
 * assert.deepStrictEqual(pipe(settings, Trie.prefixes(['src', 'main.ts'])), [
 *   [[], 'defaults'],
 *   [['src'], 'strict']
 * ])
 */
export const prefixes = <Q extends K, K = Q>(
  key: Iterable<Q>
): (<V>(trie: Trie<K, V>) => ReadonlyArray<readonly [ReadonlyArray<K>, V]>) => {
  const segments = Array.from(key)
  return (trie) => {
    const branches = follow(trie, segments)
    const stored = storedKey(trie.ord, branches, segments.slice(0, branches.length - 1))
    return branches.flatMap(({ value }, length) =>
      value._tag === 'Some' ? [[stored.slice(0, length), value.value] as const] : []
    )
  }
}
