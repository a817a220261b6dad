// Every stage beside its namesake in Forest. All take and give forests of items, so that any two compose.
import * as N from 'fp-ts/number'
import * as O from 'fp-ts/Option'
import * as F from 'fp-ts-trees/Forest'
import type * as Memo from 'fp-ts-trees/Memo'
import type { Item, Items } from '../../support/scripts.js'
import { edited } from '../../support/scripts.js'
import { random } from '../../support/trees.js'

export type Stages = Pick<typeof Memo, keyof typeof Memo & keyof typeof F>

/** Told of each call of a callback, with the ids of the nodes that it is about. */
type Spy = (...ids: Array<number>) => void

const isWanted = ({ id, text }: Item) => (id + text.length) % 4 !== 0

export const stages = {
  map: (M, spy) => M.map((item: Item) => (spy(item.id), { id: item.id, text: `${item.text}!` })),
  filter: (M, spy) => M.filter((item: Item) => (spy(item.id), item.id === 0 || isWanted(item))),
  filterMap: (M, spy) =>
    M.filterMap(
      (item: Item) => (spy(item.id), item.id === 0 || isWanted(item) ? O.some({ ...item }) : O.none)
    ),
  keepMatches: (M, spy) => M.keepMatches((item: Item) => (spy(item.id), isWanted(item))),
  keepMatchingSubtrees: (M, spy) =>
    M.keepMatchingSubtrees((item: Item) => (spy(item.id), item.id % 3 === 1 && isWanted(item))),
  // Few ranks, so that ties show whether the sort is stable.
  sortChildren: (M, spy) =>
    M.sortChildren<Item>({
      equals: () => false,
      compare: (a, b) => (
        spy(a.id, b.id),
        N.Ord.compare((a.id + a.text.length) % 5, (b.id + b.text.length) % 5)
      )
    }),
  mapSiblings: (M, spy) =>
    M.mapSiblings<Item>((siblings, parent) => {
      if (O.isSome(parent)) spy(parent.value.id)
      return O.isSome(parent) && isWanted(parent.value) ? siblings.slice(1) : siblings.toReversed()
    }),
  scanUp: (M, spy) =>
    M.scanUp((item: Item, below: Array<Item>) => {
      spy(item.id)
      return { id: item.id, text: `${item.text}(${below.map(({ text }) => text.length)})` }
    }),
  scanDown: (M, spy) =>
    M.scanDown<Item, Item>({ id: -1, text: '' }, (above, item) => {
      spy(item.id)
      return { id: item.id, text: `${above.text}/${item.id}${item.text}` }
    }),
  mapAccumDown: (M, spy) =>
    M.mapAccumDown(0, (marks, item: Item) => {
      spy(item.id)
      return [marks + (isWanted(item) ? 0 : 1), { id: item.id, text: `${marks}${item.text}` }]
    }),
  fold: (M, spy) =>
    M.fold((item: Item, below: Array<F.Tree<Item>>) => (spy(item.id), F.make(item, below.reverse())))
} satisfies Record<keyof Stages, (M: Stages, spy: Spy) => (forest: Items) => Items>

export const names = Object.keys(stages) as Array<keyof Stages>

export const ignore: Spy = () => {}

/** The versions that an editor goes through. One step in four goes back to an older version, and edits on from it. */
export const history = (start: Items, seed: number, length: number) => {
  const [versions, next] = [[start], random(seed)]
  for (let step = 1; step < length; step++)
    versions.push(
      next(4) === 0 ? versions[next(step)]! : edited(versions.at(-1)!, next(1e9), 1, 10_000 + step)
    )
  return versions
}
