// Three users work on the same few rows over a bad network. The table has a column with a default and a trigger that trims
// titles, and its log is pruned now and then. What they meant is judged without `plan`: from each user's
// screen at the time of the edit, and from the table before and after each request.
import * as E from 'fp-ts/Either'
import { Replica } from 'fp-ts-trees'
import { expect, onTestFinished, test } from 'vitest'
import type { Edit, Place, Task } from '../../../docs/examples/live/plan.js'
import { tasksOf } from '../../../docs/examples/live/plan.js'
import type { Outcome, Request, Server } from '../../../docs/examples/live/server.js'
import { random } from '../../support/trees.js'
import type { Prunable } from './servers.js'
import { DONE, modelServer, openDatabase, rowsOf, TRIM } from './servers.js'
import type { User } from './user.js'
import { catchUpAll, usersOf } from './user.js'

type Next = ReturnType<typeof random>
type Table = ReadonlyMap<string, Task>

const tableOf = (rows: ReadonlyArray<Task>): Table => new Map(rows.map((row) => [row.id, row]))
const ROWS = rowsOf('a(b c) d(e) f').map((row) => (row.id === 'c' ? { ...row, position: 'a0' } : row))

/** One request as the server took it. */
interface Step {
  readonly request: Request
  readonly isSaved: boolean
  readonly result: Outcome['result']
  /** The version up to which the log had been pruned. */
  readonly pruned: number
  readonly before: Table
  readonly after: Table
}

const recording = (server: Server, steps: Array<Step>, pruned: () => number): Server => ({
  ...server,
  save: async (request) => {
    const before = await server.snapshot([])
    const outcome = await server.save(request)
    const after = await server.snapshot([])
    if (steps.some((step) => step.request.id === request.id))
      expect(after, 'a repeat changes nothing').toEqual(before)
    else
      steps.push({
        request,
        isSaved: E.isRight(outcome.result),
        result: outcome.result,
        pruned: pruned(),
        before: tableOf(before.rows),
        after: tableOf(after.rows)
      })
    return outcome
  }
})

const act = (user: User, next: Next, fresh: string) => {
  const ids = Replica.toReadonlyArray(user.tasks).map(({ id }) => id)
  if (ids.length < 3) return user.insert(fresh, { into: null })
  const any = () => ids[next(ids.length)]!
  const place = (): Place => [{ before: any() }, { after: any() }, { into: any() }, { into: null }][next(4)]!
  const move = () => user.move(Array.from({ length: 1 + next(2) }, any), place())
  const title = next(2) === 0 ? fresh : `${fresh} `
  const rename = () => user.rename(any(), title)
  const { undo, redo } = user.client
  const actions = [
    move,
    move,
    move,
    rename,
    rename,
    () => user.insert(fresh, place(), title),
    () => user.delete(any()),
    undo,
    undo,
    redo
  ]
  actions[next(actions.length)]!()
}

const play = async (seed: number, server: Prunable, length: number) => {
  const next = random(Math.imul(seed + 1, 0x9e3779b1))
  const steps: Array<Step> = []
  let pruned = 0
  const recorded = recording(server, steps, () => pruned)
  const users = await usersOf(recorded, 3)
  /** For each request that a user has queued, the screen at that time. */
  const screens = new Map<string, Table>()
  for (let turn = 0; turn < length; turn++) {
    const user = users[next(3)]!
    const roll = next(100)
    if (roll < 25) {
      const screen = tableOf(Replica.toReadonlyArray(user.tasks))
      act(user, next, `n${turn}`)
      for (const { id } of user.queue) if (!screens.has(id)) screens.set(id, screen)
    } else if (roll < 65)
      for (let count = 1 + next(4); count > 0; count--) await user.pass('arrive', next(user.messages.length))
    else if (roll < 73) await user.hearOfNews()
    else if (roll < 81) await user.retry()
    else if (roll < 86) await user.pass('lose', next(user.messages.length))
    else if (roll < 89 && user.delivered.length > 0)
      await recorded.save(user.delivered[next(user.delivered.length)]!)
    else if (roll < 92) user.isOnline = !user.isOnline
    else if (roll < 94) await user.start()
    else if (roll < 96) {
      pruned = Math.max(pruned, steps.length - next(3))
      await server.prune(pruned)
    } else await user.catchUp()
    expect(Replica.waiting(user.tasks), 'no row on a screen waits').toEqual([])
  }
  await catchUpAll(...users)
  return { steps, users, screens, rows: (await server.snapshot([])).rows }
}

/** What a request has changed, apart from positions. */
const changesIn = ({ before, after }: Step) =>
  [...new Set([...before.keys(), ...after.keys()])].flatMap((id) =>
    (['title', 'parent'] as const)
      .map((field) => ({ id, field, from: before.get(id)?.[field], to: after.get(id)?.[field] }))
      .filter(({ from, to }) => from !== to)
  )

const lineage = (table: Table, id: string | null): Array<string> =>
  id === null ? [] : [id, ...lineage(table, table.get(id)!.parent)]
const childrenIn = (table: Table, parent: string | null) =>
  [...table.values()]
    .filter((row) => row.parent === parent)
    .sort((a, b) => ((a.position === b.position ? a.id < b.id : a.position < b.position) ? -1 : 1))
    .map(({ id }) => id)

/** The rows `ids` stand together at the place, and their new siblings have kept their order. */
const expectPlaced = (ids: Array<string>, to: Place, { before, after }: Step) => {
  const anchor = 'into' in to ? undefined : 'before' in to ? to.before : to.after
  const parent = 'into' in to ? to.into : before.get(anchor!)!.parent
  const old = childrenIn(before, parent)
  const gap = anchor === undefined ? old.length : old.indexOf(anchor) + ('after' in to ? 1 : 0)
  const staying = (list: Array<string>) => list.filter((id) => !ids.includes(id))
  const placed = ids.map(() => 'placed')
  expect(
    childrenIn(after, parent).map((id) => (ids.includes(id) ? 'placed' : id)),
    'a drop lands where it was meant'
  ).toEqual([...staying(old.slice(0, gap)), ...placed, ...staying(old.slice(gap))])
}

/** Gives the rows that the edit may change. */
const expectDone = (edit: Edit, step: Step): Array<string> => {
  const { before, after } = step
  if (edit._tag === 'Rename') {
    expect(after.get(edit.seen.id)?.title, 'a saved rename is in the table').toBe(edit.title.trim())
    return [edit.seen.id]
  }
  if (edit._tag === 'Delete') {
    expect([before.has(edit.id), after.has(edit.id)], 'a saved delete has removed its row').toEqual([
      true,
      false
    ])
    return [...before.keys()].filter((id) => lineage(before, id).includes(edit.id))
  }
  const named = edit._tag === 'Insert' ? [edit.id] : [...new Set(edit.seen.map(({ id }) => id))]
  const outermost = named.filter(
    (id) =>
      !before.has(id) ||
      !lineage(before, id)
        .slice(1)
        .some((above) => named.includes(above))
  )
  expectPlaced(outermost, edit.to, step)
  return outermost
}

const judge = ({ steps, users, screens, rows }: Awaited<ReturnType<typeof play>>) => {
  for (const user of users) {
    expect(user.queue, 'every queue is empty').toEqual([])
    expect(tableOf(Replica.toReadonlyArray(user.tasks)), 'each client ends equal to the server').toEqual(
      tableOf(rows)
    )
  }
  for (const row of rows)
    expect(row, 'the default and the trigger hold').toMatchObject({ done: false, title: row.title.trim() })
  const reported = users
    .flatMap(({ refusals }) => refusals.map(({ request }) => request.id))
    .filter((id) => screens.has(id))
  const saved = steps.filter(({ isSaved }) => isSaved).map(({ request }) => request.id)
  expect([...saved, ...reported].sort(), 'each request is saved, or is reported once as refused').toEqual(
    [...screens.keys()].sort()
  )

  for (const step of steps) {
    const { request, isSaved, before, after } = step
    const changes = changesIn(step)
    expect(Replica.waiting(tasksOf(after.values())), 'no row of the table waits').toEqual([])
    if (!isSaved) expect(after, 'a refusal changes nothing').toEqual(before)
    else if ('edit' in request) {
      const allowed = expectDone(request.edit, step)
      const screen = screens.get(request.id)!
      expect(
        changes.filter(({ id }) => !allowed.includes(id)),
        'an edit changes no other row'
      ).toEqual([])
      expect(
        changes.filter(
          ({ id, field, from }) => from !== (screen.get(id)?.[field]?.trim() ?? screen.get(id)?.[field])
        ),
        'a user overwrites only what they saw'
      ).toEqual([])
    } else {
      const undone = steps.find((each) => each.request.id === request.takesBack)!
      const inverse = changesIn(undone).map((change) => ({ ...change, from: change.to, to: change.from }))
      expect(undone.isSaved, 'only a saved edit is taken back').toBe(true)
      expect(new Set(changes), 'an undo takes back its own edit, and nothing else').toEqual(new Set(inverse))
    }
  }
}

const kindOf = ({ request, isSaved }: Step) =>
  `${'edit' in request ? request.edit._tag : 'Undo'} ${isSaved ? 'saved' : 'refused'}`

test('every edit is in the result, was overwritten by someone who saw it, or was reported as refused', async () => {
  const kinds = new Set<string>()
  for (let seed = 0; seed < Number(process.env['RUNS'] ?? 100); seed++) {
    const played = await play(seed, modelServer(ROWS), 200)
    expect(() => judge(played), `seed ${seed}`).not.toThrow()
    for (const step of played.steps) kinds.add(kindOf(step))
  }
  expect(kinds.size, 'the scripts save and refuse every kind of request').toBe(10)
})

test('the same on PGlite, where a plan on the few rows that the server reads is the plan on all rows', async () => {
  const { database, serverWith } = await openDatabase()
  onTestFinished(() => database.close())
  for (let seed = 1000; seed < 1012; seed++) {
    const server = await serverWith(ROWS, TRIM + DONE)
    const played = await play(seed, server, 200)
    judge(played)
    const model = modelServer(ROWS)
    const withoutMessage = E.mapLeft(({ _tag }: { _tag: string }) => _tag)
    for (const { request, result, pruned } of played.steps) {
      await model.prune(pruned)
      expect(withoutMessage(result)).toEqual(withoutMessage((await model.save(request)).result))
    }
  }
})
