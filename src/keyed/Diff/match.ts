// Pairs up the nodes of two versions by key, reading as little of them as it can.
//
// A node is *opened* on a side when its children there are listed. A node that is the same object on both sides is
// not opened once its partner is found, wherever it has moved. A node without a partner must be opened, because its
// children may survive elsewhere. But its partner may still turn up under another node without one. So these nodes wait
// until all pairs are done. The two sides then take turns to open them, and the side that has read less goes first.
//
// Most lists of siblings have the same keys in the same order on both sides. Nothing can move there, so
// their nodes are paired *in place*: they get no `Match`, and only their values and their children are compared.
import { sameValue } from '../../core/same.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import type { Key } from '../key.js'
import type { Run } from '../runs.js'
import { sharedRuns } from '../runs.js'
import type { DiffError } from './errors.js'
import type { Match, Side } from './matchTable.js'
import { blankMatch, MatchTable } from './matchTable.js'
import type { DiffOptions, Update } from './model.js'
import { linkAfter } from './siblings.js'

export interface Matching<K, A> {
  /** The nodes whose children differ, each after its ancestors on that side. */
  readonly opened: Record<Side, ReadonlyArray<Match<K, A>>>
  readonly updates: ReadonlyArray<Update<K, A>>
}

/** A node that was found on both sides, and whose two lists of children have yet to be compared. */
interface Pair<K, A> {
  /** `null` for the top. */
  readonly key: K | null
  /** `undefined` for the top, and for a node that was paired in place. */
  readonly match: Match<K, A> | undefined
  readonly before: Forest<A>
  readonly after: Forest<A>
}

/** The queue of one side's nodes that have children, and had no partner when they were found. */
class Unpaired<K, A> {
  readonly #waiting: Array<Match<K, A>> = []
  #head = 0
  #childrenRead = 0

  constructor(readonly side: Side) {}

  add(match: Match<K, A>): void {
    this.#waiting.push(match)
  }

  /** The next node. Those that have found a partner while they waited are dropped. */
  #peek(): Match<K, A> | undefined {
    let match = this.#waiting[this.#head]
    while (match?.before && match.after) {
      this.#head++
      match = this.#waiting[this.#head]
    }
    return match
  }

  /** How many children this side will have read once it has opened its next node. `Infinity` if there is none. */
  costWithNext(): number {
    const tree = this.#peek()?.[this.side]
    return tree ? this.#childrenRead + tree.children.length : Infinity
  }

  take(): Match<K, A> | undefined {
    const match = this.#peek()
    if (match === undefined) return undefined
    this.#childrenRead = this.costWithNext()
    this.#head++
    return match
  }
}

const haveSameKeys = <A>(before: Forest<A>, after: Forest<A>, key: (value: A) => Key): boolean =>
  before.length === after.length &&
  before.every((old, index) => {
    const current = after[index] as Tree<A> // the lists are equally long
    return old === current || key(old.value) === key(current.value)
  })

class Matcher<K extends Key, A> {
  readonly #table = new MatchTable<K, A>()
  // What is left to do.
  readonly #pairs: Array<Pair<K, A>> = []
  readonly #unpaired = { before: new Unpaired<K, A>('before'), after: new Unpaired<K, A>('after') }
  // The result so far.
  readonly #opened: Record<Side, Array<Match<K, A>>> = { before: [], after: [] }
  readonly #updates: Array<Update<K, A>> = []

  constructor(readonly options: DiffOptions<K, A>) {}

  run(before: Forest<A>, after: Forest<A>): Matching<K, A> | DiffError {
    this.#pairs.push({ key: null, match: undefined, before, after })
    for (;;) {
      for (let pair = this.#pairs.pop(); pair; pair = this.#pairs.pop()) this.#compareChildren(pair)
      const side = this.#cheaperSide()
      const match = this.#unpaired[side].take()
      if (match === undefined) break
      this.#open(side, match, match[side]?.children ?? nothing, nothing)
    }
    return this.#table.faults.error() ?? { opened: this.#opened, updates: this.#updates }
  }

  #cheaperSide(): Side {
    const { before, after } = this.#unpaired
    return before.costWithNext() <= after.costWithNext() ? 'before' : 'after'
  }

  #compareChildren({ key, match, before, after }: Pair<K, A>): void {
    // It may have been opened on one side while it had no partner.
    if (match?.beforeChildren) this.#open('after', match, after, nothing)
    else if (match?.afterChildren) this.#open('before', match, before, nothing)
    else if (before === after) return
    else if (haveSameKeys(before, after, this.options.key)) this.#pairInPlace(before, after)
    else this.#openBoth(match ?? blankMatch(key), before, after)
  }

  /** Pairs up two lists that have the same keys in the same order. */
  #pairInPlace(before: Forest<A>, after: Forest<A>): void {
    const { key } = this.options
    before.forEach((old, index) => {
      const current = after[index] as Tree<A> // the lists are equally long
      if (old === current) return
      const name = key(old.value)
      if (this.#table.addInPlace(name)) this.#pair(name, old, current, undefined)
    })
  }

  #openBoth(parent: Match<K, A>, before: Forest<A>, after: Forest<A>): void {
    const runs = sharedRuns(before, after, this.options.key)
    this.#open('before', parent, before, runs)
    // This comes last, so that each run ends up with its list in `after`.
    this.#open('after', parent, after, runs)
  }

  /** Lists the children of `parent` on one side. Each of the `runs` is listed as its last node alone. */
  #open(side: Side, parent: Match<K, A>, trees: Forest<A>, runs: ReadonlyArray<Run>): void {
    const children: Array<Match<K, A>> = []
    let nextRun = 0
    for (let index = 0; index < trees.length; index++) {
      const run = runs[nextRun]?.[side] === index ? runs[nextRun] : undefined
      if (run) {
        index += run.length - 1
        nextRun++
      }
      const child = this.#register(side, trees[index] as Tree<A>) // a run ends within its list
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
    this.#opened[side].push(parent)
  }

  /** Pairs a node with its partner, or lets it wait for one. `undefined` if its key is at fault. */
  #register(side: Side, tree: Tree<A>): Match<K, A> | undefined {
    const { key } = this.options
    const name = key(tree.value)
    const match = this.#table.add(side, name, tree)
    if (match === undefined) return undefined
    if (match.before && match.after) this.#pair(name, match.before, match.after, match)
    else if (tree._tag === 'Node') this.#unpaired[side].add(match)
    return match
  }

  /** Compares the values of a node's two versions now, and leaves their children for later. */
  #pair(key: K, old: Tree<A>, current: Tree<A>, match: Match<K, A> | undefined): void {
    if (!sameValue(this.options.eq, old.value, current.value))
      this.#updates.push({ _tag: 'Update', key, before: old.value, after: current.value })
    if (old._tag === 'Node' || current._tag === 'Node')
      this.#pairs.push({ key, match, before: old.children, after: current.children })
  }
}

export const matchUp = <K extends Key, A>(
  options: DiffOptions<K, A>,
  before: Forest<A>,
  after: Forest<A>
): Matching<K, A> | DiffError => new Matcher(options).run(before, after)
