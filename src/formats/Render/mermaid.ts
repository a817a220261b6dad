import type { Forest, Tree } from '../../core/tree.js'
import { labelOf, visibleLines } from '../label.js'
import type { GraphOptions } from './graph.js'
import { statements } from './graph.js'

/** The look of a node. A colour is a name or `#rrggbb`. */
export interface MermaidAttributes {
  readonly fill?: string | undefined
  readonly stroke?: string | undefined
  /** Of the text. */
  readonly color?: string | undefined
  /** In pixels. */
  readonly strokeWidth?: number | undefined
}

/** How `mermaid` draws. */
export interface MermaidOptions<A> extends GraphOptions<A> {
  readonly attributes?: ((a: A) => MermaidAttributes) | undefined
}

// Within quotes Mermaid still reads Markdown, HTML, maths, icons, comments and directives. So all of ASCII
// but letters, digits and single spaces is written as its entity, as is what Mermaid itself uses to mark one.
const SPECIAL = /[!-/:-@[-`{-~\t°¶ﬂß]|^ | (?= |$)|(?<=direction)\s/g

const quoted = (text: string): string =>
  `"${
    visibleLines(text)
      .map((line) => line.replace(SPECIAL, (character) => `#${character.charCodeAt(0)};`))
      .join('<br>') || ' '
  }"`

// A style has no way to escape, so a character that could end it is replaced. Capitals mean the same to
// CSS, and no keyword of Mermaid has them.
const styleOf = ({ fill, stroke, color, strokeWidth }: MermaidAttributes): string =>
  Object.entries({ fill, stroke, color, 'stroke-width': strokeWidth })
    .flatMap(([name, setting]) =>
      setting === undefined
        ? []
        : `${name}:${String(setting)
            .toUpperCase()
            .replace(/[^\w#.]|^$/g, '_')}`
    )
    .join(',')

/**
 * A Mermaid flowchart. Labels stay text. Mermaid itself draws at most 500 edges and 50,000 characters, unless
 * its `maxEdges` and `maxTextSize` are raised.
 *
 * Cost: O(output).
 *
 * @example
 * assert.strictEqual(pipe(T.make('R&D', [T.leaf('end')]), Render.mermaid()), 'flowchart TD\n  n0["R#38;D"]\n  n1["end"]\n  n0 --> n1\n')
 */
export const mermaid =
  <A>(options: MermaidOptions<A> = {}) =>
  (trees: Forest<A> | Tree<A>): string => {
    const node = (id: string, value: A): string => {
      const style = styleOf(options.attributes?.(value) ?? {})
      return `${id}[${quoted(labelOf(options, value))}]${style.length > 0 ? `\n  style ${id} ${style}` : ''}`
    }
    return `flowchart ${options.direction === 'right' ? 'LR' : 'TD'}\n${statements(trees, node, '-->')}`
  }
