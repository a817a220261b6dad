import { createRequire } from 'node:module'
import { count, mix, OURS, shuffled } from './shapes.js'

const require = createRequire(import.meta.url)

const byRank = (a, b) => (a.rank < b.rank ? -1 : a.rank > b.rank ? 1 : 0)
const natively = (a, b) => (a < b ? -1 : a > b ? 1 : 0)
const kinds = {
  number: (n) => n,
  string: (n) => `k${(Math.imul(n, 0x9e3779b1) >>> 0).toString(36)}`,
  custom: (n) => ({ rank: n })
}
const reducers = [mix, (b, a) => b ^ a, (b, a) => Math.max(b, a), (b) => b + 1]

const keysOf = (kind, size) =>
  shuffled(
    Array.from({ length: size }, (_, index) => kinds[kind](3 * index)),
    1
  )

// Each library in its own best idiom, with its default order for numbers and strings. Ours pays for its
// currying and its Option.
const ours = async () => {
  const [M, N, S] = await Promise.all([
    import('fp-ts-trees/SortedMap'),
    import('fp-ts/lib/number.js'),
    import('fp-ts/lib/string.js')
  ])
  const orders = {
    number: N.Ord,
    string: S.Ord,
    custom: { equals: (a, b) => a.rank === b.rank, compare: byRank }
  }
  return {
    empty: (kind) => M.empty(orders[kind]),
    insert: (map, key, value) => M.upsertAt(key, value)(map),
    remove: (map, key) => M.deleteAt(key)(map),
    get: (map, key) => M.lookup(key)(map).value,
    reduce: (map, f) => M.reduce(0, f)(map),
    load: (kind, entries) => M.fromIterable(orders[kind])(entries),
    union: (first, second) => M.union({ concat: (a, b) => a + b })(second)(first),
    changes: (before, after) => M.changes(N.Eq)(before, after).length
  }
}

const sortedBtree = () => {
  const { BTreeEx } = require('sorted-btree/extended')
  const BTree = require('sorted-btree').default
  const order = (kind) => (kind === 'custom' ? byRank : undefined)
  return {
    empty: (kind) => new BTree(undefined, order(kind)),
    insert: (map, key, value) => map.with(key, value),
    remove: (map, key) => map.without(key),
    get: (map, key) => map.get(key),
    reduce: (map, f) => {
      let result = 0
      map.forEachPair((_, value) => void (result = f(result, value)))
      return result
    },
    load: (kind, entries) =>
      BTreeEx.bulkLoad(
        entries.map((entry) => entry[0]),
        entries.map((entry) => entry[1]),
        32,
        order(kind)
      ),
    union: (first, second) => first.union(second, (_, a, b) => a + b),
    changes: (before, after) => {
      const changes = []
      const note = (key, value, other) => void changes.push({ key, value, other })
      before.diffAgainst(after, note, note, note)
      return changes.length
    }
  }
}

const peers = {
  'sorted-btree': sortedBtree,
  'functional-red-black-tree': () => {
    const create = require('functional-red-black-tree')
    return {
      empty: (kind) => create(kind === 'custom' ? byRank : undefined),
      insert: (map, key, value) => map.insert(key, value),
      remove: (map, key) => map.remove(key),
      get: (map, key) => map.get(key),
      reduce: (map, f) => {
        let result = 0
        map.forEach((_, value) => void (result = f(result, value)))
        return result
      }
    }
  },
  'immutable-sorted': () => {
    const { SortedMap } = require('immutable-sorted')
    return {
      empty: (kind) => SortedMap(undefined, kind === 'custom' ? byRank : natively),
      insert: (map, key, value) => map.set(key, value),
      remove: (map, key) => map.delete(key),
      get: (map, key) => map.get(key),
      reduce: (map, f) => map.reduce(f, 0)
    }
  },
  effect: () => {
    const [M, Order] = [require('effect/SortedMap'), require('effect/Order')]
    return {
      empty: (kind) => M.empty(kind === 'custom' ? byRank : Order[kind]),
      insert: (map, key, value) => M.set(map, key, value),
      remove: (map, key) => M.remove(map, key),
      get: (map, key) => M.get(map, key).value,
      reduce: (map, f) => M.reduce(map, 0, f)
    }
  }
}

const mutable = () => ({
  ...sortedBtree(),
  insert: (map, key, value) => (map.set(key, value), map),
  remove: (map, key) => (map.delete(key), map),
  copy: (map) => map.greedyClone(true)
})

const fill = (L, map, keys) => {
  let result = map
  for (let index = 0; index < keys.length; index++) result = L.insert(result, keys[index], index + 1)
  return result
}
const digest = (L) => (map) => L.reduce(map, mix)
const entriesOf = (kind, keys) =>
  keys.toSorted(kind === 'custom' ? byRank : natively).map((key, index) => [key, index + 1])

/** How many single operations are timed against a collection. */
const BATCH = 20_000

/** Batches of keys. A small collection gets several orders, or the processor would learn its one by heart. */
const batchesOf = (keys) =>
  Array.from({ length: Math.ceil(BATCH / keys.length) }, (_, index) =>
    shuffled(keys, 2 + index).slice(0, BATCH)
  )

/** Runs each batch from the same start. The mutable limit gets fresh copies, made off the clock. */
const editing = (L, start, batches, edit) => {
  let starts = batches.map(() => start)
  return {
    ...(L.copy && { reset: () => void (starts = batches.map(() => L.copy(start))) }),
    run: () => batches.map((batch, index) => edit(starts[index], batch)).at(-1),
    answer: digest(L)
  }
}

/** Each takes a library, a kind of key and the keys in random order, and prepares a contender. */
const operations = {
  // Into an empty map at 1,000; otherwise the last keys, into the map of all those before.
  insert: (L, kind, keys) =>
    editing(L, fill(L, L.empty(kind), keys.slice(0, -BATCH)), batchesOf(keys.slice(-BATCH)), (map, batch) =>
      fill(L, map, batch)
    ),
  delete: (L, kind, keys) =>
    editing(L, fill(L, L.empty(kind), keys), batchesOf(keys), (map, batch) =>
      batch.reduce((rest, key) => L.remove(rest, key), map)
    ),
  lookup: (L, kind, keys) => {
    const [map, wanted] = [fill(L, L.empty(kind), keys), batchesOf(keys).flat()]
    return { run: () => wanted.reduce((sum, key) => mix(sum, L.get(map, key)), 0) }
  },
  fold: (L, kind, keys) => {
    const map = fill(L, L.empty(kind), keys)
    return { run: (variant) => L.reduce(map, reducers[variant]) }
  },
  memory: (L, kind, keys) => ({ run: () => fill(L, L.empty(kind), keys), answer: digest(L) }),
  bulk: (L, kind, keys) => {
    const entries = entriesOf(kind, keys)
    return { run: () => L.load(kind, entries), answer: digest(L) }
  },
  // Two maps whose keys interleave, with a fifth of all keys in both.
  union: (L, kind, keys) => {
    const [first, second] = [keys.slice(0, 0.6 * keys.length), keys.slice(0.4 * keys.length)].map((part) =>
      L.load(kind, entriesOf(kind, part))
    )
    return { run: () => L.union(first, second), answer: digest(L) }
  },
  // Two versions, 100 edits apart.
  changes: (L, kind, keys) => {
    const before = L.load(kind, entriesOf(kind, keys.slice(50)))
    const after = keys
      .slice(50, 100)
      .reduce((map, key) => L.remove(map, key), fill(L, before, keys.slice(0, 50)))
    return { run: () => L.changes(before, after) }
  }
}

const TARGETS = { insert: 2, delete: 1.5, lookup: 1.25, fold: 3, memory: 1 / 0.7 }

const line = (name, kind, size) => {
  const contender = (load) => async () => {
    const L = await load()
    // The warm-up goes through all three kinds of key, as a program with several maps would.
    const small = [kind, ...Object.keys(kinds)].map((other) =>
      operations[name](L, other, keysOf(other, 2000))
    )
    return {
      ...operations[name](L, kind, keysOf(kind, size)),
      warm: (variant) => (small[variant].reset?.(), small[variant].run(variant))
    }
  }
  const chosen = name in TARGETS ? Object.entries(peers) : [['sorted-btree', sortedBtree]]
  return {
    name: `sorted ${name} ${kind} ${count(size)}`,
    // The peers take most of a minute to build a million entries.
    rounds: size > 100_000 || name === 'memory' ? 1 : undefined,
    target: size > 1000 && kind !== 'custom' ? (TARGETS[name] ?? 1) : 1,
    contenders: {
      [OURS]: contender(ours),
      ...Object.fromEntries(chosen.map(([peer, load]) => [peer, contender(load)]))
    },
    ...((name === 'insert' || name === 'delete') && { limits: { mutable: contender(mutable) } }),
    ...(name === 'memory' && { unit: 'B', entries: size })
  }
}

const natives = (sizes) => ['number', 'string'].flatMap((kind) => sizes.map((size) => [kind, size]))

export const sorted = [
  ...['insert', 'delete', 'lookup', 'fold'].flatMap((name) =>
    [...natives([1000, 100_000, 1_000_000]), ['custom', 100_000]].map((input) => line(name, ...input))
  ),
  ...['memory', 'bulk', 'union', 'changes'].flatMap((name) =>
    natives([100_000, 1_000_000]).map((input) => line(name, ...input))
  )
]
