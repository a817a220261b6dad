// The drawing that the `tree` command made familiar. Roots stand at the margin, and each level adds four
// columns of guides.
import { iterate, lazily } from '../../core/tree/iterate.js'
import type { Forest, Tree } from '../../core/tree/node.js'
import { asForest, nothing } from '../../core/tree/node.js'
import type { Descent } from '../../core/tree/walk.js'
import { EMPTY_LABEL } from '../guides.js'
import type { LabelOptions } from '../label.js'
import { escapeActive, escapeControls, labelOf, LONGEST_TEXT, splitLines } from '../label.js'
import { escapeKeepingColor } from '../color.js'
import type { Column } from './columns.js'
import { alignRows } from './columns.js'
import { escapeBranch, escapeBranchInCells, escapeGuides, escapeNote } from './lookalikes.js'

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
   * `false` draws for the eye alone. It escapes only what could act on a terminal or pass for another row, such as `└──`
   * at the start of a line. By default every label that `Outline.parseDrawing` would misread is escaped too, such as a
   * blank one.
   *
   * @since 1.1.0
   */
  readonly parsable?: boolean | undefined
}

/** How `text` draws. */
export interface TextOptions<A> extends LinesOptions<A> {
  /**
   * The drawing stops before the line that would pass this length, and says so. Default: 50,000,000. At most
   * 250,000,000.
   */
  readonly maxLength?: number | undefined
  /**
   * Columns beside the tree, aligned by their width in a terminal. A tab becomes a space.
   *
   * @since 1.1.0
   */
  readonly columns?: ReadonlyArray<Column<A>> | undefined
}

const DEFAULT_LENGTH = 50_000_000

const GUIDES = {
  unicode: { branch: '├── ', lastBranch: '└── ', bar: '│   ', ellipsis: '…' },
  ascii: { branch: '|-- ', lastBranch: '`-- ', bar: '|   ', ellipsis: '...' }
}

/** Marks a root that is blank, or that looks like a further line of the label above it. */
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

const safeLines = <A>(text: string, { color, parsable }: LinesOptions<A>): Array<string> => {
  const escape = parsable === false ? escapeActive : escapeControls
  return color ? escapeKeepingColor(splitLines(text), escape) : splitLines(text).map(escape)
}

/** Keeps a line of a label from passing for a part of the drawing. */
const guard = <A>(line: string, isAfterBranch: boolean, options: TextOptions<A>): string => {
  // No guide or note starts with a letter or a digit, and most labels do.
  if (/^[a-z\d]/i.test(line)) return line
  if (options.parsable !== false) return escapeGuides(line, isAfterBranch)
  // Only a drawing with a limit has notes about what it leaves out.
  const hasLimit = (options.maxDepth ?? options.maxChildren ?? options.maxLength) !== undefined
  return escapeBranch(hasLimit ? escapeNote(line) : line)
}

/** The lines for one node, and the guides for any further lines that its columns need. */
interface Block<A> {
  readonly item: Item<A>
  readonly lines: ReadonlyArray<string>
  readonly filler: string
}

const blocksOf = <A>(options: LinesOptions<A>, trees: Forest<A> | Tree<A>): Iterable<Block<A>> => {
  const { maxDepth = Infinity, maxChildren = Infinity } = options
  const { branch, lastBranch, bar, ellipsis } = options.guides === 'ascii' ? GUIDES.ascii : GUIDES.unicode
  const isParsable = options.parsable !== false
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
    for (const { item, depth, lead, indent, children } of rows) {
      const filler = children.length > 0 ? indent + bar : indent
      if (typeof item === 'number') yield { item, lines: [`${lead}${ellipsis} ${item} more`], filler }
      else {
        const lines = safeLines(labelOf(options, item.value), options).map((unguarded, index) => {
          const line = guard(unguarded, depth > 0 && index === 0, options)
          // A root has no guides, so its further lines get a bar to tell them from the next root.
          if (index > 0) return (depth === 0 ? bar : indent) + line
          return depth === 0 && isParsable ? rootLine(line, isFirst) : lead + line
        })
        yield { item, lines, filler }
        isFirst = false
      }
    }
  })
}

/**
 * The lines of `text`, one by one and without a limit on their total. A chain's drawing grows with the
 * square of its depth; this is the way to stream one, or to take its start.
 *
 * Cost: O(1) and the label for each line, until the caller reads its characters.
 *
 * @example
 * const [first, second] = pipe(Tree.make('File', [Tree.leaf('Open')]), Render.lines({ guides: 'ascii' }))
 * assert.deepStrictEqual([first, second], ['File', '`-- Open'])
 */
export const lines =
  <A>(options: LinesOptions<A> = {}) =>
  (trees: Forest<A> | Tree<A>): Iterable<string> => {
    const blocks = blocksOf(options, trees)
    return lazily(function* () {
      for (const block of blocks) yield* block.lines
    })
  }

/**
 * The lines with their columns. It stops reading once the rows are longer than `most`, since they will be cut there.
 */
const tableOf = <A>(
  options: TextOptions<A>,
  columns: ReadonlyArray<Column<A>>,
  trees: Forest<A> | Tree<A>,
  most: number
): Iterable<string> => {
  const forTheEye = { ...options, parsable: false }
  const rows: Array<ReadonlyArray<string>> = []
  let length = -1
  const add = (tree: ReadonlyArray<string>, filler: string, texts: ReadonlyArray<string>): void => {
    const cells = texts.map((text) => safeLines(text, forTheEye))
    const height = cells.reduce((tallest, cell) => Math.max(tallest, cell.length), tree.length)
    for (let line = 0; line < height; line++) {
      const row = [tree[line] ?? filler.trimEnd(), ...cells.map((cell) => cell[line] ?? '')]
      rows.push(escapeBranchInCells(row))
      length += row.join('').trimEnd().length + 1
    }
  }
  if (columns.some(({ header }) => header !== undefined))
    add(
      [''],
      '',
      columns.map(({ header = '' }) => header)
    )
  for (const { item, lines, filler } of blocksOf(forTheEye, trees)) {
    add(
      lines,
      filler,
      columns.map(({ cell }) => (typeof item === 'number' ? '' : labelOf({}, cell(item.value))))
    )
    if (length > most) break
  }
  return alignRows(rows, columns)
}

/**
 * Draws a forest or a tree with guide lines, without a final line break. A label stays text: control
 * characters are written as `\u{…}`, and so is a branch mark that would pass for another row.
 *
 * Cost: O(output), which is at most `maxLength` and one line that says that the drawing is cut.
 *
 * @example
 * const menu = Tree.make('File', [Tree.leaf('Open'), Tree.leaf('Save'), Tree.leaf('Close')])
 * assert.strictEqual(pipe(menu, Render.text({ maxChildren: 1 })), 'File\n├── Open\n└── … 2 more')
 */
export const text =
  <A>(options: TextOptions<A> = {}) =>
  (trees: Forest<A> | Tree<A>): string => {
    const { maxLength = DEFAULT_LENGTH } = options
    const most = Number.isNaN(maxLength) ? DEFAULT_LENGTH : Math.min(maxLength, LONGEST_TEXT)
    const drawn: Array<string> = []
    let length = -1
    const { columns } = options
    for (const line of columns?.length ? tableOf(options, columns, trees, most) : lines(options)(trees)) {
      length += line.length + 1
      if (length > most) {
        drawn.push(`[cut: the drawing is longer than ${most} characters]`)
        break
      }
      drawn.push(line)
    }
    return drawn.join('\n')
  }
