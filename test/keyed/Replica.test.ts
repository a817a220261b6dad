// The law of a replica, against a plain Map of rows.
import { inspect } from 'node:util'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { flow, identity, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { Forest as F, KeyedForest as K, Replica } from 'fp-ts-trees'
import { describe, expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { deepFreeze, getLeft, getRight, getSome, locate, random, show } from '../support/trees.js'
import type { Key, Model, Row, Rows, Write } from './replicaModel.js'
import { byRank, emptyWith, expectModel, forestOf, KEYS } from './replicaModel.js'

const written = (replica: Rows, writes: ReadonlyArray<Write>) => getRight(Replica.write(writes)(replica))
const shown = (replica: Rows) => show(F.map((row: Row) => row.id)(forestOf(replica)))
const upsert = (id: Key, parent: Row['parent'] = null): Write => ({
  _tag: 'Upsert',
  value: { id, parent, rank: 0, text: '' }
})

const anyWrite = (next: (bound: number) => number): Write => {
  const key = KEYS[next(KEYS.length)]!
  const parent = next(5) === 0 ? [null, undefined, '', 'top', NaN][next(5)] : KEYS[next(KEYS.length)]
  const choices: Array<Write> = [
    { _tag: 'Upsert', value: { id: key, parent, rank: next(3), text: 'new' } },
    { _tag: 'Upsert', value: { id: key, parent: next(2) ? null : 0, rank: next(3), text: 'new' } },
    { _tag: 'Update', key, fields: { parent } },
    { _tag: 'Update', key, fields: { id: key, rank: next(3), text: `${next(2)}` } },
    { _tag: 'Delete', key }
  ]
  return deepFreeze(choices[next(choices.length)]!)
}

const modelAfter = (model: Model, writes: ReadonlyArray<Write>): Model => {
  const rows = new Map(model)
  for (const write of writes) {
    if (write._tag === 'Upsert') rows.set(write.value.id, write.value)
    else if (write._tag === 'Delete') rows.delete(write.key)
    else if (rows.has(write.key)) rows.set(write.key, { ...rows.get(write.key)!, ...write.fields })
  }
  return rows
}

describe.each([[undefined], [byRank]])('the law (%#)', (ord) => {
  test('after each batch it is what its rows say, its inverse takes the batch back, and old versions stay', () =>
    check([fc.nat()], (seed) => {
      const next = random(seed)
      const versions = [{ replica: emptyWith(ord), model: new Map() as Model }]
      for (let step = 0; step < 12; step++) {
        const { replica, model } = versions.at(-1)!
        const writes = Array.from({ length: next(7) }, () => anyWrite(next))
        const after = { replica: written(replica, writes), model: modelAfter(model, writes) }
        expectModel(after.replica, after.model, ord)
        expectModel(written(after.replica, Replica.invert(writes)(replica)), model, ord)
        versions.push(after)
      }
      for (const { replica, model } of versions) expectModel(replica, model, ord)
    }))

  test('any split into batches gives the same, and so do the final rows in any order', () =>
    check([fc.nat()], (seed) => {
      const next = random(seed)
      const writes = Array.from({ length: 40 }, () => anyWrite(next))
      const model = modelAfter(new Map(), writes)
      const rows = [...model.values()].flatMap((value): Array<Write> => [{ _tag: 'Upsert', value }])
      const shuffled = [...rows, ...rows].sort(() => next(3) - 1)
      for (const script of [writes, shuffled])
        for (const longest of [1, 5, 100]) {
          let replica = emptyWith(ord)
          const rest = script.slice()
          while (rest.length > 0) replica = written(replica, rest.splice(0, 1 + next(longest)))
          expectModel(replica, model, ord)
        }
    }))

  test('a subtree that no write touches is the same object, wherever it has moved', () =>
    check([fc.nat()], (seed) => {
      const next = random(seed)
      const before = written(
        emptyWith(ord),
        KEYS.map((key, at) => upsert(key, KEYS[next(at + 1) - 1]))
      )
      const after = Replica.toKeyedForest(written(before, [anyWrite(next), anyWrite(next)]))
      for (const { subtree } of locate(forestOf(before))) {
        const now = O.toUndefined(K.lookup(subtree.value.id)(after))
        if (now && F.getEq({ equals: Object.is }).equals([now], [subtree])) expect(now).toBe(subtree)
      }
    }))
})

const family = written(emptyWith(), [upsert('a'), upsert('b', 'a'), upsert('c', 'b'), upsert('x', 'gone')])

test('the children of a deleted row wait, and come back with it', () => {
  const deleted = written(family, [{ _tag: 'Delete', key: 'b' }])
  expect([shown(deleted), Replica.waiting(deleted).map(({ id }) => id)]).toEqual(['a', ['c', 'x']])
  expect(shown(written(deleted, [upsert('b')]))).toBe('a, b(c)')
})

test('a cycle waits, until a write opens it', () => {
  const closed = written(family, [{ _tag: 'Update', key: 'a', fields: { parent: 'c' } }])
  expect([shown(closed), Replica.waiting(closed).length]).toEqual(['', 4])
  expect(shown(written(closed, [{ _tag: 'Update', key: 'b', fields: { parent: null } }]))).toBe('b(c(a))')
})

test('writes that change nothing give the same replica, and a change to a waiting row the same forest', () => {
  const rowOf = (key: Key) => getSome(Replica.get(key)(family))
  const rename = (key: Key, text: string): Write => ({ _tag: 'Update', key, fields: { text } })
  const idle: Array<Array<Write>> = [
    [],
    [rename('a', ''), rename('x', ''), rename('unknown', 'new'), { _tag: 'Delete', key: 'unknown' }],
    [rename('a', 'new'), rename('a', '')],
    [upsert('n'), { _tag: 'Delete', key: 'n' }],
    [
      { _tag: 'Delete', key: 'b' },
      { _tag: 'Upsert', value: rowOf('b') }
    ]
  ]
  for (const writes of idle) expect(written(family, writes)).toBe(family)
  expect(Replica.toKeyedForest(written(family, [rename('x', 'new')]))).toBe(Replica.toKeyedForest(family))
})

test('what is no key, or a changed key, refuses the whole call, which then has no inverse', () => {
  const invalid: Array<Write> = [upsert('n'), upsert(NaN), { _tag: 'Delete', key: null as never }]
  const changed: Array<Write> = [upsert('n'), { _tag: 'Update', key: 'x', fields: { id: 'y' } }]
  expect(getLeft(Replica.write(invalid)(family))).toMatchObject({ _tag: 'InvalidKey', keys: [NaN, null] })
  expect(getLeft(Replica.write(changed)(family))).toMatchObject({ _tag: 'KeyChanged', key: 'x', newKey: 'y' })
  expect([Replica.invert(invalid)(family), Replica.invert(changed)(family)]).toEqual([[], []])
})

test('an undo keeps what others have changed in other columns, also through JSON', () => {
  const edit: Array<Write> = [{ _tag: 'Update', key: 'c', fields: { parent: null, rank: 5 } }]
  const undo = JSON.parse(JSON.stringify(Replica.invert(edit)(family)))
  const since = written(family, [...edit, { _tag: 'Update', key: 'c', fields: { text: 'theirs' } }])
  expect(Replica.get('c')(written(since, undo))).toEqual(
    O.some({ id: 'c', parent: 'b', rank: 0, text: 'theirs' })
  )
})

test('constructor and __proto__ are ordinary fields', () => {
  const fields = JSON.parse('{ "__proto__": 1, "constructor": 2 }')
  const writes: Array<Write> = [{ _tag: 'Update', key: 'a', fields }]
  expect(Object.entries(getSome(Replica.get('a')(written(family, writes)))).slice(-2)).toEqual(
    Object.entries(fields)
  )
  const [inverse] = Replica.invert(writes)(family)
  expect(inverse?._tag === 'Update' && Object.entries(inverse.fields)).toEqual([
    ['__proto__', undefined],
    ['constructor', undefined]
  ])
})

test('it turns into JSON and prints as all its rows', () => {
  expect(JSON.parse(JSON.stringify(family)).map(({ id }: Row) => id)).toEqual(['a', 'b', 'c', 'x'])
  expect(inspect(family)).toMatch(/^Replica\(4\) \[[^]*id: 'x'/)
})

test('a write reads its own row and the siblings that it is sorted among, and no row that waits', () => {
  const read = new Set<Key>()
  const watch =
    <B>(f: (row: Row) => B) =>
    (row: Row) => {
      read.add(row.id)
      return f(row)
    }
  const start = Replica.empty({ key: watch((row) => row.id), parentId: watch((row) => row.parent) })
  const tree = Array.from({ length: 1000 }, (_, id) => upsert(id, id === 0 ? null : (id - 1) >> 2))
  const chain = Array.from({ length: 1000 }, (_, at) => upsert(`w${at}`, `w${at - 1}`))
  const replica = written(start, [...tree, ...chain])
  read.clear()
  written(replica, [upsert(2, 1), upsert('late', 'w999'), upsert('w500', 'other')])
  expect([...read].filter((id) => typeof id === 'string').sort()).toEqual(['late', 'w500'])
  expect(read.size).toBeLessThan(10)
})

test('types are inferred in pipe and outside it, and writes that do not fit are refused', () => {
  type Task = { id: number; parent: number | null; status: 'open' | 'done' }
  type Result = E.Either<Replica.InvalidKey | Replica.KeyChanged<number>, Replica.Replica<number, Task>>
  const options: Replica.ReplicaOptions<number, Task> = {
    key: (task) => task.id,
    parentId: (task) => task.parent
  }
  const tasks = Replica.empty(options)
  const typed: Array<Replica.Write<number, Task>> = []
  const generic = <K extends Key, A>(writes: Array<Replica.Write<K, A>>, replica: Replica.Replica<K, A>) => [
    Replica.write(writes)(replica),
    pipe(replica, Replica.write(writes))
  ]
  const results: Array<Result> = [
    pipe(tasks, Replica.write([{ _tag: 'Update', key: 1, fields: { status: 'done', parent: null } }])),
    pipe(tasks, Replica.write(typed), E.flatMap(Replica.write([{ _tag: 'Delete', key: 1 }]))),
    Replica.write([{ _tag: 'Update', key: 1, fields: { status: 'done', parent: null } }])(tasks),
    Replica.write([{ _tag: 'Upsert', value: { id: 1, parent: null, status: 'open' } }])(tasks),
    Replica.write([])(tasks),
    Replica.write(new Set(typed))(tasks),
    Replica.write<number, Task>([{ _tag: 'Delete', key: 1 }])(tasks),
    flow(Replica.write(typed), E.mapLeft(identity))(tasks),
    Replica.write(Replica.invert([{ _tag: 'Delete', key: 1 }])(tasks))(tasks),
    ...generic(typed, tasks)
  ]
  expect(results.every(E.isRight)).toBe(true)
  // @ts-expect-error there is no such status
  pipe(tasks, Replica.write([{ _tag: 'Update', key: 1, fields: { status: 'late' } }]))
  // @ts-expect-error there is no such field
  pipe(tasks, Replica.write([{ _tag: 'Update', key: 1, fields: { state: 'done' } }]))
  // @ts-expect-error the keys are numbers
  Replica.write([{ _tag: 'Delete', key: '1' }])(tasks)
  // @ts-expect-error an upsert needs the whole row
  Replica.invert([{ _tag: 'Upsert', value: { id: 1 } }])(tasks)
})

test('writes are read once, when they are given, so a generator serves several replicas', () => {
  const write = Replica.write<Key, Row>([upsert(1)].values())
  const invert = Replica.invert<Key, Row>([upsert(1)].values())
  const results = [emptyWith(), emptyWith()].map((replica) => [
    shown(getRight(write(replica))),
    invert(replica)
  ])
  expect(results).toEqual(Array(2).fill(['1', [{ _tag: 'Delete', key: 1 }]]))
})

test('an Update or a Delete of an unknown key has no inverse, so its undo cannot delete a later insert', () => {
  const writes: Array<Write> = [
    { _tag: 'Update', key: 1, fields: { text: 'late' } },
    { _tag: 'Delete', key: 2 }
  ]
  expect(Replica.invert(writes)(emptyWith())).toEqual([])
})

test('an Update after an Upsert in one call does not bring back the row that the Upsert replaced', () => {
  type Loose = { id?: number; note?: string } | string | null | undefined
  const loose = Replica.empty<number, Loose>({ key: () => 1, parentId: () => null })
  for (const old of [{ id: 1, note: 'old' }, 'text', null, undefined]) {
    const before = getRight(Replica.write<number, Loose>([{ _tag: 'Upsert', value: old }])(loose))
    const after = Replica.write<number, Loose>([
      { _tag: 'Upsert', value: { id: 0 } },
      { _tag: 'Update', key: 1, fields: { id: 1 } }
    ])(before)
    expect([Replica.get(1)(before), Replica.get(1)(getRight(after))]).toStrictEqual([
      O.some(old),
      O.some({ id: 1 })
    ])
    expect(
      Replica.get(1)(getRight(Replica.write<number, Loose>([{ _tag: 'Delete', key: 1 }])(before)))
    ).toEqual(O.none)
  }
})
