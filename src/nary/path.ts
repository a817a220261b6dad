// Reading and editing a forest along one path. An edit copies the list of siblings on each level of the
// path and nothing else.
import type { Forest, Path, Tree } from '../core/tree.js'
import { adopt, sameItems } from '../core/tree.js'

/** The subtrees that `path` passes through, root first; `undefined` if it leaves the forest. */
export const trail = <A>(forest: Forest<A>, path: Path): Array<Tree<A>> | undefined => {
  const subtrees: Array<Tree<A>> = []
  let siblings = forest
  for (const index of path) {
    const subtree = Number.isInteger(index) ? siblings[index] : undefined
    if (subtree === undefined) return undefined
    subtrees.push(subtree)
    siblings = subtree.children
  }
  return subtrees
}

/**
 * Replaces the list of children under `parent`, where `[]` stands for the list of roots. `edit` gives a
 * fresh array, or `undefined` to refuse.
 */
export const editChildren = <A>(
  forest: Forest<A>,
  parent: Path,
  edit: (children: Forest<A>) => Forest<A> | undefined
): Forest<A> | undefined => {
  const above = trail(forest, parent)
  if (above === undefined) return undefined
  const before = above.at(-1)?.children ?? forest
  let children = edit(before)
  if (children === undefined) return undefined
  if (sameItems(children, before)) return forest
  for (let subtree = above.pop(); subtree; subtree = above.pop()) {
    const siblings = (above.at(-1)?.children ?? forest).slice()
    siblings[parent[above.length] as number] = adopt(subtree.value, children) // `above` is as long as `parent`
    children = siblings
  }
  return children
}

/** Puts any number of trees in the place of the subtree at `path`. */
export const replace = <A>(
  forest: Forest<A>,
  path: Path,
  f: (subtree: Tree<A>) => Forest<A>
): Forest<A> | undefined => {
  const index = path.at(-1)
  if (index === undefined || !Number.isInteger(index)) return undefined
  return editChildren(forest, path.slice(0, -1), (siblings) => {
    const subtree = siblings[index]
    return subtree && siblings.slice(0, index).concat(f(subtree), siblings.slice(index + 1))
  })
}

/** Inserts `subtree` so that it has the path `path`. */
export const insert = <A>(forest: Forest<A>, path: Path, subtree: Tree<A>): Forest<A> | undefined => {
  const index = path.at(-1)
  if (index === undefined || !Number.isInteger(index) || index < 0) return undefined
  return editChildren(forest, path.slice(0, -1), (siblings) =>
    index > siblings.length ? undefined : siblings.slice(0, index).concat([subtree], siblings.slice(index))
  )
}

export const commonLength = (first: Path, second: Path): number => {
  let length = 0
  while (length < first.length && first[length] === second[length]) length++
  return length
}
