// Drawings of other tools. Labels that `print` and `Render.text` wrote may look like their branches, so a text counts
// as such a drawing only as a whole: all its branches have one style, and every line keeps the rule of the grid.
// The first branch of a drawing stands for its style.
import type { Forest } from '../../core/tree/node.js'
import { stripColor } from '../color.js'
import { ANY_BRANCH, BRANCH, OMISSION, SECTION } from '../guides.js'
import type { GridLine } from './grid.js'
import { hasBranch, isTee, readGrid, takeApart } from './grid.js'
import { unindented } from './lines.js'
import { afterPrefix } from './prefix.js'
import { decodeNames, withoutFrame } from './tools.js'

type Lines = ReadonlyArray<GridLine>

/** As in `pstree`, which draws a first child on the line of its parent. */
export const FORK_IN_LABEL = /[─━]┬|\S-\+-\S/

/** The branches of `Render.text`. */
export const OWN_BRANCH = /^(?:[├└]──|[|`]--)(?: |$)/

/** The branches of `tree` on Windows. */
const WINDOWS_BRANCH = /^.(?:───|---)$/

/** `group:artifact:version`, as the root of Maven's drawing. */
const COORDINATES = /^[\w.-]+(?::[\w.-]+){2,}$/

const isAscii = (branch: string): boolean => branch < '\x80'

const hasBarBeforeBranch = (line: GridLine): boolean => hasBranch(line) && line.indent.trim() !== ''

/** Marks the nodes that have no branch: Cargo's sections, and the files that Windows lists under a folder. */
const withRoles = (lines: Lines, isWindows: boolean): Lines =>
  lines.map((line, index) => {
    if (hasBranch(line)) return line
    const next = lines[index + 1]
    const isOverBranch = next !== undefined && hasBranch(next) && next.indent === line.indent
    if (isOverBranch && SECTION.test(line.label)) return { ...line, role: 'section' }
    return isWindows && line.indent !== '' ? { ...line, role: 'leaf' } : line
  })

/** Whether `Render.text` could have drawn the guides. `written` still has the colours, which it puts in labels only. */
const hasOwnGuides = (lines: Lines, written: ReadonlyArray<string>): boolean =>
  lines.every(({ indent, branch, role }, index) => {
    if (branch === '') return role === undefined
    const guides = (indent + branch).trimStart()
    return OWN_BRANCH.test(branch) && written[index]?.trimStart().startsWith(guides)
  })

const startsWithRoot = (lines: Lines): boolean => lines.find(({ label }) => label !== '')?.branch === ''

/** Maven's branches are narrower than ours, so with a bar before one they are unmistakable even without a root. */
const needsNoRoot = (lines: Lines, style: string): boolean =>
  style.length === 3 && lines.some(hasBarBeforeBranch)

const hasOneStyle = (lines: Lines, style: string): boolean =>
  lines.every(
    ({ branch }) => branch === '' || (branch.length === style.length && isAscii(branch) === isAscii(style))
  )

/** A branch without a label, a note that nodes are left out, or several nodes on the line of a root. */
const isUnreadable = ({ branch, label }: GridLine): boolean =>
  OMISSION.test(label) || (branch === '' ? FORK_IN_LABEL.test(label) : label === '')

/** Whether the branches stand at multiples of one step, each at most one step right of the branch before it. */
const isLaidOutByTool = (lines: Lines, width: number): boolean => {
  const columns = lines.filter(hasBranch).map(({ indent }) => indent.length)
  const step = columns.find((column) => column > 0) ?? width
  // Some tools indent by 2, whatever the width of their branches.
  if (step !== width && step !== 2) return false
  return columns.every((column, index) => {
    const previous = columns[index - 1]
    const deepest = previous === undefined ? 0 : previous + step
    return column % step === 0 && column <= deepest
  })
}

/** Whether the guides can be nothing but a drawing: `\- a` alone is an escaped bullet, and `+- a` alone a label. */
const isUnmistakable = (lines: Lines): boolean => {
  const branches = lines.filter(hasBranch).map(({ branch }) => branch)
  if (branches.every(isTee)) return lines.some(hasBarBeforeBranch)
  return (
    branches.some((branch) => isTee(branch) || BRANCH.test(branch)) ||
    lines.some(({ branch, label }) => branch === '' && COORDINATES.test(label))
  )
}

/** Elbows alone, all indented, may be the labels of an outline. */
const isMoreThanIndentedElbows = (lines: Lines): boolean =>
  lines.some((line) => isTee(line.branch) || (hasBranch(line) && line.indent === ''))

/** Whether the branches are guides, and not the starts of labels. */
const areBranchesGuides = (lines: Lines, style: string, isPrefixed: boolean): boolean => {
  if (style === '') return true
  if (!isAscii(style)) return isMoreThanIndentedElbows(lines)
  // ASCII branches are ordinary text too, so they must also stand where a tool would put them.
  return isLaidOutByTool(lines, style.length) && (isPrefixed || isUnmistakable(lines))
}

const isWellFormed = (lines: Lines, style: string, isPrefixed: boolean): boolean =>
  (startsWithRoot(lines) || needsNoRoot(lines, style)) &&
  hasOneStyle(lines, style) &&
  !lines.some(isUnreadable) &&
  areBranchesGuides(lines, style, isPrefixed)

/** The forest, if the text as a whole is a well-formed drawing of another tool. */
export const readForeign = (text: ReadonlyArray<string>): Forest<string> | undefined => {
  const hasOwnEscapes = text.some((line) => line.includes('\\u{'))
  if (hasOwnEscapes) return undefined
  const { body, tool } = withoutFrame(text)
  if (tool === undefined && !body.some((line) => ANY_BRANCH.test(line))) return undefined

  const plain = unindented(body.map(stripColor))
  const atMargin = plain.map(takeApart)
  const isPrefixed = tool !== 'windows' && !atMargin.some(hasBranch)
  const parts = isPrefixed ? afterPrefix(plain) : atMargin
  if (parts === undefined) return undefined

  const style = parts.find(hasBranch)?.branch ?? ''
  const isWindows = tool === 'windows' || WINDOWS_BRANCH.test(style)
  const lines = withRoles(parts, isWindows)
  const hasEscapedNames = tool === 'tree' && isAscii(style) && body.some((line) => line.includes('\\'))
  // Our own drawings are left to `readDrawing`, which keeps the colours in labels, and their further lines.
  const isOwn = !isPrefixed && !isWindows && !hasEscapedNames && hasOwnGuides(lines, body)
  if (isOwn || !isWellFormed(lines, style, isPrefixed)) return undefined
  return readGrid(hasEscapedNames ? decodeNames(lines) : lines)
}
