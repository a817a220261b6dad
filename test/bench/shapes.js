// Seeded inputs, built in the same way for every contender.

export const OURS = 'fp-ts-trees'

export const random = (seed) => (bound) => {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
  return Math.floor((seed / 2 ** 32) * bound)
}

/** How a node shares the `size - 1` nodes under it among its children. */
const shapes = {
  /** Two to eight children a node. */
  bushy: (below, next) => {
    const count = Math.min(below, 2 + next(7))
    return Array.from({ length: count }, (_, index) => Math.floor((below + index) / count))
  },
  /** One root over leaves. */
  wide: (below) => Array(below).fill(1),
  /** One root over chains of 1,000, a depth that the recursive peers still survive. */
  deep: (below) =>
    Array.from({ length: Math.ceil(below / 1000) }, (_, index) => Math.min(1000, below - index * 1000))
}

/** A tree whose values count up in pre-order, made with `make(value, children)`. */
export const grow = (shape, size, make) => {
  const next = random(1)
  let count = 0
  const node = (nodes) => make(count++, shapes[shape](nodes - 1, next).map(node))
  return node(size)
}

/** Paths from the root to a leaf. */
export const pathsIn = (tree, amount) => {
  const next = random(2)
  return Array.from({ length: amount }, () => {
    const path = []
    for (let node = tree; node.children.length > 0; node = node.children[path.at(-1)])
      path.push(next(node.children.length))
    return path
  })
}

export const count = (number) => number.toLocaleString('en')

/** Folds one more integer into a checksum that depends on order. */
export const mix = (sum, number) => (Math.imul(sum, 31) + number) | 0

export const shuffled = (items, seed) => {
  const [copy, next] = [items.slice(), random(seed)]
  for (let index = copy.length - 1; index > 0; index--) {
    const other = next(index + 1)
    ;[copy[index], copy[other]] = [copy[other], copy[index]]
  }
  return copy
}
