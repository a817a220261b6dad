// Where a node stands, for callbacks and iteration. A context links to its parent's, so making one is
// O(1), and the ancestors and the path are only collected when they are read.
import type { Option } from 'fp-ts/Option'
import type { WalkOrder } from '../core/tree/iterate.js'
import { iterate } from '../core/tree/iterate.js'
import { none, some } from '../core/result.js'
import type { Forest, Path, Tree } from '../core/tree/node.js'
import { nothing, reuse, reuseForest } from '../core/tree/node.js'
import type { Descent } from '../core/tree/walk.js'
import { buildUp } from '../core/tree/walk.js'

/**
 * A node and where it stands. It stays valid after the walk has moved on. Read or destructure the fields
 * that you need: some are computed on demand, so spreading a context does not copy them.
 */
export interface Context<A> {
  readonly value: A
  /** The node with everything under it, as it is in the input. */
  readonly subtree: Tree<A>
  /** 0 for a root. */
  readonly depth: number
  /** The position among its siblings. */
  readonly index: number
  /**
   * The length of its list of siblings, itself included. Every context that this library makes has it. It is
   * optional so that a context written by hand, in a test for example, may leave it out.
   *
   * @since 1.1.0
   */
  readonly siblingCount?: number
  /** The parent's value; `none` for a root. */
  readonly parent: Option<A>
  /** The values above it, root first. Costs O(depth) each time that it is read. */
  readonly ancestors: ReadonlyArray<A>
  /** What `lookup` and the edits take. Costs O(depth) each time that it is read. */
  readonly path: Path
}

/** How `walk` goes through the nodes. */
export interface WalkOptions<A> {
  /** Default: `'pre'`. */
  readonly order?: WalkOrder | undefined
  /** Called for each node that has children. `false` skips all that is under it. The node itself is still visited. */
  readonly descend?: ((value: A, context: Context<A>) => boolean) | undefined
}

/** What is being walked: a path in a forest starts with the index of its root, and one in a tree does not. */
export type Origin = 'tree' | 'forest'

/** What stands above the roots. */
export interface Top {
  readonly origin: Origin
  readonly rootCount: number
}

export class Position<A> implements Required<Context<A>> {
  readonly value: A
  readonly subtree: Tree<A>
  readonly depth: number
  readonly index: number
  readonly #above: Position<A> | Top

  constructor(subtree: Tree<A>, above: Position<A> | Top, index: number) {
    this.value = subtree.value
    this.subtree = subtree
    this.depth = above instanceof Position ? above.depth + 1 : 0
    this.index = index
    this.#above = above
  }

  get siblingCount(): number {
    return this.#above instanceof Position ? this.#above.subtree.children.length : this.#above.rootCount
  }

  get parent(): Option<A> {
    return this.#above instanceof Position ? some(this.#above.value) : none
  }

  get ancestors(): ReadonlyArray<A> {
    const values: Array<A> = []
    for (let at = this.#above; at instanceof Position; at = at.#above) values.push(at.value)
    return values.reverse()
  }

  get path(): Path {
    const indexes = [this.index]
    let at = this.#above
    for (; at instanceof Position; at = at.#above) indexes.push(at.index)
    if (at.origin === 'tree') indexes.pop()
    return indexes.reverse()
  }
}

export const walkFrom = <A>(
  origin: Origin,
  forest: Forest<A>,
  { order = 'pre', descend }: WalkOptions<A> = {}
): Iterable<Position<A>> => {
  const descent: Descent<Tree<A>, Position<A>, Top> = {
    top: { origin, rootCount: forest.length },
    enter: (tree, above, index) => new Position(tree, above, index),
    below: (position, { value, children }) =>
      children.length > 0 && (!descend || descend(value, position)) ? children : nothing
  }
  return iterate(order, forest, descent, (position) => position)
}

export const mapFrom = <A, B>(
  origin: Origin,
  forest: Forest<A>,
  f: (value: A, context: Required<Context<A>>) => B
): Forest<B> => {
  const top: Top = { origin, rootCount: forest.length }
  const descent: Descent<Tree<A>, { readonly position: Position<A>; readonly value: B }> = {
    top: undefined,
    enter: (tree, above, index) => {
      const position = new Position(tree, above ? above.position : top, index)
      return { position, value: f(tree.value, position) }
    },
    below: (_, tree) => tree.children
  }
  return reuseForest(
    forest,
    buildUp(forest, descent, ({ value }, children: Array<Tree<B>>, tree) => reuse(tree, value, children))
  )
}

export const reduceFrom = <A, B>(
  origin: Origin,
  forest: Forest<A>,
  b: B,
  f: (b: B, value: A, context: Required<Context<A>>) => B
): B => {
  let result = b
  for (const context of walkFrom(origin, forest)) result = f(result, context.value, context)
  return result
}
