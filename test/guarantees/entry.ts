// What the table of promises is made of. Each module lists its exports in the same form, for the tests here
// and for the scaling run of the benchmarks.
import type { Tree } from 'fp-ts-trees/Tree'
import { chain, comb, star } from '../support/trees.js'

export interface Entry<Input> {
  /** Uses the export on the whole of the input, without looking at the values. Iterables are run to their end. */
  readonly run: (input: Input) => unknown
  /** A use that changes nothing, and so must give back the `subject`, bare or in `some` or `right`. */
  readonly same?: (input: Input) => unknown
  /** A small change, after which most of the objects in the result must be the subject's. */
  readonly edit?: (input: Input) => unknown
}

export interface Table<Input> {
  /** Makes the module's input from a tree. */
  readonly from: (tree: Tree<unknown>) => Input
  /** For a module that sees no shape in its input, and needs only one large one. */
  readonly flat?: true
  readonly subject?: (input: Input) => unknown
  readonly entries: Readonly<Record<string, Entry<Input> | 'constant'>>
}

export const isObject = (a: unknown): a is Record<string, unknown> => typeof a === 'object' && a !== null

export const unwrap = (result: unknown): unknown => {
  if (!isObject(result)) return result
  if (result['_tag'] === 'None' || result['_tag'] === 'Left')
    throw new Error(`Failed: ${JSON.stringify(result)}`)
  return result['_tag'] === 'Some' ? result['value'] : result['_tag'] === 'Right' ? result['right'] : result
}

export const functionsOf = <Input>({ entries }: Table<Input>) =>
  Object.entries(entries).flatMap(([name, entry]) => (entry === 'constant' ? [] : [{ name, ...entry }]))

/** The large inputs of a table. The last fifth of the deep one has a leaf on each level. */
export const shapesOf = <Input>({ flat }: Table<Input>) =>
  Object.entries({
    wide: star,
    ...(flat ? {} : { deep: (size: number) => chain(0.8 * size, [comb(0.4 * size)]) })
  })

/** Runs an entry to its end. */
export const finish = async <Input>(run: Entry<Input>['run'], input: Input) => {
  const result = unwrap(await run(input))
  return isObject(result) && Symbol.iterator in result && !Array.isArray(result)
    ? Array.from(result as Iterable<unknown>)
    : result
}

// For the tables: a change to every value, and a change to one value of the bushy input.
export const box = (a: unknown) => [a]
export const isTarget = (a: unknown) => a === 500
export const bump = (a: unknown) => (isTarget(a) ? -1 : a)

export const constants = (names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [name, 'constant' as const]))
