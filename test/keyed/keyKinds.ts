// Keys that reach each path of the bulk index.
import { hashText } from '../../src/core/hash.js'
import type { Key } from './replicaModel.js'

export type Next = (bound: number) => number

/** Each pair has one hash, and so has each pair with the same ending. The hash itself is a third key in that slot. */
const COLLIDING = [
  ['costarring', 'liquid'],
  ['declinate', 'macallums']
] as const

export const collidingKeys = (pair: number, ending: string): ReadonlyArray<Key> => {
  const texts = COLLIDING[pair]!.map((text) => text + ending)
  return [...texts, hashText(texts[0]!)]
}

const EDGES = [0, -0, 1, -1, 2 ** 31 - 1, -(2 ** 31)]
const HUGE = [2 ** 31, 2 ** 32, 2 ** 53, 2 ** 53 + 2, 1e308, Number.MAX_VALUE, Number.MIN_VALUE]

const signed = (next: Next, number: number) => (next(2) === 0 ? number : -number)

const PURE: Record<string, (next: Next) => Key> = {
  small: (next) => next(2000) - 1000,
  '32-bit': (next) => (next(10) === 0 ? EDGES[next(EDGES.length)]! : next(2 ** 32) - 2 ** 31),
  unsigned: (next) => next(2 ** 32),
  fractional: (next) => signed(next, next(500) / 7),
  // These differ only in their low word.
  close: (next) => signed(next, 1 + next(2 ** 32) * Number.EPSILON),
  huge: (next) => signed(next, next(2) === 0 ? HUGE[next(HUGE.length)]! : next(9) * 10 ** next(308)),
  text: (next) => `${next(2000)}`,
  colliding: (next) => collidingKeys(next(2), `${next(40)}`)[next(3)]!
}

const mixed = (next: Next): Key => {
  const kinds = Object.values(PURE)
  return kinds[next(kinds.length)]!(next)
}

export const KEY_KINDS = Object.entries({ ...PURE, mixed })

/** On both sides of the length at which the sort changes its method. */
export const LENGTHS = [0, 1, 2, 40, 450]
