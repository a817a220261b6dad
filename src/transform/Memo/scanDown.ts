// The stages whose result for a subtree depends on the state that it inherits. Each node has one entry, for the state
// that it inherited last, so memory stays flat however often that state changes. A subtree that stands in several
// places may inherit several states. Its other entries are kept until the run ends.
import { BigWeakMap } from './bigWeakMap.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { reuse, reuseForest } from '../../core/tree/node.js'
import { ByValue } from './byValue.js'
import { isObject, stage } from './stage.js'

/** One call of the callback. */
interface Call<S, B> {
  readonly inherited: S
  readonly handedDown: S
  readonly result: B
}

interface Visit<S, B> {
  readonly inherited: S
  readonly output: Tree<B>
  /** The number of the run that made it. */
  readonly run: number
}

const outputOf = <B>({ output }: Visit<unknown, B>): Tree<B> => output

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
  const [calls, visits] = [new ByValue<A, Call<S, B>>(), new BigWeakMap<Tree<A>, Visit<S, B>>()]
  const stateUnder = (above: Call<S, B> | undefined): S => (above ? above.handedDown : state)
  const ifUnder = <Entry extends { readonly inherited: S }>(
    above: Call<S, B> | undefined,
    entry: Entry | undefined
  ): Entry | undefined => (entry && Object.is(entry.inherited, stateUnder(above)) ? entry : undefined)

  const call = (tree: Tree<A>, inherited: S): Call<S, B> => {
    const [handedDown, result] = f(inherited, tree.value)
    const made = { inherited, handedDown, result }
    // Primitives will be the same next time anyway.
    if (isObject(handedDown) || isObject(result)) calls.set(tree, made)
    return made
  }
  let run = 0
  const displaced = new Map<Tree<A>, Map<S, Visit<S, B>>>()
  const walk = stage<A, Call<S, B>, Visit<S, B>, Forest<B>>(
    {
      recall: (tree, above) =>
        ifUnder(above, visits.get(tree)) ?? ifUnder(above, displaced.get(tree)?.get(stateUnder(above))),
      store: (tree, visit) => {
        const earlier = visits.get(tree)
        if (earlier?.run === run)
          displaced.set(
            tree,
            (displaced.get(tree) ?? new Map<S, Visit<S, B>>()).set(earlier.inherited, earlier)
          )
        if (earlier) visits.set(tree, visit)
        else visits.add(tree, visit)
      }
    },
    {
      enter: (tree, above) => ifUnder(above, calls.get(tree)) ?? call(tree, stateUnder(above)),
      leave: ({ inherited, result }, below, tree) => ({
        inherited,
        output: reuse(tree, result, below.map(outputOf)),
        run
      })
    },
    (roots, forest) => reuseForest(forest, roots.map(outputOf))
  )
  return calls.around((forest) => {
    try {
      return walk(forest)
    } finally {
      run++
      displaced.clear()
    }
  }, visits)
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
