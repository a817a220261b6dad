// Draws a CSV or TSV file that has the columns id, parent and name.
// Run it with `npm run example docs/examples/draw-table.ts file.csv`.
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as Render from 'fp-ts-trees/Render'
import * as Rows from 'fp-ts-trees/Rows'
import { readTable } from './read-table.js'

const drawing = pipe(
  process.argv[2],
  E.fromNullable({ message: 'Name a file that has the columns id, parent and name.' }),
  E.flatMap((file) => E.tryCatch(() => readFileSync(file), E.toError)),
  E.flatMap(readTable(['id', 'parent', 'name'])),
  E.filterOrElseW(
    (rows) => rows.every((row) => row.name !== ''),
    (rows) => ({ message: `A row has no name: ${JSON.stringify(rows.find((row) => row.name === ''))}` })
  ),
  E.mapLeft((error) => [error]),
  E.flatMap(Rows.toForest({ id: (row) => row.id, parentId: (row) => row.parent })),
  E.map(Render.text({ label: (row) => row.name }))
)

if (E.isRight(drawing)) console.log(drawing.right)
else {
  for (const { message } of drawing.left) console.error(message)
  process.exitCode = 1
}
