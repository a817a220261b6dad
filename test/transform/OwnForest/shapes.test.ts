// Nodes that cannot hold children, nodes in two places, and the faults of a move.
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import { produce } from 'immer'
import { BinaryTree as B, Forest as F, Memo, OwnForest, Rewrite } from 'fp-ts-trees'
import { describe, expect, test } from 'vitest'
import { deepFreeze, getLeft, getRight, getSome } from '../../support/trees.js'

type Item = { id: number; children?: Array<Item> | null }
const items = OwnForest.fieldShape<Item>('children')
const hasId = (id: number) => (item: Item) => item.id === id

describe('a union in which only folders hold children', () => {
  type Entry = { page: string } | { folder: string; entries: ReadonlyArray<Entry> }
  const shape: OwnForest.Shape<Entry> = {
    children: (entry) => ('folder' in entry ? entry.entries : []),
    withChildren: (entry, entries) => ('folder' in entry ? { ...entry, entries } : entry)
  }
  const a = { page: 'a' }
  const b = { page: 'b' }
  const c = { page: 'c' }
  const site: ReadonlyArray<Entry> = deepFreeze([{ folder: 'docs', entries: [a, b] }, c])

  test('a page takes no child, even if the shape copies it', () => {
    const copying: typeof shape = {
      ...shape,
      withChildren: (entry, list) => ({ ...shape.withChildren(entry, list) })
    }
    for (const each of [shape, copying])
      expect(OwnForest.insertAt(each)({ into: [0, 1] }, c)(site)).toEqual(O.none)
  })

  test.each([
    [[1], [0, 0]],
    [[0, 0], [1]],
    [
      [0, 0],
      [0, 1]
    ]
  ])('a move of %j into the page %j is refused', (from, to) => {
    expect(getLeft(OwnForest.move(shape)(from, { into: to })(site))).toMatchObject({
      _tag: 'CannotHoldChildren',
      from,
      to
    })
  })

  test('a page takes siblings, and a folder children', () => {
    const expected = E.right([{ folder: 'docs', entries: [a, c, b] }])
    expect(OwnForest.move(shape)([1], { after: [0, 0] })(site)).toEqual(expected)
    expect(OwnForest.move(shape)([1], { into: [0], index: 1 })(site)).toEqual(expected)
  })

  test('fromForest puts the children of a page after it', () => {
    const forest = [F.make<Entry>(site[0]!, [F.make(a, [F.leaf(c)]), F.leaf(b)])]
    expect(OwnForest.fromForest(shape)(forest)).toEqual([{ folder: 'docs', entries: [a, c, b] }])
  })

  test('a folder that takes only pages loses nothing', () => {
    const flat: typeof shape = {
      ...shape,
      withChildren: (entry, list) =>
        shape.withChildren(
          entry,
          list.filter((each) => 'page' in each)
        )
    }
    const empty = { folder: 'new', entries: [] }
    expect(OwnForest.insertAt(flat)({ before: [0, 0] }, empty)(site)).toEqual(O.none)
    expect(OwnForest.modifyAt(flat)([0, 0], () => empty)(site)).toEqual(O.none)
    expect(OwnForest.fromForest(flat)([F.make<Entry>(site[0]!, [F.leaf<Entry>(a), F.leaf(empty)])])).toEqual([
      { folder: 'docs', entries: [] },
      a,
      empty
    ])
  })

  test('a folder that will not let go of its pages keeps them, and none is doubled', () => {
    const locked: typeof shape = { ...shape, withChildren: (entry) => entry }
    expect(OwnForest.deleteAt(locked)([0, 0])(site)).toEqual(O.none)
    for (const place of [{ into: null }, { after: [0, 1] }])
      expect(getLeft(OwnForest.move(locked)([0, 0], place)(site))._tag).toBe('CannotHoldChildren')
  })
})

describe('fieldShape', () => {
  const anything = OwnForest.fieldShape<{ children?: unknown }>('children')

  test.each([
    [{ children: 'text' }],
    [{ children: true }],
    [{ children: {} }],
    ['text'],
    [0],
    [null],
    [undefined]
  ])('%j is a leaf that takes no child', (node) => {
    const roots = [node as object]
    expect(OwnForest.toForest(anything)(roots)).toEqual([F.leaf(node)])
    expect(OwnForest.lookup(anything)([0])(roots)).toEqual(O.some(node))
    expect(OwnForest.insertAt(anything)({ into: [0] }, {})(roots)).toEqual(O.none)
  })

  test('a copy keeps the other fields, and a parent keeps an empty list', () => {
    const roots = [{ id: 1, note: 'kept', children: [{ id: 2 }] }]
    const expected = [{ id: 1, note: 'kept', children: [] }]
    expect(OwnForest.deleteAt(items)([0, 0])(roots)).toStrictEqual(O.some(expected))
    expect(OwnForest.filter(items)(hasId(1))(roots)).toStrictEqual(expected)
  })
})

describe('a shape with fixed places', () => {
  const shape = Rewrite.binaryTreeShape<number>()
  const roots = [B.node(B.of(1), 2, B.of(3))]
  const withoutOne = B.node(B.leaf, 2, B.of(3))

  test('a child that goes leaves the placeholder, and a root leaves nothing', () => {
    expect(OwnForest.deleteAt(shape)([0, 0])(roots)).toEqual(O.some([withoutOne]))
    expect(OwnForest.deleteAt(shape)([0])(roots)).toEqual(O.some([]))
    expect(OwnForest.filter(shape)((tree) => B.isLeaf(tree) || tree.value > 1)([B.of(0), ...roots])).toEqual([
      withoutOne
    ])
    expect(OwnForest.move(shape)([0, 0], { before: [0] })(roots)).toEqual(E.right([B.of(1), withoutOne]))
  })

  test('the placeholder is that of the shape, and a root that moves leaves none', () => {
    type Slots = string | ReadonlyArray<Slots>
    const slots: OwnForest.Shape<Slots> = {
      children: (node) => (typeof node === 'string' ? [] : node),
      withChildren: (_, list) => list,
      placeholder: '-'
    }
    expect(OwnForest.filter(slots)((node) => node !== 'a')([['a', 'b']])).toEqual([['-', 'b']])
    expect(OwnForest.move(slots)([0], { into: [1] })(['a', ['b']])).toEqual(E.right([['b', 'a']]))
    expect(OwnForest.move(slots)([0, 0], { into: [0, 1] })([['a', ['b']]])).toEqual(
      E.right([['-', ['b', 'a']]])
    )
  })

  test('two children can swap, and a third does not fit', () => {
    expect(OwnForest.move(shape)([0, 0], { into: [0] })(roots)).toEqual(
      E.right([B.node(B.of(3), 2, B.of(1))])
    )
    expect(OwnForest.insertAt(shape)({ into: [0] }, B.of(4))(roots)).toEqual(O.none)
  })
})

describe('one node in two places', () => {
  const twice = { id: 2, children: [{ id: 3 }] }
  const roots: Array<Item> = deepFreeze([{ id: 1, children: [twice] }, twice])

  test('an edit changes one place, and a predicate means the first', () => {
    const edited = getSome(OwnForest.deleteAt(items)(hasId(3))(roots))
    expect(edited[0]).toEqual({ id: 1, children: [{ id: 2, children: [] }] })
    expect(edited[1]).toBe(twice)
  })

  test('it can move into its other place', () => {
    expect(OwnForest.move(items)([1], { into: [0, 0] })(roots)).toEqual(
      E.right([{ id: 1, children: [{ id: 2, children: [{ id: 3 }, twice] }] }])
    )
  })

  test('filter and toForest reach both places', () => {
    const empty = { id: 2, children: [] }
    expect(OwnForest.filter(items)((item) => item.id !== 3)(roots)).toEqual([
      { id: 1, children: [empty] },
      empty
    ])
    expect(Memo.toForest(items)(roots)).toEqual(OwnForest.toForest(items)(roots))
  })
})

describe('the fault of a move', () => {
  const roots: Array<Item> = [{ id: 1, children: [{ id: 2 }, { id: 3 }] }]

  test.each<[OwnForest.At<Item>, OwnForest.Place<Item>, Partial<OwnForest.MoveError>]>([
    [
      hasId(9),
      { into: null },
      {
        _tag: 'NoSuchSource',
        from: null,
        to: [],
        message: 'Cannot move a matching node into the top level: the node to move was not found.'
      }
    ],
    [[4], { after: hasId(3) }, { _tag: 'NoSuchSource', from: [4], to: [0, 1] }],
    [
      hasId(2),
      { before: hasId(9) },
      {
        _tag: 'NoSuchTarget',
        from: [0, 0],
        to: null,
        message: 'Cannot move the node at [0, 0] before a matching node: the target was not found.'
      }
    ],
    [[0], { into: [0, 7] }, { _tag: 'NoSuchTarget', from: [0], to: [0, 7] }],
    [hasId(1), { before: hasId(3) }, { _tag: 'IntoOwnSubtree', from: [0], to: [0, 1] }],
    [hasId(1), { into: hasId(1) }, { _tag: 'IntoOwnSubtree', from: [0], to: [0] }]
  ])('has the paths, also of what a predicate found (%#)', (at, place, fault) => {
    expect(getLeft(OwnForest.move(items)(at, place)(roots))).toMatchObject(fault)
  })

  test('keeps no path of the caller', () => {
    const path = [4]
    expect(getLeft(OwnForest.move(items)(path, { into: null })(roots)).from).not.toBe(path)
  })

  test.each([{ before: undefined }, { after: null }, { into: undefined }, {}])(
    '%j is no place, and not the top',
    (place) => {
      expect(OwnForest.insertAt(items)(place as never, { id: 9 })(roots)).toEqual(O.none)
      expect(getLeft(OwnForest.move(items)([0, 0], place as never)(roots))).toMatchObject({
        _tag: 'NoSuchTarget',
        to: null
      })
    }
  )
})

test('fromForest gives a node the children that it has in the forest, in place of its own', () => {
  expect(
    OwnForest.fromForest(items)([F.leaf({ id: 1, children: [{ id: 2 }] }), F.leaf({ id: 3, children: null })])
  ).toEqual([
    { id: 1, children: [] },
    { id: 3, children: null }
  ])
})

test('sortChildren asks the order about a node that is undefined', () => {
  const leaves: OwnForest.Shape<number | undefined> = { children: () => [], withChildren: (node) => node }
  const missingFirst = Ord.contramap((n: number | undefined) => n ?? -Infinity)(N.Ord)
  expect(OwnForest.sortChildren(leaves)(missingFirst)([1, undefined])).toEqual([undefined, 1])
})

test('after an edit by immer, the stages work only on its path', () => {
  const calls: Array<number> = []
  const toForest = Memo.toForest(items)
  const sizes = Memo.scanUp((item: Item, below: Array<number>) => {
    calls.push(item.id)
    return below.reduce((sum, size) => sum + size, 1)
  })
  const before: Array<Item> = [{ id: 1, children: [{ id: 2 }, { id: 3, children: [{ id: 4 }] }] }, { id: 5 }]
  sizes(toForest(before))
  calls.length = 0
  const after = produce(before, (draft) => void draft[0]!.children![1]!.children!.push({ id: 6 }))
  expect(pipe(after, toForest, sizes, F.toReadonlyArray)).toEqual([5, 1, 3, 1, 1, 1])
  expect(calls).toEqual([6, 3, 1])
  expect(getRight(OwnForest.move(items)(hasId(6), { into: null })(after))).toHaveLength(3)
})

test('a search and a filter go deeper than the call stack', () => {
  let roots: Array<Item> = [{ id: 0 }]
  for (let id = 1; id < 25_000; id++) roots = [{ id, children: roots }]
  expect(OwnForest.lookup(items)(hasId(0))(roots)).toEqual(O.some({ id: 0 }))
  expect(OwnForest.filter(items)(() => true)(roots) === roots).toBe(true)
})

test('a path that is one past the end names no node', () => {
  const roots = [{ id: 1, children: [{ id: 2 }] }]
  expect(OwnForest.lookup(items)([1])(roots)).toEqual(O.none)
  expect(OwnForest.deleteAt(items)([0, 1])(roots)).toEqual(O.none)
})

test.each([
  [100, [0, 1]],
  [4, [0, 1, 2, 3]]
])(
  'a search among %i leaves reads each at most once, and reads ahead only in a short list',
  (length, expected) => {
    const read: Array<number> = []
    const watched = {
      children: (item: Item) => {
        read.push(item.id)
        return items.children(item)
      }
    }
    const roots = Array.from({ length }, (_, id) => ({ id }))
    expect(OwnForest.lookup(watched)(hasId(2))(roots)).toEqual(O.some({ id: 2 }))
    expect(read).toEqual(expected)
  }
)
