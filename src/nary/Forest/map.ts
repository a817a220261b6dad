// New values in the same shape. Every function here keeps the subtrees in which no value changes.
import type { Applicative } from 'fp-ts/Applicative'
import type { HKT } from 'fp-ts/HKT'
import type { Sequence1 } from 'fp-ts/Traversable'
import { traverseValues } from '../../core/effects.js'
import { mapForest } from '../../core/tree/fastWalks.js'
import type { Traverse } from '../../core/overloads.js'
import { relabel } from '../../core/tree/rebuild.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { childrenOf, reuse, reuseForest, valueOf } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp, through } from '../../core/tree/walk.js'
import type { Context } from '../context.js'
import { mapFrom } from '../context.js'
import type { TraverseWithContext } from '../traverse.js'
import { traverseFrom } from '../traverse.js'
import { toReadonlyArray } from './fold.js'
import type { URI } from './uri.js'

/**
 * Applies `f` to every value, in pre-order.
 *
 * Cost: O(n). Subtrees in which `f` changes nothing are shared.
 *
 * @category Mapping
 * @see {@link Memo.map} remembers, for a pipeline that runs after each edit.
 * @example
 * assert.deepStrictEqual(pipe([Forest.leaf(1), Forest.leaf(2)], Forest.map(String)), [
 *   Forest.leaf('1'),
 *   Forest.leaf('2')
 * ])
 */
export const map =
  <A, B>(f: (a: A) => B) =>
  (forest: Forest<A>): Forest<B> =>
    mapForest(forest, f)

/**
 * `map` whose function also sees where the value stands.
 *
 * Cost: O(n), plus O(depth) for each `path` or `ancestors` that is read.
 *
 * @category Mapping
 * @example
 * const numbered = pipe(
 *   [Forest.make('Intro', [Forest.leaf('Scope')])],
 *   Forest.mapWithContext((title, { path }) => `${path.map((index) => index + 1).join('.')} ${title}`)
 * )
 * assert.deepStrictEqual(numbered, [Forest.make('1 Intro', [Forest.leaf('1.1 Scope')])])
 */
export const mapWithContext =
  <A, B>(f: (value: A, context: Required<Context<A>>) => B) =>
  (forest: Forest<A>): Forest<B> =>
    mapFrom('forest', forest, f)

/**
 * Rolls up: each node's new value comes from its own and the new values of its children.
 *
 * Cost: O(n).
 *
 * @category Mapping
 * @see {@link fold} gives one result from the leaves up.
 * @see {@link reduce} runs through the values in pre-order.
 * @see {@link Memo.scanUp} remembers, for a pipeline that runs after each edit.
 * @example
 * const totals = Forest.scanUp((own: number, below: ReadonlyArray<number>) => below.reduce((a, b) => a + b, own))
 * assert.deepStrictEqual(totals([Forest.make(1, [Forest.leaf(2)])]), [Forest.make(3, [Forest.leaf(2)])])
 */
export const scanUp =
  <A, B>(f: (value: A, childResults: Array<B>) => B) =>
  (forest: Forest<A>): Forest<B> =>
    reuseForest(
      forest,
      buildUp(forest, through<Tree<A>>(childrenOf), (tree, children: Array<Tree<B>>) =>
        reuse(tree, f(tree.value, children.map(valueOf)), children)
      )
    )

/**
 * Hands down: each node's new value comes from its parent's new value and its own. Every root starts from `b`.
 *
 * Cost: O(n).
 *
 * @category Mapping
 * @see {@link Memo.scanDown} remembers, for a pipeline that runs after each edit.
 * @example
 * const urls = pipe(
 *   [Forest.make('docs', [Forest.leaf('api')])],
 *   Forest.scanDown('', (above, name) => `${above}/${name}`)
 * )
 * assert.deepStrictEqual(urls, [Forest.make('/docs', [Forest.leaf('/docs/api')])])
 */
export const scanDown =
  <A, B>(b: B, f: (parentResult: B, value: A) => B) =>
  (forest: Forest<A>): Forest<B> =>
    relabel<A, B, B>(forest, b, (tree, above) => f(above, tree.value))

/**
 * Hands a state down, such as permissions or a theme. `f` gives the state for the node's children, and the node's new
 * value. Where one value serves as both, use {@link scanDown}.
 *
 * Cost: O(n).
 *
 * @category Mapping
 * @since 1.2.0
 * @see {@link Memo.mapAccumDown} remembers, for a pipeline that runs after each edit.
 * @example
 * const marked = pipe(
 *   [Forest.make('old', [Forest.leaf('notes')])],
 *   Forest.mapAccumDown(false, (isArchived, name) => [
 *     isArchived || name === 'old',
 *     isArchived ? `${name} (archived)` : name
 *   ])
 * )
 * assert.deepStrictEqual(marked, [Forest.make('old', [Forest.leaf('notes (archived)')])])
 */
export const mapAccumDown =
  <S, A, B>(state: S, f: (state: S, value: A) => readonly [S, B]) =>
  (forest: Forest<A>): Forest<B> => {
    const descent: Descent<Tree<A>, readonly [S, B], readonly [S]> = {
      top: [state],
      enter: (tree, above) => f(above[0], tree.value),
      below: (_, tree) => tree.children
    }
    return reuseForest(
      forest,
      buildUp(forest, descent, (pair, children: Array<Tree<B>>, tree) => reuse(tree, pair[1], children))
    )
  }

/**
 * Gives each node a value computed from its whole subtree.
 *
 * Cost: O(n) calls of `f`. If `f` walks its subtree, `scanUp` is the linear way.
 *
 * @category Mapping
 * @example
 * const counts = pipe([Forest.make('a', [Forest.leaf('b')])], Forest.extend((tree) => tree.children.length))
 * assert.deepStrictEqual(counts, [Forest.make(1, [Forest.leaf(0)])])
 */
export const extend =
  <A, B>(f: (subtree: Tree<A>) => B) =>
  (forest: Forest<A>): Forest<B> =>
    relabel<A, B, undefined>(forest, undefined, (tree) => f(tree))

/**
 * Gives each node its own subtree as its value.
 *
 * Cost: O(n).
 *
 * @category Mapping
 * @example
 * assert.deepStrictEqual(Forest.duplicate([Forest.leaf(1)]), [Forest.leaf(Forest.leaf(1))])
 */
export const duplicate = <A>(forest: Forest<A>): Forest<Tree<A>> => extend((tree: Tree<A>) => tree)(forest)

/**
 * Combines the values at the same path, the piped one first. A node that only one forest has is left out. To rule
 * that out, check `sameShape` first.
 *
 * Cost: O(output).
 *
 * @category Mapping
 * @example
 * const sums = pipe([Forest.leaf(1), Forest.leaf(2)], Forest.zipWith([Forest.leaf(10)], (a, b) => a + b))
 * assert.deepStrictEqual(sums, [Forest.leaf(11)])
 */
export const zipWith =
  <A, B, C>(second: Forest<B>, f: (a: A, b: B) => C) =>
  (first: Forest<A>): Forest<C> => {
    const overlap = (trees: Forest<A>, others: Forest<B>): Forest<A> =>
      trees.length > others.length ? trees.slice(0, others.length) : trees
    const descent: Descent<Tree<A>, { readonly value: C; readonly others: Forest<B> }> = {
      top: undefined,
      enter: (tree, above, index) => {
        const other = (above ? above.others : second)[index] as Tree<B> // `overlap` keeps the index in range
        return { value: f(tree.value, other.value), others: other.children }
      },
      below: ({ others }, tree) => overlap(tree.children, others)
    }
    return reuseForest(
      first,
      buildUp(overlap(first, second), descent, ({ value }, children: Array<Tree<C>>, tree) =>
        reuse(tree, value, children)
      )
    )
  }

/**
 * Runs an effect for each value, in pre-order, and puts the results into the same shape. Stack-safe for
 * every lawful `Applicative`.
 *
 * Cost: O(n).
 *
 * @function
 * @category Mapping
 * @example
 * const positive = Forest.traverse(O.Applicative)(O.fromPredicate((n: number) => n > 0))
 * assert.deepStrictEqual(positive([Forest.leaf(1), Forest.leaf(2)]), O.some([Forest.leaf(1), Forest.leaf(2)]))
 * assert.deepStrictEqual(positive([Forest.leaf(1), Forest.leaf(-2)]), O.none)
 */
export const traverse: Traverse<URI> =
  <F>(F: Applicative<F>) =>
  <A, B>(f: (a: A) => HKT<F, B>) =>
  (forest: Forest<A>): HKT<F, Forest<B>> => {
    // The effect may run later, when the caller's array has changed.
    const roots = forest.slice()
    return traverseValues(F, toReadonlyArray(roots), f, (next: () => B) =>
      reuseForest(forest, mapForest(roots, next).slice())
    )
  }

/**
 * `traverse` whose function also sees where the value stands, as for an error that names its place.
 *
 * Cost: O(n), plus O(depth) for each `path` or `ancestors` that is read.
 *
 * @function
 * @category Mapping
 * @since 1.1.0
 * @example
 * const named = Forest.traverseWithContext(E.Applicative)((name: string, { path }) =>
 *   name ? E.right(name) : E.left(path)
 * )
 * assert.deepStrictEqual(named([Forest.make('a', [Forest.leaf('')])]), E.left([0, 0]))
 */
export const traverseWithContext: TraverseWithContext<URI> =
  <F>(F: Applicative<F>) =>
  <A, B>(f: (value: A, context: Required<Context<A>>) => HKT<F, B>) =>
  (forest: Forest<A>): HKT<F, Forest<B>> =>
    traverseFrom('forest', F, forest, f)

/**
 * Turns a forest of effects into one effect that gives a forest.
 *
 * Cost: O(n).
 *
 * @function
 * @category Mapping
 * @example
 * assert.deepStrictEqual(Forest.sequence(O.Applicative)([Forest.leaf(O.some(1))]), O.some([Forest.leaf(1)]))
 */
export const sequence: Sequence1<URI> =
  <F>(F: Applicative<F>) =>
  <A>(forest: Forest<HKT<F, A>>): HKT<F, Forest<A>> =>
    traverse(F)((effect: HKT<F, A>) => effect)(forest)
