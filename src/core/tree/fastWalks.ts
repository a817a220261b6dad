// The walks that programs spend their time in: map, filter, fold, reduce and equality. On trees of ordinary depth the
// call stack is faster than a stack of frames. So each recurses for the first levels, and hands whatever lies deeper to
// the general walk in walk.ts. Both paths call back in the same order and share the same subtrees.
//
// Their time goes to waiting for memory, to the callback, and for `map` to the garbage collector, as that of bare
// recursion does. Each array is made to size, because `push` would reserve room for 17 items.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is below the length of its loop */
import { relabel, siftForest } from './rebuild.js'
import { passingSieve } from './sieves.js'
import type { Forest, Tree } from './node.js'
import { adopt, childrenOf, nothing } from './node.js'
import { buildUp, compareInStep, forEach, through } from './walk.js'

/**
 * A limit of 2,000 is faster on deep trees, but risks the caller's stack. This one leaves most of the stack free, even
 * when walks are nested in each other's callbacks.
 */
export const RECURSION_LIMIT = 128

// Kept separate from `mapForest`, because a closure inside it would make every call allocate a scope.
const mapDeep = <A, B>(forest: Forest<A>, f: (a: A) => B): Forest<B> =>
  relabel<A, B, undefined>(forest, undefined, (tree) => f(tree.value))

export const mapForest = <A, B>(forest: Forest<A>, f: (a: A) => B, depth = 0): Forest<B> => {
  if (depth > RECURSION_LIMIT) return mapDeep(forest, f)
  const mapped = new Array<unknown>(forest.length)
  let changed = false
  for (let index = 0; index < forest.length; index++) {
    const tree = forest[index]!
    const value = f(tree.value)
    const isLeaf = tree._tag === 'Leaf'
    const children = isLeaf ? nothing : mapForest(tree.children, f, depth + 1)
    if (Object.is(value, tree.value) && (isLeaf || Object.is(children, tree.children))) mapped[index] = tree
    else {
      mapped[index] = { _tag: tree._tag, value, children }
      changed = true
    }
  }
  // Each item is either built from results of `f`, or kept because `f` gave back its very values.
  return (changed ? mapped : forest) as Forest<B>
}

const foldDeep = <A, B>(forest: Forest<A>, f: (value: A, results: Array<B>) => B): Array<B> =>
  buildUp(forest, through<Tree<A>>(childrenOf), (tree, results: Array<B>) => f(tree.value, results))

export const foldForest = <A, B>(
  forest: Forest<A>,
  f: (value: A, results: Array<B>) => B,
  depth = 0
): Array<B> => {
  if (depth > RECURSION_LIMIT) return foldDeep(forest, f)
  const results = new Array<B>(forest.length)
  for (let index = 0; index < forest.length; index++) {
    const tree = forest[index]!
    results[index] = f(tree.value, tree._tag === 'Leaf' ? [] : foldForest(tree.children, f, depth + 1))
  }
  return results
}

const reduceDeep = <A, B>(forest: Forest<A>, b: B, f: (b: B, a: A) => B): B => {
  let result = b
  forEach(forest, childrenOf, (tree) => {
    result = f(result, tree.value)
  })
  return result
}

export const reduceForest = <A, B>(forest: Forest<A>, b: B, f: (b: B, a: A) => B, depth = 0): B => {
  if (depth > RECURSION_LIMIT) return reduceDeep(forest, b, f)
  let result = b
  for (let trees = forest, index = 0; index < trees.length;) {
    const tree = trees[index++]!
    result = f(result, tree.value)
    if (tree._tag === 'Leaf') continue
    if (index < trees.length) result = reduceForest(tree.children, result, f, depth + 1)
    else {
      // Nothing comes after a last child, so a chain is a loop.
      trees = tree.children
      index = 0
    }
  }
  return result
}

interface Equals<A> {
  readonly equals: (first: A, second: A) => boolean
}

const equalDeep = <A>(first: Forest<A>, second: Forest<A>, E: Equals<A>): boolean =>
  compareInStep(first, second, childrenOf, (a, b) => (E.equals(a.value, b.value) ? 0 : 1)) === 0

export const equalForests = <A>(first: Forest<A>, second: Forest<A>, E: Equals<A>, depth = 0): boolean => {
  if (first.length !== second.length) return false
  if (depth > RECURSION_LIMIT) return equalDeep(first, second, E)
  for (let trees = first, others = second, index = 0; index < trees.length;) {
    const a = trees[index]!
    const b = others[index++]!
    if (a === b) continue
    if (!E.equals(a.value, b.value)) return false
    if (a.children === b.children) continue
    if (a.children.length !== b.children.length) return false
    if (index < trees.length) {
      if (!equalForests(a.children, b.children, E, depth + 1)) return false
    } else {
      // As in `reduceForest`.
      trees = a.children
      others = b.children
      index = 0
    }
  }
  return true
}

export const filterForest = <A>(forest: Forest<A>, keep: (a: A) => boolean, depth = 0): Forest<A> => {
  if (depth > RECURSION_LIMIT) return siftForest(forest, passingSieve(keep))
  // No array is made until something changes.
  let kept: Array<Tree<A>> | undefined
  let count = 0
  for (let index = 0; index < forest.length; index++) {
    const tree = forest[index]!
    let result: Tree<A> | undefined
    if (keep(tree.value)) {
      const children = tree._tag === 'Leaf' ? tree.children : filterForest(tree.children, keep, depth + 1)
      result = children === tree.children ? tree : adopt(tree.value, children)
    }
    if (result !== tree) kept ??= forest.slice()
    if (result === undefined) continue
    if (kept) kept[count] = result
    count++
  }
  return kept === undefined ? forest : count < kept.length ? kept.slice(0, count) : kept
}
