// Each verb beside its namesake in Forest.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import { Forest as F, Memo, OwnForest } from 'fp-ts-trees'
import { describe, expect, test } from 'vitest'
import { check } from '../../support/laws.js'
import { anyForest, locate, numbered, random } from '../../support/trees.js'
import type { Node } from './kinds.js'
import { allNodes, expectSharing, idsOf, kinds, nodesOf } from './kinds.js'

type Next = (bound: number) => number
type Ids = F.Forest<number>

const NO_PATHS = [[], [99], [-1], [0.5], [NaN], [0, 99], [99, 0]]

/** A node or none, as a path for `Forest`, and as a path or a predicate for `OwnForest`. */
const pick = (ids: Ids, next: Next): { path: F.Path; at: OwnForest.At<Node> } => {
  const all = locate(ids)
  // Nodes at the end lie deepest, and are often neighbours.
  const found = next(8) === 0 ? undefined : all.at(next(2) === 0 ? next(all.length) : -1 - next(6))
  if (next(2) === 0) {
    const path = found?.path ?? NO_PATHS[next(NO_PATHS.length)]!
    return { path, at: Object.freeze(path) }
  }
  // The ids count up in pre-order, so this is the first of many matches.
  return { path: found?.path ?? [99], at: (node) => found !== undefined && node.id >= found.subtree.value }
}

const pickPlace = (ids: Ids, next: Next): { place: F.Place; own: OwnForest.Place<Node> } => {
  const { path, at } = pick(ids, next)
  const index = [0, 1, 2, 3, 9, -1, 0.5, undefined][next(8)]
  const withIndex = (parent: F.Path): F.Place =>
    index !== undefined && O.isSome(F.lookup([...parent, index])(ids))
      ? { before: [...parent, index] }
      : { into: parent }
  return [
    { place: { before: path }, own: { before: at } },
    { place: { after: path }, own: { after: at } },
    { place: { into: path }, own: { into: at } },
    { place: withIndex(path), own: { into: at, index } },
    { place: withIndex([]), own: { into: null, index } }
  ][next(5)]!
}

const NEW = F.make(-1, [F.leaf(-2)])

describe.each(Object.entries(kinds))('%s', (_, kind) => {
  const { shape, make } = kind
  const forAll = (law: (ids: Ids, nodes: ReadonlyArray<Node>, next: Next) => void) =>
    check([anyForest.map(numbered), fc.nat()], (ids, seed) => {
      const nodes = nodesOf(kind, ids)
      const next = random(seed)
      for (let turn = 0; turn < (F.size(ids) > 100 ? 1 : 5); turn++) law(ids, nodes, next)
    })
  const agree = (
    nodes: ReadonlyArray<Node>,
    result: O.Option<ReadonlyArray<Node>>,
    expected: O.Option<Ids>
  ) => {
    expect(O.map((edited: ReadonlyArray<Node>) => idsOf(kind, edited))(result)).toEqual(expected)
    if (O.isSome(result)) expectSharing(kind, nodes, result.value)
  }
  const renamed = (node: Node) => make(node.id + 1000, [...shape.children(node)])

  test('lookup and trail give the nodes themselves', () =>
    forAll((ids, nodes, next) => {
      const { path, at } = pick(ids, next)
      const all = allNodes(kind, nodes)
      const found = locate(ids).find((each) => each.path.join() === path.join())
      const expected = found ? [...found.ancestors, found.subtree.value] : undefined
      const trail = O.toUndefined(OwnForest.trail(shape)(at)(nodes))
      expect(trail?.map((node) => all.indexOf(node))).toEqual(expected)
      expect(OwnForest.lookup(shape)(at)(nodes)).toEqual(O.fromNullable(trail?.at(-1)))
    }))

  test('a predicate sees the nodes in pre-order, once, up to its match', () =>
    forAll((ids, nodes, next) => {
      const last = F.size(ids) - next(4)
      const seen: Array<unknown> = []
      const isLast = (...given: Array<Node>) => {
        seen.push(...given.map((node) => node.id))
        return given[0]!.id === last
      }
      OwnForest.deleteAt(shape)(isLast)(nodes)
      expect(seen).toEqual(F.toReadonlyArray(ids).slice(0, last < 0 ? undefined : last + 1))
    }))

  test('insertAt', () =>
    forAll((ids, nodes, next) => {
      const { place, own } = pickPlace(ids, next)
      const gap = (path: F.Path, shift: number) =>
        O.flatMap(F.lookup(path)(ids), () => F.insertAt(path.with(-1, path.at(-1)! + shift), NEW)(ids))
      const expected =
        'into' in place
          ? F.appendAt(place.into, NEW)(ids)
          : 'before' in place
            ? gap(place.before, 0)
            : gap(place.after, 1)
      agree(nodes, OwnForest.insertAt(shape)(own, nodesOf(kind, [NEW])[0]!)(nodes), expected)
    }))

  test('modifyAt', () =>
    forAll((ids, nodes, next) => {
      const { path, at } = pick(ids, next)
      agree(
        nodes,
        OwnForest.modifyAt(shape)(at, renamed)(nodes),
        F.modifyValueAt(path, (id: number) => id + 1000)(ids)
      )
      agree(
        nodes,
        OwnForest.modifyAt(shape)(at, () => make(-1, []))(nodes),
        F.updateAt(path, F.leaf(-1))(ids)
      )
      agree(nodes, OwnForest.modifyAt(shape)(at, (node) => node)(nodes), O.as(F.lookup(path)(ids), ids))
    }))

  test('deleteAt', () =>
    forAll((ids, nodes, next) => {
      const { path, at } = pick(ids, next)
      agree(nodes, OwnForest.deleteAt(shape)(at)(nodes), F.deleteAt(path)(ids))
    }))

  test('move', () =>
    forAll((ids, nodes, next) => {
      const { path, at } = pick(ids, next)
      const { place, own } = pickPlace(ids, next)
      const moved = OwnForest.move(shape)(at, own)(nodes)
      const expected = F.move(path, place)(ids)
      expect(E.isLeft(moved) && moved.left._tag).toBe(E.isLeft(expected) && expected.left._tag)
      agree(nodes, O.fromEither(moved), O.fromEither(expected))
    }))

  test('map', () =>
    forAll((ids, nodes, next) => {
      const every = 1 + next(30)
      const isChosen = (id: number) => id % every === every - 1
      const mapped = OwnForest.map(shape)((node) => (isChosen(node.id) ? renamed(node) : node))(nodes)
      agree(nodes, O.some(mapped), O.some(F.map((id: number) => (isChosen(id) ? id + 1000 : id))(ids)))
    }))

  test('map goes children first, and shows a node its new children', () =>
    forAll((ids, nodes) => {
      const seen: Array<unknown> = []
      OwnForest.map(shape)((node) => {
        seen.push([node.id, shape.children(node).map(({ id }) => id - 1000)])
        return renamed(node)
      })(nodes)
      const expected: Array<unknown> = []
      F.fold((id: number, below: Array<number>) => {
        expected.push([id, below])
        return id
      })(ids)
      expect(seen).toEqual(expected)
    }))

  test('filter, which asks about the same nodes in the same order', () =>
    forAll((ids, nodes, next) => {
      const gone = [next(F.size(ids) + 1), F.size(ids) - next(5), F.size(ids) - next(9)].slice(next(3))
      const asking = (asked: Array<number>) => (id: number) => {
        asked.push(id)
        return !gone.includes(id)
      }
      const ours: Array<number> = []
      const theirs: Array<number> = []
      const kept = OwnForest.filter(shape)((node) => asking(ours)(node.id))(nodes)
      agree(nodes, O.some(kept), O.some(F.filter(asking(theirs))(ids)))
      expect(ours).toEqual(theirs)
    }))

  test('sortChildren, with many ties', () =>
    forAll((ids, nodes, next) => {
      const classes = 1 + next(4)
      const byRest = Ord.contramap((id: number) => id % classes)(N.Ord)
      const sorted = OwnForest.sortChildren(shape)(Ord.contramap((node: Node) => node.id)(byRest))(nodes)
      agree(nodes, O.some(sorted), O.some(F.sortChildren(byRest)(ids)))
    }))

  test('rebuild lifts children, keeps matches, and shares what its callback gives back', () =>
    forAll((ids, nodes, next) => {
      const every = 2 + next(20)
      const isChosen = (id: number) => id % every === 1
      const keep = (node: Node, children: Array<Node>) => {
        const own = shape.children(node)
        const isSame =
          own.length === children.length && own.every((child, index) => child === children[index])
        return [isSame ? node : shape.withChildren(node, children)]
      }
      const lift = OwnForest.rebuild(shape)((node, children) =>
        isChosen(node.id) ? children : keep(node, children)
      )
      agree(nodes, O.some(lift(nodes)), O.some(F.unwrapWhere(isChosen)(ids)))
      const search = OwnForest.rebuild(shape)((node, children) =>
        isChosen(node.id) || children.length > 0 ? keep(node, children) : []
      )
      agree(nodes, O.some(search(nodes)), O.some(F.keepMatches(isChosen)(ids)))
    }))

  test('rebuild changes the type, and sees untouched nodes', () =>
    forAll((ids, nodes) => {
      const all = allNodes(kind, nodes)
      const toIds = OwnForest.rebuild(shape)<F.Tree<number>>((node, children) => [
        F.make(all.indexOf(node), children)
      ])
      expect(toIds(nodes)).toEqual(ids)
    }))

  test('toForest has the nodes as its values, and fromForest gives them back', () =>
    forAll((ids, nodes) => {
      const all = allNodes(kind, nodes)
      for (const forest of [OwnForest.toForest(shape)(nodes), Memo.toForest(shape)(nodes)]) {
        expect(F.map((node: Node) => all.indexOf(node))(forest)).toEqual(ids)
        expect(OwnForest.fromForest(shape)(forest).map((node) => nodes.indexOf(node))).toEqual([
          ...nodes.keys()
        ])
      }
    }))

  test('fromForest is the way back after moveAll', () =>
    forAll((ids, nodes, next) => {
      const moveAll = F.moveAll([pick(ids, next).path, pick(ids, next).path], pickPlace(ids, next).place)
      const moved = pipe(
        OwnForest.toForest(shape)(nodes),
        moveAll,
        E.map(OwnForest.fromForest(shape)),
        E.map((roots) =>
          roots.length === nodes.length && roots.every((root, index) => root === nodes[index]) ? nodes : roots
        )
      )
      agree(nodes, O.fromEither(moved), O.fromEither(moveAll(ids)))
    }))

  test('Memo.toForest makes a subtree only for a node that is new', () =>
    forAll((ids, nodes, next) => {
      const stage = Memo.toForest(shape)
      const before = stage(nodes)
      const edited = E.getOrElse(() => nodes)(
        OwnForest.move(shape)(pick(ids, next).at, pickPlace(ids, next).own)(nodes)
      )
      const after = stage(edited)
      const old = new Set(allNodes(kind, nodes))
      expect(F.getEq<Node>({ equals: Object.is }).equals(after, OwnForest.toForest(shape)(edited))).toBe(true)
      expect(F.countShared(before)(after)).toBe(allNodes(kind, edited).filter((node) => old.has(node)).length)
      expect(stage(nodes)).toBe(before)
    }))
})
