import type { Either } from 'fp-ts/Either'
import type { Key } from '../key.js'
import { quote } from '../../core/message.js'
import { left, right } from '../../core/result.js'
import type { Forest } from '../../core/tree/node.js'
import { reuseForest } from '../../core/tree/node.js'
import type { Refusal } from './draft.js'
import { Draft } from './draft.js'
import type { MalformedPatch, PatchConflict, PatchError } from './errors.js'
import type { Change, DiffOptions, Patch } from './model.js'
import { flawOf } from './wellFormed.js'

const findMalformed = (changes: unknown, key: (value: never) => Key): MalformedPatch | undefined => {
  if (!Array.isArray(changes))
    return { _tag: 'MalformedPatch', positions: [], message: 'A patch must be an array of changes.' }
  const flaws = Array.from(changes, (change) => flawOf(change, key))
  const positions = flaws.flatMap((flaw, position) => (flaw ? [position] : []))
  const [first, ...others] = positions
  if (first === undefined) return undefined
  const more = others.length > 0 ? ` ${others.length} more are malformed too.` : ''
  return {
    _tag: 'MalformedPatch',
    positions,
    message: `The change at position ${first} ${flaws[first] ?? ''}.${more}`
  }
}

const conflict = <A>(
  { _tag, key }: Change<Key, A>,
  position: number,
  [reason, detail]: Refusal
): PatchConflict => ({
  _tag: 'PatchConflict',
  reason,
  key,
  position,
  message: `Cannot ${_tag.toLowerCase()} ${quote(key)} (the change at position ${position}): ${detail}.`
})

/**
 * Applies all of a patch, or none of it. Each change checks that its node still has the expected value and parent,
 * and that the sibling which it is to follow exists. So a patch also fits a forest that has changed elsewhere. The
 * form of the patch is checked too, so it may come straight from storage.
 *
 * Cost: O(n + changes). Subtrees that no change touches are shared.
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
    const draft = new Draft<B | C>(forest, key)
    const fault = draft.faults.error()
    if (fault) return left(fault)
    for (const [position, change] of changes.entries()) {
      const refusal = draft.apply(change, eq)
      if (refusal) return left(conflict(change, position, refusal))
    }
    const patched = draft.finish()
    // Checking each move for a cycle would cost its depth. A cycle shows at the end, as nodes out of reach.
    const stray = changes.findLast(
      (change) => change._tag === 'Move' && draft.find(change.key)?.isReached === false
    )
    if (stray === undefined) return right(reuseForest(forest, patched))
    const cycle = draft.cycleAbove(stray.key)
    const culprit = changes.findLast((change) => change._tag === 'Move' && cycle.has(change.key)) ?? stray
    return left(
      conflict(culprit, changes.lastIndexOf(culprit), ['Cycle', 'it would end up in its own subtree'])
    )
  }
