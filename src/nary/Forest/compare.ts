// Comparing, hashing and printing by structure.
import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import type { Show } from 'fp-ts/Show'
import { BigMap } from '../../core/bigMap.js'
import { finish, mixNumber, mixWord } from '../../core/hash.js'
import { equalForests } from '../../core/tree/fastWalks.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { childrenOf } from '../../core/tree/node.js'
import { compareInStep, forEach } from '../../core/tree/walk.js'
import { showTrees } from '../show.js'

/**
 * Structural equality: the same shape, and equal values at each path. Subtrees that are the same object are
 * equal without a look inside.
 *
 * Cost: O(nodes that are not shared, and their children).
 *
 * @example
 * assert.strictEqual(F.getEq(N.Eq).equals([F.leaf(1), F.leaf(2)], [F.make(1, [F.leaf(2)])]), false)
 */
export const getEq = <A>(E: Eq<A>): Eq<Forest<A>> => ({
  equals: (first, second) => first === second || equalForests(first, second, E)
})

/**
 * Orders forests tree by tree, as words are ordered letter by letter.
 *
 * Cost: O(nodes up to the first difference), skipping shared subtrees.
 *
 * @example
 * assert.strictEqual(F.getOrd(N.Ord).compare([F.leaf(1)], [F.leaf(1), F.leaf(0)]), -1)
 */
export const getOrd = <A>(O: Ord<A>): Ord<Forest<A>> => ({
  equals: getEq(O).equals,
  compare: (first, second) => compareInStep(first, second, childrenOf, (a, b) => O.compare(a.value, b.value))
})

/**
 * Prints a forest as the code that builds it.
 *
 * Cost: O(output).
 *
 * @example
 * assert.strictEqual(F.getShow(N.Show).show([F.make(1, [F.leaf(2)]), F.leaf(3)]), '[make(1, [make(2)]), make(3)]')
 */
export const getShow = <A>(S: Show<A>): Show<Forest<A>> => ({ show: (forest) => `[${showTrees(forest, S)}]` })

/**
 * Whether two forests have the same paths, whatever their values.
 *
 * Cost: O(nodes that are not shared, and their children).
 *
 * @example
 * assert.strictEqual(pipe([F.leaf(1), F.leaf(2)], F.sameShape([F.leaf('a'), F.leaf('b')])), true)
 */
export const sameShape =
  (second: Forest<unknown>) =>
  (first: Forest<unknown>): boolean =>
    equalForests(first, second, { equals: () => true })

/**
 * An unsigned 32-bit hash of the shape and the values. Equal forests have the same hash, provided that equal values
 * do. It is not cryptographic.
 *
 * Cost: O(n).
 *
 * @example
 * const hash = F.hash((n: number) => n)
 * assert.notStrictEqual(hash([F.leaf(1), F.leaf(2)]), hash([F.leaf(2), F.leaf(1)]))
 */
export const hash =
  <A>(hashValue: (a: A) => number) =>
  (forest: Forest<A>): number => {
    // The values and child counts in pre-order determine a forest, so they are all that is hashed.
    let state = mixWord(0, forest.length)
    forEach(forest, childrenOf, ({ value, children }) => {
      state = mixWord(mixNumber(state, hashValue(value)), children.length)
    })
    return finish(state)
  }

/**
 * How many nodes of the piped forest are the very same objects as nodes of `other`, wherever they stand.
 *
 * Cost: O(both sizes).
 *
 * @example
 * const before = [F.leaf(1), F.leaf(2)]
 * assert.strictEqual(pipe(before, F.map((n) => Math.min(n, 1)), F.countShared(before)), 1)
 */
export const countShared =
  (other: Forest<unknown>) =>
  (forest: Forest<unknown>): number => {
    const known = new BigMap<Tree<unknown>, true>()
    forEach(other, childrenOf, (tree) => {
      known.set(tree, true)
    })
    let count = 0
    forEach(forest, childrenOf, (tree) => {
      if (known.get(tree)) count++
    })
    return count
  }
