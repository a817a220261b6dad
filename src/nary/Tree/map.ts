// New values in the same shape. Every function here keeps the subtrees in which no value changes.
import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import type { Sequence1 } from 'fp-ts/Traversable'
import type { Traverse } from '../../core/overloads.js'
import type { Tree } from '../../core/tree/node.js'
import type { Context } from '../context.js'
import { mapFrom } from '../context.js'
import type { TraverseWithContext } from '../traverse.js'
import { traverseFrom } from '../traverse.js'
import * as Forest from '../Forest/map.js'
import type { URI } from './uri.js'
import { only, onRoot } from './root.js'

/**
 * Applies `f` to every value, in pre-order.
 *
 * Cost: O(n). Subtrees in which `f` changes nothing are shared.
 *
 * @category Mapping
 * @example
 * assert.deepStrictEqual(
 *   pipe(
 *     Tree.make(1, [Tree.leaf(2)]),
 *     Tree.map((n) => n * 10)
 *   ),
 *   Tree.make(10, [Tree.leaf(20)])
 * )
 */
export const map = <A, B>(f: (a: A) => B): ((tree: Tree<A>) => Tree<B>) => onRoot(Forest.map(f))

/**
 * `map` whose function also sees where the value stands.
 *
 * Cost: O(n), plus O(depth) for each `path` or `ancestors` that is read.
 *
 * @category Mapping
 * @example
 * const crumbs = pipe(
 *   Tree.make('File', [Tree.leaf('Open')]),
 *   Tree.mapWithContext((name, { ancestors }) => [...ancestors, name].join(' > '))
 * )
 * assert.deepStrictEqual(crumbs, Tree.make('File', [Tree.leaf('File > Open')]))
 */
export const mapWithContext =
  <A, B>(f: (value: A, context: Required<Context<A>>) => B) =>
  (tree: Tree<A>): Tree<B> =>
    only(mapFrom('tree', [tree], f))

/**
 * Rolls up: each node's new value comes from its own and the new values of its children. As with `fold`,
 * TypeScript needs the type of the results written out.
 *
 * Cost: O(n).
 *
 * @category Mapping
 * @see {@link fold} gives one result from the leaves up.
 * @see {@link reduce} runs through the values in pre-order.
 * @example
 * const totals = pipe(
 *   Tree.make(1, [Tree.leaf(2), Tree.leaf(3)]),
 *   Tree.scanUp((own, below: ReadonlyArray<number>) => below.reduce((a, b) => a + b, own))
 * )
 * assert.deepStrictEqual(totals, Tree.make(6, [Tree.leaf(2), Tree.leaf(3)]))
 */
export const scanUp = <A, B>(f: (value: A, childResults: Array<B>) => B): ((tree: Tree<A>) => Tree<B>) =>
  onRoot(Forest.scanUp(f))

/**
 * Hands down: each node's new value comes from its parent's new value and its own. The root starts from `b`.
 *
 * Cost: O(n).
 *
 * @category Mapping
 * @example
 * const urls = pipe(Tree.make('docs', [Tree.leaf('api')]), Tree.scanDown('', (above, name) => `${above}/${name}`))
 * assert.deepStrictEqual(urls, Tree.make('/docs', [Tree.leaf('/docs/api')]))
 */
export const scanDown = <A, B>(b: B, f: (parentResult: B, value: A) => B): ((tree: Tree<A>) => Tree<B>) =>
  onRoot(Forest.scanDown(b, f))

/**
 * Hands a state down, such as permissions or a theme. `f` gives the state for the node's children, and the node's new
 * value. Where one value serves as both, use {@link scanDown}.
 *
 * Cost: O(n).
 *
 * @category Mapping
 * @since 1.2.0
 * @example
 * const marked = pipe(
 *   Tree.make('old', [Tree.leaf('notes')]),
 *   Tree.mapAccumDown(false, (isArchived, name) => [
 *     isArchived || name === 'old',
 *     isArchived ? `${name} (archived)` : name
 *   ])
 * )
 * assert.deepStrictEqual(marked, Tree.make('old', [Tree.leaf('notes (archived)')]))
 */
export const mapAccumDown = <S, A, B>(
  state: S,
  f: (state: S, value: A) => readonly [S, B]
): ((tree: Tree<A>) => Tree<B>) => onRoot(Forest.mapAccumDown(state, f))

/**
 * Gives each node a value computed from its whole subtree.
 *
 * Cost: O(n) calls of `f`. If `f` walks its subtree, `scanUp` is the linear way.
 *
 * @category Mapping
 * @example
 * const counts = pipe(Tree.make('a', [Tree.leaf('b')]), Tree.extend((tree) => tree.children.length))
 * assert.deepStrictEqual(counts, Tree.make(1, [Tree.leaf(0)]))
 */
export const extend = <A, B>(f: (subtree: Tree<A>) => B): ((tree: Tree<A>) => Tree<B>) =>
  onRoot(Forest.extend(f))

/**
 * Gives each node its own subtree as its value.
 *
 * Cost: O(n).
 *
 * @category Mapping
 * @example
 * assert.deepStrictEqual(Tree.duplicate(Tree.leaf(1)), Tree.leaf(Tree.leaf(1)))
 */
export const duplicate = <A>(tree: Tree<A>): Tree<Tree<A>> => only(Forest.duplicate([tree]))

/**
 * Combines the values at the same path, the piped one first. A node that only one tree has is left out. To rule that
 * out, check `sameShape` first.
 *
 * Cost: O(output).
 *
 * @category Mapping
 * @example
 * const spent = Tree.make(4, [Tree.leaf(1)])
 * const remaining = pipe(Tree.make(10, [Tree.leaf(5)]), Tree.zipWith(spent, (budget, cost) => budget - cost))
 * assert.deepStrictEqual(remaining, Tree.make(6, [Tree.leaf(4)]))
 */
export const zipWith = <A, B, C>(second: Tree<B>, f: (a: A, b: B) => C): ((first: Tree<A>) => Tree<C>) =>
  onRoot(Forest.zipWith([second], f))

/**
 * Runs an effect for each value, in pre-order, and puts the results into the same shape. Stack-safe for
 * every lawful `Applicative`, `IO`, `State` and `Reader` included.
 *
 * Cost: O(n).
 *
 * @function
 * @category Mapping
 * @example
 * const parse = (text: string) => (/^\d+$/.test(text) ? E.right(Number(text)) : E.left(text))
 * const parseAll = Tree.traverse(E.Applicative)(parse)
 * assert.deepStrictEqual(parseAll(Tree.make('1', [Tree.leaf('2')])), E.right(Tree.make(1, [Tree.leaf(2)])))
 * assert.deepStrictEqual(parseAll(Tree.make('1', [Tree.leaf('x')])), E.left('x'))
 */
export const traverse: Traverse<URI> =
  <F>(F: Applicative<F>) =>
  <A, B>(f: (a: A) => HKT<F, B>) =>
  (tree: Tree<A>): HKT<F, Tree<B>> =>
    F.map(Forest.traverse(F)(f)([tree]), only)

/**
 * `traverse` whose function also sees where the value stands, as for an error that names its place.
 *
 * Cost: O(n), plus O(depth) for each `path` or `ancestors` that is read.
 *
 * @function
 * @category Mapping
 * @since 1.1.0
 * @example
 * const named = Tree.traverseWithContext(E.Applicative)((name: string, { path }) =>
 *   name ? E.right(name) : E.left(path)
 * )
 * assert.deepStrictEqual(named(Tree.make('a', [Tree.leaf('')])), E.left([0]))
 */
export const traverseWithContext: TraverseWithContext<URI> =
  <F>(F: Applicative<F>) =>
  <A, B>(f: (value: A, context: Required<Context<A>>) => HKT<F, B>) =>
  (tree: Tree<A>): HKT<F, Tree<B>> =>
    F.map(traverseFrom('tree', F, [tree], f), only)

/**
 * Turns a tree of effects into one effect that gives a tree.
 *
 * Cost: O(n).
 *
 * @function
 * @category Mapping
 * @example
 * assert.deepStrictEqual(Tree.sequence(O.Applicative)(Tree.leaf(O.some(1))), O.some(Tree.leaf(1)))
 */
export const sequence: Sequence1<URI> =
  <F>(F: Applicative<F>) =>
  <A>(tree: Tree<HKT<F, A>>): HKT<F, Tree<A>> =>
    F.map(Forest.sequence(F)([tree]), only)
