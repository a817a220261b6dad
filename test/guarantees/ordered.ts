import * as E from 'fp-ts/Either'
import { constFalse, constTrue, identity } from 'fp-ts/function'
import * as IO from 'fp-ts/IO'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as Ord from 'fp-ts/Ord'
import { first } from 'fp-ts/Semigroup'
import * as B from 'fp-ts-trees/BinaryTree'
import * as Order from 'fp-ts-trees/Order'
import * as M from 'fp-ts-trees/SortedMap'
import * as S from 'fp-ts-trees/SortedSet'
import * as T from 'fp-ts-trees/Tree'
import * as Trie from 'fp-ts-trees/Trie'
import { deepFreeze } from '../support/trees.js'
import { anyOrder, lastPath } from './nary.js'
import type { Entry, Own, Table } from './entry.js'
import { box, bump, constants, isTarget, prepared } from './entry.js'

const show = { show: () => 'a' }
const anyEq = { equals: constTrue }
const editing = <Input>(use: (input: Input) => unknown, same?: (input: Input) => unknown): Entry<Input> => ({
  run: use,
  edit: use,
  ...(same && { same })
})
const mapping = <Input>(use: (f: (a: unknown) => unknown) => (input: Input) => unknown): Entry<Input> => ({
  run: use(box),
  same: use(identity),
  edit: use(bump)
})
const keeping = <Input>(use: (keep: (a: unknown) => boolean) => (input: Input) => unknown): Entry<Input> => ({
  run: use(constTrue),
  same: use(constTrue),
  edit: use((a) => !isTarget(a))
})

/** What SortedMap and SortedSet both have. The keys are 0, 1, 2… */
const ranged = <C extends typeof M | typeof S>(module: C) => {
  // The two modules agree on these signatures, but for the type of the collection.
  const R = module as typeof S
  return {
    size: { run: R.size },
    isEmpty: { run: R.isEmpty },
    min: { run: R.min },
    max: { run: R.max },
    at: { run: R.at(0) },
    rank: { run: R.rank(5) },
    rankBy: { run: R.rankBy(N.Ord, (n: number) => n >> 1, 2) },
    floor: { run: R.floor(5) },
    ceiling: { run: R.ceiling(0) },
    lower: { run: R.lower(5) },
    higher: { run: R.higher(0) },
    lookup: { run: R.lookup(0) },
    lookupBy: { run: R.lookupBy(N.Ord, (n: number) => n >> 1, 0) },
    popMin: editing(R.popMin),
    popMax: editing(R.popMax),
    range: { run: R.range({ gt: 1, reverse: true }) },
    rangeBy: { run: R.rangeBy(N.Ord, (n: number) => n >> 1, { gt: 1 }) },
    countRange: { run: R.countRange({ gt: 1 }) },
    keepRange: editing(R.keepRange({ gt: 1 }), R.keepRange({})),
    deleteRange: editing(R.deleteRange({ gt: 1, lt: 5 }), R.deleteRange({ lt: 0 })),
    split: editing(R.split(5)),
    takeLeft: editing(R.takeLeft(1000), R.takeLeft(Infinity)),
    takeRight: editing(R.takeRight(1000), R.takeRight(Infinity)),
    dropLeft: editing(R.dropLeft(1), R.dropLeft(0)),
    dropRight: editing(R.dropRight(1), R.dropRight(0)),
    values: { run: R.values },
    toReadonlyArray: { run: R.toReadonlyArray },
    reduce: { run: R.reduce<number, unknown>(0, (b, a) => [b, a]) },
    reduceRight: { run: R.reduceRight<number, unknown>(0, (a, b) => [b, a]) },
    foldMap: { run: R.foldMap(N.MonoidSum)(() => 1) },
    validate: { run: R.validate, same: R.validate }
  } as Record<string, Entry<never>> as Record<string, Entry<unknown>>
}

type AnyMap = M.SortedMap<number, unknown>
const other = deepFreeze(M.singleton(N.Ord)<unknown>(0.5, 'extra'))
const copyOfMap = (map: AnyMap) => M.fromIterable(N.Ord)(map)
/** Input that is in order already takes a faster way, so an entry tries both orders. */
const BOTH_ORDERS = [N.Ord, Ord.reverse(N.Ord)]
const ownEntries = (map: AnyMap, own: Own) =>
  own(Array.from(map, (entry) => own([...entry]) as [number, unknown]))
const withIndex =
  <A>(f: (a: unknown) => A) =>
  (_: number, a: unknown) =>
    f(a)

export const sortedMapTable: Table<AnyMap> = {
  flat: true,
  from: (tree) => M.fromIterable(N.Ord)(T.toReadonlyArray(tree).entries()),
  empty: M.empty(N.Ord),
  entries: {
    ...constants('URI Functor Foldable Compactable Filterable Traversable Witherable'),
    ...ranged(M),
    empty: { run: () => M.empty(N.Ord), sees: 'neither' },
    singleton: { run: (map) => M.singleton(N.Ord)(0, O.toUndefined(M.lookup(0)(map))) },
    fromIterable: {
      run: (map) => M.fromIterable(Ord.reverse(N.Ord))(map),
      arrays: (map, own) => BOTH_ORDERS.map((ord) => M.fromIterable(ord)(ownEntries(map, own)))
    },
    fromIterableWith: {
      run: (map) => M.fromIterableWith(anyOrder, first<unknown>())(map),
      arrays: (map, own) =>
        BOTH_ORDERS.map((ord) => M.fromIterableWith(ord, first<unknown>())(ownEntries(map, own)))
    },
    fromMap: prepared((map) => new Map(map), M.fromMap(N.Ord)),
    toMap: { run: M.toMap },
    collect: { run: M.collect(withIndex(box)) },
    entries: { run: M.entries },
    keys: { run: M.keys },
    lookupWithKey: { run: M.lookupWithKey(0) },
    member: { run: M.member(0) },
    elem: { run: M.elem<unknown>({ equals: constFalse })(0) },
    upsertAt: editing(M.upsertAt<number, unknown>(0.5, 'extra'), (map) =>
      M.upsertAt(0, O.toUndefined(M.lookup(0)(map)))(map)
    ),
    updateAt: editing(M.updateAt<number, unknown>(0, 'extra'), (map) =>
      M.updateAt(0, O.toUndefined(M.lookup(0)(map)))(map)
    ),
    modifyAt: editing(M.modifyAt<number, unknown>(0, box), M.modifyAt(0, identity)),
    alter: editing(M.alter<number, unknown>(0, O.map(box)), M.alter(0, identity)),
    deleteAt: editing(M.deleteAt(0), M.deleteAt(0.5)),
    pop: editing(M.pop(0)),
    reduceWithIndex: { run: M.reduceWithIndex<number, unknown, unknown>(0, (_, b, a) => [b, a]) },
    reduceRightWithIndex: { run: M.reduceRightWithIndex<number, unknown, unknown>(0, (_, a, b) => [b, a]) },
    foldMapWithIndex: { run: M.foldMapWithIndex(N.MonoidSum)((key: number) => key) },
    map: mapping<AnyMap>(M.map),
    mapWithIndex: mapping((f) => M.mapWithIndex(withIndex(f))),
    flap: prepared(
      M.map((a) => () => a),
      M.flap(0)
    ),
    traverse: mapping((f) => (map) => M.traverse(IO.Applicative)((a) => IO.of(f(a)))(map)()),
    traverseWithIndex: mapping(
      (f) => (map) => M.traverseWithIndex(IO.Applicative)(withIndex((a) => IO.of(f(a))))(map)()
    ),
    sequence: prepared(
      (map) => M.map(IO.of)(map),
      (effects) => M.sequence(IO.Applicative)(effects)()
    ),
    filter: keeping<AnyMap>(M.filter),
    filterWithIndex: keeping((keep) => M.filterWithIndex(withIndex(keep))),
    filterMap: keeping((keep) => M.filterMap(O.fromPredicate(keep))),
    filterMapWithIndex: keeping((keep) => M.filterMapWithIndex(withIndex(O.fromPredicate(keep)))),
    partition: keeping((keep) => (map) => M.partition(keep)(map).right),
    partitionWithIndex: keeping((keep) => (map) => M.partitionWithIndex(withIndex(keep))(map).right),
    partitionMap: keeping((keep) => (map) => M.partitionMap(E.fromPredicate(keep, box))(map).right),
    partitionMapWithIndex: keeping(
      (keep) => (map) => M.partitionMapWithIndex(withIndex(E.fromPredicate(keep, box)))(map).right
    ),
    compact: prepared((map) => M.map(O.some)(map), M.compact),
    separate: prepared((map) => M.map(E.right)(map), M.separate),
    union: editing(M.union(first<unknown>())(other), (map) => M.union(first<unknown>())(copyOfMap(map))(map)),
    intersection: editing(
      (map) => M.intersection(first<unknown>())(M.deleteAt(5)(copyOfMap(map)))(map),
      (map) => M.intersection(first<unknown>())(copyOfMap(map))(map)
    ),
    difference: editing(M.difference(M.singleton(N.Ord)(0, 0)), M.difference(other)),
    merge: mapping(
      (f) => (map) =>
        M.merge(copyOfMap(map), { onlyFirst: 'drop', onlySecond: 'drop', both: (_, a) => O.some(f(a)) })(map)
    ),
    isSubmap: { run: (map) => M.isSubmap<unknown>(anyEq)(copyOfMap(map))(map) },
    changes: { run: (map) => M.changes<unknown>(anyEq)(map, other) },
    getEq: { run: (map) => M.getEq<number, unknown>(anyEq).equals(map, copyOfMap(map)) },
    getShow: { run: M.getShow<number, unknown>(show, show).show },
    hash: { run: M.hash<number, unknown>(identity, () => 1) },
    getUnionSemigroup: {
      run: (map) => M.getUnionSemigroup<number, unknown>(first<unknown>()).concat(map, other)
    },
    getFunctorWithIndex: mapping(
      (f) => (map) => M.getFunctorWithIndex<number>().mapWithIndex(map, withIndex(f))
    ),
    getFoldableWithIndex: {
      run: (map) => M.getFoldableWithIndex<number>().reduceWithIndex(map, 0, (key, bits) => bits ^ key)
    },
    getUnionMonoid: { run: (map) => M.getUnionMonoid(N.Ord, first<unknown>()).concat(map, other) },
    getIntersectionSemigroup: {
      run: (map) => M.getIntersectionSemigroup<number, unknown>(first<unknown>()).concat(map, map)
    },
    getDifferenceMagma: { run: (map) => M.getDifferenceMagma<number, unknown>().concat(map, other) },
    getFilterableWithIndex: keeping(
      (keep) => (map) => M.getFilterableWithIndex<number>().filterWithIndex(map, withIndex(keep))
    ),
    getTraversableWithIndex: mapping(
      (f) => (map) => M.getTraversableWithIndex<number>().mapWithIndex(map, withIndex(f))
    )
  }
}

type Numbers = S.SortedSet<number>
const half = deepFreeze(S.singleton(N.Ord)(0.5))
const copyOfSet = (set: Numbers) => S.fromIterable(N.Ord)(set)

// A set's values are its keys; test/ordered covers the odd ones, under `Order.primitive`.
export const sortedSetTable: Table<Numbers> = {
  flat: true,
  from: (tree) => S.fromIterable(N.Ord)(T.toReadonlyArray(tree).keys()),
  empty: S.empty(N.Ord),
  sees: 'neither',
  entries: {
    ...constants('URI Foldable'),
    ...ranged(S),
    empty: { run: () => S.empty(N.Ord) },
    singleton: { run: () => S.singleton(N.Ord)(0) },
    fromIterable: {
      run: S.fromIterable(Ord.reverse(N.Ord)),
      arrays: (set, own) => BOTH_ORDERS.map((ord) => S.fromIterable(ord)(own([...set])))
    },
    fromSet: prepared((set) => new Set(set), S.fromSet(N.Ord)),
    toSet: { run: S.toSet },
    elem: { run: S.elem(0) },
    some: { run: S.some<number>(constFalse) },
    every: { run: S.every<number>(constTrue) },
    insert: editing(S.insert(0.5), S.insert(0)),
    remove: editing(S.remove(0), S.remove(0.5)),
    toggle: editing(S.toggle(0)),
    filter: keeping<Numbers>(S.filter),
    partition: keeping((keep) => (set) => S.partition(keep)(set).right),
    map: { run: S.map(N.Ord)((n: number) => -n), same: S.map(N.Ord)(identity) },
    flatMap: {
      run: S.flatMap(N.Ord)((n: number) => [n, -n]),
      same: S.flatMap(N.Ord)((n: number) => [n]),
      arrays: (set, own) => S.flatMap(N.Ord)((n: number) => own([n, n + 0.5]))(set)
    },
    filterMap: { run: S.filterMap(N.Ord)((n: number) => O.some(-n)), same: S.filterMap(N.Ord)(O.some) },
    partitionMap: {
      run: S.partitionMap(N.Ord, N.Ord)(E.left),
      same: (set) => S.partitionMap(N.Ord, N.Ord)(E.right<number, number>)(set).right
    },
    compact: prepared(S.map(O.getOrd(N.Ord))(O.some<number>), S.compact(N.Ord)),
    separate: prepared(
      S.map(Ord.contramap(E.toUnion<number, number>)(N.Ord))(E.right<number, number>),
      S.separate(N.Ord, N.Ord)
    ),
    union: editing(S.union(half), (set) => S.union(copyOfSet(set))(set)),
    intersection: editing(
      (set) => S.intersection(S.remove(5)(copyOfSet(set)))(set),
      (set) => S.intersection(copyOfSet(set))(set)
    ),
    difference: editing(S.difference(S.singleton(N.Ord)(0)), S.difference(half)),
    isSubset: { run: (set) => S.isSubset(copyOfSet(set))(set) },
    changes: { run: (set) => S.changes(set, half) },
    getOrd: { run: (set) => S.getOrd(N.Ord).compare(set, copyOfSet(set)) },
    getEq: { run: (set) => S.getEq<number>().equals(set, copyOfSet(set)) },
    getShow: { run: S.getShow(N.Show).show },
    hash: { run: S.hash<number>(identity) },
    getUnionSemigroup: { run: (set) => S.getUnionSemigroup<number>().concat(set, half) },
    getUnionMonoid: { run: (set) => S.getUnionMonoid(N.Ord).concat(set, half) },
    getIntersectionSemigroup: { run: (set) => S.getIntersectionSemigroup<number>().concat(set, set) },
    getDifferenceMagma: { run: (set) => S.getDifferenceMagma<number>().concat(set, half) }
  }
}

interface Keyed {
  readonly trie: Trie.Trie<number, unknown>
  readonly last: ReadonlyArray<number>
}

/** A trie of a tree's paths. Of a deep tree it takes three alone, since all its keys would be quadratic input. */
const trieOf = (tree: T.Tree<unknown>): Keyed => {
  const last = lastPath(tree)
  const entries =
    last.length > 1000
      ? [[], last.slice(0, -1), last].map((path) => [path, path.length] as const)
      : Array.from(T.walk()(tree), ({ path, value }) => [path, value] as const)
  return { trie: Trie.fromIterable(N.Ord)(entries), last }
}
const onTrie = (use: (trie: Keyed['trie']) => unknown) => ({ run: ({ trie }: Keyed) => use(trie) })
const atKey =
  (use: (key: Keyed['last']) => (trie: Keyed['trie']) => unknown) =>
  ({ trie, last }: Keyed) =>
    use(last)(trie)
const editingAtKey = (
  use: (key: Keyed['last']) => (trie: Keyed['trie']) => unknown,
  same: (input: Keyed) => unknown
): Entry<Keyed> => ({
  ...editing(atKey(use), same),
  arrays: ({ trie, last }, own) => use(own([...last]))(trie)
})

export const trieTable: Table<Keyed> = {
  from: trieOf,
  empty: { trie: Trie.empty(N.Ord), last: [] },
  subject: ({ trie }) => trie,
  entries: {
    empty: { run: () => Trie.empty(N.Ord), sees: 'neither' },
    fromIterable: {
      ...onTrie(Trie.fromIterable(N.Ord)),
      arrays: ({ trie }, own) =>
        Trie.fromIterable(N.Ord)(
          own(Array.from(trie, ([key, a]) => own([own([...key]), a]) as [Array<number>, unknown]))
        )
    },
    upsertAt: {
      ...editing(
        atKey((key) => Trie.upsertAt<number, unknown>([...key, 0], 'extra')),
        ({ trie, last }) => Trie.upsertAt(last, O.toUndefined(Trie.lookup(last)(trie)))(trie)
      ),
      arrays: ({ trie, last }, own) => Trie.upsertAt<number, unknown>(own([...last, 0]), 'extra')(trie)
    },
    alter: editingAtKey(
      (key) => Trie.alter<number, unknown>(key, O.map(box)),
      atKey((key) => Trie.alter(key, identity))
    ),
    modifyAt: editingAtKey(
      (key) => Trie.modifyAt<number, unknown>(key, box),
      atKey((key) => Trie.modifyAt(key, identity))
    ),
    deleteAt: editingAtKey(
      Trie.deleteAt,
      atKey((key) => Trie.deleteAt([...key, 0]))
    ),
    deletePrefix: editingAtKey(
      Trie.deletePrefix,
      atKey(() => Trie.deletePrefix([-1]))
    ),
    keepPrefix: {
      ...editingAtKey(
        Trie.keepPrefix,
        atKey(() => Trie.keepPrefix<number>([]))
      ),
      edit: atKey(() => Trie.keepPrefix([0]))
    },
    lookup: { run: atKey(Trie.lookup) },
    member: { run: atKey(Trie.member) },
    longestPrefix: {
      run: atKey((key) => Trie.longestPrefix([...key, 0])),
      arrays: ({ trie, last }, own) => Trie.longestPrefix(own([...last]))(trie)
    },
    prefixes: {
      run: atKey((key) => Trie.prefixes([...key, 0])),
      arrays: ({ trie, last }, own) => Trie.prefixes(own([...last]))(trie)
    },
    size: onTrie(Trie.size),
    isEmpty: onTrie(Trie.isEmpty),
    entries: onTrie(Trie.entries),
    keys: onTrie(Trie.keys),
    values: onTrie(Trie.values),
    reduce: onTrie(Trie.reduce<unknown, unknown>(0, (b, a) => [b, a])),
    reduceWithIndex: onTrie(Trie.reduceWithIndex<number, unknown, unknown>(0, (key, b, a) => [key, b, a])),
    foldMap: onTrie(Trie.foldMap(N.MonoidSum)(() => 1)),
    map: mapping(
      (f) =>
        ({ trie }) =>
          Trie.map(f)(trie)
    ),
    filter: keeping(
      (keep) =>
        ({ trie }) =>
          Trie.filter(keep)(trie)
    ),
    filterMap: keeping(
      (keep) =>
        ({ trie }) =>
          Trie.filterMap(O.fromPredicate(keep))(trie)
    ),
    union: {
      run: ({ trie }) => Trie.union(first<unknown>())(Trie.fromIterable(Ord.reverse(N.Ord))(trie))(trie),
      same: ({ trie }) => Trie.union(first<unknown>())(Trie.map(box)(trie))(trie),
      edit: atKey((key) => Trie.union(first<unknown>())(Trie.fromIterable(N.Ord)([[[...key, 0], 'extra']])))
    },
    getShow: onTrie(Trie.getShow<number, unknown>(show, show).show),
    toForest: onTrie(Trie.toForest),
    getEq: onTrie((trie) => Trie.getEq<number, unknown>(anyEq).equals(trie, Trie.map(box)(trie)))
  }
}

interface Binary {
  readonly x: B.BinaryTree<unknown>
  /** The turns to the rightmost value. */
  readonly last: B.Path
}

/** A bushy tree becomes a balanced one, a wide one a chain to the right, and a deep one a zigzag. */
const binaryOf = (tree: T.Tree<unknown>): Binary => {
  const values = T.toReadonlyArray(tree)
  const isWide = tree.children.length > 3
  const x =
    values.length < 2000
      ? B.fromSorted(values)
      : values.reduce<B.BinaryTree<unknown>>(
          (below, a, index) => (isWide || index % 2 ? B.node(B.leaf, a, below) : B.node(below, a, B.leaf)),
          B.leaf
        )
  const last: Array<'right'> = []
  for (let at = x; B.isNode(at) && B.isNode(at.right); at = at.right) last.push('right')
  return { x, last }
}
const onBinary = (use: (x: Binary['x']) => unknown) => ({ run: ({ x }: Binary) => use(x) })
const greatest: Ord.Ord<unknown> = { equals: constFalse, compare: (a) => (a === 'extra' ? 1 : -1) }
/** A key that ties with the root under `anyOrder`. No fixed key does, because NaN ties only with itself. */
const rootValue = (x: Binary['x']) => (B.isNode(x) ? x.value : 0)
const atTurns =
  (use: (path: B.Path) => (x: Binary['x']) => unknown) =>
  ({ x, last }: Binary) =>
    use(last)(x)
const editingAtTurns = (
  use: (path: B.Path) => (x: Binary['x']) => unknown,
  idle?: typeof use
): Entry<Binary> => ({
  ...editing(atTurns(use), idle && atTurns(idle)),
  arrays: ({ x, last }, own) => use(own([...last]))(x)
})
/** For an export that builds a tree from a list. */
const loading = <Item>(
  listOf: (x: Binary['x']) => Iterable<Item>,
  load: (items: Iterable<Item>) => unknown
): Entry<Binary> => ({
  run: ({ x }) => load(listOf(x)),
  arrays: ({ x }, own) => load(own([...listOf(x)]))
})

export const binaryTreeTable: Table<Binary> = {
  from: binaryOf,
  empty: { x: B.leaf, last: [] },
  subject: ({ x }) => x,
  entries: {
    ...constants('URI leaf Functor Foldable Traversable'),
    node: onBinary((x) => B.node(x, 'top', x)),
    of: onBinary((x) => B.of(O.toUndefined(B.min(x)))),
    match: onBinary(B.match<unknown, unknown>(constFalse, (_, a) => a)),
    isLeaf: onBinary(B.isLeaf),
    isNode: onBinary(B.isNode),
    fold: onBinary(B.fold<unknown, unknown>(0, (left, a, right) => [left, a, right])),
    reduce: onBinary(B.reduce<unknown, unknown>(0, (b, a) => [b, a])),
    reduceRight: onBinary(B.reduceRight<unknown, unknown>(0, (a, b) => [b, a])),
    foldMap: onBinary(B.foldMap(N.MonoidSum)(() => 1)),
    toReadonlyArray: onBinary(B.toReadonlyArray),
    size: onBinary(B.size),
    height: onBinary(B.height),
    inOrder: onBinary(B.inOrder),
    preOrder: onBinary(B.preOrder),
    postOrder: onBinary(B.postOrder),
    levelOrder: onBinary(B.levelOrder),
    findFirst: onBinary((x) => [B.findFirst(constFalse)(x), B.findFirst(constTrue)(x)]),
    findPath: onBinary((x) => [B.findPath(constFalse)(x), B.findPath(constTrue)(x)]),
    exists: onBinary(B.exists(constFalse)),
    lookupBy: onBinary((x) => [B.lookupBy(N.Ord, () => 0, 1)(x), B.lookupBy(N.Ord, () => 0, 0)(x)]),
    fromIterable: { ...loading((x) => B.toReadonlyArray(x).keys(), B.fromIterable(N.Ord)), sees: 'neither' },
    // Only the mirror image of a large input has a long way to the left.
    min: prepared(({ x }) => B.mirror(x), B.min),
    max: onBinary(B.max),
    map: mapping(
      (f) =>
        ({ x }) =>
          B.map(f)(x)
    ),
    traverse: mapping(
      (f) =>
        ({ x }) =>
          B.traverse(IO.Applicative)((a) => IO.of(f(a)))(x)()
    ),
    sequence: prepared(
      ({ x }) => B.map(IO.of)(x),
      (effects) => B.sequence(IO.Applicative)(effects)()
    ),
    mirror: onBinary(B.mirror),
    subtreeAt: { run: atTurns(B.subtreeAt), arrays: ({ x, last }, own) => B.subtreeAt(own([...last]))(x) },
    modifyAt: editingAtTurns(
      (path) => B.modifyAt<unknown>(path, B.map(box)),
      (path) => B.modifyAt(path, identity)
    ),
    modifyValueAt: editingAtTurns(
      (path) => B.modifyValueAt<unknown>(path, box),
      (path) => B.modifyValueAt(path, identity)
    ),
    updateAt: editingAtTurns(
      (path) => B.updateAt<unknown>(path, B.of('extra')),
      (path) => B.updateAt<unknown>([...path, 'right'], B.leaf)
    ),
    deleteAt: editingAtTurns(B.deleteAt),
    insert: editing(
      ({ x }) => B.insert(greatest)('extra')(x),
      ({ x }) => B.insert<unknown>(anyOrder)(rootValue(x))(x)
    ),
    remove: {
      // A search to the far end, and the removal of the root.
      run: ({ x }) => [B.remove(greatest)('extra')(x), B.remove<unknown>(anyOrder)(rootValue(x))(x)],
      same: ({ x }) => B.remove(greatest)('extra')(x),
      edit: ({ x }) => B.remove<unknown>(anyOrder)(rootValue(x))(x)
    },
    lookup: onBinary((x) => [B.lookup(greatest)('extra')(x), B.lookup<unknown>(anyOrder)(rootValue(x))(x)]),
    isSearchTree: onBinary(B.isSearchTree(greatest)),
    balance: { ...onBinary(B.balance), same: ({ x }) => B.balance(x) },
    isBalanced: onBinary(B.isBalanced(1)),
    fromSorted: loading(B.inOrder, B.fromSorted),
    fromHeapOrder: loading(B.levelOrder, B.fromHeapOrder),
    fromLevelOrder: loading(B.toLevelOrder, B.fromLevelOrder),
    toLevelOrder: onBinary(B.toLevelOrder),
    toTree: onBinary(B.toTree),
    getEq: onBinary((x) => B.getEq<unknown>(anyEq).equals(x, B.map(box)(x))),
    sameShape: onBinary((x) => B.sameShape(x)(B.map(box)(x))),
    getShow: onBinary(B.getShow<unknown>(show).show),
    hash: onBinary(B.hash(() => 1))
  }
}

export const orderTable: Table<ReadonlyArray<number>> = {
  flat: true,
  from: (tree) => [...T.toReadonlyArray(tree).keys()],
  empty: [],
  sees: 'neither',
  entries: {
    ...constants('number primitive'),
    nullsFirst: { run: (numbers) => [...numbers, null].sort(Order.nullsFirst(N.Ord).compare) },
    nullsLast: { run: (numbers) => [null, ...numbers].sort(Order.nullsLast(N.Ord).compare) },
    fromCollator: {
      run: (numbers) =>
        numbers.map(String).sort(Order.fromCollator(new Intl.Collator('en', { numeric: true })).compare)
    },
    check: { run: Order.check(N.Ord) }
  }
}
