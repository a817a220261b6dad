// The ways in which programs hold a tree. Each kind is made from a forest of ids, and can be read back into one.
import { Forest as F, OwnForest } from 'fp-ts-trees'
import { expect } from 'vitest'
import { deepFreeze } from '../../support/trees.js'

export interface Node {
  readonly id: number
}

export interface Kind {
  readonly shape: OwnForest.Shape<Node>
  readonly make: (id: number, children: Array<Node>) => Node
}

class Folder {
  constructor(
    readonly id: number,
    readonly children: ReadonlyArray<Node>
  ) {}
}

/** By its id, a leaf has no list, `null` or `[]`. */
const inField = (field: string): Kind => ({
  shape: OwnForest.fieldShape<Node>(field as 'id'),
  make: (id, children) => {
    if (children.length > 0) return { id, [field]: children }
    return [{ id }, { id, [field]: null }, { id, [field]: [] }][Math.abs(id) % 3]!
  }
})

export const kinds: Record<string, Kind> = {
  'plain objects': inField('children'),
  'a field with another name': inField('items'),
  'class instances': {
    shape: OwnForest.fieldShape<Node>('children' as 'id'),
    make: (id, children) => new Folder(id, children)
  }
}

export const nodesOf = ({ make }: Kind, forest: F.Forest<number>): ReadonlyArray<Node> =>
  deepFreeze([...F.fold(make)(forest)])

export const idsOf = ({ shape }: Kind, nodes: ReadonlyArray<Node>): F.Forest<number> =>
  nodes.map((node) => F.make(node.id, idsOf({ shape } as Kind, shape.children(node))))

export const allNodes = ({ shape }: Kind, nodes: ReadonlyArray<Node>): Array<Node> =>
  nodes.flatMap((node) => [node, ...allNodes({ shape } as Kind, shape.children(node))])

/** Every node with the ids that it had, in and under it, is the object that it was. So is the array of roots. */
export const expectSharing = (kind: Kind, before: ReadonlyArray<Node>, after: ReadonlyArray<Node>) => {
  const isUnchanged = (old: ReadonlyArray<Node>, nodes: ReadonlyArray<Node>) =>
    F.getEq<number>({ equals: Object.is }).equals(idsOf(kind, old), idsOf(kind, nodes))
  const olds = new Map(allNodes(kind, before).map((node) => [node.id, node]))
  const copied = allNodes(kind, after).filter((node) => olds.has(node.id) && olds.get(node.id) !== node)
  expect(
    copied.filter((node) => isUnchanged([olds.get(node.id)!], [node])),
    'nodes that were copied without a change'
  ).toEqual([])
  expect(
    copied.filter((node) => Object.getPrototypeOf(node) !== Object.getPrototypeOf(olds.get(node.id))),
    'copies that lost their prototype'
  ).toEqual([])
  expect(after === before, 'the roots are the same array if nothing has changed').toBe(
    isUnchanged(before, after)
  )
}
