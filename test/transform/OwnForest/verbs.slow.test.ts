import * as N from 'fp-ts/number'
import * as Ord from 'fp-ts/Ord'
import { Forest as F, Memo, OwnForest } from 'fp-ts-trees'
import { expect, test } from 'vitest'
import { getRight, getSome } from '../../support/trees.js'

type Item = { id: number; children?: Array<Item> }
const shape = OwnForest.fieldShape<Item>('children')
const SIZE = 1_000_000

const inputs = {
  deep: () => {
    let roots: Array<Item> = [{ id: SIZE - 1 }]
    for (let id = SIZE - 2; id >= 0; id--) roots = [{ id, children: roots }]
    return roots
  },
  wide: () => [{ id: 0, children: Array.from({ length: SIZE - 1 }, (_, index) => ({ id: index + 1 })) }]
}

test.each(Object.entries(inputs))('every verb works on 1,000,000 nodes, %s', (_, make) => {
  const isLast = (item: Item) => item.id === SIZE - 1
  const size = (roots: Array<Item>) =>
    OwnForest.rebuild(shape)<number>((_, below) => [below.reduce((a, b) => a + b, 1)])(roots).reduce(
      (a, b) => a + b
    )
  const roots = make()
  const renamed = (item: Item) => (isLast(item) ? { id: -1 } : item)
  const isRenamed = (edited: Array<Item>) =>
    OwnForest.lookup(shape)((item) => item.id === -1)(edited)._tag === 'Some'

  expect(OwnForest.toArray(shape)(roots).length).toBe(SIZE)
  expect(OwnForest.leaves(shape)(roots).at(-1)).toEqual({ id: SIZE - 1 })
  expect(OwnForest.findAll(shape)(isLast)(roots)).toEqual([
    getSome(OwnForest.findFirst(shape)(isLast)(roots))
  ])
  expect(OwnForest.reduce(shape)(0, (count) => count + 1)(roots)).toBe(SIZE)
  expect(OwnForest.fold(shape)<number>((_, below) => below.reduce((a, b) => a + b, 1))(roots)).toEqual([SIZE])
  const path = getSome(OwnForest.findPath(shape)(isLast)(roots))
  expect(Array.from(OwnForest.walk(shape)()(roots)).at(-1)?.path.join() === path.join()).toBe(true)
  expect(size(OwnForest.keepMatches(shape)(isLast)(roots))).toBe(path.length)

  expect(getSome(OwnForest.trail(shape)(isLast)(roots)).at(-1)).toEqual({ id: SIZE - 1 })
  expect(isRenamed(getSome(OwnForest.insertAt(shape)({ into: isLast }, { id: -1 })(roots)))).toBe(true)
  expect(isRenamed(getSome(OwnForest.modifyAt(shape)(isLast, renamed)(roots)))).toBe(true)
  expect(isRenamed(OwnForest.map(shape)(renamed)(roots))).toBe(true)
  expect(size(getSome(OwnForest.deleteAt(shape)(isLast)(roots)))).toBe(SIZE - 1)
  expect(size(OwnForest.filter(shape)((item) => !isLast(item))(roots))).toBe(SIZE - 1)
  expect(getRight(OwnForest.move(shape)(isLast, { into: null })(roots)).map(({ id }) => id)).toEqual([
    0,
    SIZE - 1
  ])
  expect(OwnForest.sortChildren(shape)(Ord.contramap((item: Item) => item.id)(N.Ord))(roots) === roots).toBe(
    true
  )
  expect(OwnForest.fromForest(shape)(OwnForest.toForest(shape)(roots))[0] === roots[0]).toBe(true)
  expect(F.size(Memo.toForest(shape)(roots))).toBe(SIZE)
})
