// Writes the patch while playing it through on the matched nodes, so that each change knows the position
// it leaves. Nodes get their final place from the top down, which rules out a cycle on the way; deletions
// come last, when all that survives has moved out.
import type { Either } from 'fp-ts/Either'
import type { Key } from '../key.js'
import { left, right } from '../../core/result.js'
import { heaviestAscending } from '../../core/subsequence.js'
import type { Forest } from '../../core/tree/node.js'
import { nothing } from '../../core/tree/node.js'
import { matchUp } from './match.js'
import type { Match } from './matchTable.js'
import type { DiffError } from './errors.js'
import type { Change, DiffOptions, Patch, Position } from './model.js'
import { linkAfter, unlink } from './siblings.js'

const positionOf = <K, A>({ parent, previous }: Match<K, A>): Position<K> => ({
  parent: parent?.key ?? null,
  after: previous?.key ?? null
})

/** The children that keep their place: the most that are in the same order under this parent on both sides. */
const stayingUnder = <K, A>(
  parent: Match<K, A>,
  children: ReadonlyArray<Match<K, A>>
): ReadonlyArray<Match<K, A>> =>
  heaviestAscending(
    children.filter((child) => child.parent === parent),
    ({ rank }) => rank,
    parent.beforeChildren?.length ?? 0,
    ({ run }) => run?.length ?? 1
  )

/**
 * The patch that turns `before` into `after`. A change of parent is one `Move`, and reordered siblings take as few
 * moves as possible. Subtrees that the two versions share are skipped, even if they have moved. So `diff` misses a
 * duplicate key if one of its nodes is shared; `patch` reports it.
 *
 * Cost: O(m log m) for the m nodes that are not shared, and a pointer comparison for each of their children.
 *
 * @example
 * const byName = { key: (name: string) => name, eq: S.Eq }
 * const patch = Diff.diff(byName)([Forest.leaf('a'), Forest.leaf('b')], [Forest.make('a', [Forest.leaf('b')])])
 * assert.deepStrictEqual(
 *   patch,
 *   E.right([{ _tag: 'Move', key: 'b', from: { parent: null, after: 'a' }, to: { parent: 'a', after: null } }])
 * )
 */
export const diff =
  <K extends Key, A>({ key, eq }: DiffOptions<K, A>) =>
  <B extends A>(before: Forest<B>, after: Forest<B>): Either<DiffError, Patch<K, B>> => {
    const matching = matchUp<K, B>({ key, eq }, before, after)
    if ('_tag' in matching) return left(matching)
    const changes: Array<Change<K, B>> = matching.updates.slice()

    const place = (
      child: Match<K, B>,
      value: B,
      parent: Match<K, B>,
      previous: Match<K, B> | undefined
    ): void => {
      const from = positionOf(child)
      if (child.before) unlink(child)
      linkAfter(child, parent, previous)
      let to = positionOf(child)
      if (!child.before) changes.push({ _tag: 'Insert', key: key(value), value, to })
      else {
        const { run } = child
        // The nodes of a run all leave from the same position, and each goes after the one before it.
        const values = run
          ? run.trees.slice(run.after, run.after + run.length).map((tree) => tree.value)
          : [value]
        for (const name of values.map((moved) => key(moved))) {
          changes.push({ _tag: 'Move', key: name, from, to })
          to = { parent: to.parent, after: name }
        }
      }
    }

    for (const parent of matching.opened.after) {
      const children = parent.afterChildren ?? nothing
      const staying = stayingUnder(parent, children)
      let nextStaying = 0
      children.forEach((child, index) => {
        if (child === staying[nextStaying]) nextStaying++
        else if (child.after) place(child, child.after.value, parent, children[index - 1])
      })
    }

    // Backwards, so that children are deleted before their parents.
    const oldNodes = matching.opened.before.flatMap((parent) => parent.beforeChildren ?? nothing)
    for (const match of oldNodes.reverse())
      if (match.before && !match.after) {
        const { value } = match.before
        changes.push({ _tag: 'Delete', key: key(value), value, from: positionOf(match) })
        unlink(match)
      }
    return right(changes)
  }
