// Objects that keep their children in a field.
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { quote } from '../../core/message.js'
import { unlessFaulty } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree.js'
import { adopt, nothing } from '../../core/tree.js'
import type { Descent } from '../../core/walk.js'
import { build } from '../../core/walk.js'
import type { NestedError, Place, ShapeError } from './errors.js'
import { describe, kindOf, shapeError, TOP, within } from './errors.js'
import type { Decoder, Opened, Seed } from './read.js'
import { decoded, read } from './read.js'

/** Where objects keep their children. */
export interface FieldOptions<Field extends string> {
  /** Default: `'children'`. */
  readonly children?: Field | undefined
}

/** The value of a node: its object without the children. */
export type Fields<Input, Field extends string> = unknown extends Input
  ? Readonly<Record<string, unknown>>
  : Input extends ReadonlyArray<infer Item>
    ? Fields<Item, Field>
    : Omit<Input, Field>

/** A value with its children in `Field`. */
export type WithChildren<A, Field extends string> = A & { [K in Field]: Array<WithChildren<A, Field>> }

/** Not an array, a `Set`, a `Date` or a promise, whose content is not in their fields. */
const isObject = (u: unknown): u is Readonly<Record<string, unknown>> => kindOf(u) === 'Object'

const seedsIn = (list: ReadonlyArray<unknown>, place: Place): ReadonlyArray<Seed> =>
  Array.from(list, (input, index) => ({ input, place: within(place, index) }))

/**
 * Builds a forest from an object, or an array of them, of any origin. A node's value is its object's own
 * fields without the children, as `decode` accepts them. Children that are missing, `null` or `[]` make a leaf.
 *
 * Cost: O(n).
 *
 * @example
 * const forest = pipe({ title: 'Tea', items: [{ title: 'Green' }] }, Nested.toForest({ children: 'items' }))
 * assert.deepStrictEqual(forest, E.right([F.make({ title: 'Tea' }, [F.leaf({ title: 'Green' })])]))
 */
export const toForest: {
  <E, A>(
    options: FieldOptions<string> & { readonly decode: Decoder<E, A> }
  ): (input: unknown) => Either<ReadonlyNonEmptyArray<NestedError<E>>, Forest<A>>
  <Field extends string = 'children'>(
    options?: FieldOptions<Field>
  ): <Input>(
    input: Input
  ) => Either<ReadonlyNonEmptyArray<NestedError<unknown>>, Forest<Fields<Input, Field>>>
} =
  <E, A>({
    children: field = 'children',
    decode
  }: FieldOptions<string> & { readonly decode?: Decoder<E, A> } = {}) =>
  (top: unknown): Either<ReadonlyNonEmptyArray<NestedError<E>>, Forest<A>> => {
    const errors: Array<NestedError<E>> = []
    const open = ({ input, place }: Seed, isKnown: boolean): Opened<Seed, A> => {
      if (!isObject(input)) {
        errors.push(shapeError('NotAnObject', place, `is ${describe(input)}, where an object is expected`))
        return { seeds: nothing, finish: () => adopt(input as A, nothing) } // never used: there is a fault
      }
      const { [field]: list, ...fields } = input
      const value = decoded(decode, fields, place, errors)
      // What every object inherits, such as `constructor`, is no list of children.
      const isAbsent = list === undefined || list === null || (field in {} && !Object.hasOwn(input, field))
      if (!isAbsent && !Array.isArray(list))
        errors.push(
          shapeError(
            'NotAnArray',
            within(place, field),
            `is ${describe(list)}, where an array of children is expected`
          )
        )
      return {
        seeds: Array.isArray(list) && !isKnown ? seedsIn(list, within(place, field)) : nothing,
        finish: (children) => adopt(value, children)
      }
    }
    const forest = read(Array.isArray(top) ? seedsIn(top, TOP) : [{ input: top, place: TOP }], open, errors)
    return unlessFaulty(errors, () => forest)
  }

/**
 * An object for each root, with its children in the field, on leaves too. A value must be an object that
 * does not have that field yet. `JSON.stringify` overflows on very deep nesting, which `Json` does not have.
 *
 * Cost: O(n).
 *
 * @example
 * const nested = pipe([F.make({ title: 'Tea' }, [F.leaf({ title: 'Green' })])], Nested.fromForest({ children: 'items' }))
 * assert.deepStrictEqual(nested, E.right([{ title: 'Tea', items: [{ title: 'Green', items: [] }] }]))
 */
export const fromForest =
  <Field extends string = 'children'>(options: FieldOptions<Field> = {}) =>
  <A extends object>(
    forest: Forest<A>
  ): Either<ReadonlyNonEmptyArray<ShapeError>, Array<WithChildren<A, Field>>> => {
    const field = options.children ?? 'children'
    const errors: Array<ShapeError> = []
    const descent: Descent<Tree<A>, Place> = {
      top: undefined,
      enter: ({ value }, above, index) => {
        const place = within(above ? within(above, field) : TOP, index)
        if (!isObject(value))
          errors.push(
            shapeError('NotAnObject', place, `would be ${describe(value)}: map the values to objects first`)
          )
        else if (Object.hasOwn(value, field))
          errors.push(
            shapeError(
              'FieldTaken',
              place,
              `already has a field ${quote(field)}, which its children would overwrite`
            )
          )
        return place
      },
      below: (_, tree) => tree.children
    }
    const nested = build(
      forest,
      descent,
      (_, children: Array<WithChildren<A, Field>>, { value }) =>
        // TypeScript types a computed key as any string.
        ({ ...value, [field]: children }) as WithChildren<A, Field>
    )
    return unlessFaulty(errors, () => nested)
  }
