import * as O from 'fp-ts/Option'
import * as F from 'fp-ts-trees/Forest'
import * as K from 'fp-ts-trees/KeyedForest'
import { expect } from 'vitest'
import type { Item, Items } from './scripts.js'
import { byId } from './scripts.js'
import { getRight, locate } from './trees.js'

export type Keyed = K.KeyedForest<number, Item>

export const keyedOf = (forest: Items): Keyed => getRight(K.fromForest(byId.key)(forest))

/** The forest is the model, the index holds its very nodes, and no key of `earlier` has stayed behind in it. */
export const expectIndexed = (keyed: Keyed, model: Items, earlier: Items = []) => {
  expect([K.toForest(keyed), K.size(keyed)]).toEqual([model, F.size(model)])
  const nodes = locate(K.toForest(keyed))
  const wrong = nodes.filter(({ subtree, ancestors }) => {
    const { id } = subtree.value
    return (
      O.toUndefined(K.lookup(id)(keyed)) !== subtree ||
      O.toUndefined(K.get(id)(keyed)) !== subtree.value ||
      O.toUndefined(K.parent(id)(keyed)) !== ancestors.at(-1)
    )
  })
  const ids = new Set(nodes.map(({ subtree }) => subtree.value.id))
  expect([wrong, F.toReadonlyArray(earlier).filter(({ id }) => K.member(id)(keyed) !== ids.has(id))]).toEqual(
    [[], []]
  )
}
