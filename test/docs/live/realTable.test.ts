// The example on a table with further columns, triggers and policies, and with a log that is pruned.
import { Replica } from 'fp-ts-trees'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { connect } from '../../../docs/examples/live/client.js'
import type { Edit } from '../../../docs/examples/live/plan.js'
import { tasksOf } from '../../../docs/examples/live/plan.js'
import type { Check, Request, Server } from '../../../docs/examples/live/server.js'
import { createServer } from '../../../docs/examples/live/server.js'
import { getLeft, getRight } from '../../support/trees.js'
import { DONE, modelServer, openDatabase, outline, rowsOf, trigger, TRIM } from './servers.js'
import { catchUpAll, User, usersOf } from './user.js'

const { database, serverWith } = await openDatabase()
afterAll(() => database.close())

const start = async (notation: string, changes = '', check?: Check) => {
  const { prune } = await serverWith(rowsOf(notation), changes)
  const server = createServer(database, check)
  const [A, B] = (await usersOf(server, 2)) as [User, User]
  const table = async () => (await server.snapshot([])).rows
  /** Both clients end with the rows of the table, in every column. */
  const expectEnd = async (screen: string, refusedForA: Array<string> = []) => {
    await catchUpAll(A, B)
    const rows = await table()
    expect(outline(tasksOf(rows))).toBe(screen)
    for (const user of [A, B]) expect(new Set(Replica.toReadonlyArray(user.tasks))).toEqual(new Set(rows))
    expect([A.refused, B.refused, A.queue]).toEqual([refusedForA, [], []])
  }
  return { A, B, server, prune, table, expectEnd }
}

describe('the log holds what the database stored', () => {
  test.each([
    ['done boolean DEFAULT false', false],
    ['done timestamptz NOT NULL DEFAULT now()', expect.stringMatching(/^2\d{3}-/)],
    ['done numeric DEFAULT 1.5', 1.5],
    [`done json DEFAULT '{"a": [1]}'`, { a: [1] }],
    ['done integer GENERATED ALWAYS AS (length(title)) STORED', 1],
    ['done integer GENERATED ALWAYS AS IDENTITY', 2]
  ])('with the column %s, an insert gets its default, and undo and redo keep it', async (column, done) => {
    const { A, expectEnd } = await start('x', `ALTER TABLE tasks ADD ${column}`)
    A.insert('k', { into: 'x' })
    await expectEnd('x(k)')
    const stored = A.row('k')
    expect(stored).toMatchObject({ done })
    A.client.undo()
    await expectEnd('x')
    A.client.redo()
    await expectEnd('x(k)')
    expect(A.row('k')).toEqual(stored)
  })

  test('a plan sees a numeric column as the snapshot does, so isAsSeen may compare it', async () => {
    const { server, table } = await start('x', 'ALTER TABLE tasks ADD "Hours, ""net""" numeric DEFAULT 1.50')
    const seen = await table()
    const { result } = await server.save({ id: '1', edit: { _tag: 'Delete', id: 'x', seen } })
    expect([getRight(result)?.undo.inverse, await table()]).toEqual([
      [{ _tag: 'Upsert', value: seen[0] }],
      []
    ])
    await server.save({ id: '2', takesBack: '1' })
    expect(await table()).toEqual([{ ...rowsOf('x')[0], 'Hours, "net"': 1.5 }])
  })

  test.each([true, false])(
    'a title that a trigger has trimmed can be renamed (already answered: %s)',
    async (waits) => {
      const { A, expectEnd } = await start('', TRIM)
      A.insert('k', { into: null }, 'x ')
      if (waits) await expectEnd('x')
      A.rename('k', 'y ')
      A.rename('k', 'z ')
      await expectEnd('z')
      A.client.undo()
      await expectEnd('y')
      A.rename('k', 'last ')
      A.delete('k')
      await expectEnd('')
    }
  )

  test('a column that a trigger counts up reaches the clients, and stops no undo', async () => {
    const counting = trigger('BEFORE UPDATE', 'NEW.edits = OLD.edits + 1; RETURN NEW')
    const { A, B, expectEnd } = await start('', `ALTER TABLE tasks ADD edits integer DEFAULT 0; ${counting}`)
    A.insert('k', { into: null })
    A.rename('k', 'Ann')
    A.client.undo()
    await expectEnd('k')
    expect(B.row('k')).toMatchObject({ edits: 2 })
    A.client.undo()
    await expectEnd('')
  })

  test.each([
    ['skips it', trigger('BEFORE INSERT', 'RETURN NULL')],
    ['gives it another id', trigger('BEFORE INSERT', `NEW.id = 'other'; RETURN NEW`)]
  ])('an insert is rolled back and refused if a trigger %s', async (_, changes) => {
    const { A, expectEnd } = await start('x', changes)
    A.insert('k', { into: null })
    await expectEnd('x', ['NotSaved'])
  })
})

describe('under a policy', () => {
  const asUser: Check = async (_, tx) => void (await tx.query('SET LOCAL ROLE app'))
  const withPolicy = (policy: string) => `
    DO $$ BEGIN CREATE ROLE app; EXCEPTION WHEN duplicate_object THEN NULL; END $$;
    GRANT ALL ON tasks, outcomes, answers TO app;
    ALTER TABLE tasks ENABLE ROW LEVEL SECURITY;
    CREATE POLICY everything ON tasks USING (true);
    CREATE POLICY limited ON tasks AS RESTRICTIVE ${policy}`

  test.each<[string, string, (A: User) => void]>([
    ['hides a row from DELETE', `FOR DELETE USING (id <> 'P')`, (A) => A.delete('P')],
    ['hides a row from UPDATE', `FOR UPDATE USING (id <> 'P')`, (A) => A.move(['P', 'x'], { into: 'y' })],
    ['forbids an update', `FOR UPDATE WITH CHECK (id <> 'P')`, (A) => A.rename('P', 'Ann')]
  ])('that %s, the whole edit is refused once, and later ones are saved', async (_, policy, edit) => {
    const { A, expectEnd } = await start('P(c) x y', withPolicy(policy), asUser)
    edit(A)
    A.rename('y', 'later')
    await expectEnd('P(c) x later', ['NotSaved'])
  })
})

describe('only a failure that may pass is tried again', () => {
  const failing = (code: string) =>
    trigger('BEFORE UPDATE', `IF NEW.id = 'x' THEN RAISE 'no' USING ERRCODE = '${code}'; END IF; RETURN NEW`)

  test.each([
    '42501',
    '21000',
    '42P01',
    '0A000',
    'XX000',
    '57014',
    '08P01',
    '40002',
    '53400',
    '57P04',
    '55000'
  ])('%s is one refusal, and later edits are saved', async (code) => {
    const { A, expectEnd } = await start('x y', failing(code))
    A.rename('x', 'Ann')
    A.rename('y', 'later')
    await expectEnd('x later', ['NotSaved'])
  })

  test.each(['08006', '40001', '40P01', '53100', '53300', '55P03', '57P01', '57P03'])(
    '%s is no answer',
    async (code) => {
      const { server, table } = await start('x', failing(code))
      const request: Request = { id: '1', edit: { _tag: 'Rename', seen: (await table())[0]!, title: 'Ann' } }
      await expect(server.save(request)).rejects.toMatchObject({ code })
      await database.exec('DROP TRIGGER react ON tasks')
      expect(await server.save(request)).toMatchObject({ version: 1, result: { _tag: 'Right' } })
    }
  )

  test('a connection that is lost without a code is no answer', async () => {
    await serverWith([])
    const losing = createServer({
      query: (sql, parameters) => database.query(sql, parameters),
      listen: () => Promise.reject(new Error('unused')),
      transaction: (work) =>
        database.transaction((tx) => {
          let isLost = false
          return work({
            query: (sql, parameters) => {
              isLost ||= sql.includes('INSERT INTO tasks')
              return isLost ? Promise.reject(new Error('Connection terminated')) : tx.query(sql, parameters)
            }
          })
        })
    })
    const edit: Edit = { _tag: 'Insert', id: 'k', title: 'k', to: { into: null } }
    await expect(losing.save({ id: '1', edit })).rejects.toThrow('Connection terminated')
    expect(await losing.since(0)).toEqual([])
  })

  test('a deferred constraint is a refusal', async () => {
    const { A, expectEnd } = await start(
      'x y',
      'ALTER TABLE tasks ADD UNIQUE (title) DEFERRABLE INITIALLY DEFERRED'
    )
    A.rename('x', 'y')
    await expectEnd('x y', ['NotSaved'])
  })

  const [x] = rowsOf('x')
  const overwrite = { _tag: 'Upsert', value: { ...x, title: 'forged' } }
  test.each<unknown>([
    { id: '1', edit: { _tag: 'Archive', id: 'x' } },
    { id: '1', edit: { _tag: 'Revert', done: [], inverse: [overwrite] } },
    { id: '1', edit: { _tag: 'Revert', done: [], inverse: [overwrite, overwrite] } },
    { id: '1', edit: null },
    { id: '1', edit: { _tag: 'Rename', title: 'a' } },
    { id: '1', edit: { _tag: 'Rename', seen: x, title: {} } },
    { id: '1', edit: { _tag: 'Insert', id: '', title: 'a', to: { into: null } } },
    { id: '1', edit: { _tag: 'Insert', id: 'k', title: 'a' } },
    { id: '1', edit: { _tag: 'Move', seen: [null], to: { into: null } } },
    { id: '1', edit: { _tag: 'Move', seen: [x], to: { before: null } } },
    { id: '1', edit: { _tag: 'Delete', id: 'x' } },
    { id: '1' },
    { id: 'a\0', takesBack: '0' },
    { takesBack: '0' }
  ])('the stored request %j is refused, and blocks nothing', async (request) => {
    const { A, expectEnd } = await start('x y')
    A.queue = [request as Request]
    await A.start()
    A.rename('y', 'later')
    await expectEnd('x later', ['Malformed'])
  })

  test('a client does not send an edit that is malformed', async () => {
    const { A } = await start('x')
    A.client.edit({ _tag: 'Revert', done: [], inverse: [overwrite] } as never)
    expect([A.refused, A.queue]).toEqual([['Malformed'], []])
  })

  test.each<[string, () => string, string]>([
    ['objects', () => 'Not yours.', 'NotAllowed'],
    ['throws', () => expect.fail('Not yours.'), 'NotSaved']
  ])("if the user's check %s, that is a refusal, and is logged", async (_, object, _tag) => {
    const check: Check = (request) =>
      'edit' in request && request.edit._tag === 'Delete' ? object() : undefined
    const { A, server, expectEnd } = await start('x y', '', check)
    A.delete('x')
    A.rename('y', 'later')
    await expectEnd('x later', [_tag])
    expect(getLeft((await server.since(0))![0]!.result)).toEqual({ _tag, message: 'Not yours.' })
  })
})

describe('a client notices that it is behind', () => {
  test.each([1, 2])('if the log is pruned up to version %i of 2 while it is offline', async (version) => {
    const { A, B, server, prune, expectEnd } = await start('x y')
    A.isOnline = false
    A.insert('a', { into: 'y' })
    B.insert('b', { into: 'x' })
    B.rename('y', 'Bob')
    await B.catchUp()
    await prune(version)
    await expectEnd('x(b) Bob(a)')
    expect(await server.since(2)).toMatchObject([{ version: 3 }])
  })

  test('also if the whole log is pruned, and nothing is saved afterwards', async () => {
    const { B, prune, expectEnd } = await start('x')
    B.delete('x')
    await B.catchUp()
    await prune(1)
    await expectEnd('')
  })

  test('an edit whose answer was lost and pruned is not saved again, and can no longer be undone', async () => {
    const { A, B, prune, expectEnd } = await start('x')
    A.insert('k', { into: 'x' })
    await A.pass('arrive')
    await A.pass('lose')
    await B.catchUp()
    B.delete('k')
    await B.catchUp()
    await prune(2)
    await expectEnd('x')
    A.client.undo()
    await expectEnd('x', ['NotSaved'])
  })

  test.each([0, 2])(
    'after a restart, an edit that was saved already shows once (pruned up to %i)',
    async (version) => {
      const { A, B, prune, expectEnd } = await start('x')
      A.insert('k', { into: 'x' })
      await A.pass('arrive')
      await B.catchUp()
      B.delete('k')
      await B.catchUp()
      await prune(version)
      await A.start()
      expect([A.screen, A.queue]).toEqual(['x', []])
      await expectEnd('x')
    }
  )

  test('news that come during a pull cause one more pull', async () => {
    const { A } = await start('x')
    for (let count = 0; count < 10; count++) await A.hearOfNews()
    let messages = 0
    for (; A.messages.length > 0; messages++) await A.pass('arrive')
    expect(messages, 'two calls and their answers').toBe(4)
  })

  test('20 edits are all sent while others write faster than a pull returns', async () => {
    const server = modelServer(rowsOf('x'))
    const A = await new User(server).start()
    for (let count = 0; count < 20; count++) A.rename('x', `x${count}`)
    // An edit waits for its own call and at most two pulls, and one message arrives in each turn.
    for (let turn = 0; turn < 20 * 8; turn++) {
      for (const id of [`p${turn}`, `q${turn}`]) {
        await server.save({ id, edit: { _tag: 'Insert', id, title: id, to: { into: null } } })
        await A.hearOfNews()
      }
      await A.pass('arrive')
    }
    expect([A.delivered.length, A.row('x').title]).toEqual([20, 'x19'])
  })
})

test('a refusal from before a restart is reported once connect has given the client', async () => {
  const server = await serverWith([])
  const request: Request = { id: '1', edit: { _tag: 'Delete', id: 'x', seen: [] } }
  await server.save(request)
  const events: Array<string> = []
  const client = await connect(server, {
    stored: [request],
    onChange: () => {},
    onRefused: ({ _tag }) => events.push(_tag)
  })
  events.push('connected')
  await client.close()
  expect(events).toEqual(['connected', 'Gone'])
})

test('a page without crypto.randomUUID can edit and undo', async () => {
  const missing = vi.spyOn(crypto, 'randomUUID').mockImplementation(() => expect.fail('It is not a function'))
  onTestFinished(() => missing.mockRestore())
  const { A, expectEnd } = await start('x')
  A.rename('x', 'one')
  A.rename('x', 'two')
  A.client.undo()
  await expectEnd('one')
})

test('a long queue is not planned again after each answer, and ends with the stored rows', async () => {
  const server: Server = await serverWith([], DONE)
  let reads = 0
  const stored = Array.from({ length: 300 }, (_, index): Request => {
    const edit: Edit = { _tag: 'Insert', id: `${index}`, title: '', to: { into: null } }
    const counted = {
      id: edit.id,
      get edit() {
        reads++
        return edit
      }
    }
    return index === 299 ? counted : { id: edit.id, edit }
  })
  let shown = tasksOf([])
  const client = await connect(server, {
    stored,
    onChange: (tasks) => void (shown = tasks),
    onRefused: () => {}
  })
  await client.close()
  expect(new Set(Replica.toReadonlyArray(shown))).toEqual(new Set((await server.snapshot([])).rows))
  expect([Replica.size(shown), reads < 120]).toEqual([300, true])
})
