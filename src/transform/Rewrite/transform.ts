// The general pass: state goes down, and any number of nodes come up in the place of each.
//
// Each node on the way from the root has a frame, which is both the `Visit` that callbacks see and the entry of the
// walk's own stack. Most nodes stay as they are, so a frame gets its list of replacements only when a child changes.
import type { Either } from 'fp-ts/Either'
import type { Option } from 'fp-ts/Option'
import { left, none, right, some } from '../../core/result.js'
import type { DoesNotFit, MultiFieldShape, Shape } from '../shape.js'
import { nothing } from '../../core/tree/node.js'
import { doesNotFit, spliceChildren } from './shapes.js'

/**
 * Where a node stands during a `transform`. All its nodes are those of the input. Read or destructure the fields that
 * you need: some are computed on demand, so spreading a visit does not copy them.
 *
 * @since 1.1.0
 */
export interface Visit<T, S> {
  /** What the node inherits from its parent. */
  readonly state: S
  /** The node before its children were rewritten. */
  readonly original: T
  /** Its position among all the children of its parent. 0 for the root. */
  readonly index: number
  /** The field of its parent that holds it. `none` for the root, and unless the shape is a `MultiFieldShape`. */
  readonly field: Option<string>
  readonly parent: Option<T>
  /** The nodes above it, root first. Costs O(depth) each time that it is read. */
  readonly ancestors: ReadonlyArray<T>
}

/**
 * What a `transform` does at each node.
 *
 * @since 1.1.0
 */
export interface Visitor<T, S> {
  /** On the way down: the state for the node's children, such as the names in scope. Default: its own state. */
  readonly inherit?: ((node: T, visit: Visit<T, S>) => S) | undefined
  /** On the way down: `false` skips all that is under the node. The node itself still goes to `rule`. */
  readonly descend?: ((node: T, visit: Visit<T, S>) => boolean) | undefined
  /** On the way up, with its children rewritten: the nodes to put in its place, or `none` to keep it. */
  readonly rule: (node: T, visit: Visit<T, S>) => Option<ReadonlyArray<T>>
}

/** The nodes in the place of one; `undefined` if it stays as it is. */
type Replacement<T> = ReadonlyArray<T> | undefined

class Frame<T, S> implements Visit<T, S> {
  children: ReadonlyArray<T> = nothing
  /** How many of the children are done. */
  done = 0
  replacements: Array<Replacement<T>> | undefined = undefined
  /** The fields of the children, once one of them has asked for its own. */
  childFields: ReadonlyArray<string> | undefined = undefined
  handedDown: S
  readonly index: number

  constructor(
    readonly shape: Shape<T> | MultiFieldShape<T>,
    readonly original: T,
    readonly state: S,
    readonly above: Frame<T, S> | undefined
  ) {
    this.handedDown = state
    this.index = above ? above.done : 0
  }

  get field(): Option<string> {
    const { above, shape, index } = this
    if (above === undefined || !('childFields' in shape)) return none
    above.childFields ??= shape.childFields(above.original)
    const field = above.childFields[index]
    return field === undefined ? none : some(field)
  }

  get parent(): Option<T> {
    return this.above ? some(this.above.original) : none
  }

  get ancestors(): ReadonlyArray<T> {
    const nodes: Array<T> = []
    for (let at = this.above; at; at = at.above) nodes.push(at.original)
    return nodes.reverse()
  }
}

const run = <T, S>(
  shape: Shape<T> | MultiFieldShape<T>,
  { inherit, descend, rule }: Visitor<T, S>,
  start: S,
  root: T
): Either<DoesNotFit<T>, T> => {
  const enter = (node: T, state: S, above: Frame<T, S> | undefined): Frame<T, S> => {
    const frame = new Frame(shape, node, state, above)
    if (descend && !descend(node, frame)) return frame
    frame.children = shape.children(node)
    if (inherit) frame.handedDown = inherit(node, frame)
    return frame
  }
  const leave = (node: T, frame: Frame<T, S>): Replacement<T> => {
    const result = rule(node, frame)
    if (result._tag === 'None') return Object.is(node, frame.original) ? undefined : [node]
    // The rule's array is copied, since it may use that array again before the parent is rebuilt.
    return result.value.length === 1 && Object.is(result.value[0], frame.original)
      ? undefined
      : result.value.slice()
  }

  for (let frame = enter(root, start, undefined); ;) {
    const { original, children, done, replacements, above } = frame
    if (done < children.length) {
      frame = enter(children[done] as T, frame.handedDown, frame) // just checked
      continue
    }
    const rebuilt = replacements && spliceChildren(shape, original, children, replacements)
    if (rebuilt?._tag === 'Left') return rebuilt
    const nodes = leave(rebuilt ? rebuilt.right : original, frame)
    if (above === undefined) {
      if (nodes && nodes.length !== 1) return left(doesNotFit(root, null, nodes.length, 'The root'))
      return right(nodes ? (nodes[0] as T) : root) // there is exactly one
    }
    if (nodes) {
      above.replacements ??= new Array<Replacement<T>>(above.children.length)
      above.replacements[above.done] = nodes
    }
    above.done++
    frame = above
  }
}

/**
 * One pass in which each node inherits a state and sees its ancestors, may be skipped on the way down, and is replaced
 * by none, one or several nodes on the way up. What the rule gives is not visited again. The root starts from `state`.
 *
 * The rule must give exactly one node for the root, for a field that is not an array, and for a child of a shape with
 * a `placeholder`. Anything else is a `DoesNotFit`. It may give none only where the `placeholder` or `isOptional`
 * fills the gap.
 *
 * Cost: O(nodes visited, and the nodes that the rule gives). Subtrees in which it changes nothing are shared.
 *
 * @category Passes
 * @since 1.1.0
 * @example
 * type Text = { type: string; children?: Array<Text> }
 * const unlink = Rewrite.transform(Rewrite.fieldShape<Text>('children'))({
 *   rule: (node) => (node.type === 'link' ? O.some(node.children ?? []) : O.none)
 * })
 * const paragraph = { type: 'paragraph', children: [{ type: 'link', children: [{ type: 'text' }] }] }
 * assert.deepStrictEqual(unlink(paragraph), E.right({ type: 'paragraph', children: [{ type: 'text' }] }))
 */
export const transform =
  <T>(
    shape: Shape<T> | MultiFieldShape<T>
  ): {
    <S>(visitor: Visitor<T, S> & { readonly state: S }): (t: T) => Either<DoesNotFit<T>, T>
    (visitor: Omit<Visitor<T, undefined>, 'inherit'>): (t: T) => Either<DoesNotFit<T>, T>
  } =>
  <S>(visitor: Visitor<T, S> & { readonly state?: S }) =>
  (t: T) =>
    run(shape, visitor, visitor.state as S, t) // without a state, the overloads make S `undefined`
