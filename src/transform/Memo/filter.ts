// The stages that keep some of the nodes.
import type { Option } from 'fp-ts/Option'
import type { Predicate } from 'fp-ts/Predicate'
import type { Refinement } from 'fp-ts/Refinement'
import { none, some } from '../../core/result.js'
import type { Sieve } from '../../core/tree/rebuild.js'
import { present } from '../../core/tree/rebuild.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { nothing, reuseForest } from '../../core/tree/node.js'
import { matchesSieve, matchingSubtreesSieve, passingSieve, someSieve } from '../../core/tree/sieves.js'
import type { InferenceHint } from '../../nary/inference.js'
import { callingByValue } from './byValue.js'
import type { Memory } from './stage.js'
import { bySubtree, stage } from './stage.js'

const sifting = <A, Verdict, B>(
  { judge, descends, rebuild }: Sieve<A, Verdict, B>,
  memory: Memory<Tree<A>, unknown, Tree<B> | null> = bySubtree(),
  enter = (tree: Tree<A>): Verdict => judge(tree.value)
): ((forest: Forest<A>) => Forest<B>) =>
  stage<A, Verdict, Tree<B> | null, Forest<B>>(
    memory,
    {
      enter,
      below: (verdict, tree) => (descends(verdict) ? tree.children : nothing),
      leave: (verdict, children, tree) => rebuild(verdict, tree, present(children))
    },
    (roots, forest) => reuseForest(forest, present(roots))
  )

/**
 * {@link Forest.filter}, remembering.
 *
 * Cost: O(new nodes and their children). Every other subtree gives the object that it gave before.
 *
 * @function
 * @since 1.1.0
 * @example
 * const positive = Memo.filter((n: number) => n > 0)
 * const branch = Forest.make(1, [Forest.leaf(-2)])
 * assert.deepStrictEqual(positive([branch]), [Forest.leaf(1)])
 * assert.strictEqual(positive([branch, Forest.leaf(3)])[0], positive([branch])[0])
 */
export const filter: {
  <A, B extends A>(refinement: Refinement<A, B>): (forest: Forest<A>) => Forest<B>
  <A>(predicate: Predicate<A>): <B extends A>(forest: Forest<B>) => Forest<B>
} = <A>(keep: Predicate<A>): ((forest: Forest<A>) => Forest<A>) => sifting(passingSieve(keep))

/**
 * {@link Forest.filterMap}, remembering.
 *
 * Cost: O(new nodes and their children). Every other subtree gives the object that it gave before.
 *
 * @since 1.1.0
 * @example
 * const numbers = Memo.filterMap((text: string) => (/^\d+$/.test(text) ? O.some(Number(text)) : O.none))
 * const one = Forest.leaf('1')
 * assert.deepStrictEqual(numbers([one, Forest.leaf('x')]), [Forest.leaf(1)])
 * assert.strictEqual(numbers([one, Forest.leaf('2')])[0], numbers([one])[0])
 */
export const filterMap = <A, B>(f: (a: A) => Option<B>): ((forest: Forest<A>) => Forest<B>) =>
  callingByValue<A, Option<B>, Tree<B> | null, Forest<B>>(
    f,
    (kept) => (kept === null ? none : some(kept.value)),
    (memory, call) => sifting(someSieve(f), memory, call)
  )

/**
 * {@link Forest.keepMatches}, remembering. A new search term is a new predicate, and so needs a new stage.
 *
 * Cost: O(new nodes and their children). Every other subtree gives the object that it gave before.
 *
 * @function
 * @since 1.1.0
 * @example
 * const search = Memo.keepMatches((name: string) => name === 'Open')
 * const file = Forest.make('File', [Forest.leaf('Open'), Forest.leaf('Close')])
 * assert.deepStrictEqual(search([file]), [Forest.make('File', [Forest.leaf('Open')])])
 * assert.strictEqual(search([Forest.leaf('Help'), file])[0], search([file])[0])
 */
export const keepMatches: {
  <A>(hint: InferenceHint<A>): (forest: Forest<A>) => Forest<A>
  <A>(predicate: Predicate<A>): <B extends A>(forest: Forest<B>) => Forest<B>
} = <A>(predicate: Predicate<A>): ((forest: Forest<A>) => Forest<A>) => sifting(matchesSieve(predicate))

/**
 * {@link Forest.keepMatchingSubtrees}, remembering.
 *
 * Cost: O(new nodes and their children). Every other subtree gives the object that it gave before.
 *
 * @function
 * @since 1.1.0
 * @example
 * const search = Memo.keepMatchingSubtrees((name: string) => name === 'Save')
 * const file = Forest.make('File', [Forest.make('Save', [Forest.leaf('As PDF')]), Forest.leaf('Close')])
 * assert.deepStrictEqual(search([file]), [Forest.make('File', [Forest.make('Save', [Forest.leaf('As PDF')])])])
 * assert.strictEqual(search([Forest.leaf('Help'), file])[0], search([file])[0])
 */
export const keepMatchingSubtrees: {
  <A>(hint: InferenceHint<A>): (forest: Forest<A>) => Forest<A>
  <A>(predicate: Predicate<A>): <B extends A>(forest: Forest<B>) => Forest<B>
} = <A>(predicate: Predicate<A>): ((forest: Forest<A>) => Forest<A>) =>
  sifting(matchingSubtreesSieve(predicate))
