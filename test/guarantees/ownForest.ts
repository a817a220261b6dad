import { constFalse, constTrue, identity } from 'fp-ts/function'
import { Forest as F, OwnForest } from 'fp-ts-trees'
import type { Entry, Own, Table } from './entry.js'
import { box, bump, isTarget } from './entry.js'

export interface Item {
  readonly value: unknown
  readonly items?: ReadonlyArray<Item>
}
type Items = ReadonlyArray<Item>

export const toItems = F.fold((value: unknown, items: Array<Item>): Item =>
  items.length > 0 ? { value, items } : { value }
)

export const itemShape = OwnForest.fieldShape<Item>('items')

/** A shape whose lists of children are the caller's own. */
export const handingOver = (own: Own): OwnForest.Shape<Item> => ({
  ...itemShape,
  children: (item) => own([...itemShape.children(item)])
})

const lastPath = (roots: Items): Array<number> => {
  const path = []
  for (let list = roots; list.length > 0; list = itemShape.children(list.at(-1)!)) path.push(list.length - 1)
  return path
}
const isLast = (roots: Items) => {
  const last = OwnForest.lookup(itemShape)(lastPath(roots))(roots)
  return (item: Item) => last._tag === 'Some' && item === last.value
}

const extra = { value: 'extra' }
const relabel = (f: (value: unknown) => unknown) => (item: Item) =>
  Object.is(f(item.value), item.value) ? item : { ...item, value: f(item.value) }
const leavesFirst = {
  equals: constFalse,
  compare: (a: Item, b: Item) => Math.sign(Number(!b.items) - Number(!a.items)) as 0
}
const targetFirst = {
  equals: constFalse,
  compare: (a: Item, b: Item) => (Number(isTarget(b.value)) - Number(isTarget(a.value))) as 0
}

const reading = (read: (shape: OwnForest.Shape<Item>) => (roots: Items) => Items): Entry<Items> => ({
  run: read(itemShape),
  arrays: (roots, own) => read(handingOver(own))(own([...roots]))
})

export const ownForestTable: Table<Items> = {
  from: (tree) => toItems([tree]),
  empty: [],
  entries: {
    fieldShape: {
      run: (roots) => roots.map((root) => itemShape.withChildren(root, itemShape.children(root)))
    },
    lookup: { run: (roots) => OwnForest.lookup(itemShape)(isLast(roots))(roots) },
    trail: {
      run: (roots) => OwnForest.trail(itemShape)(isLast(roots))(roots),
      arrays: (roots, own) => OwnForest.trail(handingOver(own))(own([0, 0]))(own([...roots]))
    },
    toArray: reading(OwnForest.toArray),
    leaves: reading(OwnForest.leaves),
    findAll: reading((shape) => OwnForest.findAll(shape)(constTrue)),
    findFirst: { run: (roots) => OwnForest.findFirst(itemShape)(isLast(roots))(roots) },
    findPath: { run: (roots) => OwnForest.findPath(itemShape)(isLast(roots))(roots) },
    walk: { run: OwnForest.walk(itemShape)({ descend: constTrue }) },
    reduce: { run: OwnForest.reduce(itemShape)<unknown>(null, (before, { value }) => [before, value]) },
    fold: reading((shape) => OwnForest.fold(shape)<Item>(({ value }, items) => ({ value, items }))),
    keepMatches: {
      run: (roots) => OwnForest.keepMatches(itemShape)(isLast(roots))(roots),
      same: OwnForest.keepMatches(itemShape)(constTrue),
      edit: OwnForest.keepMatches(itemShape)(({ value }) => !isTarget(value)),
      arrays: (roots, own) =>
        OwnForest.keepMatches(handingOver(own))(({ value }) => !isTarget(value))(own([...roots]))
    },
    insertAt: {
      run: (roots) => OwnForest.insertAt(itemShape)({ into: isLast(roots) }, extra)(roots),
      edit: (roots) => OwnForest.insertAt(itemShape)({ after: lastPath(roots) }, extra)(roots),
      arrays: (roots, own) =>
        OwnForest.insertAt(handingOver(own))({ into: own(lastPath(roots)) }, extra)(own([...roots]))
    },
    modifyAt: {
      run: (roots) => OwnForest.modifyAt(itemShape)(isLast(roots), relabel(box))(roots),
      same: (roots) => OwnForest.modifyAt(itemShape)(isLast(roots), identity)(roots),
      edit: (roots) => OwnForest.modifyAt(itemShape)(lastPath(roots), () => extra)(roots),
      arrays: (roots, own) =>
        OwnForest.modifyAt(handingOver(own))(own(lastPath(roots)), () => extra)(own([...roots]))
    },
    deleteAt: {
      run: (roots) => OwnForest.deleteAt(itemShape)(isLast(roots))(roots),
      edit: (roots) => OwnForest.deleteAt(itemShape)(lastPath(roots))(roots),
      arrays: (roots, own) => OwnForest.deleteAt(handingOver(own))(own(lastPath(roots)))(own([...roots]))
    },
    move: {
      run: (roots) => OwnForest.move(itemShape)(isLast(roots), { into: null, index: 0 })(roots),
      same: (roots) => OwnForest.move(itemShape)(isLast(roots), { after: lastPath(roots) })(roots),
      edit: (roots) => OwnForest.move(itemShape)(lastPath(roots), { into: [0, 0] })(roots),
      arrays: (roots, own) =>
        OwnForest.move(handingOver(own))(own(lastPath(roots)), { before: own([0]) })(own([...roots]))
    },
    map: {
      run: OwnForest.map(itemShape)(relabel(box)),
      same: OwnForest.map(itemShape)(identity),
      edit: OwnForest.map(itemShape)(relabel(bump)),
      arrays: (roots, own) => OwnForest.map(handingOver(own))(relabel(bump))(own([...roots]))
    },
    filter: {
      run: (roots) => {
        const matches = isLast(roots)
        return OwnForest.filter(itemShape)((item) => !matches(item))(roots)
      },
      same: OwnForest.filter(itemShape)(constTrue),
      edit: OwnForest.filter(itemShape)(({ value }) => !isTarget(value)),
      arrays: (roots, own) =>
        OwnForest.filter(handingOver(own))(({ value }) => !isTarget(value))(own([...roots]))
    },
    sortChildren: {
      run: OwnForest.sortChildren(itemShape)(leavesFirst),
      same: OwnForest.sortChildren(itemShape)({ equals: constTrue, compare: () => 0 }),
      edit: OwnForest.sortChildren(itemShape)(targetFirst),
      arrays: (roots, own) => OwnForest.sortChildren(handingOver(own))(targetFirst)(own([...roots]))
    },
    rebuild: {
      run: OwnForest.rebuild(itemShape)((item, items) => [{ value: item.value, items }]),
      same: OwnForest.rebuild(itemShape)((item) => [item]),
      arrays: (roots, own) =>
        OwnForest.rebuild(handingOver(own))((item, items) => own([{ value: item.value, items }]))(
          own([...roots])
        )
    },
    toForest: {
      run: (roots) => F.map(({ value }: Item) => value)(OwnForest.toForest(itemShape)(roots)),
      arrays: (roots, own) =>
        F.map(({ value }: Item) => value)(OwnForest.toForest(handingOver(own))(own([...roots])))
    },
    fromForest: {
      run: (roots) =>
        OwnForest.fromForest(itemShape)(
          F.map(({ value }: Item) => ({ value }))(OwnForest.toForest(itemShape)(roots))
        ),
      edit: (roots) =>
        OwnForest.fromForest(itemShape)(F.map(relabel(bump))(OwnForest.toForest(itemShape)(roots))),
      arrays: (roots, own) =>
        OwnForest.fromForest(handingOver(own))(own([...OwnForest.toForest(itemShape)(roots)]))
    }
  }
}
