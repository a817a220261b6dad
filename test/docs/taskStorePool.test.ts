// The task store on a pool that fails as `pg.Pool` does. An `error` event without a listener throws here, and ends
// the process there.
import { EventEmitter } from 'node:events'
import * as F from 'fp-ts-trees/Forest'
import { expect, test } from 'vitest'
import * as Store from '../../docs/examples/task-store.js'
import { getLeft, getRight } from '../support/trees.js'

class Client extends EventEmitter {
  readonly statements: Array<string> = []
  /** For each release, whether the client was discarded. */
  readonly releases: Array<boolean> = []
  readonly unhandled: Array<unknown> = []
  private isLost = false

  constructor(private readonly onStatement: (sql: string, client: Client) => void = () => {}) {
    super()
  }

  loseConnection(): void {
    this.isLost = true
    try {
      this.emit('error', new Error('Connection terminated unexpectedly'))
    } catch (error) {
      this.unhandled.push(error)
    }
  }

  async query(sql: string): Promise<{ rows: Array<never> }> {
    if (this.isLost) throw new Error('Client is not queryable')
    this.statements.push(sql)
    this.onStatement(sql, this)
    return { rows: [] }
  }

  release(discard = false): void {
    this.releases.push(discard)
  }
}

class Pool extends EventEmitter {
  constructor(private readonly client: Client) {
    super()
  }

  query(sql: string): Promise<{ rows: Array<never> }> {
    return this.client.query(sql)
  }

  async connect(): Promise<Client> {
    this.emit('acquire', this.client)
    return this.client
  }
}

const saveThrough = (client: Client) =>
  Store.save(Store.fromPool(new Pool(client)), [], [F.leaf({ id: 1, title: 'Launch', hours: 1 })])()

const BEFORE_COMMIT = ['BEGIN', 'UPDATE numbering', 'WITH RECURSIVE', 'SELECT', 'INSERT']

test.each([...BEFORE_COMMIT, 'COMMIT'])('a connection lost during %s gives that error', async (start) => {
  const cause = new Error('terminating connection due to administrator command')
  const client = new Client((sql, self) => {
    if (!sql.startsWith(start)) return
    self.loseConnection()
    throw cause
  })
  const result = await saveThrough(client)
  expect(client.unhandled).toEqual([])
  expect(getLeft(result)).toBe(cause)
  expect(client.releases).toEqual([true])
})

test.each(BEFORE_COMMIT)('a connection lost after %s gives a Left', async (start) => {
  const client = new Client((sql, self) => {
    if (sql.startsWith(start)) self.loseConnection()
  })
  getLeft(await saveThrough(client))
  expect(client.unhandled).toEqual([])
  expect(client.releases).toEqual([true])
})

test('a connection lost before the promise of connect has settled gives a Left', async () => {
  const client = new Client()
  const saving = saveThrough(client)
  client.loseConnection()
  getLeft(await saving)
  expect(client.unhandled).toEqual([])
})

test('if ROLLBACK times out too, the client is discarded and the caller gets the first error', async () => {
  const client = new Client((sql) => {
    if (!sql.startsWith('BEGIN')) throw new Error(`Timeout in ${sql}`)
  })
  expect(getLeft(await saveThrough(client)).message).toContain('Timeout in UPDATE numbering')
  expect(client.releases).toEqual([true])
})

test('a client that has committed or rolled back returns to the pool without a listener', async () => {
  const committing = new Client()
  const rollingBack = new Client((sql) => {
    if (sql.startsWith('INSERT')) throw new Error('duplicate key')
  })
  getRight(await saveThrough(committing))
  getLeft(await saveThrough(rollingBack))
  expect(committing.statements.at(-1)).toBe('COMMIT')
  expect(rollingBack.statements.at(-1)).toBe('ROLLBACK')
  for (const client of [committing, rollingBack]) {
    expect(client.releases).toEqual([false])
    expect(client.listenerCount('error')).toBe(0)
  }
})

test('the loss of an idle connection is handled, and adapting a pool again adds no listener', () => {
  const pool = new Pool(new Client())
  Store.fromPool(pool)
  Store.fromPool(pool)
  expect(() => pool.emit('error', new Error('Connection terminated unexpectedly'))).not.toThrow()
  expect(pool.listenerCount('error')).toBe(1)
  expect(pool.listenerCount('acquire')).toBe(1)
})
