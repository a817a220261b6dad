// Saves a task tree to PostgreSQL, edits it in a pipeline, and writes back only what changed.
// Run it with `npm run example docs/examples/task-database.ts`. PGlite runs in this process.
import { PGlite } from '@electric-sql/pglite'
import * as E from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as F from 'fp-ts-trees/Forest'
import * as K from 'fp-ts-trees/KeyedForest'
import * as Render from 'fp-ts-trees/Render'
import * as Store from './task-store.js'

const task = (id: number, title: string, hours: number, children: Store.Tasks = []): F.Tree<Store.Task> =>
  F.make({ id, title, hours }, children)

const plan = [
  task(1, 'Launch', 1, [task(2, 'Build', 0, [task(3, 'Code', 12), task(4, 'Demo', 2)]), task(5, 'Docs', 3)])
]

const edit = flow(
  K.fromForest((item: Store.Task) => item.id),
  E.flatMap(K.deleteAt(4)),
  E.flatMap(K.insertAt({ after: 3 }, task(6, 'Tests', 6))),
  E.flatMap(K.move(5, { into: 2 })),
  E.flatMap(K.modifyValueAt(3, (item) => ({ ...item, hours: 14 }))),
  E.map(K.toForest)
)

const drawTotals = flow(
  F.scanUp((item: Store.Task, below: ReadonlyArray<Store.Task>) => ({
    ...item,
    hours: below.reduce((sum, { hours }) => sum + hours, item.hours)
  })),
  Render.text({ label: ({ title, hours }) => `${title}: ${hours} h` })
)

const db = new PGlite()
await db.exec(Store.SCHEMA)

const report = await pipe(
  TE.Do,
  TE.tap(() => Store.save(db, [], plan)),
  TE.bind('before', () => Store.load(db)),
  TE.bindW('after', ({ before }) => TE.fromEither(edit(before))),
  TE.bindW('written', ({ before, after }) => Store.save(db, before, after)),
  TE.bindW('reloaded', () => Store.load(db)),
  TE.tap(() => Store.renumber(db)),
  TE.bindW('under', () => Store.descendants(db, 2)),
  TE.bindW('subtree', () => Store.loadSubtree(db, 2)),
  TE.map(({ after, written, reloaded, under, subtree }) => {
    const count = (tag: string): number => written.filter(({ _tag }) => _tag === tag).length
    return [
      drawTotals(reloaded),
      `Wrote ${count('Insert')} insert, ${count('Update')} updates and ${count('Delete')} delete. ` +
        `The table reloads as an equal tree: ${F.getEq(Store.eq).equals(after, reloaded)}.`,
      `Under Build: ${F.toReadonlyArray(under)
        .map(({ title }) => title)
        .join(', ')}`,
      drawTotals(subtree)
    ].join('\n\n')
  })
)()
await db.close()

if (E.isRight(report)) console.log(report.right)
else {
  console.error(report.left.message)
  process.exitCode = 1
}
