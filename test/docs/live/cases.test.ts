// Two users, A and B, on the example's own server.
import * as E from 'fp-ts/Either'
import { Forest as F, Memo, Replica } from 'fp-ts-trees'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { connect } from '../../../docs/examples/live/client.js'
import type { Edit, Task, Tasks } from '../../../docs/examples/live/plan.js'
import { orThrow, plan, tasksOf } from '../../../docs/examples/live/plan.js'
import { getLeft, getRight } from '../../support/trees.js'
import { openDatabase, outline, rowsOf } from './servers.js'
import { catchUpAll, usersOf } from './user.js'

const { database, serverWith } = await openDatabase()
afterAll(() => database.close())

const start = async (rows: string | Array<Task>) => {
  const server = await serverWith(typeof rows === 'string' ? rowsOf(rows) : rows)
  const [A, B] = await usersOf(server, 2)
  const expectEnd = async (screen: string, refusedForA: Array<string> = []) => {
    await catchUpAll(A!, B!)
    expect([A!.screen, B!.screen, outline(tasksOf((await server.snapshot([])).rows))]).toEqual([
      screen,
      screen,
      screen
    ])
    expect([A!.refused, B!.refused, A!.queue]).toEqual([refusedForA, [], []])
  }
  return { A: A!, B: B!, server, expectEnd }
}

describe("B's edit is saved first", () => {
  type User = Awaited<ReturnType<typeof start>>['A']
  test.each<[string, string, (A: User) => void, (B: User) => void, string, Array<string>]>([
    [
      'a row that was moved out survives a delete',
      'P(c) Q',
      (A) => A.delete('P'),
      (B) => B.move(['c'], { into: 'Q' }),
      'Q(c)',
      []
    ],
    [
      'a reorder does not stop a delete',
      'P(c d)',
      (A) => A.delete('P'),
      (B) => B.move(['d'], { before: 'c' }),
      '',
      []
    ],
    [
      'a new row does',
      'P(c)',
      (A) => A.delete('P'),
      (B) => B.insert('k', { into: 'c' }),
      'P(c(k))',
      ['Changed']
    ],
    [
      'a row that was moved in does',
      'P Q',
      (A) => A.delete('P'),
      (B) => B.move(['Q'], { into: 'P' }),
      'P(Q)',
      ['Changed']
    ],
    ['a new title does', 'P(c)', (A) => A.delete('P'), (B) => B.rename('c', 'Bob'), 'P(Bob)', ['Changed']],
    [
      'a new parent does',
      'P(c d)',
      (A) => A.delete('P'),
      (B) => B.move(['d'], { into: 'c' }),
      'P(c(d))',
      ['Changed']
    ],
    ['a second delete is refused', 'x', (A) => A.delete('x'), (B) => B.delete('x'), '', ['Gone']],
    ['so is a rename of a deleted row', 'x', (A) => A.rename('x', 'Ann'), (B) => B.delete('x'), '', ['Gone']],
    ['a second rename', 'x', (A) => A.rename('x', 'Ann'), (B) => B.rename('x', 'Bob'), 'Bob', ['Changed']],
    [
      'a move of a deleted row',
      'x y',
      (A) => A.move(['x'], { into: 'y' }),
      (B) => B.delete('x'),
      'y',
      ['Gone']
    ],
    [
      'a second move',
      'x y z',
      (A) => A.move(['x'], { into: 'y' }),
      (B) => B.move(['x'], { into: 'z' }),
      'y z(x)',
      ['Changed']
    ],
    [
      'the second half of a cycle',
      'x y',
      (A) => A.move(['x'], { into: 'y' }),
      (B) => B.move(['y'], { into: 'x' }),
      'x(y)',
      ['NoPlace']
    ],
    [
      'an insert into a deleted row',
      'x',
      (A) => A.insert('k', { into: 'x' }),
      (B) => B.delete('x'),
      '',
      ['NoPlace']
    ],
    [
      'an insert with an id that is taken',
      'x y',
      (A) => A.insert('k', { into: 'x' }),
      (B) => B.insert('k', { into: 'y' }),
      'x y(k)',
      ['NoPlace']
    ],
    [
      'a move keeps a new title',
      'x y',
      (A) => A.move(['x'], { into: 'y' }),
      (B) => B.rename('x', 'Bob'),
      'y(Bob)',
      []
    ],
    [
      'the last reorder wins',
      'x y z',
      (A) => A.move(['x'], { after: 'y' }),
      (B) => B.move(['x'], { after: 'z' }),
      'y x z',
      []
    ],
    [
      'two inserts at one place both stay',
      'x y',
      (A) => A.insert('a', { after: 'x' }),
      (B) => B.insert('b', { after: 'x' }),
      'x a b y',
      []
    ]
  ])('%s', async (_, rows, slow, fast, screen, refused) => {
    const { A, B, expectEnd } = await start(rows)
    slow(A)
    fast(B)
    await B.catchUp()
    await expectEnd(screen, refused)
  })
})

describe('undo', () => {
  test('keeps a later rename', async () => {
    const { A, B, expectEnd } = await start('x')
    A.rename('x', 'Ann')
    await catchUpAll(A, B)
    B.rename('x', 'Bob')
    await B.catchUp()
    A.client.undo()
    await expectEnd('Bob', ['Changed'])
  })

  test('of a delete that is refused later restores nothing', async () => {
    const { A, B, expectEnd } = await start('x')
    B.rename('x', 'Bob')
    B.insert('k', { into: 'x' })
    await B.catchUp()
    A.delete('x')
    A.client.undo()
    expect(A.screen).toBe('x')
    await expectEnd('Bob(k)', ['Changed', 'NotSaved'])
  })

  test('makes no cycle', async () => {
    const { A, B, expectEnd } = await start('P(c d)')
    A.move(['c'], { into: null })
    await catchUpAll(A, B)
    B.move(['P'], { into: 'c' })
    await B.catchUp()
    A.client.undo()
    await expectEnd('c(P(d))', ['NoPlace'])
  })

  test('of an insert keeps a row that has since got a child', async () => {
    const { A, B, expectEnd } = await start('')
    A.insert('x', { into: null })
    await catchUpAll(A, B)
    B.insert('k', { into: 'x' })
    await B.catchUp()
    A.client.undo()
    await expectEnd('x(k)', ['NoPlace'])
  })

  test('of a delete keeps a new row with the same id', async () => {
    const { A, B, expectEnd } = await start('x y')
    A.delete('x')
    await catchUpAll(A, B)
    B.insert('x', { into: 'y' })
    await B.catchUp()
    A.client.undo()
    await expectEnd('y(x)', ['Changed'])
  })

  test('takes back what the server did, which may be less than the client showed', async () => {
    const { A, B, expectEnd } = await start('P(c d) Q')
    B.move(['c'], { into: 'Q' })
    await B.catchUp()
    A.delete('P')
    A.client.undo()
    await expectEnd('P(d) Q(c)')
    A.client.redo()
    await expectEnd('Q(c)')
  })

  test('and redo show at once, and keep what others changed in other columns', async () => {
    const { A, B, expectEnd } = await start('x y')
    A.move(['x'], { into: 'y' })
    B.rename('x', 'Bob')
    await catchUpAll(A, B)
    A.client.undo()
    expect(A.screen).toBe('Bob y')
    A.rename('x', 'Bob') // it changes nothing, so the redo stays
    A.move(['x'], { before: 'y' }) // nor does this
    A.client.redo()
    expect(A.screen).toBe('y(Bob)')
    A.client.undo()
    A.rename('y', 'Ann')
    A.client.redo()
    await expectEnd('Bob Ann')
  })

  test('passes over an edit that was refused', async () => {
    const { A, B, expectEnd } = await start('x y')
    A.rename('y', 'first')
    A.rename('x', 'Ann')
    B.rename('x', 'Bob')
    await catchUpAll(B, A)
    A.client.undo()
    await expectEnd('Bob y', ['Changed'])
  })
})

describe('the queue', () => {
  test.each(['request', 'answer'])(
    'sends an edit again if its %s is lost, and it is saved once',
    async (lost) => {
      const { A, server, expectEnd } = await start('x')
      A.insert('k', { into: 'x' })
      if (lost === 'answer') await A.pass('arrive')
      await A.pass('lose')
      expect([A.screen, A.queue.length]).toEqual(['x(k)', 1])
      await expectEnd('x(k)')
      expect(await server.since(0)).toHaveLength(1)
    }
  )

  test('goes on after a restart, also with a request that was saved already', async () => {
    const { A, expectEnd } = await start('x')
    A.rename('x', 'one')
    A.rename('x', 'two')
    A.insert('k', { into: 'x' })
    A.client.undo()
    await A.pass('arrive')
    await A.start()
    expect(A.screen).toBe('two')
    await expectEnd('two')
  })

  test("shows others' changes while an edit waits, and leaves its rows to the stages as they were", async () => {
    const { A, B } = await start('P(c d) Q')
    A.rename('c', 'Ann')
    A.insert('k', { into: 'P' })
    const seen: Array<string> = []
    const stage = Memo.scanUp((task: Task) => seen.push(task.title))
    stage(Replica.toForest(A.tasks))
    seen.length = 0
    B.rename('Q', 'Bob')
    await B.catchUp()
    await A.hearOfNews()
    await A.pass('arrive', 1)
    await A.pass('arrive', 1)
    stage(Replica.toForest(A.tasks))
    expect([A.screen, A.queue.length, seen]).toEqual(['P(Ann d k) Bob', 2, ['Bob']])
  })

  test('does not send an edit that the screen refuses already', async () => {
    const { A } = await start('x')
    A.move(['x'], { into: 'x' })
    expect([A.refused, A.queue]).toEqual([['NoPlace'], []])
  })

  test.each(['', 'a\0b'])('goes on after the database has refused the title %j', async (title) => {
    const { A, expectEnd } = await start('x y')
    await database.exec(`ALTER TABLE tasks ADD CHECK (title <> '')`)
    A.rename('x', title)
    A.rename('y', "'; --")
    await expectEnd("x '; --", ['NotSaved'])
    expect(A.refusals[0]!.request).toMatchObject({ edit: { title } })
  })
})

describe('connected straight to the server', () => {
  const open = async (server: Parameters<typeof connect>[0], onChange: (tasks: Tasks) => void = () => {}) =>
    connect(server, { onChange, onRefused: ({ message }) => expect.fail(message) })
  const renameAll = (client: Awaited<ReturnType<typeof open>>, rows: Array<Task>) => {
    for (const seen of rows) client.edit({ _tag: 'Rename', seen, title: seen.title.toUpperCase() })
  }

  test('close waits until all edits are saved, and another client hears of them', async () => {
    const rows = rowsOf('a b c d')
    const server = await serverWith(rows)
    let screen = ''
    const watching = await open(server, (tasks) => void (screen = outline(tasks)))
    const client = await open(server)
    renameAll(client, rows)
    await client.close()
    expect(outline(tasksOf((await server.snapshot([])).rows))).toBe('A B C D')
    await vi.waitFor(() => expect(screen).toBe('A B C D'), { timeout: 60_000, interval: 5 })
    await watching.close()
  })

  test('close also waits for an edit that comes while it waits', async () => {
    const rows = rowsOf('a b')
    const server = await serverWith(rows)
    const client = await open(server)
    renameAll(client, rows.slice(0, 1))
    const closing = client.close()
    renameAll(client, rows.slice(1))
    await closing
    expect(await server.since(0)).toHaveLength(2)
  })

  test('close resolves once the server has answered, even if the feed lags behind', async () => {
    const rows = rowsOf('a')
    const server = await serverWith(rows)
    const client = await open({ ...server, since: async () => [] })
    renameAll(client, rows)
    await client.close()
    expect((await server.snapshot([])).rows).toMatchObject([{ title: 'A' }])
  })

  test('the handler of a refusal sees the new rows, and can make the edit again', async () => {
    const [seen] = rowsOf('x') as [Task]
    const server = await serverWith([seen])
    let shown = seen
    const client = await connect(
      { ...server, subscribe: async () => async () => {} },
      {
        onChange: (tasks) => void (shown = Replica.toReadonlyArray(tasks)[0]!),
        onRefused: () => client.edit({ _tag: 'Rename', seen: shown, title: 'Ann' })
      }
    )
    const first = server.save({ id: 'B', edit: { _tag: 'Rename', seen, title: 'Bob' } })
    client.edit({ _tag: 'Rename', seen, title: 'Ann' })
    await Promise.all([first, client.close()])
    expect((await server.since(0))!.map(({ result }) => result._tag)).toEqual(['Right', 'Left', 'Right'])
    expect(shown.title).toBe('Ann')
  })

  test('an edit is sent again even if beforeRetry rejects', async () => {
    const rows = rowsOf('a')
    const server = await serverWith(rows)
    const save = vi.fn(server.save).mockRejectedValueOnce(new Error('ECONNRESET'))
    const beforeRetry = () => Promise.reject(new Error('no token'))
    const client = await connect(
      { ...server, save },
      { onChange: () => {}, onRefused: () => {}, beforeRetry }
    )
    renameAll(client, rows)
    await client.close()
    expect((await server.snapshot([])).rows).toMatchObject([{ title: 'A' }])
  })

  test('the undo of a delete restores a column that the example does not know', async () => {
    const rows = rowsOf('a')
    const server = await serverWith(rows)
    await database.exec(`ALTER TABLE tasks ADD note text; UPDATE tasks SET note = 'kept'`)
    await server.save({ id: '1', edit: { _tag: 'Delete', id: 'a', seen: rows } })
    await server.save({ id: '2', takesBack: '1' })
    expect((await server.snapshot([])).rows).toMatchObject([{ id: 'a', note: 'kept' }])
  })

  test('a callback that throws stops no edit', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const rows = rowsOf('a b')
    const server = await serverWith(rows)
    let isBroken = false
    const client = await open(server, () => {
      if (isBroken) throw new Error('a bug in the view')
    })
    renameAll(client, rows)
    isBroken = true
    await client.close()
    expect(outline(tasksOf((await server.snapshot([])).rows))).toBe('A B')
    expect(logged).toHaveBeenCalled()
  })
})

describe('positions', () => {
  test.each([
    [['1', '2', '3']],
    [['a0', 'a0', 'a0']],
    [['', 'a0', 'a10']],
    [['a0', 'a0!', 'a0é']],
    [['a!', 'a#', 'a~']],
    [['a0', 'a1', 'a2']]
  ])('a row is placed in each gap among %j', async (positions) => {
    const rows = rowsOf('x y z').map((row, index) => ({ ...row, position: positions[index]! }))
    const places = [
      [{ before: 'x' }, 'k x y z'],
      [{ after: 'x' }, 'x k y z'],
      [{ before: 'z' }, 'x y k z'],
      [{ into: null }, 'x y z k']
    ] as const
    for (const [to, screen] of places) {
      const { A, expectEnd } = await start(rows)
      A.insert('k', to)
      await expectEnd(screen)
      const sorted = await database.query<Task>('SELECT title FROM tasks ORDER BY position, id')
      expect(sorted.rows.map(({ title }) => title).join(' ')).toBe(screen)
      A.client.undo()
      await expectEnd('x y z')
    }
  })

  test('only the dropped rows are written if there is room', () => {
    const rows = rowsOf('w x y z')
    const { writes } = getRight(
      plan({ _tag: 'Move', seen: rows.slice(2), to: { after: 'w' } })(tasksOf(rows))
    )
    expect(writes).toMatchObject([{ key: 'y' }, { key: 'z' }])
  })

  test.each([
    ['without', 1],
    ['with', 0]
  ])('in a replica of the children of z, %s z, a drag stays under z', (_, skipped) => {
    const rows = rowsOf('z(a b)')
    const byPosition = {
      equals: Object.is,
      compare: (x: Task, y: Task) => Math.sign(x.position < y.position ? -1 : 1) as 1
    }
    const branch = getRight(
      Replica.fromIterable({
        key: (task: Task) => task.id,
        parentId: (task) => task.parent,
        isRoot: (task) => task.parent === 'z',
        ord: byPosition
      })(rows.slice(skipped))
    )
    const { writes } = getRight(plan({ _tag: 'Move', seen: [rows[2]!], to: { before: 'a' } })(branch))
    expect(outline(orThrow(Replica.write(writes)(tasksOf(rows))))).toBe('z(b a)')
    expect(getLeft(plan({ _tag: 'Move', seen: [rows[1]!], to: { into: null } })(branch))._tag).toBe('NoPlace')
  })
})

test('the server reads few rows of a large table', async () => {
  const forest = F.unfold((n: number) => [n, Array.from({ length: 10 }, (_, k) => 10 * n + k + 1)], {
    maxDepth: 4
  })([0])
  const rows = F.toReadonlyArray(forest).map((n) => ({
    id: `${n}`,
    parent: n === 0 ? null : `${Math.floor((n - 1) / 10)}`,
    position: `a${(n + 9) % 10}`,
    title: `${n}`
  }))
  const server = await serverWith(rows)
  await database.exec('ANALYZE')
  const row = (id: number) => rows.find((each) => each.id === `${id}`)!
  const edits: Array<Edit> = [
    { _tag: 'Rename', seen: row(5000), title: 'new' },
    { _tag: 'Insert', id: 'k', title: 'k', to: { after: '500' } },
    { _tag: 'Insert', id: 'top', title: 'top', to: { into: null } },
    { _tag: 'Move', seen: [row(1)], to: { into: '50' } },
    { _tag: 'Delete', id: '600', seen: rows.filter(({ id, parent }) => id === '600' || parent === '600') }
  ]
  const rowsRead = async () => {
    await database.exec('SELECT pg_stat_force_next_flush()')
    const sql = `SELECT (seq_tup_read + idx_tup_fetch)::int AS count FROM pg_stat_user_tables WHERE relname = 'tasks'`
    return (await database.query<{ count: number }>(sql)).rows[0]!.count
  }
  for (const [index, edit] of edits.entries())
    for (const request of [
      { id: `${index}`, edit },
      { id: `undo ${index}`, takesBack: `${index}` }
    ]) {
      const before = await rowsRead()
      expect(E.isRight((await server.save(request)).result)).toBe(true)
      const count = (await rowsRead()) - before
      expect(count, JSON.stringify(request).slice(0, 60)).toBeGreaterThan(0)
      expect(count, JSON.stringify(request).slice(0, 60)).toBeLessThan(200)
    }
})
