// Nested records, such as `{ a: { b: 1 } }`: a plain object is a branch, and anything else a leaf's value.
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { left, none, some, unlessFaulty } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
import type { Named } from '../named.js'
import type { InvalidValue, NestedError, Place, ShapeError } from './errors.js'
import { describe, Faults, TOP, within } from './errors.js'
import { isPlain } from './fields.js'
import type { Children, Decoder, LimitOptions, Opened, Seed } from './read.js'
import { decoded, read } from './read.js'

/** Values of type `A`, at any depth of plain objects. */
export interface NestedRecord<A> {
  readonly [name: string]: A | NestedRecord<A>
}

type Field = Seed & { readonly name: string }

const fieldsOf = (record: object, place: Place): Children<Field> => ({
  holder: record,
  count: () => Object.keys(record).length,
  seeds: () =>
    Object.entries(record).map(([name, input]: [string, unknown]) => ({
      name,
      input,
      place: within(place, name)
    }))
})

/**
 * Builds a forest from a nested record of any origin. A plain object is a node without a value; anything
 * else, an array too, is a leaf's value, as `decode` accepts it.
 *
 * Cost: O(n).
 *
 * @example
 * const forest = pipe({ a: { b: 1 } }, Nested.fromRecord())
 * assert.deepStrictEqual(
 *   forest,
 *   E.right([Forest.make({ name: 'a', value: O.none }, [Forest.leaf({ name: 'b', value: O.some(1) })])])
 * )
 */
export const fromRecord =
  <E = never, A = unknown>(options: LimitOptions & { readonly decode?: Decoder<E, A> | undefined } = {}) =>
  (record: unknown): Either<ReadonlyNonEmptyArray<NestedError<E>>, Forest<Named<A>>> => {
    const faults = new Faults<InvalidValue<E>>()
    if (!isPlain(record))
      faults.misshapen('NotAnObject', TOP, `is ${describe(record)}, where a plain object is expected`)
    const open = ({ name, input, place }: Field): Opened<Field, Named<A>> => {
      const value = isPlain(input) ? none : some(decoded(options.decode, input, place, faults))
      return {
        children: isPlain(input) ? fieldsOf(input, place) : undefined,
        finish: (children) => adopt({ name, value }, children)
      }
    }
    const forest = read(fieldsOf(isPlain(record) ? record : {}, TOP), open, faults, options)
    return '_tag' in forest ? left([forest, ...faults.all]) : unlessFaulty(faults.all, () => forest)
  }

/**
 * The nested record of a forest, such as one from `Paths`. JavaScript puts names that are whole numbers
 * first, in ascending order; all else that a record cannot hold is a fault.
 *
 * Cost: O(n).
 *
 * @example
 * const record = Nested.toRecord([
 *   Forest.make({ name: 'a', value: O.none }, [Forest.leaf({ name: 'b', value: O.some(1) })])
 * ])
 * assert.deepStrictEqual(record, E.right({ a: { b: 1 } }))
 */
export const toRecord = <A>(
  forest: Forest<Named<A>>
): Either<ReadonlyNonEmptyArray<ShapeError>, NestedRecord<A>> => {
  type Entry = readonly [string, A | NestedRecord<A>]
  const faults = new Faults()
  const recordOf = (entries: ReadonlyArray<Entry>, place: Place): NestedRecord<A> => {
    const names = new Set<string>()
    for (const [name] of entries) {
      if (names.has(name))
        faults.misshapen('DuplicateName', within(place, name), 'is the name of more than one node')
      names.add(name)
    }
    return Object.fromEntries(entries)
  }
  const descent: Descent<Tree<Named<A>>, Place, Place> = {
    top: TOP,
    enter: ({ value }, above) => within(above, value.name),
    below: (_, tree) => tree.children
  }
  const entries = buildUp(
    forest,
    descent,
    (place, below: Array<Entry>, { value: { name, value } }): Entry => {
      const record = recordOf(below, place)
      if (value._tag === 'None') return [name, record]
      if (below.length > 0) faults.misshapen('ValueWithChildren', place, 'has both a value and children')
      else if (isPlain(value.value))
        faults.misshapen(
          'ValueIsRecord',
          place,
          'has a plain object as its value, which would read back as children'
        )
      return [name, value.value]
    }
  )
  const record = recordOf(entries, TOP)
  return unlessFaulty(faults.all, () => record)
}
