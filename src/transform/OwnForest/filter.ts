// The two filters. They share one walk, and differ in what becomes of a node that fails.
import type { Predicate } from 'fp-ts/Predicate'
import { none, some } from '../../core/result.js'
import { reuseList } from '../../core/same.js'
import { RECURSION_LIMIT } from '../../core/tree/fastWalks.js'
import { nothing } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
import type { Option } from 'fp-ts/Option'
import type { Shape } from '../shape.js'
import { withChildrenIfTaken } from './handOver.js'
import type { Roots } from './roots.js'
import { asRoots } from './roots.js'

interface Sieve<T> {
  readonly shape: Shape<T>
  readonly test: Predicate<T>
  /** Whether a node that fails stays if something under it does. Otherwise it goes with all under it. */
  readonly keepsAncestors: boolean
}

const present = <T>(results: ReadonlyArray<Option<T>>): ReadonlyArray<T> =>
  results.filter((result) => result._tag === 'Some').map((result) => result.value)

/** A shape with a placeholder has fixed places. */
const remainingChildren = <T>(shape: Shape<T>, results: ReadonlyArray<Option<T>>): ReadonlyArray<T> =>
  'placeholder' in shape
    ? results.map((result) => (result._tag === 'Some' ? result.value : (shape.placeholder as T))) // it has one
    : present(results)

const siftDeep = <T>(
  { shape, test, keepsAncestors }: Sieve<T>,
  nodes: ReadonlyArray<T>
): ReadonlyArray<T> => {
  const descent: Descent<T, { readonly passes: boolean; readonly children: ReadonlyArray<T> }> = {
    top: undefined,
    enter: (node) => {
      const passes = test(node)
      return { passes, children: passes || keepsAncestors ? shape.children(node) : nothing }
    },
    below: ({ children }) => children
  }
  const results = buildUp(nodes, descent, ({ passes, children }, below: Array<Option<T>>, node) =>
    passes || below.some((result) => result._tag === 'Some')
      ? some(withChildrenIfTaken(shape, node, children, remainingChildren(shape, below)))
      : none
  )
  return reuseList(nodes, present(results))
}

/** Recurses for the first levels, like the common walks, and makes no array until a node changes. */
const siftFrom = <T>(sieve: Sieve<T>, nodes: ReadonlyArray<T>, depth: number): ReadonlyArray<T> => {
  if (depth > RECURSION_LIMIT) return siftDeep(sieve, nodes)
  const { shape, test, keepsAncestors } = sieve
  let kept: Array<T> | undefined
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as T // the index is within the list
    const passes = test(node)
    const children = passes || keepsAncestors ? shape.children(node) : nothing
    const remaining = children.length > 0 ? siftFrom(sieve, children, depth + 1) : children
    if (!passes && remaining.length === 0) {
      kept ??= index === 0 ? [] : nodes.slice(0, index) // a search mostly drops the first, and `[]` is cheaper
      continue
    }
    const result = remaining === children ? node : withChildrenIfTaken(shape, node, children, remaining)
    if (!Object.is(result, node)) kept ??= nodes.slice(0, index)
    kept?.push(result)
  }
  return kept ?? nodes
}

const sift = <T>(sieve: Sieve<T>, roots: ReadonlyArray<T>): ReadonlyArray<T> =>
  // Only the general walk knows of fixed places.
  'placeholder' in sieve.shape ? siftDeep(sieve, roots) : siftFrom(sieve, roots, 0)

/**
 * Keeps the nodes that pass. Parents come first, and a node that fails goes with all under it.
 *
 * Cost: O(n). A node that loses nothing under it is shared.
 *
 * @category Editing everywhere
 * @since 1.4.0
 * @see {@link keepMatches} keeps the ancestors of a match.
 * @see {@link rebuild} can judge a node by the children that remain.
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * assert.deepStrictEqual(
 *   pipe([{ id: 1, children: [{ id: 2 }, { id: 3 }] }], OwnForest.filter(shape)((item) => item.id !== 2)),
 *   [{ id: 1, children: [{ id: 3 }] }]
 * )
 */
export const filter =
  <T>(shape: Shape<T>) =>
  (keep: Predicate<T>) =>
  <Input extends ReadonlyArray<T>>(roots: Input): Roots<T, Input> =>
    asRoots<T, Input>(sift({ shape, test: keep, keepsAncestors: false }, roots))

/**
 * Keeps the matches and their ancestors: what a search box shows. Every node is tested, parents first. A match keeps only
 * those of its children that match too, or that lead to a match.
 *
 * Cost: O(n). A node that loses nothing under it is shared.
 *
 * @category Editing everywhere
 * @since 1.5.0
 * @see {@link filter} drops a node with all under it.
 * @see {@link findAll} gives the matches in a flat array.
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const items = [{ id: 1, children: [{ id: 2 }] }, { id: 3 }]
 * assert.deepStrictEqual(
 *   pipe(items, OwnForest.keepMatches(shape)((item) => item.id === 2)),
 *   [{ id: 1, children: [{ id: 2 }] }]
 * )
 */
export const keepMatches =
  <T>(shape: Shape<T>) =>
  (predicate: Predicate<T>) =>
  <Input extends ReadonlyArray<T>>(roots: Input): Roots<T, Input> =>
    asRoots<T, Input>(sift({ shape, test: predicate, keepsAncestors: true }, roots))
