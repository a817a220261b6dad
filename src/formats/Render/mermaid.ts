import type { Forest, Tree } from '../../core/tree/node.js'
import { labelOf, visibleLines } from '../label.js'
import type { GraphOptions } from './graph.js'
import { isLeftOut, statements } from './graph.js'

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
  /**
   * Escapes all punctuation. Mermaid 11.12 and earlier 11.x need that, because they read every label as Markdown.
   *
   * @since 1.1.0
   */
  readonly escapeAll?: boolean | undefined
}

// Within quotes Mermaid still reads a few things. It shows an escape as its character only in HTML labels, so each
// pattern matches as little as it can: one character, and only where that would start something.
const ACTIVE = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ [
    '"',
    '#(?=\\w+;)|ﬂ(?=°)|¶(?=ß)', // an entity, and the form that Mermaid keeps one in
    '^`', // a Markdown string
    '\\$(?=\\$)', // maths
    '%(?=%\\{)', // a directive
    '\\\\(?=n)', // a line break
    '(?<=fa[bklrs]?):(?=fa-)', // an icon
    '(?<=direction)\\s(?=\\s*(?:T[BD]|BT|LR|RL))'
  ].join('|'),
  'gu'
)

const entity = (character: string): string => `#${character.charCodeAt(0)};`

const escapeActive = (line: string): string =>
  line
    .replace(ACTIVE, entity)
    .replace(/&(?=[\w#])/g, '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')

/** All of ASCII but letters, digits and single spaces, and what Mermaid itself uses to mark an entity. */
const PUNCTUATION = /[!-/:-@[-`{-~\t°¶ﬂß]|^ | (?= |$)|(?<=direction)\s/g

const quoted = (text: string, escapeAll = false): string => {
  const lines = visibleLines(text).map((line) =>
    escapeAll ? line.replace(PUNCTUATION, entity) : escapeActive(line)
  )
  const label = lines.join('<br>') || ' '
  // Mermaid takes `style`, a colon and then `#…;` for a style, and drops the semicolon.
  return `"${/style|classDef/.test(label) && label.includes('#') ? label.replaceAll(':', entity) : label}"`
}

// A style has no way to escape, so a character that could end it is replaced. Capitals mean the same to
// CSS, and no keyword of Mermaid has them.
const styleOf = ({ fill, stroke, color, strokeWidth }: MermaidAttributes): string =>
  Object.entries({ fill, stroke, color, 'stroke-width': strokeWidth })
    .flatMap(([name, setting]) =>
      isLeftOut(setting)
        ? []
        : `${name}:${String(setting)
            .toUpperCase()
            .replace(/[^\w#.]|^$/g, '_')}`
    )
    .join(',')

/**
 * A Mermaid flowchart. Labels stay text. With `htmlLabels: false`, Mermaid shows the few escapes that this needs as
 * they are written, such as `&#34;` for a double quote. Mermaid itself draws at most 500 edges and 50,000 characters,
 * unless its `maxEdges` and `maxTextSize` are raised.
 *
 * Cost: O(output).
 *
 * @example
 * assert.strictEqual(
 *   pipe(Tree.make('R&D', [Tree.leaf('end')]), Render.mermaid()),
 *   'flowchart TD\n  n0["R&amp;D"]\n  n1["end"]\n  n0 --> n1\n'
 * )
 */
export const mermaid =
  <A>(options: MermaidOptions<A> = {}) =>
  (trees: Forest<A> | Tree<A>): string => {
    const node = (id: string, value: A): string => {
      const style = styleOf(options.attributes?.(value) ?? {})
      const box = `${id}[${quoted(labelOf(options, value), options.escapeAll)}]`
      return style === '' ? box : `${box}\n  style ${id} ${style}`
    }
    return `flowchart ${options.direction === 'right' ? 'LR' : 'TD'}\n${statements(trees, node, '-->').body}`
  }
