export type Side = 'before' | 'after' | 'into'

/**
 * The side and the anchor of a place, by path or by key. A union type allows several of its fields at once, and
 * `undefined` in them. A sibling says more than a parent does, so `before` counts first, then `after`, then `into`.
 */
export const readPlace = <Anchor>(
  place: Readonly<Partial<Record<Side, Anchor>>>
): readonly [Side, Anchor | undefined] => {
  if (place.before !== undefined && place.before !== null) return ['before', place.before]
  if (place.after !== undefined && place.after !== null) return ['after', place.after]
  // Only `into: null` can mean the top. A sibling that is merely missing must not.
  return ['into', place.into]
}
