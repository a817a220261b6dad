// From a graph to a forest, by one depth-first search that opens each part once. All uses of a part share the children
// that it had when it was closed. A part that is met again while it is still open lies on a cycle.
/* eslint-disable @typescript-eslint/no-non-null-assertion -- the arrays have a slot for each part, or for each edge */
import { integers } from '../../core/integers.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt, nothing } from '../../core/tree/node.js'
import type { Graph } from './edges.js'
import { NO_EDGE } from './edges.js'
import type { Cycle } from './errors.js'
import { cycle } from './errors.js'

interface SearchOptions {
  /** Whether each use of a part after the first is a leaf. */
  readonly marksRepeats: boolean
  /** Whether to look for cycles among the parts that no root reaches. */
  readonly mustReachAll: boolean
}

interface Found<A> {
  readonly forest: Forest<A>
  /** The number of nodes, with every use counted. */
  readonly size: number
  readonly cycles: ReadonlyArray<Cycle>
}

/** A part that is open. */
interface Frame<A> {
  readonly part: number
  /** The edge that led here. */
  readonly edge: number
  /** The outgoing edge to follow next, or `NO_EDGE` after the last. */
  next: number
  readonly children: Array<Tree<A>>
  /** Its nodes so far, with every use counted. */
  size: number
}

/** `use` makes the value of each node. */
export const search = <A>(
  { ids, targets, outgoing, roots }: Graph,
  options: SearchOptions,
  use: (part: number, edge: number, isRepeat: boolean) => A
): Found<A> => {
  /** For a closed part, its children. */
  const lists = new Array<Forest<A> | undefined>(ids.length)
  /** For a closed part, the number of nodes under it. */
  const sizes = new Float64Array(ids.length)
  /** For an open part, its place on the stack. 0 for any other. */
  const depths = integers(ids.length)
  /** Collects the roots. It stands for no part. */
  const top: Frame<A> = { part: 0, edge: NO_EDGE, next: NO_EDGE, children: [], size: 0 }
  const stack = [top]
  const cycles: Array<Cycle> = []
  /** The places on the stack of the open parts on a reported cycle, ascending. The 0 keeps it from being empty. */
  const reported = [0]
  let marksRepeats = options.marksRepeats

  const add = (part: number, edge: number, isRepeat: boolean): void => {
    const frame = stack[stack.length - 1]!
    frame.children.push(adopt(use(part, edge, isRepeat), isRepeat ? nothing : lists[part]!))
    frame.size += isRepeat ? 1 : 1 + sizes[part]!
  }
  /** `edge` leads back to `part`, which is open. Cycles that overlap are reported once, so the faults stay linear. */
  const reportCycle = (part: number, edge: number): void => {
    const depth = depths[part]!
    if (depth <= reported.at(-1)!) return
    const members = stack.slice(depth).reverse()
    const memberIds = members.map((member) => ids[member.part]!)
    const memberEdges = members.map((member) => (member.part === part ? edge : member.edge))
    cycles.push(cycle(memberIds, memberEdges, 'give it a blank parent'))
    for (let at = depth; at < stack.length; at++) reported.push(at)
  }
  const open = (part: number, edge: number): void => {
    const next = outgoing.first[part]!
    if (next === NO_EDGE) {
      // A leaf needs no frame.
      lists[part] = nothing
      add(part, edge, false)
    } else {
      depths[part] = stack.length
      stack.push({ part, edge, next, children: [], size: 0 })
    }
  }
  const close = ({ part, edge, children, size }: Frame<A>): void => {
    stack.pop()
    if (reported.at(-1) === stack.length) reported.pop()
    depths[part] = 0
    lists[part] = children.slice() // without the spare room that `push` leaves
    sizes[part] = size
    add(part, edge, false)
  }
  const meet = (part: number, edge: number): void => {
    const isOpen = depths[part]! > 0
    const isNew = !isOpen && lists[part] === undefined
    if (isNew) open(part, edge)
    else if (isOpen && !marksRepeats) reportCycle(part, edge)
    else add(part, edge, marksRepeats)
  }
  const searchFrom = (root: number, via: number): void => {
    meet(root, via)
    while (stack.length > 1) {
      const frame = stack[stack.length - 1]!
      const edge = frame.next
      if (edge === NO_EDGE) close(frame)
      else {
        frame.next = outgoing.next[edge]!
        meet(targets[edge]!, edge)
      }
    }
  }

  for (const { part, edge } of roots) searchFrom(part, edge)
  const forest = top.children.slice()
  const size = top.size
  if (options.mustReachAll) {
    // What no root has reached hangs from a cycle, and would be lost. Such a cycle is a fault even if repeats are marked.
    marksRepeats = false
    for (let part = 0; part < ids.length; part++) if (!lists[part]) searchFrom(part, NO_EDGE)
  }
  return { forest, size, cycles }
}
