import { flow } from 'fp-ts/function'
import * as F from 'fp-ts-trees/Forest'
import * as Memo from 'fp-ts-trees/Memo'
import { expect, test } from 'vitest'
import { BigWeakMap } from '../../../src/transform/Memo/bigWeakMap.js'
import { bytesAllocatedBy, collectGarbage } from '../../support/garbage.js'
import type { Item, Items } from '../../support/scripts.js'
import { getRight, getSome, locate } from '../../support/trees.js'
import { ignore, names, stages } from './stages.js'

/** 0 has 40 children, enough for a long list, and each of those has two. */
const start = (): Items =>
  F.unfold(
    (id: number) => [
      { id, text: 'base' },
      Array.from({ length: id === 0 ? 40 : 2 }, (_, k) => 100 * id + k + 1)
    ],
    {
      maxDepth: 2
    }
  )([0])

const rename = (path: F.Path, text: string) => (trees: Items) =>
  getSome(F.modifyValueAt(path, (item: Item) => ({ ...item, text }))(trees))

const objectsOf = (trees: F.Forest<object>): Array<object> => [
  trees,
  ...locate(trees).flatMap(({ subtree }) => [subtree, subtree.value])
]

const alive = (references: ReadonlyArray<WeakRef<object>>) => references.flatMap((weak) => weak.deref() ?? [])

test('dropped versions are freed with their outputs, while the latest version and the stages live on', async () => {
  const runs = names.map((name) => {
    const stage = stages[name](Memo, ignore)
    const rows = Memo.visible(() => true)
    const watched: Array<WeakRef<object>> = []
    let version = start()
    const edits = [
      rename([0], 'one'),
      (trees: Items) => getRight(F.move([0, 3], { into: [0, 7] })(trees)),
      rename([0, 2, 1], 'two'),
      (trees: Items) => getSome(F.deleteAt([0, 5])(trees)),
      rename([0], 'three')
    ]
    for (const edit of edits) {
      rows(stage(version))
      watched.push(...[version, stage(version)].flatMap(objectsOf).map((object) => new WeakRef(object)))
      version = edit(version)
    }
    rows(stage(version))
    return { name, stage, rows, version, watched }
  })
  await collectGarbage()
  for (const { name, stage, version, watched } of runs) {
    // What the stage has for a subtree of the latest version is in use too, even if a list above has left it out.
    const outputs = name.endsWith('Down') ? [] : locate(version).map(({ subtree }) => stage([subtree]))
    const inUse = new Set([version, stage(version), ...outputs].flatMap(objectsOf))
    expect(
      alive(watched).filter((object) => !inUse.has(object)),
      `${name} keeps only what is in use`
    ).toEqual([])
    expect(alive(watched).length, `${name} has let something go`).toBeLessThan(watched.length)
  }
})

test('a stage still knows the rest of a version that was collected before the next one came', async () => {
  const runs = names.map((name) => {
    const calls: Array<Array<number>> = []
    const stage = stages[name](Memo, (...ids) => calls.push(ids))
    const first = start()
    stage(first)
    return { name, calls, stage, first: new WeakRef(first[0]!), second: rename([0, 4, 1], 'next')(first) }
  })
  const words = Memo.scanDown({ text: '' }, (above, word: string) => ({ text: above.text + word }))
  const { kept, output } = ((kept) => ({
    kept,
    output: words([F.make('r', [F.make('a', [kept, F.leaf('y')])])])[0]!.children[0]!.children[0]
  }))(F.leaf('x'))
  await collectGarbage()
  for (const { name, calls, stage, first, second } of runs) {
    expect(first.deref(), `${name} lets the old root go`).toBeUndefined()
    calls.length = 0
    stage(second)
    expect(
      calls.filter((ids) => !ids.some((id) => [0, 5, 502].includes(id))),
      `${name} works only on the path`
    ).toEqual([])
  }
  expect(
    words([F.make('r', [F.make('a', [kept])])])[0]!.children[0]!.children[0],
    'a kept leaf gives its old output'
  ).toBe(output)
})

test('the outputs of a dropped stage are freed while its input lives on', async () => {
  const input = start()
  const watched = names.flatMap((name) =>
    objectsOf(stages[name](Memo, ignore)(input)).map((object) => new WeakRef(object))
  )
  const inUse = new Set(objectsOf(input))
  const leaked = () => alive(watched).filter((object) => !inUse.has(object)).length
  // The engine's compiler may hold the last closure that it saw for a while, so it is given others to look at.
  for (let round = 0; round < 10 && leaked() > 0; round++) {
    for (const name of names) stages[name](Memo, ignore)(start())
    await collectGarbage()
  }
  expect(leaked()).toBe(0)
})

test('the table behind the stages finds every key, also after it has come round to its first shard again', () => {
  const table = new BigWeakMap<object, number>(16)
  const keys = Array.from({ length: 1000 }, (_, index) => ({ index }))
  for (const key of keys) table.add(key, -1)
  for (const key of keys) table.set(key, key.index)
  expect(keys.filter((key) => table.get(key) !== key.index)).toEqual([])
  expect(table.get({})).toBeUndefined()
})

test('map and then scanDown over strings do the same work after a collection as without one', async () => {
  let calls = 0
  const view = flow(
    Memo.map((name: string) => ({ name })),
    Memo.scanDown({ url: '' }, (above, { name }) => (calls++, { url: `${above.url}/${name}` }))
  )
  const next = ((first) => (view(first), getSome(F.updateAt([0, 0, 7], F.leaf('new'))(first))))([
    F.make('root', [
      F.make(
        'folder',
        Array.from({ length: 1000 }, (_, index) => F.leaf(`${index}`))
      )
    ])
  ])
  await collectGarbage()
  calls = 0
  view(next)
  expect(calls).toBe(1)
})

test('map gives the ancestors of an edit their old objects, also for primitive values and after a collection', async () => {
  const boxed = Memo.map((name: string) => ({ name }))
  const before = boxed([F.make('root', [F.leaf('a')])])
  await collectGarbage()
  expect(boxed([F.make('root', [F.leaf('b')])])[0]!.value).toBe(before[0]!.value)
})

test('sorting the groups that a long list was split into takes memory in proportion to the list', () => {
  const stage = stages.sortChildren(Memo, ignore)
  const all = Array.from({ length: 40_000 }, (_, id) => F.leaf({ id, text: 'leaf' }))
  const groups = Array.from({ length: 1000 }, (_, at) =>
    F.make({ id: -at, text: '' }, all.slice(40 * at, 40 * at + 40))
  )
  stage(all)
  // Work on the whole list for each group would take over 8,000 bytes for each item.
  expect(bytesAllocatedBy(() => stage(groups)) / all.length).toBeLessThan(2000)
  expect(F.toReadonlyArray(stage(groups))).toEqual(F.toReadonlyArray(stages.sortChildren(F, ignore)(groups)))
})
