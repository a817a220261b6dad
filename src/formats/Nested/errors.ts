import { quote, refusedFor } from '../../core/message.js'
import type { TooLarge as OverLimit } from '../limit.js'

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
  /** From the top of the nested form, such as `$[0].items[2]`. After the tenth fault, a very long one is shortened. */
  readonly location: string
  readonly message: string
}

/** A value that the caller's decoder refused. */
export interface InvalidValue<E> {
  readonly _tag: 'InvalidValue'
  /** From the top of the nested form, such as `$[0].items[2]`. After the tenth fault, a very long one is shortened. */
  readonly location: string
  /** What the decoder said. */
  readonly error: E
  readonly message: string
}

/**
 * The data has more nodes than `maxNodes`.
 *
 * @since 1.1.0
 */
export interface TooLarge extends OverLimit {
  /** Always `$`, the whole of the data. */
  readonly location: string
}

/** One fault in nested data. */
export type NestedError<E> = ShapeError | InvalidValue<E> | TooLarge

/** Joining strings shares their start, so a location is O(1) to make at any depth, as long as it is not read. */
export interface Place {
  readonly location: string
  readonly step: string
  readonly depth: number
  readonly above: Place | undefined
}

export const TOP: Place = { location: '$', step: '$', depth: 0, above: undefined }

export const within = (above: Place, step: string | number): Place => {
  const text =
    typeof step === 'number'
      ? `[${step}]`
      : /^[A-Za-z_$][\w$]*$/.test(step)
        ? `.${step}`
        : `[${JSON.stringify(step)}]`
  return { location: above.location + text, step: text, depth: above.depth + 1, above }
}

const MAX_STEPS = 12
const MAX_STEP_LENGTH = 60

/** The last steps of a location, with a count of those before them. */
const briefly = (place: Place): string => {
  const steps: Array<string> = []
  let at: Place | undefined = place
  for (; at && steps.length < MAX_STEPS; at = at.above)
    steps.push(at.step.length > MAX_STEP_LENGTH ? `${at.step.slice(0, MAX_STEP_LENGTH)}...` : at.step)
  return (at ? `$${at.depth > 0 ? `...(${at.depth} steps)` : ''}` : '') + steps.reverse().join('')
}

// With a fault on each level of a deep tree, whole locations would be quadratic together.
const WHOLE_LOCATIONS = 10
const MAX_LOCATION_LENGTH = 300

/** Collects the faults of one call. `Other` is what it can give beside a `ShapeError`. */
export class Faults<Other = never> {
  readonly all: Array<ShapeError | Other> = []

  #locate(place: Place): string {
    const isWhole = this.all.length < WHOLE_LOCATIONS || place.location.length <= MAX_LOCATION_LENGTH
    return isWhole ? place.location : briefly(place)
  }

  misshapen(_tag: ShapeError['_tag'], place: Place, what: string): void {
    this.all.push({ _tag, location: this.#locate(place), message: `${briefly(place)} ${what}.` })
  }

  refused<E>(this: Faults<InvalidValue<E>>, place: Place, error: E): void {
    const message = `${briefly(place)} ${refusedFor(error)}`
    this.all.push({ _tag: 'InvalidValue', location: this.#locate(place), error, message })
  }
}

export const kindOf = (u: unknown): string => Object.prototype.toString.call(u).slice('[object '.length, -1)

export const describe = (u: unknown): string =>
  typeof u === 'object' && u !== null ? `of type ${kindOf(u)}` : quote(u)
