import { fieldOf, fieldShape as anyFieldShape } from '../Rewrite/shapes.js'
import type { Shape } from '../shape.js'

const isListOrMissing = (field: unknown): boolean =>
  field === undefined || field === null || Array.isArray(field)

/**
 * The shape of objects that keep their children in an array under `field`. A copy is shallow. It keeps the object's other
 * own fields and its prototype, but no `#private` state.
 *
 * A node whose field is missing or `null` is a leaf, and gets a list with its first child. A node with anything else
 * there, such as text or a single object, is a leaf that refuses children. {@link Rewrite.fieldShape} would overwrite
 * that field. To keep children out of some members of a union, write the shape yourself.
 *
 * Cost: O(1).
 *
 * @function
 * @category Shapes
 * @since 1.4.0
 * @example
 * const firstRoot = <T extends { children?: Array<T> }>(roots: Array<T>) =>
 *   pipe(roots, OwnForest.lookup(OwnForest.fieldShape<T>('children'))([0]))
 * assert.deepStrictEqual(firstRoot([{ children: [] }]), O.some({ children: [] }))
 */
export const fieldShape: {
  <T>(field: T extends object ? keyof T & string : never): Shape<T>
  // For a generic `T`, which leaves the condition above undecided.
  <T extends object>(field: keyof T & string): Shape<T>
} = <T>(field: string): Shape<T> => {
  const { children, withChildren } = anyFieldShape<T>(field as never) // both signatures have checked the name
  return {
    children,
    withChildren: (node, list) => (isListOrMissing(fieldOf(node, field)) ? withChildren(node, list) : node)
  }
}
