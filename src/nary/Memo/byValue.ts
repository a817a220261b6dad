import { BigWeakMap } from '../../core/bigWeakMap.js'
import type { Tree } from '../../core/tree/node.js'

export const isObject = (a: unknown): a is object => Object(a) === a

/**
 * `f` of a node's value. The ancestors of an edited node are new nodes with their old values, and this gives them
 * their old results. With fresh objects there, a later `scanDown` would have to compute all their descendants again.
 */
export const byValue = <A, B>(f: (a: A) => B): ((tree: Tree<A>) => B) => {
  const results = new BigWeakMap<object, B>()
  return ({ _tag, value }) => {
    if (_tag === 'Leaf' || !isObject(value)) return f(value)
    const known = results.get(value)
    if (known !== undefined) return known
    const result = f(value)
    if (isObject(result)) results.add(value, result)
    return result
  }
}
