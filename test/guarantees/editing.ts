import * as E from 'fp-ts/Either'
import { constFalse, constTrue, flow, identity } from 'fp-ts/function'
import * as IO from 'fp-ts/IO'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as TE from 'fp-ts/TaskEither'
import * as B from 'fp-ts-trees/BinaryTree'
import * as Diff from 'fp-ts-trees/Diff'
import * as F from 'fp-ts-trees/Forest'
import * as K from 'fp-ts-trees/KeyedForest'
import * as Rewrite from 'fp-ts-trees/Rewrite'
import * as T from 'fp-ts-trees/Tree'
import * as Z from 'fp-ts-trees/Zipper'
import { deepFreeze, getRight, getSome } from '../support/trees.js'
import type { Key, Row } from './formats.js'
import { byId, withIds } from './formats.js'
import { lastPath } from './nary.js'
import type { Entry, Own, Table } from './entry.js'
import { box, bump, isTarget, prepared } from './entry.js'

type Cursor = Z.Zipper<unknown, 'tree'>
interface Focused {
  readonly tree: T.Tree<unknown>
  /** At the last leaf. */
  readonly zipper: Cursor
}

const extra = deepFreeze(T.leaf<unknown>('extra'))
const reading = (read: (zipper: Cursor) => unknown): Entry<Focused> => ({ run: ({ zipper }) => read(zipper) })
const zipping =
  (step: (zipper: Cursor) => Cursor | O.Option<Cursor>) =>
  ({ zipper }: Focused) => {
    const result = step(zipper)
    return result._tag === 'Zipper' ? Z.toTree(result) : O.map(Z.toTree)(result)
  }
const moving = (step: Parameters<typeof zipping>[0]): Entry<Focused> => ({
  run: zipping(step),
  same: zipping(step)
})
const changing = (step: Parameters<typeof zipping>[0], idle?: typeof step): Entry<Focused> => ({
  run: zipping(step),
  edit: zipping(step),
  ...(idle && { same: zipping(idle) })
})
const repeatedly = (step: (zipper: Cursor) => O.Option<Cursor>) => (start: Cursor) => {
  let zipper = start
  for (let next = step(zipper); O.isSome(next); next = step(zipper)) zipper = next.value
  return zipper
}

/** Searches from the root, and matches only when it has nearly run out of nodes. */
const findLate = (zipper: Cursor) => {
  const root = Z.root(zipper)
  let remaining = T.size(root.focus)
  return Z.findFirst(() => --remaining <= 1)(root)
}

export const zipperTable: Table<Focused> = {
  from: (tree) => ({ tree, zipper: getSome(Z.goTo(lastPath(tree))(Z.fromTree(tree))) }),
  subject: ({ tree }) => tree,
  entries: {
    fromTree: { run: ({ tree }) => Z.fromTree(tree).focus },
    fromForest: {
      ...prepared(({ tree }: Focused) => [tree], flow(Z.fromForest, O.map(Z.toForest))),
      arrays: ({ tree }, own) => {
        const zipper = getSome(Z.fromForest(own([tree, extra])))
        return () => [Z.toForest(zipper), getSome(Z.right(zipper)).focus]
      }
    },
    toTree: moving(identity),
    toForest: reading(Z.toForest),
    value: reading(Z.value),
    depth: reading(Z.depth),
    path: reading(Z.path),
    ancestors: reading(Z.ancestors),
    up: moving(repeatedly(Z.up)),
    down: moving(flow(Z.root, repeatedly(Z.down))),
    child: moving(flow(Z.root, Z.child(0))),
    left: moving(repeatedly(Z.left)),
    right: moving(flow(repeatedly(Z.left), repeatedly(Z.right))),
    root: moving(Z.root),
    next: moving(flow(Z.root, repeatedly(Z.next))),
    skip: moving(flow(repeatedly(Z.left), repeatedly(Z.skip))),
    previous: moving(repeatedly(Z.previous)),
    goTo: {
      ...moving((zipper) => Z.goTo(Z.path(zipper))(zipper)),
      arrays: ({ zipper }, own) => {
        const moved = getSome(Z.goTo(own([0, 0]))(zipper))
        return () => [Z.path(moved), Z.toTree(moved)]
      }
    },
    findFirst: moving(findLate),
    modify: changing(Z.modify(T.map<unknown, unknown>(box)), Z.modify(identity)),
    modifyValue: changing(Z.modifyValue<unknown>(box), Z.modifyValue(identity)),
    replace: changing(Z.replace(extra), (zipper) => Z.replace(zipper.focus)(zipper)),
    insertBefore: changing(Z.insertBefore(extra)),
    insertAfter: changing(Z.insertAfter(extra)),
    prepend: changing(Z.prepend(extra)),
    append: changing(Z.append(extra)),
    remove: changing(Z.remove)
  }
}

type Keyed = K.KeyedForest<Key, Row>
type KeyedEdit = (keyed: Keyed) => E.Either<unknown, Keyed>
const newRow = deepFreeze(T.leaf<Row>({ index: -1, id: -1, parent: null, value: 'extra' }))
const lastKey = (keyed: Keyed) => K.size(keyed) - 1
const asking = (ask: (key: Key) => (keyed: Keyed) => unknown): Entry<Keyed> => ({
  run: (keyed) => [ask(lastKey(keyed))(keyed), ask(0)(keyed)]
})
const keyedEdit = (edit: (key: Key) => KeyedEdit, idle?: typeof edit): Entry<Keyed> => {
  const use = (f: typeof edit) => (keyed: Keyed) => f(lastKey(keyed))(keyed)
  return { run: use(edit), edit: use(edit), ...(idle && { same: use(idle) }) }
}

const boxed = (row: Row): Row => ({ ...row, value: box(row.value) })
const byParity = { equals: constFalse, compare: (a: Row, b: Row) => N.Ord.compare(a.index % 2, b.index % 2) }
const rowsOf = (keyed: Keyed) => F.toReadonlyArray(K.toForest(keyed))
/** `run` changes every row in one batch, and `edit` the last one alone. The batch is made of `itemsOf` the rows. */
const batch = <Item>(
  itemsOf: (rows: ReadonlyArray<Row>) => Array<Item>,
  edit: (items: ReadonlyArray<Item>) => KeyedEdit,
  idle: (rows: ReadonlyArray<Row>) => KeyedEdit
): Entry<Keyed> => ({
  run: (keyed) => edit(itemsOf(rowsOf(keyed)))(keyed),
  edit: (keyed) => edit(itemsOf(rowsOf(keyed).slice(-1)))(keyed),
  same: (keyed) => idle(rowsOf(keyed))(keyed),
  arrays: (keyed, own) => edit(own(itemsOf(rowsOf(keyed).slice(-2))))(keyed)
})
const keysOf = (rows: ReadonlyArray<Row>) => rows.map(byId.key)
/** Merges a version in which the rows have changed with one that has a new row under the last. */
const merging = (rows: ReadonlyArray<Row>, keyed: Keyed) => {
  const ours = getRight(K.modifyValueAll(keysOf(rows), boxed)(keyed))
  const theirs = getRight(K.insertAt({ into: rows.at(-1)?.id ?? null }, newRow)(keyed))
  return K.merge(byId)(keyed, ours, theirs)
}

export const keyedForestTable: Table<Keyed> = {
  from: (tree) => getRight(K.fromForest(byId.key)([withIds(tree)])),
  empty: K.empty(byId.key),
  sees: 'keys',
  entries: {
    empty: { run: () => K.empty(byId.key), sees: 'neither' },
    fromForest: {
      run: flow(K.toForest, K.fromForest(byId.key)),
      arrays: (keyed, own) => K.fromForest(byId.key)(own([...K.toForest(keyed)]))
    },
    toForest: { run: K.toForest },
    getEq: {
      run: (keyed) =>
        K.getEq({ equals: () => true }).equals(
          keyed,
          getRight(K.fromForest(byId.key)(F.map((row: Row) => ({ ...row }))(K.toForest(keyed))))
        )
    },
    size: { run: K.size },
    roots: { run: K.roots },
    lookup: asking(K.lookup),
    get: asking(K.get),
    member: asking(K.member),
    parent: asking(K.parent),
    children: asking(K.children),
    descendants: asking(K.descendants),
    siblings: asking(K.siblings),
    ancestors: asking(K.ancestors),
    depth: asking(K.depth),
    path: asking(K.path),
    insertAt: keyedEdit((key) => K.insertAt({ into: key }, newRow)),
    modifyValueAt: keyedEdit(
      (key) => K.modifyValueAt(key, (row: Row) => ({ ...row })),
      (key) => K.modifyValueAt<Key, Row>(key, identity)
    ),
    move: keyedEdit(
      (key) => K.move(key, { into: null }),
      (key) => K.move(key, { before: key })
    ),
    moveAll: {
      ...keyedEdit(
        (key) => K.moveAll([key], { into: null }),
        (key) => K.moveAll([key], { before: key })
      ),
      arrays: (keyed, own) => K.moveAll(own<Key>([lastKey(keyed)]), { into: null })(keyed)
    },
    setChildren: {
      ...keyedEdit((key) => K.setChildren(key, [newRow])),
      same: (keyed) => K.setChildren(0, [...getSome(K.lookup(0)(keyed)).children])(keyed),
      arrays: (keyed, own) => [
        getRight(K.setChildren(0, own([newRow]))(keyed)),
        getRight(K.setChildren(null, own([newRow]))(keyed))
      ]
    },
    deleteAll: batch(
      (rows) => keysOf(rows).filter((key) => key !== 0),
      K.deleteAll,
      () => K.deleteAll([])
    ),
    modifyValueAll: batch(
      keysOf,
      (keys) => K.modifyValueAll(keys, boxed),
      (rows) => K.modifyValueAll<Key, Row>(keysOf(rows), identity)
    ),
    upsertAll: batch(
      (rows) => rows.map((row): Row => ({ ...row, parent: null })),
      K.upsertAll({ parentId: (row: Row) => row.parent, ord: byParity }),
      K.upsertAll({ parentId: (row: Row) => row.parent })
    ),
    patch: batch(
      (rows) =>
        rows.flatMap((row): Diff.Patch<Key, Row> => [
          { _tag: 'Update', key: row.id, before: row, after: boxed(row) },
          {
            _tag: 'Move',
            key: row.id,
            from: { parent: row.parent, after: null },
            to: { parent: null, after: null }
          }
        ]),
      K.patch(byId),
      () => K.patch(byId)([])
    ),
    merge: {
      run: (keyed) => merging(rowsOf(keyed), keyed),
      edit: (keyed) => merging(rowsOf(keyed).slice(-1), keyed),
      same: (keyed) => K.merge(byId)(keyed, keyed, keyed)
    },
    deleteAt: keyedEdit(K.deleteAt),
    unwrapAt: keyedEdit(K.unwrapAt)
  }
}

type Subject = T.Tree<unknown>
const shape = Rewrite.treeShape<unknown>()
export const relabel =
  (f: (a: unknown) => unknown): Rewrite.Rule<Subject> =>
  (tree) =>
    Object.is(f(tree.value), tree.value) ? O.none : O.some(T.make(f(tree.value), tree.children))
const boxOnce = (a: unknown) => (Array.isArray(a) ? a : box(a))
/** Both ways to change nothing: to decline, and to give the node back. */
const idle: Rewrite.Rule<Subject> = (tree) => (T.isLeaf(tree) ? O.some(tree) : O.none)
/** A shape that gives out arrays of its own, and puts the array that it gets into the new node. */
export const ownShape = (own: Own): Rewrite.Shape<Subject> => ({
  children: (tree) => own([...tree.children]),
  withChildren: (tree, children) => ({ ...tree, children }) as Subject
})
const rewriting = (use: (rule: Rewrite.Rule<Subject>) => (tree: Subject) => unknown): Entry<Subject> => ({
  run: use(relabel(boxOnce)),
  same: use(idle),
  edit: use(relabel(bump))
})
const pass = (
  use: (shape: Rewrite.Shape<Subject>) => (rule: Rewrite.Rule<Subject>) => (tree: Subject) => unknown
): Entry<Subject> => ({
  ...rewriting(use(shape)),
  arrays: (tree, own) => use(ownShape(own))(relabel(bump))(tree)
})
const byField = Rewrite.fieldShape<Subject>('children')
const byFields = Rewrite.multiFieldShape<Subject>((u) => '_tag' in u)

export const rewriteTable: Table<Subject> = {
  from: identity,
  entries: {
    treeShape: {
      run: (tree) => shape.withChildren(tree, shape.children(tree)),
      arrays: (tree, own) => shape.withChildren(tree, own([extra]))
    },
    // `withChildren` is allowed to keep its array, and this one does.
    fieldShape: rewriting(Rewrite.bottomUp(byField)),
    binaryTreeShape: {
      ...prepared(
        (tree: Subject) => B.fromSorted(T.preOrder(tree)),
        Rewrite.bottomUp(Rewrite.binaryTreeShape<unknown>())((tree) =>
          O.some(B.isNode(tree) ? B.node(tree.right, tree.value, tree.left) : tree)
        )
      ),
      arrays: (_, own) => Rewrite.binaryTreeShape().withChildren(B.of(0), own([B.of(1), B.of(2)]))
    },
    firstOf: rewriting((rule) => Rewrite.bottomUp(shape)(Rewrite.firstOf([() => O.none, rule]))),
    inSequence: rewriting((rule) => Rewrite.bottomUp(shape)(Rewrite.inSequence([rule, rule]))),
    bottomUp: pass(Rewrite.bottomUp),
    bottomUpM: pass(
      (shape) => (rule) => (tree) => Rewrite.bottomUpM(IO.Monad)(shape)(flow(rule, IO.of))(tree)()
    ),
    multiFieldShape: {
      ...rewriting(Rewrite.bottomUp(byFields)),
      arrays: (tree, own) => byFields.replaceChildren(tree, own(tree.children.map(() => own([extra, extra]))))
    },
    transform: {
      ...rewriting((rule) =>
        Rewrite.transform(shape)({
          rule: flow(
            rule,
            O.map((tree) => [tree])
          )
        })
      ),
      arrays: (tree, own) =>
        Rewrite.transform(ownShape(own))({
          rule: (node) => O.some(own([T.make(box(node.value), node.children)]))
        })(tree)
    },
    bottomUpPar: pass(
      (shape) => (rule) => (tree) =>
        Rewrite.bottomUpPar(shape)(flow(rule, TE.right), { concurrency: 4 })(tree)()
    ),
    topDown: pass(Rewrite.topDown),
    fixpoint: pass(Rewrite.fixpoint),
    once: {
      ...pass(Rewrite.once),
      run: (tree) => {
        const last = getSome(T.lookup(lastPath(tree))(tree))
        return Rewrite.once(shape)((at) => (at === last ? O.some(extra) : O.none))(tree)
      }
    },
    fold: { run: Rewrite.fold(shape)((tree, results: Array<unknown>) => [tree.value, results]) },
    evaluate: { run: Rewrite.evaluate(shape)((tree, resultOf) => [tree.value, tree.children.map(resultOf)]) },
    findPath: {
      run: (tree) => [Rewrite.findPath(shape)(constFalse)(tree), Rewrite.findPath(shape)(T.isLeaf)(tree)]
    },
    lookup: {
      run: (tree) => Rewrite.lookup(shape)(lastPath(tree))(tree),
      arrays: (tree, own) => Rewrite.lookup(ownShape(own))(own([0]))(tree)
    },
    modifyAt: {
      run: (tree) => Rewrite.modifyAt(shape)(lastPath(tree), () => extra)(tree),
      same: (tree) => Rewrite.modifyAt(shape)(lastPath(tree), identity)(tree),
      edit: (tree) => Rewrite.modifyAt(shape)(lastPath(tree), () => extra)(tree),
      arrays: (tree, own) => Rewrite.modifyAt(ownShape(own))(own(lastPath(tree)), () => extra)(tree)
    },
    preOrder: { run: Rewrite.preOrder(shape) },
    postOrder: { run: Rewrite.postOrder(shape) },
    levelOrder: { run: Rewrite.levelOrder(shape) },
    findFirst: {
      run: (tree) => [Rewrite.findFirst(shape)(constFalse)(tree), Rewrite.findFirst(shape)(constTrue)(tree)]
    },
    findAll: { run: Rewrite.findAll(shape)(constTrue) },
    filter: {
      run: Rewrite.filter(shape)(constTrue),
      same: Rewrite.filter(shape)(constTrue),
      edit: Rewrite.filter(shape)((tree) => !isTarget(tree.value)),
      arrays: (tree, own) => Rewrite.filter(ownShape(own))(({ value }) => !isTarget(value))(tree)
    },
    toTree: {
      run: Rewrite.toTree(shape),
      arrays: (tree, own) => Rewrite.toTree(ownShape(own))(T.cutAtDepth(2)(tree))
    }
  }
}

interface Versions {
  readonly before: F.Forest<Row>
  /** Every fourth node gone, and all siblings reversed. */
  readonly after: F.Forest<Row>
}
const patchOf = ({ before, after }: Versions) => getRight(Diff.diff(byId)(before, after))
const renamed = F.map((row: Row) => (isTarget(row.value) ? { ...row, value: 'renamed' } : row))

export const diffTable: Table<Versions> = {
  from: (tree) => {
    const before = [withIds(tree)]
    const reversed = F.fold((row: Row, children: Array<T.Tree<Row>>) => T.make(row, children.reverse()))
    return { before, after: reversed(F.filterLifting((row: Row) => row.index % 4 !== 2)(before)) }
  },
  empty: { before: [], after: [] },
  sees: 'keys',
  subject: ({ before }) => before,
  entries: {
    diff: {
      run: patchOf,
      arrays: ({ before, after }, own) => Diff.diff(byId)(own([...before]), own([...after]))
    },
    invert: {
      ...prepared(patchOf, Diff.invert),
      arrays: (versions, own) => Diff.invert(own([...patchOf(versions)]))
    },
    patch: {
      run: (versions) => Diff.patch(byId)(patchOf(versions))(versions.before),
      same: ({ before }) => Diff.patch(byId)([])(before),
      edit: ({ before }) => Diff.patch(byId)(patchOf({ before, after: renamed(before) }))(before),
      arrays: (versions, own) => Diff.patch(byId)(own([...patchOf(versions)]))(own([...versions.before]))
    },
    reconcile: {
      run: ({ before, after }) => Diff.reconcile(byId)(before, after),
      same: ({ before }) => Diff.reconcile(byId)(before, F.map((row: Row) => ({ ...row }))(before)),
      edit: ({ before }) => Diff.reconcile(byId)(before, F.map((row: Row) => ({ ...row }))(renamed(before))),
      arrays: ({ before }, own) =>
        Diff.reconcile(byId)(own([...before]), own([...F.map((row: Row) => ({ ...row }))(renamed(before))]))
    },
    merge: {
      run: ({ before, after }) => Diff.merge(byId)(before, before, after),
      same: ({ before }) => Diff.merge(byId)(before, before, before),
      edit: ({ before }) => Diff.merge(byId)(before, renamed(before), [...before, newRow]),
      arrays: ({ before }, own) =>
        Diff.merge(byId)(own([...before]), own([...renamed(before)]), own([...before, newRow]))
    }
  }
}
