// What DOT and Mermaid have in common: nodes that are numbered, never named, so that two equal labels are
// two nodes and no label is ever read as a keyword.
import type { Forest, Tree } from '../../core/tree/node.js'
import { asForest, childrenOf } from '../../core/tree/node.js'
import { forEach } from '../../core/tree/walk.js'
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
  const ids: Array<string> = []
  let count = 0
  forEach(asForest(trees), childrenOf, ({ value }, { length }) => {
    const [id, parent] = [(ids[length] = `n${count++}`), ids[length - 1]]
    lines.push(`  ${node(id, value)}\n`)
    if (parent) lines.push(`  ${parent} ${arrow} ${id}\n`)
    else roots.push(id)
  })
  return { body: lines.join(''), roots }
}
