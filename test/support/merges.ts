// Three versions to merge. Random single edits seldom leave a list to one side alone, so here each side has a habit.
import * as F from 'fp-ts-trees/Forest'
import type { Items } from './scripts.js'
import { edited, items } from './scripts.js'
import { getSome, random } from './trees.js'

type Next = (bound: number) => number
type Habit = (forest: Items, next: Next, newId: () => number) => Items

/** Changes the roots, or the children of one node. */
const inOneList = (forest: Items, next: Next, change: (list: Items) => Items): Items => {
  const parents = F.findAllPaths(() => true)(forest).filter(
    (path) => getSome(F.lookup(path)(forest))._tag === 'Node'
  )
  const path = parents[next(parents.length + 1)]
  if (path === undefined) return change(forest)
  return getSome(F.modifyAt(path, (tree: Items[number]) => F.make(tree.value, change(tree.children)))(forest))
}

const reorder: Habit = (forest, next) =>
  inOneList(forest, next, (list) => {
    const from = next(list.length)
    return list.toSpliced(from, 1).toSpliced(next(list.length), 0, ...list.slice(from, from + 1))
  })

/** Puts a wrapper around some neighbours, and often further wrappers inside it. */
const wrap: Habit = (forest, next, newId) => {
  const around = (list: Items, levels: number): Items[number] =>
    F.make(
      { id: newId(), text: 'wrapper' },
      list.map((tree) => (levels > 0 && next(3) > 0 ? around([tree], levels - 1) : tree))
    )
  return inOneList(forest, next, (list) => {
    const start = next(2) * next(list.length)
    const length = 1 + next(list.length + 1)
    return list.toSpliced(start, length, around(list.slice(start, start + length), next(3)))
  })
}

/** Takes wrappers away, and often those inside them too. */
const unwrap: Habit = (forest, next) => {
  const lifted = (list: Items): Items =>
    list.flatMap((tree) => (tree._tag === 'Node' && next(3) > 0 ? lifted(tree.children) : [tree]))
  return inOneList(forest, next, lifted)
}

const anyEdit: Habit = (forest, next, newId) => edited(forest, next(1e9), 1, newId())

const HABITS = [
  [reorder],
  [reorder],
  [wrap],
  [unwrap],
  [wrap, unwrap],
  [anyEdit],
  [reorder, wrap, unwrap, anyEdit]
]

const withHabit = (base: Items, next: Next, firstId: number): Items => {
  const habits = HABITS[next(HABITS.length)]!
  let id = firstId
  let forest = base
  for (let edits = 1 + next(4); edits > 0; edits--)
    forest = habits[next(habits.length)]!(forest, next, () => id++)
  return forest
}

/** Now and then the two sides number their new nodes alike, so that both add one key. */
export const versionsToMerge = (seed: number): readonly [base: Items, ours: Items, theirs: Items] => {
  const next = random(Math.imul(seed, 0x9e3779b1))
  const base = items(next(1e9), 2 + next(8), next(10))
  return [base, withHabit(base, next, 1000), withHabit(base, next, next(5) === 0 ? 1000 : 2000)]
}
