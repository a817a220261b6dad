// The stages whose result for a subtree depends on the state that it inherits. Each node has one entry, for the state
// that it inherited last, so memory stays flat however often that state changes. A subtree that stands in several
// places may inherit several states. Its other entries are kept until the run ends.
import { BigWeakMap } from './bigWeakMap.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { reuse, reuseForest } from '../../core/tree/node.js'
import { EarlierCalls } from './byValue.js'
import type { Memory } from './stage.js'
import { isObject, stage } from './stage.js'

/** One call of the callback. */
interface Call<S, B> {
  readonly inherited: S
  readonly handedDown: S
  readonly result: B
}

/** What a subtree gave for one inherited state. */
interface Visit<S, B> {
  readonly call: Call<S, B>
  readonly output: Tree<B>
  /** The number of the run that made it. */
  readonly run: number
}

const callOf = <S, B>({ call }: Visit<S, B>): Call<S, B> => call

const outputOf = <B>({ output }: Visit<unknown, B>): Tree<B> => output

/** The call, if it was made for this state. */
const ifFor = <S, B>(inherited: S, call: Call<S, B> | undefined): Call<S, B> | undefined =>
  call && Object.is(call.inherited, inherited) ? call : undefined

/** The memory of visits, by node and by inherited state. */
class Visits<S, A, B> {
  readonly latest = new BigWeakMap<Tree<A>, Visit<S, B>>()
  /** The visits of this run that a later one, to the same subtree in another place, has pushed out of `latest`. */
  readonly #displaced = new Map<Tree<A>, Map<S, Visit<S, B>>>()
  run = 0

  find(tree: Tree<A>, inherited: S): Visit<S, B> | undefined {
    const latest = this.latest.get(tree)
    if (latest === undefined || ifFor(inherited, latest.call)) return latest
    const other = this.#displaced.get(tree)?.get(inherited)
    // A `Map` takes 0 and -0 for one key.
    return ifFor(inherited, other?.call) ? other : undefined
  }

  store(tree: Tree<A>, visit: Visit<S, B>): void {
    const earlier = this.latest.get(tree)
    if (earlier?.run === this.run) {
      const byState = this.#displaced.get(tree) ?? new Map<S, Visit<S, B>>()
      byState.set(earlier.call.inherited, earlier)
      this.#displaced.set(tree, byState)
    }
    if (earlier) this.latest.set(tree, visit)
    else this.latest.add(tree, visit)
  }

  endRun(): void {
    this.run++
    this.#displaced.clear()
  }
}

/**
 * {@link Forest.mapAccumDown}, remembering. A subtree is known as long as it inherits the same state as last time, by
 * `Object.is`. So hand the state on as it is wherever a node does not change it.
 *
 * Cost: O(nodes that are new or inherit something new, and their children).
 *
 * @since 1.2.0
 * @example
 * const archived = Memo.mapAccumDown(false, (above, name: string) => [above || name === 'old', { name, above }])
 * const notes = Forest.leaf('notes')
 * const [before] = archived([Forest.make('docs', [notes])])
 * assert.strictEqual(archived([Forest.make('renamed', [notes])])[0]?.children[0], before?.children[0])
 */
export const mapAccumDown = <S, A, B>(
  state: S,
  f: (state: S, value: A) => readonly [S, B]
): ((forest: Forest<A>) => Forest<B>) => {
  const visits = new Visits<S, A, B>()
  const calls = new EarlierCalls(visits.latest, callOf)
  const stateUnder = (above: Call<S, B> | undefined): S => (above ? above.handedDown : state)

  const memory: Memory<Tree<A>, Call<S, B>, Visit<S, B>> = {
    recall: (tree, above) => visits.find(tree, stateUnder(above)),
    store: (tree, visit) => {
      visits.store(tree, visit)
    }
  }
  const enter = (tree: Tree<A>, above: Call<S, B> | undefined): Call<S, B> => {
    const inherited = stateUnder(above)
    const earlier = ifFor(inherited, calls.ofPredecessor(tree)) ?? ifFor(inherited, calls.ofValue(tree))
    if (earlier) return earlier
    const [handedDown, result] = f(inherited, tree.value)
    const call = { inherited, handedDown, result }
    if (isObject(handedDown) || isObject(result)) calls.record(tree, call)
    return call
  }
  const leave = (call: Call<S, B>, below: Array<Visit<S, B>>, tree: Tree<A>): Visit<S, B> => ({
    call,
    output: reuse(tree, call.result, below.map(outputOf)),
    run: visits.run
  })
  const walk = stage(memory, { enter, leave }, (roots, forest) => reuseForest(forest, roots.map(outputOf)))

  return calls.around((forest) => {
    try {
      return walk(forest)
    } finally {
      visits.endRun()
    }
  })
}

/**
 * {@link Forest.scanDown}, remembering. A subtree is known as long as it inherits the same result as last time, by
 * `Object.is`. An ancestor of an edited node keeps its result, even if `f` makes objects. A subtree that inherits
 * something new, after a move or an edit above it, is computed again.
 *
 * Cost: O(nodes that are new or inherit something new, and their children).
 *
 * @since 1.1.0
 * @example
 * const urls = Memo.scanDown('', (above, name: string) => `${above}/${name}`)
 * const api = Forest.make('api', [Forest.leaf('tree')])
 * const before = urls([Forest.make('docs', [api])])
 * assert.deepStrictEqual(Forest.toReadonlyArray(before), ['/docs', '/docs/api', '/docs/api/tree'])
 * assert.strictEqual(
 *   urls([Forest.make('docs', [api, Forest.leaf('faq')])])[0]?.children[0],
 *   before[0]?.children[0]
 * )
 */
export const scanDown = <A, B>(
  b: B,
  f: (parentResult: B, value: A) => B
): ((forest: Forest<A>) => Forest<B>) =>
  mapAccumDown(b, (above, value: A) => {
    const result = f(above, value)
    return [result, result]
  })
