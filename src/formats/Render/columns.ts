// Columns of text beside a drawing.
import { widthOf } from './width.js'

/**
 * One column beside the tree.
 *
 * @since 1.1.0
 */
export interface Column<A> {
  /** The text for a node, of one line or several. */
  readonly cell: (a: A) => string | number
  /** If any column has one, the drawing starts with a line of headers. */
  readonly header?: string | undefined
  /** Default: `'left'`. */
  readonly align?: 'left' | 'right' | undefined
}

const GUTTER = '  '

/** Each row has the tree's part of a line, and then a text for each column. */
export function* alignRows<A>(
  rows: ReadonlyArray<ReadonlyArray<string>>,
  columns: ReadonlyArray<Column<A>>
): Iterable<string> {
  // The width of a tab depends on where it stands.
  const cells = rows.map((row) =>
    row.map((text) => text.replaceAll('\t', ' ')).map((text) => ({ text, width: widthOf(text) }))
  )
  const widths: Array<number> = []
  for (const row of cells)
    row.forEach(({ width }, at) => {
      widths[at] = Math.max(widths[at] ?? 0, width)
    })
  for (const row of cells)
    yield row
      .map(({ text, width }, at) => {
        const padding = ' '.repeat((widths[at] ?? 0) - width)
        return columns[at - 1]?.align === 'right' ? padding + text : text + padding
      })
      .join(GUTTER)
      .trimEnd()
}
