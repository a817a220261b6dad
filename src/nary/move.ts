import type { Either } from 'fp-ts/Either'
import { withoutMinusZero } from '../core/arrays.js'
import { quoteAll } from '../core/message.js'
import { left, mapRight, right } from '../core/result.js'
import type { Forest, Path, Tree } from '../core/tree/node.js'
import { nothing } from '../core/tree/node.js'
import { gather } from './gather.js'
import { commonLength, insert, replace, trail } from './path.js'
import { readPlace } from './place.js'

/** Where a subtree goes: next to a node, or `into` one as its last child. */
export type Place = { readonly before: Path } | { readonly after: Path } | { readonly into: Path }

/** Why a move was refused. */
export interface MoveError {
  /**
   * - `NoSuchSource`, `NoSuchTarget`: no node has that path.
   * - `IntoOwnSubtree`: the node would become its own descendant.
   * - `BesideRoot`: a `Tree` would get a second root.
   */
  readonly _tag: 'NoSuchSource' | 'NoSuchTarget' | 'IntoOwnSubtree' | 'BesideRoot'
  /** The path to move. Of several, the first one at fault. */
  readonly from: Path
  /** The path in `before`, `after` or `into`. */
  readonly to: Path
  readonly message: string
}

const reasons: Record<MoveError['_tag'], string> = {
  NoSuchSource: 'there is no node to move at that path',
  NoSuchTarget: 'there is no node at the target path',
  IntoOwnSubtree: 'a node cannot go into its own subtree',
  BesideRoot: 'the root of a tree has no siblings; use a Forest for several roots'
}

// In this file, `root` is put before every path: `[0]` where the forest stands for one tree, and otherwise `[]`.

/** The gap that the subtrees are to fill, as a path in the forest as passed; or why they cannot move there. */
const gapFor = <A>(
  root: Path,
  forest: Forest<A>,
  sources: ReadonlyArray<Path>,
  target: Place
): Either<MoveError, Path> => {
  const [side, named] = readPlace<Path | null>(target)
  const to = named ?? []
  const refuse = (_tag: MoveError['_tag'], from = sources[0] ?? []): Either<MoveError, never> =>
    left({
      _tag,
      from: from.map(withoutMinusZero),
      to: to.map(withoutMinusZero),
      message: `Cannot move [${quoteAll(from)}] ${side} [${quoteAll(to)}]: ${reasons[_tag]}.`
    })

  const missing = sources.find((from) => trail(forest, root.concat(from))?.at(-1) === undefined)
  if (missing) return refuse('NoSuchSource', missing)
  const anchor = root.concat(to)
  const anchors = named ? trail(forest, anchor) : undefined
  if (anchors === undefined) return refuse('NoSuchTarget')
  if (side !== 'into' && to.length === 0) return refuse(root.length > 0 ? 'BesideRoot' : 'NoSuchTarget')

  const parentLength = side === 'into' ? to.length : to.length - 1
  const holder = sources.find((from) => from.length <= parentLength && commonLength(from, to) === from.length)
  if (holder) return refuse('IntoOwnSubtree', holder)
  return right(
    side === 'into'
      ? anchor.concat((anchors.at(-1)?.children ?? forest).length)
      : anchor.map((index, depth) => (side === 'after' && depth === anchor.length - 1 ? index + 1 : index))
  )
}

export const moveAllUnder = <A>(
  root: Path,
  forest: Forest<A>,
  sources: ReadonlyArray<Path>,
  target: Place
): Either<MoveError, Forest<A>> =>
  mapRight(gapFor(root, forest, sources, target), (gap) => {
    const paths = sources.map((from) => root.concat(from))
    return gather(forest, paths, gap)
  })

/**
 * Kept separate from `moveAllUnder`, because one subtree needs no marks, and its lists can be copied without a look
 * at each item.
 */
export const moveUnder = <A>(
  root: Path,
  forest: Forest<A>,
  from: Path,
  target: Place
): Either<MoveError, Forest<A>> => {
  const found = gapFor(root, forest, [from], target)
  if (found._tag === 'Left') return found
  const source = root.concat(from)
  const gap = found.right
  const subtree = trail(forest, source)?.at(-1) as Tree<A> // `gapFor` has found it
  const shared = commonLength(source, gap)

  // Taking the subtree out shifts its later siblings, and the gap may lie among or under them.
  const last = source.length - 1
  const destination = gap.map((index, depth) =>
    depth === last && shared === last && index > (source[last] ?? index) ? index - 1 : index
  )
  if (destination.length === source.length && commonLength(source, destination) === source.length)
    return right(forest)
  const without = replace(forest, source, () => nothing) as Forest<A> // the source exists
  return right(insert(without, destination, subtree) as Forest<A>) // and so does the destination's parent
}
