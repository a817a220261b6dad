// `-0` is the index 0, in every function that takes a path of indexes.
import { readFileSync } from 'node:fs'
import * as O from 'fp-ts/Option'
import { Forest, Memo, OwnForest, Rewrite, Tree, Zipper } from 'fp-ts-trees'
import { expect, test } from 'vitest'
import { forest, getRight, show, tree } from '../support/trees.js'

type Path = Tree.Path
type Use = (first: Path, second: Path) => unknown

const roots = forest('p(a(x, y), b), q')
const root = Tree.make('top', roots)
const shape = Rewrite.treeShape<string>()
const added = Tree.leaf('new')
const places = (path: Path) => [{ before: path }, { after: path }, { into: path }]

/** `Tree` and `Forest` have these in common, and differ only in the type of their input. */
const usesOf = (module: typeof Forest, input: Forest.Forest<string>): Record<string, Use> => ({
  ancestors: (path) => module.ancestors(path)(input),
  appendAt: (path) => module.appendAt(path, added)(input),
  deleteAt: (path) => module.deleteAt(path)(input),
  descendants: (path) => module.descendants(path)(input),
  insertAt: (path) => module.insertAt(path, added)(input),
  lookup: (path) => module.lookup(path)(input),
  lowestCommonAncestor: (first, second) => module.lowestCommonAncestor(first, second)(input),
  modifyAt: (path) => module.modifyAt(path, () => added)(input),
  modifyValueAt: (path) => module.modifyValueAt(path, () => 'new')(input),
  move: (from, to) => places(to).map((place) => module.move(from, place)(input)),
  moveAll: (from, to) => places(to).map((place) => module.moveAll([from, [0, 1]], place)(input)),
  siblings: (path) => module.siblings(path)(input),
  unwrapAt: (path) => module.unwrapAt(path)(input),
  updateAt: (path) => module.updateAt(path, added)(input),
  wrapAt: (path) => module.wrapAt(path, 'new')(input)
})

const uses: Record<string, Record<string, Use>> = {
  Forest: usesOf(Forest, roots),
  Tree: usesOf(Tree as never, root as never),
  Memo: { indexOf: (path) => Memo.visible(() => true)(roots).indexOf(path) },
  OwnForest: {
    deleteAt: (path) => OwnForest.deleteAt(shape)(path)(roots),
    insertAt: (path) =>
      [...places(path), { into: [0], index: path[0] }].map((place) =>
        OwnForest.insertAt(shape)(place, added)(roots)
      ),
    lookup: (path) => OwnForest.lookup(shape)(path)(roots),
    modifyAt: (path) => OwnForest.modifyAt(shape)(path, () => added)(roots),
    move: (from, to) => places(to).map((place) => OwnForest.move(shape)(from, place)(roots)),
    trail: (path) => OwnForest.trail(shape)(path)(roots)
  },
  Rewrite: {
    lookup: (path) => Rewrite.lookup(shape)(path)(root),
    modifyAt: (path) => Rewrite.modifyAt(shape)(path, () => added)(root)
  },
  Zipper: {
    child: ([index = 0]) => Zipper.child(index)(Zipper.fromTree(root)),
    goTo: (path) => [
      Zipper.goTo(path)(Zipper.fromTree(root)),
      O.flatMap(Zipper.fromForest(roots), Zipper.goTo(path))
    ]
  }
}

const PATHS = [[0], [1], [0, 0], [0, 1], [0, 0, 0], [0, 0, 1], [0, 9], [1, 0]]
const negated = (path: Path) => path.map((index) => (index === 0 ? -0 : index))
const listed = Object.entries(uses).flatMap(([module, table]) =>
  Object.entries(table).map(([name, use]) => [`${module}.${name}`, use] as const)
)

test.each(listed)('%s', (_, use) => {
  for (const first of PATHS)
    for (const second of PATHS) {
      const expected = use(first, second)
      expect(use(negated(first), second)).toEqual(expected)
      expect(use(first, negated(second))).toEqual(expected)
    }
})

test('the table has every export with a parameter that is a path', () => {
  const takers = readFileSync('test/package/api.snapshot.txt', 'utf8')
    .split(/^# /m)
    .filter((section) => !section.startsWith('BinaryTree')) // its paths are 'left' and 'right'
    .flatMap((section) =>
      section
        .split(/^(?=\w)/m)
        .filter((entry) => /^\w+: [^]*[(,] ?\w+: (Path|At<|Place<T|ReadonlyArray<Path>)/.test(entry))
        .map((entry) => `${section.split('\n')[0]}.${entry.split(':')[0]}`)
    )
  expect(takers.length).toBeGreaterThan(35)
  expect(listed.map(([name]) => name)).toEqual(expect.arrayContaining(takers))
})

test('a move before [-0, 0] loses no node', () => {
  expect(show(getRight(OwnForest.move(shape)([0, 1], { before: [-0, 0] })([tree('p(a, b)')])))).toBe(
    'p(b, a)'
  )
})
