import type { Either } from 'fp-ts/Either'
import { quoteAll } from '../../core/message.js'
import { left, right } from '../../core/result.js'
import { sameItems } from '../../core/same.js'
import type { Path } from '../../core/tree/node.js'
import { commonLength } from '../../nary/path.js'
import type { Side } from '../../nary/place.js'
import { readPlace } from '../../nary/place.js'
import type { Shape } from '../shape.js'
import { editChildren, insert, remove } from './lists.js'
import type { At, Place, Position } from './locate.js'
import { locate, locateGap } from './locate.js'
import type { Roots } from './roots.js'
import { asRoots } from './roots.js'

/**
 * Why a move was refused.
 *
 * @since 1.4.0
 */
export interface MoveError {
  /**
   * - `NoSuchSource`, `NoSuchTarget`: no node has that path, or matches that predicate.
   * - `IntoOwnSubtree`: the node would become its own descendant.
   * - `CannotHoldChildren`: the shape's `withChildren` does not take the new list of the new parent, or of the old one.
   */
  readonly _tag: 'NoSuchSource' | 'NoSuchTarget' | 'IntoOwnSubtree' | 'CannotHoldChildren'
  /** The path of the node to move. `null` if a predicate matches nothing. */
  readonly from: Path | null
  /** The path of the node in `before`, `after` or `into`. `null` if a predicate matches nothing. */
  readonly to: Path | null
  readonly message: string
}

const REASONS: Record<MoveError['_tag'], string> = {
  NoSuchSource: 'the node to move was not found',
  NoSuchTarget: 'the target was not found',
  IntoOwnSubtree: 'a node cannot go into its own subtree',
  CannotHoldChildren: 'a parent cannot hold the children that it would have'
}

const describe = (path: Path | null): string => {
  if (path === null) return 'a matching node'
  return path.length === 0 ? 'the top level' : `the node at [${quoteAll(path)}]`
}

const moveError = (_tag: MoveError['_tag'], from: Path | null, side: Side, to: Path | null): MoveError => ({
  _tag,
  from,
  to,
  message: `Cannot move ${describe(from)} ${side} ${describe(to)}: ${REASONS[_tag]}.`
})

const pathAt = ({ parent, index }: Position): Path => [...parent, index]

/** The path of the node by which a gap was named. */
const anchorOf = (side: Side, { parent, index }: Position): Path =>
  side === 'into' ? parent : pathAt({ parent, index: side === 'after' ? index - 1 : index })

/** For a node that was not found. */
const pathAsGiven = <T>(at: At<T> | null | undefined): Path | null =>
  typeof at === 'object' && at ? at.slice() : null

const relocate = <T>(
  shape: Shape<T>,
  roots: ReadonlyArray<T>,
  source: Position,
  gap: Position,
  node: T
): ReadonlyArray<T> | undefined => {
  if (sameItems(source.parent, gap.parent)) {
    const index = gap.index > source.index ? gap.index - 1 : gap.index
    return editChildren(shape, roots, gap.parent, (list) =>
      list.toSpliced(source.index, 1).toSpliced(index, 0, node)
    )
  }
  // An edit shifts only the paths that lead through its list. So the deeper list goes first.
  if (source.parent.length > gap.parent.length) {
    const without = remove(shape, roots, source)
    return without && insert(shape, without, gap, node)
  }
  const doubled = insert(shape, roots, gap, node)
  return doubled && remove(shape, doubled, source)
}

/**
 * Moves a node, with all under it. Both `at` and `place` are read in the nodes as they are before the move. A move to
 * where the node already is gives the same array.
 *
 * Cost: O(children along both paths). A predicate adds the nodes up to its match.
 *
 * @category Editing one node
 * @since 1.4.0
 * @example
 * type Item = { id: number; children?: Array<Item> }
 * const shape = OwnForest.fieldShape<Item>('children')
 * const hasId = (id: number) => (item: Item) => item.id === id
 * assert.deepStrictEqual(
 *   pipe([{ id: 1 }, { id: 2 }], OwnForest.move(shape)(hasId(1), { into: hasId(2) })),
 *   E.right([{ id: 2, children: [{ id: 1 }] }])
 * )
 */
export const move =
  <T>(shape: Shape<T>) =>
  (at: At<T>, place: Place<T>) =>
  <Input extends ReadonlyArray<T>>(roots: Input): Either<MoveError, Roots<T, Input>> => {
    const source = locate(shape, roots, at)
    const gap = locateGap(shape, roots, place)
    const refuse = (_tag: MoveError['_tag']): Either<MoveError, never> => {
      const [side, anchor] = readPlace<At<T> | null>(place)
      const from = source ? pathAt(source) : pathAsGiven(at)
      const to = gap ? anchorOf(side, gap) : pathAsGiven(anchor)
      return left(moveError(_tag, from, side, to))
    }

    if (source === undefined) return refuse('NoSuchSource')
    if (gap === undefined) return refuse('NoSuchTarget')
    if (commonLength(pathAt(source), gap.parent) > source.parent.length) return refuse('IntoOwnSubtree')
    const moved = relocate(shape, roots, source, gap, source.node)
    return moved ? right(asRoots<T, Input>(moved)) : refuse('CannotHoldChildren')
  }
