// Connects live-store.ts to a table in PGlite: writes become SQL, and `live.changes` becomes the feed.
import type { Transaction } from '@electric-sql/pglite'
import type { Change, PGliteWithLive } from '@electric-sql/pglite/live'
import type { Connection, Task, Write } from './live-store.js'
import { createStore } from './live-store.js'

/** Two clients can together make a cycle, which this table accepts. Refuse it by a trigger, or show `Replica.waiting`. */
export const SCHEMA = `
  CREATE TABLE tasks (
    id text PRIMARY KEY, parent text REFERENCES tasks, position text NOT NULL, title text NOT NULL
  )`

const COLUMNS = ['parent', 'position', 'title'] as const

const execute = (database: Transaction, write: Write): Promise<unknown> => {
  if (write._tag === 'Delete') return database.query('DELETE FROM tasks WHERE id = $1', [write.key])
  if (write._tag === 'Upsert') {
    const { id, parent, position, title } = write.value
    return database.query(
      `INSERT INTO tasks VALUES ($1, $2, $3, $4)
       ON CONFLICT (id) DO UPDATE SET parent = $2, position = $3, title = $4`,
      [id, parent, position, title]
    )
  }
  // The names in the query are ours. Only the values come from the write.
  const columns = COLUMNS.filter((column) => column in write.fields)
  const assignments = ['id = id', ...columns.map((column, index) => `${column} = $${index + 2}`)]
  const values = columns.map((column) => write.fields[column])
  return database.query(`UPDATE tasks SET ${assignments.join(', ')} WHERE id = $1`, [write.key, ...values])
}

/** `known` are the ids that the feed has brought so far. A reset takes them all back, and the rows then come again. */
const toWrites = (change: Change<Task>, known: Set<string>): Array<Write> => {
  const { id, parent, position, title } = change
  switch (change.__op__) {
    case 'INSERT':
      known.add(id)
      return [{ _tag: 'Upsert', value: { id, parent, position, title } }]
    case 'UPDATE': {
      // A column that has not changed is null here, so only the list of names tells it from a new null.
      const columns = COLUMNS.filter((column) => change.__changed_columns__.includes(column))
      const fields = Object.fromEntries(columns.map((column) => [column, change[column]]))
      return [{ _tag: 'Update', key: id, fields }]
    }
    case 'DELETE':
      known.delete(id)
      return [{ _tag: 'Delete', key: id }]
    case 'RESET': {
      const keys = [...known]
      known.clear()
      return keys.map((key) => ({ _tag: 'Delete', key }))
    }
  }
}

export const connect = async (database: PGliteWithLive, listeners: Omit<Connection, 'send'>) => {
  const known = new Set<string>()
  let version = 0
  const store = createStore({
    ...listeners,
    send: async (writes) => {
      await database.transaction(async (transaction) => {
        for (const write of writes) await execute(transaction, write)
      })
      // The next message of the feed is read after the commit, so it has the writes. This makes sure that one comes.
      const savedAs = version + 1
      feed.refresh().catch(console.error) // the writes are saved, so this is no refusal
      return savedAs
    }
  })
  const feed = await database.live.changes<Task>('SELECT * FROM tasks', [], 'id', (changes) => {
    version++
    store.receive(
      version,
      changes.flatMap((change) => toWrites(change, known))
    )
  })
  return { ...store, close: () => feed.unsubscribe() }
}
