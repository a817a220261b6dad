import type { Either } from 'fp-ts/Either'
import { quoteAll } from '../core/message.js'
import { left, right } from '../core/result.js'
import type { Forest, Path } from '../core/tree.js'
import { nothing } from '../core/tree.js'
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

/** Moves within `forest`. `root` is put before both paths: `[0]` where the forest stands for one tree, else `[]`. */
export const moveUnder = <A>(
  root: Path,
  forest: Forest<A>,
  from: Path,
  target: Place
): Either<MoveError, Forest<A>> => {
  const [side, named] = readPlace<Path | null>(target)
  const to = named ?? []
  const refuse = (_tag: MoveError['_tag']): Either<MoveError, never> =>
    left({
      _tag,
      from: from.slice(),
      to: to.slice(),
      message: `Cannot move [${quoteAll(from)}] ${side} [${quoteAll(to)}]: ${reasons[_tag]}.`
    })

  const source = root.concat(from)
  const subtree = trail(forest, source)?.at(-1)
  if (subtree === undefined) return refuse('NoSuchSource')
  const anchor = root.concat(to)
  const anchors = named ? trail(forest, anchor) : undefined
  if (anchors === undefined) return refuse('NoSuchTarget')
  if (side !== 'into' && to.length === 0) return refuse(root.length > 0 ? 'BesideRoot' : 'NoSuchTarget')

  // The gap that the subtree is to fill, as a path in the forest as passed.
  const gap =
    side === 'into'
      ? anchor.concat((anchors.at(-1)?.children ?? forest).length)
      : anchor.map((index, depth) => (side === 'after' && depth === anchor.length - 1 ? index + 1 : index))
  const shared = commonLength(source, gap)
  if (shared === source.length && gap.length > source.length) return refuse('IntoOwnSubtree')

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
