// Reading and editing a forest along one path. An edit copies the list of siblings on each level of the
// path and nothing else.
import type { Forest, Path, Tree } from '../core/tree/node.js'
import { adopt, reuseTree } from '../core/tree/node.js'

/** The subtrees that `path` passes through, root first; `undefined` if it leaves the forest. */
export const trail = <A>(forest: Forest<A>, path: Path): Array<Tree<A>> | undefined => {
  const subtrees = new Array<Tree<A>>(path.length)
  let siblings = forest
  for (let depth = 0; depth < path.length; depth++) {
    const index = path[depth] ?? NaN
    const subtree = Number.isInteger(index) ? siblings[index] : undefined
    if (subtree === undefined) return undefined
    subtrees[depth] = subtree
    siblings = subtree.children
  }
  return subtrees
}

/** Replaces the subtree at a path under `root`. `f` gives `undefined` to refuse. */
export const modify = <A>(
  root: Tree<A>,
  path: Path,
  f: (subtree: Tree<A>) => Tree<A> | undefined
): Tree<A> | undefined => {
  const below = trail(root.children, path)
  if (below === undefined) return undefined
  const target = below[path.length - 1] ?? root
  let subtree = f(target)
  if (subtree === undefined) return undefined
  if (reuseTree(target, subtree) === target) return root
  for (let depth = path.length - 1; depth >= 0; depth--) {
    const parent = depth > 0 ? (below[depth - 1] as Tree<A>) : root // `below` is as long as `path`
    const children = parent.children.slice()
    children[path[depth] as number] = subtree // and `depth` is within it
    // Not `adopt`: after a large build, V8 allocates from that literal straight into the old generation,
    // where the short-lived nodes of an edit cost several times as much.
    subtree = { _tag: 'Node', value: parent.value, children: children as [Tree<A>] } // it has the child just set
  }
  return subtree
}

/** `modify` under a root that stands for the forest. */
export const modifyForest = <A>(
  forest: Forest<A>,
  path: Path,
  f: (subtree: Tree<A>) => Tree<A> | undefined
): Forest<A> | undefined => {
  const top = adopt(undefined as A, forest) // this root never leaves here, and its value is never read
  const modified = modify(top, path, f)
  return modified === top ? forest : modified?.children
}

/**
 * Replaces the list of children under `parent`, where `[]` stands for the list of roots. `edit` gives a
 * fresh array, or `undefined` to refuse.
 */
export const editChildren = <A>(
  forest: Forest<A>,
  parent: Path,
  edit: (children: Forest<A>) => Forest<A> | undefined
): Forest<A> | undefined =>
  modifyForest(forest, parent, ({ value, children }) => {
    const edited = edit(children)
    return edited && adopt(value, edited)
  })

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
    index > siblings.length ? undefined : siblings.toSpliced(index, 0, subtree)
  )
}

export const commonLength = (first: Path, second: Path): number => {
  let length = 0
  while (length < first.length && first[length] === second[length]) length++
  return length
}

/** The node with another value. A literal of its own, as in `modify`. */
export const withValue = <A>({ _tag, children }: Tree<A>, value: A): Tree<A> =>
  ({ _tag, value, children }) as Tree<A> // the tag stays with its children
