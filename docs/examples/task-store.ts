// A task tree in a PostgreSQL table. The library knows no driver: it gives rows and changes, and this file
// turns them into statements. Any client with parameters and transactions would do in place of PGlite.
import type { PGlite, Transaction } from '@electric-sql/pglite'
import * as E from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as F from 'fp-ts-trees/Forest'
import * as NestedSet from 'fp-ts-trees/NestedSet'
import * as Rows from 'fp-ts-trees/Rows'

export interface Task {
  readonly id: number
  readonly title: string
  readonly hours: number
}
export type Tasks = F.Forest<Task>

type Stored = Task & { readonly parent_id: number | null; readonly position: number }

export const eq = {
  equals: (a: Task, b: Task) => a.id === b.id && a.title === b.title && a.hours === b.hours
}

export const SCHEMA = `
  CREATE TABLE task (
    id integer PRIMARY KEY,
    parent_id integer REFERENCES task (id),
    position integer NOT NULL,
    title text NOT NULL,
    hours integer NOT NULL CHECK (hours >= 0),
    lft integer,
    rgt integer
  );
  CREATE INDEX ON task (parent_id);
  CREATE INDEX ON task (lft);
  CREATE TABLE numbering AS SELECT false AS is_current;`

const asError = (faults: ReadonlyArray<{ readonly message: string }>): Error =>
  new Error(faults.map(({ message }) => message).join('\n'))
const toTask = ({ id, title, hours }: Task): Task => ({ id, title, hours })

const query = <Row>(
  db: PGlite,
  sql: string,
  parameters: Array<unknown> = []
): TE.TaskEither<Error, Array<Row>> =>
  TE.tryCatch(async () => (await db.query<Row>(sql, parameters)).rows, E.toError)

const toTasks = (rootId?: number): ((rows: ReadonlyArray<Stored>) => E.Either<Error, Tasks>) =>
  flow(
    Rows.toForest<Stored>({
      id: (row) => row.id,
      parentId: (row) => row.parent_id,
      position: (row) => row.position,
      isRoot: (row) => row.id === rootId
    }),
    E.bimap(asError, F.map(toTask))
  )

export const load = (db: PGlite): TE.TaskEither<Error, Tasks> =>
  pipe(query<Stored>(db, 'SELECT * FROM task'), TE.flatMapEither(toTasks()))

/** One subtree in one query: the way to work on a hierarchy that is too large for memory. `UNION` ends on a cycle too. */
export const loadSubtree = (db: PGlite, id: number): TE.TaskEither<Error, Tasks> =>
  pipe(
    query<Stored>(
      db,
      `WITH RECURSIVE subtree AS (
         SELECT * FROM task WHERE id = $1
         UNION SELECT task.* FROM task JOIN subtree ON task.parent_id = subtree.id
       ) SELECT * FROM subtree`,
      [id]
    ),
    TE.flatMapEither(toTasks(id))
  )

const execute = (tx: Transaction, change: Rows.Change<number, Task>): Promise<unknown> => {
  const { id, parentId, position, value } = change.row
  const columns = [id, parentId, position, value.title, value.hours]
  if (change._tag === 'Delete') return tx.query('DELETE FROM task WHERE id = $1', [id])
  if (change._tag === 'Insert')
    return tx.query(
      'INSERT INTO task (id, parent_id, position, title, hours) VALUES ($1, $2, $3, $4, $5)',
      columns
    )
  // The root of a loaded subtree has a parent that its forest does not know, so a place is written only if it changed.
  return change.before.parentId === parentId && change.before.position === position
    ? tx.query('UPDATE task SET title = $2, hours = $3 WHERE id = $1', [id, value.title, value.hours])
    : tx.query('UPDATE task SET parent_id = $2, position = $3, title = $4, hours = $5 WHERE id = $1', columns)
}

/**
 * Writes only the rows that differ, all or none. To save a new tree, start from `[]`. A loaded subtree must keep
 * its root: to put something beside or above that, load its parent.
 */
export const save = (
  db: PGlite,
  before: Tasks,
  after: Tasks
): TE.TaskEither<Error, ReadonlyArray<Rows.Change<number, Task>>> =>
  TE.tryCatch(
    () =>
      // Throwing is how a transaction is rolled back.
      db.transaction(async (tx) => {
        const ids = F.toReadonlyArray(before).map(({ id }) => id)
        const { rows } = await tx.query<Stored>('SELECT * FROM task WHERE id = ANY($1) FOR UPDATE', [ids])
        const stored = new Map(rows.map((row) => [row.id, row]))
        const rootIds = (tasks: Tasks): string => tasks.map(({ value }) => value.id).join()
        if (
          before.some(({ value }) => stored.get(value.id)?.parent_id != null) &&
          rootIds(before) !== rootIds(after)
        )
          throw new Error('A loaded subtree must keep its root.')

        const position = (task: Task): number => stored.get(task.id)?.position ?? 0
        const changes = Rows.changes({ id: (task: Task) => task.id, eq, position })(before, after)
        if (E.isLeft(changes)) throw asError(changes.left)
        for (const change of changes.right) await execute(tx, change)
        if (changes.right.length > 0) await tx.query('UPDATE numbering SET is_current = false')
        return changes.right
      }),
    E.toError
  )

/** Brings the nested-set columns up to date. One edit shifts many of them, so this is a step of its own. */
export const renumber = (db: PGlite): TE.TaskEither<Error, unknown> =>
  pipe(
    load(db),
    TE.map(NestedSet.fromForest),
    TE.flatMap((rows) =>
      query(
        db,
        `WITH marked AS (UPDATE numbering SET is_current = true)
         UPDATE task SET lft = span.lft, rgt = span.rgt
         FROM unnest($1::integer[], $2::integer[], $3::integer[]) AS span (id, lft, rgt) WHERE task.id = span.id`,
        [rows.map(({ value }) => value.id), rows.map(({ left }) => left), rows.map(({ right }) => right)]
      )
    )
  )

/** All that is under a task, without recursion. */
export const descendants = (db: PGlite, id: number): TE.TaskEither<Error, Tasks> =>
  pipe(
    query(db, 'SELECT FROM numbering WHERE is_current'),
    TE.filterOrElse(
      (rows) => rows.length > 0,
      () => new Error('The tasks have changed: renumber them first.')
    ),
    TE.flatMap(() =>
      query<Task & { lft: number; rgt: number }>(
        db,
        'SELECT task.* FROM task JOIN task top ON task.lft > top.lft AND task.lft < top.rgt WHERE top.id = $1',
        [id]
      )
    ),
    TE.flatMapEither(
      flow(
        NestedSet.toForest({ left: (row) => row.lft, right: (row) => row.rgt }),
        E.bimap(asError, F.map(toTask))
      )
    )
  )
