// Long seeded scripts of operations against a sorted array. Results are fed back in as inputs, validated
// after every step, and all checked again at the end.
import { identity, pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as S from 'fp-ts/string'
import * as M from 'fp-ts-trees/SortedMap'
import * as Sets from 'fp-ts-trees/SortedSet'
import { expect, test } from 'vitest'
import { checkStructure } from '../../src/core/btree/validate.js'
import { open } from '../../src/ordered/SortedMap/model.js'
import { getRight, random } from '../support/trees.js'

type Pair = readonly [number, string]
interface Version {
  readonly map: M.SortedMap<number, string>
  readonly set: Sets.SortedSet<number>
  readonly model: ReadonlyArray<Pair>
}

const sorted = (pairs: Iterable<Pair>) => [...new Map(pairs)].sort((a, b) => a[0] - b[0])
// Not commutative, so that it shows which side came first.
const joined = { concat: (a: string, b: string) => `${a}${b}`.slice(-5) }

const expectSame = ({ map, set, model }: Version) => {
  const [pairs, keys] = [M.toReadonlyArray(map), Sets.toReadonlyArray(set)]
  const wrong = model.findIndex(
    ([key, value], at) => pairs[at]?.[0] !== key || pairs[at]?.[1] !== value || keys[at] !== key
  )
  expect([wrong, pairs.length, keys.length, M.size(map), Sets.size(set)]).toEqual([
    -1,
    ...Array(4).fill(model.length)
  ])
}

const script = (seed: number, order: Ord.Ord<number>, universe: number, steps: number) => {
  const next = random(seed)
  const key = () => next(universe)
  const fresh = (count: number, from = 0, span = universe): Version => {
    const pairs = Array.from({ length: count }, (): Pair => [from + next(span), String(next(10))])
    return {
      map: M.fromIterable(order)(pairs),
      set: Sets.fromIterable(order)(pairs.map(([k]) => k)),
      model: sorted(pairs)
    }
  }
  const bounds = () => {
    const [low, width] = [key(), next(2) ? next(40) : key()]
    const range: M.Range<number> = {
      [['gt', 'gte', 'none'][next(3)]!]: low,
      [['lt', 'lte', 'lte'][next(3)]!]: low + width
    }
    const { gt = -1, gte = -1, lt = Infinity, lte = Infinity } = range
    return [range, ([k]: Pair) => k > gt && k >= gte && k < lt && k <= lte] as const
  }

  const operations: Array<(a: Version, b: Version) => Version> = [
    () => (next(2) ? fresh(next(universe)) : fresh(next(100), key(), 200)),
    ({ map, set, model }) => {
      const [from, span, pairs] = [key(), 1 + next(2) * key() + next(60), [...model]]
      for (let count = next(80); count >= 0; count--) {
        const pair: Pair = [from + next(span), String(next(10))]
        ;[map, set] = [M.upsertAt(...pair)(map), Sets.insert(pair[0])(set)]
        pairs.push(pair)
      }
      return { map, set, model: sorted(pairs) }
    },
    ({ map, set, model }) => {
      const start = next(model.length)
      const gone = new Set(
        [key(), ...model.slice(start, start + next(2) * next(900) + next(40)).map(([k]) => k)].filter(
          () => next(8) > 0
        )
      )
      for (const k of next(2) ? gone : [...gone].reverse())
        [map, set] = [M.deleteAt(k)(map), Sets.remove(k)(set)]
      return { map, set, model: model.filter(([k]) => !gone.has(k)) }
    },
    ({ map, set, model }) => {
      const [range, within] = bounds()
      return {
        map: M.deleteRange(range)(map),
        set: Sets.deleteRange(range)(set),
        model: model.filter((pair) => !within(pair))
      }
    },
    ({ map, set, model }) => {
      const [range, within] = bounds()
      const inside = model.filter(within)
      expect([M.countRange(range)(map), Sets.countRange(range)(set)]).toEqual([inside.length, inside.length])
      expect([...M.range(range)(map)].join()).toBe(inside.join())
      expect([...Sets.range({ ...range, reverse: true })(set)].join()).toBe(
        inside
          .map(([k]) => k)
          .reverse()
          .join()
      )
      return { map: M.keepRange(range)(map), set: Sets.keepRange(range)(set), model: inside }
    },
    ({ map, set, model }) => {
      const [count, name] = [
        next(model.length + 2),
        (['takeLeft', 'takeRight', 'dropLeft', 'dropRight'] as const)[next(4)]!
      ]
      const isNear = (at: number) => (name.endsWith('Left') ? at : model.length - 1 - at) < count
      return {
        map: M[name](count)(map),
        set: Sets[name](count)(set),
        model: model.filter((_, at) => isNear(at) === name.startsWith('take'))
      }
    },
    ({ map, set, model }) => {
      const [k, side] = [key(), next(2) ? (0 as const) : (2 as const)]
      const [maps, sets, found] = [M.split(k)(map), Sets.split(k)(set), model.find((pair) => pair[0] === k)]
      expect([maps[1], sets[1]]).toEqual([O.fromNullable(found?.[1]), O.fromNullable(found?.[0])])
      return {
        map: maps[side],
        set: sets[side],
        model: model.filter(([other]) => (side ? other > k : other < k))
      }
    },
    ({ map, set, model }) => {
      const [period, side] = [2 + next(300), next(4) ? ('right' as const) : ('left' as const)]
      const keep = (k: number) => k % period > period / 20
      return {
        map: M.partitionWithIndex(keep)(map)[side],
        set: Sets.partition(keep)(set)[side],
        model: model.filter(([k]) => keep(k) === (side === 'right'))
      }
    },
    ...Array(3).fill((a: Version, b: Version) => {
      const known = new Map(a.model)
      const both = b.model.map(([k, v]): Pair => [k, known.has(k) ? joined.concat(known.get(k)!, v) : v])
      return {
        map: M.union(joined)(b.map)(a.map),
        set: Sets.union(b.set)(a.set),
        model: sorted([...a.model, ...both])
      }
    }),
    (a, b) => {
      const known = new Map(b.model)
      const model = a.model.flatMap(([k, v]): Array<Pair> =>
        known.has(k) ? [[k, joined.concat(v, known.get(k)!)]] : []
      )
      expect(Sets.isSubset(b.set)(a.set)).toBe(model.length === a.model.length)
      expect(M.isSubmap(S.Eq)(b.map)(a.map)).toBe(a.model.every(([k, v]) => known.get(k) === v))
      return { map: M.intersection(joined)(b.map)(a.map), set: Sets.intersection(b.set)(a.set), model }
    },
    (a, b) => {
      const known = new Map(b.model)
      return {
        map: M.difference(b.map)(a.map),
        set: Sets.difference(b.set)(a.set),
        model: a.model.filter(([k]) => !known.has(k))
      }
    },
    (a, b) => {
      // Applying the changes from a to b gives b, and none of them is idle.
      const changes = M.changes(S.Eq)(a.map, b.map)
      const [before, after] = [new Map(a.model), new Map(b.model)]
      expect(changes.length).toBe(
        new Set([...before.keys(), ...after.keys()].filter((k) => before.get(k) !== after.get(k))).size
      )
      expect(M.getEq<number, string>(S.Eq).equals(a.map, b.map)).toBe(changes.length === 0)
      const map = changes.reduce(
        (m, c) =>
          pipe(
            m,
            M.alter(c.key, () =>
              c._tag === 'Delete' ? O.none : O.some(c._tag === 'Insert' ? c.value : c.after)
            )
          ),
        a.map
      )
      return {
        map,
        set: Sets.changes(a.set, b.set).reduce((s, { value }) => Sets.toggle(value)(s), a.set),
        model: b.model
      }
    },
    (a, b) => ({
      map: M.merge(b.map, {
        onlyFirst: 'drop',
        onlySecond: 'keep',
        both: (_, __: string, v: string) => O.some(v),
        identical: 'keep'
      })(a.map),
      set: b.set,
      model: b.model
    })
  ]

  const versions = [fresh(universe)]
  const pick = () => versions[next(3) ? Math.max(0, versions.length - 1 - next(4)) : next(versions.length)]!
  for (let step = 0; step < steps; step++) {
    const version = operations[next(operations.length)]!(next(4) ? pick() : versions[0]!, pick())
    const { map, set, model } = version
    expectSame(version)
    getRight(M.validate(map))
    getRight(Sets.validate(set))
    const k = key()
    const [below, above] = [model.filter((pair) => pair[0] < k), model.filter((pair) => pair[0] > k)]
    const exact = model.find((pair) => pair[0] === k)
    const expected = [
      exact,
      exact ?? below.at(-1),
      exact ?? above[0],
      below.at(-1),
      above[0],
      model[k >> 1],
      model[0],
      model.at(-1)
    ]
    expect(
      [M.lookupWithKey(k), M.floor(k), M.ceiling(k), M.lower(k), M.higher(k), M.at(k >> 1), M.min, M.max].map(
        (query) => O.toUndefined(query(map))
      )
    ).toEqual(expected)
    expect(
      [
        Sets.lookup(k),
        Sets.floor(k),
        Sets.ceiling(k),
        Sets.lower(k),
        Sets.higher(k),
        Sets.at(k >> 1),
        Sets.min,
        Sets.max
      ].map((query) => O.toUndefined(query(set)))
    ).toEqual(expected.map((pair) => pair?.[0]))
    expect([M.rank(k)(map), Sets.rank(k)(set), O.toUndefined(M.lookup(k)(map))]).toEqual([
      below.length,
      below.length,
      exact?.[1]
    ])
    versions.push(version)
  }
  versions.forEach(expectSame)
  return versions.map(({ map }) => open(map).root.height + 1)
}

const seed = Number(process.env['SEED'] ?? 1)
const runs = Number(process.env['RUNS'] ?? 100)
const custom = Ord.contramap<number, number>(identity)(N.Ord)

test('on ten keys, where every operation collides', () => {
  expect(script(seed, N.Ord, 10, 6 * runs)).toContain(1)
})

test.each([
  ['the native order', N.Ord],
  ['a custom order', custom]
])('on trees of up to three levels, under %s', (name, order) => {
  const levels = script(seed + name.length, order, 6000, 1.5 * runs)
  expect(levels.filter((count) => count === 3).length).toBeGreaterThan(runs / 5)
})

test('on trees of four levels', () => {
  expect(script(seed, N.Ord, 190_000, 3)).toContain(4)
})

test('the layout is valid after each single insert and delete, from empty to three levels and back', () => {
  const next = random(seed)
  const keys = Array.from({ length: 2000 }, (_, index) => String(next(1000) * 1000 + index))
  let map = M.empty<string, number>(S.Ord)
  const heights = new Set<number>()
  for (const edit of [...keys.map((key) => M.upsertAt(key, 1)), ...keys.map((key) => M.deleteAt(key))]) {
    map = edit(map)
    expect(checkStructure(open(map).root)).toBeUndefined()
    heights.add(open(map).root.height)
  }
  expect([heights.size, M.size(map)]).toEqual([3, 0])
})
