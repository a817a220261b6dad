// Merges by state, not by replaying patches: each key gets one value and one parent, so no node can be
// duplicated, and none goes unless a side deleted it or the caller gave it up.
import type { Either } from 'fp-ts/Either'
import type { Key } from '../../key.js'
import { flatten } from '../../../core/arrays.js'
import { quote } from '../../../core/message.js'
import { left, none, right, some } from '../../../core/result.js'
import { sameItems, sameValue } from '../../../core/same.js'
import type { Forest, Tree } from '../../../core/tree/node.js'
import { adopt, reuseForest } from '../../../core/tree/node.js'
import { buildUp, through } from '../../../core/tree/walk.js'
import type { ByVersion, MergeConflict, MergeError, MergeOptions, Resolution, Side } from './conflicts.js'
import { otherSide } from './conflicts.js'
import { orderChildren } from './order.js'
import { repair } from './repair.js'
import type { SharedParts } from './shared.js'
import type { Ask, Slot, Version } from './versions.js'
import { keyOf, lineUp, movedApart } from './versions.js'

/** A side's own subtree where the merged one is the same, so that the result shares it. */
const treeOf = <K, A>({ ours, theirs, value }: Slot<K, A>, children: Forest<A>): Tree<A> =>
  [ours?.tree, theirs?.tree].find(
    (tree) => tree && Object.is(tree.value, value) && sameItems(tree.children, children)
  ) ?? adopt(value as A, children) // every slot that a side has gets a value

/** With `sharedParts`, what all three versions share is not looked into. */
export const mergeForests = <K extends Key, A>(
  { key, eq, resolve }: MergeOptions<K, A>,
  forests: ByVersion<Forest<A>>,
  sharedParts?: SharedParts<K, A>
): Either<MergeError<K, A>, Forest<A>> => {
  const { ours, theirs } = forests
  const slots = lineUp(key, forests, sharedParts)
  if ('_tag' in slots) return left(slots)

  const conflicts: Array<MergeConflict<K, A>> = []
  const settle = (conflict: MergeConflict<K, A>): Resolution<A> | undefined => {
    const answer = resolve?.(conflict) ?? none
    if (answer._tag === 'Some') {
      const resolution = answer.value
      if (resolution === 'ours' || resolution === 'theirs') return resolution
      if (conflict._tag === 'BothUpdated' && key(resolution.value) === conflict.key) return resolution
    }
    conflicts.push(conflict)
    return undefined
  }
  const ask: Ask<K, A> = (conflict) => settle(conflict) as Side | undefined // only BothUpdated can get a value

  const mergeValues = (slot: Slot<K, A>, mine: A, other: A): A => {
    const original = slot.base?.tree
    if (original && sameValue(eq, original.value, other)) return mine
    if (original && sameValue(eq, original.value, mine)) return other
    if (sameValue(eq, mine, other)) return mine
    const message = `The two sides gave ${quote(slot.key)} different values.`
    const resolution = settle({
      _tag: 'BothUpdated',
      key: keyOf(slot),
      base: original ? some(original.value) : none,
      ours: mine,
      theirs: other,
      message
    })
    if (typeof resolution === 'object') return resolution.value
    return resolution === 'theirs' ? other : mine
  }

  const mergeParents = (slot: Slot<K, A>, mine: Slot<K, A>, other: Slot<K, A>): Side => {
    if (mine === other || other === slot.base?.parent) return 'ours'
    if (mine === slot.base?.parent) return 'theirs'
    slot.isPinned = true
    return ask(movedApart(slot)) ?? 'ours'
  }

  // Nodes that one side deleted and that stay all the same, with what the other side has under them.
  const kept = new Set<Slot<K, A>>()
  const survives = (slot: Slot<K, A>, side: Side, { tree, parent }: Version<K, A>): boolean => {
    if (slot.base === undefined) return true
    const deletedBy = otherSide(side)
    const message = `${quote(slot.key)} was deleted in ${deletedBy}, and updated or moved in ${side}.`
    const isEdited = parent !== slot.base.parent || !sameValue(eq, slot.base.tree.value, tree.value)
    if (isEdited) {
      const winner = ask({ _tag: 'DeletedAndEdited', key: keyOf(slot), deletedBy, message })
      slot.isPinned = winner !== deletedBy
    } else slot.isPinned = kept.has(parent)
    if (slot.isPinned) kept.add(slot)
    return slot.isPinned
  }

  const [top, ...nodes] = slots
  for (const slot of nodes) {
    const side = slot.ours ? 'ours' : 'theirs'
    const only = slot[side]
    if (slot.ours && slot.theirs) {
      slot.value = mergeValues(slot, slot.ours.tree.value, slot.theirs.tree.value)
      slot.placedBy = mergeParents(slot, slot.ours.parent, slot.theirs.parent)
    } else if (only) {
      slot.value = only.tree.value
      if (survives(slot, side, only)) slot.placedBy = side
    }
  }
  repair(slots, ask)

  const childrenOf = orderChildren(slots, key, ask)
  const merged = flatten(
    buildUp(
      childrenOf(top),
      through(childrenOf),
      (slot, children: Array<Forest<A>>) => slot.shared ?? [treeOf(slot, flatten(children))]
    )
  )
  const [first] = conflicts
  if (first === undefined) return right(sameItems(ours, merged) ? ours : reuseForest(theirs, merged))
  const more = conflicts.length > 1 ? ` There are ${conflicts.length} conflicts in all.` : ''
  return left({ _tag: 'Conflicts', conflicts, message: first.message + more })
}

/**
 * Combines two versions that both come from `base`. All independent changes go in. A change that both sides made goes
 * in once. Where both sides add at one place, ours come first. Changes that do not go together are conflicts, which
 * `resolve` may decide.
 *
 * Cost: O(n log n). {@link KeyedForest.merge} costs only what the sides changed.
 *
 * @example
 * const byName = { key: (name: string) => name, eq: S.Eq }
 * const [base, ours, theirs] = [
 *   [Forest.leaf('a')],
 *   [Forest.leaf('a'), Forest.leaf('b')],
 *   [Forest.make('a', [Forest.leaf('c')])]
 * ]
 * assert.deepStrictEqual(
 *   Diff.merge(byName)(base, ours, theirs),
 *   E.right([Forest.make('a', [Forest.leaf('c')]), Forest.leaf('b')])
 * )
 */
export const merge =
  <K extends Key, A>(options: MergeOptions<K, A>) =>
  (base: Forest<A>, ours: Forest<A>, theirs: Forest<A>): Either<MergeError<K, A>, Forest<A>> =>
    mergeForests(options, { base, ours, theirs })
