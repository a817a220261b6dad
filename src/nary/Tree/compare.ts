// Comparing, hashing and printing by structure.
import type { Eq } from 'fp-ts/Eq'
import type { Ord } from 'fp-ts/Ord'
import type { Show } from 'fp-ts/Show'
import type { Tree } from '../../core/tree/node.js'
import * as F from '../Forest/compare.js'
import { showTrees } from '../show.js'

/**
 * Structural equality: the same shape, and equal values at each path. Subtrees that are the same object are
 * equal without a look inside, so comparing two versions costs what the edits touched.
 *
 * Cost: O(nodes that are not shared, and their children).
 *
 * @category Comparing and printing
 * @example
 * assert.strictEqual(Tree.getEq(N.Eq).equals(Tree.make(1, [Tree.leaf(2)]), Tree.make(1, [Tree.leaf(2)])), true)
 */
export const getEq = <A>(E: Eq<A>): Eq<Tree<A>> => {
  const { equals } = F.getEq(E)
  return { equals: (first, second) => equals([first], [second]) }
}

/**
 * Orders trees by their root values, then by their children from left to right; fewer children come first.
 *
 * Cost: O(nodes up to the first difference), skipping shared subtrees.
 *
 * @category Comparing and printing
 * @example
 * assert.strictEqual(Tree.getOrd(N.Ord).compare(Tree.make(1, [Tree.leaf(9)]), Tree.leaf(2)), -1)
 */
export const getOrd = <A>(O: Ord<A>): Ord<Tree<A>> => {
  const { compare } = F.getOrd(O)
  return { equals: getEq(O).equals, compare: (first, second) => compare([first], [second]) }
}

/**
 * Prints a tree as the code that builds it, exactly as `fp-ts/Tree` does.
 *
 * Cost: O(output).
 *
 * @category Comparing and printing
 * @example
 * assert.strictEqual(Tree.getShow(N.Show).show(Tree.make(1, [Tree.leaf(2)])), 'make(1, [make(2)])')
 */
export const getShow = <A>(S: Show<A>): Show<Tree<A>> => ({ show: (tree) => showTrees([tree], S) })

/**
 * Whether two trees have the same paths, whatever their values.
 *
 * Cost: O(nodes that are not shared, and their children).
 *
 * @category Comparing and printing
 * @example
 * assert.strictEqual(pipe(Tree.make(1, [Tree.leaf(2)]), Tree.sameShape(Tree.make('a', [Tree.leaf('b')]))), true)
 */
export const sameShape =
  (second: Tree<unknown>) =>
  (first: Tree<unknown>): boolean =>
    F.sameShape([second])([first])

/**
 * An unsigned 32-bit hash of the shape and the values. Equal trees hash alike if equal values do, and the
 * order of children counts. It is not cryptographic.
 *
 * Cost: O(n).
 *
 * @category Comparing and printing
 * @example
 * const hash = Tree.hash((n: number) => n)
 * assert.notStrictEqual(
 *   hash(Tree.make(0, [Tree.leaf(1), Tree.leaf(2)])),
 *   hash(Tree.make(0, [Tree.leaf(2), Tree.leaf(1)]))
 * )
 */
export const hash =
  <A>(hashValue: (a: A) => number) =>
  (tree: Tree<A>): number =>
    F.hash(hashValue)([tree])

/**
 * How many nodes of the piped tree are the very same objects as nodes of `other`, wherever they stand.
 *
 * Cost: O(both sizes).
 *
 * @category Comparing and printing
 * @example
 * const before = Tree.make(1, [Tree.leaf(2), Tree.leaf(3)])
 * assert.deepStrictEqual(pipe(before, Tree.deleteAt([0]), O.map(Tree.countShared(before))), O.some(1))
 */
export const countShared =
  (other: Tree<unknown>) =>
  (tree: Tree<unknown>): number =>
    F.countShared([other])([tree])
