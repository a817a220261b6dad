// The stages that compute a value for every node from its subtree.
import type { Forest, Tree } from '../../core/tree/node.js'
import { reuse, reuseForest, valueOf } from '../../core/tree/node.js'
import { callingByValue } from './byValue.js'
import type { Stored } from './stage.js'
import { bySubtree, restore, stage, stateless, stored } from './stage.js'

/**
 * {@link Forest.map}, remembering. The ancestors of an edited node are rebuilt, but they get the same objects as before
 * for their unchanged values.
 *
 * Cost: O(new nodes and their children). Every other subtree gives the object that it gave before.
 *
 * @since 1.1.0
 * @example
 * const shout = Memo.map((name: string) => name.toUpperCase())
 * const file = Forest.make('File', [Forest.leaf('Open')])
 * assert.strictEqual(shout([file, Forest.leaf('Edit')])[0], shout([file])[0])
 */
export const map = <A, B>(f: (a: A) => B): ((forest: Forest<A>) => Forest<B>) =>
  callingByValue<A, B, Tree<B>, Forest<B>>(f, valueOf, (memory, enter) =>
    stage(
      memory,
      { enter, leave: (value, children, tree) => reuse(tree, value, children) },
      (roots, forest) => reuseForest(forest, roots)
    )
  )

/**
 * {@link Forest.scanUp}, remembering.
 *
 * Cost: O(new nodes and their children). Every other subtree gives the object that it gave before.
 *
 * @since 1.1.0
 * @example
 * const totals = Memo.scanUp((own: number, below: ReadonlyArray<number>) => below.reduce((a, b) => a + b, own))
 * const branch = Forest.make(1, [Forest.leaf(2)])
 * assert.deepStrictEqual(totals([branch]), [Forest.make(3, [Forest.leaf(2)])])
 * assert.strictEqual(totals([Forest.make(10, [branch])])[0]?.children[0], totals([branch])[0])
 */
export const scanUp = <A, B>(
  f: (value: A, childResults: Array<B>) => B
): ((forest: Forest<A>) => Forest<B>) =>
  stage<A, undefined, Tree<B>, Forest<B>>(
    bySubtree(),
    {
      enter: stateless,
      leave: (_, children, tree) => reuse(tree, f(tree.value, children.map(valueOf)), children)
    },
    (roots, forest) => reuseForest(forest, roots)
  )

/**
 * {@link Forest.fold}, remembering. Results are handed to `f` again in later versions, so it must not change them.
 *
 * Cost: O(new nodes and their children).
 *
 * @since 1.1.0
 * @example
 * const toList = Memo.fold((name: string, items: Array<object>) => ({ name, items }))
 * const file = Forest.make('File', [Forest.leaf('Open')])
 * assert.strictEqual(toList([file, Forest.leaf('Edit')])[0], toList([file])[0])
 */
export const fold = <A, B>(
  f: (value: A, results: Array<B>) => B
): ((forest: Forest<A>) => ReadonlyArray<B>) =>
  stage<A, undefined, Stored<B>, ReadonlyArray<B>>(
    bySubtree(),
    {
      enter: stateless,
      leave: (_, results, tree) => stored(f(tree.value, results.map(restore)))
    },
    (results) => results.map(restore)
  )
