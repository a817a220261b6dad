// The walk under both readers. Input from outside may contain itself, or hold one object many times over, as YAML
// anchors do. So each list of children is read once, and its forest is shared. Whoever walks the result still meets
// every repeat, so the repeats count towards the limit.
import type { Either } from 'fp-ts/Either'
import { BigMap } from '../../core/bigMap.js'
import { nothing } from '../../core/tree/node.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
import { DEFAULT_MAX_NODES, tooLarge } from '../limit.js'
import type { Faults, InvalidValue, Place, TooLarge } from './errors.js'

/** Checks a value from outside. An io-ts codec's `decode` is one. */
export type Decoder<E, A> = (u: unknown) => Either<E, A>

/**
 * Bounds a reader of nested data.
 *
 * @since 1.1.0
 */
export interface LimitOptions {
  /** The most nodes to read. An object that occurs many times counts each time. Default: 10,000,000. */
  readonly maxNodes?: number | undefined
}

export interface Seed {
  readonly input: unknown
  readonly place: Place
}

/** A list of children that has not been looked into. */
export interface Children<S> {
  /** The array or record that holds them. */
  readonly holder: object
  readonly count: () => number
  readonly seeds: () => ReadonlyArray<S>
}

/** What a reader makes of one seed: its children, and its tree once it has their forest. */
export interface Opened<S, A> {
  readonly children: Children<S> | undefined
  readonly finish: (children: Forest<A>) => Tree<A>
}

/** After a fault, the rest is still read for its own faults, and the forest is never used. */
export const decoded = <E, A>(
  decode: Decoder<E, A> | undefined,
  u: unknown,
  place: Place,
  faults: Faults<InvalidValue<E>>
): A => {
  const result = decode?.(u)
  if (result?._tag === 'Left') faults.refused(place, result.left)
  return result?._tag === 'Right' ? result.right : (u as A) // without a decoder, the overloads say what A is
}

/** One list of children. It has no forest while the walk is still inside it. */
interface Reading<A> {
  forest: Forest<A> | undefined
  /** The count of nodes when it was opened, and then the nodes in it. */
  nodes: number
}

/** The forest of `top`'s children. */
export const read = <S extends Seed, A, E>(
  top: Children<S>,
  open: (seed: S) => Opened<S, A>,
  faults: Faults<InvalidValue<E>>,
  { maxNodes = DEFAULT_MAX_NODES }: LimitOptions
): Forest<A> | TooLarge => {
  const known = new BigMap<object, Reading<A>>()
  let nodes = 0
  const isWithinLimit = (): boolean => nodes <= maxNodes
  const begin = ({ holder, count, seeds }: Children<S>): { seeds: ReadonlyArray<S>; reading: Reading<A> } => {
    const reading = { forest: undefined, nodes }
    known.set(holder, reading)
    nodes += count()
    return { seeds: isWithinLimit() ? seeds() : nothing, reading }
  }

  type State = Pick<Opened<S, A>, 'finish'> & {
    readonly seeds: ReadonlyArray<S>
    readonly reading?: Reading<A>
  }
  const descent: Descent<S, State | undefined> = {
    top: undefined,
    enter: (seed) => {
      if (!isWithinLimit()) return undefined
      const { children, finish } = open(seed)
      if (children === undefined) return { finish, seeds: nothing }
      const earlier = known.get(children.holder)
      if (earlier === undefined) return { finish, ...begin(children) }
      if (earlier.forest) nodes += earlier.nodes
      else faults.misshapen('Cycle', seed.place, 'contains itself')
      return { finish: () => finish(earlier.forest ?? nothing), seeds: nothing }
    },
    below: (state) => state?.seeds ?? nothing
  }
  const roots = buildUp(begin(top).seeds, descent, (state, children: Array<Tree<A>>) => {
    if (state?.reading) {
      state.reading.forest = children
      state.reading.nodes = nodes - state.reading.nodes
    }
    return state?.finish(children) as Tree<A> // a seed is passed over only past the limit, where no tree is used
  })
  return isWithinLimit()
    ? roots
    : { ...tooLarge(maxNodes, ', counting an object each time that it occurs'), location: '$' }
}
