// The stages for a recursive type of your own. A node that is a primitive cannot be a weak key, so it is remembered only
// for the length of one call.
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt } from '../../core/tree/node.js'
import type { MultiFieldShape, ReadShape, Shape } from '../shape.js'
import { byChild, Kept } from '../Rewrite/evaluate.js'
import type { Rule } from '../Rewrite/rules.js'
import { apply } from '../Rewrite/rules.js'
import { rebuild } from '../Rewrite/shapes.js'
import { BigWeakMap } from './bigWeakMap.js'
import type { Memory, Steps, Stored } from './stage.js'
import { byRoots, isObject, restore, resultsOf, stateless, stored } from './stage.js'

/** The memory of one call. `objects` outlives it. */
const memoryOf = <T, Result>(objects: BigWeakMap<object, Result>): Memory<T, unknown, Result> => {
  const primitives = new Kept<T, Result>()
  primitives.start()
  return {
    recall: (node) => (isObject(node) ? objects.get(node) : primitives.get(node)?.result),
    store: (node, result) => {
      if (isObject(node)) objects.add(node, result)
      else primitives.set(node, result)
    }
  }
}

const byNode = <T, B>(
  shape: ReadShape<T>,
  memory: Memory<T, unknown, Stored<B>>,
  leave: (node: T, children: ReadonlyArray<T>, results: ReadonlyArray<B>) => B
): ((root: T) => B) => {
  const steps: Steps<T, ReadonlyArray<T>, Stored<B>> = {
    enter: (node) => shape.children(node),
    below: (children) => children,
    leave: (children, results, node) => stored(leave(node, children, results.map(restore)))
  }
  return (root) => restore(resultsOf([root], memory, steps)[0] as Stored<B>) // one root
}

/**
 * {@link Rewrite.evaluate}, remembering each node by its identity. A node that is a primitive, such as an id, is
 * evaluated once in each call. Like that function, it recurses when `resultOf` is given a node that is no child.
 *
 * Cost: O(new nodes and their children).
 *
 * @since 1.2.0
 * @example
 * type Term = number | { left: Term; right: Term }
 * const terms = { children: (term: Term) => (N.isNumber(term) ? [] : [term.left, term.right]) }
 * const toList = Memo.evaluate(terms)<Array<unknown>>((term, resultOf) =>
 *   N.isNumber(term) ? [term] : [resultOf(term.left), resultOf(term.right)]
 * )
 * const left = { left: 10, right: 1 }
 * assert.strictEqual(toList({ left, right: 2 })[0], toList({ left, right: 3 })[0])
 */
export const evaluate =
  <T>(shape: ReadShape<T>) =>
  <B>(f: (node: T, resultOf: (child: T) => B) => B): ((root: T) => B) => {
    const objects = new BigWeakMap<object, Stored<B>>()
    return (root) => {
      const run: (node: T) => B = byNode<T, B>(shape, memoryOf(objects), (node, children, results) =>
        f(node, byChild(children, results, run))
      )
      return run(root)
    }
  }

/**
 * {@link Rewrite.bottomUp}, remembering each node by its identity.
 *
 * Cost: O(new nodes and their children). Every other subtree gives the object that it gave before.
 *
 * @since 1.2.0
 * @example
 * type Item = { title: string; items?: Array<Item> }
 * const shout = Memo.bottomUp(Rewrite.fieldShape<Item>('items'))((item) =>
 *   O.some({ ...item, title: item.title.toUpperCase() })
 * )
 * const open = { title: 'Open' }
 * assert.strictEqual(shout({ title: 'File', items: [open] }).items?.[0], shout(open))
 */
export const bottomUp =
  <T>(shape: Shape<T> | MultiFieldShape<T>) =>
  (rule: Rule<T>): ((root: T) => T) => {
    const objects = new BigWeakMap<object, Stored<T>>()
    return (root) =>
      byNode<T, T>(shape, memoryOf(objects), (node, children, results) =>
        apply(rule, rebuild(shape, node, children, results))
      )(root)
  }

/**
 * {@link OwnForest.toForest}, remembering each node by its identity. Put it before the other stages, and they work on
 * your own nodes. An edit must copy the nodes above it, as `OwnForest` and immer do.
 *
 * Cost: O(new nodes and their children). Every other node gives the subtree that it gave before.
 *
 * @since 1.4.0
 * @example
 * type Item = { title: string; items?: Array<Item> }
 * const toForest = Memo.toForest(OwnForest.fieldShape<Item>('items'))
 * const file = { title: 'File', items: [{ title: 'Open' }] }
 * assert.strictEqual(toForest([file, { title: 'Edit' }])[0], toForest([file])[0])
 */
export const toForest = <T>(shape: ReadShape<T>): ((roots: ReadonlyArray<T>) => Forest<T>) => {
  const objects = new BigWeakMap<object, Tree<T>>()
  const steps: Steps<T, undefined, Tree<T>> = {
    enter: stateless,
    below: (_, node) => shape.children(node),
    leave: (_, children, node) => adopt(node, children)
  }
  return byRoots((roots: ReadonlyArray<T>) => resultsOf(roots, memoryOf<T, Tree<T>>(objects), steps))
}
