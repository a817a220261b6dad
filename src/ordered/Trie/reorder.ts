// A trie in another order of segments. That order may take several segments as equal, and then their branches become one.
import type { Magma } from 'fp-ts/Magma'
import type { Option } from 'fp-ts/Option'
import type { Ord } from 'fp-ts/Ord'
import { collect, mapValues } from '../../core/btree/fold.js'
import { load } from '../../core/btree/load.js'
import type { Page } from '../../core/btree/page.js'
import type { Entry } from '../../core/btree/search.js'
import { none } from '../../core/result.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
import type { Branch, Trie } from './model.js'
import { concatValues, countOf, rootOf } from './model.js'

/** The branches that become one, in their old order. */
type Group<K, V> = Array<Branch<K, V>>

/** The children of all the branches of a group, grouped in turn. */
const groupsUnder = <K, V>(O: Ord<K>, group: Group<K, V>): Page<K, Group<K, V>> => {
  const singles = group.flatMap(({ children }) =>
    collect(children, (segment, child): Entry<K, Group<K, V>> => [segment, [child]])
  )
  return load(O, singles, (earlier, later) => {
    earlier.push(...later)
    return earlier
  })
}

/** The root of `trie` in the order `O`. `M` joins the values of keys that only `O` takes as equal. */
export const rootInOrderOf = <K, V>(O: Ord<K>, trie: Trie<K, V>, M: Magma<V>): Branch<K, V> => {
  if (trie.ord === O) return rootOf(trie)
  const descent: Descent<Group<K, V>, Page<K, Group<K, V>>> = {
    top: undefined,
    enter: (group) => groupsUnder(O, group),
    below: (groups) => collect(groups, (_, group) => group)
  }
  const [root] = buildUp([[rootOf(trie)]], descent, (groups, results: Array<Branch<K, V>>, group) => {
    const value = group.reduce<Option<V>>((sofar, branch) => concatValues(M, sofar, branch.value), none)
    const size = results.reduce((sum, child) => sum + child.size, countOf(value))
    let index = 0
    const children = mapValues(groups, () => results[index++] as Branch<K, V>) // there is one for each group
    return { size, value, children }
  })
  return root as Branch<K, V> // there is one for the root
}
