// New trees from whole trees. Each function keeps the subtrees in which nothing changes.
import type { Applicative } from 'fp-ts/Applicative'
import type { Foldable1 } from 'fp-ts/Foldable'
import type { Functor1 } from 'fp-ts/Functor'
import type { HKT } from 'fp-ts/HKT'
import type { Sequence1, Traversable1 } from 'fp-ts/Traversable'
import { traverseValues } from '../../core/effects.js'
import { foldable, functor, traversable } from '../../core/instances.js'
import type { Traverse } from '../../core/overloads.js'
import { getEq } from './compare.js'
import { foldMap, reduce, reduceRight, toReadonlyArray } from './fold.js'
import type { BinaryTree } from './model.js'
import { leaf, reuse, URI } from './model.js'
import { collapse } from './walk.js'

/**
 * Applies `f` to every value, in-order. A search tree stays one only if `f` keeps the order.
 *
 * Cost: O(n). Subtrees in which `f` changes nothing are shared.
 *
 * @category Mapping
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(
 *   pipe(
 *     oneTwoThree,
 *     BinaryTree.map((n) => n * 10)
 *   ),
 *   BinaryTree.node(BinaryTree.of(10), 20, BinaryTree.of(30))
 * )
 */
export const map =
  <A, B>(f: (a: A) => B) =>
  (tree: BinaryTree<A>): BinaryTree<B> =>
    tree._tag === 'Leaf'
      ? tree
      : collapse<A, B, BinaryTree<B>>(tree, leaf, f, (left, value, right, original) =>
          reuse(original, left, value, right)
        )

/**
 * Swaps left and right at every node.
 *
 * Cost: O(n).
 *
 * @category Mapping
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(BinaryTree.mirror(oneTwoThree), BinaryTree.node(BinaryTree.of(3), 2, BinaryTree.of(1)))
 */
export const mirror = <A>(tree: BinaryTree<A>): BinaryTree<A> => {
  if (tree._tag === 'Leaf') return tree
  const mirrored = collapse<A, A, BinaryTree<A>>(
    tree,
    leaf,
    (value) => value,
    (left, value, right, original) => reuse(original, right, value, left)
  )
  return getEq<A>({ equals: Object.is }).equals(tree, mirrored) ? tree : mirrored
}

/**
 * Runs an effect for each value, in-order, and puts the results into the same shape. Stack-safe for every
 * lawful `Applicative`.
 *
 * Cost: O(n).
 *
 * @function
 * @category Mapping
 * @example
 * const oneTwoThree = BinaryTree.node(BinaryTree.of(1), 2, BinaryTree.of(3))
 * assert.deepStrictEqual(
 *   pipe(
 *     oneTwoThree,
 *     BinaryTree.traverse(E.Applicative)((n) => (n < 2 ? E.right(n) : E.left(n)))
 *   ),
 *   E.left(2)
 * )
 */
export const traverse: Traverse<URI> =
  <F>(F: Applicative<F>) =>
  <A, B>(f: (a: A) => HKT<F, B>) =>
  (tree: BinaryTree<A>): HKT<F, BinaryTree<B>> =>
    traverseValues(F, toReadonlyArray(tree), f, (next: () => B) => map(next)(tree))

/**
 * Turns a tree of effects into one effect that gives a tree.
 *
 * Cost: O(n).
 *
 * @function
 * @category Mapping
 * @example
 * assert.deepStrictEqual(BinaryTree.sequence(O.Applicative)(BinaryTree.of(O.some(1))), O.some(BinaryTree.of(1)))
 */
export const sequence: Sequence1<URI> =
  <F>(F: Applicative<F>) =>
  <A>(tree: BinaryTree<HKT<F, A>>): HKT<F, BinaryTree<A>> =>
    traverse(F)((effect: HKT<F, A>) => effect)(tree)

/**
 * The instance behind `map`.
 *
 * @category Instances
 */
export const Functor: Functor1<URI> = /* @__PURE__ */ functor(URI, map)

/**
 * The instance behind `reduce`, `foldMap` and `reduceRight`.
 *
 * @category Instances
 */
export const Foldable: Foldable1<URI> = /* @__PURE__ */ foldable(URI, reduce, foldMap, reduceRight)

/**
 * The instance behind `traverse` and `sequence`.
 *
 * @category Instances
 */
export const Traversable: Traversable1<URI> = /* @__PURE__ */ traversable(
  Functor,
  Foldable,
  traverse,
  sequence
)
