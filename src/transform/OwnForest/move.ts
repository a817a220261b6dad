import type { Either } from 'fp-ts/Either'
import { withoutMinusZero } from '../../core/arrays.js'
import { quoteAll } from '../../core/message.js'
import { left, right } from '../../core/result.js'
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
   * - `CannotHoldChildren`: the shape's `withChildren` refuses the new list of the new parent, of the old one, or of a
   *   node above them.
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
  typeof at === 'object' && at ? at.map(withoutMinusZero) : null

/**
 * Both halves of the move happen inside the list at which the two paths part, before that list goes back to its parent.
 * So no index is followed through a list that the shape may have sorted.
 */
const relocate = <T>(
  shape: Shape<T>,
  roots: ReadonlyArray<T>,
  source: Position,
  gap: Position,
  node: T
): ReadonlyArray<T> | undefined => {
  const depth = commonLength(source.parent, gap.parent)
  const from = { parent: source.parent.slice(depth), index: source.index }
  const to = { parent: gap.parent.slice(depth), index: gap.index }
  const isRoot = source.parent.length === 0
  return editChildren(shape, roots, source.parent.slice(0, depth), (list) => {
    if (from.parent.length === 0 && to.parent.length === 0)
      return list.toSpliced(from.index, 1).toSpliced(to.index > from.index ? to.index - 1 : to.index, 0, node)
    // A half that happens in this very list shifts its indexes, so that half goes last.
    if (from.parent.length > 0) {
      const without = remove(shape, list, from, isRoot)
      return without && insert(shape, without, to, node)
    }
    const doubled = insert(shape, list, to, node)
    return doubled && remove(shape, doubled, from, isRoot)
  })
}

/**
 * Moves a node, with all under it. Both `at` and `place` are read in the nodes as they are before the move. A move to
 * where the node already is gives the same array. If the shape sorts its children, the place picks only the parent.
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
