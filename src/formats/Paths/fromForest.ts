import type { Either } from 'fp-ts/Either'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import { BigMap } from '../../core/bigMap.js'
import { lazily } from '../../core/tree/iterate.js'
import { quote } from '../../core/message.js'
import { left, unlessFaulty } from '../../core/result.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { walkDown } from '../../core/tree/walk.js'
import { walkFrom } from '../../nary/context.js'
import type { PathError } from './errors.js'
import { duplicatePath, invalidSeparator } from './errors.js'
import type { SyntaxOptions } from './syntax.js'
import { spell, syntaxOf } from './syntax.js'

/** How to write paths. */
export interface FromForestOptions<A> extends SyntaxOptions {
  readonly name: (value: A) => string
}

/** A node with its path. */
export interface Row<P, A> {
  readonly path: P
  readonly value: A
}

/** What a node hands down to its children. */
interface Parent {
  readonly position: number
  /** The start of their paths. */
  readonly prefix: string
}

/**
 * The materialised path of every node, in pre-order. A separator within a name is escaped. Siblings with one
 * name are a fault, since they would come back as one node.
 *
 * Cost: O(n), until the paths are read: the engine shares their common starts.
 *
 * @example
 * const rows = pipe([Forest.make('AC/DC', [Forest.leaf('live')])], Paths.fromForest({ name: (text) => text }))
 * assert.deepStrictEqual(
 *   pipe(
 *     rows,
 *     E.map((all) => all.map(({ path }) => path))
 *   ),
 *   E.right(['AC\\/DC', 'AC\\/DC/live'])
 * )
 */
export const fromForest =
  <A>(options: FromForestOptions<A>) =>
  (forest: Forest<A>): Either<ReadonlyNonEmptyArray<PathError>, ReadonlyArray<Row<string, A>>> => {
    const syntax = syntaxOf(options)
    if (syntax === undefined) return left([invalidSeparator(options.separator)])
    const rows: Array<Row<string, A>> = []
    const errors: Array<PathError> = []
    const firsts = new BigMap<string, number>()
    const enter = ({ value }: Tree<A>, above: Parent): Parent => {
      const name = options.name(value)
      const position = rows.length
      const spelled = spell(syntax, name)
      const key = `${above.position}/${name}`
      const first = firsts.get(key)
      if (first === undefined) firsts.set(key, position)
      else errors.push(duplicatePath(name, [first, position]))
      if (spelled === undefined) {
        const message = `The name ${quote(name)}, at position ${position}, cannot be written with the separator ${quote(syntax.separator)}. toSegments takes any name.`
        errors.push({ _tag: 'UnwritableName', positions: [position], message })
      }
      rows.push({ path: above.prefix + (spelled?.last ?? ''), value })
      return { position, prefix: above.prefix + (spelled?.prefix ?? '') }
    }
    walkDown(forest, { top: { position: -1, prefix: '' }, enter, below: (_, tree) => tree.children })
    return unlessFaulty(errors, () => rows)
  }

/**
 * The path of every node as an array of names, in pre-order. Lazy, since together they can be far larger than
 * the forest.
 *
 * Cost: O(depth) for each node.
 *
 * @example
 * const rows = pipe([Forest.make('AC/DC', [Forest.leaf('live')])], Paths.toSegments({ name: (text) => text }))
 * assert.deepStrictEqual(Array.from(rows, ({ path }) => path), [['AC/DC'], ['AC/DC', 'live']])
 */
export const toSegments =
  <A>({ name }: Pick<FromForestOptions<A>, 'name'>) =>
  (forest: Forest<A>): Iterable<Row<ReadonlyArray<string>, A>> =>
    lazily(function* () {
      const names: Array<string> = []
      for (const { value, depth } of walkFrom('forest', forest)) {
        names.length = depth
        names.push(name(value))
        yield { path: names.slice(), value }
      }
    })
