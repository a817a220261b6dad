// The drawing that the `tree` command made familiar. Roots stand at the margin, and each level adds four
// columns of guides.
import { iterate, lazily } from '../../core/iterate.js'
import { escapeCharacter } from '../../core/message.js'
import type { Forest, Tree } from '../../core/tree.js'
import { asForest, nothing } from '../../core/tree.js'
import type { Descent } from '../../core/walk.js'
import { EMPTY_LABEL, looksDrawn, looksForeign } from '../guides.js'
import type { LabelOptions } from '../label.js'
import { escapeControls, labelOf, LONGEST_TEXT, splitLines } from '../label.js'
import { blankColor, escapeKeepingColor, stripColor } from '../color.js'

/** How `lines` draws. */
export interface LinesOptions<A> extends LabelOptions<A> {
  /** Default: `'unicode'`. */
  readonly guides?: 'unicode' | 'ascii' | undefined
  /** Deeper nodes are not drawn; a line says how many children are hidden. A root has depth 0. */
  readonly maxDepth?: number | undefined
  /** Further children, and further roots, are not drawn; a line says how many. */
  readonly maxChildren?: number | undefined
  /** Lets colour and style codes in labels reach the terminal. No other control code ever does. */
  readonly color?: boolean | undefined
  /**
   * `false` draws for the eye alone. By default a root that is blank, or starts with four spaces, is marked with
   * `\u{}`, so that `Outline.parseDrawing` can tell it from a further line of the label above.
   */
  readonly parsable?: boolean | undefined
}

/** How `text` draws. */
export interface TextOptions<A> extends LinesOptions<A> {
  /** The drawing stops before the line that would pass this length, and says so. Default: 50,000,000. At most 250,000,000. */
  readonly maxLength?: number | undefined
}

const DEFAULT_LENGTH = 50_000_000

const GUIDES = {
  unicode: { branch: '├── ', lastBranch: '└── ', bar: '│   ', ellipsis: '…' },
  ascii: { branch: '|-- ', lastBranch: '`-- ', bar: '|   ', ellipsis: '...' }
}

/** A line that would pass for guides, or for our own note of hidden nodes, gets its first mark escaped. */
const escapeGuides = (line: string, isAfterBranch: boolean): string => {
  if (!looksDrawn(stripColor(line)) && (isAfterBranch || !looksForeign(stripColor(line)))) return line
  const start = blankColor(line).search(/\S/)
  return line.slice(0, start) + escapeCharacter(line.charAt(start)) + line.slice(start + 1)
}

/** A root must show, and must not pass for a further line of the label above it. */
const rootLine = (line: string, isFirst: boolean): string =>
  line.trim() === '' || (!isFirst && /^\s{4}/.test(line)) ? EMPTY_LABEL + line : line

/** A tree to draw, or the number of trees that are not drawn. */
type Item<A> = Tree<A> | number

interface Row<A> {
  readonly item: Item<A>
  readonly depth: number
  /** The guides before the label's first line. */
  readonly lead: string
  /** The guides before everything that follows under it. */
  readonly indent: string
  readonly children: ReadonlyArray<Item<A>>
}

const limit = <A>(trees: Forest<A>, most: number): ReadonlyArray<Item<A>> => {
  if (trees.length <= most || trees.length === 0) return trees
  const shown = trees.slice(0, Math.max(0, most))
  return [...shown, trees.length - shown.length]
}

/**
 * The lines of `text`, one by one and without a limit on their total. A chain's drawing grows with the
 * square of its depth; this is the way to stream one, or to take its start.
 *
 * Cost: O(1) and the label for each line, until the caller reads its characters.
 *
 * @example
 * const [first, second] = pipe(T.make('File', [T.leaf('Open')]), Render.lines({ guides: 'ascii' }))
 * assert.deepStrictEqual([first, second], ['File', '`-- Open'])
 */
export const lines =
  <A>(options: LinesOptions<A> = {}) =>
  (trees: Forest<A> | Tree<A>): Iterable<string> => {
    const { maxDepth = Infinity, maxChildren = Infinity } = options
    const { branch, lastBranch, bar, ellipsis } = options.guides === 'ascii' ? GUIDES.ascii : GUIDES.unicode
    const escape = (parts: Array<string>): Array<string> =>
      options.color ? escapeKeepingColor(parts) : parts.map(escapeControls)
    const descent: Descent<Item<A>, Row<A>> = {
      top: undefined,
      enter: (item, above, index) => {
        const depth = above ? above.depth + 1 : 0
        const isLast = above?.children.length === index + 1
        return {
          item,
          depth,
          lead: above ? above.indent + (isLast ? lastBranch : branch) : '',
          indent: above ? above.indent + (isLast ? '    ' : bar) : '',
          children:
            typeof item === 'number' ? nothing : limit(item.children, depth + 1 <= maxDepth ? maxChildren : 0)
        }
      },
      below: (row) => row.children
    }
    const rows = iterate('pre', limit(asForest(trees), maxChildren), descent, (row) => row)
    return lazily(function* () {
      let isFirst = true
      for (const { item, depth, lead, indent } of rows) {
        if (typeof item === 'number') yield `${lead}${ellipsis} ${item} more`
        else {
          const [first = '', ...further] = escape(splitLines(labelOf(options, item.value))).map(
            (line, index) => escapeGuides(line, depth > 0 && index === 0)
          )
          yield depth === 0 && options.parsable !== false ? rootLine(first, isFirst) : lead + first
          // A root has no guides, so its further lines get a bar to tell them from the next root.
          for (const line of further) yield (depth === 0 ? bar : indent) + line
          isFirst = false
        }
      }
    })
  }

/**
 * Draws a forest or a tree with guide lines, without a final line break. A label stays text: control
 * characters, and a start that would pass for guides, are written as `\u{…}`.
 *
 * Cost: O(output), which is at most `maxLength` and one line that says that the drawing is cut.
 *
 * @example
 * const menu = T.make('File', [T.leaf('Open'), T.leaf('Save'), T.leaf('Close')])
 * assert.strictEqual(pipe(menu, Render.text({ maxChildren: 1 })), 'File\n├── Open\n└── … 2 more')
 */
export const text =
  <A>(options: TextOptions<A> = {}) =>
  (trees: Forest<A> | Tree<A>): string => {
    const { maxLength = DEFAULT_LENGTH } = options
    const most = Number.isNaN(maxLength) ? DEFAULT_LENGTH : Math.min(maxLength, LONGEST_TEXT)
    const drawn: Array<string> = []
    let length = -1
    for (const line of lines(options)(trees)) {
      length += line.length + 1
      if (length > most) {
        drawn.push(`[cut: the drawing is longer than ${most} characters]`)
        break
      }
      drawn.push(line)
    }
    return drawn.join('\n')
  }
