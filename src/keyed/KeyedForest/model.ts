// A keyed forest is a plain forest, and an index from each key to that node's subtree and its parent's key.
//
// - The index holds the very subtrees of the forest, so a node finds its place among its siblings by identity.
// - An entry names only its parent, so moving a subtree leaves the entries under it as they are.
// - An edit rebuilds the nodes above it, as it must for the plain forest, and puts each into the index.
import type { Print } from '../../core/inspect.js'
import { INSPECT } from '../../core/inspect.js'
import type { Key } from '../key.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt, childrenOf } from '../../core/tree/node.js'
import { walkDown } from '../../core/tree/walk.js'
import type { Entry, Index } from './keyIndex.js'
import { entryOf, find, indexAll, withEntry, withoutKey } from './keyIndex.js'

/** A persistent forest whose nodes are addressed by key. It prints and turns into JSON as its plain forest. */
export interface KeyedForest<in out K extends Key, in out A> {
  readonly _tag: 'KeyedForest'
  /** The key of a value. */
  readonly key: (value: A) => K
}

export interface Keyed<in out K extends Key, A> extends KeyedForest<K, A> {
  readonly forest: Forest<A>
  readonly index: Index<K, A>
}

class Instance<K extends Key, A> implements Keyed<K, A> {
  readonly _tag = 'KeyedForest'

  constructor(
    readonly key: (value: A) => K,
    readonly forest: Forest<A>,
    readonly index: Index<K, A>
  ) {}

  // Written out, the index would repeat each subtree once for each of its ancestors.
  toJSON(): Forest<A> {
    return this.forest
  }

  [INSPECT](depth: number | null, options: object, print: Print): string {
    return `KeyedForest(${this.index.size}) ${print(this.forest, { ...options, depth })}`
  }
}

export const wrap = <K extends Key, A>(
  key: (value: A) => K,
  forest: Forest<A>,
  index: Index<K, A>
): Keyed<K, A> => new Instance(key, forest, index)

export const open = <K extends Key, A>(keyed: KeyedForest<K, A>): Keyed<K, A> => keyed as Keyed<K, A> // `wrap` makes them all

export const entryAt = <K extends Key, A>(
  { index }: Keyed<K, A>,
  key: Key | null
): Entry<K, A> | undefined => (key === null ? undefined : find(index, key))

/** The entries from a node up to its root. */
export const lineage = <K extends Key, A>(keyed: Keyed<K, A>, key: Key | null): Array<Entry<K, A>> => {
  const entries: Array<Entry<K, A>> = []
  for (let entry = entryAt(keyed, key); entry; entry = entryAt(keyed, entry.parent)) entries.push(entry)
  return entries
}

/** The children of a node that exists, or the roots for `null`. */
export const childrenAt = <K extends Key, A>(keyed: Keyed<K, A>, parent: K | null): Forest<A> =>
  entryAt(keyed, parent)?.subtree.children ?? keyed.forest

/** An entry for each node of `forest`, whose roots go under `parent`. */
export const entriesOf = <K extends Key, A>(
  keyOf: (value: A) => K,
  forest: Forest<A>,
  parent: K | null
): Array<Entry<K, A>> => {
  const entries: Array<Entry<K, A>> = []
  walkDown<Tree<A>, K, K | null>(forest, {
    top: parent,
    enter: (subtree, parentKey) => {
      const key = keyOf(subtree.value)
      entries.push(entryOf(key, subtree, parentKey))
      return key
    },
    below: (_, subtree) => childrenOf(subtree)
  })
  return entries
}

/**
 * The forest in which an existing node, or the top for `null`, has these children, and the entries that this changes.
 */
export const rebuildAbove = <K extends Key, A>(
  keyed: Keyed<K, A>,
  parent: K | null,
  children: Forest<A>
): { readonly forest: Forest<A>; readonly changed: ReadonlyArray<Entry<K, A>> } => {
  let forest = children
  const changed = lineage(keyed, parent).map((entry, height, above) => {
    const subtree = adopt(entry.subtree.value, forest)
    const siblings = (above[height + 1]?.subtree.children ?? keyed.forest).slice()
    siblings[siblings.indexOf(entry.subtree)] = subtree
    forest = siblings
    return entryOf(entry.key, subtree, entry.parent)
  })
  return { forest, changed }
}

/** Replaces the children of an existing node, or the roots for `null`. `index` must already hold the new children. */
export const withChildrenAt = <K extends Key, A>(
  keyed: Keyed<K, A>,
  parent: K | null,
  children: Forest<A>,
  index: Index<K, A>
): Keyed<K, A> => {
  const { forest, changed } = rebuildAbove(keyed, parent, children)
  return wrap(keyed.key, forest, changed.reduce(withEntry, index))
}

/** The keyed form of `forest`, whose index is the old one without the keys `removed`, and then with `entries`. */
export const withForest = <K extends Key, A>(
  keyed: Keyed<K, A>,
  forest: Forest<A>,
  removed: ReadonlyArray<K>,
  entries: ReadonlyArray<Entry<K, A>>
): Keyed<K, A> => {
  const { key, index } = keyed
  if (forest === keyed.forest) return keyed
  // One change to the index costs about as much as three entries of a new index.
  if (3 * (removed.length + entries.length) <= index.size) {
    const rest = removed.reduce(withoutKey, index)
    return wrap(key, forest, entries.reduce(withEntry, rest))
  }
  const isAllNew = removed.length === index.size
  const [rebuilt] = indexAll(isAllNew ? entries : entriesOf(key, forest, null))
  return wrap(key, forest, rebuilt)
}
