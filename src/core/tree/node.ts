// The representation of n-ary trees, and the builders that keep its invariants:
//
// - One form per tree: `_tag` is 'Leaf' exactly when `children` is empty. So structural equality is
//   plain deep equality.
// - Both cases have the same fields in the same order, so the engine sees one object shape.
// - A `children` array never changes once a tree holds it. The builders here adopt the array that they
//   are given, so pass one that is fresh or already belongs to a tree, never a caller's own.
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { isNonEmpty } from '../arrays.js'
import { reuseList, sameItems } from '../same.js'

/**
 * The empty list. With `readonly []` alone, `indexOf`, `includes` and `concat` on the children of a `Tree` would accept
 * no argument. The last part keeps `children[0]` possibly `undefined`, whatever the compiler's options.
 */
type NoChildren<A> = ReadonlyArray<Tree<A>> & readonly [] & { readonly 0?: undefined }

/** A value without children. In `BinaryTree`, by contrast, a `Leaf` is the empty tree and holds no value. */
export interface Leaf<A> {
  readonly _tag: 'Leaf'
  readonly value: A
  readonly children: NoChildren<A>
}

/** A value with at least one child. */
export interface Node<A> {
  readonly _tag: 'Node'
  readonly value: A
  readonly children: ReadonlyNonEmptyArray<Tree<A>>
}

/** A value with any number of ordered children. Plain data, without parent pointers. */
export type Tree<A> = Leaf<A> | Node<A>

/** Any number of trees, in order. Unlike a `Tree`, it may be empty or have several roots. */
export type Forest<A> = ReadonlyArray<Tree<A>>

/** Child indexes, from the top down. In a `Tree`, `[]` is the root; in a `Forest` the first index picks a root. */
export type Path = ReadonlyArray<number>

/** The children of every leaf. Frozen, since one stray `push` would otherwise reach them all. */
export const nothing: readonly [] = /* @__PURE__ */ Object.freeze<[]>([])

export const adopt = <A>(value: A, children: Forest<A>): Tree<A> =>
  isNonEmpty(children) ? { _tag: 'Node', value, children } : { _tag: 'Leaf', value, children: nothing }

/** `original` if it holds the very same trees as `rebuilt`, else `rebuilt`. */
export const reuseForest: <B>(original: Forest<unknown>, rebuilt: Forest<B>) => Forest<B> = reuseList

const holds = <B>(tree: Tree<unknown>, value: B, children: Forest<B>): tree is Tree<B> =>
  Object.is(tree.value, value) && sameItems(tree.children, children)

/** `adopt`, except that a tree with the value and children of `original` is `original`. */
export const reuse = <B>(original: Tree<unknown>, value: B, children: Forest<B>): Tree<B> =>
  holds(original, value, children) ? original : adopt(value, children)

/** `original` if `replacement` is only a shallow copy of it, else `replacement`. */
export const reuseTree = <B>(original: Tree<unknown>, replacement: Tree<B>): Tree<B> =>
  holds(original, replacement.value, replacement.children) ? original : replacement

export const withChildren = <A>(tree: Tree<A>, children: Forest<A>): Tree<A> =>
  reuse(tree, tree.value, children)

export const childrenOf = <A>(tree: Tree<A>): Forest<A> => tree.children

export const valueOf = <A>(tree: Tree<A>): A => tree.value

export const asForest = <A>(trees: Tree<A> | Forest<A>): Forest<A> => ('_tag' in trees ? [trees] : trees)
