import type { Either } from 'fp-ts/Either'
import { BigMap } from '../../core/bigMap.js'
import { left } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { walkDown } from '../../core/tree/walk.js'
import type { Found } from '../draft.js'
import { Draft } from '../draft.js'
import type { Key } from '../key.js'
import type { DiffError, PatchError } from './errors.js'
import { KeyFaults } from './errors.js'
import type { DiffOptions, Patch } from './model.js'
import { play } from './play.js'
import { findMalformed } from './wellFormed.js'

/** A draft of a plain forest, if each of its keys names one node. A fault calls the forest `name`. */
export const checkedDraft = <K extends Key, A>(
  forest: Forest<A>,
  keyOf: (value: A) => K,
  name: string
): Draft<K, A> | DiffError => {
  const nodes = new BigMap<K, Found<K, A>>()
  const faults = new KeyFaults()
  walkDown<Tree<A>, K, null>(forest, {
    top: null,
    enter: (subtree, parent) => {
      const key = keyOf(subtree.value)
      const isTaken = nodes.get(key) !== undefined
      if (faults.accept(key, isTaken, name)) nodes.set(key, { subtree, parent })
      return key
    },
    below: (_key, subtree) => subtree.children
  })
  return faults.error() ?? new Draft(forest, (key: K) => nodes.get(key))
}

/**
 * Applies all of a patch, or none of it. Each change checks that its node still has the expected value and parent,
 * and that the sibling which it is to follow exists. So a patch also fits a forest that has changed elsewhere. The
 * form of the patch is checked too, so it may come straight from storage.
 *
 * Cost: O(n + changes). Subtrees that no change touches are shared. {@link KeyedForest.patch} costs the changes alone.
 *
 * @example
 * const byName = { key: (name: string) => name, eq: S.Eq }
 * const patched = pipe(
 *   [Forest.leaf('a')],
 *   Diff.patch(byName)([{ _tag: 'Insert', key: 'b', value: 'b', to: { parent: 'a', after: null } }])
 * )
 * assert.deepStrictEqual(patched, E.right([Forest.make('a', [Forest.leaf('b')])]))
 */
export const patch =
  <K extends Key, A>({ key, eq }: DiffOptions<K, A>) =>
  <B extends A = A>(changes: Patch<K, B>) =>
  <C extends A>(forest: Forest<B | C>): Either<PatchError, Forest<B | C>> => {
    const malformed = findMalformed(changes, key)
    if (malformed) return left(malformed)
    const draft = checkedDraft<K, B | C>(forest, key, 'the forest')
    return '_tag' in draft ? left(draft) : play(draft, changes, { key, eq })
  }
