// Objects that keep their children in a field.
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { quote } from '../../core/message.js'
import { left, unlessFaulty } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { adopt, nothing } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
import type { InvalidValue, NestedError, Place, ShapeError } from './errors.js'
import { describe, Faults, kindOf, TOP, within } from './errors.js'
import { addGetters } from './fields.js'
import type { Children, Decoder, LimitOptions, Opened, Seed } from './read.js'
import { decoded, read } from './read.js'

/** Where objects keep their children. */
export interface FieldOptions<Field extends string> {
  /** Default: `'children'`. */
  readonly children?: Field | undefined
  /**
   * Whether the getters of a class are copied as fields. With `false`, only an object's own fields are, though the
   * type of the result still lists the getters: TypeScript cannot tell them from fields. Default: `true`.
   *
   * @since 1.2.0
   */
  readonly getters?: boolean | undefined
}

type ItemOf<List> = List extends ReadonlyArray<infer Item> ? Item : never

/** Leaves out `unknown`, `object`, `null` and the like, which say nothing about the fields of a node. */
type HasFields<Item> = Item extends object ? ([keyof Item] extends [never] ? never : Item) : never

/** The types of the children. Children of an unchecked type add nothing, and neither do their own. */
type ChildOf<Parent, Field extends string> = Parent extends unknown
  ? Field extends keyof Parent
    ? 0 extends 1 & (Parent[Field] | ItemOf<Parent[Field]>)
      ? never
      : HasFields<ItemOf<Parent[Field]>>
    : never
  : never

/** The types on every level: it goes down until a level brings no new one, or for 32 levels. */
type Descendants<Level, Field extends string, Seen = never, Depth extends Array<0> = []> = [Level] extends [
  never
]
  ? Seen
  : Depth['length'] extends 32
    ? Seen | Level
    : Descendants<Exclude<ChildOf<Level, Field>, Seen | Level>, Field, Seen | Level, [...Depth, 0]>

type Without<Item, Field extends string> = Item extends unknown ? Omit<Item, Field> : never

/** It changes no known type. It lets generic code read a field while the type is still open. */
type AsRecord<A> = [A] extends [infer Known extends Readonly<Record<string, unknown>>] ? Known : never

/**
 * The value of a node: its object without the children. It covers the input's own type and those of its descendants.
 */
export type Fields<Input, Field extends string> = unknown extends Input
  ? Readonly<Record<string, unknown>>
  : Input extends ReadonlyArray<infer Item>
    ? Fields<Item, Field>
    : Omit<Input, Field> | AsRecord<Without<Descendants<Exclude<ChildOf<Input, Field>, Input>, Field>, Field>>

/** A value with its children in `Field`. */
export type WithChildren<A, Field extends string> = A & { [K in Field]: Array<WithChildren<A, Field>> }

/**
 * A value with its children in `Field`, which a leaf does not have.
 *
 * @since 1.1.0
 */
export type WithOptionalChildren<A, Field extends string> = A & {
  [K in Field]?: Array<WithOptionalChildren<A, Field>>
}

/** Not an array, a `Set`, a `Date` or a promise, whose content is not in their fields. */
const isObject = (u: unknown): u is Readonly<Record<string, unknown>> => kindOf(u) === 'Object'

const childrenIn = (list: ReadonlyArray<unknown>, place: Place): Children<Seed> => ({
  holder: list,
  count: () => list.length,
  seeds: () => Array.from(list, (input, index) => ({ input, place: within(place, index) }))
})

/**
 * Builds a forest from an object, or an array of them, of any origin. A node's value is a plain copy of
 * its object's fields without the children, as `decode` accepts them. The getters of a class count as fields, unless
 * `getters` is `false`. Its methods do not. Children that are missing, `null` or `[]` make a leaf.
 *
 * Cost: O(the size of the data), however often it repeats an object.
 *
 * @function
 * @example
 * const forest = pipe({ title: 'Tea', items: [{ title: 'Green' }] }, Nested.toForest({ children: 'items' }))
 * assert.deepStrictEqual(forest, E.right([Forest.make({ title: 'Tea' }, [Forest.leaf({ title: 'Green' })])]))
 */
export const toForest: {
  <E, A>(
    options: FieldOptions<string> & LimitOptions & { readonly decode: Decoder<E, A> }
  ): (input: unknown) => Either<ReadonlyNonEmptyArray<NestedError<E>>, Forest<A>>
  <Field extends string = 'children'>(
    options?: FieldOptions<Field> & LimitOptions
  ): <Input>(
    input: Input
  ) => Either<ReadonlyNonEmptyArray<NestedError<unknown>>, Forest<Fields<Input, Field>>>
} =
  <E, A>(options: FieldOptions<string> & LimitOptions & { readonly decode?: Decoder<E, A> } = {}) =>
  (top: unknown): Either<ReadonlyNonEmptyArray<NestedError<E>>, Forest<A>> => {
    const { children: field = 'children', decode } = options
    const faults = new Faults<InvalidValue<E>>()
    const open = ({ input, place }: Seed): Opened<Seed, A> => {
      if (!isObject(input)) {
        faults.misshapen('NotAnObject', place, `is ${describe(input)}, where an object is expected`)
        return { children: undefined, finish: () => adopt(input as A, nothing) } // never used: there is a fault
      }
      const { [field]: list, ...fields } = input
      if (options.getters !== false) addGetters(fields, input, field)
      const value = decoded(decode, fields, place, faults)
      // What every object inherits, such as `constructor`, is no list of children.
      const isAbsent = list === undefined || list === null || (field in {} && !Object.hasOwn(input, field))
      if (!isAbsent && !Array.isArray(list))
        faults.misshapen(
          'NotAnArray',
          within(place, field),
          `is ${describe(list)}, where an array of children is expected`
        )
      return {
        children: Array.isArray(list) && list.length > 0 ? childrenIn(list, within(place, field)) : undefined,
        finish: (children) => adopt(value, children)
      }
    }
    const roots = Array.isArray(top)
      ? childrenIn(top, TOP)
      : { holder: {}, count: () => 1, seeds: () => [{ input: top, place: TOP }] }
    const forest = read(roots, open, faults, options)
    return '_tag' in forest ? left([forest, ...faults.all]) : unlessFaulty(faults.all, () => forest)
  }

/**
 * An object for each root, with its children in the field. A leaf has `[]` there, or with `omitEmpty` no such
 * field. A value must be an object that does not have that field yet. The getters of a class are
 * written as fields, unless `getters` is `false`. `JSON.stringify` overflows on very deep nesting;
 * `Json.encode` gives a flat form instead.
 *
 * Cost: O(n).
 *
 * @function
 * @example
 * const nested = pipe(
 *   [Forest.make({ title: 'Tea' }, [Forest.leaf({ title: 'Green' })])],
 *   Nested.fromForest({ children: 'items' })
 * )
 * assert.deepStrictEqual(nested, E.right([{ title: 'Tea', items: [{ title: 'Green', items: [] }] }]))
 */
export const fromForest: {
  <Field extends string = 'children'>(
    options: FieldOptions<Field> & {
      /**
       * Leaves the field out of a leaf.
       *
       * @since 1.1.0
       */
      readonly omitEmpty: boolean
    }
  ): <A extends object>(
    forest: Forest<A>
  ) => Either<ReadonlyNonEmptyArray<ShapeError>, Array<WithOptionalChildren<A, Field>>>
  <Field extends string = 'children'>(
    options?: FieldOptions<Field>
  ): <A extends object>(
    forest: Forest<A>
  ) => Either<ReadonlyNonEmptyArray<ShapeError>, Array<WithChildren<A, Field>>>
} =
  <Field extends string>(options: FieldOptions<Field> & { readonly omitEmpty?: boolean } = {}) =>
  <A extends object>(forest: Forest<A>): Either<ReadonlyNonEmptyArray<ShapeError>, Array<never>> => {
    const field = options.children ?? 'children'
    const faults = new Faults()
    const descent: Descent<Tree<A>, Place> = {
      top: undefined,
      enter: ({ value }, above, index) => {
        const place = within(above ? within(above, field) : TOP, index)
        if (!isObject(value))
          faults.misshapen(
            'NotAnObject',
            place,
            `would be ${describe(value)}: map the values to objects first`
          )
        else if (Object.hasOwn(value, field))
          faults.misshapen(
            'FieldTaken',
            place,
            `already has a field ${quote(field)}, which its children would overwrite`
          )
        return place
      },
      below: (_, tree) => tree.children
    }
    const nested = buildUp(forest, descent, (_, children: Array<never>, { value }) => {
      const object =
        options.omitEmpty && children.length === 0 ? { ...value } : { ...value, [field]: children }
      if (options.getters !== false && isObject(value)) addGetters(object, value, field)
      return object as never // TypeScript types a computed key as any string; the overloads say what this is
    })
    return unlessFaulty(faults.all, () => nested)
  }
