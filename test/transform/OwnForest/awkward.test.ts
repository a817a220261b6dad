// Every edit with shapes that sort, copy or refuse their children, beside a model on a `Forest` of ids.
import fc from 'fast-check'
import * as E from 'fp-ts/Either'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import { Forest as F, OwnForest } from 'fp-ts-trees'
import { describe, expect, test } from 'vitest'
import { check } from '../../support/laws.js'
import {
  anyForest,
  deepFreeze,
  forest,
  getLeft,
  getRight,
  locate,
  numbered,
  random
} from '../../support/trees.js'

interface Node {
  readonly id: number
  readonly children: Nodes
}
type Nodes = ReadonlyArray<Node>
type Ids = F.Forest<number>

/** What a shape does with the children that it gets. */
interface Manner {
  /** The order in which it keeps them. */
  readonly rank?: (id: number, hasChildren: boolean) => number
  readonly copies?: true
  /** The parents that refuse every change, and what they give back. */
  readonly isLocked?: (id: number) => boolean
  readonly refusal?: (node: Node) => Node
  /** The children that it drops. */
  readonly isUnwelcome?: (id: number, parent: number) => boolean
}

const scrambled = (id: number) => (Math.abs(id) * 7919) % 10_007
const isLocked = (id: number) => id % 7 === 3 && id < 40
const manners: Record<string, Manner> = {
  'sorts by name': { rank: scrambled },
  'puts folders first': { rank: (id, hasChildren) => scrambled(id) + (hasChildren ? 0 : 20_000) },
  'copies its children': { copies: true },
  'sorts and copies': { rank: scrambled, copies: true },
  'refuses with the node itself': { isLocked, refusal: (node) => node },
  'refuses with a copy': { isLocked, refusal: (node) => ({ ...node, children: [...node.children] }) },
  'sorts, and refuses with a copy': { rank: scrambled, isLocked, refusal: (node) => ({ ...node }) },
  'drops some children': { isUnwelcome: (id, parent) => id >= 1000 && parent % 2 === 0 }
}

const shapeOf = ({ rank, copies, isLocked, refusal, isUnwelcome }: Manner): OwnForest.Shape<Node> => ({
  children: (node) => node.children,
  withChildren: (node, given) => {
    if (isLocked?.(node.id)) return refusal!(node)
    const children = given
      .filter(({ id }) => !isUnwelcome?.(id, node.id))
      .map((child) => (copies ? { ...child } : child))
    const rankOf = (child: Node) => rank?.(child.id, child.children.length > 0) ?? 0
    return { ...node, children: children.sort((a, b) => rankOf(a) - rankOf(b)) }
  }
})

const toNodes = F.fold((id: number, children: Array<Node>): Node => ({ id, children }))
const toIds = (nodes: Nodes): Ids => nodes.map((node) => F.make(node.id, toIds(node.children)))
const isSame = F.getEq(N.Eq).equals
const parentsIn = (ids: Ids) =>
  new Map(locate(ids).map(({ subtree, ancestors }) => [subtree.value, ancestors.at(-1)]))

describe.each(Object.entries(manners))('a shape that %s', (_, manner) => {
  const shape = shapeOf(manner)
  const rankOf = (tree: F.Tree<number>) => manner.rank?.(tree.value, tree.children.length > 0) ?? 0
  const inOrder = (list: Ids) => list.toSorted((a, b) => rankOf(a) - rankOf(b))
  /** The forest as this shape would hold it. The roots are under no node, and so stay as they are. */
  const settled = F.fold((id: number, children: Array<F.Tree<number>>) => F.make(id, inOrder(children)))
  const refuses = (id: number, old: Ids, given: Ids) =>
    !isSame(old, given) &&
    (manner.isLocked?.(id) === true || given.some(({ value }) => manner.isUnwelcome?.(value, id)))

  const forAll = (
    law: (ids: Ids, nodes: Nodes, pick: () => F.Path, next: (bound: number) => number) => void
  ) =>
    check([anyForest.map(numbered).map(settled), fc.nat()], (ids, seed) => {
      const next = random(seed)
      const paths = locate(ids).map(({ path }) => path)
      const pick = () => paths.at(next(2) === 0 ? next(paths.length) : -1 - next(6)) ?? [0]
      for (let turn = 0; turn < (paths.length > 100 ? 1 : 6); turn++)
        law(ids, deepFreeze(toNodes(ids)), pick, next)
    })

  /** An edit of one node is the edit of `Forest`, or else it fails as a whole. */
  const expectEdit = (ids: Ids, nodes: Nodes, result: O.Option<Nodes>, edited: O.Option<Ids>) => {
    const olds = new Map(locate(ids).map(({ subtree }) => [subtree.value, subtree.children]))
    const isRefused = (tree: F.Tree<number>) =>
      olds.has(tree.value) && refuses(tree.value, olds.get(tree.value)!, tree.children)
    const expected = O.filter((after: Ids) => !locate(after).some(({ subtree }) => isRefused(subtree)))(
      edited
    )
    expect(O.map(toIds)(result)).toEqual(O.map(settled)(expected))
    if (O.isSome(result) && !manner.copies)
      expect(result.value === nodes, 'no change gives the input').toBe(isSame(ids, toIds(result.value)))
  }

  test('move', () =>
    forAll((ids, nodes, pick, next) => {
      const from = pick()
      const place = [{ before: pick() }, { after: pick() }, { into: pick() }, { into: [] }][next(4)]!
      const moved = O.fromEither(OwnForest.move(shape)(from, place)(nodes))
      const edited = O.fromEither(F.move(from, place)(ids))
      const isReorder = O.exists(
        (after: Ids) => String([...parentsIn(after)].sort()) === String([...parentsIn(ids)].sort())
      )
      // A copy with the old children is what a shape that sorts gives too, so such a reorder counts as no change.
      if (manner.isLocked && isReorder(edited) && O.exists((after) => after === nodes)(moved)) return
      expectEdit(ids, nodes, moved, edited)
      if (O.isNone(moved)) return
      const after = toIds(moved.value)
      expect(F.toReadonlyArray(after).toSorted(), 'each node is there once').toEqual(
        F.toReadonlyArray(ids).toSorted()
      )
      const before = parentsIn(ids)
      const id = O.toUndefined(F.lookup(from)(ids))?.value
      const strays = [...parentsIn(after)].filter(
        ([each, parent]) => each !== id && before.get(each) !== parent
      )
      expect(strays, 'no other node has a new parent').toEqual([])
    }))

  test('insertAt', () =>
    forAll((ids, nodes, pick) => {
      const path = pick()
      const inserted = OwnForest.insertAt(shape)({ into: path }, { id: 1000, children: [] })(nodes)
      expectEdit(ids, nodes, inserted, F.appendAt(path, F.leaf(1000))(ids))
    }))

  test('modifyAt', () =>
    forAll((ids, nodes, pick) => {
      const path = pick()
      const modified = OwnForest.modifyAt(shape)(path, (node) => ({ ...node, id: 1000 }))(nodes)
      expectEdit(ids, nodes, modified, F.modifyValueAt(path, () => 1000)(ids))
    }))

  test('deleteAt', () =>
    forAll((ids, nodes, pick) => {
      const path = pick()
      expectEdit(ids, nodes, OwnForest.deleteAt(shape)(path)(nodes), F.deleteAt(path)(ids))
    }))

  /** An edit of all nodes, in which a parent that refuses keeps its old children. */
  const expectPass = (
    ids: Ids,
    nodes: Nodes,
    result: Nodes,
    editList: (list: Ids) => Ids,
    editId = (id: number) => id
  ) => {
    const pass = (list: Ids): Ids =>
      editList(
        list.map(({ value, children }) => {
          const given = pass(children)
          return F.make(editId(value), refuses(value, children, given) ? children : inOrder(given))
        })
      )
    expect(toIds(result)).toEqual(pass(ids))
    if (!manner.copies) expect(result === nodes, 'no change gives the input').toBe(isSame(ids, pass(ids)))
  }

  test('map', () =>
    forAll((ids, nodes, _, next) => {
      const every = 2 + next(20)
      const editId = (id: number) => (id % every === 1 ? id + 1000 : id)
      const mapped = OwnForest.map(shape)((node) =>
        editId(node.id) === node.id ? node : { ...node, id: editId(node.id) }
      )
      expectPass(ids, nodes, mapped(nodes), (list) => list, editId)
    }))

  test('filter', () =>
    forAll((ids, nodes, _, next) => {
      const gone = [next(F.size(ids) + 1), F.size(ids) - next(5)]
      const kept = OwnForest.filter(shape)(({ id }) => !gone.includes(id))(nodes)
      expectPass(ids, nodes, kept, (list) => list.filter(({ value }) => !gone.includes(value)))
    }))

  test('keepMatches', () =>
    forAll((ids, nodes, _, next) => {
      const every = 1 + next(8)
      const isMatch = (id: number) => id % every === 0
      const kept = OwnForest.keepMatches(shape)(({ id }) => isMatch(id))(nodes)
      const leading = new Set(F.toReadonlyArray(F.keepMatches(isMatch)(ids)))
      expectPass(ids, nodes, kept, (list) => list.filter(({ value }) => leading.has(value)))
    }))

  test('sortChildren', () =>
    forAll((ids, nodes) => {
      const sorted = OwnForest.sortChildren(shape)(Ord.contramap(({ id }: Node) => -id)(N.Ord))(nodes)
      expectPass(ids, nodes, sorted, (list) => list.toSorted((a, b) => b.value - a.value))
    }))

  test('rebuild never asks the shape for a copy', () =>
    forAll((ids, nodes) => {
      const lifted = OwnForest.rebuild(shape)((node, children) =>
        node.id % 3 === 1 ? children : [{ ...node, children }]
      )
      expect(toIds(lifted(nodes))).toEqual(F.unwrapWhere((id: number) => id % 3 === 1)(ids))
    }))

  test('fromForest puts a new leaf under its parent, or after it if the parent refuses', () =>
    forAll((ids, nodes, pick) => {
      const path = pick()
      const leaf = { id: 1000, children: [] }
      const grown = F.appendAt(path, F.leaf<Node>(leaf))(OwnForest.toForest(shape)(nodes))
      if (O.isNone(grown)) return
      const olds = new Map(locate(ids).map(({ subtree }) => [subtree.value, subtree.children]))
      const model = (list: Ids): Ids =>
        list.flatMap(({ value, children }) => {
          const old = olds.get(value) ?? []
          const given = model(children)
          if (!refuses(value, old, given)) return [F.make(value, inOrder(given))]
          const kept = manner.isLocked ? old : []
          return [
            F.make(value, kept),
            ...given.filter((tree) => !kept.some((each) => isSame([each], [tree])))
          ]
        })
      const result = toIds(OwnForest.fromForest(shape)(grown.value))
      expect(result).toEqual(model(F.map(({ id }: Node) => id)(grown.value)))
      expect(new Set(F.toReadonlyArray(result)).size, 'no node is lost').toBe(F.size(ids) + 1)
    }))

  test('fromForest gives the forest of a move', () =>
    forAll((_, nodes, pick) => {
      const moved = F.move(pick(), { into: pick() })(OwnForest.toForest(shape)(nodes))
      if (E.isLeft(moved)) return
      const expected = F.map(({ id }: Node) => id)(moved.right)
      const result = toIds(OwnForest.fromForest(shape)(moved.right))
      if (manner.isLocked)
        expect(new Set(F.toReadonlyArray(result))).toEqual(new Set(F.toReadonlyArray(expected)))
      else expect(result).toEqual(settled(expected))
    }))
})

describe('by name', () => {
  type Named = { name: string; children: ReadonlyArray<Named> }
  const named = (notation: string) =>
    F.fold((name: string, children: Array<Named>): Named => ({ name, children }))(forest(notation))
  const is = (name: string) => (node: Named) => node.name === name
  const shapeBy = (withChildren: OwnForest.Shape<Named>['withChildren']) => ({
    children: (node: Named) => node.children,
    withChildren
  })
  const sorting = (compare: (a: Named, b: Named) => number) =>
    shapeBy((node, list) => ({ ...node, children: list.toSorted(compare) }))

  test('folders first: a into b in r(a b c)', () => {
    const shape = sorting((a, b) => Math.sign(b.children.length) - Math.sign(a.children.length))
    expect(OwnForest.move(shape)(is('a'), { into: is('b') })(named('r(a b c)'))).toEqual(
      E.right(named('r(b(a) c)'))
    )
  })

  test('sorted by name: b into c in r(b a c), which is not yet sorted', () => {
    const shape = sorting((a, b) => a.name.localeCompare(b.name))
    expect(OwnForest.move(shape)(is('b'), { into: is('c') })(named('r(b a c)'))).toEqual(
      E.right(named('r(a c(b))'))
    )
  })

  test('a filter that every parent refuses gives the input itself', () => {
    const roots = named('r(a b) s')
    expect(OwnForest.filter(shapeBy((node) => node))((node) => node.name !== 'a')(roots)).toBe(roots)
  })

  test('a refusal above the old parent is noticed, even if it reorders the old children, or one of them is there twice', () => {
    const shape = shapeBy((node, list) => ({
      ...node,
      children: node.name === 'r' ? node.children.toReversed() : list
    }))
    const [folder] = named('f(a)') as [Named]
    for (const roots of [named('r(f(a) g)'), [{ name: 'r', children: [folder, folder] }]])
      expect(getLeft(OwnForest.move(shape)([0, 0, 0], { into: null })(roots))._tag).toBe('CannotHoldChildren')
  })

  test('a move by path reads and copies only the nodes on its two paths, and copies each once', () => {
    const read = new Set<string>()
    const copied: Array<string> = []
    const shape: OwnForest.Shape<Named> = {
      children: (node) => {
        read.add(node.name)
        return node.children
      },
      withChildren: (node, children) => {
        copied.push(node.name)
        return { ...node, children }
      }
    }
    const moved = OwnForest.move(shape)([0, 0, 0, 0], { into: [0, 0, 2] })(
      named('r(s(a(x(y)) b(z) c) t(u)) v')
    )
    expect(getRight(moved)).toEqual(named('r(s(a b(z) c(x(y))) t(u)) v'))
    expect([...read].sort()).toEqual(['a', 'c', 'r', 's'])
    expect(copied.sort()).toEqual(['a', 'c', 'r', 's'])
  })
})
