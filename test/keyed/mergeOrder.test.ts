// The order of merged siblings, against the pair rule written by brute force.
import * as E from 'fp-ts/Either'
import * as S from 'fp-ts/string'
import * as Diff from 'fp-ts-trees/Diff'
import * as F from 'fp-ts-trees/Forest'
import { expect, test } from 'vitest'
import { forest, getRight, show } from '../support/trees.js'

const merge = Diff.merge({ key: (name: string) => name, eq: S.Eq })
const flat = (letters: string) => [...letters].map(F.leaf)
const lettersOf = (trees: F.Forest<string>) => trees.map(({ value }) => value).join('')
const merged = (base: string, ours: string, theirs: string) =>
  E.getOrElseW(() => undefined)(E.map(lettersOf)(merge(flat(base), flat(ours), flat(theirs))))

const permutations = (letters: string): Array<string> =>
  letters === ''
    ? ['']
    : [...letters].flatMap((first) => permutations(letters.replace(first, '')).map((rest) => first + rest))

const only = (letters: string, allowed: string) =>
  [...letters].filter((letter) => allowed.includes(letter)).join('')

/** The one list of the common letters that satisfies every pair, if there is one. */
const byRule = (base: string, ours: string, theirs: string) => {
  const common = only(only(base, ours), theirs)
  const isTurned = (list: string, a: string, b: string) => list.indexOf(a) > list.indexOf(b)
  return permutations(common).find((list) =>
    [...common].every((a, at) =>
      [...common.slice(at + 1)].every(
        (b) => isTurned(list, a, b) === (isTurned(ours, a, b) || isTurned(theirs, a, b))
      )
    )
  )
}

test.each([
  ['a b c', 'a b', 'c b a', 'b, a'],
  ['P(a b c) Q', 'P(a b) Q(c)', 'P(c b a) Q', 'P(b, a), Q(c)'],
  ['a b c', 'W(a b c)', 'c b a', 'W(c, b, a)'],
  ['W(a b c)', 'a b c', 'W(c b a)', 'c, b, a'],
  ['x W(a b) y', 'x a b y', 'x W(b a) y', 'x, b, a, y'],
  ['a b c', 'W(a b) c', 'c a b', 'c, W(a, b)'],
  ['a b', 'b a', 'G(X(a) Y(b))', 'G(Y(b), X(a))'],
  ['a b', 'b a', 'G(H(X(V(a)) Y(b)))', 'G(H(Y(b), X(V(a))))'],
  ['a b c', 'W(a b) c', 'a c b', 'W(a, b), c'],
  ['a b c', 'c W(a b)', 'a b c', 'c, W(a, b)'],
  ['W(a b) c', 'a b c', 'c W(a b)', 'c, a, b'],
  ['a b c', 'X W(a b) c', 'c a b Y', 'X, c, W(a, b), Y'],
  ['a b c', 'W(a b) c', 'c b a', 'c, W(b, a)'],
  ['a b c Q', 'W(a) b c Q', 'b a c Q', 'b, W(a), c, Q'],
  ['W(a b) c', 'a W(b) c', 'c W(a b)', 'a, c, W(b)'],
  ['P(W(a)) b c', 'a P b c', 'P(W(a)) c b', 'a, P, c, b'],
  ['W(a b) c', 'a b c', 'c W(b a)', 'c, b, a'],
  ['W(a b) c', 'W(b) a c', 'c W(a b)', 'c, W(b), a'],
  ['W(a b c)', 'W(a b c) X', 'a b c', 'a, b, c, X'],
  ['a', 'a X', 'W(a)', 'W(a), X'],
  ['a b', 'b a X', 'a W(b)', 'W(b), a, X'],
  ['V(W(a b)) c', 'V(W(a b)) X c', 'a b c', 'a, b, X, c'],
  ['a b', 'W(V(a) b)', 'b a X', 'W(b, V(a)), X'],
  ['P(a) b', 'P W(a b)', 'P(a) b X', 'P, W(a, b), X'],
  ['P(a) Q(b)', 'P(a X) Q(b)', 'Q(b) P(W(a))', 'Q(b), P(W(a), X)'],
  ['P(a b) Q', 'P Q(a b)', 'P(b a) Q', 'P, Q(b, a)'],
  ['a b c', 'b c a', 'a c b', 'c, b, a'],
  ['a b', 'a b X', 'b a', 'b, a, X'],
  ['a b', 'X a b', 'b a', 'X, b, a'],
  ['a b c', 'a b c X', 'b c a', 'b, c, a, X'],
  ['a b c d', 'a b X c d', 'b c d a', 'b, X, c, d, a'],
  ['a b c d', 'd a X b c', 'a b c Y d', 'd, a, X, b, c, Y'],
  ['a b c d e', 'b c a d e', 'b c d e a', 'b, c, d, e, a'],
  ['a b c d e', 'b c a d e', 'a c d e b', 'c, a, d, e, b'],
  ['a b c d e', 'W(b c a d e)', 'a c d e b', 'W(c, a, d, e, b)'],
  ['a b c d', 'b c X a d', 'a b c X d', 'b, c, X, a, d']
])('%s with %s and %s is %s, either way round', (base, ours, theirs, expected) => {
  expect(show(getRight(merge(forest(base), forest(ours), forest(theirs))))).toBe(expected)
  expect(show(getRight(merge(forest(base), forest(theirs), forest(ours)))), 'with the sides swapped').toBe(
    expected
  )
})

test('in a new parent, orders that contradict each other are no conflict, and its own side decides', () => {
  const wrapped = forest('W(a c b)')
  expect(merge(forest('a b c'), wrapped, forest('b a c'))).toEqual(E.right(wrapped))
  expect(merge(forest('a b c'), forest('b a c'), wrapped)).toEqual(E.right(wrapped))
  expect(merged('abc', 'acb', 'bac')).toBeUndefined()
})

/** The first few cases for which a law does not hold. */
const breaking = <Case>(cases: ReadonlyArray<Case>, holds: (each: Case) => boolean) =>
  cases.filter((each) => !holds(each)).slice(0, 5)

test('for all lists of up to four, with deletions and an insert, the result is that of the pair rule', () => {
  const versions = (added: string) => [
    ...new Set(permutations('abcd' + added).flatMap((list) => [list, only(list, 'abcd'), list.slice(1)]))
  ]
  const cases = versions('X').flatMap((ours) =>
    versions('').map((theirs) => ({
      ours,
      theirs,
      expected: byRule('abcd', ours, theirs),
      result: merged('abcd', ours, theirs),
      swapped: merged('abcd', theirs, ours)
    }))
  )
  const ruled = cases.filter(({ expected }) => expected !== undefined)
  expect(
    breaking(ruled, ({ result, expected }) => result !== undefined && only(result, 'abcd') === expected),
    'the list that satisfies every pair is the result'
  ).toEqual([])
  expect(
    breaking(ruled, ({ result, swapped }) => result === swapped),
    'it is the same with the sides swapped'
  ).toEqual([])
  expect(
    breaking(cases, ({ result, swapped }) => (result === undefined) === (swapped === undefined)),
    'a conflict is one with the sides swapped too'
  ).toEqual([])
  expect(
    breaking(cases, ({ result, ours }) => (result ?? ours).includes('X') === ours.includes('X')),
    'the insert is kept'
  ).toEqual([])
})

test('for all orders of five, a list that satisfies every pair is the result, also inside a new wrapper', () => {
  const cases = permutations('abcde').flatMap((ours, at, all) =>
    all.slice(at).map((theirs) => ({
      ours,
      theirs,
      expected: byRule('abcde', ours, theirs),
      result: merged('abcde', ours, theirs),
      wrapped: lettersOf(getRight(merge(flat('abcde'), [F.make('W', flat(ours))], flat(theirs)))[0]!.children)
    }))
  )
  expect(
    breaking(cases, ({ result, expected }) => result === (expected ?? result)),
    'the list that satisfies every pair is the result'
  ).toEqual([])
  expect(
    breaking(cases, ({ wrapped, result, ours }) => wrapped === (result ?? ours)),
    "a wrapper has that order, or else its own side's"
  ).toEqual([])
})

/** Every way to pick neighbours from a list. */
const runsOf = (letters: string) =>
  [...letters].flatMap((_, start) =>
    [...letters.slice(start)].map((_, at) => letters.slice(start, start + at + 1))
  )

const withInsert = (letters: string, added: string) =>
  [...letters, ''].map((_, at) => letters.slice(0, at) + added + letters.slice(at))

const wrap = (letters: string, inside: string) =>
  [...letters].map((letter) => (letter === 'W' ? F.make('W', flat(inside)) : F.leaf(letter)))

test('a new wrapper merges as a leaf would that stood where its first child does, whatever is inserted', () => {
  const wrong = runsOf('abcd').flatMap((run) => {
    const asLeaf = (list: string) =>
      list.replace(new RegExp(`[${run}]`), 'W').replace(new RegExp(`[${run}]`, 'g'), '')
    return [asLeaf('abcd'), ...withInsert(asLeaf('abcd'), 'Y')].flatMap((ours) =>
      permutations('abcd')
        .flatMap((list) => withInsert(list, 'X'))
        .filter((theirs) => {
          const results = [
            merge(flat('abcd'), wrap(ours, run), flat(theirs)),
            merge(flat('abcd'), flat(theirs), wrap(ours, run))
          ]
          const lists = [
            merged(asLeaf('abcd'), ours, asLeaf(theirs)),
            merged(asLeaf('abcd'), asLeaf(theirs), ours)
          ]
          return results.some(
            (result, at) => show(getRight(result)) !== show(wrap(lists[at]!, only(theirs, run)))
          )
        })
        .map((theirs) => `${show(wrap(ours, run))} with ${theirs}`)
    )
  })
  expect(wrong).toEqual([])
})

test('lifted children merge as if they had always stood where their wrapper does, whatever is inserted', () => {
  const cases = runsOf('abcd').flatMap((run) => {
    const base = 'abcd'.replace(run, 'W')
    return ['abcd', ...withInsert('abcd', 'Y')].flatMap((ours) =>
      permutations(base + 'X').flatMap((theirs) =>
        permutations(run).map((inside) => ({
          ours,
          theirs: show(wrap(theirs, inside)),
          lifted: theirs.replace('W', inside),
          result: lettersOf(getRight(merge(wrap(base, run), flat(ours), wrap(theirs, inside))))
        }))
      )
    )
  })
  expect(
    breaking(cases, ({ ours, lifted, result }) => result === merged('abcd', ours, lifted)),
    'the result is that without the wrapper'
  ).toEqual([])
  expect(
    breaking(cases, ({ ours, lifted, result }) => only(result, 'abcd') === byRule('abcd', ours, lifted)),
    'it satisfies every pair'
  ).toEqual([])
})

test('where each side moves a node into the same gap, ours comes first', () => {
  expect(merged('abcd', 'abdc', 'cbda')).toBe('bdca')
  expect(merged('abcd', 'cbda', 'abdc')).toBe('bdac')
})

test('of all pairs of single moves among ten siblings, at most 4 in 100 conflict', () => {
  const base = 'abcdefghij'
  const moves = [...base].flatMap((letter) =>
    [...base].map((_, to) => [...base.replace(letter, '')].toSpliced(to, 0, letter).join(''))
  )
  const conflicts = moves.flatMap((ours) =>
    moves.filter((theirs) => merged(base, ours, theirs) === undefined)
  )
  expect(conflicts.length).toBeLessThanOrEqual(400)
})

test('a list of 100,000 is reversed on one side and appended to on the other', () => {
  const base = Array.from({ length: 100_000 }, (_, index) => F.leaf(`${index}`))
  const result = getRight(merge(base, [...base, F.leaf('X')], base.toReversed()))
  expect(lettersOf(result) === lettersOf([...base.toReversed(), F.leaf('X')])).toBe(true)
})
