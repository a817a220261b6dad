import fc from 'fast-check'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import * as RA from 'fp-ts/ReadonlyArray'
import * as B from 'fp-ts-trees/BinaryTree'
import { expect, test } from 'vitest'
import { check } from '../support/laws.js'
import { digit, getSome } from '../support/trees.js'

type Item = { readonly key: number; readonly arrival: number }
const byKey = Ord.contramap((item: Item) => item.key)(N.Ord)
const itemsOf = (keys: ReadonlyArray<number>) => keys.map((key, arrival) => ({ key, arrival }))

test('fromIterable gives the tree that inserting one by one does', () =>
  check([fc.array(fc.oneof(digit, fc.constant(NaN))), fc.array(digit)], (numbers, keys) => {
    const inserted = <A>(O: Ord.Ord<A>, values: ReadonlyArray<A>) =>
      values.reduce<B.BinaryTree<A>>((tree, a) => B.insert(O)(a)(tree), B.leaf)
    expect(B.fromIterable(N.Ord)(numbers)).toEqual(inserted(N.Ord, numbers))
    expect(B.fromIterable(byKey)(itemsOf(keys).values())).toEqual(inserted(byKey, itemsOf(keys)))
  }))

test('findFirst, findPath and exists find the leftmost match in any tree', () =>
  check([fc.array(digit), digit], (keys, wanted) => {
    const tree = B.fromHeapOrder(itemsOf(keys))
    const isWanted = ({ key }: Item) => key === wanted
    const expected = RA.findFirst(isWanted)(B.toReadonlyArray(tree))
    const atPath = O.map((path: B.Path) => (getSome(B.subtreeAt(path)(tree)) as B.Node<Item>).value)(
      B.findPath(isWanted)(tree)
    )
    expect([B.findFirst(isWanted)(tree), atPath, B.exists(isWanted)(tree)]).toEqual([
      expected,
      expected,
      O.isSome(expected)
    ])
  }))

test('lookupBy gives the leftmost value with that part', () =>
  check([fc.array(fc.nat(40)), digit], (numbers, tens) => {
    const [tree, part] = [B.fromIterable(N.Ord)(numbers), (n: number) => Math.floor(n / 10)]
    expect(B.lookupBy(N.Ord, part, tens)(tree)).toEqual(B.findFirst((n: number) => part(n) === tens)(tree))
  }))
