import type { Forest, Tree } from '../../core/tree/node.js'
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

// Graphviz reads a quoted string in one of several ways, depending on the attribute.
const ESCAPES = {
  /** `\N` and its like are placeholders, and `&lt;` is an entity. */
  label: (text: string) => ESCAPES.link(text).replaceAll('&', '&amp;'),
  /** A record shape also reads braces, bars and angles. */
  record: (text: string) => ESCAPES.label(text).replace(/[{}|<> ]/g, '\\$&'),
  /** Its backslashes are read twice. */
  tooltip: (text: string) => ESCAPES.label(text.replaceAll('\\', '\\\\')),
  /** Placeholders, but no entities. */
  link: (text: string): string => text.replace(/["\\]/g, '\\$&'),
  /**
   * Taken as it is, as a file name is. DOT cannot write an odd run of backslashes before a quote, so that gains one.
   */
  plain: (text: string) =>
    text.replace(/(\\+)("?)|"/g, (found: string, run: string | undefined = '', _, at: number) => {
      const isQuote = found.endsWith('"')
      const isBeforeQuote = isQuote || at + found.length === text.length
      return run + (isBeforeQuote && run.length % 2 === 1 ? '\\' : '') + (isQuote ? '\\"' : '')
    })
}

const escapeFor = (name: string, isRecord: boolean): ((text: string) => string) => {
  if (name === 'label' && isRecord) return ESCAPES.record
  if (name.endsWith('label')) return ESCAPES.label
  if (name.endsWith('tooltip')) return ESCAPES.tooltip
  return /(?:URL|href|target|^id)$/.test(name) ? ESCAPES.link : ESCAPES.plain
}

const quoted = (text: string, escape: (text: string) => string): string =>
  (visibleLines(text).join('\n').match(PIECES) ?? [''])
    .map((piece) => `"${escape(piece).replaceAll('\n', '\\n')}"`)
    .join(' + ')

/** From left to right, Graphviz stacks separate trees from the bottom up, unless an edge ties their roots. */
const inOrder = (roots: ReadonlyArray<string>): string =>
  roots.length < 2
    ? ''
    : `  { rank=same edge [style=invis]\n${roots
        .slice(1)
        .map((id, index) => `    ${roots[index] ?? ''} -> ${id}\n`)
        .join('')}  }\n`

/**
 * A Graphviz graph, whose roots and siblings keep their order. Labels and attributes stay text.
 *
 * Cost: O(output).
 *
 * @example
 * const graph = pipe(
 *   Tree.make('File', [Tree.leaf('Open')]),
 *   Render.dot({ attributes: (name) => ({ color: name === 'Open' ? 'red' : undefined }) })
 * )
 * assert.ok(graph.includes('n1 [label="Open" "color"="red"]\n  n0 -> n1'))
 */
export const dot =
  <A>(options: DotOptions<A> = {}) =>
  (trees: Forest<A> | Tree<A>): string => {
    const node = (id: string, value: A): string => {
      const attributes = attributesOf(options.attributes, value)
      const isRecord = attributes.some(([name, setting]) => name === 'shape' && /record/i.test(setting))
      const setting = (name: string, text: string): string => quoted(text, escapeFor(name, isRecord))
      const others = attributes.map(
        ([name, text]) => ` ${quoted(name, ESCAPES.plain)}=${setting(name, text)}`
      )
      return `${id} [label=${setting('label', labelOf(options, value))}${others.join('')}]`
    }
    const isSideways = options.direction === 'right'
    const { body, roots } = statements(trees, node, '->')
    return `digraph {\n  graph [ordering=out rankdir=${isSideways ? 'LR' : 'TB'}]\n  node [shape=box]\n${body}${isSideways ? inOrder(roots) : ''}}\n`
  }
