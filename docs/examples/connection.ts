// What the task store needs of a PostgreSQL driver, and an adapter for the pool of `pg`.

export interface Connection {
  readonly query: <Row>(sql: string, parameters?: Array<unknown>) => Promise<{ rows: Array<Row> }>
}

/** PGlite is a `Database` as it is. With `pg`, use `fromPool`. */
export interface Database extends Connection {
  /** If `work` catches the error of a query, it must roll back to a savepoint. Otherwise COMMIT rolls back, without an error. */
  readonly transaction: <A>(work: (tx: Connection) => Promise<A>) => Promise<A>
}

/** `on` and `off` are optional, for a driver that emits no events. */
interface Emitter {
  on?(event: 'error', listener: () => void): unknown
  off?(event: 'error', listener: () => void): unknown
}

interface Lender {
  on?(event: 'acquire', listener: (client: Emitter) => void): unknown
  off?(event: 'acquire', listener: (client: Emitter) => void): unknown
}

export interface Client extends Connection, Emitter {
  /** With `true`, the pool closes the connection instead of lending it again. */
  readonly release: (discard?: boolean) => void
}

export type Pool = Connection & Emitter & Lender & { readonly connect: () => Promise<Client> }

const ignore = (): void => {}

/**
 * `pg` reports a lost connection by an `error` event, and Node ends the process if nothing listens. The listener has
 * nothing to do: a client in use also rejects its current or next query, and the pool drops an idle client by itself.
 */
const surviveErrors = (emitter: Emitter): void => {
  emitter.off?.('error', ignore) // so that it is never added twice
  emitter.on?.('error', ignore)
}

/** Says whether it worked. If not, the connection may still be in its transaction, and hold its locks. */
const rollBack = async (client: Client): Promise<boolean> => {
  try {
    await client.query('ROLLBACK')
    return true
  } catch {
    return false
  }
}

const transact = async <A>(pool: Pool, work: (tx: Connection) => Promise<A>): Promise<A> => {
  const client = await pool.connect()
  surviveErrors(client)
  let isReusable = true
  try {
    await client.query('BEGIN ISOLATION LEVEL READ COMMITTED')
    const result = await work(client)
    await client.query('COMMIT')
    return result
  } catch (error) {
    isReusable = await rollBack(client)
    throw error
  } finally {
    client.off?.('error', ignore)
    client.release(!isReusable)
  }
}

/**
 * For a `pg.Pool`. Each transaction needs a connection of its own: on a shared one, two writers would both hold the
 * lock. It also needs READ COMMITTED, so that a writer who has waited for the lock sees what the other one saved.
 *
 * A lost connection fails only the work that was using it. If it is lost or times out during COMMIT, that work may
 * have been saved all the same. To log the loss of idle connections, add your own `pool.on('error', …)`.
 */
export const fromPool = (pool: Pool): Database => {
  surviveErrors(pool)
  // A client can fail after the pool has lent it, and before `await pool.connect()` resumes.
  pool.off?.('acquire', surviveErrors)
  pool.on?.('acquire', surviveErrors)
  return {
    query: (sql, parameters) => pool.query(sql, parameters),
    transaction: (work) => transact(pool, work)
  }
}
