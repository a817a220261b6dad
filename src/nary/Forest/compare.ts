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
 * @category Comparing and printing
 * @example
 * assert.strictEqual(
 *   Forest.getEq(N.Eq).equals([Forest.leaf(1), Forest.leaf(2)], [Forest.make(1, [Forest.leaf(2)])]),
 *   false
 * )
 */
export const getEq = <A>(E: Eq<A>): Eq<Forest<A>> => ({
  equals: (first, second) => first === second || equalForests(first, second, E)
})

/**
 * Orders forests tree by tree, as words are ordered letter by letter.
 *
 * Cost: O(nodes up to the first difference), skipping shared subtrees.
 *
 * @category Comparing and printing
 * @example
 * assert.strictEqual(Forest.getOrd(N.Ord).compare([Forest.leaf(1)], [Forest.leaf(1), Forest.leaf(0)]), -1)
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
 * @category Comparing and printing
 * @example
 * assert.strictEqual(
 *   Forest.getShow(N.Show).show([Forest.make(1, [Forest.leaf(2)]), Forest.leaf(3)]),
 *   '[make(1, [make(2)]), make(3)]'
 * )
 */
export const getShow = <A>(S: Show<A>): Show<Forest<A>> => ({ show: (forest) => `[${showTrees(forest, S)}]` })

/**
 * Whether two forests have the same paths, whatever their values.
 *
 * Cost: O(nodes that are not shared, and their children).
 *
 * @category Comparing and printing
 * @example
 * assert.strictEqual(
 *   pipe([Forest.leaf(1), Forest.leaf(2)], Forest.sameShape([Forest.leaf('a'), Forest.leaf('b')])),
 *   true
 * )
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
 * @category Comparing and printing
 * @example
 * const hash = Forest.hash((n: number) => n)
 * assert.notStrictEqual(hash([Forest.leaf(1), Forest.leaf(2)]), hash([Forest.leaf(2), Forest.leaf(1)]))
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
 * @category Comparing and printing
 * @example
 * const before = [Forest.leaf(1), Forest.leaf(2)]
 * assert.strictEqual(pipe(before, Forest.map((n) => Math.min(n, 1)), Forest.countShared(before)), 1)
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
