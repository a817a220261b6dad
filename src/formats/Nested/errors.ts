import { quote, refusedFor } from '../../core/message.js'

/** Input that is no tree, or a tree that the format cannot hold. */
export interface ShapeError {
  /**
   * - `NotAnObject`, `NotAnArray`: something else stands where a node, or its children, should.
   * - `Cycle`: an object contains itself.
   * - `FieldTaken`: a value already has the field that its children are to go into.
   * - `DuplicateName`, `ValueWithChildren`, `ValueIsRecord`: a record could not give this node back.
   */
  readonly _tag:
    | 'NotAnObject'
    | 'NotAnArray'
    | 'Cycle'
    | 'FieldTaken'
    | 'DuplicateName'
    | 'ValueWithChildren'
    | 'ValueIsRecord'
  /** From the top of the nested form, such as `$[0].items[2]`. */
  readonly location: string
  readonly message: string
}

/** A value that the caller's decoder refused. */
export interface InvalidValue<E> {
  readonly _tag: 'InvalidValue'
  /** From the top of the nested form, such as `$[0].items[2]`. */
  readonly location: string
  /** What the decoder said. */
  readonly error: E
  readonly message: string
}

/** One fault in nested data. */
export type NestedError<E> = ShapeError | InvalidValue<E>

/** Joining strings shares their start, so a location is O(1) to make at any depth, as long as it is not read. */
export interface Place {
  readonly location: string
  readonly step: string
  readonly above: Place | undefined
}

export const TOP: Place = { location: '$', step: '$', above: undefined }

export const within = (above: Place, step: string | number): Place => {
  const text =
    typeof step === 'number'
      ? `[${step}]`
      : /^[A-Za-z_$][\w$]*$/.test(step)
        ? `.${step}`
        : `[${JSON.stringify(step)}]`
  return { location: above.location + text, step: text, above }
}

const MAX_STEPS = 12

/** The last steps of a location, for a message. */
const briefly = (place: Place): string => {
  const steps: Array<string> = []
  let at: Place | undefined = place
  for (; at && steps.length < MAX_STEPS; at = at.above) steps.push(at.step)
  return (at ? '...' : '') + steps.reverse().join('')
}

export const shapeError = (_tag: ShapeError['_tag'], place: Place, what: string): ShapeError => ({
  _tag,
  location: place.location,
  message: `${briefly(place)} ${what}.`
})

export const invalidValue = <E>(place: Place, error: E): InvalidValue<E> => ({
  _tag: 'InvalidValue',
  location: place.location,
  error,
  message: `${briefly(place)} ${refusedFor(error)}`
})

export const kindOf = (u: unknown): string => Object.prototype.toString.call(u).slice('[object '.length, -1)

export const describe = (u: unknown): string =>
  typeof u === 'object' && u !== null ? `of type ${kindOf(u)}` : quote(u)
