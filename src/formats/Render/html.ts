import type { Forest, Tree } from '../../core/tree/node.js'
import { asForest } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { buildUp } from '../../core/tree/walk.js'
import type { LabelOptions } from '../label.js'
import { labelOf, visibleLines } from '../label.js'
import type { Attributes } from './graph.js'
import { attributesOf } from './graph.js'

/** How `html` draws. */
export interface HtmlOptions<A> extends LabelOptions<A> {
  /**
   * For the `li` of a node. An unusual name, or the name of an event handler such as `onclick`, gets the prefix
   * `data-`.
   */
  readonly attributes?: ((a: A) => Attributes) | undefined
  /** Puts each node that has children into a `details` element, which opens and closes without a script. */
  readonly collapsible?: boolean | undefined
  /** Whether such an element starts open. Default: all do. */
  readonly isOpen?: ((a: A, depth: number) => boolean) | undefined
}

const BOOLEAN_ATTRIBUTE =
  /^(?:allowfullscreen|async|autofocus|autoplay|checked|controls|default|defer|disabled|formnovalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|novalidate|open|playsinline|readonly|required|reversed|selected)$/i

const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)

const attributeName = (name: string): string =>
  /^(?!on)[a-z][\w-]*$/i.test(name) ? name : `data-${name.replace(/[^\w-]/g, '_')}`

/**
 * Nested `ul` lists, as a fragment without styles. Labels and attribute values stay text. A browser's parser
 * flattens elements past a depth of about 500.
 *
 * Cost: O(output).
 *
 * @example
 * assert.strictEqual(
 *   pipe(Tree.make('<b>', [Tree.leaf('Open')]), Render.html()),
 *   '<ul><li>&#60;b&#62;<ul><li>Open</li></ul></li></ul>'
 * )
 */
export const html =
  <A>(options: HtmlOptions<A> = {}) =>
  (trees: Forest<A> | Tree<A>): string => {
    const parts = ['<ul>']
    const descent: Descent<Tree<A>, { readonly depth: number; readonly closing: string }> = {
      top: undefined,
      enter: ({ _tag, value }, above) => {
        const depth = above ? above.depth + 1 : 0
        const label = visibleLines(labelOf(options, value)).map(escape).join('<br>')
        const attributes = attributesOf(options.attributes, value, BOOLEAN_ATTRIBUTE).map(
          ([name, setting]) => ` ${attributeName(name)}="${escape(setting)}"`
        )
        const [opening, closing] =
          _tag === 'Leaf'
            ? [label, '']
            : options.collapsible
              ? [
                  `<details${options.isOpen?.(value, depth) === false ? '' : ' open'}><summary>${label}</summary><ul>`,
                  '</ul></details>'
                ]
              : [`${label}<ul>`, '</ul>']
        parts.push(`<li${attributes.join('')}>${opening}`)
        return { depth, closing: `${closing}</li>` }
      },
      below: (_, tree) => tree.children
    }
    buildUp(asForest(trees), descent, ({ closing }) => parts.push(closing))
    return `${parts.join('')}</ul>`
  }
