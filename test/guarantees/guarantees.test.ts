// The five promises, for every export of every module.
import * as modules from 'fp-ts-trees'
import * as T from 'fp-ts-trees/Tree'
import { describe, expect, test } from 'vitest'
import { chain, deepFreeze } from '../support/trees.js'
import { finish, functionsOf, isObject, shapesOf, unwrap } from './entry.js'
import { tables } from './allModules.js'

/** A tenth of what is promised is far past any call stack. The scaling run can try the full size. */
const SIZE = 100_000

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

describe.each(Object.entries(modules))('%s', (moduleName, module) => {
  const table = tables[moduleName]!
  const { from, subject = (input) => input, entries } = table
  const functions = functionsOf(table)

  test('the table lists every export, and calls no function a constant', () => {
    expect(Object.keys(entries).sort()).toEqual(Object.keys(module).sort())
    const exported = Object.entries(module).flatMap(([name, value]) =>
      typeof value === 'function' ? name : []
    )
    expect(functions.map(({ name }) => name)).toEqual(expect.arrayContaining(exported))
  })

  describe.each(functions)('$name', ({ run, same, edit }) => {
    test('is pure, and treats null, undefined, NaN, 0 and __proto__ like other values', async () => {
      const expected = plain(await run(from(bushy(2, (n) => new Box(odd(n))))))
      const frozen = deepFreeze(from(bushy(2, odd)))
      expect(plain(await run(frozen))).toStrictEqual(expected)
      expect(plain(await run(frozen))).toStrictEqual(expected)
    })

    test('keeps no array of the caller', async () => {
      const input = from(bushy(2, String))
      const [result, array] = [await run(input), subject(input)]
      const inside = [...objectsIn(result)].filter((object) => object['_tag'] === 'Node')
      expect(inside.filter((node) => node['children'] === array)).toEqual([])
    })

    test('is total on the smallest input', async () => {
      const result = await run(from(T.leaf(0)))
      expect(() => plain(result)).not.toThrow()
    })

    if (same)
      test('gives back its input when it changes nothing', async () => {
        for (const input of [bushy(2, odd), chain(300)].map(from))
          expect(unwrap(await same(input))).toBe(subject(input))
      })

    if (edit)
      test('shares what it does not touch', async () => {
        const input = from(bushy(6, (n) => n))
        const [before, after] = [objectsIn(subject(input)), objectsIn(unwrap(await edit(input)))]
        const fresh = [...after].filter((object) => !before.has(object)).length
        expect(fresh).toBeGreaterThan(0)
        expect(fresh).toBeLessThan(before.size / 4)
      })
  })

  test.each(shapesOf(table))('every function finishes on an input 100,000 %s', async (_, shape) => {
    const input = from(shape(SIZE))
    const failures: Array<string> = []
    for (const { name, run } of functions)
      await finish(run, input).catch((error) => failures.push(`${name}: ${String(error).slice(0, 200)}`))
    expect(failures).toEqual([])
  })
})
