import { count, grow, mix, OURS } from './shapes.js'

const mappers = [(n) => n + 1, (n) => n * 2, (n) => n ^ 1, (n) => n - 1]
const reducers = [mix, (b, a) => b ^ a, (b, a) => Math.max(b, a), (b) => b + 1]
const folders = [
  (value, results) => {
    let sum = value
    for (let index = 0; index < results.length; index++) sum = (sum + results[index]) | 0
    return sum
  },
  (_, results) => results.length,
  (value) => value,
  (value, results) => results[0] ?? value
]
const eqs = [(a, b) => a === b, (a, b) => a - b === 0, (a, b) => !(a < b), (a, b) => (a ^ b) === 0].map(
  (equals) => ({ equals })
)

/** Plain recursion on `{ value, children }`: it overflows on deep trees and shares nothing. */
const bare = {
  make: (value, children) => ({ value, children }),
  map: (f) =>
    function go({ value, children }) {
      const mapped = {
        value: f(value),
        children: children.length === 0 ? children : new Array(children.length)
      }
      for (let index = 0; index < children.length; index++) mapped.children[index] = go(children[index])
      return mapped
    },
  fold: (f) =>
    function go({ value, children }) {
      const results = new Array(children.length)
      for (let index = 0; index < children.length; index++) results[index] = go(children[index])
      return f(value, results)
    },
  reduce: (start, f) => {
    const go = (b, { value, children }) => {
      let result = f(b, value)
      for (let index = 0; index < children.length; index++) result = go(result, children[index])
      return result
    }
    return (tree) => go(start, tree)
  },
  filter: (keep) =>
    function go({ value, children }) {
      const kept = children.length === 0 ? children : []
      for (let index = 0; index < children.length; index++)
        if (keep(children[index].value)) kept.push(go(children[index]))
      return { value, children: kept }
    },
  getEq: (E) => ({
    equals: function go(a, b) {
      if (!E.equals(a.value, b.value) || a.children.length !== b.children.length) return false
      for (let index = 0; index < a.children.length; index++)
        if (!go(a.children[index], b.children[index])) return false
      return true
    }
  })
}

const operations = {
  map: (M, input) => ({ run: (variant) => M.map(mappers[variant])(input), answer: M.reduce(0, mix) }),
  fold: (M, input) => ({ run: (variant) => M.fold(folders[variant])(input) }),
  reduce: (M, input) => ({ run: (variant) => M.reduce(0, reducers[variant])(input) }),
  equals: (M, input, again) => {
    const twin = again()
    return { run: (variant) => M.getEq(eqs[variant]).equals(input, twin) }
  }
}

const inputs = [
  ['bushy', 1000],
  ['bushy', 200_000],
  ['bushy', 1_000_000],
  ['wide', 200_000],
  ['deep', 200_000]
]

const beside = Object.entries(operations).flatMap(([name, operation]) =>
  inputs.map(([shape, size]) => {
    const contender = (load) => async () => {
      const M = await load()
      const input = () => grow(shape, size, M.make)
      return operation(M, input(), input)
    }
    return {
      name: `${name} ${shape} ${count(size)}`,
      target: 2,
      contenders: {
        [OURS]: contender(() => import('fp-ts-trees/Tree')),
        'fp-ts/Tree': contender(() => import('fp-ts/lib/Tree.js'))
      },
      limits: { recursion: contender(() => bare) }
    }
  })
)

// One node in twenty fails. That would cut each chain of the deep tree short at once, so it has no line.
const keepers = [(n) => n % 20 !== 19, (n) => n % 21 !== 20, (n) => n !== 77, (n) => (n & 31) !== 31]

const filters = {
  [OURS]: async () => {
    const T = await import('fp-ts-trees/Tree')
    return [T.make, keepers.map((keep) => (tree) => T.filter(keep)(tree).value)]
  },
  'unist-util-filter': async () => {
    const { filter } = await import('unist-util-filter')
    const tests = [
      (node) => node.value % 20 !== 19,
      (node) => node.value % 21 !== 20,
      (node) => node.value !== 77,
      (node) => (node.value & 31) !== 31
    ]
    const make = (value, children) =>
      children.length > 0 ? { type: 'node', value, children } : { type: 'leaf', value }
    return [make, tests.map((test) => (tree) => filter(tree, { cascade: false }, test))]
  },
  recursion: () => [bare.make, keepers.map(bare.filter)]
}
const digest = ({ value, children = [] }) => children.reduce((sum, child) => mix(sum, digest(child)), value)

const filterLines = inputs
  .filter(([shape]) => shape !== 'deep')
  .map(([shape, size]) => {
    const contender = (name) => async () => {
      const [make, variants] = await filters[name]()
      const input = grow(shape, size, make)
      return { run: (variant) => variants[variant](input), answer: digest }
    }
    return {
      name: `filter ${shape} ${count(size)}`,
      target: 2,
      contenders: { [OURS]: contender(OURS), 'unist-util-filter': contender('unist-util-filter') },
      limits: { recursion: contender('recursion') }
    }
  })

export const walks = [...beside, ...filterLines]
