// One rule for the drawings of all tools, over the columns of their guides:
//
// - A branch hangs from the nearest branch above it that starts further left, or else from the root.
// - A tee (├) says that a sibling follows in its column, and an elbow (└) that none does.
// - Until that sibling comes, every line has a bar in that column. No other column has one.
//
// A text that keeps this rule on every line is a drawing. One that breaks it anywhere is left to the other readers.
import { link, ROOT } from '../../core/tree/link.js'
import type { Forest } from '../../core/tree/node.js'
import { ANY_BRANCH } from '../guides.js'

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

const GUIDES = /* @__PURE__ */ new RegExp(`^([\\s│┃║|]*?)(${ANY_BRANCH.source})`)
const INDENT = /^([\s│┃║|]*)/

export const takeApart = (line: string): GridLine => {
  const [guides = '', indent = '', branch = ''] = GUIDES.exec(line) ?? INDENT.exec(line) ?? []
  return { indent, branch, label: line.slice(guides.length) }
}

export const hasBranch = ({ branch }: GridLine): boolean => branch !== ''

export const isElbow = (branch: string): boolean => /^[└╰┗╚╙┕┖`\\]/.test(branch)

export const isTee = (branch: string): boolean => branch !== '' && !isElbow(branch)

const isBar = (character = ' '): boolean => /\S/.test(character)

/** A node whose children may still come. */
interface Open {
  readonly column: number
  readonly node: number
  /** A section holds the branches in its own column. */
  readonly isSection: boolean
  /** Whether a sibling follows. `undefined` in a style without elbows, until the next line shows if there is a bar. */
  hasNext: boolean | undefined
}

/** Each method that gives a boolean says whether the rule still holds. */
class GridReader {
  readonly #labels: Array<string> = []
  readonly #parents: Array<number> = []
  /** The nodes between the root and the current line, from left to right. */
  readonly #open: Array<Open> = []
  #root = ROOT

  /** `hasElbows`: the style marks last children. Without elbows, a tee promises no sibling. */
  constructor(readonly hasElbows: boolean) {}

  read(line: GridLine): boolean {
    if (hasBranch(line)) return this.#readBranch(line)
    if (line.role === 'section') return this.#readSection(line)
    if (line.role === 'leaf' || line.label === '') return this.#readLeafOrGap(line)
    return this.#readRoot(line)
  }

  finish(): Forest<string> | undefined {
    return this.#closeFrom(0) ? link(this.#labels, Int32Array.from(this.#parents)) : undefined
  }

  #readBranch({ indent, branch, label }: GridLine): boolean {
    const column = indent.length
    if (!this.#closeFrom(column + 1) || !this.#closeSibling(column) || !this.#readBars(indent, 0))
      return false
    const hasNext = this.hasElbows ? isTee(branch) : undefined
    this.#open.push({ column, node: this.#add(label), isSection: false, hasNext })
    return true
  }

  #readSection({ indent, label }: GridLine): boolean {
    const column = indent.length
    if (!this.#closeFrom(column) || !this.#readBars(indent, 0)) return false
    this.#open.push({ column, node: this.#add(label), isSection: true, hasNext: false })
    return true
  }

  /** These lines may have one spare bar, which leads to children that are yet to come. */
  #readLeafOrGap({ indent, label }: GridLine): boolean {
    if (!this.#readBars(indent, 1)) return false
    if (label !== '') this.#add(label)
    return true
  }

  #readRoot({ indent, label }: GridLine): boolean {
    if (indent !== '' || !this.#closeFrom(0)) return false
    this.#root = this.#add(label, ROOT)
    return true
  }

  /** A node, by default under the innermost open one. Gives its number. */
  #add(label: string, parent = this.#open.at(-1)?.node ?? this.#root): number {
    this.#labels.push(label)
    this.#parents.push(parent)
    return this.#labels.length - 1
  }

  /** Ends the nodes from `column` on. None of them may have promised a sibling. */
  #closeFrom(column: number): boolean {
    for (let last = this.#open.at(-1); last && last.column >= column; last = this.#open.at(-1)) {
      if (last.hasNext === true) return false
      this.#open.pop()
    }
    return true
  }

  /** Ends the branch in `column`, if there is one, as its sibling comes. It may not have said that it is the last. */
  #closeSibling(column: number): boolean {
    const last = this.#open.at(-1)
    if (last?.column !== column || last.isSection) return true
    this.#open.pop()
    return last.hasNext !== false
  }

  /**
   * There must be a bar under each node that waits for a sibling, and at most `spare` other bars. In a style without
   * elbows, this also settles `hasNext`.
   */
  #readBars(indent: string, spare: number): boolean {
    let expected = 0
    for (const above of this.#open) {
      const hasBar = isBar(indent[above.column])
      above.hasNext ??= hasBar
      if (above.hasNext && !hasBar) return false
      if (above.hasNext) expected++
    }
    const bars = indent.replace(/\s/g, '').length
    return bars <= expected + spare
  }
}

/** The forest, or `undefined` if a line breaks the rule. */
export const readGrid = (lines: ReadonlyArray<GridLine>): Forest<string> | undefined => {
  const reader = new GridReader(lines.some(({ branch }) => isElbow(branch)))
  for (const line of lines) if (!reader.read(line)) return undefined
  return reader.finish()
}
