import { inspect } from 'node:util'
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { identity, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RM from 'fp-ts/ReadonlyMap'
import { first } from 'fp-ts/Semigroup'
import * as State from 'fp-ts/State'
import * as S from 'fp-ts/string'
import * as Order from 'fp-ts-trees/Order'
import * as M from 'fp-ts-trees/SortedMap'
import * as Sets from 'fp-ts-trees/SortedSet'
import { describe, expect, expectTypeOf, test } from 'vitest'
import { checkStructure } from '../../src/core/btree/validate.js'
import { open } from '../../src/ordered/SortedMap/model.js'
import { check } from '../support/laws.js'
import { getRight, getSome } from '../support/trees.js'
import { caseless, inserting, mapOf, upTo } from '../support/sorted.js'

describe('keys', () => {
  test.each([
    ['number.Ord', N.Ord],
    ['a copy of number.Ord', { ...N.Ord }],
    ['its reverse', Ord.reverse(N.Ord)],
    ['Order.number', Order.number]
  ])('under %s, NaN is one key of its own, sorted last', (_, order) => {
    for (const keys of [
      [1, Infinity, NaN],
      [NaN, 1, NaN, Infinity],
      [NaN, ...upTo(2000), -Infinity]
    ])
      for (const map of [inserting(keys, order), mapOf(keys, order)]) {
        expect(M.size(getRight(M.validate(map)))).toBe(new Set(keys).size)
        expect(keys.map((key) => getSome(M.lookup(key)(map)))).toEqual(keys.map((key) => key * 2))
        expect(M.max(map)).toEqual(O.some([NaN, NaN]))
        expect(pipe(map, M.deleteAt(NaN), M.member(NaN))).toBe(false)
        expect(M.size(M.union<number>(first())(mapOf([NaN, 0.5], order))(map))).toBe(M.size(map) + 1)
      }
  })

  test('null, undefined, the empty text and __proto__ are keys like any other', () => {
    const keys = [null, undefined, false, 0, NaN, '', '__proto__', 'constructor']
    for (const set of [
      Sets.fromIterable(Order.primitive)(keys.toReversed()),
      keys.reduce((s, key) => pipe(s, Sets.insert(key)), Sets.empty(Order.primitive))
    ]) {
      expect([...set]).toEqual(keys)
      expect(keys.map((key) => pipe(set, Sets.lookup(key)))).toStrictEqual(keys.map(O.some))
      expect(pipe(set, Sets.floor(undefined))).toStrictEqual(O.some(undefined))
    }
  })

  test('of equal keys, an edit and a union keep the stored one, and bulk building the last', () => {
    const map = M.fromIterable(caseless)([
      ['a', 1],
      ['b', 2],
      ['A', 3]
    ])
    expect([...map]).toEqual([
      ['A', 3],
      ['b', 2]
    ])
    expect([...M.upsertAt('B', 4)(map)]).toEqual([
      ['A', 3],
      ['b', 4]
    ])
    expect([...M.union(N.SemigroupSum)(M.singleton(caseless)('B', 1))(map)]).toEqual([
      ['A', 3],
      ['b', 3]
    ])
    const set = Sets.fromIterable(caseless)(['a', 'A'])
    expect(Sets.insert('a')(set)).toBe(set)
    expect(Sets.intersection(Sets.singleton(caseless)('a'))(set)).toBe(set)
  })

  test('a map whose values are its keys is still a map', () => {
    const map = pipe(
      M.empty<number, number>(N.Ord),
      M.upsertAt(1, 1),
      M.upsertAt(2, 2),
      M.upsertAt(2, 5),
      M.upsertAt(3, 3),
      M.deleteAt(1)
    )
    expect([...map]).toEqual([
      [2, 5],
      [3, 3]
    ])
  })

  test('keys 10, 20, 30: floors, ceilings and ranges', () => {
    const set = Sets.fromIterable(N.Ord)([10, 20, 30])
    expect([Sets.floor(25), Sets.ceiling(25), Sets.floor(5)].map((query) => query(set))).toEqual([
      O.some(20),
      O.some(30),
      O.none
    ])
    const range = (bounds: Sets.Range<number>) => [...Sets.range(bounds)(set)]
    expect(
      [
        { gte: 20, lte: 20 },
        { gt: 20, lte: 20 },
        { gte: 30, lte: 10 },
        { gt: 10, gte: 0, lt: undefined }
      ].map(range)
    ).toEqual([[20], [], [], [20, 30]])
    expect([-1, 0.5, NaN, 3].map((index) => Sets.at(index)(set))).toEqual(Array(4).fill(O.none))
    expect([-1, NaN, 1.5, Infinity].map((count) => Sets.size(Sets.takeRight(count)(set)))).toEqual([
      0, 0, 1, 3
    ])
  })

  test('a part of the key finds its entries', () => {
    const byAgeThenName = Ord.tuple(N.Ord, S.Ord)
    const staff = Sets.fromIterable(byAgeThenName)(upTo(3000).map((n) => [20 + 2 * (n % 30), `e${n}`]))
    expect(
      pipe(
        staff,
        Sets.lookupBy(N.Ord, ([age]) => age, 22)
      )
    ).toEqual(O.some([22, 'e1']))
    expect(
      [21, 22, 23].map((wanted) =>
        pipe(
          staff,
          Sets.rankBy(N.Ord, ([age]) => age, wanted)
        )
      )
    ).toEqual([100, 100, 200])
    expect(
      pipe(
        staff,
        Sets.lookupBy(N.Ord, ([age]) => age, 23)
      )
    ).toEqual(O.none)
    expect([
      ...pipe(
        staff,
        Sets.rangeBy(N.Ord, ([age]) => age, { gte: 22, lte: 24 })
      )
    ]).toEqual([...staff].slice(100, 300))
  })
})

test('the standard orders are searched without a call, and find what a plain search does', () => {
  const expectNative = <K>(order: Ord.Ord<K>, keyOf: (n: number) => K) => {
    const { compare } = order
    Object.assign(order, { compare: () => expect.unreachable('compare was called') })
    try {
      const keys = upTo(3000).map((n) => keyOf((n * 7919) % 3000))
      const set = keys.reduce(
        (sofar, key, at) => (at % 2 ? sofar : Sets.insert(key)(sofar)),
        Sets.empty(order)
      )
      expect([...set]).toEqual(keys.filter((_, at) => at % 2 === 0).sort(compare))
      expect(keys.every((key, at) => Sets.elem(key)(set) === (at % 2 === 0))).toBe(true)
    } finally {
      Object.assign(order, { compare })
    }
  }
  expectNative(S.Ord, String)
  expectNative(N.Ord, (n) => n / 4 - 100)
  expectNative(Order.number, identity)
})

test('bulk building notices a key that repeats or is out of order, wherever it falls among the pages', () => {
  for (let index = 1; index < 100; index++)
    for (const key of [index - 1, -1]) {
      const keys = upTo(100).with(index, key)
      const map = getRight(M.validate(mapOf(keys)))
      expect([...M.keys(map)]).toEqual([...new Set(keys)].sort(N.Ord.compare))
    }
})

test('whole passes go through every page', () => {
  const [keys, map, set] = [upTo(3000), mapOf(upTo(3000)), Sets.fromIterable(N.Ord)(upTo(3000))]
  const push = (all: Array<number>, n: number) => (all.push(n), all)
  expect(Sets.reduce<number, Array<number>>([], push)(set)).toEqual(keys)
  expect(Sets.reduceRight<number, Array<number>>([], (n, all) => push(all, n))(set)).toEqual(
    keys.toReversed()
  )
  expect([...M.values(M.map((n: number) => n / 2)(map))]).toEqual(keys)
  expect(
    [1234, -1].map((wanted) => [
      Sets.some((n) => n === wanted)(set),
      Sets.every((n) => n !== wanted)(set),
      M.elem(N.Eq)(wanted)(map)
    ])
  ).toEqual([
    [true, false, true],
    [false, true, false]
  ])
})

test('every cut near the edge of a page is valid, and one that cuts nothing gives its input', () => {
  const map = mapOf(upTo(2400))
  for (let count = 0; count <= 2400; count += count % 8 === 0 ? 1 : 7) {
    const parts = [M.takeLeft(count)(map), M.dropLeft(count)(map)]
    expect(parts.map((part) => [M.size(part), checkStructure(open(part).root)])).toEqual([
      [count, undefined],
      [2400 - count, undefined]
    ])
    expect([
      M.lower(count)(map),
      M.floor(count - 0.5)(map),
      RA.head([...M.range({ gte: count - 1, lt: count })(map)])
    ]).toEqual(Array(3).fill(M.at(count - 1)(map)))
  }
  for (const idle of [
    M.takeLeft(2400),
    M.dropLeft(0),
    M.deleteRange({ gt: 5, lt: 6 }),
    M.deleteAt(5.5),
    M.deleteAt(9999),
    M.upsertAt(5, 10)
  ])
    expect((idle as (input: typeof map) => unknown)(map)).toBe(map)
})

test('a merge with an empty map still applies its rules', () => {
  const [none, some] = [mapOf([]), mapOf([1, 2])]
  expect([
    ...M.merge<number, number, number, number>(some, {
      onlyFirst: 'keep',
      onlySecond: (_, n) => O.some(-n),
      both: 'drop'
    })(none)
  ]).toEqual([
    [1, -2],
    [2, -4]
  ])
  expect([
    ...M.merge<number, number, number, number>(none, {
      onlyFirst: (_, n) => O.some(-n),
      onlySecond: 'keep',
      both: 'drop'
    })(some)
  ]).toEqual([
    [1, -2],
    [2, -4]
  ])
})

describe('versions', () => {
  test('a kept version of 1,000 keys is unchanged by removing a big range and editing the result', () => {
    const kept = inserting(upTo(1000))
    const edited = pipe(
      kept,
      M.deleteRange({ gte: 100, lt: 900 }),
      M.upsertAt(99, -1),
      M.upsertAt(500, -1),
      M.deleteAt(900)
    )
    expect([M.size(edited), [...kept]]).toEqual([200, upTo(1000).map((key) => [key, key * 2])])
  })

  test('ascending, descending and bulk insertion give one content, hash and printed form', () => {
    const maps = [inserting(upTo(1000)), inserting(upTo(1000).toReversed()), mapOf(upTo(1000))]
    const hash = M.hash<number, number>(identity, identity)
    for (const form of [hash, M.getShow(N.Show, N.Show).show, JSON.stringify, (map: unknown) => inspect(map)])
      expect(new Set(maps.map((map) => form(map))).size).toBe(1)
    const descending = mapOf(upTo(1000), Ord.reverse(N.Ord))
    expect([...maps, descending].map((map) => M.getEq<number, number>(N.Eq).equals(maps[0]!, map))).toEqual([
      true,
      true,
      true,
      true
    ])
    expect(hash(descending)).toBe(hash(maps[0]!))
    expect(
      hash(
        M.fromIterable(N.Ord)([
          [1, 2],
          [3, 4]
        ])
      )
    ).not.toBe(
      hash(
        M.fromIterable(N.Ord)([
          [1, 4],
          [3, 2]
        ])
      )
    )
  })

  test('a collection in another order is re-sorted, and a union loses none of its values', () => {
    const cased = M.fromIterable(S.Ord)([
      ['B', 1],
      ['a', 2],
      ['b', 4]
    ])
    const result = M.union(N.SemigroupSum)(cased)(M.singleton(caseless)('A', 8))
    expect([result.ord, [...result]]).toEqual([
      caseless,
      [
        ['A', 10],
        ['b', 5]
      ]
    ])
  })

  test('popping until empty sorts, from either end', () => {
    const drain = (pop: typeof Sets.popMin) =>
      RA.unfold(Sets.fromIterable(N.Ord)(upTo(1500).toReversed()), pop)
    expect([drain(Sets.popMin), drain(Sets.popMax)]).toEqual([upTo(1500), upTo(1500).toReversed()])
  })
})

test('collections are readable in console.log, for…of and JSON', () => {
  const [map, set] = [mapOf([2, 1]), Sets.fromIterable(S.Ord)(['b', 'a'])]
  expect(inspect({ map, set }, { breakLength: 200 })).toBe(
    "{ map: SortedMap(2) { 1 => 2, 2 => 4 }, set: SortedSet(2) { 'a', 'b' } }"
  )
  expect(inspect([[map]], { depth: 1 })).toBe('[ [ [SortedMap] ] ]')
  expect(JSON.stringify({ map, set })).toBe('{"map":[[1,2],[2,4]],"set":["a","b"]}')
  expect([...map, ...map].length).toBe(4)
})

test('the instances agree with those of ReadonlyMap', () =>
  check([fc.array(fc.tuple(fc.nat(60), fc.nat(9)), { maxLength: 80, size: 'max' })], (pairs) => {
    const [map, native] = [M.fromIterable(N.Ord)(pairs), new Map(pairs)]
    const same = (ours: M.SortedMap<number, unknown>, theirs: ReadonlyMap<number, unknown>) =>
      expect([...ours]).toEqual(RM.toReadonlyArray(N.Ord)(theirs))
    const [ours, theirs] = [
      { ...M.getTraversableWithIndex<number>(), ...M.getFilterableWithIndex<number>(), ...M.Witherable },
      {
        ...RM.getTraversableWithIndex(N.Ord),
        ...RM.getFilterableWithIndex<number>(),
        ...RM.getWitherable(N.Ord)
      }
    ]
    const text = (...parts: Array<unknown>) => parts.join(' ')
    const odd = (...parts: Array<number>) => parts.reduce((a, b) => a + b) % 2 === 1
    const some = (...parts: Array<number>) => (odd(...parts) ? O.some(text(...parts)) : O.none)
    const side = (...parts: Array<number>) =>
      odd(...parts) ? E.right(text(...parts)) : E.left(text(...parts))
    const count =
      <A>(f: (...parts: Array<number>) => A) =>
      (...parts: Array<number>) =>
      (n: number): [A, number] => [f(n, ...parts), n + 1]
    const run = (I: typeof theirs, input: ReadonlyMap<number, number>) => ({
      maps: [
        I.map(input, text),
        I.mapWithIndex(input, text),
        I.filter(input, odd),
        I.filterWithIndex(input, odd),
        I.filterMap(input, some),
        I.filterMapWithIndex(input, some),
        I.traverse(State.Applicative)(input, count(text))(0)[0],
        I.traverseWithIndex(State.Applicative)(input, count(text))(0)[0],
        I.wither(State.Applicative)(input, count(some))(0)[0],
        ...[
          I.partition(input, odd),
          I.partitionWithIndex(input, odd),
          I.partitionMap(input, side),
          I.partitionMapWithIndex(input, side),
          I.wilt(State.Applicative)(input, count(side))(0)[0]
        ].flatMap(({ left, right }) => [left, right])
      ],
      texts: [
        I.reduce(input, '', text),
        I.reduceWithIndex(input, '', text),
        I.reduceRight(input, '', text),
        I.reduceRightWithIndex(input, '', text),
        I.foldMap(S.Monoid)(input, text),
        I.foldMapWithIndex(S.Monoid)(input, text)
      ]
    })
    // The instances differ in their types only by the container.
    const [actual, expected] = [run(ours as never, map as never), run(theirs, native)]
    expect(actual.texts).toEqual(expected.texts)
    actual.maps.forEach((result, index) => same(result as never, expected.maps[index]!))
  }))

test('types are inferred in pipe, also for unions of keys and values', () => {
  type Status = 'open' | 'done'
  expectTypeOf(
    pipe(
      M.empty(S.Ord),
      M.upsertAt('a', 1),
      M.upsertAt('b', 2),
      M.alter(
        'a',
        O.map((n) => n + 1)
      )
    )
  ).toEqualTypeOf<M.SortedMap<string, number>>()
  const tasks = pipe(
    M.empty<Status, Status>(S.Ord),
    M.upsertAt('open', 'done'),
    M.deleteAt('done'),
    M.keepRange({ gt: 'done' })
  )
  expectTypeOf(tasks).toEqualTypeOf<M.SortedMap<Status, Status>>()
  expectTypeOf(
    pipe(
      tasks,
      M.filter((status) => status === 'done'),
      M.lookup('open')
    )
  ).toEqualTypeOf<O.Option<'done'>>()
  expectTypeOf(
    pipe(tasks, M.merge(tasks, { onlyFirst: 'keep', onlySecond: 'drop', both: (_, a) => O.some(a) }))
  ).toEqualTypeOf<M.SortedMap<Status, Status>>()
  expectTypeOf(
    pipe(Sets.empty(Order.primitive), Sets.insert(1), Sets.insert('a'), Sets.floor(null))
  ).toEqualTypeOf<O.Option<Order.Primitive>>()
  const get = <K>(key: K, map: M.SortedMap<K, Status>) => M.lookup(key)(map)
  expectTypeOf(get('open', tasks)).toEqualTypeOf<O.Option<Status>>()
  const queue = pipe(
    Sets.empty(Ord.tuple(N.Ord, S.Ord)),
    Sets.insert([2, 'b']),
    Sets.keepRange({ gte: [1, 'a'] })
  )
  expectTypeOf(pipe(queue, Sets.elem([2, 'b']))).toEqualTypeOf<boolean>()
  expectTypeOf(Sets.range({ reverse: true })(queue)).toEqualTypeOf<Iterable<readonly [number, string]>>()
  expectTypeOf(pipe(Sets.empty(Order.nullsLast(N.Ord)), Sets.filter(N.isNumber))).toEqualTypeOf<
    Sets.SortedSet<number>
  >()
  expectTypeOf(
    pipe(tasks, M.merge(tasks, { onlyFirst: 'keep', onlySecond: 'keep', both: 'drop' }))
  ).toEqualTypeOf<M.SortedMap<Status, Status>>()
  // @ts-expect-error the keys are not numbers
  M.lookup(1)(tasks)
  // @ts-expect-error the values are not numbers
  pipe(tasks, M.upsertAt('open', 1))
})
