// The task store of docs/examples, against a real PostgreSQL that checks the foreign key after each statement.
import { PGlite } from '@electric-sql/pglite'
import * as F from 'fp-ts-trees/Forest'
import { afterAll, beforeAll, expect, test } from 'vitest'
import * as Store from '../../docs/examples/task-store.js'
import type { Item } from '../support/scripts.js'
import { edited, items } from '../support/scripts.js'
import { forest, getLeft, getRight, getSome, locate, show } from '../support/trees.js'

const db = new PGlite()
const asTasks = F.map(({ id, text }: Item) => ({
  id,
  title: `${text}'); DROP TABLE task; --`,
  hours: id % 5
}))
const table = async () =>
  (await db.query<{ id: number; version: string }>('SELECT *, xmin::text AS version FROM task ORDER BY id'))
    .rows

beforeAll(() => db.exec(Store.SCHEMA))
afterAll(() => db.close())

const saved = async (tasks: Store.Tasks) => {
  await db.exec('DELETE FROM task')
  getRight(await Store.save(db, [], tasks)())
  return getRight(await Store.load(db)())
}

test('generated edit scripts are written back, touch only rows that differ, and reload as equal trees', async () => {
  let model = items(1, 25)
  await saved(asTasks(model))
  await db.exec('UPDATE task SET position = position * 3')
  for (let round = 1; round <= 40; round++) {
    const next = edited(model.length === 0 ? items(round, 25) : model, round, 1 + (round % 8), 1000 * round)
    const before = new Map((await table()).map((row) => [row.id, row]))
    const written = getRight(await Store.save(db, getRight(await Store.load(db)()), asTasks(next))())
    expect(getRight(await Store.load(db)())).toEqual(asTasks(next))

    const after = new Map((await table()).map((row) => [row.id, row]))
    const content = (row: object | undefined) => JSON.stringify(row && { ...row, version: 0 })
    const ids = [...new Set([...before.keys(), ...after.keys()])]
    const differing = ids.filter((id) => content(before.get(id)) !== content(after.get(id)))
    expect(ids.filter((id) => before.get(id)?.version !== after.get(id)?.version)).toEqual(differing)
    expect(written.length).toBe(differing.length)
    model = next
  }
})

test('a failure midway leaves the table as it was', async () => {
  const tasks = await saved(asTasks(items(2, 10)))
  const before = await table()
  const spoiled = [
    ...F.map((task: Store.Task) => ({ ...task, title: 'renamed' }))(tasks),
    F.leaf({ id: 99, title: 'bad', hours: -1 })
  ]
  expect(getLeft(await Store.save(db, tasks, spoiled)()).message).toContain('check constraint')
  expect(await table()).toEqual(before)
})

test('any subtree loads by a recursive query, and its descendants by nested-set columns', async () => {
  const tasks = await saved(asTasks(items(3, 15)))
  expect(getLeft(await Store.descendants(db, 0)()).message).toContain('renumber')
  getRight(await Store.renumber(db)())
  for (const { subtree } of locate(tasks)) {
    expect(getRight(await Store.loadSubtree(db, subtree.value.id)())).toEqual([subtree])
    expect(getRight(await Store.descendants(db, subtree.value.id)())).toEqual(subtree.children)
  }
})

test('a subtree is edited alone, and stays where it is in the whole', async () => {
  const tasks = await saved(asTasks(items(3, 15)))
  const { path, subtree } = locate(tasks).findLast((node) => node.path.length > 1 && node.path.at(-1)! > 0)!
  const part = getRight(await Store.loadSubtree(db, subtree.value.id)())
  const changed = F.make({ ...subtree.value, hours: 40 }, [
    F.leaf({ id: 99, title: 'new', hours: 1 }),
    ...subtree.children
  ])
  expect(getLeft(await Store.save(db, part, changed.children)()).message).toContain('keep its root')
  getRight(await Store.save(db, part, [changed])())
  expect(getRight(await Store.load(db)())).toEqual(getSome(F.updateAt(path, changed)(tasks)))
})

/** `x:new` is the task x with the title new. */
const plan = (notation: string): Store.Tasks =>
  F.map((label: string) => ({ id: label.charCodeAt(0), title: label, hours: 0 }))(forest(notation))
const shown = async () => show(F.map((task: Store.Task) => task.title)(getRight(await Store.load(db)())))

test.each([
  ['r(x, y)', 'r(x:new, y)', 'r(n, x, y)'],
  ['r(x, y)', 'r(x(y))', 'r(y(x))'],
  ['x, y', 'x(y)', 'y(x)'],
  ['r(x, y)', 'r(y)', 'r(x:new, y)'],
  ['r(x, y)', 'r(x(n), y)', 'r(y)'],
  ['r(x, y)', 'r(x, y, m)', 'r(x, y, n)'],
  ['x, y', 'y, x', 'x, n, y'],
  ['x, y', 'x, y, m', 'x, y, n']
])('of two writers who loaded %s, one saves %s, and %s is then refused', async (base, first, second) => {
  const loaded = await saved(plan(base))
  const [won, lost] = await Promise.all([first, second].map((next) => Store.save(db, loaded, plan(next))()))
  getRight(won!)
  expect(getLeft(lost!)).toBeInstanceOf(Store.StaleError)
  expect(await shown()).toBe(first)
})

test('writers of separate subtrees do not hold each other up, and new trees go after the others', async () => {
  await saved(plan('r(x(a), y(b))'))
  const [x, y] = [plan('x(a)'), plan('y(b)')]
  getRight(await Store.save(db, x, plan('x:new(n, a)'))())
  getRight(await Store.save(db, y, plan('y(b(m))'))())
  getRight(await Store.save(db, [], plan('e, d'))())
  expect(await shown()).toBe('r(x:new(n, a), y(b(m))), e, d')
})

test('a save that starts while renumber runs never leaves old numbers marked as current', async () => {
  const loaded = await saved(plan('r(x, y)'))
  let saving: Promise<unknown> | undefined
  const spying = (connection: Store.Connection): Store.Connection => ({
    query: async <Row>(sql: string, parameters?: Array<unknown>) => {
      const result = await connection.query<Row>(sql, parameters)
      if (sql.startsWith('SELECT')) saving ??= Store.save(db, loaded, plan('r(x(y))'))()
      return result
    }
  })
  getRight(
    await Store.renumber({ ...spying(db), transaction: (work) => db.transaction((tx) => work(spying(tx))) })()
  )
  await saving
  expect(await shown()).toBe('r(x(y))')
  expect(getLeft(await Store.descendants(db, 'x'.charCodeAt(0))()).message).toContain('renumber')
})

test('a child is replaced by one of the same name under a unique constraint', async () => {
  const loaded = await saved(plan('r(x(k), y)'))
  await db.exec('ALTER TABLE task ADD CONSTRAINT one_name UNIQUE (parent_id, title)')
  const renamed = F.map((task: Store.Task) => (task.title === 'n' ? { ...task, title: 'x' } : task))
  const result = await Store.save(db, loaded, renamed(plan('r(n, y(k))')))()
  await db.exec('ALTER TABLE task DROP CONSTRAINT one_name')
  expect(getRight(result).map(({ _tag }) => _tag)).toEqual(['Update', 'Delete', 'Insert'])
})

test('deleting the root of a subtree is refused as that, and a stale reorder of roots as stale', async () => {
  const loaded = await saved(plan('x, y'))
  const part = getRight(await Store.loadSubtree(db, 'x'.charCodeAt(0))())
  expect(getLeft(await Store.save(db, part, [])()).message).toContain('keep its root')
  getRight(await Store.save(db, loaded, plan('z(x, y)'))())
  expect(getLeft(await Store.save(db, loaded, plan('y, x'))())).toBeInstanceOf(Store.StaleError)
})

test('with a pool, a save takes a connection, commits or rolls back, and gives it back', async () => {
  const loaded = await saved(plan('r(x)'))
  const log: Array<string> = []
  const query: Store.Connection['query'] = (sql, parameters) => {
    log.push(...(/^(BEGIN|COMMIT|ROLLBACK)/.exec(sql)?.slice(1) ?? []))
    return db.query(sql, parameters)
  }
  const pool = Store.fromPool({ query, connect: async () => ({ query, release: () => log.push('release') }) })
  getRight(await Store.save(pool, loaded, plan('r(x, y)'))())
  getLeft(await Store.save(pool, loaded, plan('r'))())
  expect(log.join(' ')).toBe('BEGIN COMMIT release BEGIN ROLLBACK release')
  expect(await shown()).toBe('r(x, y)')
})

test('saving and renumbering work while all tables are published', async () => {
  const loaded = await saved(plan('r(x, y)'))
  await db.exec('CREATE PUBLICATION feed FOR ALL TABLES')
  const saving = await Store.save(db, loaded, plan('r(n, x:new)'))()
  const renumbering = await Store.renumber(db)()
  await db.exec('DROP PUBLICATION feed')
  getRight(saving)
  getRight(renumbering)
  expect(await shown()).toBe('r(n, x:new)')
})

test.each(['', 'x(n), m', 'm(x(n))', 'n(x)'])(
  'a second save of a subtree may edit it, but not turn it into "%s"',
  async (next) => {
    for (const whole of ['r(w, x)', 'w, x']) {
      await saved(plan(whole))
      const part = getRight(await Store.loadSubtree(db, 'x'.charCodeAt(0))())
      const grown = plan('x(n)')
      getRight(await Store.save(db, part, grown)())
      expect(getLeft(await Store.save(db, grown, plan(next))())).toBeInstanceOf(Store.StaleError)
      const refusal = getLeft(await Store.save(db, Store.asSubtree(grown), plan(next))())
      expect(refusal.message).toContain('keep its root')
      getRight(await Store.save(db, grown, plan('x:new(m, n)'))())
      expect(await shown()).toBe(whole.replace('x', 'x:new(m, n)'))
    }
  }
)

test.each(['a(x), b(y)', 'a(x), b(c, y)', 'a(c, x), b(y)', 'a(c, x), y', 'x, b(y)'])(
  'an edit of the roots x and y never undoes their move to %s',
  async (moved) => {
    const loaded = await saved(plan('x, y'))
    getRight(await Store.save(db, loaded, plan(moved))())
    await Store.save(db, loaded, plan('x:new, y:new'))()
    expect((await shown()).replaceAll(':new', '')).toBe(moved)
  }
)
