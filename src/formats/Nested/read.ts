// The walk under both readers. Input from outside may contain itself, or use one object many times over,
// which would unfold to an exponential size. So each object is opened once, and its result is shared.
import type { Either } from 'fp-ts/Either'
import { BigMap } from '../../core/bigMap.js'
import { nothing } from '../../core/tree.js'
import type { Forest, Tree } from '../../core/tree.js'
import type { Descent } from '../../core/walk.js'
import { build } from '../../core/walk.js'
import type { NestedError, Place } from './errors.js'
import { invalidValue, shapeError } from './errors.js'

/** Checks a value from outside. An io-ts codec's `decode` is one. */
export type Decoder<E, A> = (u: unknown) => Either<E, A>

export interface Seed {
  readonly input: unknown
  readonly place: Place
}

/** What a reader makes of one seed: the seeds under it, and its tree once it has their forest. */
export interface Opened<S, A> {
  readonly seeds: ReadonlyArray<S>
  readonly finish: (children: Forest<A>) => Tree<A>
}

/** After a fault, the rest is still read for its own faults, and the forest is never used. */
export const decoded = <E, A>(
  decode: Decoder<E, A> | undefined,
  u: unknown,
  place: Place,
  errors: Array<NestedError<E>>
): A => {
  const result = decode?.(u)
  if (result?._tag === 'Left') errors.push(invalidValue(place, result.left))
  return result?._tag === 'Right' ? result.right : (u as A) // without a decoder, the overloads say what A is
}

/** `open` is told whether the seed's object was read before; it then names no seeds, and gets the same children. */
export const read = <S extends Seed, A, E>(
  roots: ReadonlyArray<S>,
  open: (seed: S, isKnown: boolean) => Opened<S, A>,
  errors: Array<NestedError<E>>
): Forest<A> => {
  const known = new BigMap<unknown, Forest<A> | 'open'>()
  const descent: Descent<S, Opened<S, A>> = {
    top: undefined,
    enter: (seed) => {
      const earlier = known.get(seed.input)
      if (earlier === 'open') errors.push(shapeError('Cycle', seed.place, 'contains itself'))
      const opened = open(seed, earlier !== undefined)
      if (earlier)
        return { seeds: nothing, finish: () => opened.finish(earlier === 'open' ? nothing : earlier) }
      if (opened.seeds.length > 0) known.set(seed.input, 'open')
      return opened
    },
    below: ({ seeds }) => seeds
  }
  return build(roots, descent, ({ finish }, children: Array<Tree<A>>, seed) => {
    if (children.length > 0) known.set(seed.input, children)
    return finish(children)
  })
}
