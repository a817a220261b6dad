/**
 * A flat, versioned form for storing forests. It nests no deeper than their values do, so it survives
 * `JSON.stringify` and `structuredClone` at any depth.
 *
 * @module
 */
import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { link, ROOT } from '../core/tree/link.js'
import { quote, quoteAll, refusedFor } from '../core/message.js'
import { isNonEmpty } from '../core/arrays.js'
import { left, right, unlessFaulty } from '../core/result.js'
import type { Forest, Tree } from '../core/tree/node.js'
import { asForest, childrenOf } from '../core/tree/node.js'
import { forEach } from '../core/tree/walk.js'
import type { Decoder } from './Nested/read.js'

export type { Decoder } from './Nested/read.js'

const FORMAT = 'fp-ts-trees/forest'

/** Version 1 of the stored form. Both arrays have one item for each node, in pre-order. */
export interface Encoded<A> {
  readonly format: 'fp-ts-trees/forest'
  readonly version: 1
  /** The number of trees. Without it, data that has lost its last trees would still look complete. */
  readonly roots: number
  readonly childCounts: ReadonlyArray<number>
  readonly values: ReadonlyArray<A>
}

/** Data that is not a stored forest. */
export interface FormatError {
  /**
   * - `NotAForest`: the marker or a field is missing.
   * - `UnknownVersion`: most likely written by a later release.
   * - `InvalidCount`: a count is not a whole number of at least 0.
   * - `Truncated`, `Inconsistent`: there are fewer, or more, nodes than the counts call for.
   */
  readonly _tag: 'NotAForest' | 'UnknownVersion' | 'InvalidCount' | 'Truncated' | 'Inconsistent'
  /** The pre-order positions of the nodes at fault. Empty if the fault is about the data as a whole. */
  readonly positions: ReadonlyArray<number>
  readonly message: string
}

/** A value that the caller's decoder refused. */
export interface InvalidValue<E> {
  readonly _tag: 'InvalidValue'
  /** The node, in pre-order. */
  readonly position: number
  /** What the decoder said. */
  readonly error: E
  readonly message: string
}

/** One fault in stored data. */
export type JsonError<E = never> = FormatError | InvalidValue<E>

/**
 * The stored form of a forest or a tree. The values go in as they are. First convert any value that JSON cannot hold,
 * such as `undefined`, `NaN` or a `Date`.
 *
 * Cost: O(n).
 *
 * @example
 * const stored = JSON.stringify(Json.encode([Forest.make('a', [Forest.leaf('b')])]))
 * assert.strictEqual(
 *   stored,
 *   '{"format":"fp-ts-trees/forest","version":1,"roots":1,"childCounts":[1,0],"values":["a","b"]}'
 * )
 */
export const encode = <A>(trees: Forest<A> | Tree<A>): Encoded<A> => {
  const forest = asForest(trees)
  const childCounts: Array<number> = []
  const values: Array<A> = []
  forEach(forest, childrenOf, ({ value, children }) => {
    childCounts.push(children.length)
    values.push(value)
  })
  return { format: FORMAT, version: 1, roots: forest.length, childCounts, values }
}

const fault = (
  _tag: FormatError['_tag'],
  message: string,
  positions: ReadonlyArray<number> = []
): FormatError => ({ _tag, positions, message })

const isCount = (u: unknown): u is number => typeof u === 'number' && Number.isSafeInteger(u) && u >= 0

const checkFields = (u: unknown): Either<ReadonlyNonEmptyArray<FormatError>, Encoded<unknown>> => {
  if (typeof u === 'string') return left([fault('NotAForest', 'This is text: give it to JSON.parse first.')])
  const { format, version, roots, childCounts, values }: Partial<Record<keyof Encoded<unknown>, unknown>> =
    u ?? {}
  if (format !== FORMAT)
    return left([
      fault('NotAForest', `This is not a stored forest: its format is ${quote(format)}, not "${FORMAT}".`)
    ])
  if (version !== 1)
    return left([
      fault(
        'UnknownVersion',
        `The data has version ${quote(version)}, and this release of fp-ts-trees reads version 1.`
      )
    ])
  if (!Array.isArray(childCounts) || !Array.isArray(values))
    return left([fault('NotAForest', 'The fields childCounts and values must both be arrays.')])

  const faults: Array<FormatError> = []
  if (!isCount(roots))
    faults.push(
      fault('InvalidCount', `The number of roots is ${quote(roots)}, not a whole number of at least 0.`)
    )
  if (childCounts.length !== values.length)
    faults.push(
      fault('Truncated', `There are ${childCounts.length} child counts for ${values.length} values.`)
    )
  const invalid: Array<number> = []
  for (const [position, count] of childCounts.entries()) {
    if (!isCount(count)) invalid.push(position)
    // Stop at the first hole. JSON has none, and a sparse array can have an enormous length in little memory.
    if (count === undefined) break
  }
  if (invalid.length > 0)
    faults.push(
      fault(
        'InvalidCount',
        `A child count must be a whole number of at least 0: see position ${quoteAll(invalid)}.`,
        invalid
      )
    )
  return unlessFaulty(faults, () => u as Encoded<unknown>) // all just checked
}

/** The parent of each node. No array is sized by a stored count, so a false count cannot exhaust the memory. */
const parentsOf = ({ roots, childCounts }: Encoded<unknown>): Int32Array | FormatError => {
  const parents = new Int32Array(childCounts.length)
  const open = roots > 0 ? [{ position: ROOT, missing: roots }] : []
  for (const [position, count] of childCounts.entries()) {
    const parent = open.at(-1)
    if (parent === undefined)
      return fault('Inconsistent', `The counts leave no place for the nodes from position ${position} on.`, [
        position
      ])
    parents[position] = parent.position
    parent.missing--
    if (parent.missing === 0) open.pop()
    if (count > 0) open.push({ position, missing: count })
  }
  if (open.length === 0) return parents
  const missing = open.reduce((sum, parent) => sum + parent.missing, 0)
  const positions = open.map(({ position }) => position).filter((position) => position !== ROOT)
  return fault(
    'Truncated',
    `The data ends after ${childCounts.length} nodes, and its counts call for at least ${missing} more.`,
    positions
  )
}

/**
 * `decode` that also checks each value, with an io-ts codec's `decode` or any such function.
 *
 * Cost: O(the size of the data).
 *
 * @example
 * const numbers = Json.decodeWith((u) => (N.isNumber(u) ? E.right(u) : E.left('not a number')))
 * assert.deepStrictEqual(numbers(Json.encode([Forest.leaf(1)])), E.right([Forest.leaf(1)]))
 * assert.ok(E.isLeft(numbers(Json.encode([Forest.leaf('one')]))))
 */
export const decodeWith =
  <E, A>(decodeValue: Decoder<E, A>) =>
  (u: unknown): Either<ReadonlyNonEmptyArray<JsonError<E>>, Forest<A>> => {
    const checked = checkFields(u)
    if (checked._tag === 'Left') return checked
    const parents = parentsOf(checked.right)
    const errors: Array<JsonError<E>> = []
    const values: Array<A> = []
    for (const [position, stored] of checked.right.values.entries()) {
      const result = decodeValue(stored)
      if (result._tag === 'Right') values.push(result.right)
      else
        errors.push({
          _tag: 'InvalidValue',
          position,
          error: result.left,
          message: `The value at position ${position} ${refusedFor(result.left)}`
        })
    }
    if ('_tag' in parents) return left([parents, ...errors])
    return isNonEmpty(errors) ? left(errors) : right(link(values, parents))
  }

/**
 * Reads what `encode` wrote, from data of any origin that has been through `JSON.parse`.
 *
 * Cost: O(the size of the data), whatever its counts claim.
 *
 * @example
 * const menu = Tree.make('File', [
 *   Tree.leaf('Open'),
 *   Tree.make('Save', [Tree.leaf('As PDF')]),
 *   Tree.leaf('Close')
 * ])
 * assert.deepStrictEqual(Json.decode(JSON.parse(JSON.stringify(Json.encode([menu])))), E.right([menu]))
 */
export const decode = (u: unknown): Either<ReadonlyNonEmptyArray<JsonError>, Forest<unknown>> =>
  decodeWith<never, unknown>(right)(u)
