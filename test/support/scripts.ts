// Keyed forests and seeded edit scripts on them, made with the path functions of Forest.
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import * as F from 'fp-ts-trees/Forest'
import { random } from './trees.js'

export interface Item {
  readonly id: number
  readonly text: string
}
export type Items = F.Forest<Item>

export const byId = { key: (item: Item) => item.id, eq: { equals: (a: Item, b: Item) => a.text === b.text } }

/** With a high `flatness`, most nodes are roots or children of the first node, which makes long lists. */
export const items = (seed: number, size: number, flatness = 0): Items => {
  const next = random(seed)
  const parents = Array.from(
    { length: size },
    (_, id) => next(next(10) < flatness ? Math.min(2, id + 1) : id + 1) - 1
  )
  const under = (parent: number): Items =>
    parents.flatMap((p, id) => (p === parent ? [F.make({ id, text: 'base' }, under(id))] : []))
  return under(-1)
}

/** New ids count up from `firstId`. */
export const edited = (start: Items, seed: number, edits: number, firstId = 1000): Items => {
  const next = random(seed)
  let forest = start
  for (let count = 0; count < edits; count++) {
    const paths = F.findAllPaths(() => true)(forest)
    const [path, other] = [paths[next(paths.length)] ?? [0], paths[next(paths.length)] ?? []]
    const fresh = { id: firstId + count, text: `new ${next(2)}` }
    const move = (to: F.Place) => (input: Items) => O.fromEither(F.move(path, to)(input))
    const choices = [
      F.insertAt(path, F.leaf(fresh)),
      F.appendAt(other, F.leaf(fresh)),
      F.wrapAt(path, fresh),
      F.deleteAt(path),
      F.unwrapAt(path),
      F.modifyValueAt(path, (item: Item) => ({ ...item, text: `edit ${next(2)}` })),
      move({ before: other }),
      move({ after: other }),
      move({ into: other })
    ]
    forest = O.getOrElse(() => forest)(choices[next(choices.length)]!(forest))
  }
  return forest
}

export const errorTag = (result: E.Either<{ _tag: string }, unknown>) =>
  E.isLeft(result) ? result.left._tag : 'none'
