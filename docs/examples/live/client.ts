// The client shows the rows that the server has confirmed, with the requests in its queue planned on top of them. It sends
// those in order, each until the server answers. So every edit is saved once, or is reported as refused.
//
// Left to you: the transport, whose calls must time out and whose `subscribe` must also fire after a reconnect; storing the
// queue, one for each tab; and telling the user of a refusal. The history of undo ends with the client.
//
// The whole queue is planned again after each new edit, refusal, changed title or change by someone else. With thousands of
// requests waiting, that is slow.
import * as E from 'fp-ts/lib/Either.js'
import { Replica } from 'fp-ts-trees'
import type { Edit, Refusal, Revert, Task, Tasks, Write } from './plan.js'
import { find, isEdit, keyOf, MALFORMED, orThrow, plan, tasksOf, written } from './plan.js'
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

/** Above this length, a queue that the server saves as it was planned is not planned again after each answer. */
const LONG_QUEUE = 100

/** `crypto.randomUUID` is missing on a page that is served over plain HTTP. */
const newId = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-')
const isSame = (a: Task | undefined, b: Task | undefined): boolean => JSON.stringify(a) === JSON.stringify(b)
const aSecond = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, 1000))

/** Brings the rows `ids` of `shown` up to `next`. A row that is equal keeps its node, so `Memo` stages skip it. */
const catchUp = (shown: Tasks, next: Tasks, ids: Iterable<string>): Tasks => {
  const writes = [...ids].flatMap((id): Array<Write> => {
    const value = find(id, next)
    if (isSame(find(id, shown), value)) return []
    return value ? [{ _tag: 'Upsert', value }] : [{ _tag: 'Delete', key: id }]
  })
  return written(writes, shown)
}

/** A trigger may store another title than `edit` has set. Later edits that saw ours then count as having seen that one. */
const withStoredTitle = (
  edit: Edit,
  writes: ReadonlyArray<Write>,
  queue: ReadonlyArray<Request>
): ReadonlyArray<Request> => {
  if (edit._tag !== 'Insert' && edit._tag !== 'Rename') return queue
  const id = edit._tag === 'Insert' ? edit.id : edit.seen.id
  const stored = writes.find((write) => keyOf(write) === id)
  if (stored?._tag !== 'Upsert' || stored.value.title === edit.title) return queue
  const correct = (seen: Task): Task =>
    seen.id === id && seen.title === edit.title ? { ...seen, title: stored.value.title } : seen
  return queue.map((request) => {
    const later = 'edit' in request && isEdit(request.edit) ? request.edit : undefined
    if (later?._tag === 'Rename') return { ...request, edit: { ...later, seen: correct(later.seen) } }
    if (later?._tag === 'Delete') return { ...request, edit: { ...later, seen: later.seen.map(correct) } }
    return request
  })
}

const planEdit = (edit: unknown, tasks: Tasks) => (isEdit(edit) ? plan(edit)(tasks) : MALFORMED)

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
  const snapshot = await server.snapshot(stored.map(({ id }) => id))
  let version = snapshot.version
  let confirmed = tasksOf(snapshot.rows)
  let shown = confirmed
  /** The rows in which `shown` may differ from `confirmed`. */
  let stale = new Set<string>()
  let queue: ReadonlyArray<Request> = stored
  /** By the id of a request. These only show an undo early: the server takes the undo that it has logged. */
  const undoOf = new Map<string, Revert>()
  const history = { undo: new Array<string>(), redo: new Array<string>() }
  /** An answered request stays in the queue until the feed has brought it, so this can be less than the queue's length. */
  let unanswered = 0
  const sending = inTurn()
  const pulling = inTurn()
  /** A pull that has not yet started. It will also bring any further news that come until then. */
  let nextPull: Promise<void> | undefined

  /** Plans the queue on the confirmed rows. A request that no longer fits is passed over, and the server decides. */
  const replan = (): { tasks: Tasks; changed: Set<string> } => {
    let tasks = confirmed
    const changed = new Set<string>()
    for (const request of queue) {
      const undo = 'edit' in request ? undefined : undoOf.get(request.takesBack)
      const planned = 'edit' in request ? planEdit(request.edit, tasks) : undo && plan(undo)(tasks)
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

  /** Takes a request out of the queue, if it is ours. Says whether it was, and was saved as the screen shows it. */
  const settle = ({ id, result }: Outcome): boolean => {
    const request = queue.find((each) => each.id === id)
    if (request === undefined) return false
    const rest = queue.filter((each) => each !== request)
    queue = rest
    undoOf.delete(id)
    if (E.isLeft(result)) {
      history.undo = history.undo.filter((each) => each !== id)
      history.redo = history.redo.filter((each) => each !== id)
      // `onRefused` runs only after the screen is up to date, so that it can make the edit again.
      Promise.resolve()
        .then(() => onRefused(result.left, request))
        .catch(console.error)
      return false
    }
    if (result.right === null) return false
    undoOf.set(id, result.right.undo)
    if ('edit' in request) queue = withStoredTitle(request.edit, result.right.writes, rest)
    return queue === rest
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

  const takeSnapshot = async (): Promise<void> => {
    const fresh = await untilAnswered(() => server.snapshot(queue.map(({ id }) => id)))
    version = fresh.version
    confirmed = orThrow(Replica.reconcile<Task>({ equals: isSame })(fresh.rows)(shown))
    shown = confirmed
    fresh.outcomes.forEach(settle)
    show()
  }

  const takeNews = (outcomes: ReadonlyArray<Outcome>): void => {
    if (outcomes.length === 0) return
    let isAsShown = true
    for (const outcome of outcomes) {
      const writes = E.isRight(outcome.result) ? (outcome.result.right?.writes ?? []) : []
      confirmed = written(writes, confirmed)
      version = outcome.version
      for (const write of writes) stale.add(keyOf(write))
      if (!settle(outcome)) isAsShown = false
    }
    if (isAsShown && queue.length > LONG_QUEUE) onChange(shown, queue)
    else show()
  }

  const pull = (): Promise<void> => {
    nextPull ??= pulling(async () => {
      nextPull = undefined
      const outcomes = await untilAnswered(() => server.since(version))
      if (outcomes === null) await takeSnapshot()
      else takeNews(outcomes)
    })
    return nextPull
  }

  const send = async ({ id }: Request): Promise<void> => {
    unanswered++
    await sending(async () => {
      // By now it may have been corrected, or settled by the feed.
      const request = queue.find((each) => each.id === id)
      const outcome = request && (await untilAnswered(() => server.save(request)))
      unanswered--
      if (outcome === undefined) return
      if (outcome.version > version) await pull()
      // Mostly the feed has settled it. But the answer may be older than our snapshot, or not be in the log.
      if (outcome.version > version || !queue.some((each) => each.id === id)) return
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
    if (takesBack !== undefined) enqueue({ id: newId(), takesBack }, undoneBy)
  }

  // A request that was refused before a restart is sent again, so that `onRefused` runs only once you have the client.
  for (const outcome of snapshot.outcomes) if (E.isRight(outcome.result)) settle(outcome)
  const unsubscribe = await server.subscribe(() => void pull())
  void pull()
  for (const request of queue) void send(request)
  show()

  return {
    edit: (edit) => {
      const request = { id: newId(), edit }
      const planned = planEdit(edit, shown)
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
