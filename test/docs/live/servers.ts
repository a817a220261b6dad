// The example's server on PGlite, and a model of it that plans on the whole table in memory.
import { PGlite } from '@electric-sql/pglite'
import * as E from 'fp-ts/Either'
import { Forest as F, Replica } from 'fp-ts-trees'
import type { Task, Tasks } from '../../../docs/examples/live/plan.js'
import { orThrow, plan, refuse, tasksOf } from '../../../docs/examples/live/plan.js'
import type { Outcome, Request, Server } from '../../../docs/examples/live/server.js'
import { createServer, SCHEMA } from '../../../docs/examples/live/server.js'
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

export const modelServer = (rows: ReadonlyArray<Task>): Server => {
  let tasks = tasksOf(rows)
  const log: Array<Outcome> = []
  const decide = (request: Request): Outcome['result'] => {
    if ('edit' in request) return plan(request.edit)(tasks)
    const result = log.find(({ id }) => id === request.takesBack)?.result
    return result && E.isRight(result) ? plan(result.right.undo)(tasks) : refuse('NotSaved', '')
  }
  return {
    save: async (request) => {
      const earlier = log.find(({ id }) => id === request.id)
      if (earlier) return earlier
      const result = decide(request)
      if (E.isRight(result)) tasks = orThrow(Replica.write(result.right.writes)(tasks))
      log.push({ version: log.length + 1, id: request.id, result })
      return log.at(-1)!
    },
    since: async (version) => log.slice(version),
    snapshot: async () => ({ version: log.length, rows: Replica.toReadonlyArray(tasks) }),
    subscribe: async () => async () => {}
  }
}

export const openDatabase = async () => {
  const database = await PGlite.create()
  const serverWith = async (rows: ReadonlyArray<Task>) => {
    await database.exec(`DROP TABLE IF EXISTS tasks, outcomes; ${SCHEMA}`)
    await database.query('INSERT INTO tasks SELECT * FROM json_populate_recordset(NULL::tasks, $1)', [rows])
    return createServer(database)
  }
  return { database, serverWith }
}
