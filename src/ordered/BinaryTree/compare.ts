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
 * @example
 * assert.strictEqual(B.getEq(N.Eq).equals(B.node(B.of(1), 2, B.leaf), B.node(B.leaf, 1, B.of(2))), false)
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
 * @example
 * assert.strictEqual(pipe(oneTwoThree, B.sameShape(B.node(B.of('a'), 'b', B.of('c')))), true)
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
 * @example
 * const hash = B.hash((n: number) => n)
 * assert.notStrictEqual(hash(oneTwoThree), hash(B.mirror(oneTwoThree)))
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
 * @example
 * assert.strictEqual(B.getShow(N.Show).show(B.node(B.of(1), 2, B.leaf)), 'node(of(1), 2, leaf)')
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
