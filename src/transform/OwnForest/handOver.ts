// Handing a node new children. Its shape may sort or copy them, or refuse them. So the edits believe only what
// `children` says of the copy, and never follow an old index into it.
import { BigMap } from '../../core/bigMap.js'
import { sameItems } from '../../core/same.js'
import type { Shape } from '../shape.js'

/** Whether `held` has one of the `old` children more often than `given` has it. */
const keepsOldChild = <T>(
  old: ReadonlyArray<T>,
  given: ReadonlyArray<T>,
  held: ReadonlyArray<T>
): boolean => {
  const surplus = new BigMap<T, number>()
  for (const child of held) surplus.set(child, (surplus.get(child) ?? 0) + 1)
  for (const child of given) surplus.set(child, (surplus.get(child) ?? 0) - 1)
  return old.some((child) => (surplus.get(child) ?? 0) > 0)
}

/**
 * `node` with the children `given` in place of its `old` ones. That is `node` itself if the shape sorts them back into the
 * old list. `undefined` if the shape refuses them, or some of them.
 */
export const handOver = <T>(
  shape: Shape<T>,
  node: T,
  old: ReadonlyArray<T>,
  given: ReadonlyArray<T>
): { readonly node: T } | undefined => {
  if (sameItems(old, given)) return { node }
  const copy = shape.withChildren(node, given)
  if (Object.is(copy, node)) return undefined
  const held = shape.children(copy)
  if (sameItems(held, given)) return { node: copy }
  if (held.length !== given.length || keepsOldChild(old, given, held)) return undefined
  return { node: sameItems(held, old) ? node : copy }
}

/** For the edits that cannot fail: a node that refuses its new children stays as it is. */
export const withChildrenIfTaken = <T>(
  shape: Shape<T>,
  node: T,
  old: ReadonlyArray<T>,
  given: ReadonlyArray<T>
): T => {
  const taken = handOver(shape, node, old, given)
  return taken ? taken.node : node
}
