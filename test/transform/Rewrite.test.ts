import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as State from 'fp-ts/State'
import * as B from 'fp-ts-trees/BinaryTree'
import * as Rewrite from 'fp-ts-trees/Rewrite'
import * as T from 'fp-ts-trees/Tree'
import { describe, expect, expectTypeOf, test } from 'vitest'
import { check } from '../support/laws.js'
import { anyTree, chain, digit, getLeft, getRight, show, star, tree, treeOf } from '../support/trees.js'

type Tree = T.Tree<number>
const shape = Rewrite.treeShape<number>()

/** Ends, since each value that it makes is lower; and its results hold new places where it applies. */
const split: Rewrite.Rule<Tree> = ({ value, children }) =>
  value % 3 === 0 && value > 0
    ? O.some(T.make(value - 3, [...children.toReversed(), T.leaf(value - 3)]))
    : O.none
const applied = (t: Tree) => O.getOrElse(() => t)(split(t))
const under = (f: (t: Tree) => Tree) => (t: Tree) => T.make(t.value, t.children.map(f))

test('each strategy agrees with its recursive definition', () =>
  check([treeOf(digit)], (input) => {
    const bottomUp = (t: Tree): Tree => applied(under(bottomUp)(t))
    const topDown = (t: Tree): Tree => under(topDown)(applied(t))
    const fixpoint = (t: Tree): Tree =>
      pipe(under(fixpoint)(t), (inner) => O.match(() => inner, fixpoint)(split(inner)))
    const once = pipe(
      input,
      T.findPath((n) => O.isSome(split(T.leaf(n)))),
      O.flatMap((path) => T.modifyAt(path, applied)(input))
    )
    expect(Rewrite.bottomUp(shape)(split)(input)).toEqual(bottomUp(input))
    expect(Rewrite.bottomUpM(O.Monad)(shape)((t) => O.some(split(t)))(input)).toEqual(O.some(bottomUp(input)))
    expect(Rewrite.topDown(shape)(split)(input)).toEqual(E.right(topDown(input)))
    expect(Rewrite.fixpoint(shape)(split)(input)).toEqual(E.right(fixpoint(input)))
    expect(Rewrite.once(shape)(split)(input)).toEqual(once)
  }))

test('the queries agree with those of Tree', () =>
  check([anyTree], (input) => {
    const values = (nodes: Iterable<Tree>) => Array.from(nodes, ({ value }) => value)
    const keep = (n: number) => n !== 3
    for (const order of ['preOrder', 'postOrder', 'levelOrder'] as const)
      expect(values(Rewrite[order](shape)(input))).toEqual([...T[order](input)])
    expect(Rewrite.filter(shape)((t) => keep(t.value))(input)).toEqual(T.filter(keep)(input))
    expect(Rewrite.findFirst(shape)((t) => !keep(t.value))(input)).toEqual(
      T.findSubtree((n: number) => !keep(n))(input)
    )
    expect(values(Rewrite.findAll(shape)((t) => keep(t.value))(input))).toEqual(T.findAll(keep)(input))
    expect(T.map(T.extract)(Rewrite.toTree(shape)(input))).toEqual(input)
  }))

test('rules compose by first match and in sequence', () => {
  const adding =
    (suffix: string, to: RegExp): Rewrite.Rule<string> =>
    (text) =>
      to.test(text) ? O.some(text + suffix) : O.none
  const rules = [adding('1', /a/), adding('2', /b/), adding('3', /1/)]
  expect(['ab', 'b', 'c'].map(Rewrite.firstOf(rules))).toEqual([O.some('ab1'), O.some('b2'), O.none])
  expect(['a', 'b', 'c'].map(Rewrite.inSequence(rules))).toEqual([O.some('a13'), O.some('b2'), O.none])
})

test('effects run children first, and may fork', () => {
  const names = Rewrite.treeShape<string>()
  const number =
    (t: T.Tree<string>) =>
    (n: number): [O.Option<T.Tree<string>>, number] => [O.some(T.make(t.value + n, t.children)), n + 1]
  expect(show([Rewrite.bottomUpM(State.Monad)(names)(number)(tree('r(a(b), c)'))(0)[0]])).toBe(
    'r3(a1(b0), c2)'
  )
  const either = (t: T.Tree<string>) => (T.isLeaf(t) ? [O.none, O.some(tree('x'))] : [O.none])
  expect(show(Rewrite.bottomUpM(RA.Monad)(names)(either)(tree('r(a, b)')))).toBe(
    'r(a, b), r(a, x), r(x, b), r(x, x)'
  )
})

describe('limits', () => {
  test.each<[string, Rewrite.Rule<Tree>]>([
    ['deepens', (t) => O.some(T.make(0, [t]))],
    ['doubles', (t) => O.some(T.make(0, [t, t]))],
    ['widens', (t) => O.some(T.make(t.value + 1, Array(t.value + 1).fill(T.leaf(t.value + 1))))]
  ])('a rule that %s the tree for ever ends at the limit', (_, rule) => {
    for (const strategy of [Rewrite.topDown, Rewrite.fixpoint])
      expect(getLeft(strategy(shape)(rule, { maxSteps: 5000 })(T.leaf(1)))).toMatchObject({
        _tag: 'LimitReached',
        maxSteps: 5000,
        message: expect.stringContaining('maxSteps')
      })
  })

  test('rules that undo each other end at the default limit, and show a node that they fight over', () => {
    const flip: Rewrite.Rule<Tree> = (t) => (Math.abs(t.value) === 2 ? O.some(T.leaf(-t.value)) : O.none)
    const { maxSteps, last } = getLeft(Rewrite.fixpoint(shape)(flip)(star(4)))
    expect([maxSteps, Math.abs(last.value)]).toEqual([1_000_040, 2])
  })

  test('the default limit grows with the input', () => {
    const lists: Rewrite.Shape<number | ReadonlyArray<number>> = {
      children: (t) => (typeof t === 'number' ? [] : t),
      withChildren: (_, children) => children.flat()
    }
    const countDown = Rewrite.fixpoint(lists)((t) =>
      typeof t === 'number' && t > 0 ? O.some(t - 1) : O.none
    )
    expect(E.isRight(countDown(Array(200_000).fill(8)))).toBe(true)
  })

  test('a step is a node reached or replaced, and a limit that is no number allows none', () => {
    const negate: Rewrite.Rule<Tree> = (t) => (t.value === 1 ? O.some(T.leaf(-1)) : O.none)
    for (const strategy of [Rewrite.topDown, Rewrite.fixpoint])
      expect([4, 3, NaN].map((maxSteps) => strategy(shape)(negate, { maxSteps })(star(3))._tag)).toEqual([
        'Right',
        'Left',
        'Left'
      ])
  })

  test('a fixed point does not revisit what has settled', () => {
    let calls = 0
    const mark: Rewrite.Rule<Tree> = (t) => (calls++, t.value >= 0 ? O.some(T.make(-1, t.children)) : O.none)
    expect([T.size(getRight(Rewrite.fixpoint(shape)(mark)(chain(1000)))), calls]).toEqual([1000, 2000])
  })
})

test('a binary tree keeps its sides under filter and rewriting', () => {
  const binary = Rewrite.binaryTreeShape<number>()
  const input = B.node(B.of(1), 2, B.node(B.leaf, 3, B.of(4)))
  expect(Rewrite.filter(binary)((t) => B.isNode(t) && t.value !== 1)(input)).toEqual(
    B.deleteAt(['left'])(input)
  )
  expect(
    Rewrite.bottomUp(binary)((t) => (B.isNode(t) ? O.some(B.node(t.right, t.value, t.left)) : O.none))(input)
  ).toEqual(B.mirror(input))
})

test('a field shape keeps other fields and the prototype, and leaves leaves without the field', () => {
  class Folder {
    constructor(
      readonly name: string,
      readonly items?: ReadonlyArray<Folder | null>
    ) {}
  }
  const input = new Folder('top', [null, new Folder('old'), new Folder('kept')])
  const result = Rewrite.filter(Rewrite.fieldShape<Folder | null>('items'))(
    (folder) => folder?.name !== 'old'
  )(input)
  expect(result).toStrictEqual(O.some(new Folder('top', [null, new Folder('kept')])))
})

test('a hierarchy with another type on each level narrows', () => {
  type Employee = { kind: 'employee'; salary: number }
  type Department = { kind: 'department'; budget: number; members: ReadonlyArray<Employee> }
  type Company = { kind: 'company'; members: ReadonlyArray<Department> }
  type Unit = Company | Department | Employee
  const units = Rewrite.fieldShape<Unit>('members')
  const company: Company = {
    kind: 'company',
    members: [{ kind: 'department', budget: 9, members: [{ kind: 'employee', salary: 4 }] }]
  }

  expectTypeOf(
    pipe(
      company,
      Rewrite.findAll(units)((unit) => unit.kind === 'employee')
    )
  ).toEqualTypeOf<ReadonlyArray<Employee>>()
  expectTypeOf(
    pipe(
      company,
      Rewrite.findFirst(units)((unit) => unit.kind === 'department')
    )
  ).toEqualTypeOf<O.Option<Department>>()
  const spare = pipe(
    company,
    Rewrite.bottomUp(units)((unit) =>
      unit.kind === 'employee' ? O.some({ ...unit, salary: unit.salary + 1 }) : O.none
    ),
    Rewrite.fold(units)((unit, below: Array<number>) =>
      below.reduce(
        (a, b) => a + b,
        unit.kind === 'employee' ? -unit.salary : unit.kind === 'department' ? unit.budget : 0
      )
    )
  )
  expect(spare).toBe(4)
  // @ts-expect-error no level has this field
  Rewrite.fieldShape<Unit>('children')
})
