// The server, on PostgreSQL. It plans each request in a transaction, on its own rows, and logs what the database stored. That
// log is the feed, too. An edit reads the rows that it names, their ancestors, and the children of the rows that it drops into
// or deletes. Edits take turns, so give each list of tasks a lock and a log of its own if that is too slow.
//
// Left to you: the transport; a `check` of who may send a request; and who may read, since every client gets the whole log.
// Prune `outcomes` as you like: a pruned edit can no longer be undone. Keep `answers`, or an edit could be saved twice.
// A write that bypasses `save` reaches no client, and neither does what a trigger changes in other rows.
// Rows travel as JSON, so store a number of over 15 digits as text.
import * as E from 'fp-ts/lib/Either.js'
import type { Connection, Database } from '../connection.js'
import type { Edit, Plan, Refusal, Revert, Task, Tasks, Write } from './plan.js'
import {
  anchorOf,
  find,
  isEdit,
  isId,
  keyOf,
  MALFORMED,
  parentAt,
  plan,
  refuse,
  tasksOf,
  written
} from './plan.js'

/** An undo names the request that it takes back. A redo takes back the undo. */
export type Request = { id: string; edit: Edit } | { id: string; takesBack: string }
export type Outcome = { version: number; id: string; result: Result }
/** `null` for a request that was saved, and has been pruned from the log. */
type Result = E.Either<Refusal, Plan | null>
export type Snapshot = { version: number; rows: ReadonlyArray<Task>; outcomes: ReadonlyArray<Outcome> }

export interface Server {
  /** A request that comes twice is applied once, and gets the same answer. */
  readonly save: (request: Request) => Promise<Outcome>
  /** The outcomes after a version, in order. `null` if some have been pruned. */
  readonly since: (version: number) => Promise<ReadonlyArray<Outcome> | null>
  /** All rows. For each of the requests `ids` that has been answered, it gives the outcome too. */
  readonly snapshot: (ids: ReadonlyArray<string>) => Promise<Snapshot>
  /** Calls back when there are new outcomes. It gives the function that ends this. */
  readonly subscribe: (onNews: () => void) => Promise<() => Promise<void>>
}

/** Gives the reason why a request is not allowed, or `undefined`. An error that it throws is a refusal too. */
export type Check = (request: Request, tx: Connection) => Promise<string | undefined> | string | undefined

/** With `COLLATE "C"`, SQL sorts positions as the clients do. */
export const SCHEMA = `
  CREATE TABLE tasks (
    id text PRIMARY KEY, parent text REFERENCES tasks, position text COLLATE "C" NOT NULL, title text NOT NULL
  );
  CREATE INDEX ON tasks (parent);
  CREATE TABLE outcomes (version integer PRIMARY KEY, id text UNIQUE NOT NULL, result json NOT NULL);
  CREATE TABLE answers (version integer PRIMARY KEY, id text UNIQUE NOT NULL, result json NOT NULL)`

const LATEST = 'SELECT coalesce(max(version), 0) FROM answers'

/** `answers` has every outcome, without its plan. */
const OUTCOMES_OF = `
  SELECT version, answers.id, coalesce(outcomes.result, answers.result) AS result
  FROM answers LEFT JOIN outcomes USING (version) WHERE answers.id = ANY ($1) ORDER BY version`

// Reading the rows that a plan needs

/**
 * `LIMIT 1` makes PostgreSQL look each parent up. For a plain join, it may choose to read the whole table. The recursion
 * takes only two columns, because `UNION` cannot compare a column of the type `json`.
 */
const WITH_ANCESTORS = `
  WITH RECURSIVE line AS (
    SELECT id, parent FROM tasks WHERE id = ANY ($1)
    UNION SELECT above.* FROM line, LATERAL (SELECT id, parent FROM tasks WHERE id = line.parent LIMIT 1) AS above
  ) SELECT * FROM tasks WHERE id = ANY (ARRAY (SELECT id FROM line))`

const CHILDREN = 'SELECT * FROM tasks WHERE parent = ANY ($1) OR ($2 AND parent IS NULL)'

/** As JSON, like the snapshot. A driver would give a `numeric` as text, and a timestamp as a `Date`. */
const select = async (sql: string, parameters: Array<unknown>, tx: Connection): Promise<Array<Task>> => {
  const { rows } = await tx.query<{ task: Task }>(
    `SELECT to_json(found.*) AS task FROM (${sql}) AS found`,
    parameters
  )
  return rows.map(({ task }) => task)
}

const fieldsOf = (write: Write): Partial<Task> => {
  if (write._tag === 'Delete') return {}
  return write._tag === 'Upsert' ? write.value : write.fields
}

const namedIn = (edit: Edit | Revert): ReadonlyArray<string | null | undefined> => {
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
      return edit.inverse.flatMap((write) => [keyOf(write), fieldsOf(write).parent])
  }
}

/** The rows whose children matter to the plan. `null` is the top. */
const parentsIn = (edit: Edit | Revert, named: Tasks): ReadonlyArray<string | null> => {
  if (edit._tag === 'Rename') return []
  if (edit._tag === 'Delete') return edit.seen.map(({ id }) => id)
  if (edit._tag === 'Revert') return edit.inverse.filter(({ _tag }) => _tag === 'Delete').map(keyOf)
  return [parentAt(edit.to, named)]
}

const rowsFor = async (edit: Edit | Revert, tx: Connection): Promise<Tasks> => {
  const named = await select(WITH_ANCESTORS, [namedIn(edit).filter(isId)], tx)
  const parents = parentsIn(edit, tasksOf(named))
  const children = await select(CHILDREN, [parents.filter(isId), parents.includes(null)], tx)
  return tasksOf([...named, ...children])
}

// Writing a plan

const WITH_GIVEN = 'WITH given AS (SELECT * FROM json_populate_recordset(NULL::tasks, $1::text::json))'

/** With an array of the ids, PostgreSQL uses the index. */
const IS_GIVEN = 'tasks.id = ANY (ARRAY (SELECT id FROM given))'

/** The columns with these names, quoted for SQL. The database fills a generated column by itself. */
const COLUMNS = `
  SELECT quote_ident(attname) AS name FROM pg_attribute
  WHERE attrelid = 'tasks'::regclass AND attname = ANY ($1) AND attgenerated = ''`

const statementFor = async (
  _tag: Write['_tag'],
  group: ReadonlyArray<Write>,
  tx: Connection
): Promise<string> => {
  if (_tag === 'Delete') return `DELETE FROM tasks WHERE ${IS_GIVEN}`
  const fields = new Set(group.flatMap((write) => Object.keys(fieldsOf(write))))
  const { rows } = await tx.query<{ name: string }>(COLUMNS, [[...fields]])
  const columns = rows.map(({ name }) => name)
  if (_tag === 'Upsert')
    return `INSERT INTO tasks (${columns.join()}) OVERRIDING SYSTEM VALUE SELECT ${columns.join()} FROM given`
  const changes = columns.map((name) => `${name} = given.${name}`)
  return `UPDATE tasks SET ${changes.join()} FROM given WHERE tasks.id = given.id AND ${IS_GIVEN}`
}

/** One statement for each kind of write, however many rows change. The foreign key is checked at the end of each. */
const execute = async (writes: ReadonlyArray<Write>, tasks: Tasks, tx: Connection): Promise<void> => {
  const after = written(writes, tasks)
  for (const _tag of ['Upsert', 'Update', 'Delete'] as const) {
    const group = writes.filter((write) => write._tag === _tag)
    if (group.length === 0) continue
    const statement = await statementFor(_tag, group, tx)
    const given = group.map(keyOf).map((id) => find(id, after) ?? { id })
    const reached = await tx.query(`${WITH_GIVEN} ${statement} RETURNING 1`, [JSON.stringify(given)])
    // A policy or a trigger can skip a row without an error.
    if (reached.rows.length < group.length)
      throw new Error('The database did not let all of those rows change.')
  }
}

/** The plan with the rows as they were stored, after all defaults and triggers. */
export const asStored = ({ writes, undo }: Plan, stored: Tasks): Plan => {
  const rowOf = (write: Write): Task => {
    const task = find(keyOf(write), stored)
    if (task === undefined) throw new Error('The database did not keep one of those rows.')
    return task
  }
  const whole = (write: Write): Write =>
    write._tag === 'Delete' ? write : { _tag: 'Upsert', value: rowOf(write) }
  // An undo is refused only if someone has since changed a field that this edit set.
  const done = writes.map((write) => {
    if (write._tag !== 'Update') return whole(write)
    const fields = Object.entries(rowOf(write)).filter(([name]) => name in write.fields)
    return { ...write, fields: Object.fromEntries(fields) }
  })
  return { writes: writes.map(whole), undo: { ...undo, done } }
}

// Answering a request

const logged = async (id: string, tx: Connection): Promise<Outcome | undefined> =>
  (await tx.query<Outcome>(OUTCOMES_OF, [[id]])).rows[0]

const undoOf = async (id: string, tx: Connection): Promise<Revert | undefined> => {
  const outcome = await logged(id, tx)
  return outcome && E.isRight(outcome.result) ? outcome.result.right?.undo : undefined
}

const apply = async (request: Request, check: Check, tx: Connection): Promise<Result> => {
  if ('edit' in request ? !isEdit(request.edit) : !isId(request.takesBack)) return MALFORMED
  const objection = await check(request, tx)
  if (objection !== undefined) return refuse('NotAllowed', objection)
  const edit = 'edit' in request ? request.edit : await undoOf(request.takesBack, tx)
  if (edit === undefined) return refuse('NotSaved', 'That edit was not saved, or is too old to take back.')
  const tasks = await rowsFor(edit, tx)
  const planned = plan(edit)(tasks)
  if (E.isLeft(planned)) return planned
  await execute(planned.right.writes, tasks, tx)
  await tx.query('SET CONSTRAINTS ALL IMMEDIATE') // a deferred one would fail at COMMIT, too late for a refusal
  const stored = await select(
    'SELECT * FROM tasks WHERE id = ANY ($1)',
    [planned.right.writes.map(keyOf)],
    tx
  )
  return E.right(asStored(planned.right, tasksOf(stored)))
}

/**
 * The error codes that may pass: a lost connection (08), a deadlock or another clash of transactions (40, 55P03), a lack
 * of resources (53), and a shutdown (57P). The few codes that it leaves out of those classes would come again
 * on each try. So could the timeout of a statement (57014).
 */
const MAY_PASS = /^(08(?!P01)...|40(?!002)...|55P03|53(?!400)...|57P(?!04)..)$/

/** Any other error is a refusal. If the connection is lost, the rollback fails too, and so the client tries again. */
const applyOrRefuse = async (request: Request, check: Check, tx: Connection): Promise<Result> => {
  await tx.query('SAVEPOINT request')
  try {
    return await apply(request, check, tx)
  } catch (error) {
    if (MAY_PASS.test(String(Object(error).code))) throw error
    await tx.query('ROLLBACK TO request')
    return refuse('NotSaved', E.toError(error).message)
  }
}

const answer = async (request: Request, check: Check, tx: Connection): Promise<Outcome> => {
  // No other edit runs between reading and writing, and versions are committed in their order. Readers go on.
  await tx.query('LOCK TABLE answers IN EXCLUSIVE MODE')
  const earlier = await logged(request.id, tx)
  if (earlier) return earlier
  const result = await applyOrRefuse(request, check, tx)
  const { rows } = await tx.query<Outcome>(
    `WITH answer AS (INSERT INTO answers VALUES ((${LATEST}) + 1, $1, $2::text::json) RETURNING version, id)
     INSERT INTO outcomes SELECT version, id, $3::text::json FROM answer RETURNING *`,
    [request.id, JSON.stringify(E.as(result, null)), JSON.stringify(result)]
  )
  await tx.query('NOTIFY outcomes')
  return rows[0]! // the row that was inserted
}

type Listen = (channel: string, onNotify: () => void) => Promise<() => Promise<void>>

/**
 * PGlite fits as it is. With `pg`, take `fromPool`, and add a `listen` that runs `LISTEN` on a client of its own.
 * A server holds no state, so make one for each user, with a `check` that knows who it is.
 */
export const createServer = (
  database: Database & { readonly listen: Listen },
  check: Check = () => undefined
): Server => {
  /** One statement, so that all that it reads is of one version. */
  const withVersion = async <A>(columns: string, parameters: Array<unknown>) => {
    const sql = `SELECT (${LATEST}) AS version, ${columns}`
    return (await database.query<A & { version: number }>(sql, parameters)).rows[0]! // it always gives one row
  }
  const listOf = (sql: string): string => `(SELECT coalesce(json_agg(item.*), '[]') FROM (${sql}) AS item)`

  return {
    save: async (request) => {
      if (!isId(request.id)) return { version: 0, id: request.id, result: MALFORMED } // it cannot be logged
      return database.transaction((tx) => answer(request, check, tx))
    },
    since: async (known) => {
      const later = listOf('SELECT * FROM outcomes WHERE version > $1 ORDER BY version')
      const { version, outcomes } = await withVersion<{ outcomes: Array<Outcome> }>(`${later} AS outcomes`, [
        known
      ])
      return outcomes.length === version - known ? outcomes : null
    },
    snapshot: (ids) =>
      withVersion<Snapshot>(`${listOf('TABLE tasks')} AS rows, ${listOf(OUTCOMES_OF)} AS outcomes`, [
        ids.filter(isId)
      ]),
    subscribe: (onNews) => database.listen('outcomes', onNews)
  }
}
