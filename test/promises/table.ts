// What the table of promises is made of. Each module lists its exports here in the same form, and
// `checkPromises` holds every one of them to the same tests.
import type { Tree } from 'fp-ts-trees/Tree'
import * as T from 'fp-ts-trees/Tree'
import { describe, expect, test } from 'vitest'
import { chain, comb, deepFreeze, star } from '../support/trees.js'

/** 1,000,000 is the promise; a tenth of it is far past any call stack, and keeps the suite quick. */
const SIZE = Number(process.env['SIZE'] ?? 100_000)

export interface Entry<Input> {
  /** Uses the export on the whole of the input, without looking at the values. Iterables are run to their end. */
  readonly run: (input: Input) => unknown
  /** A use that changes nothing, and so must give back the `subject`, bare or in `some` or `right`. */
  readonly same?: (input: Input) => unknown
  /** A small change, after which most of the objects in the result must be the subject's. */
  readonly edit?: (input: Input) => unknown
}

export interface Table<Input> {
  /** Makes the module's input from a tree. */
  readonly from: (tree: Tree<unknown>) => Input
  /** For a module that sees no shape in its input, and needs only one large one. */
  readonly flat?: true
  readonly subject?: (input: Input) => unknown
  readonly entries: Readonly<Record<string, Entry<Input> | 'constant'>>
}

const isObject = (a: unknown): a is Record<string, unknown> => typeof a === 'object' && a !== null

const unwrap = (result: unknown): unknown => {
  if (!isObject(result)) return result
  if (result['_tag'] === 'None' || result['_tag'] === 'Left')
    throw new Error(`Failed: ${JSON.stringify(result)}`)
  return result['_tag'] === 'Some' ? result['value'] : result['_tag'] === 'Right' ? result['right'] : result
}

class Box {
  constructor(readonly content: unknown) {}
}

/** A copy as plain data, with iterables run and boxes opened. */
const plain = (a: unknown): unknown => {
  if (a instanceof Box) return a.content
  if (!isObject(a)) return typeof a === 'function' ? 'function' : a
  if (Symbol.iterator in a) return Array.from(a as Iterable<unknown>, plain)
  return Object.fromEntries(Object.entries(a).map(([key, field]) => [key, plain(field)]))
}

const objectsIn = (root: unknown) => {
  const objects = new Set([root].filter(isObject))
  for (const object of objects)
    for (const field of Object.values(object)) if (isObject(field)) objects.add(field)
  return objects
}

const ODD = [null, undefined, NaN, 0, '', 'constructor', '__proto__', false]
const bushy = (maxDepth: number, value: (n: number) => unknown) =>
  T.unfold((n: number) => [value(n), [3 * n + 1, 3 * n + 2, 3 * n + 3]], { maxDepth })(0)
const odd = (n: number) => ODD[n % ODD.length]

export const checkPromises = <Input>(
  module: object,
  { from, flat, subject = (input) => input, entries }: Table<Input>
) => {
  const functions = Object.entries(entries).flatMap(([name, entry]) =>
    entry === 'constant' ? [] : [{ name, ...entry }]
  )

  test('the table lists every export, and calls no function a constant', () => {
    expect(Object.keys(entries).sort()).toEqual(Object.keys(module).sort())
    const exported = Object.entries(module).flatMap(([name, value]) =>
      typeof value === 'function' ? name : []
    )
    expect(functions.map(({ name }) => name)).toEqual(expect.arrayContaining(exported))
  })

  describe.each(functions)('$name', ({ run, same, edit }) => {
    test('is pure, and treats null, undefined, NaN, 0 and __proto__ like other values', () => {
      const expected = plain(run(from(bushy(2, (n) => new Box(odd(n))))))
      const frozen = deepFreeze(from(bushy(2, odd)))
      expect(plain(run(frozen))).toStrictEqual(expected)
      expect(plain(run(frozen))).toStrictEqual(expected)
    })

    test('keeps no array of the caller', () => {
      const input = from(bushy(2, String))
      const [result, array] = [run(input), subject(input)]
      const inside = [...objectsIn(result)].filter((object) => object['_tag'] === 'Node')
      expect(inside.filter((node) => node['children'] === array)).toEqual([])
    })

    test('is total on the smallest input', () => {
      expect(() => plain(run(from(T.leaf(0))))).not.toThrow()
    })

    if (same)
      test('gives back its input when it changes nothing', () => {
        for (const input of [bushy(2, odd), chain(300)].map(from))
          expect(unwrap(same(input))).toBe(subject(input))
      })

    if (edit)
      test('shares what it does not touch', () => {
        const input = from(bushy(6, (n) => n))
        const [before, after] = [objectsIn(subject(input)), objectsIn(unwrap(edit(input)))]
        const fresh = [...after].filter((object) => !before.has(object)).length
        expect(fresh).toBeGreaterThan(0)
        expect(fresh).toBeLessThan(before.size / 4)
      })
  })

  // Half of the depth is a bare chain, and half has a leaf on each level.
  const deep = () => chain(SIZE / 2, [comb(SIZE)])
  const shapes = { wide: () => star(SIZE), ...(flat ? {} : { deep }) }
  test.each(Object.entries(shapes))(
    `every function finishes on an input ${SIZE} %s`,
    (_, shape) => {
      const input = from(shape())
      const failures = functions.flatMap(({ name, run }) => {
        try {
          const result = unwrap(run(input))
          if (isObject(result) && Symbol.iterator in result) Array.from(result as Iterable<unknown>)
          return []
        } catch (error) {
          return `${name}: ${String(error).slice(0, 200)}`
        }
      })
      expect(failures).toEqual([])
    },
    SIZE * 2
  )
}

// For the tables: a change to every value, and a change to one value of the bushy input.
export const box = (a: unknown) => [a]
export const isTarget = (a: unknown) => a === 500
export const bump = (a: unknown) => (isTarget(a) ? -1 : a)

export const constants = (names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [name, 'constant' as const]))
