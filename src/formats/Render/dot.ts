import type { Forest, Tree } from '../../core/tree.js'
import { labelOf, visibleLines } from '../label.js'
import type { Attributes, GraphOptions } from './graph.js'
import { attributesOf, statements } from './graph.js'

/** How `dot` draws. */
export interface DotOptions<A> extends GraphOptions<A> {
  /** Graphviz's node attributes, such as `color` or `shape`. */
  readonly attributes?: ((a: A) => Attributes) | undefined
}

/** Graphviz refuses a quoted string of more than 16,384 bytes, and joins shorter ones with `+`. */
const PIECES = /[^]{1,2000}/gu

// Graphviz reads `\N` and its like as placeholders and `&lt;` as an entity, even within quotes; a record
// shape also reads braces, bars and angles.
const quoted = (text: string, special = /["\\]/g): string => {
  const pieces = visibleLines(text).join('\n').match(PIECES) ?? ['']
  return pieces
    .map((piece) => `"${piece.replace(special, '\\$&').replaceAll('&', '&amp;').replaceAll('\n', '\\n')}"`)
    .join(' + ')
}

/**
 * A Graphviz graph, whose siblings keep their order. Labels and attributes stay text.
 *
 * Cost: O(output).
 *
 * @example
 * const graph = pipe(T.make('File', [T.leaf('Open')]), Render.dot({ attributes: (name) => ({ color: name === 'Open' ? 'red' : undefined }) }))
 * assert.ok(graph.includes('n1 [label="Open" "color"="red"]\n  n0 -> n1'))
 */
export const dot =
  <A>(options: DotOptions<A> = {}) =>
  (trees: Forest<A> | Tree<A>): string => {
    const node = (id: string, value: A): string => {
      const attributes = attributesOf(options.attributes, value)
      const isRecord = attributes.some(([name, setting]) => name === 'shape' && /record/i.test(setting))
      const label = quoted(labelOf(options, value), isRecord ? /["\\{}|<> ]/g : undefined)
      return `${id} [label=${label}${attributes.map(([name, setting]) => ` ${quoted(name)}=${quoted(setting)}`).join('')}]`
    }
    const rankdir = options.direction === 'right' ? 'LR' : 'TB'
    return `digraph {\n  graph [ordering=out rankdir=${rankdir}]\n  node [shape=box]\n${statements(trees, node, '->')}}\n`
  }
