// A zipper is one level of siblings with a focus among them, and the zipper of their parent.
//
// The level is `source[0, leftEnd)`, then `lefts` reversed, the focus, `rights`, and `source[rightStart, …)`.
// The array that the level came from is never copied on the way in, and only the siblings that the focus has
// passed move to the two stacks. So going down and stepping sideways are O(1), with or without edits.
import { withoutMinusZero } from '../../core/arrays.js'
import type { List } from '../../core/list.js'
import { listToArray } from '../../core/list.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { reuseForest, reuseTree, withChildren } from '../../core/tree/node.js'

/** Whether a zipper was made from a tree, which keeps one root, or from a forest. Its paths are of that kind. */
export type Origin = 'tree' | 'forest'

/** A place in a tree or a forest, to move from and to edit at. Its other fields are private. */
export interface Zipper<A, O extends Origin = Origin> {
  readonly _tag: 'Zipper'
  readonly origin: O
  /** The subtree at the place. */
  readonly focus: Tree<A>
}

export interface Level<A, O extends Origin> extends Zipper<A, O> {
  readonly index: number
  readonly depth: number
  readonly source: Forest<A>
  readonly leftEnd: number
  readonly lefts: List<Tree<A>>
  readonly rights: List<Tree<A>>
  readonly rightStart: number
  /** While this is false, the level is `source`. */
  readonly isEdited: boolean
  readonly above: Level<A, O> | undefined
  /** On the roots of a forest: the caller's own array, of which `source` is a copy. */
  readonly given?: Forest<A>
}

export const open = <A, O extends Origin>(zipper: Zipper<A, O>): Level<A, O> => zipper as Level<A, O> // `enter` makes them all

export const enter = <A, O extends Origin>(
  origin: O,
  source: Forest<A>,
  index: number,
  above: Level<A, O> | undefined
): Level<A, O> | undefined => {
  const focus = Number.isInteger(index) ? source[index] : undefined
  const depth = above ? above.depth + 1 : 0
  return (
    focus && {
      _tag: 'Zipper',
      origin,
      focus,
      index: withoutMinusZero(index),
      depth,
      source,
      leftEnd: withoutMinusZero(index),
      lefts: undefined,
      rights: undefined,
      rightStart: index + 1,
      isEdited: false,
      above
    }
  )
}

export const siblingsOf = <A, O extends Origin>(level: Level<A, O>): Forest<A> => {
  const { source, leftEnd, lefts, focus, rights, rightStart } = level
  if (!level.isEdited) return source
  return reuseForest(
    source,
    source
      .slice(0, leftEnd)
      .concat(listToArray(lefts).reverse(), [focus], listToArray(rights), source.slice(rightStart))
  )
}

export const withFocus = <A, O extends Origin>(level: Level<A, O>, replacement: Tree<A>): Level<A, O> =>
  reuseTree(level.focus, replacement) === level.focus
    ? level
    : { ...level, focus: replacement, isEdited: true }

export const climb = <A, O extends Origin>(level: Level<A, O>): Level<A, O> | undefined =>
  level.above && withFocus(level.above, withChildren(level.above.focus, siblingsOf(level)))

export const top = <A, O extends Origin>(level: Level<A, O>): Level<A, O> => {
  let highest = level
  for (let above = climb(level); above; above = climb(above)) highest = above
  return highest
}

/** Makes the next sibling the focus. `lefts` and `index` say what is then before it. */
export const takeRight = <A, O extends Origin>(
  level: Level<A, O>,
  lefts: List<Tree<A>>,
  index: number
): Level<A, O> | undefined => {
  const { rights, rightStart } = level
  const focus = rights ? rights.head : level.source[rightStart]
  return (
    focus && {
      ...level,
      focus,
      index,
      lefts,
      rights: rights?.tail,
      rightStart: rights ? rightStart : rightStart + 1
    }
  )
}

/** Makes the previous sibling the focus. `rights` says what is then after it. */
export const takeLeft = <A, O extends Origin>(
  level: Level<A, O>,
  rights: List<Tree<A>>
): Level<A, O> | undefined => {
  const { lefts, leftEnd, index } = level
  const focus = lefts ? lefts.head : level.source[leftEnd - 1]
  return (
    focus && {
      ...level,
      focus,
      index: index - 1,
      rights,
      lefts: lefts?.tail,
      leftEnd: lefts ? leftEnd : leftEnd - 1
    }
  )
}
