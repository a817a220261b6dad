// What the table of promises is made of. Each module lists its exports in the same form, for the tests here
// and for the scaling run of the benchmarks.
import type { Tree } from 'fp-ts-trees/Tree'
import { chain, comb, star } from '../support/trees.js'

/** Marks an array as the caller's own, and returns it. The test changes it after the call, or freezes it before. */
export type Own = <A>(array: Array<A>) => Array<A>

/**
 * What the export gets of the values of the tree that the input is made from: the values as they are, rows with keys
 * made of them, or neither. The default is `values`.
 */
type Sees = 'values' | 'keys' | 'neither'

export interface Entry<Input> {
  /** Uses the export on the whole of the input, without looking at the values. Iterables are run to their end. */
  readonly run: (input: Input) => unknown
  /** A use that changes nothing, and so must give back the `subject`, bare or in `some` or `right`. */
  readonly same?: (input: Input) => unknown
  /** A small change, after which most of the objects in the result must be the subject's. */
  readonly edit?: (input: Input) => unknown
  /**
   * For an export that takes arrays and gives a tree or a collection: a use that changes something, and passes each
   * array through `own`. That includes the arrays that callbacks return, and the mutable ones that they receive.
   * If the result is read through methods, or a stage is to be called again, return a function that does so.
   *
   * @example
   * arrays: ({ x }, own) => T.make('top', own([...x.children]))
   */
  readonly arrays?: (input: Input, own: Own) => unknown
  /** The two halves of `run`. See `prepared`. */
  readonly steps?: {
    readonly prepare: (input: Input) => unknown
    readonly call: (argument: never) => unknown
  }
  readonly sees?: Sees
}

export interface Table<Input> {
  /** Makes the module's input from a tree. */
  readonly from: (tree: Tree<unknown>) => Input
  /** The input without any value, if the module has one. */
  readonly empty?: Input
  /** For a module that sees no shape in its input, and needs only one large one. */
  readonly flat?: true
  /** For the entries that do not say. */
  readonly sees?: Sees
  readonly subject?: (input: Input) => unknown
  readonly entries: Readonly<Record<string, Entry<Input> | 'constant'>>
}

/** For an export whose argument must first be made from the input. The test of purity then watches that argument. */
export const prepared = <Input, Argument>(
  prepare: (input: Input) => Argument,
  call: (argument: Argument) => unknown
): Entry<Input> => ({ run: (input) => call(prepare(input)), steps: { prepare, call } })

/** A value that asks for a certain key, in a table that sees keys. */
export class Name {
  constructor(readonly text: string) {}
}

export const isObject = (a: unknown): a is Record<string, unknown> => typeof a === 'object' && a !== null

export const unwrap = (result: unknown): unknown => {
  if (typeof result === 'function') throw new Error('The result is a function that was never run')
  if (!isObject(result)) return result
  if (result['_tag'] === 'None' || result['_tag'] === 'Left')
    throw new Error(`Failed: ${JSON.stringify(result)}`)
  return result['_tag'] === 'Some' ? result['value'] : result['_tag'] === 'Right' ? result['right'] : result
}

export const functionsOf = <Input>({ entries, sees = 'values' }: Table<Input>) =>
  Object.entries(entries).flatMap(([name, entry]) => (entry === 'constant' ? [] : [{ name, sees, ...entry }]))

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

/** Reads lazy output that can be quadratic, until it has given 500,000 items in all. */
export const firstLists = <A>(lists: Iterable<A>, lengthOf: (list: A) => number) => {
  const taken: Array<A> = []
  let total = 0
  for (const list of lists) {
    taken.push(list)
    total += lengthOf(list)
    if (total >= 500_000) break
  }
  return taken
}

export const constants = (names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [name, 'constant' as const]))
