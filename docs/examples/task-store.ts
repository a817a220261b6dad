// A task tree in a PostgreSQL table. The library knows no driver: it gives rows and changes, and this file
// turns them into statements.
//
// Many clients may use the table at once. Every write takes one lock, and a save then checks that the tasks it
// started from are still as they were. So it never undoes another's work, and two moves never make a cycle.
import * as E from 'fp-ts/lib/Either.js'
import type { Eq } from 'fp-ts/lib/Eq.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as F from 'fp-ts-trees/Forest'
import * as NestedSet from 'fp-ts-trees/NestedSet'
import * as Rows from 'fp-ts-trees/Rows'
import type { Connection, Database } from './connection.js'

export type { Connection, Database } from './connection.js'
export { fromPool } from './connection.js'

export interface Task {
  readonly id: number
  readonly title: string
  readonly hours: number
}
export type Tasks = F.Forest<Task>

/** A forest that holds one subtree, and not the whole table. `save` does not let its root go or gain a sibling. */
export type Subtree = Tasks & { readonly isSubtree: true }

/**
 * An edit gives plain `Tasks`. To save again from the edited version of a subtree, mark that version with this.
 * The mark is not enumerable, so the result still compares as equal to `tasks`.
 */
export const asSubtree = (tasks: Tasks): Subtree => {
  const marked = Object.assign([...tasks], { isSubtree: true as const }) // the type `true`, not `boolean`
  return Object.defineProperty(marked, 'isSubtree', { enumerable: false })
}

/** Someone else has saved first. Load the tasks again, and repeat the edit or combine the two with `Diff.merge`. */
export class StaleError extends Error {
  constructor() {
    super('The tasks have changed since they were loaded. Nothing was saved.')
  }
}

type Stored = Task & { readonly parent_id: number | null; readonly position: number }

export const eq: Eq<Task> = {
  equals: (a, b) => a.id === b.id && a.title === b.title && a.hours === b.hours
}

/** Each table has a primary key, since PostgreSQL refuses to update a published table that has none. */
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
  CREATE TABLE numbering (
    id integer PRIMARY KEY DEFAULT 1 CHECK (id = 1),
    is_current boolean NOT NULL
  );
  INSERT INTO numbering (is_current) VALUES (false);`

/** Throwing is how a transaction is rolled back. */
const orThrow = <A>(result: E.Either<ReadonlyArray<{ readonly message: string }>, A>): A => {
  if (E.isLeft(result)) throw new Error(result.left.map(({ message }) => message).join('\n'))
  return result.right
}

const attempt = <A>(work: () => Promise<A>): TE.TaskEither<Error, A> => TE.tryCatch(work, E.toError)

/** A transaction that waits for all other writers. The one row of `numbering` is the lock. */
const write = <A>(db: Database, work: (tx: Connection) => Promise<A>): TE.TaskEither<Error, A> =>
  attempt(() =>
    db.transaction(async (tx) => {
      await tx.query('UPDATE numbering SET is_current = is_current')
      return work(tx)
    })
  )

const toTasks = F.map(({ id, title, hours }: Task): Task => ({ id, title, hours }))

/** The top of a subtree has a parent that is not among the rows, and so becomes a root. */
const nest = flow(
  Rows.toForest<Stored>({
    id: (row) => row.id,
    parentId: (row) => row.parent_id,
    position: (row) => row.position,
    orphans: 'root'
  }),
  orThrow
)

const readAll = async (db: Connection) =>
  nest((await db.query<Stored>('SELECT * FROM task ORDER BY id')).rows)

/** `UNION` ends on a cycle too. */
const readSubtrees = async (db: Connection, ids: ReadonlyArray<number>) => {
  const { rows } = await db.query<Stored>(
    `WITH RECURSIVE subtree AS (
       SELECT * FROM task WHERE id = ANY($1)
       UNION SELECT task.* FROM task JOIN subtree ON task.parent_id = subtree.id
     ) SELECT * FROM subtree ORDER BY id`,
    [ids]
  )
  return nest(rows)
}

export const load = (db: Connection): TE.TaskEither<Error, Tasks> =>
  attempt(async () => toTasks(await readAll(db)))

/**
 * One subtree in one query: the way to work on a hierarchy that is too large for memory. Empty if no task has the id.
 */
export const loadSubtree = (db: Connection, id: number): TE.TaskEither<Error, Subtree> =>
  attempt(async () => asSubtree(toTasks(await readSubtrees(db, [id]))))

const execute = (tx: Connection, change: Rows.Change<number, Task>, firstRoot: number): Promise<unknown> => {
  const { id, parentId, position, value } = change.row
  const columns = [
    id,
    parentId,
    parentId === null ? firstRoot + position : position,
    value.title,
    value.hours
  ]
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

const rootIds = (tasks: Tasks): Array<number> => tasks.map(({ value }) => value.id)

/**
 * The position from which the roots of `after` are numbered. Roots may change only if `before` is empty or is the whole
 * table. The table itself is asked, so a subtree that has no mark is refused too, as stale.
 */
const firstRootPosition = async (tx: Connection, before: Tasks | Subtree, after: Tasks): Promise<number> => {
  if (rootIds(before).join() === rootIds(after).join()) return 0
  if ('isSubtree' in before && before.length > 0) throw new Error('A loaded subtree must keep its root.')

  const { rows: roots } = await tx.query<Stored>(
    'SELECT * FROM task WHERE parent_id IS NULL ORDER BY position'
  )
  if (before.length === 0) return (roots.at(-1)?.position ?? -1) + 1

  const known = new Set(rootIds(before))
  const isWholeTable = roots.length === known.size && roots.every(({ id }) => known.has(id))
  if (!isWholeTable) throw new StaleError()
  return 0
}

/**
 * Writes only the rows that differ, all or none. It gives a `StaleError` if the table no longer holds `before`.
 * To add new trees after the others, start from `[]`. A `Subtree` must keep its root: to put something beside or
 * above that root, load its parent.
 */
export const save = (
  db: Database,
  before: Tasks | Subtree,
  after: Tasks
): TE.TaskEither<Error, ReadonlyArray<Rows.Change<number, Task>>> =>
  write(db, async (tx) => {
    const stored = await readSubtrees(tx, rootIds(before))
    if (!F.getEq(eq).equals(stored, before)) throw new StaleError()

    const firstRoot = await firstRootPosition(tx, before, after)
    const positions = new Map(F.toReadonlyArray(stored).map(({ id, position }) => [id, position]))
    const position = (task: Task): number => positions.get(task.id) ?? 0
    const changes = orThrow(Rows.changes({ id: (task: Task) => task.id, eq, position })(before, after))
    for (const change of changes) await execute(tx, change, firstRoot)
    if (changes.length > 0) await tx.query('UPDATE numbering SET is_current = false')
    return changes
  })

/** Brings the nested-set columns up to date. One edit shifts many of them, so this is a step of its own. */
export const renumber = (db: Database): TE.TaskEither<Error, unknown> =>
  write(db, async (tx) => {
    const rows = NestedSet.fromForest(await readAll(tx))
    return tx.query(
      `WITH marked AS (UPDATE numbering SET is_current = true)
       UPDATE task SET lft = span.lft, rgt = span.rgt
       FROM unnest($1::integer[], $2::integer[], $3::integer[]) AS span (id, lft, rgt) WHERE task.id = span.id`,
      [rows.map(({ value }) => value.id), rows.map(({ left }) => left), rows.map(({ right }) => right)]
    )
  })

/** All that is under a task, without recursion. One query reads both the numbers and whether they are current. */
export const descendants = (db: Connection, id: number): TE.TaskEither<Error, Tasks> =>
  attempt(async () => {
    const { rows } = await db.query<Task & { lft: number | null; rgt: number | null; is_current: boolean }>(
      `SELECT is_current, task.* FROM numbering
       LEFT JOIN (task JOIN task top ON task.lft > top.lft AND task.lft < top.rgt AND top.id = $1) ON true`,
      [id]
    )
    if (!rows[0]?.is_current) throw new Error('The tasks have changed: renumber them first.')
    return pipe(
      rows.filter((row) => row.lft !== null),
      NestedSet.toForest({ left: (row) => row.lft, right: (row) => row.rgt }),
      orThrow,
      toTasks
    )
  })
