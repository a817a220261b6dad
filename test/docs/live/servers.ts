// The example's server on PGlite, and a model of it that plans on the whole table in memory.
import { PGlite } from '@electric-sql/pglite'
import * as E from 'fp-ts/Either'
import { Forest as F, Replica } from 'fp-ts-trees'
import type { Plan, Task, Tasks } from '../../../docs/examples/live/plan.js'
import { plan, refuse, tasksOf, written } from '../../../docs/examples/live/plan.js'
import type { Outcome, Request, Server } from '../../../docs/examples/live/server.js'
import { asStored, createServer, SCHEMA } from '../../../docs/examples/live/server.js'
import { forest, locate, show } from '../../support/trees.js'

/** `rowsOf('P(c) Q')`. Each title is the id, and the positions count up from `a0`. */
export const rowsOf = (notation: string): Array<Task> =>
  locate(forest(notation)).map(({ subtree: { value }, ancestors, path }) => ({
    id: value,
    parent: ancestors.at(-1) ?? null,
    position: `a${path.at(-1)}`,
    title: value
  }))

export const outline = (tasks: Tasks) =>
  show(F.map((task: Task) => task.title)(Replica.toForest(tasks))).replaceAll(',', '')

export const throughJson = <A>(a: A): A => JSON.parse(JSON.stringify(a))

export const trigger = (when: string, body: string) => `
  CREATE OR REPLACE FUNCTION react() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${body}; END $$;
  CREATE OR REPLACE TRIGGER react ${when} ON tasks FOR EACH ROW EXECUTE FUNCTION react();`

export const TRIM = trigger('BEFORE INSERT OR UPDATE', 'NEW.title = trim(NEW.title); RETURN NEW')
export const DONE = 'ALTER TABLE tasks ADD done boolean NOT NULL DEFAULT false;'

/** `prune` deletes the log up to a version. */
export type Prunable = Server & { readonly prune: (version: number) => Promise<unknown> }

/** Its table has `TRIM` and `DONE`. */
export const modelServer = (rows: ReadonlyArray<Task>): Prunable => {
  const store = (task: Task) => ({ ...task, title: task.title.trim(), done: false })
  let tasks = tasksOf(rows.map(store))
  let pruned = 0
  const log: Array<Outcome> = []
  const logged = (id: string) => {
    const outcome = log.find((each) => each.id === id)
    return outcome && outcome.version <= pruned ? { ...outcome, result: E.as(outcome.result, null) } : outcome
  }
  const decide = (request: Request) => {
    if ('edit' in request) return plan(request.edit)(tasks)
    const result = logged(request.takesBack)?.result
    return result && E.isRight(result) && result.right
      ? plan(result.right.undo)(tasks)
      : refuse('NotSaved', '')
  }
  const execute = (planned: Plan) => {
    tasks = tasksOf(Replica.toReadonlyArray(written(planned.writes, tasks)).map(store))
    return asStored(planned, tasks)
  }
  return {
    save: async (request) => {
      const earlier = logged(request.id)
      if (earlier) return earlier
      log.push({ version: log.length + 1, id: request.id, result: E.map(execute)(decide(request)) })
      return log.at(-1)!
    },
    since: async (version) => (version < pruned ? null : log.slice(version)),
    snapshot: async (ids) => ({
      version: log.length,
      rows: Replica.toReadonlyArray(tasks),
      outcomes: ids.flatMap((id) => logged(id) ?? [])
    }),
    subscribe: async () => async () => {},
    prune: async (version) => (pruned = Math.max(pruned, Math.min(version, log.length)))
  }
}

export const openDatabase = async () => {
  const database = await PGlite.create()
  /** `changes` is SQL that alters the table. */
  const serverWith = async (rows: ReadonlyArray<Task>, changes = ''): Promise<Prunable> => {
    await database.exec(`DROP TABLE IF EXISTS tasks, outcomes, answers; ${SCHEMA}`)
    await database.query(
      'INSERT INTO tasks SELECT * FROM json_populate_recordset(NULL::tasks, $1::text::json)',
      [JSON.stringify(rows)]
    )
    await database.exec(changes)
    const prune = (version: number) => database.query('DELETE FROM outcomes WHERE version <= $1', [version])
    return { ...createServer(database), prune }
  }
  return { database, serverWith }
}
