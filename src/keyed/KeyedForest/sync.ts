// The keyed forms of `Diff.patch` and `Diff.merge`. Those must see every key to rule out duplicates. A keyed forest has
// none, so these skip all that does not change.
import type { Either } from 'fp-ts/Either'
import type { Eq } from 'fp-ts/Eq'
import { left, mapRight } from '../../core/result.js'
import type { PatchError } from '../Diff/errors.js'
import type { MergeError, MergeOptions } from '../Diff/merge/conflicts.js'
import { inEachVersion } from '../Diff/merge/conflicts.js'
import { mergeForests } from '../Diff/merge/index.js'
import { SharedParts } from '../Diff/merge/shared.js'
import type { DiffOptions, Patch } from '../Diff/model.js'
import { play } from '../Diff/play.js'
import { findMalformed } from '../Diff/wellFormed.js'
import type { Key } from '../key.js'
import { commit, draftOf } from './batch.js'
import type { Keyed, KeyedForest } from './model.js'
import { entryAt, open } from './model.js'
import { withIndexedChildren } from './replace.js'

/**
 * Applies all of a patch, or none of it, with the result and the faults of {@link Diff.patch}.
 *
 * Cost: O(log n) for each node that changes or is above one, and the children of those above.
 *
 * @category Syncing
 * @since 1.2.0
 * @example
 * const patched = pipe(
 *   [Forest.leaf('a')],
 *   KeyedForest.fromForest((name) => name),
 *   E.flatMap(
 *     KeyedForest.patch({ eq: S.Eq })([{ _tag: 'Insert', key: 'b', value: 'b', to: { parent: 'a', after: null } }])
 *   ),
 *   E.map(KeyedForest.toForest)
 * )
 * assert.deepStrictEqual(patched, E.right([Forest.make('a', [Forest.leaf('b')])]))
 */
export const patch =
  <Name extends Key, A>({ eq }: Omit<DiffOptions<Name, A>, 'key'>) =>
  <Q extends Name = never, B extends A = never>(changes: Patch<Q, B>) =>
  <K extends Key, C extends A>(
    forest: KeyedForest<K | Q, B | C>
  ): Either<PatchError, KeyedForest<K | Q, B | C>> => {
    const keyed = open(forest)
    const malformed = findMalformed(changes, keyed.key)
    if (malformed) return left(malformed)
    const draft = draftOf(keyed)
    return mapRight(play(draft, changes, { key: keyed.key, eq }), (patched) =>
      commit(
        keyed,
        draft,
        patched,
        draft.cells.filter((cell) => cell.isDeleted && cell.original).map(({ key }) => key)
      )
    )
  }

type Merger<K extends Key, A> = <Q extends K>(
  base: KeyedForest<Q, A>,
  ours: KeyedForest<Q, A>,
  theirs: KeyedForest<Q, A>
) => Either<MergeError<Q, A>, KeyedForest<Q, A>>

/**
 * Combines two versions that both come from `base`, with the result and the conflicts of {@link Diff.merge}.
 *
 * Cost: O(log n) for each node that the three versions do not share, and a scan of the children of those. A list whose
 * order both sides have changed adds O(siblings × log siblings).
 *
 * @function
 * @category Syncing
 * @since 1.2.0
 * @example
 * const merged = pipe(
 *   E.Do,
 *   E.bind('base', () => pipe([Forest.leaf('a'), Forest.leaf('b')], KeyedForest.fromForest((name) => name))),
 *   E.bind('ours', ({ base }) => pipe(base, KeyedForest.deleteAt('a'))),
 *   E.bind('theirs', ({ base }) => pipe(base, KeyedForest.insertAt({ into: 'b' }, Forest.leaf('c')))),
 *   E.flatMap(({ base, ours, theirs }) => KeyedForest.merge({ eq: S.Eq })(base, ours, theirs)),
 *   E.map(KeyedForest.toForest)
 * )
 * assert.deepStrictEqual(merged, E.right([Forest.make('b', [Forest.leaf('c')])]))
 */
export const merge: {
  // With `resolve`, the type of the values is fixed, since `resolve` may give a new one.
  <K extends Key, A>(options: Omit<MergeOptions<K, A>, 'key'> & { readonly resolve: unknown }): Merger<K, A>
  // Without `resolve` no new value can come in, so `eq` may be for a wider type.
  <A>(options: {
    readonly eq: Eq<A>
    readonly resolve?: undefined
  }): <K extends Key, B extends A>(
    base: KeyedForest<K, B>,
    ours: KeyedForest<K, B>,
    theirs: KeyedForest<K, B>
  ) => Either<MergeError<K, B>, KeyedForest<K, B>>
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- it must come after the one without `resolve`
  <K extends Key, A>(options: Omit<MergeOptions<K, A>, 'key'>): Merger<K, A>
} =
  <K extends Key, A>({ eq, resolve }: Omit<MergeOptions<K, A>, 'key'>) =>
  <Q extends K>(
    base: KeyedForest<Q, A>,
    ours: KeyedForest<Q, A>,
    theirs: KeyedForest<Q, A>
  ): Either<MergeError<Q, A>, KeyedForest<Q, A>> => {
    const versions = { base: open(base), ours: open(ours), theirs: open(theirs) }
    const forests = inEachVersion((name) => versions[name].forest)
    const sharedParts = new SharedParts(ours.key, forests, (key) =>
      inEachVersion((name) => entryAt(versions[name], key)?.subtree)
    )
    return mapRight(mergeForests<Q, A>({ key: ours.key, eq, resolve }, forests, sharedParts), (merged) => {
      if (merged === forests.ours) return ours
      if (merged === forests.theirs) return theirs
      return withIndexedChildren(versions.ours, null, merged) as Keyed<Q, A> // a merge gives each key one node
    })
  }
