import type { Option } from 'fp-ts/Option'

/** A node that is known by its name among its siblings, as in a path or a nested record. */
export interface Named<A> {
  readonly name: string
  /** `none` for a node that is only implied by those under it. */
  readonly value: Option<A>
}
