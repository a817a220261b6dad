// The two walks under the functions that read every node: parents first, and children first. Like those of
// core/tree/fastWalks.ts, each recurses for the first levels, and hands whatever lies deeper to the general walk.
import { RECURSION_LIMIT } from '../../core/tree/fastWalks.js'
import { forEach } from '../../core/tree/walk.js'
import { fold as foldTree } from '../Rewrite/query.js'
import type { ReadShape } from '../shape.js'

const visitDeep = <T>(shape: ReadShape<T>, nodes: ReadonlyArray<T>, f: (node: T) => void): void => {
  forEach(
    nodes,
    (node) => shape.children(node),
    (node) => {
      f(node)
    }
  )
}

/** Calls `f` for every node, parents first. */
export const visit = <T>(
  shape: ReadShape<T>,
  nodes: ReadonlyArray<T>,
  f: (node: T) => void,
  depth = 0
): void => {
  if (depth > RECURSION_LIMIT) {
    visitDeep(shape, nodes, f)
    return
  }
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as T // the index is within the list
    f(node)
    const children = shape.children(node)
    if (children.length > 0) visit(shape, children, f, depth + 1)
  }
}

type Combine<T, B> = (node: T, results: Array<B>) => B

const foldDeep = <T, B>(shape: ReadShape<T>, nodes: ReadonlyArray<T>, f: Combine<T, B>): Array<B> =>
  nodes.map(foldTree(shape)(f))

/** One result for each of `nodes`, children first. Every array of results is fresh. */
export const foldNodes = <T, B>(
  shape: ReadShape<T>,
  nodes: ReadonlyArray<T>,
  f: Combine<T, B>,
  depth = 0
): Array<B> => {
  if (depth > RECURSION_LIMIT) return foldDeep(shape, nodes, f)
  const results = new Array<B>(nodes.length)
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as T // the index is within the list
    const children = shape.children(node)
    results[index] = f(node, children.length > 0 ? foldNodes(shape, children, f, depth + 1) : [])
  }
  return results
}
