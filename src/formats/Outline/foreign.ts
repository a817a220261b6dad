// Drawings of other tools. Labels that `print` and `Render.text` wrote may look like their branches, so a text counts
// as such a drawing only as a whole: all its branches have one style, and every line keeps the rule of the grid.
import type { Forest } from '../../core/tree/node.js'
import { stripColor } from '../color.js'
import { ANY_BRANCH, BRANCH, OMISSION, SECTION } from '../guides.js'
import type { GridLine } from './grid.js'
import { isElbow, readGrid } from './grid.js'
import { BULLET } from './bullets.js'
import { unindented } from './lines.js'
import { decodeNames, withoutFrame } from './tools.js'

const LINE = /* @__PURE__ */ new RegExp(`^([\\s│┃║|]*?)(${ANY_BRANCH.source})`)

/** As in `pstree`, which draws a first child on the line of its parent. */
export const FORK_IN_LABEL = /[─━]┬|\S-\+-\S/

/** The branches of `Render.text`. */
export const OWN_BRANCH = /^(?:[├└]──|[|`]--)(?: |$)/

const takeApart = (line: string): GridLine => {
  const [whole, indent, branch = ''] = LINE.exec(line) ?? /^([\s│┃║|]*)/.exec(line) ?? []
  return { indent: indent ?? '', branch, label: line.slice(whole?.length) }
}

/** The lines, if each has something of one width before its guides: `[INFO]` in Maven, or `tree --metafirst`. */
const afterPrefix = (lines: ReadonlyArray<string>): ReadonlyArray<GridLine> | undefined => {
  const startOf = (line: string): number => line.search(FIRST_BRANCH) + 1
  const first = lines.findIndex((line) => startOf(line) > 0)
  const width = startOf(lines[first] ?? '')
  if (first < 1 || lines.some((line) => BULLET.test(line))) return undefined
  const fits = (line: string): boolean => line.charAt(width - 1).trim() === ''
  const parts = lines.map((line) => takeApart(fits(line) ? line.slice(width) : line))
  const prefixes = lines.map((line) => (fits(line) ? line.slice(0, width).trim() : ''))
  const corners = new Set(parts.flatMap(({ branch }) => (branch === '' ? [] : isElbow(branch))))
  const root = lines[first - 1] ?? ''
  // Elbows alone in the middle of a line are labels, unless they follow a tag in brackets.
  const isTagged = [first - 1, first].every((index) => /^\[.*\]$/.test(prefixes[index] ?? ''))
  // `systemctl` puts nothing before its root.
  const isBareRoot = !fits(root) && corners.has(false) && lines.slice(first).every(fits)
  const hasRoot = isBareRoot || (root.length > width && fits(root))
  if (!hasRoot || !corners.has(true) || !(corners.has(false) || isTagged)) return undefined
  // A prefix that all nodes share says nothing about any of them.
  const isShared = prefixes.every(
    (prefix, index) =>
      prefix === prefixes[first] || ((index !== first - 1 || isBareRoot) && !parts[index]?.branch)
  )
  return parts.map((part, index) => {
    const prefix = prefixes[index] ?? ''
    const isDropped = isShared && prefix === prefixes[first]
    return isDropped ? part : { ...part, label: `${prefix}  ${part.label}`.trim() }
  })
}

const FIRST_BRANCH = /* @__PURE__ */ new RegExp(`\\s(?:${ANY_BRANCH.source})`)

/** ASCII branches are ordinary text too, so they must also stand where a tool would put them. */
const isLaidOutByTool = (lines: ReadonlyArray<GridLine>, width: number): boolean => {
  const columns = lines.flatMap(({ indent, branch }) => (branch === '' ? [] : indent.length))
  const step = columns.find((column) => column > 0) ?? width
  return (
    (step === width || step === 2) &&
    columns.every((column, index) => column % step === 0 && column <= (columns[index - 1] ?? -step) + step)
  )
}

/** Elbows alone, all indented, may be the labels of an outline. */
const hasBranchAtRoot = (lines: ReadonlyArray<GridLine>): boolean =>
  lines.some(({ indent, branch }) => branch !== '' && (indent === '' || !isElbow(branch)))

/** `group:artifact:version`, as the root of Maven's drawing. */
const COORDINATES = /^[\w.-]+(?::[\w.-]+){2,}$/

/** Whether the guides can be nothing but a drawing: `\- a` alone is an escaped bullet, and `+- a` alone a label. */
const isUnmistakable = (lines: ReadonlyArray<GridLine>): boolean => {
  const branches = lines.filter(({ branch }) => branch !== '')
  if (branches.every(({ branch }) => !isElbow(branch)))
    return branches.some(({ indent }) => indent.trim() !== '')
  return (
    branches.some(({ branch }) => !isElbow(branch) || BRANCH.test(branch)) ||
    lines.some(({ branch, label }) => branch === '' && COORDINATES.test(label))
  )
}

/** The forest, if the text as a whole is a well-formed drawing of another tool. */
export const readForeign = (text: ReadonlyArray<string>): Forest<string> | undefined => {
  if (text.some((line) => line.includes('\\u{'))) return undefined
  const { body, tool } = withoutFrame(text)
  if (tool === undefined && !body.some((line) => ANY_BRANCH.test(line))) return undefined
  const plain = unindented(body.map(stripColor))
  const atMargin = plain.map(takeApart)
  const isPrefixed = tool !== 'windows' && atMargin.every(({ branch }) => branch === '')
  const parts = isPrefixed ? afterPrefix(plain) : atMargin
  if (parts === undefined) return undefined

  const branches = parts.flatMap(({ branch }) => branch || [])
  const [style = ''] = branches
  const isAscii = (branch: string): boolean => branch < '\x80'
  const isWindows = tool === 'windows' || /^.(?:───|---)$/.test(style)
  const lines = parts.map((line, index): GridLine => {
    const next = parts[index + 1]
    if (line.branch !== '') return line
    if (SECTION.test(line.label) && next?.branch && next.indent === line.indent)
      return { ...line, role: 'section' }
    return isWindows && line.indent !== '' ? { ...line, role: 'leaf' } : line
  })

  // The reader of our own drawings keeps more of these: the colours in labels, and their further lines.
  const isOwn =
    !isPrefixed &&
    !isWindows &&
    lines.every(
      ({ indent, branch }, index) =>
        branch === '' ||
        (OWN_BRANCH.test(branch) && body[index]?.trimStart().startsWith((indent + branch).trimStart()))
    ) &&
    !lines.some(({ role }) => role)
  // Maven's branches are narrower than ours, so with a bar before one they are unmistakable even without a root.
  const needsNoRoot = style.length === 3 && lines.some(({ indent, branch }) => branch && indent.trim())
  const isReadable =
    (needsNoRoot || lines.find(({ label }) => label !== '')?.branch === '') &&
    branches.every((branch) => branch.length === style.length && isAscii(branch) === isAscii(style)) &&
    lines.every(({ branch, label }) => (label !== '' || branch === '') && !OMISSION.test(label)) &&
    !lines.some(({ branch, label }) => branch === '' && FORK_IN_LABEL.test(label)) &&
    (style === '' ||
      (isAscii(style)
        ? isLaidOutByTool(lines, style.length) && (isPrefixed || isUnmistakable(lines))
        : hasBranchAtRoot(lines)))
  const isEscaped = tool === 'tree' && isAscii(style) && body.some((line) => line.includes('\\'))
  if (!isReadable || (isOwn && !isEscaped)) return undefined
  return readGrid(isEscaped ? decodeNames(lines) : lines)
}
