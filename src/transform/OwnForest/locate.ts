// From a path, a predicate or a place to indexes in the nodes as they are.
import type { Predicate } from 'fp-ts/Predicate'
import { hasIndex, withoutMinusZero } from '../../core/arrays.js'
import { RECURSION_LIMIT } from '../../core/tree/fastWalks.js'
import type { Path } from '../../core/tree/node.js'
import { findInPreOrder } from '../../core/tree/walk.js'
import { readPlace } from '../../nary/place.js'
import type { ReadShape } from '../shape.js'

/**
 * Names one node: by a path, whose first index picks a root, or as the first match of a predicate in pre-order.
 *
 * @since 1.4.0
 */
export type At<T> = Path | ((node: T) => boolean)

/**
 * Where a node goes: next to another one, or `into` one as its last child. `into: null` and `into: []` mean the top.
 * With `index`, it goes before the child that now has that index, or last if there is none.
 *
 * @since 1.4.0
 */
export type Place<T> =
  | { readonly before: At<T> }
  | { readonly after: At<T> }
  | { readonly into: At<T> | null; readonly index?: number | undefined }

/** One level of a path: `node` is `siblings[index]`. */
export interface Step<T> {
  readonly siblings: ReadonlyArray<T>
  readonly index: number
  readonly node: T
}

/** A node, or the gap before it, as the path of its parent and an index among the children. `[]` is the top. */
export interface Position {
  readonly parent: Path
  readonly index: number
}

/** The steps of `path`, from the top down. `undefined` if it leaves the forest. */
export const follow = <T>(
  shape: ReadShape<T>,
  roots: ReadonlyArray<T>,
  path: Path
): Array<Step<T>> | undefined => {
  const steps: Array<Step<T>> = []
  for (const index of path) {
    const siblings = listUnder(shape, roots, steps)
    if (!hasIndex(siblings, index)) return undefined
    steps.push({ siblings, index: withoutMinusZero(index), node: siblings[index] as T }) // just checked
  }
  return steps
}

/** The children of the node at which `steps` end, or the roots if there are no steps. */
export const listUnder = <T>(
  shape: ReadShape<T>,
  roots: ReadonlyArray<T>,
  steps: ReadonlyArray<Step<T>>
): ReadonlyArray<T> => {
  const last = steps.at(-1)
  return last ? shape.children(last.node) : roots
}

/** The first match and its path. It reads nothing past the match. */
export const searchInOrder = <T>(
  shape: ReadShape<T>,
  nodes: ReadonlyArray<T>,
  matches: Predicate<T>
): { readonly found: T; readonly path: Path } | undefined =>
  findInPreOrder(
    nodes,
    (node) => shape.children(node),
    (node) => matches(node)
  )

/** A longer list is not read ahead, so that a match at its start stays cheap. */
const SHORT_LIST = 16

/** Reading all siblings in one loop lets their reads from memory overlap, which makes a search a third faster. */
const hasOnlyLeaves = <T>(shape: ReadShape<T>, nodes: ReadonlyArray<T>): boolean => {
  let below = 0
  for (let index = 0; index < nodes.length; index++) below += shape.children(nodes[index] as T).length // within the list
  return below === 0
}

/** The path of the first match, from the bottom up. It recurses for the first levels, like the common walks. */
const search = <T>(
  shape: ReadShape<T>,
  nodes: ReadonlyArray<T>,
  matches: Predicate<T>,
  depth: number
): Array<number> | undefined => {
  if (depth > RECURSION_LIMIT) return searchInOrder(shape, nodes, matches)?.path.toReversed()
  const isLastLevel = nodes.length <= SHORT_LIST && hasOnlyLeaves(shape, nodes)
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as T // the index is within the list
    if (matches(node)) return [index]
    if (isLastLevel) continue
    const children = shape.children(node)
    const upward = children.length > 0 ? search(shape, children, matches, depth + 1) : undefined
    if (upward) {
      upward.push(index)
      return upward
    }
  }
  return undefined
}

/** The steps to the node that `at` names. `undefined` if there is no such node. The path `[]` has no steps. */
export const stepsTo = <T>(
  shape: ReadShape<T>,
  roots: ReadonlyArray<T>,
  at: At<T>
): Array<Step<T>> | undefined => {
  const path = typeof at === 'function' ? search(shape, roots, at, 0)?.reverse() : at
  return path && follow(shape, roots, path)
}

const pathOf = <T>(steps: ReadonlyArray<Step<T>>): Path => steps.map(({ index }) => index)

/** The node that `at` names, and its position. */
export const locate = <T>(
  shape: ReadShape<T>,
  roots: ReadonlyArray<T>,
  at: At<T>
): (Position & { readonly node: T }) | undefined => {
  const steps = stepsTo(shape, roots, at)
  const last = steps?.pop()
  return steps && last && { parent: pathOf(steps), index: last.index, node: last.node }
}

/** The gap that `place` names. */
export const locateGap = <T>(
  shape: ReadShape<T>,
  roots: ReadonlyArray<T>,
  place: Place<T>
): Position | undefined => {
  const [side, anchor] = readPlace<At<T> | null>(place)
  if (anchor === undefined) return undefined
  if (side !== 'into') {
    const sibling = locate(shape, roots, anchor ?? [])
    return sibling && { parent: sibling.parent, index: side === 'after' ? sibling.index + 1 : sibling.index }
  }
  const steps = stepsTo(shape, roots, anchor ?? [])
  if (steps === undefined) return undefined
  const children = listUnder(shape, roots, steps)
  const { index = children.length } = 'into' in place ? place : {}
  return { parent: pathOf(steps), index: hasIndex(children, index) ? index : children.length }
}
