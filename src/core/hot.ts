// The walks that programs spend their time in: map, fold, reduce and equality. On trees of ordinary
// depth the call stack is faster than a stack of frames (see docs/benchmarks.md), so each recurses for
// the first levels and hands whatever lies deeper to the general walk.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is below the length of its loop */
import type { Forest, Tree } from './tree.js'
import { childrenOf, nothing, reuse, reuseForest } from './tree.js'
import { build, compareInStep, forEach, through } from './walk.js'

/** Small enough that walks nested in each other's callbacks still leave the caller most of the stack. */
const RECURSION_LIMIT = 128

/**
 * Gives each node, in pre-order, a new value computed from its subtree and its parent's new value.
 * Subtrees in which no value changes are kept.
 */
export const relabel = <A, B, Top>(
  forest: Forest<A>,
  top: Top,
  enter: (tree: Tree<A>, above: B | Top) => B
): Forest<B> =>
  reuseForest(
    forest,
    build<Tree<A>, B, Top, Tree<B>>(
      forest,
      { top, enter, below: (_, tree) => tree.children },
      (value, children, tree) => reuse(tree, value, children)
    )
  )

// Apart from `mapForest`, since a closure inside it would make every call allocate a scope.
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
  build(forest, through<Tree<A>>(childrenOf), (tree, results: Array<B>) => f(tree.value, results))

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
  for (let index = 0; index < forest.length; index++) {
    const tree = forest[index]!
    result = f(result, tree.value)
    if (tree._tag === 'Node') result = reduceForest(tree.children, result, f, depth + 1)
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
  for (let index = 0; index < first.length; index++) {
    const a = first[index]!
    const b = second[index]!
    if (a === b) continue
    if (!E.equals(a.value, b.value)) return false
    if (a.children !== b.children && !equalForests(a.children, b.children, E, depth + 1)) return false
  }
  return true
}
