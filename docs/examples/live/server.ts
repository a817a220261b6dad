// The server, on PGlite. It plans each request in a transaction, on its own rows, and logs the outcome. That log is the feed, too.
// An edit reads the rows that it names, their ancestors, and the children of the rows that it drops into or deletes.
//
// Left to you: the transport; checking the form of a request and who may send it, where a failed check must be answered by
// a refusal; and pruning the log, up to what every client has read and may still resend or undo. Edits take turns, so give
// each list of tasks a lock of its own if that is too slow. A write to `tasks` that bypasses `save` reaches no client.
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { Replica } from 'fp-ts-trees'
import type { Connection, Database } from '../connection.js'
import type { Edit, Plan, Refusal, Task, Tasks, Write } from './plan.js'
import { anchorOf, keyOf, parentAt, plan, refuse, tasksOf, written } from './plan.js'

/** An undo names the request that it takes back. A redo takes back the undo. */
export type Request = { id: string; edit: Edit } | { id: string; takesBack: string }
export type Outcome = { version: number; id: string; result: Result }
type Result = E.Either<Refusal, Plan>

export interface Server {
  /** A request that comes twice is applied once, and gets the same outcome. */
  readonly save: (request: Request) => Promise<Outcome>
  /** The outcomes after a version, in order. */
  readonly since: (version: number) => Promise<ReadonlyArray<Outcome>>
  readonly snapshot: () => Promise<{ version: number; rows: ReadonlyArray<Task> }>
  /** Calls back when there are new outcomes. It gives the function that ends this. */
  readonly subscribe: (onNews: () => void) => Promise<() => Promise<void>>
}

/** With `COLLATE "C"`, SQL sorts positions as the clients do. */
export const SCHEMA = `
  CREATE TABLE tasks (
    id text PRIMARY KEY, parent text REFERENCES tasks, position text COLLATE "C" NOT NULL, title text NOT NULL
  );
  CREATE INDEX ON tasks (parent);
  CREATE TABLE outcomes (version integer PRIMARY KEY, id text UNIQUE NOT NULL, result json NOT NULL)`

/** `LIMIT 1` makes PostgreSQL look each parent up. For a plain join, it may choose to read the whole table. */
const WITH_ANCESTORS = `
  WITH RECURSIVE line AS (
    SELECT * FROM tasks WHERE id = ANY ($1)
    UNION SELECT above.* FROM line, LATERAL (SELECT * FROM tasks WHERE id = line.parent LIMIT 1) AS above
  ) SELECT * FROM line`

const CHILDREN = 'SELECT * FROM tasks WHERE parent = ANY ($1) OR ($2 AND parent IS NULL)'

const newParentOf = (write: Write): string | null | undefined =>
  write._tag === 'Delete' ? null : (write._tag === 'Upsert' ? write.value : write.fields).parent

const namedIn = (edit: Edit): ReadonlyArray<string | null | undefined> => {
  switch (edit._tag) {
    case 'Rename':
      return [edit.seen.id]
    case 'Insert':
      return [edit.id, anchorOf(edit.to)]
    case 'Move':
      return [...edit.seen.map(({ id }) => id), anchorOf(edit.to)]
    case 'Delete':
      return [edit.id, ...edit.seen.map(({ id }) => id)]
    case 'Revert':
      return edit.inverse.flatMap((write) => [keyOf(write), newParentOf(write)])
  }
}

/** The rows whose children matter to the plan. `null` is the top. */
const parentsIn = (edit: Edit, named: Tasks): ReadonlyArray<string | null> => {
  if (edit._tag === 'Rename') return []
  if (edit._tag === 'Delete') return edit.seen.map(({ id }) => id)
  if (edit._tag === 'Revert') return edit.inverse.filter(({ _tag }) => _tag === 'Delete').map(keyOf)
  return [parentAt(edit.to, named)]
}

const rowsFor = async (edit: Edit, tx: Connection): Promise<Tasks> => {
  const named = await tx.query<Task>(WITH_ANCESTORS, [namedIn(edit).filter((id) => typeof id === 'string')])
  const parents = parentsIn(edit, tasksOf(named.rows))
  const children = await tx.query<Task>(CHILDREN, [
    parents.filter((id) => id !== null),
    parents.includes(null)
  ])
  return tasksOf([...named.rows, ...children.rows])
}

/** Two statements, however many rows change. The foreign key is checked at the end of each. */
const execute = async (writes: ReadonlyArray<Write>, tasks: Tasks, tx: Connection): Promise<void> => {
  const after = written(writes, tasks)
  const rows = writes.flatMap((write) => O.toNullable(Replica.get(keyOf(write))(after)) ?? [])
  await tx.query(
    `INSERT INTO tasks SELECT * FROM json_populate_recordset(NULL::tasks, $1::text::json)
     ON CONFLICT (id) DO UPDATE SET parent = excluded.parent, position = excluded.position, title = excluded.title`,
    [JSON.stringify(rows)]
  )
  await tx.query('DELETE FROM tasks WHERE id = ANY ($1)', [
    writes.filter(({ _tag }) => _tag === 'Delete').map(keyOf)
  ])
}

const logged = async (id: string, tx: Connection): Promise<Outcome | undefined> =>
  (await tx.query<Outcome>('SELECT * FROM outcomes WHERE id = $1', [id])).rows[0]

const undoOf = (outcome: Outcome | undefined): Edit | undefined =>
  outcome && E.isRight(outcome.result) ? outcome.result.right.undo : undefined

const apply = async (request: Request, tx: Connection): Promise<Result> => {
  const edit = 'edit' in request ? request.edit : undoOf(await logged(request.takesBack, tx))
  if (edit === undefined)
    return refuse('NotSaved', 'That edit was not saved, so there is nothing to take back.')
  const tasks = await rowsFor(edit, tx)
  const planned = plan(edit)(tasks)
  if (E.isRight(planned)) await execute(planned.right.writes, tasks, tx)
  return planned
}

/** Bad data, a broken constraint, or the exception of a trigger. Trying again would not help, and would block the queue. */
const isRejection = (error: unknown): error is Error =>
  error instanceof Error && 'code' in error && /^(22|23|54|P0)...$/.test(String(error.code))

type Listen = (channel: string, onNotify: () => void) => Promise<() => Promise<void>>

/** PGlite fits as it is. With `pg`, take `fromPool`, and add a `listen` that runs `LISTEN` on a client of its own. */
export const createServer = (database: Database & { readonly listen: Listen }): Server => {
  const once = (id: string, decide: (tx: Connection) => Promise<Result> | Result): Promise<Outcome> =>
    database.transaction(async (tx) => {
      // No other edit runs between reading and writing, and versions are committed in their order. Readers go on.
      await tx.query('LOCK TABLE outcomes IN EXCLUSIVE MODE')
      const earlier = await logged(id, tx)
      if (earlier) return earlier
      const result = await decide(tx)
      const { rows } = await tx.query<Outcome>(
        'INSERT INTO outcomes SELECT coalesce(max(version), 0) + 1, $1, $2::text::json FROM outcomes RETURNING *',
        [id, JSON.stringify(result)]
      )
      await tx.query('NOTIFY outcomes')
      return rows[0]! // the row that was inserted
    })

  return {
    save: (request) =>
      once(request.id, (tx) => apply(request, tx)).catch((error: unknown) => {
        if (!isRejection(error)) throw error
        return once(request.id, () => refuse('NotSaved', error.message))
      }),
    since: async (version) =>
      (await database.query<Outcome>('SELECT * FROM outcomes WHERE version > $1 ORDER BY version', [version]))
        .rows,
    snapshot: async () => {
      // One statement, so that the rows are those of that version.
      const { rows } = await database.query<{ version: number; rows: Array<Task> }>(`
        SELECT (SELECT coalesce(max(version), 0) FROM outcomes) AS version,
               (SELECT coalesce(json_agg(tasks), '[]') FROM tasks) AS rows`)
      return rows[0]! // it always gives one row
    },
    subscribe: (onNews) => database.listen('outcomes', onNews)
  }
}
