// Pairs up the nodes of two versions by key, reading as little of them as it can.
//
// A node is *opened* on a side when its children there are listed. A node that is the same object on both sides is
// never opened, wherever it has moved. A node without a partner must be opened, because its children may survive
// elsewhere. But its partner may still turn up under another node without one. So these nodes wait until all pairs
// are done. The two sides then take turns to open them, and the side that has read less goes first.
//
// Most lists of siblings have the same keys in the same order on both sides. Nothing can move there, so
// their nodes get no record: only their values and their children are compared.
import { BigMap } from '../../core/bigMap.js'
import type { Key } from '../key.js'
import { sameValue } from '../../core/same.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import type { DiffError } from './errors.js'
import { KeyFaults } from './errors.js'
import type { DiffOptions, Update } from './model.js'
import type { Run } from '../runs.js'
import { sharedRuns } from '../runs.js'
import type { Linked } from './siblings.js'
import { linkAfter } from './siblings.js'

/** One key, on both sides. It starts out linked as it stands in `before`. */
export interface Match<K, A> extends Linked<Match<K, A>> {
  /** `null` for the top, whose children are the roots. */
  readonly key: K | null
  before: Tree<A> | undefined
  after: Tree<A> | undefined
  /** The children on each side, once it is opened there. */
  beforeChildren: ReadonlyArray<Match<K, A>> | undefined
  afterChildren: ReadonlyArray<Match<K, A>> | undefined
  /** Its index in its parent's `beforeChildren`. */
  rank: number
  /** If it stands for a run of shared siblings: that run, and their list in `after`. It is the last node of the run. */
  run: (Run & { readonly trees: Forest<A> }) | undefined
}

const NAMES = { before: 'the "before" forest', after: 'the "after" forest' }

const blank = <K, A>(key: K | null): Match<K, A> => ({
  key,
  before: undefined,
  after: undefined,
  beforeChildren: undefined,
  afterChildren: undefined,
  rank: 0,
  run: undefined,
  parent: undefined,
  previous: undefined,
  next: undefined,
  first: undefined
})

/** The nodes of one side that have children and had no partner when they were found. */
interface Queue<K, A> {
  readonly waiting: Array<Match<K, A>>
  head: number
  spent: number
}

export interface Matching<K, A> {
  /** The nodes whose children differ, each after its ancestors on that side. */
  readonly opened: Record<'before' | 'after', ReadonlyArray<Match<K, A>>>
  readonly updates: ReadonlyArray<Update<K, A>>
}

export const matchUp = <K extends Key, A>(
  { key, eq }: DiffOptions<K, A>,
  before: Forest<A>,
  after: Forest<A>
): Matching<K, A> | DiffError => {
  const matches = new BigMap<K, Match<K, A> | 'aligned'>()
  const faults = new KeyFaults()
  const updates: Array<Update<K, A>> = []
  const opened = { before: new Array<Match<K, A>>(), after: new Array<Match<K, A>>() }
  const pairs: Array<{
    readonly parent: Match<K, A> | K
    readonly old: Forest<A>
    readonly current: Forest<A>
  }> = []
  const queues: Record<'before' | 'after', Queue<K, A>> = {
    before: { waiting: [], head: 0, spent: 0 },
    after: { waiting: [], head: 0, spent: 0 }
  }

  const pair = (name: K, old: Tree<A>, current: Tree<A>, match?: Match<K, A>): void => {
    if (!sameValue(eq, old.value, current.value))
      updates.push({ _tag: 'Update', key: name, before: old.value, after: current.value })
    if (old._tag === 'Node' || current._tag === 'Node')
      pairs.push({ parent: match ?? name, old: old.children, current: current.children })
  }

  const register = (side: 'before' | 'after', tree: Tree<A>): Match<K, A> | undefined => {
    const name = key(tree.value)
    let match = matches.get(name)
    if (match === undefined) matches.set(name, (match = blank(name)))
    if (
      !faults.accept(name, match === 'aligned' || match[side] !== undefined, NAMES[side]) ||
      match === 'aligned'
    )
      return undefined
    match[side] = tree
    if (match.before && match.after) pair(name, match.before, match.after, match)
    else if (tree._tag === 'Node') queues[side].waiting.push(match)
    return match
  }

  const open = (
    side: 'before' | 'after',
    parent: Match<K, A>,
    trees: Forest<A>,
    runs: ReadonlyArray<Run>
  ): void => {
    const children: Array<Match<K, A>> = []
    for (let index = 0, nextRun = 0; index < trees.length; index++) {
      const run = runs[nextRun]?.[side] === index ? runs[nextRun++] : undefined
      if (run) index += run.length - 1
      const child = register(side, trees[index] as Tree<A>) // a run ends within its list
      if (child === undefined) continue
      if (run) child.run = { ...run, trees }
      if (side === 'before') {
        child.rank = children.length
        linkAfter(child, parent, children.at(-1))
      }
      children.push(child)
    }
    if (side === 'before') parent.beforeChildren = children
    else parent.afterChildren = children
    opened[side].push(parent)
  }

  /** Pairs up the two lists, if they have the same keys in the same order. */
  const align = (old: Forest<A>, current: Forest<A>): boolean => {
    if (old.length !== current.length) return false
    const other = (index: number): Tree<A> => current[index] as Tree<A> // the lists are equally long
    if (!old.every((tree, index) => tree === other(index) || key(tree.value) === key(other(index).value)))
      return false
    old.forEach((tree, index) => {
      if (tree === other(index)) return
      const name = key(tree.value)
      const taken = matches.get(name)
      if (
        !faults.accept(
          name,
          taken !== undefined,
          NAMES[taken === 'aligned' || taken?.after ? 'after' : 'before']
        )
      )
        return
      matches.set(name, 'aligned')
      pair(name, tree, other(index))
    })
    return true
  }

  const openBoth = (parent: Match<K, A> | K, old: Forest<A>, current: Forest<A>): void => {
    const isFresh = typeof parent !== 'object' || (!parent.beforeChildren && !parent.afterChildren)
    if (isFresh && (old === current || align(old, current))) return
    const match = typeof parent === 'object' ? parent : blank<K, A>(parent)
    const runs = isFresh ? sharedRuns(old, current, key) : nothing
    if (!match.beforeChildren) open('before', match, old, runs)
    if (!match.afterChildren) open('after', match, current, runs)
  }

  /** What a side will have spent once it has opened its next node without a partner. */
  const nextCost = (side: 'before' | 'after'): number => {
    const queue = queues[side]
    let match = queue.waiting[queue.head]
    while (match?.before && match.after) match = queue.waiting[++queue.head]
    return queue.spent + (match?.[side]?.children.length ?? Infinity)
  }

  openBoth(blank<K, A>(null), before, after)
  for (;;) {
    for (let next = pairs.pop(); next; next = pairs.pop()) openBoth(next.parent, next.old, next.current)
    const side = nextCost('before') <= nextCost('after') ? 'before' : 'after'
    const queue = queues[side]
    const lonely = queue.waiting[queue.head++]
    if (lonely === undefined) return faults.error() ?? { opened, updates }
    const trees = lonely[side]?.children ?? nothing
    queue.spent += trees.length
    open(side, lonely, trees, nothing)
  }
}
