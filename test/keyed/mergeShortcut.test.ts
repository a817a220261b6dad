// A list that only one side has a say in is not ordered at all. That must give what the full ordering gives.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { Diff, Forest as F, KeyedForest as K } from 'fp-ts-trees'
import { expect, onTestFinished, test, vi } from 'vitest'
import * as oneSided from '../../src/keyed/Diff/merge/oneSided.js'
import { keyedOf } from '../support/keyed.js'
import { versionsToMerge } from '../support/merges.js'
import type { Items } from '../support/scripts.js'
import { byId } from '../support/scripts.js'
import { show } from '../support/trees.js'

const SEEDS = 50 * Number(process.env['RUNS'] ?? 100)

const ids = (forest: Items) => show(F.map(byId.key)(forest))

type Merge = (
  options: Diff.MergeOptions<number, Items[number]['value']>,
  ...versions: [Items, Items, Items]
) => unknown

const merges: Record<string, Merge> = {
  'Diff.merge': (options, ...versions) => E.map(ids)(Diff.merge(options)(...versions)),
  'KeyedForest.merge': (options, base, ours, theirs) =>
    pipe(K.merge(options)(keyedOf(base), keyedOf(ours), keyedOf(theirs)), E.map(K.toForest), E.map(ids))
}

test.each(Object.entries(merges))(
  '%s gives the same forest and conflicts without the shortcut',
  (_, merge) => {
    const shortcut = oneSided.onlySideToOrder
    let isAllowed = true
    let taken = 0
    const spy = vi.spyOn(oneSided, 'onlySideToOrder').mockImplementation((slots) => {
      const onlySide = shortcut(slots)
      return (parent, children) => {
        const side = isAllowed ? onlySide(parent, children) : undefined
        if (side) taken++
        return side
      }
    })
    onTestFinished(() => spy.mockRestore())

    const outcome = (seed: number, withShortcut: boolean) => {
      isAllowed = withShortcut
      const conflicts: Array<unknown> = []
      const resolve = (conflict: unknown) => {
        conflicts.push(conflict)
        return O.some(seed % 2 === 0 ? ('ours' as const) : ('theirs' as const))
      }
      return JSON.stringify([merge({ ...byId, resolve }, ...versionsToMerge(seed)), conflicts])
    }
    const wrong = Array.from({ length: SEEDS }, (_, seed) => seed)
      .filter((seed) => outcome(seed, true) !== outcome(seed, false))
      .map((seed) => [...versionsToMerge(seed).map(ids), outcome(seed, true), outcome(seed, false)])
    expect(wrong.slice(0, 5), `${wrong.length} merges differ`).toEqual([])
    expect(taken, 'the inputs reach the shortcut').toBeGreaterThan(SEEDS)
  }
)
