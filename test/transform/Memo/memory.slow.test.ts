// Each value weighs half a kilobyte, so a stage that kept one for each of 100,000 edits would grow by 50 MB.
import { setImmediate } from 'node:timers/promises'
import * as O from 'fp-ts/Option'
import * as F from 'fp-ts-trees/Forest'
import * as Memo from 'fp-ts-trees/Memo'
import * as Rewrite from 'fp-ts-trees/Rewrite'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { heapInUse } from '../../support/garbage.js'
import type { Item } from '../../support/scripts.js'
import { ignore, names, stages } from './stages.js'

const [EDITS, LIMIT] = [100_000, 25e6]
const ballast = () => new Array<number>(64).fill(0)

beforeAll(() => {
  vi.stubGlobal('WeakRef', undefined)
  vi.stubGlobal('FinalizationRegistry', undefined)
})
afterAll(() => vi.unstubAllGlobals())

/** The heap does not grow, neither with the edits in one task nor with as many again in many tasks. */
const expectFlat = async (edit: (step: number) => unknown) => {
  const before = heapInUse()
  for (let step = 0; step < EDITS; step++) edit(step)
  const inOneTask = heapInUse()
  for (let step = EDITS; step < 2 * EDITS; step++) {
    edit(step)
    if (step % 500 === 0) await setImmediate()
  }
  const inMany = heapInUse()
  edit(0)
  expect(inOneTask - before, 'the growth within one task').toBeLessThan(LIMIT)
  expect(inMany - before, 'the growth over many tasks').toBeLessThan(LIMIT)
}

test.each(names)('%s keeps flat memory while the root changes over the same leaves', async (name) => {
  const stage = stages[name](Memo, ignore)
  const leaves = [1, 2].map((id) => F.leaf({ id, text: 'leaf' }))
  const edit = (step: number) =>
    stage([F.make<Item & { ballast?: unknown }>({ id: 0, text: `${step}`, ballast: ballast() }, leaves)])
  await expectFlat(edit)
})

test.each<[string, (forest: F.Forest<number>) => unknown]>([
  ['map', Memo.map(ballast)],
  ['filterMap', Memo.filterMap(() => O.some(ballast()))],
  ['scanDown', Memo.scanDown(ballast(), ballast)],
  [
    'evaluate',
    (
      (stage) => (forest) =>
        forest.map(stage)
    )(Memo.evaluate(Rewrite.treeShape<number>())(ballast))
  ],
  [
    'visibleBy',
    (
      (stage) => (forest) =>
        stage([forest[0]!.value])(F.map((id: number) => ({ id, ballast: ballast() }))(forest))
    )(Memo.visibleBy({ key: ({ id }: { id: number }) => id }))
  ]
])('%s keeps flat memory from numbers to objects', async (_, stage) => {
  const leaves = [F.leaf(-1)]
  await expectFlat((step) => stage([F.make(step, leaves)]))
})

test('scanDown keeps one entry for a leaf, however many numbers it has inherited', () => {
  const stage = Memo.scanDown(0, (above, own: number) => above + own)
  const leaves = Array.from({ length: 1000 }, (_, index) => F.leaf(index))
  const before = heapInUse()
  for (let step = 0; step < 1000; step++) stage([F.make(step, leaves)])
  expect(heapInUse() - before).toBeLessThan(LIMIT)
  expect(stage([F.make(1, leaves)])[0]!.children[2]!.value).toBe(3)
})
