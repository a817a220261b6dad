// Sentences and tables of the manual that have no block of code beside them.
import { readFileSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as Task from 'fp-ts/Task'
import * as modules from 'fp-ts-trees'
import { BinaryTree, Memo, SortedMap, Tree } from 'fp-ts-trees'
import { expect, expectTypeOf, test } from 'vitest'

const namesIn = (text: string) => Array.from(text.matchAll(/`(\w+)`/g), ([, name = '']) => name)

const isExported = (module: string, name: string) => name in Reflect.get(modules, module)

test('every function in the table of jobs is exported by the modules of its column', () => {
  const section = readFileSync('docs/choosing.md', 'utf8').split('## Jobs')[1]!.split('##')[0]!
  const [header = [], , ...rows] = section.match(/^\|.*/gm)!.map((row) => row.split('|'))
  const inColumns = rows.flatMap((cells) =>
    cells.flatMap((cell, column) =>
      namesIn(header[column]!).flatMap((module) => namesIn(cell).map((name) => [module, name] as const))
    )
  )
  const qualified = Array.from(
    section.matchAll(/`(\w+)\.(\w+)`/g),
    ([, module = '', name = '']) => [module, name] as const
  )
  const listed = [...inColumns, ...qualified]
  expect([rows.length, new Set(listed.map(([module]) => module)).size]).toEqual([12, 11])
  expect(listed.filter(([module, name]) => !isExported(module, name))).toEqual([])
})

test('the README lists the functions of OwnForest by job', () => {
  const jobs = readFileSync('README.md', 'utf8').split('- Find one')[1]!.split('##')[0]!
  const listed = namesIn(jobs).filter((name) => name !== 'Option' && name !== 'Either')
  expect([...listed, 'fieldShape', 'toForest', 'fromForest'].sort()).toEqual(
    Object.keys(modules.OwnForest).sort()
  )
})

test('BinaryTree.insert takes its type from the Ord, unless the type is written out', () => {
  type Job = { id: number; name: string }
  const byId = Ord.contramap(({ id }: { id: number }) => id)(N.Ord)
  const job: Job = { id: 1, name: 'Paint' }
  const jobs = BinaryTree.of(job)
  expectTypeOf(pipe(jobs, BinaryTree.insert(byId)(job))).toEqualTypeOf<
    BinaryTree.BinaryTree<{ id: number }>
  >()
  expectTypeOf(pipe(jobs, BinaryTree.insert<Job>(byId)(job))).toEqualTypeOf<BinaryTree.BinaryTree<Job>>()
})

test('the functions of a sorted collection take no Ord', () => {
  const map = SortedMap.singleton(N.Ord)(1, 'one')
  expect(pipe(map, SortedMap.lookup(1))).toEqual(O.some('one'))
})

test('a tree that is unfolded from itself with a concurrency of 8 has at most eight requests at a time', async () => {
  const tree = Tree.unfold((id: number) => [id, [1, 2, 3, 4, 5].map((k) => 5 * id + k)], { maxDepth: 3 })(0)
  let running = 0
  let most = 0
  const enrich =
    ({ value, children }: Tree.Tree<number>) =>
    async () => {
      running++
      most = Math.max(most, running)
      await setImmediate()
      running--
      return [`${value}`, children] as const
    }
  const enriched = await Tree.unfoldM(Task.Monad)(enrich, { concurrency: 8 })(tree)()
  expect([most, enriched]).toEqual([8, Tree.map(String)(tree)])
})

test('a chain of 100,000 cells evaluates, each once, if their references are their children', () => {
  const sheet = Array.from({ length: 100_000 }, (_, row) => ({ references: row > 0 ? [row - 1] : [] }))
  const referredBy = (cell: (typeof sheet)[number]) => cell.references.map((row) => sheet[row]!)
  let calls = 0
  const valueOf = Memo.evaluate({ children: referredBy })<number>((cell, resultOf) => {
    calls++
    return referredBy(cell).reduce((sum, other) => sum + resultOf(other), 1)
  })
  expect([valueOf(sheet.at(-1)!), valueOf(sheet[9]!), calls]).toEqual([100_000, 10, 100_000])
})
