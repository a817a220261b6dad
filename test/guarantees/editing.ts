import * as E from 'fp-ts/Either'
import { constFalse, constTrue, flow, identity, pipe } from 'fp-ts/function'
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
import { getRight, getSome } from '../support/trees.js'
import type { Row } from './formats.js'
import { byId, withIds } from './formats.js'
import { lastPath } from './nary.js'
import type { Entry, Table } from './entry.js'
import { box, bump, isTarget } from './entry.js'

type Cursor = Z.Zipper<unknown, 'tree'>
interface Focused {
  readonly tree: T.Tree<unknown>
  /** At the last leaf. */
  readonly zipper: Cursor
}

const extra = T.leaf<unknown>('extra')
const reading = (read: (zipper: Cursor) => unknown): Entry<Focused> => ({ run: ({ zipper }) => read(zipper) })
const zipping =
  (step: (zipper: Cursor) => Cursor | O.Option<Cursor>) =>
  ({ zipper }: Focused) => {
    const result = step(zipper)
    return Z.toTree(result._tag === 'Zipper' ? result : O.getOrElse(() => zipper)(result))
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

export const zipperTable: Table<Focused> = {
  from: (tree) => ({ tree, zipper: getSome(Z.goTo(lastPath(tree))(Z.fromTree(tree))) }),
  subject: ({ tree }) => tree,
  entries: {
    fromTree: { run: ({ tree }) => Z.fromTree(tree).focus },
    fromForest: { run: ({ tree }) => pipe(Z.fromForest([tree]), O.map(Z.toForest)) },
    toTree: moving(identity),
    toForest: reading(Z.toForest),
    value: reading(Z.value),
    depth: reading(Z.depth),
    path: reading(Z.path),
    ancestors: reading(Z.ancestors),
    up: moving(repeatedly(Z.up)),
    down: moving(flow(Z.root, repeatedly(Z.down))),
    child: moving(flow(Z.root, Z.child(1))),
    left: moving(repeatedly(Z.left)),
    right: moving(flow(repeatedly(Z.left), repeatedly(Z.right))),
    root: moving(Z.root),
    next: moving(flow(Z.root, repeatedly(Z.next))),
    previous: moving(repeatedly(Z.previous)),
    goTo: moving((zipper) => Z.goTo(Z.path(zipper))(zipper)),
    findFirst: moving((zipper) => pipe(zipper, Z.root, Z.findFirst(constFalse))),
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

type Keyed = K.KeyedForest<number, Row>
const newRow = T.leaf<Row>({ id: -1, parent: null, value: 'extra' })
const lastKey = (keyed: Keyed) => K.size(keyed) - 1
const asking = (ask: (key: number) => (keyed: Keyed) => unknown): Entry<Keyed> => ({
  run: (keyed) => [ask(lastKey(keyed))(keyed), ask(0)(keyed)]
})
const keyedEdit = (
  edit: (key: number) => (keyed: Keyed) => E.Either<unknown, Keyed>,
  idle?: typeof edit
): Entry<Keyed> => {
  const use = (f: typeof edit) => (keyed: Keyed) => pipe(f(lastKey(keyed))(keyed), E.map(K.toForest))
  return { run: use(edit), edit: use(edit), ...(idle && { same: use(idle) }) }
}

const boxed = (row: Row): Row => ({ ...row, value: box(row.value) })
const byParity = { equals: constFalse, compare: (a: Row, b: Row) => N.Ord.compare(a.id % 2, b.id % 2) }
/** `run` changes every row in one batch, and `edit` the last one alone. */
const batch = (
  edit: (rows: ReadonlyArray<Row>) => (keyed: Keyed) => E.Either<unknown, Keyed>,
  idle: typeof edit
): Entry<Keyed> => {
  const use = (f: typeof edit, start: number) => (keyed: Keyed) =>
    pipe(f(F.toReadonlyArray(K.toForest(keyed)).slice(start))(keyed), E.map(K.toForest))
  return { run: use(edit, 0), edit: use(edit, -1), same: use(idle, 0) }
}

export const keyedForestTable: Table<Keyed> = {
  from: (tree) => getRight(K.fromForest(byId.key)([withIds(tree)])),
  subject: K.toForest,
  entries: {
    empty: { run: () => K.empty(byId.key) },
    fromForest: { run: flow(K.toForest, K.fromForest(byId.key), E.map(K.toForest)) },
    toForest: { run: K.toForest, same: K.toForest },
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
      (key) => K.modifyValueAt<number, Row>(key, identity)
    ),
    move: keyedEdit(
      (key) => K.move(key, { into: null }),
      (key) => K.move(key, { before: key })
    ),
    moveAll: keyedEdit(
      (key) => K.moveAll([key], { into: null }),
      (key) => K.moveAll([key], { before: key })
    ),
    setChildren: keyedEdit(
      (key) => K.setChildren(key, [newRow]),
      (key) => K.setChildren<Row, Row, number>(key, [])
    ),
    deleteAll: batch(
      (rows) => K.deleteAll(rows.map(byId.key).filter((id) => id > 0)),
      () => K.deleteAll([])
    ),
    modifyValueAll: batch(
      (rows) => K.modifyValueAll(rows.map(byId.key), boxed),
      (rows) => K.modifyValueAll<number, Row>(rows.map(byId.key), identity)
    ),
    upsertAll: batch(
      (rows) =>
        K.upsertAll({ parentId: (row: Row) => row.parent, ord: byParity })(
          rows.map((row) => ({ ...row, parent: null }))
        ),
      K.upsertAll({ parentId: (row: Row) => row.parent })
    ),
    patch: batch(
      (rows) =>
        K.patch(byId)(
          rows.flatMap((row): Diff.Patch<number, Row> => [
            { _tag: 'Update', key: row.id, before: row, after: boxed(row) },
            {
              _tag: 'Move',
              key: row.id,
              from: { parent: row.parent, after: null },
              to: { parent: null, after: null }
            }
          ])
        ),
      () => K.patch(byId)([])
    ),
    merge: batch(
      (rows) => (keyed) => {
        const ours = getRight(K.modifyValueAll(rows.map(byId.key), boxed)(keyed))
        return K.merge(byId)(keyed, ours, getRight(K.insertAt({ into: lastKey(keyed) }, newRow)(keyed)))
      },
      () => (keyed) => K.merge(byId)(keyed, keyed, keyed)
    ),
    deleteAt: keyedEdit(K.deleteAt),
    unwrapAt: keyedEdit(K.unwrapAt)
  }
}

type Subject = T.Tree<unknown>
const shape = Rewrite.treeShape<unknown>()
const relabel =
  (f: (a: unknown) => unknown): Rewrite.Rule<Subject> =>
  (tree) =>
    Object.is(f(tree.value), tree.value) ? O.none : O.some(T.make(f(tree.value), tree.children))
const boxOnce = (a: unknown) => (Array.isArray(a) ? a : box(a))
const rewriting = (use: (rule: Rewrite.Rule<Subject>) => (tree: Subject) => unknown): Entry<Subject> => ({
  run: use(relabel(boxOnce)),
  same: use(relabel(identity)),
  edit: use(relabel(bump))
})

export const rewriteTable: Table<Subject> = {
  from: identity,
  entries: {
    treeShape: { run: (tree) => shape.withChildren(tree, shape.children(tree)) },
    fieldShape: rewriting(Rewrite.bottomUp(Rewrite.fieldShape<Subject>('children'))),
    binaryTreeShape: {
      run: (tree) => Rewrite.bottomUp(Rewrite.binaryTreeShape())(O.some)(B.fromSorted(T.preOrder(tree)))
    },
    firstOf: rewriting((rule) => Rewrite.bottomUp(shape)(Rewrite.firstOf([() => O.none, rule]))),
    inSequence: rewriting((rule) => Rewrite.bottomUp(shape)(Rewrite.inSequence([rule, rule]))),
    bottomUp: rewriting(Rewrite.bottomUp(shape)),
    bottomUpM: rewriting((rule) => (tree) => Rewrite.bottomUpM(IO.Monad)(shape)(flow(rule, IO.of))(tree)()),
    multiFieldShape: rewriting(Rewrite.bottomUp(Rewrite.multiFieldShape<Subject>((u) => '_tag' in u))),
    transform: rewriting((rule) =>
      Rewrite.transform(shape)({
        rule: flow(
          rule,
          O.map((tree) => [tree])
        )
      })
    ),
    bottomUpPar: rewriting(
      (rule) => (tree) => Rewrite.bottomUpPar(shape)(flow(rule, TE.right), { concurrency: 4 })(tree)()
    ),
    topDown: rewriting(Rewrite.topDown(shape)),
    fixpoint: rewriting(Rewrite.fixpoint(shape)),
    once: {
      run: (tree) => {
        const last = getSome(T.lookup(lastPath(tree))(tree))
        return Rewrite.once(shape)((at) => (at === last ? O.some(extra) : O.none))(tree)
      },
      same: Rewrite.once(shape)(O.some),
      edit: Rewrite.once(shape)(relabel(bump))
    },
    fold: { run: Rewrite.fold(shape)((tree, results: Array<unknown>) => [tree.value, results]) },
    evaluate: { run: Rewrite.evaluate(shape)((tree, resultOf) => [tree.value, tree.children.map(resultOf)]) },
    findPath: {
      run: (tree) => [Rewrite.findPath(shape)(constFalse)(tree), Rewrite.findPath(shape)(T.isLeaf)(tree)]
    },
    lookup: { run: (tree) => Rewrite.lookup(shape)(lastPath(tree))(tree) },
    modifyAt: {
      run: (tree) => Rewrite.modifyAt(shape)(lastPath(tree), () => extra)(tree),
      same: (tree) => Rewrite.modifyAt(shape)(lastPath(tree), identity)(tree),
      edit: (tree) => Rewrite.modifyAt(shape)(lastPath(tree), () => extra)(tree)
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
      edit: Rewrite.filter(shape)((tree) => !isTarget(tree.value))
    },
    toTree: { run: Rewrite.toTree(shape) }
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
    return { before, after: reversed(F.filterLifting((row: Row) => row.id % 4 !== 2)(before)) }
  },
  subject: ({ before }) => before,
  entries: {
    diff: { run: patchOf },
    invert: { run: (versions) => Diff.invert(patchOf(versions)) },
    patch: {
      run: (versions) => Diff.patch(byId)(patchOf(versions))(versions.before),
      same: ({ before }) => Diff.patch(byId)([])(before),
      edit: ({ before }) => Diff.patch(byId)(patchOf({ before, after: renamed(before) }))(before)
    },
    reconcile: {
      run: ({ before, after }) => Diff.reconcile(byId)(before, after),
      same: ({ before }) => Diff.reconcile(byId)(before, F.map((row: Row) => ({ ...row }))(before)),
      edit: ({ before }) => Diff.reconcile(byId)(before, F.map((row: Row) => ({ ...row }))(renamed(before)))
    },
    merge: {
      run: ({ before, after }) => Diff.merge(byId)(before, before, after),
      same: ({ before }) => Diff.merge(byId)(before, before, before),
      edit: ({ before }) => Diff.merge(byId)(before, renamed(before), [...before, newRow])
    }
  }
}
