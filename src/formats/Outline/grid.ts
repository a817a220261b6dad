// One rule for the drawings of all tools, over the columns of their guides:
//
// - A branch hangs from the nearest branch above it that starts further left, or else from the root.
// - A tee (├) says that a sibling follows in its column, and an elbow (└) that none does.
// - Until that sibling comes, every line has a bar in that column. No other column has one.
//
// A text that keeps this rule on every line is a drawing. One that breaks it anywhere is left to the other readers.
import { link, ROOT } from '../../core/tree/link.js'
import type { Forest } from '../../core/tree/node.js'

/** A line, taken apart. */
export interface GridLine {
  /** The bars and blanks at its start. */
  readonly indent: string
  /** Empty if it has none. */
  readonly branch: string
  readonly label: string
  /** Without a branch: a heading over the next branches, or a leaf under the last one. Default: a root. */
  readonly role?: 'section' | 'leaf' | undefined
}

/** A node whose children may still come. */
interface Open {
  readonly column: number
  readonly node: number
  /** `undefined` in a style without elbows, until the next line shows whether there is a bar. */
  hasNext: boolean | undefined
}

export const isElbow = (branch: string): boolean => /^[└╰┗╚╙┕┖`\\]/.test(branch)

const isBar = (character = ' '): boolean => /\S/.test(character)

/** The forest, or `undefined` if a line breaks the rule. */
export const readGrid = (lines: ReadonlyArray<GridLine>): Forest<string> | undefined => {
  const hasElbows = lines.some(({ branch }) => isElbow(branch))
  const [labels, parents, open] = [new Array<string>(), new Array<number>(), new Array<Open>()]
  let root = ROOT
  const add = (label: string, parent = open.at(-1)?.node ?? root): number =>
    parents.push(parent) && labels.push(label) - 1

  /** Ends the nodes from `column` on. Only one in that very column may have expected a sibling, and it must have. */
  const closeFrom = (column: number): boolean => {
    for (let last = open.at(-1); last && last.column >= column; last = open.at(-1)) {
      open.pop()
      if (last.hasNext === (last.column !== column)) return false
    }
    return true
  }
  /** `spare` is a bar that belongs to children which are yet to come. */
  const hasRightBars = (indent: string, spare: number): boolean => {
    const barred = open.filter((above) => (above.hasNext ??= isBar(indent[above.column])))
    const strays = indent.replace(/\s/g, '').length - barred.length
    return strays >= 0 && strays <= spare && barred.every(({ column }) => isBar(indent[column]))
  }

  for (const { indent, branch, label, role } of lines) {
    const column = indent.length
    if (branch !== '' || role === 'section') {
      // A section stands half a column before its branches, and so holds them.
      const start = branch === '' ? column - 0.5 : column
      const isAfterSection = branch === '' && open.some((above) => above.column === start)
      if (!closeFrom(isAfterSection ? start - 0.25 : start) || !hasRightBars(indent, 0)) return undefined
      const hasNext = branch === '' || isElbow(branch) ? false : hasElbows || undefined
      open.push({ column: start, node: add(label), hasNext })
    } else if (label === '' || role === 'leaf') {
      if (!hasRightBars(indent, 1)) return undefined
      if (label !== '') add(label)
    } else if (column === 0 && closeFrom(-1)) root = add(label, ROOT)
    else return undefined
  }
  return closeFrom(-1) ? link(labels, Int32Array.from(parents)) : undefined
}
