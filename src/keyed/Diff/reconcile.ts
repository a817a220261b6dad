import { BigMap } from '../../core/bigMap.js'
import { sameItems, sameValue } from '../../core/same.js'
import { RECURSION_LIMIT } from '../../core/tree/fastWalks.js'
import type { Key } from '../key.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { childrenOf, nothing, reuse, reuseForest } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp, forEach } from '../../core/tree/walk.js'
import type { DiffOptions } from './model.js'

const indexByKey = <A>(forest: Forest<A>, key: (value: A) => Key): BigMap<Key, Tree<A>> => {
  const index = new BigMap<Key, Tree<A>>()
  forEach(forest, childrenOf, (tree) => {
    index.set(key(tree.value), tree)
  })
  return index
}

class Reconciler<A> {
  #index: BigMap<Key, Tree<A>> | undefined

  constructor(
    readonly options: DiffOptions<Key, A>,
    readonly before: Forest<A>
  ) {}

  /** The old node with the key of `tree`. Most nodes are still in their place, and need no index. */
  #partner(tree: Tree<A>, inPlace: Tree<A> | undefined): Tree<A> | undefined {
    const { key } = this.options
    const name = key(tree.value)
    if (inPlace && key(inPlace.value) === name) return inPlace
    this.#index ??= indexByKey(this.before, key)
    return this.#index.get(name)
  }

  /** `tree` with its reconciled `children`, made of as much of `old` as is equal. */
  #combine(old: Tree<A> | undefined, tree: Tree<A>, children: Forest<A>): Tree<A> {
    if (old === undefined) return reuse(tree, tree.value, children)
    const isSameValue = sameValue(this.options.eq, old.value, tree.value)
    if (sameItems(old.children, children)) return isSameValue ? old : reuse(tree, tree.value, old.children)
    return reuse(tree, isSameValue ? old.value : tree.value, children)
  }

  #deepList(olds: Forest<A>, trees: Forest<A>): Forest<A> {
    const descent: Descent<Tree<A>, Tree<A> | undefined> = {
      top: undefined,
      enter: (tree, above, index) => this.#partner(tree, (above?.children ?? olds)[index]),
      below: (old, tree) => (old === tree ? nothing : tree.children)
    }
    return buildUp(trees, descent, (old, children: Array<Tree<A>>, tree) =>
      old === tree ? tree : this.#combine(old, tree, children)
    )
  }

  /** Recurses for the first levels, like the common walks, and makes no array while the list equals `olds`. */
  list(olds: Forest<A>, trees: Forest<A>, depth: number): Forest<A> {
    if (depth > RECURSION_LIMIT) return this.#deepList(olds, trees)
    let results = olds.length === trees.length ? undefined : trees.slice()
    for (let index = 0; index < trees.length; index++) {
      let tree = trees[index] as Tree<A> // the index is within the list
      const old = this.#partner(tree, olds[index])
      if (old !== tree) {
        const children =
          tree._tag === 'Leaf' ? nothing : this.list(old?.children ?? nothing, tree.children, depth + 1)
        tree = this.#combine(old, tree, children)
      }
      if (tree !== olds[index]) results ??= olds.slice()
      if (results) results[index] = tree
    }
    return results ?? olds
  }
}

/**
 * A forest equal to `after`, made of the objects of `before` wherever the two are equal. Use it on freshly loaded
 * data, so that `Memo` stages and memoised views see only what has changed.
 *
 * Nodes are matched by key across the whole forest, so a subtree that has moved is shared too. If only its children
 * have changed, a node reuses its old value object. With duplicate keys the result is still equal to `after`, but may
 * share less.
 *
 * Cost: O(nodes of `after` that `before` does not share). The first key that is new or has moved adds O(`before`).
 *
 * @since 1.1.0
 * @example
 * const before = [Forest.make('File', [Forest.leaf('Open')])]
 * const loaded = [Forest.leaf('Help'), Forest.make('File', [Forest.leaf('Open')])]
 * const after = Diff.reconcile({ key: (name: string) => name, eq: S.Eq })(before, loaded)
 * assert.deepStrictEqual(after, loaded)
 * assert.strictEqual(after[1], before[0])
 */
export const reconcile =
  <K extends Key, A>(options: DiffOptions<K, A>) =>
  <B extends A>(before: Forest<B>, after: Forest<B>): Forest<B> => {
    const roots = new Reconciler<B>(options, before).list(before, after, 0)
    return roots === before ? before : reuseForest(after, roots)
  }
