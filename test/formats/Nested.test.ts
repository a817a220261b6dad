import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as F from 'fp-ts-trees/Forest'
import * as Nested from 'fp-ts-trees/Nested'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/PathReporter'
import { describe, expect, expectTypeOf, test } from 'vitest'
import { check } from '../support/laws.js'
import { forestOf, getLeft, getRight } from '../support/trees.js'

const faultsOf = (result: E.Either<ReadonlyArray<{ _tag: string; location: string }>, unknown>) =>
  getLeft(result).map(({ _tag, location }) => `${_tag} ${location}`)

describe('objects', () => {
  test('a forest comes back through JSON, under a field of any name', () =>
    check(
      [
        forestOf(fc.record({ n: fc.nat() })),
        fc.constantFrom('children', 'items', '__proto__', 'constructor', 'a b')
      ],
      (trees, children) => {
        const stored: unknown = JSON.parse(JSON.stringify(getRight(Nested.fromForest({ children })(trees))))
        expect(JSON.stringify(stored).split(`"${children}":[`).length - 1).toBe(F.size(trees))
        expect(Nested.toForest({ children })(stored)).toEqual(E.right(trees))
      }
    ))

  test('children that are missing, null or empty make a leaf', () => {
    expect(Nested.toForest()([{ n: 1 }, { n: 1, children: null }, { n: 1, children: [] }])).toStrictEqual(
      E.right(Array(3).fill(F.leaf({ n: 1 })))
    )
    for (const children of ['constructor', '__proto__'])
      expect(Nested.toForest({ children })({ n: 1 })).toEqual(E.right([F.leaf({ n: 1 })]))
  })

  test('all faults come at once, with their locations', () => {
    const loop = { items: [] as Array<unknown> }
    loop.items.push({ items: [loop] })
    expect(
      faultsOf(
        Nested.toForest({ children: 'items' })([{ items: [{}, null, [], 'text'] }, { items: {} }, loop])
      )
    ).toEqual([
      'NotAnObject $[0].items[1]',
      'NotAnObject $[0].items[2]',
      'NotAnObject $[0].items[3]',
      'NotAnArray $[1].items',
      'Cycle $[2].items[0].items[0]'
    ])
    expect(getLeft(Nested.toForest()(undefined))[0].message).toBe(
      '$ is undefined, where an object is expected.'
    )
    expect(faultsOf(Nested.fromForest()([F.make<object>({ children: 2 }, [F.leaf([])])]))).toEqual([
      'FieldTaken $[0]',
      'NotAnObject $[0].children[0]'
    ])
  })

  test('a Set, a Date or a promise is refused, not read as an empty object', () => {
    expect(
      getLeft(Nested.toForest()([new Set([{}]), new Date(), Promise.resolve()])).map(
        ({ message }) => message.split(',')[0]
      )
    ).toEqual(['$[0] is of type Set', '$[1] is of type Date', '$[2] is of type Promise'])
  })

  test('an object that is used twice is no cycle, and is read once', () => {
    let doubled: object = {}
    for (let level = 0; level < 200; level++) doubled = { children: [doubled, doubled] }
    const [left, right] = getRight(Nested.toForest({ maxNodes: Infinity })(doubled))[0]!.children
    expect([left?._tag, left?.children === right?.children]).toEqual(['Node', true])
  })

  test('a fault on each of 50,000 levels has a short message', () => {
    let deep: object = {}
    for (let level = 0; level < 50_000; level++) deep = { children: [null, deep] }
    const faults = getLeft(Nested.toForest()(deep))
    expect([faults.length, faults.at(-1)!.message.length < 200]).toEqual([50_000, true])
  })

  test('an io-ts codec plugs in, and types follow', () => {
    const read = Nested.toForest({ children: 'items', decode: t.strict({ title: t.string }).decode })
    const trees = getRight(read({ title: 'Tea', extra: 1, items: [{ title: 'Green' }] }))
    expect(trees).toEqual([F.make({ title: 'Tea' }, [F.leaf({ title: 'Green' })])])
    expectTypeOf(trees).toEqualTypeOf<F.Forest<{ title: string }>>()
    const faults = getLeft(read({ title: 1, items: [{ title: 'Green' }, {}] }))
    expect(
      faults.map((fault) => [
        fault.location,
        fault._tag === 'InvalidValue' && PathReporter.report(E.left(fault.error))[0]
      ])
    ).toEqual([
      ['$', expect.stringContaining('Invalid value 1')],
      ['$.items[1]', expect.stringContaining('title: string')]
    ])
    type Item = { title: string; items?: Array<Item> }
    expectTypeOf(getRight(pipe([] as Array<Item>, Nested.toForest({ children: 'items' })))).toEqualTypeOf<
      F.Forest<Omit<Item, 'items'>>
    >()
  })
})

describe('records', () => {
  test('any record comes back', () =>
    check([fc.dictionary(fc.oneof(fc.string(), fc.constant('__proto__')), fc.jsonValue())], (record) => {
      const back = pipe(record, Nested.fromRecord(), getRight, Nested.toRecord, getRight)
      expect(JSON.stringify(back)).toBe(JSON.stringify(record))
    }))

  test('plain objects are branches, and all else is a value', () => {
    const date = new Date(0)
    const flat = pipe(
      { a: { b: null, c: [{}], d: {} }, date },
      Nested.fromRecord(),
      getRight,
      F.toReadonlyArray
    )
    expect(flat.map(({ name, value }) => [name, value])).toEqual([
      ['a', O.none],
      ['b', O.some(null)],
      ['c', O.some([{}])],
      ['d', O.none],
      ['date', O.some(date)]
    ])
  })

  test('all faults come at once, in and out', () => {
    const loop: Record<string, unknown> = { n: 1, 'two words': 'x' }
    loop['self'] = { again: loop }
    expect(faultsOf(Nested.fromRecord({ decode: t.number.decode })(loop))).toEqual([
      'InvalidValue $["two words"]',
      'Cycle $.self.again'
    ])
    expect(faultsOf(Nested.fromRecord()([]))).toEqual(['NotAnObject $'])
    const named = (name: string, value: unknown) => ({ name, value: O.some(value) })
    expect(
      faultsOf(Nested.toRecord([F.make(named('a', 1), [F.leaf(named('b', {}))]), F.leaf(named('a', 2))]))
    ).toEqual(['ValueIsRecord $.a.b', 'ValueWithChildren $.a', 'DuplicateName $.a'])
  })
})

test('with getters set to false, no getter is read in either direction', () => {
  class User {
    name = 'a'
    get passwordHash(): string {
      throw new Error('read')
    }
  }
  const [read] = getRight(Nested.toForest({ getters: false })(new User()))
  const [written] = getRight(Nested.fromForest({ getters: false })([F.leaf(new User())]))
  expect([read!.value, written].map(Object.getOwnPropertyNames)).toEqual([['name'], ['name', 'children']])
})
