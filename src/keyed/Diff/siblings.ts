// Mutable, doubly linked lists of siblings, for playing the changes of a diff through in O(1) a change.

export interface Linked<Self> {
  parent: Self | undefined
  previous: Self | undefined
  next: Self | undefined
  first: Self | undefined
}

export const unlink = <N extends Linked<N>>({ parent, previous, next }: N): void => {
  if (previous) previous.next = next
  else if (parent) parent.first = next
  if (next) next.previous = previous
}

/** Puts an unlinked node under `parent`, right after `previous`, or first without one. */
export const linkAfter = <N extends Linked<N>>(node: N, parent: N, previous: N | undefined): void => {
  node.parent = parent
  node.previous = previous
  node.next = previous ? previous.next : parent.first
  if (previous) previous.next = node
  else parent.first = node
  if (node.next) node.next.previous = node
}
