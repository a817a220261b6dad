import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { left, none, some, unlessFaulty } from '../../core/result.js'
import type { Forest } from '../../core/tree/node.js'
import type { Id } from '../cells.js'
import type { TooLarge } from '../limit.js'
import { DEFAULT_MAX_NODES, takeWithin, tooLarge } from '../limit.js'
import { lookalikeFaults, misspelledRoots } from './edgeFaults.js'
import { graphOf, NO_EDGE } from './edges.js'
import { search } from './edgeSearch.js'
import type { RowError } from './errors.js'
import { firstPosition } from './errors.js'

/**
 * How to read rows that each link a parent to a child.
 *
 * @since 1.2.0
 */
export interface ByEdgesOptions<K extends Id, Edge> {
  /** `null`, `undefined` and `''` mark the child as a root. */
  readonly parent: (edge: Edge) => K | null | undefined
  readonly child: (edge: Edge) => K | null | undefined
  /**
   * The ids to start from. Edges that they do not reach are left out. Default: the ids that are never a child, or are
   * marked as roots, in order of first appearance.
   */
  readonly roots?: ReadonlyArray<K> | ReadonlySet<K> | undefined
  /**
   * - `'expand'`, the default: every use of an id has all its descendants, and a cycle is a fault.
   * - `'mark'`: only the first use in pre-order is expanded. Each later use is a leaf with `isRepeat`, and a cycle
   *   ends in such a leaf.
   */
  readonly repeats?: 'expand' | 'mark' | undefined
  /** The most nodes in the result. Each use counts. Default: 10,000,000. */
  readonly maxNodes?: number | undefined
}

/**
 * One use of an id.
 *
 * @since 1.2.0
 */
export interface Use<K, Edge> {
  readonly id: K
  /** The edge that leads here. `none` for a root that no edge marks. */
  readonly edge: Option<Edge>
  readonly isRepeat: boolean
}

/**
 * Builds a forest from edges, where an id may have several parents: a bill of materials, or package dependencies. Each
 * edge is one use of its child. Swap `parent` and `child` to see where an id is used.
 *
 * All uses of an id share one array of children. So `Memo.fold` calls its function once for each edge, but a plain walk
 * visits every use, and there may be far more of those.
 *
 * Cost: O(edges).
 *
 * @since 1.2.0
 * @example
 * const uses = pipe(
 *   [['bike', 'wheel'], ['bike', 'wheel'], ['wheel', 'rim']],
 *   Rows.toForestByEdges({ parent: ([whole]) => whole, child: ([, part]) => part }),
 *   E.map(Forest.map(({ id }) => id))
 * )
 * const wheel = Forest.make('wheel', [Forest.leaf('rim')])
 * assert.deepStrictEqual(uses, E.right([Forest.make('bike', [wheel, wheel])]))
 */
export const toForestByEdges =
  <K extends Id, Edge>(options: ByEdgesOptions<K, Edge>) =>
  (input: Iterable<Edge>): Either<ReadonlyNonEmptyArray<RowError | TooLarge>, Forest<Use<K, Edge>>> => {
    const { parent, child, roots, repeats, maxNodes = DEFAULT_MAX_NODES } = options
    const advice = ` To list the parts of each id once, set repeats to 'mark'. Memo.fold can read an expanded forest of any size, since it calls its function once for each edge.`
    const refusal = tooLarge(maxNodes, ', counting each use of an id')
    const excess = repeats === 'mark' ? refusal : { ...refusal, message: refusal.message + advice }
    // Without chosen roots, each edge gives a node.
    const edges = takeWithin(input, roots ? {} : { maxNodes })
    if ('_tag' in edges) return left([excess])
    const parents = edges.map((edge) => parent(edge))
    const children = edges.map((edge) => child(edge))
    const graph = graphOf(parents, children, roots)
    const idFaults = graph.faults.concat(
      lookalikeFaults(graph, children),
      roots ? [] : misspelledRoots(graph, children)
    )
    const searchOptions = { marksRepeats: repeats === 'mark', mustReachAll: roots === undefined }
    const { forest, size, cycles } = search(graph, searchOptions, (part, edge, isRepeat) => ({
      id: graph.ids[part] as K, // it comes from `parent`, `child` or `roots`
      edge: edge === NO_EDGE ? none : some(edges[edge] as Edge), // an index into the edges
      isRepeat
    }))
    const faults = idFaults
      .concat(cycles)
      .sort((first, second) => firstPosition(first) - firstPosition(second))
    return unlessFaulty<RowError | TooLarge, typeof forest>(
      size <= maxNodes ? faults : [...faults, excess],
      () => forest
    )
  }
