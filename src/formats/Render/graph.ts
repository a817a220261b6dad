// What DOT and Mermaid have in common: nodes that are numbered, never named, so that two equal labels are
// two nodes and no label is ever read as a keyword.
import type { Forest, Tree } from '../../core/tree/node.js'
import { asForest } from '../../core/tree/node.js'
import { walkDown } from '../../core/tree/walk.js'
import type { LabelOptions } from '../label.js'

/** Names with their values. A value of `undefined` is left out, and so is `null` from untyped code. */
export type Attributes = Readonly<Record<string, string | number | undefined>>

/** How to draw a graph. */
export interface GraphOptions<A> extends LabelOptions<A> {
  /** Where the children go. Default: `'down'`. */
  readonly direction?: 'down' | 'right' | undefined
}

export const isLeftOut = (setting: unknown): boolean => setting === undefined || setting === null

/** `flags` matches boolean attributes such as `hidden`. Any value turns those on, so `false` leaves them out. */
export const attributesOf = <A>(
  hook: ((a: A) => Attributes) | undefined,
  value: A,
  flags?: RegExp
): Array<readonly [string, string]> =>
  Object.entries<unknown>(hook?.(value) ?? {}).flatMap(([name, setting]) =>
    isLeftOut(setting) || (setting === false && flags?.test(name)) ? [] : [[name, String(setting)] as const]
  )

/** The statements for each node, each followed by its edge, in pre-order, and the ids of the roots. */
export const statements = <A>(
  trees: Forest<A> | Tree<A>,
  node: (id: string, value: A) => string,
  arrow: string
): { readonly body: string; readonly roots: ReadonlyArray<string> } => {
  const roots: Array<string> = []
  const lines: Array<string> = []
  let count = 0
  const enter = ({ value }: Tree<A>, parent: string | undefined): string => {
    const id = `n${count}`
    count++
    lines.push(`  ${node(id, value)}\n`)
    if (parent === undefined) roots.push(id)
    else lines.push(`  ${parent} ${arrow} ${id}\n`)
    return id
  }
  walkDown(asForest(trees), { top: undefined, enter, below: (_, tree) => tree.children })
  return { body: lines.join(''), roots }
}
