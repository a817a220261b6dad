import { PGlite } from '@electric-sql/pglite'
import { live } from '@electric-sql/pglite/live'
import type * as E from 'fp-ts/Either'
import { Forest as F, KeyedForest as K, Replica } from 'fp-ts-trees'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import type { Edit, Task, Tasks, Write } from '../../docs/examples/live-store.js'
import { createStore, deleteSubtree, drag, insert, rename } from '../../docs/examples/live-store.js'
import { connect, SCHEMA } from '../../docs/examples/pglite-feed.js'
import { random } from '../support/trees.js'

type Writes = ReadonlyArray<Write>
type Next = ReturnType<typeof random>

const byId = (rows: Iterable<Task>) => [...rows].sort((a, b) => (a.id < b.id ? -1 : 1))
const rowsOf = (tasks: Tasks) => byId(JSON.parse(JSON.stringify(tasks)))
const outline = (keyed: K.KeyedForest<string, Task>, label = (task: Task) => task.id) =>
  F.fold((task: Task, below: ReadonlyArray<string>) =>
    below.length > 0 ? `${label(task)}(${below.join(' ')})` : label(task)
  )(K.toForest(keyed)).join(' ')
const settled = () => new Promise((resolve) => setImmediate(resolve))

/** A table in a `Map`, and a feed of every list of writes that it took. Nothing moves until the test says so. */
class FakeServer {
  readonly rows = new Map<string, Task>()
  readonly log: Array<Writes> = []

  save(writes: Writes) {
    for (const write of writes) {
      if (write._tag === 'Upsert') this.rows.set(write.value.id, write.value)
      else if (write._tag === 'Delete') this.rows.delete(write.key)
      else if (this.rows.has(write.key))
        this.rows.set(write.key, { ...this.rows.get(write.key)!, ...write.fields })
    }
    return this.log.push(writes)
  }

  client() {
    const requests: Array<(isRefused: boolean) => void> = []
    const replies: Array<() => void> = []
    const refusals: Array<unknown> = []
    let tasks: Tasks
    let delivered = 0
    const store = createStore({
      send: (writes) =>
        new Promise((resolve, reject) => {
          requests.push((isRefused) => {
            const version = isRefused ? undefined : this.save(JSON.parse(JSON.stringify(writes)))
            replies.push(() => (version === undefined ? reject('refused') : resolve(version)))
          })
        }),
      onChange: (next) => {
        tasks = next
      },
      onRefused: (reason) => refusals.push(reason)
    })
    const client = {
      ...store,
      refusals,
      tasks: () => tasks,
      shown: () => Replica.toKeyedForest(tasks),
      handle: (isRefused = false) => requests.shift()?.(isRefused),
      reply: () => replies.shift()?.(),
      deliver: () => {
        if (delivered < this.log.length) store.receive(delivered + 1, this.log[delivered++]!)
      },
      repeat: (next: Next) => {
        const version = next(delivered) + 1
        store.receive(version, this.log[version - 1]!)
      },
      catchUp: async () => {
        await settled()
        while (requests.length + replies.length > 0) {
          client.handle()
          client.reply()
          await settled()
        }
        while (delivered < this.log.length) client.deliver()
      }
    }
    client.deliver()
    return client
  }
}

const serverWith = (positions: Record<string, string>) => {
  const server = new FakeServer()
  const rows = Object.entries(positions).map(([id, position]) => ({ id, parent: null, position, title: id }))
  server.save(rows.map((value) => ({ _tag: 'Upsert', value })))
  return server
}

/** A random edit, and the outline that it must show at once, where the shape tells that. */
const randomEdit = (next: Next, shown: K.KeyedForest<string, Task>, fresh: string): [Edit, string?] => {
  const ids = F.toReadonlyArray(K.toForest(shown)).map(({ id }) => id)
  const any = () => ids[next(ids.length)] ?? 'none'
  const to = [{ before: any() }, { after: any() }, { into: any() }, { into: null }][next(4)]!
  const expected = (result: E.Either<unknown, typeof shown>) =>
    outline(result._tag === 'Right' ? result.right : shown)
  const kind = next(8)
  if (kind === 0) return [deleteSubtree(any())]
  if (kind === 1) return [rename(any(), fresh), outline(shown)]
  if (kind < 4) {
    const row = F.leaf({ id: fresh, title: fresh, parent: null, position: '' } as Task)
    return [insert(fresh, fresh, to), expected(K.insertAt(to, row)(shown))]
  }
  const selection = Array.from({ length: 1 + next(3) }, any)
  return [drag(selection, to), expected(K.moveAll(selection, to)(shown))]
}

describe('with a server that delays, repeats and refuses', () => {
  test('two clients end equal to it, and each drop shows at once where it was dropped', async () => {
    let drops = 0
    for (let seed = 0; seed < 60; seed++) {
      const next = random(seed)
      const server = serverWith({ a: 'a0', b: 'a1', c: 'a1', d: 'a1', e: 'a2' })
      const clients = [server.client(), server.client()]
      for (let step = 0; step < 80; step++) {
        const client = clients[next(2)]!
        const edit = () => {
          const [change, expected] = randomEdit(next, client.shown(), `n${step}`)
          const waiting = Replica.waiting(client.tasks()).length
          client.edit(change)
          if (expected === undefined) return
          expect(outline(client.shown())).toBe(expected)
          expect(Replica.waiting(client.tasks()).length).toBe(waiting)
          drops++
        }
        const { undo, redo, reply, deliver } = client
        const handle = () => client.handle(next(5) === 0)
        const repeat = () => client.repeat(next)
        const actions = [edit, edit, edit, undo, redo, handle, handle, reply, reply, deliver, deliver, repeat]
        actions[next(actions.length)]!()
        await settled()
      }
      for (const client of [...clients, ...clients]) await client.catchUp()
      for (const client of clients) expect(rowsOf(client.tasks())).toEqual(byId(server.rows.values()))
      expect(outline(clients[0]!.shown())).toBe(outline(clients[1]!.shown()))
    }
    expect(drops).toBeGreaterThan(500)
  })

  test('a second drag before the first echo saves the order that the user sees', async () => {
    const server = serverWith({ a: 'a0', b: 'a1' })
    const client = server.client()
    client.edit(drag(['a'], { after: 'b' }))
    client.edit(drag(['b'], { after: 'a' }))
    await client.catchUp()
    const other = server.client()
    await other.catchUp()
    expect([outline(client.shown()), outline(other.shown())]).toEqual(['a b', 'a b'])
  })

  test('a drop between equal positions renumbers only the rows that tie', async () => {
    const server = serverWith({ a: 'a0', b: 'a0', c: 'a0', d: 'a1', x: 'a2' })
    const client = server.client()
    client.edit(drag(['x'], { after: 'a' }))
    await client.catchUp()
    expect(outline(client.shown())).toBe('a x b c d')
    expect(server.log[1]).toMatchObject([{ key: 'x' }, { key: 'b' }, { key: 'c' }])
  })

  test('an edit stays on the screen between the reply and the echo', async () => {
    const client = serverWith({ a: 'a0' }).client()
    client.edit(rename('a', 'new'))
    await settled()
    client.handle()
    client.reply()
    await settled()
    expect(rowsOf(client.tasks())).toMatchObject([{ title: 'new' }])
  })

  test('a refused edit leaves the screen and the history, and later edits stay', async () => {
    const client = serverWith({ a: 'a0', b: 'a1' }).client()
    const titles = () => outline(client.shown(), ({ title }) => title)
    client.edit(rename('a', 'A'))
    await client.catchUp()
    client.edit(deleteSubtree('a'))
    client.edit(rename('b', 'B'))
    expect(titles()).toBe('B')
    await settled()
    client.handle(true)
    await client.catchUp()
    expect([titles(), client.refusals]).toEqual(['A B', ['refused']])
    client.undo()
    client.undo()
    expect(titles()).toBe('a b')
  })

  test('undo and redo keep what another client has changed in other columns and rows', async () => {
    const server = serverWith({ a: 'a0', b: 'a1', c: 'a2' })
    const ours = server.client()
    const theirs = server.client()
    const titles = () => outline(ours.shown(), ({ title }) => title)
    ours.edit(drag(['b'], { into: 'c' }))
    theirs.edit(rename('b', 'B'))
    theirs.edit(deleteSubtree('a'))
    await theirs.catchUp()
    await ours.catchUp()
    ours.undo()
    expect(titles()).toBe('B c')
    ours.edit(rename('b', 'B')) // it changes nothing, so the redo stays
    ours.redo()
    expect(titles()).toBe('c(B)')
  })

  test('a drop into the selection is refused before anything is sent', async () => {
    const server = serverWith({ a: 'a0' })
    const client = server.client()
    client.edit(drag(['a'], { into: 'a' }))
    await client.catchUp()
    expect([client.refusals, server.log.length]).toMatchObject([[{ _tag: 'IntoOwnSubtree' }], 1])
  })
})

test('two clients follow the live.changes of PGlite, whose updates carry only the changed columns', async () => {
  const database = await PGlite.create({ extensions: { live } })
  onTestFinished(() => database.close())
  await database.exec(`${SCHEMA}; INSERT INTO tasks VALUES ('b', 'a', 'a0', 'b'), ('a', NULL, 'a0', 'a')`)
  const refusals: Array<unknown> = []
  const open = async () => {
    let tasks: Tasks
    const onChange = (next: Tasks) => {
      tasks = next
    }
    const store = await connect(database, { onChange, onRefused: (reason) => refusals.push(reason) })
    return { ...store, tasks: () => tasks }
  }
  const ours = await open()
  const theirs = await open()
  const bothShow = (expected: string) =>
    vi.waitFor(
      async () => {
        const { rows } = await database.query<Task>('SELECT * FROM tasks')
        for (const client of [ours, theirs]) {
          expect(outline(Replica.toKeyedForest(client.tasks()), ({ title }) => title)).toBe(expected)
          expect(rowsOf(client.tasks())).toEqual(byId(rows))
        }
      },
      { timeout: 60_000, interval: 10 }
    )

  await bothShow('a(b)')
  await database.exec(`UPDATE tasks SET title = 'B' WHERE id = 'b'`)
  await bothShow('a(B)')
  ours.edit(insert('c', "c'; --", { into: 'b' }))
  ours.edit(rename('c', 'C'))
  await bothShow('a(B(C))')
  theirs.edit(drag(['b'], { before: 'a' }))
  await bothShow('B(C) a')
  ours.edit(deleteSubtree('b'))
  await bothShow('a')
  ours.undo()
  await bothShow('B(C) a')
  expect(refusals).toEqual([])

  await database.exec(`ALTER TABLE tasks ADD CHECK (title <> '')`)
  ours.edit(rename('a', ''))
  await bothShow('B(C) a')
  expect(refusals).toMatchObject([{ code: '23514' }])

  // An edit that changes no row must stop hiding what others write later.
  ours.edit(rename('a', 'a'))
  ours.edit(rename('c', 'saved'))
  await bothShow('B(saved) a')
  theirs.edit(rename('a', 'A'))
  await bothShow('B(saved) A')
  await Promise.all([ours.close(), theirs.close()])
})
