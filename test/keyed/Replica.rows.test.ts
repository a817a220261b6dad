// A replica from all the rows of a table, for the first time or again, against a plain Map of rows.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as Eq from 'fp-ts/Eq'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import { Forest as F, KeyedForest as K, Memo, Replica } from 'fp-ts-trees'
import { describe, expect, expectTypeOf, test } from 'vitest'
import { check } from '../support/laws.js'
import { deepFreeze, getLeft, getRight, getSome, locate, random } from '../support/trees.js'
import type { Next } from './keyKinds.js'
import { collidingKeys, KEY_KINDS, LENGTHS } from './keyKinds.js'
import type { Key, Model, Row, Rows, Write } from './replicaModel.js'
import { byRank, emptyWith, expectModel, KEYS, optionsWith } from './replicaModel.js'

const eq: Eq.Eq<Row> = {
  equals: (a, b) => Object.is(a.parent, b.parent) && a.rank === b.rank && a.text === b.text
}

const rowOf = (id: Key, parent: Row['parent'] = null): Row => ({ id, parent, rank: 0, text: '' })
const copyOf = (row: Row): Row => ({ ...row })
const upsert = (value: Row): Write => ({ _tag: 'Upsert', value })
const modelOf = (rows: ReadonlyArray<Row>): Model => new Map(rows.map((row) => [row.id, row]))
const fromRows = (rows: Iterable<Row>) => getRight(Replica.fromIterable(optionsWith(byRank))(rows))
const reconciled = (replica: Rows, rows: Iterable<Row>) => getRight(Replica.reconcile(eq)(rows)(replica))

/** Most rows name an earlier key. The others are roots, or name any key, which makes cycles, or name what is no key. */
const rowsWith = (next: Next, keys: ReadonlyArray<Key>): ReadonlyArray<Row> =>
  deepFreeze(
    keys.map((id, position) => {
      const others = [null, undefined, '', 'top', NaN, 'gone', id, keys[next(keys.length)]]
      const parent = next(4) === 0 ? others[next(others.length)] : keys[next(position + 1) - 1]
      return { id, parent, rank: next(3), text: `${next(2)}` }
    })
  )

/** Copies of most of the rows, and some others. */
const fetchedAgain = (next: Next, rows: ReadonlyArray<Row>, keys: ReadonlyArray<Key>) => [
  ...rows.filter(() => next(8) > 0).map(copyOf),
  ...rowsWith(next, keys).filter(() => next(8) === 0)
]

/** The model, and the three functions that read all rows. */
const expectRows = (replica: Rows, model: Model, keys: ReadonlyArray<Key>) => {
  expectModel(replica, model, byRank, keys)
  const forest = Replica.toForest(replica)
  expect(forest).toBe(K.toForest(Replica.toKeyedForest(replica)))
  expect(Replica.size(replica)).toBe(model.size)
  expect(Replica.toReadonlyArray(replica)).toEqual([
    ...F.toReadonlyArray(forest),
    ...Replica.waiting(replica)
  ])
}

/** Reconciles, and checks the result: each row is its old object if that is equal, and else the new one. */
const expectReconciled = (before: Rows, rows: ReadonlyArray<Row>, keys: ReadonlyArray<Key>) => {
  const kept = rows.map((row) => {
    const old = O.toUndefined(Replica.get(row.id)(before))
    return old && eq.equals(old, row) ? old : row
  })
  const model = modelOf(kept)
  const after = reconciled(before, rows)
  expectRows(after, model, keys)
  expect(Replica.toReadonlyArray(after).filter((row) => row !== model.get(row.id))).toEqual([])
  expect(reconciled(after, rows.map(copyOf))).toBe(after)
  return after
}

test('fromIterable and each reconcile give what the rows say, and old versions stay', () =>
  check([fc.nat()], (seed) => {
    const next = random(seed)
    const keys = [...KEYS, ...collidingKeys(0, '')]
    const first = rowsWith(
      next,
      Array.from({ length: next(20) }, () => keys[next(keys.length)]!)
    )
    const start = fromRows(first)
    let replica = start
    for (let step = 0; step < 4; step++)
      replica = expectReconciled(replica, fetchedAgain(next, Replica.toReadonlyArray(replica), keys), keys)
    expectRows(start, modelOf(first), keys)
  }))

describe.each(KEY_KINDS)('with %s keys', (_, anyKey) => {
  const next = random(2)
  const tables = LENGTHS.map((length) => {
    const keys = Array.from({ length: 2 * length }, () => anyKey(next))
    return { keys, rows: rowsWith(next, keys.slice(0, length)) }
  })

  test('fromIterable gives the model, as do the rows in one write, with or without a delete, and a write for each', () => {
    for (const { keys, rows } of tables) {
      const write = (replica: Rows, some: ReadonlyArray<Row>) =>
        getRight(Replica.write(some.map(upsert))(replica))
      const empty = emptyWith(byRank)
      const oneByOne = rows.reduce((replica, row) => write(replica, [row]), empty)
      const withDelete = getRight(
        Replica.write<Key, Row>([...rows.map(upsert), { _tag: 'Delete', key: 'gone' }])(empty)
      )
      for (const replica of [fromRows(rows), write(empty, rows), withDelete, oneByOne])
        expectRows(replica, modelOf(rows), keys)
    }
  })

  test('reconcile gives the model', () => {
    for (const { keys, rows } of tables)
      expectReconciled(fromRows(rows), fetchedAgain(next, rows, keys), keys)
  })
})

test('of two rows with one key the later stays, with the children of both, and 0 is -0', () => {
  const rows = [rowOf(0, 'gone'), rowOf('a', -0), rowOf('b'), rowOf('c', 0), rowOf(-0), rowOf('b', 'b')]
  for (const replica of [fromRows(rows), reconciled(fromRows([rowOf('b')]), rows)]) {
    expect(Replica.toForest(replica)).toEqual([F.make(rows[4], [F.leaf(rows[1]), F.leaf(rows[3])])])
    expect(Replica.waiting(replica)).toEqual([rows[5]])
  }
})

test('without an ord, siblings are in the order of their keys', () => {
  const rows = KEYS.map((key) => rowOf(key))
  expectModel(getRight(Replica.fromIterable(optionsWith())(rows)), modelOf(rows))
})

test('reconcile deletes missing rows, also those that wait, and fills an empty replica', () => {
  const rows = [rowOf('a'), rowOf('b', 'a'), rowOf('c', 'b'), rowOf('x', 'gone'), rowOf('y', 'y')]
  const empty = emptyWith(byRank)
  const full = expectReconciled(empty, rows, [])
  const rest = reconciled(full, [rowOf('a'), rowOf('c', 'b')])
  expect([Replica.toForest(rest), Replica.waiting(rest)]).toEqual([[F.leaf(rows[0])], [rows[2]]])
  expect(Replica.size(reconciled(full, []))).toBe(0)
  expect(reconciled(empty, [])).toBe(empty)
})

test('reconcile tells a key from another with its hash', () => {
  const keys = collidingKeys(0, '')
  const subsets = Array.from({ length: 8 }, (_, bits) =>
    keys.filter((_, at) => (bits >> at) & 1).map((key) => rowOf(key))
  )
  for (const before of subsets) for (const after of subsets) expectReconciled(fromRows(before), after, keys)
})

test('rows are read once, when they are given, so a generator serves several replicas', () => {
  const rows = [rowOf('b', 'a'), rowOf('a')]
  const reconcile = Replica.reconcile(eq)(rows.values())
  expectRows(fromRows(rows.values()), modelOf(rows), KEYS)
  for (const replica of [emptyWith(byRank), fromRows([rowOf(1)])])
    expectRows(getRight(reconcile(replica)), modelOf(rows), KEYS)
})

test('after a reconcile with one changed row, the stages work only on its path', () => {
  const rows = Array.from({ length: 1365 }, (_, id) => rowOf(id, id === 0 ? null : (id - 1) >> 2))
  const seen = {
    scanUp: new Set<Key>(),
    keepMatches: new Set<Key>(),
    sortChildren: new Set<Key>(),
    map: new Set<Key>()
  }
  let calls = 0
  const see = (stage: keyof typeof seen, row: Row) => {
    calls++
    seen[stage].add(row.id)
    return row
  }
  const stages = [
    Memo.scanUp<Row, Row>((row) => copyOf(see('scanUp', row))),
    Memo.keepMatches((row: Row) => see('keepMatches', row).rank === 0),
    Memo.sortChildren<Row>({
      ...byRank,
      compare: (a, b) => byRank.compare(see('sortChildren', a), see('sortChildren', b))
    }),
    Memo.map((row: Row) => copyOf(see('map', row)))
  ]
  const view = (replica: Rows) => stages.reduce((forest, stage) => stage(forest), Replica.toForest(replica))
  const before = fromRows(rows)
  view(before)
  for (const keys of Object.values(seen)) keys.clear()
  calls = 0

  const after = reconciled(before, rows.with(1000, { ...rows[1000]!, text: 'new' }).map(copyOf))
  const changed = locate(view(after)).find(({ subtree }) => subtree.value.text === 'new')!
  const path = new Set([1000, ...changed.ancestors.map(({ id }) => id)])
  expect([seen.scanUp, seen.keepMatches, seen.map]).toEqual([path, path, path])
  const parentOf = (key: Key) => getSome(Replica.get(key)(after)).parent!
  expect([...seen.sortChildren].filter((key) => !path.has(parentOf(key)))).toEqual([])
  expect(calls).toBeLessThan(10 * path.size)
})

describe.each([
  ['fromIterable', (rows: unknown) => Replica.fromIterable(optionsWith())(rows as never)],
  ['reconcile', (rows: unknown) => Replica.reconcile(eq)<Row>(rows as never)(fromRows([rowOf(1)]))]
])('%s refuses', (_, read) => {
  test('an invalid key, and names the row', () => {
    expect(getLeft(read([rowOf(1), rowOf(NaN), {}, rowOf(NaN)]))).toEqual({
      _tag: 'InvalidKey',
      keys: [NaN, undefined],
      message: expect.stringMatching(
        /^The row at position 1 has no valid key\. 2 more are malformed too\. A key must/
      )
    })
  })

  test('a row on which key throws', () => {
    expect(getLeft(read([rowOf(1), rowOf(2), null]))).toEqual({
      _tag: 'InvalidKey',
      keys: [],
      message: expect.stringMatching(/^The row at position 2 is nothing .* The function "key" threw: .*null/)
    })
  })

  test('what is no list, and does not take it for an empty table', () => {
    for (const given of [null, undefined, { error: 'timeout' }, rowOf(1), '[]'])
      expect(getLeft(read(given))).toMatchObject({
        _tag: 'InvalidKey',
        message: expect.stringMatching(/^Rows must/)
      })
  })
})

test('types are inferred in pipe and outside it, and rows that do not fit are refused', () => {
  type Task = { id: number; parent: number | null; hours: number }
  type Result = E.Either<Replica.InvalidKey, Replica.Replica<number, Task>>
  const rows: ReadonlyArray<Task> = [{ id: 1, parent: null, hours: 2 }]
  const loaded = pipe(
    rows,
    Replica.fromIterable({ key: (task: Task) => task.id, parentId: (task) => task.parent })
  )
  const tasks = getRight(loaded)
  expectTypeOf(loaded).toEqualTypeOf<Result>()
  expectTypeOf(pipe(tasks, Replica.toForest)).toEqualTypeOf<F.Forest<Task>>()
  expectTypeOf(pipe(loaded, E.map(Replica.toForest))).toEqualTypeOf<
    E.Either<Replica.InvalidKey, F.Forest<Task>>
  >()
  expectTypeOf(pipe(tasks, Replica.toReadonlyArray)).toEqualTypeOf<ReadonlyArray<Task>>()
  expectTypeOf(pipe(tasks, Replica.size)).toEqualTypeOf<number>()

  const byHours = Eq.struct({ hours: N.Eq })
  const generic = <K extends Key, A>(
    same: Eq.Eq<A>,
    all: ReadonlyArray<A>,
    replica: Replica.Replica<K, A>
  ): Array<E.Either<Replica.InvalidKey, Replica.Replica<K, A>>> => [
    Replica.reconcile(same)(all)(replica),
    pipe(replica, Replica.reconcile(same)(all)),
    pipe(replica, Replica.reconcile(Eq.eqStrict)(all))
  ]
  expectTypeOf(pipe(tasks, Replica.reconcile(Eq.eqStrict)(rows))).toEqualTypeOf<Result>()
  expectTypeOf(Replica.reconcile(byHours)(rows)(tasks)).toEqualTypeOf<Result>()
  const results: Array<Result> = [
    pipe(tasks, Replica.reconcile(byHours)([{ id: 1, parent: null, hours: 3 }])),
    pipe(loaded, E.flatMap(Replica.reconcile(byHours)(new Set(rows)))),
    Replica.reconcile(Eq.eqStrict)([])(tasks),
    ...generic<number, Task>(byHours, rows, tasks)
  ]
  expect(results.every(E.isRight)).toBe(true)
  // @ts-expect-error the rows lack a parent
  Replica.reconcile(byHours)([{ id: 1, hours: 3 }])(tasks)
  // @ts-expect-error a task has no such field
  Replica.reconcile(Eq.struct({ days: N.Eq }))(rows)(tasks)
})
