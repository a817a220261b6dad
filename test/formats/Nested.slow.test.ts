// Objects that are more than plain data: instances of classes, and data that repeats itself.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import { Forest as F, Nested, Rewrite } from 'fp-ts-trees'
import * as O from 'fp-ts/Option'
import type { Nodes, Root } from 'mdast'
import { expect, expectTypeOf, test } from 'vitest'
import { run } from '../support/run.js'
import { getLeft, getRight } from '../support/trees.js'

class Model {
  readonly #title: string
  readonly #children: ReadonlyArray<Item>
  constructor(title: string, children: ReadonlyArray<Item> = []) {
    this.#title = title
    this.#children = children
  }
  get title() {
    return this.#title
  }
  get children() {
    return this.#children
  }
}
class Item extends Model {
  readonly own = 1
  get owner(): string {
    throw new Error('not loaded')
  }
  save() {}
}
const tea = new Item('Tea', [new Item('Green')])

test('the getters of a class are fields, on the way in and on the way out', () => {
  const trees = getRight(Nested.toForest()(tea))
  expect(trees).toStrictEqual([F.make({ own: 1, title: 'Tea' }, [F.leaf({ own: 1, title: 'Green' })])])
  expect(() => trees[0]!.value.owner).toThrow('not loaded')
  expect(JSON.stringify(getRight(Nested.fromForest()([F.leaf(tea)])))).toBe(
    '[{"own":1,"children":[],"title":"Tea"}]'
  )
  expect(Nested.toForest()(Object.create({ inherited: 1 }))).toEqual(E.right([F.leaf({ inherited: 1 })]))
})

test('a shape that calls the constructor rewrites a class with private state', () => {
  const shape: Rewrite.Shape<Item> = {
    children: (item) => item.children,
    withChildren: (item, items) => new Item(item.title, items)
  }
  const renamed = Rewrite.bottomUp(shape)((item) =>
    item.title === 'Green' ? O.some(new Item('Black')) : O.none
  )(tea)
  expect([renamed.title, renamed.children[0]!.title]).toEqual(['Tea', 'Black'])
})

test('the type of a value covers the descendants', () => {
  const [company] = getRight(
    Nested.toForest()({ company: 'Acme', children: [{ person: 'Ann', children: [{ pet: 1 }] }] })
  )
  // @ts-expect-error a value may be a person
  expect(company!.children[0]!.value.company).toBeUndefined()
  expect(F.toReadonlyArray([company!]).map((value) => ('pet' in value ? value.pet : 0))).toEqual([0, 0, 1])
  expectTypeOf<Nested.Fields<Root, 'children'>['type']>().toEqualTypeOf<Nodes['type']>()
})

test('children of an unchecked or generic type leave the fields of the root readable', () => {
  const lengthOf = ({ title }: { title: string }) => title.length
  const unchecked = { title: 'Tea', children: [] as Array<unknown> }
  const nullable = { title: 'Tea', children: [] as Array<null | object> }
  expect(F.map(lengthOf)(getRight(Nested.toForest()(unchecked)))).toEqual([F.leaf(3)])
  expect(F.map(lengthOf)(getRight(Nested.toForest()(nullable)))).toEqual([F.leaf(3)])
  const titleOf = <T extends { title: string; children?: Array<T> }>(top: T) =>
    getRight(Nested.toForest()(top))[0]!.value.title
  expect(titleOf({ title: 'Tea' })).toBe('Tea')
})

test('with omitEmpty, a leaf comes back without children', () => {
  const data = [{ n: 1, children: [{ n: 2 }] }]
  expect(pipe(data, Nested.toForest(), getRight, Nested.fromForest({ omitEmpty: true }))).toStrictEqual(
    E.right(data)
  )
})

test('maxNodes counts every repeat, exactly', () => {
  const shared = [{}, { children: [{}] }]
  const data = [{ children: shared }, { children: shared }]
  expect(F.size(getRight(Nested.toForest({ maxNodes: 8 })(data)))).toBe(8)
  expect(getLeft(Nested.toForest({ maxNodes: 7 })(data))).toMatchObject([{ _tag: 'TooLarge', maxNodes: 7 }])
  const inner = { x: 1, y: 2 }
  expect([6, 5].map((maxNodes) => Nested.fromRecord({ maxNodes })({ a: inner, b: inner })._tag)).toEqual([
    'Right',
    'Left'
  ])
})

test('the locations of a fault on each of 10,000 levels are short, and the first ones whole', () => {
  let deep: object = { children: [null] }
  for (let level = 1; level < 10_000; level++) deep = { children: [deep, null] }
  const locations = getLeft(Nested.toForest()(deep)).map(({ location }) => location)
  expect([locations[0], locations.at(-1)]).toEqual([`$${'.children[0]'.repeat(10_000)}`, '$.children[1]'])
  expect(locations[10]).toMatch(/^\$\.\.\.\(19968 steps\)(\.children\[0\]){5}\.children\[1\]$/)
  expect(locations.join('').length).toBeLessThan(2_500_000)
})

test('under a heap of 128 MB, each reader ends on input that unfolds to an enormous size', async () => {
  const script = `
    import { Json, Nested, Outline, Paths } from './src/index.ts'
    const shared = Array.from({ length: 2000 }, () => ({}))
    let doubled = {}, record = {}
    for (let level = 0; level < 40; level++) [doubled, record] = [{ children: [doubled, doubled] }, { a: record, b: record }]
    const results = [
      Nested.toForest()(shared.map(() => ({ children: shared }))),
      Nested.toForest()(doubled),
      Nested.toForest()({ children: new Array(1e9) }),
      Nested.fromRecord()(record),
      Paths.toForest({ maxNodes: 1000 })(['a/'.repeat(1e7)]),
      Outline.parse('\\r'.repeat(6e7)),
      Json.decode({ format: 'fp-ts-trees/forest', version: 1, roots: 1e15, childCounts: [], values: [] })
    ]
    console.log(results.map((result) => result.left?.[0]._tag ?? 'Right').join())`
  const flags = ['--max-old-space-size=128', '--import', 'tsx', '--input-type=module', '-e', script]
  expect(await run(process.execPath, flags)).toBe(
    'Right,TooLarge,TooLarge,TooLarge,TooLarge,Incomplete,Truncated\n'
  )
})
