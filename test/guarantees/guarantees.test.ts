// The five promises, for every export of every module.
import { deepStrictEqual } from 'node:assert'
import * as modules from 'fp-ts-trees'
import * as F from 'fp-ts-trees/Forest'
import * as K from 'fp-ts-trees/KeyedForest'
import * as T from 'fp-ts-trees/Tree'
import { describe, expect, test } from 'vitest'
import { chain, deepFreeze } from '../support/trees.js'
import type { Own } from './entry.js'
import { finish, functionsOf, isObject, Name, shapesOf, unwrap } from './entry.js'
import { tables } from './allModules.js'

/** A tenth of what is promised is far past any call stack. The scaling run can try the full size. */
const SIZE = 100_000

class Box {
  constructor(readonly content: unknown) {}
}

/** The own fields of an object, and the getters of its class. */
const fieldsOf = (object: object) => {
  const prototype = Reflect.getPrototypeOf(object)
  if (prototype === null || prototype === Object.prototype) return Object.keys(object)
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype))
  return [...Object.keys(object), ...members.filter(([, member]) => member.get).map(([name]) => name)]
}

/** A keyed forest by what it answers. Its index is in the order of hashes, which no caller sees. */
const answersOf = (keyed: K.KeyedForest<K.Key, unknown>) => {
  const forest = K.toForest(keyed)
  const keys = F.toReadonlyArray(forest).map(keyed.key)
  return [forest, K.size(keyed), keys.map((key) => [K.get(key)(keyed), K.path(key)(keyed)])]
}

/** A copy as plain data, with iterables run, getters read and boxes opened. */
const plain = (a: unknown): unknown => {
  if (a instanceof Box) return a.content
  if (!isObject(a)) return typeof a === 'function' ? 'function' : a
  if (a['_tag'] === 'KeyedForest') return plain(answersOf(a as never))
  if (Symbol.iterator in a) return Array.from(a as Iterable<unknown>, plain)
  return Object.fromEntries(fieldsOf(a).map((field) => [field, plain(a[field])]))
}

/** The result of a call that has to succeed, as plain data. */
const read = async (result: unknown) => plain(unwrap(await result))

/** The same for the result of `arrays`, which may be a function that does the reading. */
const readLater = (result: unknown) => read(typeof result === 'function' ? result() : result)

const objectsIn = (root: unknown) => {
  const objects = new Set([root].filter(isObject))
  for (const object of objects)
    for (const field of Object.values(object)) if (isObject(field)) objects.add(field)
  return objects
}

const bushy = (maxDepth: number, value: (n: number) => unknown) =>
  T.unfold((n: number) => [value(n), [3 * n + 1, 3 * n + 2, 3 * n + 3]], { maxDepth })(0)

const ODD = [null, undefined, NaN, 0, '', 'constructor', '__proto__', false]
/** Ways to number a tree with odd values. Many calls look at one node only, so each value comes to each node. */
const oddNumberings = ODD.map((_, shift) => (n: number) => ODD[(n + shift) % ODD.length])

const ODD_KEYS = ['constructor', '__proto__', 'toString', 'valueOf']
/** A tree in which three inner nodes and a leaf have odd keys, or ordinary ones if there is a suffix. */
const named = (suffix: string) =>
  bushy(2, (n) => (n >= 1 && n <= ODD_KEYS.length ? new Name(ODD_KEYS[n - 1] + suffix) : n))

/** A small tree with the value that the entries edit, and the same below the levels that the walks recurse on. */
const small = bushy(2, (n) => (n === 5 ? 500 : n))
const sunken = Array.from({ length: 135 }).reduce<T.Tree<unknown>>(
  (below, _, level) => T.make(-2 - level, [below]),
  small
)

const onFirstUse = <A>(make: () => A) => {
  let made: A | undefined
  return () => {
    made ??= make()
    return made
  }
}

describe.each(Object.entries(modules))('%s', (moduleName, module) => {
  const table = tables[moduleName]!
  const { from, empty, subject = (input) => input, entries } = table
  const functions = functionsOf(table)
  const frozenFrom = (tree: T.Tree<unknown>) => deepFreeze(from(tree))
  const oddInputs = onFirstUse(() =>
    oddNumberings.map((odd) => ({
      bare: frozenFrom(bushy(2, odd)),
      boxed: frozenFrom(bushy(2, (n) => new Box(odd(n))))
    }))
  )
  const chainInput = onFirstUse(() => frozenFrom(chain(300)))
  const bushyInput = onFirstUse(() => frozenFrom(bushy(6, (n) => n)))

  test('the table lists every export, and calls no function a constant', () => {
    expect(Object.keys(entries).sort()).toEqual(Object.keys(module).sort())
    const exported = Object.entries(module).flatMap(([name, value]) =>
      typeof value === 'function' ? name : []
    )
    expect(functions.map(({ name }) => name)).toEqual(expect.arrayContaining(exported))
  })

  describe.each(functions)('$name', ({ run, same, edit, arrays, steps, sees }) => {
    test('is pure', async () => {
      const { prepare, call } = steps ?? { prepare: (input: unknown) => input, call: run }
      const expected = await read(run(from(bushy(2, String))))
      const argument = deepFreeze(prepare(from(bushy(2, String)))) as never
      // Freezing does not protect a Map or a Set, so the argument is compared too.
      const before = plain(argument)
      deepStrictEqual(await read(call(argument)), expected)
      deepStrictEqual(await read(call(argument)), expected)
      deepStrictEqual(plain(argument), before)
    })

    if (sees === 'values')
      test('treats null, undefined, NaN, 0 and __proto__ like other values', async () => {
        for (const { bare, boxed } of oddInputs())
          deepStrictEqual(await read(run(bare)), await read(run(boxed)))
      })

    if (sees === 'keys')
      test('treats constructor and __proto__ like other keys', async () => {
        const odd = JSON.stringify(await read(run(from(named('')))))
        const ordinary = JSON.stringify(await read(run(from(named('Suffix')))))
        expect(odd).toBe(ordinary.replaceAll('Suffix', ''))
      })

    if (arrays)
      test('keeps no array of the caller, and changes none', async () => {
        for (const input of [small, sunken].map(frozenFrom)) {
          const expected = await readLater(await arrays(input, deepFreeze))
          const handedOver: Array<Array<unknown>> = []
          const own: Own = (array) => {
            handedOver.push(array)
            return array
          }
          const result = await arrays(input, own)
          expect(
            handedOver.some((array) => array.length > 0),
            'The entry hands over an array'
          ).toBe(true)
          for (const array of handedOver) array.fill('changed').push('added')
          deepStrictEqual(await readLater(result), expected)
        }
      })

    test('is total on the smallest inputs', async () => {
      const inputs = [from(T.leaf(0)), ...(empty === undefined ? [] : [empty])]
      for (const input of inputs) {
        const result = plain(await run(input))
        if (isObject(result) && result['_tag'] === 'Left')
          for (const error of [result['left']].flat())
            expect(error).toMatchObject({ _tag: expect.any(String), message: expect.any(String) })
      }
    })

    if (same)
      test('gives back its input when it changes nothing', async () => {
        for (const input of [...oddInputs().map(({ bare }) => bare), chainInput()])
          expect(unwrap(await same(input))).toBe(subject(input))
      })

    if (edit)
      test('shares what it does not touch', async () => {
        const before = objectsIn(subject(bushyInput()))
        const after = objectsIn(unwrap(await edit(bushyInput())))
        const fresh = [...after].filter((object) => !before.has(object)).length
        expect(fresh).toBeGreaterThan(0)
        expect(fresh).toBeLessThan(after.size / 4)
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
