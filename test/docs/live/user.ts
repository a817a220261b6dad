// A client behind a network on which nothing moves until the test says so.
import { Forest as F, KeyedForest as K, Replica } from 'fp-ts-trees'
import type { Client } from '../../../docs/examples/live/client.js'
import { connect } from '../../../docs/examples/live/client.js'
import type { Place, Refusal, Tasks } from '../../../docs/examples/live/plan.js'
import type { Request, Server } from '../../../docs/examples/live/server.js'
import { getSome } from '../../support/trees.js'
import { outline, throughJson } from './servers.js'

export const settled = () => new Promise((resolve) => setImmediate(resolve))

/** A call on its way to the server, or its answer on the way back. */
interface Message {
  readonly arrive: () => Promise<unknown> | void
  readonly lose: () => void
}

export class User {
  client!: Client
  tasks!: Tasks
  queue: ReadonlyArray<Request> = []
  readonly refusals: Array<{ refusal: Refusal; request: Request }> = []
  readonly messages: Array<Message> = []
  /** Every request that has reached the server. */
  readonly delivered: Array<Request> = []
  isOnline = true
  #onNews = () => {}
  #retries: Array<() => void> = []
  #life = 0

  constructor(readonly server: Server) {}

  /** Starts a client from the stored queue. What an earlier client has sent may still arrive, but it hears no answer. */
  async start() {
    const life = ++this.#life
    const call = <A>(work: () => Promise<A>) =>
      new Promise<A>((resolve, reject) => {
        const lose = () => life === this.#life && reject(new Error('ECONNRESET'))
        const arrive = async () => {
          const answer = throughJson(await work())
          this.messages.push({ arrive: () => void (life === this.#life && resolve(answer)), lose })
        }
        if (this.isOnline) this.messages.push({ arrive, lose })
        else lose()
      })
    let isConnected = false
    const remote: Server = {
      save: (request) =>
        call(() => {
          this.delivered.push(request)
          return this.server.save(throughJson(request))
        }),
      since: (version) => call(() => this.server.since(version)),
      snapshot: (ids) => (isConnected ? call(() => this.server.snapshot(ids)) : this.server.snapshot(ids)),
      subscribe: async (onNews) => {
        this.#onNews = onNews
        return async () => {}
      }
    }
    this.#retries = []
    this.client = await connect(remote, {
      stored: throughJson(this.queue),
      onChange: (tasks, queue) => {
        this.tasks = tasks
        this.queue = queue
      },
      onRefused: (refusal, request) => this.refusals.push({ refusal, request }),
      beforeRetry: () => new Promise<void>((resolve) => this.#retries.push(resolve))
    })
    isConnected = true
    await settled()
    return this
  }

  async pass(what: 'arrive' | 'lose', index = 0) {
    await settled()
    await this.messages.splice(index, 1)[0]?.[what]()
    await settled()
  }

  async retry() {
    for (const resolve of this.#retries.splice(0)) resolve()
    await settled()
  }

  async hearOfNews() {
    this.#onNews()
    await settled()
  }

  async catchUp() {
    this.isOnline = true
    await this.retry()
    await this.hearOfNews()
    while (this.messages.length > 0) await this.pass('arrive')
  }

  get screen() {
    return outline(this.tasks)
  }

  get refused() {
    return this.refusals.map(({ refusal }) => refusal._tag)
  }

  row = (id: string) => getSome(Replica.get(id)(this.tasks))
  rename = (id: string, title: string) => this.client.edit({ _tag: 'Rename', seen: this.row(id), title })
  insert = (id: string, to: Place, title = id) => this.client.edit({ _tag: 'Insert', id, title, to })
  move = (ids: Array<string>, to: Place) => this.client.edit({ _tag: 'Move', seen: ids.map(this.row), to })
  delete = (id: string) => {
    const subtree = getSome(K.lookup(id)(Replica.toKeyedForest(this.tasks)))
    this.client.edit({ _tag: 'Delete', id, seen: F.toReadonlyArray([subtree]) })
  }
}

export const usersOf = async (server: Server, count: number) => {
  const users = await Promise.all(Array.from({ length: count }, () => new User(server).start()))
  await catchUpAll(...users)
  return users
}

/** Each user's requests are saved in turn, and then all hear of all. */
export const catchUpAll = async (...users: Array<User>) => {
  for (const user of [...users, ...users]) await user.catchUp()
}
