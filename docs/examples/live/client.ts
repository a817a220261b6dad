// The client shows the rows that the server has confirmed, with the requests in its queue planned on top of them. It sends
// those in order, each until the server answers. So every edit is saved once, or is reported as refused.
//
// Left to you: the transport, whose calls must time out and whose `subscribe` must also fire after a reconnect; storing the
// queue, one for each tab; and telling the user of a refusal. The history of undo ends with the client.
import * as E from 'fp-ts/lib/Either.js'
import * as Eq from 'fp-ts/lib/Eq.js'
import * as O from 'fp-ts/lib/Option.js'
import * as S from 'fp-ts/lib/string.js'
import { Replica } from 'fp-ts-trees'
import type { Edit, Refusal, Task, Tasks, Write } from './plan.js'
import { keyOf, plan, tasksOf, written } from './plan.js'
import type { Outcome, Request, Server } from './server.js'

export interface Options {
  /** Store `queue` as JSON, and pass it as `stored` after a restart. */
  readonly onChange: (tasks: Tasks, queue: ReadonlyArray<Request>) => void
  /** The request holds what the user has typed. */
  readonly onRefused: (refusal: Refusal, request: Request) => void
  readonly stored?: ReadonlyArray<Request>
  /** Resolves when a call that has failed may be tried again. Default: after a second. */
  readonly beforeRetry?: (error: unknown) => Promise<unknown>
}

export interface Client {
  readonly edit: (edit: Edit) => void
  readonly undo: () => void
  readonly redo: () => void
  /** Resolves when the server has answered every request. */
  readonly close: () => Promise<void>
}

const sameTask = Eq.struct<Task>({ id: S.Eq, parent: Eq.eqStrict, position: S.Eq, title: S.Eq })
const aSecond = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, 1000))

/** Brings the rows `ids` of `shown` up to `next`. A row that is equal keeps its node, so `Memo` stages skip it. */
const catchUp = (shown: Tasks, next: Tasks, ids: Iterable<string>): Tasks => {
  const writes = [...ids].flatMap((id): Array<Write> => {
    const row = Replica.get(id)(next)
    if (O.getEq(sameTask).equals(Replica.get(id)(shown), row)) return []
    return O.isSome(row) ? [{ _tag: 'Upsert', value: row.value }] : [{ _tag: 'Delete', key: id }]
  })
  return written(writes, shown)
}

/** Gives a function that runs jobs one after another. An error in one of your callbacks does not stop the later jobs. */
const inTurn = (): ((job?: () => Promise<void>) => Promise<void>) => {
  let last = Promise.resolve()
  return (job) => {
    last = last.then(job).catch(console.error)
    return last
  }
}

export const connect = async (server: Server, options: Options): Promise<Client> => {
  const { onChange, onRefused, stored = [], beforeRetry = aSecond } = options
  const snapshot = await server.snapshot()
  let version = snapshot.version
  let confirmed = tasksOf(snapshot.rows)
  let shown = confirmed
  /** The rows in which `shown` may differ from `confirmed`. */
  let stale = new Set<string>()
  let queue: ReadonlyArray<Request> = stored
  /** By the id of a request. These only show an undo early: the server takes the undo that it has logged. */
  const undoOf = new Map<string, Edit>()
  const history = { undo: new Array<string>(), redo: new Array<string>() }
  /** An answered request stays in the queue until the feed has brought it, so this can be less than the queue's length. */
  let unanswered = 0
  const sending = inTurn()
  const pulling = inTurn()

  /** Plans the queue on the confirmed rows. A request that no longer fits is passed over, and the server decides. */
  const replan = (): { tasks: Tasks; changed: Set<string> } => {
    let tasks = confirmed
    const changed = new Set<string>()
    for (const request of queue) {
      const edit = 'edit' in request ? request.edit : undoOf.get(request.takesBack)
      const planned = edit && plan(edit)(tasks)
      undoOf.delete(request.id)
      if (planned === undefined || E.isLeft(planned)) continue
      tasks = written(planned.right.writes, tasks)
      undoOf.set(request.id, planned.right.undo)
      for (const write of planned.right.writes) changed.add(keyOf(write))
    }
    return { tasks, changed }
  }

  const show = (): void => {
    const { tasks, changed } = replan()
    shown = catchUp(shown, tasks, new Set([...stale, ...changed]))
    stale = changed
    onChange(shown, queue)
  }

  /** Takes a request out of the queue, if it is ours. */
  const settle = ({ id, result }: Outcome): void => {
    const request = queue.find((each) => each.id === id)
    if (request === undefined) return
    queue = queue.filter((each) => each !== request)
    if (E.isRight(result)) undoOf.set(id, result.right.undo)
    else {
      undoOf.delete(id)
      history.undo = history.undo.filter((each) => each !== id)
      history.redo = history.redo.filter((each) => each !== id)
      // `onRefused` runs only after the screen is up to date, so that it can make the edit again.
      Promise.resolve()
        .then(() => onRefused(result.left, request))
        .catch(console.error)
    }
  }

  /** A refusal is an answer, and a rejected promise is none. */
  const untilAnswered = async <A>(call: () => Promise<A>): Promise<A> => {
    for (;;) {
      try {
        return await call()
      } catch (error) {
        // If `beforeRetry` itself fails, the call is tried again after a second.
        await Promise.resolve(error).then(beforeRetry).catch(aSecond)
      }
    }
  }

  const pull = (): Promise<void> =>
    pulling(async () => {
      for (const outcome of await untilAnswered(() => server.since(version))) {
        const writes = E.isRight(outcome.result) ? outcome.result.right.writes : []
        confirmed = written(writes, confirmed)
        version = outcome.version
        for (const write of writes) stale.add(keyOf(write))
        settle(outcome)
      }
      show()
    })

  const send = async (request: Request): Promise<void> => {
    unanswered++
    await sending(async () => {
      const outcome = await untilAnswered(() => server.save(request))
      unanswered--
      if (outcome.version > version) return pull()
      // The feed was faster, or the request was saved before a restart.
      settle(outcome)
      show()
    })
  }

  const enqueue = (request: Request, undoneBy: 'undo' | 'redo'): void => {
    queue = [...queue, request]
    history[undoneBy].push(request.id)
    void send(request)
    show()
  }

  const takeBack = (from: 'undo' | 'redo', undoneBy: 'undo' | 'redo'): void => {
    const takesBack = history[from].pop()
    if (takesBack !== undefined) enqueue({ id: crypto.randomUUID(), takesBack }, undoneBy)
  }

  const unsubscribe = await server.subscribe(() => void pull())
  void pull()
  for (const request of stored) void send(request)
  show()

  return {
    edit: (edit) => {
      const request = { id: crypto.randomUUID(), edit }
      const planned = plan(edit)(shown)
      if (E.isLeft(planned)) return onRefused(planned.left, request)
      if (planned.right.writes.length === 0) return
      history.redo = []
      enqueue(request, 'undo')
    },
    undo: () => takeBack('undo', 'redo'),
    redo: () => takeBack('redo', 'undo'),
    close: async () => {
      // More edits may come meanwhile.
      do await sending()
      while (unanswered > 0)
      await unsubscribe()
      await pulling()
    }
  }
}
