// Comparing, hashing and printing by structure.
import type { Eq } from 'fp-ts/Eq'
import type { Show } from 'fp-ts/Show'
import { finish, mixNumber, mixWord } from '../../core/hash.js'
import { compareInStep, forEach } from '../../core/tree/walk.js'
import type { BinaryTree } from './model.js'
import { sides } from './model.js'

/**
 * Structural equality: the same shape, and equal values at each path. Subtrees that are the same object are
 * equal without a look inside.
 *
 * Cost: O(nodes that are not shared).
 *
 * @category Comparing and printing
 * @example
 * assert.strictEqual(
 *   BinaryTree.getEq(N.Eq).equals(
 *     BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.leaf),
 *     BinaryTree.node(BinaryTree.leaf, 1, BinaryTree.of(2))
 *   ),
 *   false
 * )
 */
export const getEq = <A>(E: Eq<A>): Eq<BinaryTree<A>> => ({
  equals: (first, second) =>
    compareInStep([first], [second], sides, (a, b) =>
      a._tag === 'Node' && b._tag === 'Node' && !E.equals(a.value, b.value) ? 1 : 0
    ) === 0
})

/**
 * Whether two trees have the same paths, whatever their values.
 *
 * Cost: O(nodes that are not shared).
 *
 * @category Comparing and printing
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.strictEqual(
 *   pipe(oneTwoThree, BinaryTree.sameShape(BinaryTree.node(BinaryTree.of('a'), 'b', BinaryTree.of('c')))),
 *   true
 * )
 */
export const sameShape =
  (second: BinaryTree<unknown>) =>
  (first: BinaryTree<unknown>): boolean =>
    getEq<unknown>({ equals: () => true }).equals(first, second)

/**
 * An unsigned 32-bit hash of the shape and the values. Equal trees have the same hash, provided that equal values do.
 * A left child and a right child count as different. It is not cryptographic.
 *
 * Cost: O(n).
 *
 * @category Comparing and printing
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * const hash = BinaryTree.hash((n: number) => n)
 * assert.notStrictEqual(hash(oneTwoThree), hash(BinaryTree.mirror(oneTwoThree)))
 */
export const hash =
  <A>(hashValue: (a: A) => number) =>
  (tree: BinaryTree<A>): number => {
    let state = 0
    forEach([tree], sides, (subtree) => {
      state =
        subtree._tag === 'Leaf' ? mixWord(state, 0) : mixNumber(mixWord(state, 1), hashValue(subtree.value))
    })
    return finish(state)
  }

/**
 * Prints a tree as the code that builds it.
 *
 * Cost: O(output).
 *
 * @category Comparing and printing
 * @example
 * assert.strictEqual(
 *   BinaryTree.getShow(N.Show).show(BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.leaf)),
 *   'node(of(1), 2, leaf)'
 * )
 */
export const getShow = <A>(S: Show<A>): Show<BinaryTree<A>> => ({
  show: (tree) => {
    const parts: Array<string> = []
    forEach<BinaryTree<A> | string>(
      [tree],
      (part) => {
        if (typeof part === 'string') return []
        if (part._tag === 'Leaf') return ['leaf']
        if (part.left._tag === 'Leaf' && part.right._tag === 'Leaf') return [`of(${S.show(part.value)})`]
        return ['node(', part.left, `, ${S.show(part.value)}, `, part.right, ')']
      },
      (part) => {
        if (typeof part === 'string') parts.push(part)
      }
    )
    return parts.join('')
  }
})
