import type { Show } from 'fp-ts/Show'
import type { Forest, Tree } from '../core/tree/node.js'
import type { Descent } from '../core/tree/walk.js'
import { buildUp } from '../core/tree/walk.js'

/** The trees as calls of `make`, with commas between them. Joined once: joining level by level is quadratic. */
export const showTrees = <A>(forest: Forest<A>, S: Show<A>): string => {
  const parts: Array<string> = []
  const descent: Descent<Tree<A>, string> = {
    top: undefined,
    enter: (tree, _, index) => {
      parts.push(index === 0 ? 'make(' : ', make(', S.show(tree.value))
      if (tree._tag === 'Leaf') return ')'
      parts.push(', [')
      return '])'
    },
    below: (_, tree) => tree.children
  }
  buildUp(forest, descent, (closing) => parts.push(closing))
  return parts.join('')
}
