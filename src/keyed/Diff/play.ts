// The checks of a patch, for a plain forest and for a keyed one.
import type { Either } from 'fp-ts/Either'
import { quote } from '../../core/message.js'
import { left, right } from '../../core/result.js'
import { sameValue } from '../../core/same.js'
import type { Forest } from '../../core/tree/node.js'
import type { Cell, Draft } from '../draft.js'
import { itemsUnder } from '../draft.js'
import type { Key } from '../key.js'
import type { PatchConflict } from './errors.js'
import type { Change, DiffOptions, Patch, Position } from './model.js'

type Refusal = readonly [reason: PatchConflict['reason'], detail: string]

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

/** `cell` is only asked for once the position is found, so that a new node cannot be its own parent. */
const place = <K extends Key, A>(
  draft: Draft<K, A>,
  key: K,
  to: Position<K>,
  cell: () => Cell<K, A>
): Refusal | undefined => {
  const parent = draft.find(to.parent)
  if (parent === undefined) return ['NoSuchPosition', `its parent ${quote(to.parent)} is missing`]
  const after = to.after === null ? 'first' : draft.find(to.after)
  if (after !== 'first' && (after?.parent !== parent || to.after === key))
    return ['NoSuchPosition', `${quote(to.after)}, which it is to follow, is not among its siblings`]
  draft.place(cell(), parent, after)
  return undefined
}

export const apply = <K extends Key, A>(
  draft: Draft<K, A>,
  change: Change<K, A>,
  { key, eq }: DiffOptions<K, A>
): Refusal | undefined => {
  const cell = draft.find(change.key)
  if (change._tag === 'Insert')
    return cell
      ? ['Exists', 'a node with that key is already there']
      : place(draft, change.key, change.to, () => draft.create(change.key, change.value))
  if (cell === undefined) return ['Missing', 'no node has that key']
  if (change._tag !== 'Move') {
    const expected = change._tag === 'Update' ? change.before : change.value
    if (!sameValue(eq, cell.value, expected))
      return ['ValueDiffers', 'its value has changed since the patch was made']
  }
  if (change._tag === 'Update') {
    cell.value = change.after
    return undefined
  }
  if (cell.parent?.key !== change.from.parent)
    return ['ParentDiffers', `its parent is ${quote(cell.parent?.key)}, not ${quote(change.from.parent)}`]
  if (change._tag === 'Move') {
    draft.lift(cell)
    return place(draft, change.key, change.to, () => cell)
  }
  draft.delete(cell)
  const [child] = cell.childCount > 0 ? itemsUnder(cell) : []
  return child && ['HasChildren', `it has the child ${quote(key(child.value))}`]
}

/** Plays a well-formed patch through, and finishes the draft. */
export const play = <K extends Key, A>(
  draft: Draft<K, A>,
  changes: Patch<K, A>,
  options: DiffOptions<K, A>
): Either<PatchConflict, Forest<A>> => {
  for (const [position, change] of changes.entries()) {
    const refusal = apply(draft, change, options)
    if (refusal) return left(conflict(change, position, refusal))
  }
  const forest = draft.finish()
  const moved = changes.map((change) => (change._tag === 'Move' ? draft.find(change.key) : undefined))
  const stray = moved.findLast((cell) => cell && !cell.built)
  if (stray === undefined) return right(forest)
  const cycle = draft.cycleAbove(stray)
  const position = moved.findLastIndex((cell) => cycle.has(cell))
  const closing = changes[position] as Change<K, A> // only a move can close a cycle, so there is one
  return left(conflict(closing, position, ['Cycle', 'it would end up in its own subtree']))
}
