/** A persistent stack: pushing and popping are O(1) and leave the old version as it was. */
export type List<A> = { readonly head: A; readonly tail: List<A> } | undefined

/** The items from the top of the stack down. */
export const listToArray = <A>(list: List<A>): Array<A> => {
  const items: Array<A> = []
  for (let rest = list; rest; rest = rest.tail) items.push(rest.head)
  return items
}
