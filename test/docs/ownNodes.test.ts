// The warnings of docs/own-nodes.md that have no block of code beside them.
import { flow } from 'fp-ts/function'
import { produce } from 'immer'
import { Forest, Memo, OwnForest, Rewrite } from 'fp-ts-trees'
import { describe, expect, test } from 'vitest'
import { getRight, getSome } from '../support/trees.js'

type Item = { id: string; parent?: Item; children?: Array<Item> }
const shape = OwnForest.fieldShape<Item>('children')
const leaves = (ids: string) => [...ids].map((id): Item => ({ id }))

test('fieldShape does not visit an only child that is an object, and a rebuild can drop it', () => {
  const roots = [{ id: 'a', children: { id: 'b' } as never }]
  expect(OwnForest.lookup(shape)((item) => item.id === 'b')(roots)._tag).toBe('None')
  expect(OwnForest.rebuild(shape)((item, children) => [{ ...item, children }])(roots)).toEqual([
    { id: 'a', children: [] }
  ])
})

test('the fieldShape of Rewrite overwrites text, and that of OwnForest refuses', () => {
  const text = { id: 'a', children: 'text' as never }
  expect(Rewrite.fieldShape<Item>('children').withChildren(text, [])).toEqual({ id: 'a', children: [] })
  expect(shape.withChildren(text, [])).toBe(text)
})

test('an index counts the children before the move', () => {
  expect(getRight(OwnForest.move(shape)([0], { into: null, index: 2 })(leaves('abc')))).toEqual(leaves('bac'))
})

describe('a copy is shallow', () => {
  test('a link still points to the old parent, and trail gives the new one', () => {
    const old: Item = { id: 'p' }
    old.children = leaves('ab').map((child) => ({ ...child, parent: old }))
    const edited = getSome(OwnForest.deleteAt(shape)([0, 1])([old]))
    const [parent, child] = getSome(OwnForest.trail(shape)([0, 0])(edited))
    expect([child!.parent === old, parent === edited[0], parent === old]).toEqual([true, true, false])
  })

  type Counted = { readonly children: ReadonlyArray<Counted>; count(): number }
  class Private {
    readonly #offset = 0
    constructor(readonly children: ReadonlyArray<Counted>) {}
    count() {
      return this.#offset + this.children.length
    }
  }
  class Getter {
    constructor(readonly list: ReadonlyArray<Counted>) {}
    get children() {
      return this.list
    }
    count() {
      return this.list.length
    }
  }
  class Arrow {
    constructor(readonly children: ReadonlyArray<Counted>) {}
    count = () => this.children.length
  }

  test.each([Private, Getter, Arrow])('%o needs its constructor', (Class) => {
    const countAfterDelete = (each: OwnForest.Shape<Counted>) => {
      try {
        return getSome(OwnForest.deleteAt(each)([0, 0])([new Class([new Class([])])]))[0]!.count()
      } catch {
        return 'throws'
      }
    }
    expect(countAfterDelete(OwnForest.fieldShape<Counted>('children'))).not.toBe(0)
    expect(
      countAfterDelete({ children: (node) => node.children, withChildren: (_, list) => new Class(list) })
    ).toBe(0)
  })
})

describe('after Memo.toForest', () => {
  const items: Array<Item> = [{ id: 'r', children: [{ id: 's', children: leaves('abcd') }, { id: 't' }] }]
  const edited = getSome(OwnForest.modifyAt(shape)([0, 1], () => ({ id: 'u' }))(items))

  test('a scanDown that returns objects computes all under the root again, and mapAccumDown only the path', () => {
    const seen: Array<string> = []
    const row = ({ id }: Item, depth: number) => {
      seen.push(id)
      return { id, depth }
    }
    const afterEdit = (view: (roots: Array<Item>) => unknown) => {
      view(items)
      seen.length = 0
      view(edited)
      return seen.join('')
    }
    const scan = Memo.scanDown({ id: '', depth: -1 }, (above, item: Item) => row(item, above.depth + 1))
    const accumulate = Memo.mapAccumDown(0, (depth, item: Item) => [depth + 1, row(item, depth)])
    expect(afterEdit(flow(Memo.toForest(shape), scan))).toBe('rsabcdu')
    expect(afterEdit(flow(Memo.toForest(shape), accumulate))).toBe('ru')
  })

  test('what a stage made of an immer draft throws once the recipe has returned', () => {
    let forest: Forest.Forest<Item> = []
    produce(items, (draft) => void (forest = Memo.toForest(shape)(draft)))
    expect(() => forest[0]!.value.id).toThrow('revoked')
  })
})
