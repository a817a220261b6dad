// Tree and Forest have the same names, so one list serves both.
import { constFalse, constTrue, identity } from 'fp-ts/function'
import * as IO from 'fp-ts/IO'
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as R from 'fp-ts/ReadonlyRecord'
import type { Tree as FpTsTree } from 'fp-ts/Tree'
import * as F from 'fp-ts-trees/Forest'
import * as Memo from 'fp-ts-trees/Memo'
import * as T from 'fp-ts-trees/Tree'
import { deepFreeze, getSome } from '../support/trees.js'
import type { Entry, Own, Table } from './entry.js'
import { box, bump, constants, firstLists, isTarget, prepared } from './entry.js'

export interface Input {
  /** Typed as a tree; in the table of Forest it is the forest of that tree. */
  readonly x: T.Tree<unknown>
  /** An equal copy that shares no node. */
  readonly twin: T.Tree<unknown>
  /** The path of the last leaf, and the subtree there. */
  readonly last: T.Path
  readonly lastLeaf: T.Tree<unknown>
  readonly root: T.Path
}

export const lastPath = (tree: T.Tree<unknown>) => {
  const path = []
  for (let node = tree; T.isNode(node); node = node.children.at(-1)!) path.push(node.children.length - 1)
  return path
}

export const anyOrder = { equals: constTrue, compare: () => 0 as const }
export const copy = (tree: T.Tree<unknown>) => T.fromFpTs(T.toFpTs(tree))

const sum = (numbers: ReadonlyArray<number>) => numbers.reduce((a, b) => a + b, 0)

const byNode = () => {
  let count = 0
  return F.unionBy<unknown>(() => count++, { concat: box })
}

const unionBy: Entry<Input> = {
  run: ({ x, twin }) => F.unionBy<unknown>(() => 0, { concat: (a, b) => [a, b] })(twin as never)(x as never),
  same: ({ x }) => byNode()([])(x as never),
  edit: ({ x }) => byNode()([T.leaf('extra')])(x as never),
  arrays: ({ x }, own) => byNode()(own([T.leaf('extra')]))(x as never)
}

/** Matches the 1st, 2nd, 4th, 8th… value. The paths of those are linear output, even in a chain. */
const powersOfTwo = () => {
  let calls = 0
  return () => {
    calls++
    return Number.isInteger(Math.log2(calls))
  }
}

const table = (M: typeof T, lift: <A>(tree: T.Tree<A>) => T.Tree<A>, root: T.Path): Table<Input> => {
  const extra = deepFreeze(T.leaf<unknown>('extra'))
  const pair = deepFreeze(lift(T.make(1, [T.leaf(2)])))
  const open = (seed: T.Tree<unknown>) => [seed.value, seed.children] as const
  const records = ({ x }: Input) => M.bindTo('a')(x)
  /** For an export that takes a function: how to run it with one that changes all, nothing and one value. */
  const mapping = (use: (f: (a: unknown) => unknown, x: T.Tree<unknown>) => unknown) => ({
    run: ({ x }: Input) => use(box, x),
    same: ({ x }: Input) => use(identity, x),
    edit: ({ x }: Input) => use(bump, x)
  })
  const keeping = (use: (keep: (a: unknown) => boolean) => (x: T.Tree<unknown>) => unknown) => ({
    run: ({ x }: Input) => use(constTrue)(x),
    same: ({ x }: Input) => use(constTrue)(x),
    edit: ({ x }: Input) => use((a) => !isTarget(a))(x)
  })
  const matching = (use: (matches: (a: unknown) => boolean) => (x: T.Tree<unknown>) => unknown) => ({
    run: ({ x }: Input) => use(constTrue)(x),
    same: ({ x }: Input) => use(constFalse)(x),
    edit: ({ x }: Input) => use(isTarget)(x)
  })
  const editing = (use: (input: Input) => unknown): Entry<Input> => ({
    run: use,
    edit: use,
    arrays: (input, own) => use({ ...input, last: own([...input.last]) })
  })
  const whole = (use: (x: T.Tree<unknown>) => unknown) => ({ run: ({ x }: Input) => use(x) })
  const atLast = (use: (path: T.Path) => (x: T.Tree<unknown>) => unknown) => ({
    run: ({ x, last }: Input) => use(last)(x)
  })
  /** Lifting gives a forest from a tree too. */
  const lifted = (result: unknown) => (M === T ? (result as T.Forest<unknown>)[0] : result)
  const second = () => {
    let calls = 0
    return () => calls++ % 2 === 1
  }

  const rootsOf = (x: T.Tree<unknown>) => (M === T ? [x] : (x as never as T.Forest<unknown>))
  /** A forest as an array of the caller. A tree stays as it is. */
  const owned = <A>(x: T.Tree<A>, own: Own) =>
    M === T ? x : (own([...(x as never as T.Forest<A>)]) as never)
  /** For an export that takes no array in Tree, and does in Forest. */
  const inForest = (arrays: NonNullable<Entry<Input>['arrays']>) => (M === T ? {} : { arrays })
  const building = (use: (x: T.Tree<unknown>) => unknown) => ({
    ...whole(use),
    ...inForest(({ x }) => use(x))
  })
  /** In Forest, the roots are the caller's too: in every `arrays`, and in the `edit` of an entry that has none. */
  const withOwnRoots = (entry: Entry<Input> | 'constant'): typeof entry => {
    if (M === T || entry === 'constant') return entry
    const use = entry.arrays ?? entry.edit
    return use ? { ...entry, arrays: (input, own) => use({ ...input, x: owned(input.x, own) }, own) } : entry
  }
  /** Calls a function now, and later on an edited input. A stage then uses what it has remembered. */
  const twice = (f: (x: T.Tree<unknown>) => unknown, { x, last }: Input, own: Own) => {
    // A stage remembers its calls on values that are objects.
    const before = M.map(box)(x)
    const after = getSome(M.appendAt<unknown>(last, extra)(before))
    const first = f(owned(before, own))
    return () => [first, f(before), f(after)]
  }
  const ownSeeds = (own: Own) => (seed: T.Tree<unknown>) =>
    own([seed.value, own([...seed.children])]) as [unknown, Array<T.Tree<unknown>>]
  const toOwnFpTs = (own: Own) =>
    M.fold((value, forest: Array<FpTsTree<unknown>>) => ({ value, forest: own([...forest]) }))

  const shared: Table<Input> = {
    from: (tree) => {
      const last = lastPath(tree)
      return {
        x: lift(tree),
        twin: lift(copy(tree)),
        last: root.concat(last),
        lastLeaf: O.toUndefined(T.lookup(last)(tree))!,
        root
      }
    },
    ...(M !== T && { empty: { x: [] as never, twin: [] as never, last: root, lastLeaf: extra, root } }),
    subject: ({ x }) => x,
    entries: {
      ...constants('URI Do Functor Pointed Apply Applicative Chain Monad Foldable Traversable'),
      leaf: { run: ({ lastLeaf }) => M.leaf(lastLeaf.value) },
      of: { run: ({ lastLeaf }) => M.of(lastLeaf.value) },
      make: {
        ...whole((x) => M.make<unknown>('top', M === T ? x.children : (x as never))),
        arrays: ({ x }, own) => M.make<unknown>('top', own([...rootsOf(x)]))
      },
      match: { run: ({ lastLeaf }) => M.match(box, box)(lastLeaf) },
      isLeaf: { run: ({ lastLeaf }) => M.isLeaf(lastLeaf) },
      isNode: { run: ({ lastLeaf }) => M.isNode(lastLeaf) },
      unfold: { ...whole(M.unfold(open)), arrays: ({ x }, own) => M.unfold(ownSeeds(own))(x) },
      unfoldM: {
        ...whole((x) => M.unfoldM(IO.Monad)((seed: T.Tree<unknown>) => IO.of(open(seed)))(x)()),
        arrays: ({ x }, own) =>
          M.unfoldM(IO.Monad)((seed: T.Tree<unknown>) => IO.of(ownSeeds(own)(seed)))(x)()
      },
      toFpTs: building(M.toFpTs),
      fromFpTs: {
        ...prepared(({ x }: Input) => M.toFpTs(x), M.fromFpTs),
        arrays: ({ x }, own) => M.fromFpTs(owned(toOwnFpTs(own)(x) as never, own) as never)
      },

      map: mapping((f, x) => M.map(f)(x)),
      mapWithContext: mapping((f, x) => M.mapWithContext(f)(x)),
      scanUp: {
        ...mapping((f, x) => M.scanUp(f)(x)),
        arrays: (input, own) =>
          twice(
            M.scanUp((_, results: Array<number>) => sum(own(results)) + 1),
            input,
            own
          )
      },
      mapAccumDown: {
        ...mapping((f, x) => M.mapAccumDown(0, (depth, a: unknown) => [depth + 1, f(a)])(x)),
        arrays: (input, own) =>
          twice(
            M.mapAccumDown(0, (depth) => own([depth + 1, box(depth)]) as [number, unknown]),
            input,
            own
          )
      },
      scanDown: mapping((f, x) => M.scanDown<unknown, unknown>(0, (_, a) => f(a))(x)),
      extend: mapping((f, x) => M.extend((tree) => f(tree.value))(x)),
      duplicate: building(M.duplicate),
      zipWith: {
        ...mapping((f, x) => M.zipWith(x, f)(x)),
        ...inForest(({ x, twin }, own) => M.zipWith(owned(twin, own), box)(x))
      },
      traverse: mapping((f, x) => M.traverse(IO.Applicative)((a) => IO.of(f(a)))(x)()),
      traverseWithContext: mapping((f, x) => M.traverseWithContext(IO.Applicative)((a) => IO.of(f(a)))(x)()),
      sequence: {
        ...prepared(
          ({ x }: Input) => M.map(IO.of)(x),
          (effects) => M.sequence(IO.Applicative)(effects)()
        ),
        ...inForest(({ x }, own) => M.sequence(IO.Applicative)(owned(M.map(IO.of)(x), own))())
      },

      flatMap: {
        ...mapping((f, x) => M.flatMap((a) => M.of(f(a)))(x)),
        ...inForest(({ x }, own) => M.flatMap(() => owned(pair, own))(x))
      },
      flatten: {
        ...prepared(({ x }: Input) => M.map(M.of)(x), M.flatten),
        ...inForest(({ x }, own) => M.flatten(owned(M.of(x), own)))
      },
      ap: {
        ...mapping((f, x) => M.ap(x)(M.of(f))),
        ...inForest(({ x }, own) => M.ap(x)(owned(M.of(box), own)))
      },
      flap: {
        ...prepared(({ x }: Input) => M.map((a) => () => a)(x), M.flap(0)),
        ...inForest((_, own) => M.flap(0)(owned(M.of(box), own)))
      },
      chainFirst: {
        ...whole(M.chainFirst(() => pair)),
        same: ({ x }) => M.chainFirst(M.of)(x),
        ...inForest(({ x }, own) => M.chainFirst(() => owned(pair, own))(x))
      },
      apFirst: {
        ...whole(M.apFirst(pair)),
        same: ({ x }) => M.apFirst(M.of(0))(x),
        ...inForest(({ x }, own) => M.apFirst(owned(pair, own))(x))
      },
      apSecond: { ...whole(M.apSecond(pair)), ...inForest(({ x }, own) => M.apSecond(owned(pair, own))(x)) },
      bindTo: building(M.bindTo('a')),
      bind: {
        ...prepared(
          records,
          M.bind('b', ({ a }) => M.of(a))
        ),
        ...inForest((input, own) => M.bind('b', () => owned(pair, own))(owned(records(input), own)))
      },
      apS: {
        ...prepared(records, M.apS('b', M.of(1))),
        ...inForest((input, own) => M.apS('b', owned(pair, own))(owned(records(input), own)))
      },
      let: {
        ...prepared(
          records,
          M.let('b', ({ a }) => a)
        ),
        ...inForest((input, own) => M.let('b', () => 0)(owned(records(input), own)))
      },

      fold: {
        ...whole(M.fold((a, results: Array<unknown>) => [a, results])),
        ...inForest((input, own) =>
          twice(
            M.fold((_, results: Array<number>) => sum(own(results)) + 1),
            input,
            own
          )
        )
      },
      reduce: whole(M.reduce<unknown, unknown>(0, (b, a) => [b, a])),
      reduceRight: whole(M.reduceRight<unknown, unknown>(0, (a, b) => [b, a])),
      reduceWithContext: whole(M.reduceWithContext<unknown, unknown>(0, (b, _, { parent }) => [b, parent])),
      foldMap: whole(M.foldMap(N.MonoidSum)(() => 1)),
      toReadonlyArray: whole(M.toReadonlyArray),
      size: whole(M.size),
      height: whole(M.height),
      preOrder: whole(M.preOrder),
      postOrder: whole(M.postOrder),
      levelOrder: whole(M.levelOrder),
      walk: whole(M.walk({ descend: constTrue })),

      findFirst: whole((x) => [M.findFirst(constFalse)(x), M.findFirst(constTrue)(x)]),
      findSubtree: building((x) => [M.findSubtree(constFalse)(x), M.findSubtree(constTrue)(x)]),
      findPath: whole((x) => [M.findPath(constFalse)(x), M.findPath(constTrue)(x)]),
      findAll: whole(M.findAll(constTrue)),
      findAllPaths: whole((x) => M.findAllPaths(powersOfTwo())(x)),
      exists: whole(M.exists(constFalse)),
      every: whole(M.every(constTrue)),
      elem: whole(M.elem<unknown>({ equals: constFalse })(0)),

      lookup: { ...atLast(M.lookup), arrays: ({ x, last }, own) => M.lookup(own([...last]))(x) },
      ancestors: atLast(M.ancestors),
      siblings: atLast(M.siblings),
      descendants: whole(M.descendants(root)),
      lowestCommonAncestor: atLast((path) => M.lowestCommonAncestor(path, path)),
      levels: whole(M.levels),
      leaves: whole(M.leaves),
      edges: whole(M.edges),
      // All the branches of a comb are quadratic output.
      branches: whole((x) => firstLists(M.branches(x), (branch) => branch.length)),

      filter: keeping(M.filter),
      filterMap: keeping((keep) => M.filterMap(O.fromPredicate(keep))),
      filterLifting: {
        ...keeping((keep) => (x) => lifted(M.filterLifting(keep)(x))),
        ...whole((x) => M.filterLifting(second())(x))
      },
      keepMatches: keeping(M.keepMatches),
      keepMatchingSubtrees: {
        run: ({ x }) => [M.keepMatchingSubtrees(constFalse)(x), M.keepMatchingSubtrees(second())(x)],
        same: ({ x }) => M.keepMatchingSubtrees(constTrue)(x),
        edit: ({ x }) => M.keepMatchingSubtrees((a) => a === 1)(x)
      },
      cutAtDepth: {
        ...whole(M.cutAtDepth(1e9)),
        same: ({ x }) => M.cutAtDepth(1000)(x),
        ...inForest(({ x }) => M.cutAtDepth(1)(x))
      },

      insertAt: editing(({ x, last }) => M.insertAt(last, extra)(x)),
      appendAt: editing(({ x, last }) => M.appendAt(last, extra)(x)),
      deleteAt: editing(({ x, last }) => M.deleteAt(last)(x)),
      unwrapAt: editing(({ x, last }) => M.unwrapAt(last)(x)),
      wrapAt: editing(({ x, last }) => M.wrapAt<unknown>(last, 'wrap')(x)),
      updateAt: {
        ...editing(({ x, last }) => M.updateAt(last, extra)(x)),
        same: ({ x, last, lastLeaf }) => M.updateAt(last, lastLeaf)(x)
      },
      modifyAt: {
        ...editing(({ x, last }) => M.modifyAt(last, () => extra)(x)),
        same: ({ x, last }) => M.modifyAt(last, identity)(x)
      },
      modifyValueAt: {
        ...editing(({ x, last }) => M.modifyValueAt<unknown>(last, box)(x)),
        same: ({ x, last }) => M.modifyValueAt(last, identity)(x)
      },
      move: {
        ...editing(({ x, last }) => M.move(last, { before: [...root, 0] })(x)),
        same: ({ x, last }) => M.move(last, { after: last })(x),
        arrays: ({ x, last }, own) => M.move(own([...last]), { before: own([...root, 0]) })(x)
      },
      moveAll: {
        ...editing(({ x, last }) => M.moveAll([last, last], { before: [...root, 0] })(x)),
        same: ({ x, last }) => M.moveAll([last], { after: last })(x),
        arrays: ({ x, last }, own) => M.moveAll(own([own([...last])]), { before: own([...root, 0]) })(x)
      },
      collapseChains: {
        ...whole(M.collapseChains<unknown>({ concat: (a, b) => [a, b] })),
        edit: ({ x, last }) =>
          M.collapseChains<unknown>({ concat: box })(getSome(M.appendAt(last, extra)(x))),
        ...inForest(({ x }, own) =>
          M.collapseChains<unknown>({ concat: box })(owned(lift(T.make('top', rootsOf(x))), own))
        )
      },

      modifyWhere: matching((matches) =>
        M.modifyWhere(matches, (tree) => T.make<unknown>('new', tree.children))
      ),
      appendWhere: matching((matches) => M.appendWhere(matches, extra)),
      wrapWhere: matching((matches) => M.wrapWhere(matches, 'wrap')),
      deleteWhere: { ...matching(M.deleteWhere), ...whole(M.deleteWhere(constFalse)) },
      unwrapWhere: matching((matches) => (x) => lifted(M.unwrapWhere(matches)(x))),
      mapSiblings: {
        run: ({ x }) => M.mapSiblings((siblings) => siblings.toReversed())(x),
        same: ({ x }) => M.mapSiblings((siblings) => siblings.slice())(x),
        edit: ({ x }) => M.mapSiblings((siblings) => siblings.filter(({ value }) => !isTarget(value)))(x),
        arrays: (input, own) =>
          twice(
            M.mapSiblings((siblings) => own([extra, ...siblings])),
            input,
            own
          )
      },
      sortChildren: {
        ...keeping(() => M.sortChildren(anyOrder)),
        edit: ({ x }) =>
          M.sortChildren<unknown>({
            ...anyOrder,
            compare: (a, b) => N.Ord.compare(Number(bump(a)), Number(bump(b)))
          })(x)
      },

      getEq: { run: ({ x, twin }) => M.getEq<unknown>(anyOrder).equals(x, twin) },
      getOrd: { run: ({ x, twin }) => M.getOrd<unknown>(anyOrder).compare(x, twin) },
      getShow: whole(M.getShow<unknown>({ show: () => 'a' }).show),
      sameShape: { run: ({ x, twin }) => M.sameShape(twin)(x) },
      hash: whole(M.hash(() => 1)),
      countShared: whole((x) => M.countShared(x)(x)),

      ...(M === T ? { extract: whole(T.extract), Comonad: 'constant' } : { empty: 'constant', unionBy })
    }
  }
  return { ...shared, entries: R.map(withOwnRoots)(shared.entries) }
}

export const treeTable = table(T, identity, [])
// The two modules differ in their types only by the container, which the table never looks into.
export const forestTable = table(F as never, (tree) => [tree] as never, [0])

// A stage is held to all that its namesake in Forest is.
export const stagedForestTable = table({ ...F, ...Memo } as never, (tree) => [tree] as never, [0])
