// Where a node stands. As in a `Forest`, a context links to its parent's, so making one is O(1).
import type { Option } from 'fp-ts/Option'
import { none, some } from '../../core/result.js'
import type { WalkOrder } from '../../core/tree/iterate.js'
import { iterate } from '../../core/tree/iterate.js'
import type { Path } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import type { ReadShape } from '../shape.js'

/**
 * A node and where it stands. It stays valid after the walk has moved on.
 *
 * A spread copies only `value`, `depth` and `index`. The fields `siblingCount`, `parent`, `ancestors` and `path` are
 * computed on demand, so read or destructure them.
 *
 * @since 1.5.0
 */
export interface Context<T> {
  /** The node itself. */
  readonly value: T
  /** 0 for a root. */
  readonly depth: number
  /** The position among its siblings. */
  readonly index: number
  /** The length of its list of siblings, itself included. */
  readonly siblingCount: number
  /** The parent node, as an `Option`: `none` for a root. */
  readonly parent: Option<T>
  /** The nodes above it, root first. Costs O(depth) each time that it is read. */
  readonly ancestors: Array<T>
  /** What `lookup` and the edits take. Costs O(depth) each time that it is read. */
  readonly path: Path
}

/**
 * How `walk` goes through the nodes.
 *
 * @since 1.5.0
 */
export interface WalkOptions<T> {
  /** Default: `'pre'`. */
  readonly order?: WalkOrder | undefined
  /** Called for each node that has children. `false` skips all that is under it. The node itself is still visited. */
  readonly descend?: ((node: T, context: Context<T>) => boolean) | undefined
}

/** What siblings have in common. */
interface Family<T> {
  readonly parent: Standing<T> | undefined
  size: number
}

class Standing<T> implements Context<T> {
  readonly value: T
  readonly depth: number
  readonly index: number
  readonly #family: Family<T>

  constructor(node: T, family: Family<T>, index: number) {
    this.value = node
    this.depth = family.parent ? family.parent.depth + 1 : 0
    this.index = index
    this.#family = family
  }

  get siblingCount(): number {
    return this.#family.size
  }

  get parent(): Option<T> {
    return this.#family.parent ? some(this.#family.parent.value) : none
  }

  get ancestors(): Array<T> {
    return this.#above().map(({ value }) => value)
  }

  get path(): Path {
    return [...this.#above(), this].map(({ index }) => index)
  }

  /** The contexts of its ancestors, root first. */
  #above(): Array<Standing<T>> {
    const contexts: Array<Standing<T>> = []
    for (let at = this.#family.parent; at; at = at.#family.parent) contexts.push(at)
    return contexts.reverse()
  }
}

/**
 * Every node with its context, lazily, in any of the three orders. It reads nothing under a node that `descend` closes,
 * and nothing past the point where the caller stops. The result can be iterated again.
 *
 * Cost: O(1) for each node visited, amortised.
 *
 * @category Folding and iterating
 * @since 1.5.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const items = [{ id: 1, children: [{ id: 2 }] }, { id: 3 }]
 * const rows = pipe(items, OwnForest.walk(shape)({ descend: (item) => item.id !== 1 }))
 * assert.deepStrictEqual(Array.from(rows, ({ value, path }) => [value.id, path]), [[1, [0]], [3, [1]]])
 */
export const walk =
  <T>(shape: ReadShape<T>) =>
  (options: WalkOptions<T> = {}) =>
  (roots: ReadonlyArray<T>): Iterable<Context<T>> => {
    const { order = 'pre', descend } = options
    // The state of a node is the family of its children. Their number is known once they have been read.
    const descent: Descent<T, Family<T> & { readonly parent: Standing<T> }, Family<T>> = {
      top: { parent: undefined, size: roots.length },
      enter: (node, family, index) => ({ parent: new Standing(node, family, index), size: 0 }),
      below: (family, node) => {
        const children = shape.children(node)
        family.size = children.length
        return children.length > 0 && (!descend || descend(node, family.parent)) ? children : nothing
      }
    }
    return iterate(order, roots, descent, (family) => family.parent)
  }
