// One depth-first search, which opens each part once. A part that is met again while it is still open lies on a cycle.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- the arrays have a slot for each part, or for each edge */
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { integers } from '../../core/integers.js'
import { left, none, some, unlessFaulty } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt, nothing } from '../../core/tree/node.js'
import type { Id } from '../cells.js'
import type { TooLarge } from '../limit.js'
import { DEFAULT_MAX_NODES, takeWithin, tooLarge } from '../limit.js'
import type { Graph } from './edges.js'
import { graphOf, NO_EDGE } from './edges.js'
import type { RowError } from './errors.js'
import { cycle, firstPosition } from './errors.js'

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

/** A part that is open. */
interface Frame<A> {
  readonly part: number
  readonly edge: number
  next: number
  readonly children: Array<Tree<A>>
  /** Its nodes so far, with every use counted. */
  size: number
}

/** The forest, and the number of its nodes. It adds the cycles to the faults of the graph. */
const search = <A>(
  { ids, starts, outgoing, reached, roots, faults }: Graph,
  { repeats, roots: chosen }: Pick<ByEdgesOptions<Id, never>, 'repeats' | 'roots'>,
  use: (part: number, edge: number, isRepeat: boolean) => A
): { readonly forest: Forest<A>; readonly size: number } => {
  const [lists, sizes] = [new Array<Forest<A> | undefined>(ids.length), new Float64Array(ids.length)]
  /** For an open part, its place on the stack. 0 for any other. */
  const depths = integers(ids.length)
  const top: Frame<A> = { part: 0, edge: NO_EDGE, next: NO_EDGE, children: [], size: 0 }
  const stack = [top]
  /**
   * The places of open parts that close a reported cycle. Cycles that overlap are reported once, so the faults stay
   * linear.
   */
  const reported = [0]
  let marksRepeats = repeats === 'mark'

  const add = (part: number, edge: number, isRepeat: boolean): void => {
    const frame = stack[stack.length - 1]!
    frame.children.push(adopt(use(part, edge, isRepeat), isRepeat ? nothing : lists[part]!))
    frame.size += isRepeat ? 1 : 1 + sizes[part]!
  }
  const meet = (part: number, edge: number): void => {
    const depth = depths[part]!
    if (depth > 0 || lists[part]) {
      if (marksRepeats || depth === 0) add(part, edge, marksRepeats)
      else if (depth > reported.at(-1)!) {
        const members = stack.slice(depth).reverse()
        faults.push(
          cycle(
            members.map((member) => ids[member.part]!),
            members.map((member) => (member.part === part ? edge : member.edge)),
            'give it a blank parent'
          )
        )
        for (let at = depth; at < stack.length; at++) reported.push(at)
      }
    } else if (starts[part] === starts[part + 1]) {
      lists[part] = nothing
      add(part, edge, false)
    } else depths[part] = stack.push({ part, edge, next: starts[part]!, children: [], size: 0 }) - 1
  }
  const start = (root: number, via: number): void => {
    meet(root, via)
    while (stack.length > 1) {
      const frame = stack[stack.length - 1]!
      const { part, edge, next } = frame
      if (next === starts[part + 1]) {
        stack.pop()
        if (reported.at(-1) === stack.length) reported.pop()
        depths[part] = 0
        lists[part] = frame.children.slice() // without the spare room that `push` leaves
        sizes[part] = frame.size
        add(part, edge, false)
      } else {
        frame.next++
        meet(reached[next]!, outgoing[next]!)
      }
    }
  }

  for (const { part, edge } of roots) start(part, edge)
  const result = { forest: top.children.slice(), size: top.size }
  // What no root has reached hangs from a cycle, and would be lost.
  marksRepeats = false
  if (chosen === undefined)
    for (let part = 0; part < ids.length; part++) if (!lists[part]) start(part, NO_EDGE)
  return result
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
    const graph = graphOf(
      edges.map((edge) => parent(edge)),
      edges.map((edge) => child(edge)),
      roots
    )
    const { forest, size } = search(graph, options, (part, edge, isRepeat) => ({
      id: graph.ids[part] as K, // it comes from `parent`, `child` or `roots`
      edge: edge === NO_EDGE ? none : some(edges[edge] as Edge), // an index into the edges
      isRepeat
    }))
    const faults = graph.faults.sort((first, second) => firstPosition(first) - firstPosition(second))
    return unlessFaulty<RowError | TooLarge, typeof forest>(
      size <= maxNodes ? faults : [...faults, excess],
      () => forest
    )
  }
