// Draws a CSV or TSV file that has the columns id, parent and name.
// Run it with `npm run example docs/examples/draw-table.ts file.csv`.
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as Render from 'fp-ts-trees/Render'
import * as Rows from 'fp-ts-trees/Rows'
import type { NumberedRow } from './read-table.js'
import { readNumberedRows } from './read-table.js'

type Row = NumberedRow<'id' | 'parent' | 'name'>
type Fault = { readonly message: string }

/** `Rows.toForest` counts positions among the rows. A person needs the lines of the file. */
const withLines = (rows: ReadonlyArray<Row>, fault: Rows.RowError): Fault => {
  const positions = 'position' in fault ? [fault.position] : fault.positions
  const lines = positions.map((position) => rows[position]?.line)
  const place = `${lines.length > 1 ? 'Lines' : 'Line'} ${lines.join(', ')}`
  const cause =
    fault._tag === 'DuplicateId'
      ? `The rows have the same id, ${JSON.stringify(fault.id)}.`
      : fault.message.replace(` at position ${positions[0]}`, '')
  return { message: `${place}: ${cause}` }
}

const draw = (rows: ReadonlyArray<Row>): E.Either<ReadonlyArray<Fault>, string> => {
  const nameless = rows.filter(({ row }) => row.name === '')
  if (nameless.length > 0)
    return E.left(
      nameless.map(({ line, row }) => ({
        message: `Line ${line}: The row has no name: ${JSON.stringify(row)}`
      }))
    )
  return pipe(
    rows,
    Rows.toForest({ id: ({ row }) => row.id, parentId: ({ row }) => row.parent }),
    E.mapLeft((faults) => faults.map((fault) => withLines(rows, fault))),
    E.map(Render.text({ label: ({ row }) => row.name }))
  )
}

const drawing = pipe(
  process.argv[2],
  E.fromNullable({ message: 'Name a file that has the columns id, parent and name.' }),
  E.flatMap((file) => E.tryCatch(() => readFileSync(file), E.toError)),
  E.flatMap(readNumberedRows(['id', 'parent', 'name'])),
  E.mapLeft((error) => [error]),
  E.flatMap(draw)
)

if (E.isRight(drawing)) console.log(drawing.right)
else {
  for (const { message } of drawing.left) console.error(message)
  process.exitCode = 1
}
