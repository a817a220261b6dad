import { BigWeakMap } from '../../core/bigWeakMap.js'
import type { Tree } from '../../core/tree/node.js'
import { isObject, Tokens } from './tokens.js'

/**
 * `f` of a node's value. The ancestors of an edited node are new nodes with their old values, and this gives them
 * their old results. With fresh objects there, a later `scanDown` would have to compute all their descendants again.
 */
export const byValue = <A, B>(f: (a: A) => B): ((tree: Tree<A>) => B) => {
  const [results, tokens] = [new BigWeakMap<object, B>(), new Tokens()]
  /** The token of a primitive value lives as long as its result does. */
  const tokenOfResult = new BigWeakMap<object, object>()
  return ({ _tag, value }) => {
    if (_tag === 'Leaf') return f(value)
    const token = tokens.find(value)
    const known = token && results.get(token)
    if (known !== undefined) return known
    const result = f(value)
    // A primitive result will be the same next time anyway.
    if (!isObject(result)) return result
    const key = token ?? tokens.make(value)
    results.add(key, result)
    if (!isObject(value) && tokenOfResult.get(result) === undefined) tokenOfResult.add(result, key)
    return result
  }
}
