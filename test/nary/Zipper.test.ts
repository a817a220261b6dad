import fc from 'fast-check'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as F from 'fp-ts-trees/Forest'
import * as T from 'fp-ts-trees/Tree'
import * as Z from 'fp-ts-trees/Zipper'
import { expect, expectTypeOf, test } from 'vitest'
import { check } from '../support/laws.js'
import { digit, forest, forestOf, getSome, locate, numbered, show, star, tree } from '../support/trees.js'

type State = readonly [F.Forest<number>, F.Path]
type Cursor = Z.Zipper<number, 'forest'>

test('any script of moves and edits agrees with the same edits by path', () =>
  check(
    [
      forestOf(digit, 12)
        .map(numbered)
        .filter((trees) => trees.length > 0),
      fc.array(fc.nat(1000), { maxLength: 60, size: 'max' })
    ],
    (start, script) => {
      let [trees, path]: State = [start, [0]]
      let zipper = getSome(Z.fromForest(start))
      const versions = script.map((choice, step) => {
        const fresh = T.leaf(100 + step)
        const paths = locate(trees).map((node) => node.path)
        const here = paths.findIndex((other) => String(other) === String(path))
        const beside = (offset: number) => path.with(-1, path.at(-1)! + offset)
        const go = (to: F.Path | undefined, within = trees): State | undefined =>
          to && O.isSome(F.lookup(to)(within)) ? [within, to] : undefined
        const edit = (f: (trees: F.Forest<number>) => O.Option<F.Forest<number>>, to = path) =>
          go(to, getSome(f(trees)))
        const without = getSome(F.deleteAt(path)(trees))
        const steps: Array<[(zipper: Cursor) => Cursor | O.Option<Cursor>, State | undefined]> = [
          [Z.up, go(path.slice(0, -1))],
          [Z.down, go([...path, 0])],
          [Z.child(1), go([...path, 1])],
          [Z.left, go(beside(-1))],
          [Z.right, go(beside(1))],
          [Z.root, go(path.slice(0, 1))],
          [Z.next, go(paths[here + 1])],
          [
            Z.skip,
            go(paths.slice(here).find((other) => String(other.slice(0, path.length)) !== String(path)))
          ],
          [Z.previous, go(paths[here - 1])],
          [Z.goTo(paths[choice % paths.length]!), go(paths[choice % paths.length])],
          [
            Z.findFirst((n: number) => n % 3 === 0),
            go(
              locate(trees)
                .slice(here)
                .find((node) => node.subtree.value % 3 === 0)?.path
            )
          ],
          [Z.modifyValue((n: number) => n + 1), edit(F.modifyValueAt(path, (n: number) => n + 1))],
          [Z.replace(fresh), edit(F.updateAt(path, fresh))],
          [Z.insertBefore(fresh), edit(F.insertAt(path, fresh), beside(1))],
          [Z.insertAfter(fresh), edit(F.insertAt(beside(1), fresh))],
          [Z.prepend(fresh), edit(F.insertAt([...path, 0], fresh))],
          [Z.append(fresh), edit(F.appendAt(path, fresh))],
          [Z.remove, go(path, without) ?? go(beside(-1), without) ?? go(path.slice(0, -1), without)]
        ]
        const [apply, expected] = steps[choice % steps.length]!
        const result = apply(zipper)
        expect(result._tag === 'None').toBe(expected === undefined)
        if (result._tag !== 'None')
          [zipper, [trees, path]] = [result._tag === 'Some' ? result.value : result, expected!]
        expect([Z.path(zipper), Z.depth(zipper), O.some(Z.ancestors(zipper)), O.some(zipper.focus)]).toEqual([
          path,
          path.length - 1,
          F.ancestors(path)(trees),
          F.lookup(path)(trees)
        ])
        return [zipper, trees] as const
      })
      for (const [old, expected] of versions) {
        expect(Z.toForest(old)).toEqual(expected)
        if (expected === start) expect(Z.toForest(old)).toBe(start)
      }
    }
  ))

test('r(a, b, c, d): going to c and then up gives the very same object', () => {
  const input = tree('r(a, b, c, d)')
  const start = Z.fromTree(input)
  const back = pipe(start, Z.down, O.flatMap(Z.right), O.flatMap(Z.right), O.flatMap(Z.up), getSome)
  expect([back === start, back.focus === input]).toEqual([true, true])
})

test('the root of a tree gets no sibling and cannot be removed, and paths start below it', () => {
  const zipper = Z.fromTree(tree('r(a)'))
  const refused = [
    Z.insertBefore(tree('x')),
    Z.insertAfter(tree('x')),
    Z.remove,
    Z.up,
    Z.left,
    Z.previous,
    Z.skip,
    Z.goTo([0, 0]),
    Z.child(0.5),
    Z.child(-1)
  ]
  expect(refused.map((step) => step(zipper))).toEqual(refused.map(() => O.none))
  expect([Z.path(zipper), pipe(zipper, Z.goTo([0]), O.map(Z.value)), Z.fromForest([])]).toEqual([
    [],
    O.some('a'),
    O.none
  ])
})

test('a later change to the array of roots alters nothing', () => {
  const roots = [...forest('a, b')]
  const zipper = getSome(Z.fromForest(roots))
  roots.pop()
  expect(show(Z.toForest(zipper))).toBe('a, b')
})

test('editing each of 300,000 siblings in turn is linear', () => {
  let zipper = pipe(Z.fromTree(star(300_001)), Z.down, getSome)
  for (let next = O.some(zipper); O.isSome(next); next = Z.right(zipper))
    zipper = Z.modifyValue((n: number) => -n)(next.value)
  expect(Z.toTree(zipper).children.every(({ value }, index) => value === -1 - index)).toBe(true)
})

test('only a zipper over a tree gives a tree', () => {
  const edited = pipe(
    Z.fromTree(tree('r(a)')),
    Z.findFirst((name) => name.length > 0),
    O.map(Z.modifyValue((name) => name.trim()))
  )
  expectTypeOf(pipe(edited, O.map(Z.toTree))).toEqualTypeOf<O.Option<T.Tree<string>>>()
  // @ts-expect-error it may have several roots
  pipe(Z.fromForest(forest('a, b')), O.map(Z.toTree))
})
